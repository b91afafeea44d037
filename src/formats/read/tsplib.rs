//! TSPLIB's symmetric problems: complete graphs, or the edges of `EDGE_DATA_SECTION`.

use rustc_hash::FxHashMap;

use super::parsed::{Directions, Link, Parsed};
use super::tsplib_metric::{Metric, Point, degrees};
use super::word::{Word, lines};
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::graph::NodeId;
use crate::problem::Coordinates;
use crate::text::quote::excerpt;

pub(super) fn read(text: &str) -> Reading<Parsed> {
    let mut parsed = Parsed::default();
    let file = File::split(text, &mut parsed)?;
    if let Some(kind) = file.values.get("TYPE") {
        match upper(*kind).as_str() {
            "TSP" | "HCP" | "CVRP" => {}
            "ATSP" | "SOP" => return Err(kind.fault(msg!("stp-directed"))),
            _ => return Err(unsupported("TYPE", *kind)),
        }
    }
    let dimension = file.value("DIMENSION")?;
    let count = dimension.count()?;
    let listed = file.sections.get("EDGE_DATA_SECTION");
    if listed.is_none() {
        Limit::Edges.check(count.saturating_mul(count.saturating_sub(1)) / 2, dimension.line)?;
    }
    parsed.number_nodes(count, text, dimension.line)?;
    parsed.name = file.values.get("NAME").map(|name| name.text.to_owned());

    let weights = Weights::of(&file, count, listed.is_some())?;
    let drawing = file.sections.get("DISPLAY_DATA_SECTION").or(file.sections.get("NODE_COORD_SECTION"));
    if let Weights::Measured(Metric::Geographic, points) = &weights {
        parsed.coordinates = Coordinates::Geographic;
        set_positions(&mut parsed, points.iter().map(|point| [degrees(point[1]), degrees(point[0])]));
    } else if let Some(section) = drawing {
        set_positions(&mut parsed, section.points(count)?.iter().map(|&[x, y, _]| [x, y]));
    }
    let pairs = match listed {
        Some(section) => section.edges(count, &upper(file.value("EDGE_DATA_FORMAT")?))?,
        None => (0..count).flat_map(|a| (a + 1..count).map(move |b| (a, b, dimension.line))).collect(),
    };
    for (a, b, line) in pairs {
        let ends @ [source, target] = [a, b].map(NodeId::new);
        match &weights {
            Weights::Measured(metric, points) => {
                parsed.add_priced(ends, metric.distance(points[a], points[b]), line)?
            }
            Weights::Matrix(costs) => parsed.add_priced(ends, costs[a.min(b) * count + a.max(b)], line)?,
            Weights::None => parsed.links.push(Link { source, target, line, is_directed: false }),
        }
    }
    // Adjacency lists may name each edge from both of its ends, so the import must look for such duplicates.
    if file.values.get("EDGE_DATA_FORMAT").is_some_and(|format| upper(*format) == "ADJ_LIST") {
        parsed.directions = Directions::Unstated;
    }
    Ok(parsed)
}

/// The keyword that starts a line, in capitals, and what follows it.
pub(super) fn keyword(line: Word<'_>) -> (String, Word<'_>) {
    let (key, value) = line.text.split_once([':', ' ', '\t']).unwrap_or((line.text, ""));
    (key.to_uppercase(), Word { text: value.trim_start_matches([':', ' ', '\t']), ..line })
}

fn upper(value: Word<'_>) -> String {
    value.words().next().unwrap_or(value).text.to_uppercase()
}

fn unsupported(key: &str, value: Word<'_>) -> Fault {
    value.fault(msg!("tsplib-unsupported", key = key, value = excerpt(value.text)))
}

fn set_positions(parsed: &mut Parsed, positions: impl Iterator<Item = [f64; 2]>) {
    for (node, pos) in parsed.nodes.iter_mut().zip(positions) {
        node.pos = Some(pos);
    }
}

#[derive(Default)]
struct File<'t> {
    values: FxHashMap<String, Word<'t>>,
    sections: FxHashMap<String, Section<'t>>,
}

impl<'t> File<'t> {
    fn split(text: &'t str, parsed: &mut Parsed) -> Reading<Self> {
        const READ: [&str; 4] =
            ["NODE_COORD_SECTION", "DISPLAY_DATA_SECTION", "EDGE_WEIGHT_SECTION", "EDGE_DATA_SECTION"];
        let mut file = Self::default();
        let mut lines = lines(text).filter(|line| !line.text.starts_with('#')).peekable();
        while let Some(line) = lines.next_if(|line| !line.is("EOF")) {
            let (key, value) = keyword(line);
            let is_new = if key.ends_with("_SECTION") || key == "FIXED_EDGES" {
                let is_data = |line: &Word<'_>| !line.text.starts_with(char::is_alphabetic);
                let rows = std::iter::once(value)
                    .filter(is_data)
                    .chain(std::iter::from_fn(|| lines.next_if(is_data)));
                let section =
                    Section { title: line, rows: rows.filter(|row| !row.text.is_empty()).collect() };
                if !READ.contains(&key.as_str()) {
                    parsed.report.push(msg!("tsplib-section-ignored", name = excerpt(&key)));
                }
                file.sections.insert(key.clone(), section).is_none()
            } else if line.text.starts_with(char::is_alphabetic) {
                file.values.insert(key.clone(), value).is_none() || key == "COMMENT"
            } else {
                return Err(line.expected("KEY : value"));
            };
            if !is_new {
                return Err(line.fault(msg!("given-twice", name = excerpt(key))));
            }
            Limit::Attributes.check(file.values.len() + file.sections.len(), line.line)?;
        }
        Ok(file)
    }

    fn value(&self, key: &str) -> Reading<Word<'t>> {
        Ok(*self.values.get(key).ok_or_else(|| msg!("part-missing", name = key))?)
    }

    fn section(&self, key: &str) -> Reading<&Section<'t>> {
        Ok(self.sections.get(key).ok_or_else(|| msg!("part-missing", name = key))?)
    }
}

enum Weights {
    Measured(Metric, Vec<Point>),
    /// The costs come row by row, and only those above the diagonal are filled in.
    Matrix(Vec<f64>),
    None,
}

impl Weights {
    fn of(file: &File<'_>, count: usize, are_optional: bool) -> Reading<Self> {
        let Some(&kind) = file.values.get("EDGE_WEIGHT_TYPE") else {
            return if are_optional {
                Ok(Self::None)
            } else {
                Err(msg!("part-missing", name = "EDGE_WEIGHT_TYPE").into())
            };
        };
        if upper(kind) == "EXPLICIT" {
            Limit::Edges.check(count * count.saturating_sub(1) / 2, kind.line)?;
            let layout = file.value("EDGE_WEIGHT_FORMAT")?;
            return file.section("EDGE_WEIGHT_SECTION")?.matrix(count, layout).map(Self::Matrix);
        }
        let metric = Metric::named(&upper(kind)).ok_or_else(|| unsupported("EDGE_WEIGHT_TYPE", kind))?;
        let mut points = file.section("NODE_COORD_SECTION")?.points(count)?;
        if !upper(kind).ends_with("3D") {
            for point in &mut points {
                point[2] = 0.0;
            }
        }
        Ok(Self::Measured(metric, points))
    }
}

struct Section<'t> {
    title: Word<'t>,
    rows: Vec<Word<'t>>,
}

impl<'t> Section<'t> {
    fn words(&self) -> impl Iterator<Item = Word<'t>> {
        self.rows.iter().flat_map(|row| row.words())
    }

    fn check_count(&self, declared: usize, found: usize) -> Reading {
        if declared == found {
            return Ok(());
        }
        Err(self.title.fault(msg!("count-disagrees", name = "DIMENSION", declared = declared, found = found)))
    }

    fn points(&self, count: usize) -> Reading<Vec<Point>> {
        self.check_count(count, self.rows.len())?;
        let mut points = vec![None; count];
        let is_spatial = self.rows.first().is_some_and(|row| row.words().count() == 4);
        for row in &self.rows {
            let (node, point) = if is_spatial {
                let [node, x, y, z] = row.fields("node x y z")?;
                (node, [x.number()?, y.number()?, z.number()?])
            } else {
                let [node, x, y] = row.fields("node x y")?;
                (node, [x.number()?, y.number()?, 0.0])
            };
            if points[node.node(count)?.index()].replace(point).is_some() {
                return Err(row.fault(msg!("instance-repeated-id", id = excerpt(node.text))));
            }
        }
        Ok(points.into_iter().flatten().collect())
    }

    fn matrix(&self, count: usize, layout: Word<'_>) -> Reading<Vec<f64>> {
        // In a symmetric matrix, one triangle by columns is the other triangle by rows.
        let is_listed: fn(usize, usize) -> bool = match upper(layout).as_str() {
            "FULL_MATRIX" => |_, _| true,
            "UPPER_ROW" | "LOWER_COL" => |row, column| column > row,
            "LOWER_ROW" | "UPPER_COL" => |row, column| column < row,
            "UPPER_DIAG_ROW" | "LOWER_DIAG_COL" => |row, column| column >= row,
            "LOWER_DIAG_ROW" | "UPPER_DIAG_COL" => |row, column| column <= row,
            _ => return Err(unsupported("EDGE_WEIGHT_FORMAT", layout)),
        };
        let cells = (0..count).flat_map(|row| (0..count).map(move |column| (row, column)));
        let cells = cells.filter(|&(row, column)| is_listed(row, column));
        self.check_count(cells.clone().count(), self.words().count())?;
        let mut costs = vec![0.0; count * count];
        for ((row, column), word) in cells.zip(self.words()).filter(|((row, column), _)| row != column) {
            let cost = word.cost()?;
            let slot = &mut costs[row.min(column) * count + row.max(column)];
            if column < row && is_listed(column, row) && *slot != cost {
                return Err(word.fault(msg!("tsplib-asymmetric", a = row + 1, b = column + 1)));
            }
            *slot = cost;
        }
        Ok(costs)
    }

    /// Returns the two endpoints and the line number of each edge. A −1 ends the section, and also ends each
    /// node's list of neighbours.
    fn edges(&self, count: usize, format: &str) -> Reading<Vec<(usize, usize, usize)>> {
        let mut edges = Vec::new();
        let mut from = None;
        for word in self.words() {
            match (from.take(), word.text) {
                (None, "-1") => return Ok(edges),
                (Some(_), "-1") if format == "ADJ_LIST" => {}
                (None, _) => from = Some(word.node(count)?.index()),
                (Some(source), _) => {
                    edges.push((source, word.node(count)?.index(), word.line));
                    from = (format == "ADJ_LIST").then_some(source);
                    Limit::Edges.check(edges.len(), word.line)?;
                }
            }
        }
        Err(self.rows.last().unwrap_or(&self.title).fault(msg!("file-cut-short")))
    }
}
