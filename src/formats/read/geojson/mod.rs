//! Reads GeoJSON maps. Lines become links, and point features name the nodes.

mod feature;
mod ground;
mod junctions;
mod map;
mod near_misses;
mod point_tree;
mod snap;
mod stroke;
mod trenches;

use std::borrow::Cow;
use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use self::feature::{Feature, Line, Point};
use self::ground::Ground;
use self::junctions::{Junctions, Piece};
use self::map::Map;
use super::builder::Builder;
use super::parsed::{Directions, Parsed, SharedStretch};
use super::table::{Columns, Row, TablePreview, find_column, named_ends};
use super::value::{Value, take};
use super::vocabulary::is_row_label;
use crate::formats::crs::{Mercator, System, is_in_degree_range};
use crate::formats::error::Reading;
use crate::formats::interpretation::Joining;
use crate::formats::options::{FileFormat, ImportOptions};
use crate::problem::Coordinates;
use crate::text::Message;
use crate::text::quote::{excerpt, some_of};

/// At most this many properties are examined as possible endpoints or ids.
const MOST_COLUMNS: usize = 200;

#[derive(Default)]
pub(super) struct Features {
    lines: Vec<Line>,
    points: Vec<Feature<Point>>,
    /// The line numbers in the file of the features that are neither a line nor a single point.
    skipped: Vec<usize>,
    crs: Option<String>,
}

impl Features {
    pub(super) fn set_crs(&mut self, crs: Value<'_>) {
        let field = |value: Value<'_>, name: &str| match value {
            Value::Record(mut fields) => match (take(&mut fields, name), take(&mut fields, "code")) {
                (Value::Missing, code) => code.to_string(),
                (name, _) => name.to_string(),
            },
            other => other.to_string(),
        };
        let properties =
            if let Value::Record(mut fields) = crs { take(&mut fields, "properties") } else { crs };
        self.crs = Some(field(properties, "name")).filter(|name| !name.is_empty());
    }

    pub(super) fn preview(&self) -> Option<TablePreview> {
        let names = names_of(&self.lines);
        (!names.is_empty()).then(|| TablePreview::of_rows(names.clone(), rows_of(&self.lines, &names)))
    }

    pub(super) fn finish(mut self, options: &ImportOptions) -> Reading<Parsed> {
        if self.lines.is_empty() && self.points.is_empty() {
            return Err(msg!("geojson-empty").into());
        }
        self.crs = options.crs.clone().or(self.crs);
        let mut builder = Builder::default();
        let ground = self.ground(options, &mut builder.parsed.report);
        let mut map = Map { builder, ground, link_id: None, features: &self };
        let points: Vec<Point> = self.points.iter().map(|point| point.shape).collect();
        let junctions = Junctions::find(&self.lines, &points, ground)?;
        let pieces = junctions.pieces()?;
        let names = names_of(&self.lines);
        let ends = match &options.ends {
            Some(ends) if *ends == ImportOptions::NO_ENDS => None,
            Some([source, target]) => Some([find_column(&names, source)?, find_column(&names, target)?]),
            None => self.ends_in_properties(&names, &junctions)?,
        };
        let ends = ends.map(|ends| ends.map(|end| names[end].clone()));
        map.link_id = match &options.link_id {
            Some(wanted) => Some(names[find_column(&names, wanted)?].clone()),
            None => id_property(&self.lines, is_row_label),
        };
        match &ends {
            Some(ends) => map.join_by_properties(ends, &junctions, options)?,
            None => map.join_by_coordinates(&junctions, &pieces, options)?,
        }
        let mut parsed = map.builder.finish()?;
        parsed.stretches = shared_stretches(&pieces, ground, ends.is_some());
        if !self.lines.is_empty() {
            let misses = if ends.is_none() { near_misses::find(&junctions, &pieces) } else { Vec::new() };
            // The warning about lines that run side by side comes first, since merging those lines may also
            // close the gaps that the second warning reports.
            parsed.report.extend(trenches::doubt(&junctions.trenches, ground));
            parsed.report.extend(near_misses::doubt(&misses, ground));
            parsed.interpretation.joining = Some(Joining {
                snap: ground.snap,
                is_in_metres: ground.is_in_metres(),
                near_misses: misses.iter().map(|miss| ground.position(miss.point)).collect(),
            });
        }
        parsed.crs.clone_from(&self.crs);
        parsed.interpretation.format = Some(FileFormat::Geojson);
        parsed.interpretation.ends = ends;
        parsed.interpretation.link_id = map.link_id;
        parsed.interpretation.columns = names;
        parsed.directions = Directions::Unstated;
        parsed.is_places = self.lines.is_empty();
        let count = self.skipped.len();
        if count > 0 {
            parsed.report.push(msg!("geojson-skipped", count = count, lines = some_of(&self.skipped)));
        }
        Ok(parsed)
    }

    /// Decides the map's coordinate system: from the user's options, or else from the file's `crs`, or else
    /// from the range of the coordinates.
    fn ground(&self, options: &ImportOptions, report: &mut Vec<Message>) -> Ground {
        let on_lines = self.lines.iter().flat_map(|line| line.shape.iter().flatten());
        let mut positions = on_lines.chain(self.points.iter().map(|point| &point.shape)).copied();
        let are_small = positions.clone().all(is_in_degree_range);
        let name = excerpt(self.crs.as_deref().unwrap_or_default());
        let system = match (options.coordinates, self.crs.as_deref().and_then(System::named)) {
            (Some(Coordinates::Geographic), Some(mercator @ System::Mercator(_))) if !are_small => mercator,
            (Some(Coordinates::Geographic), _) => System::Degrees,
            (Some(Coordinates::Plane), Some(plane @ System::Plane(_))) => plane,
            (Some(Coordinates::Plane), _) => System::Plane(None),
            (None, None | Some(System::Degrees)) if are_small => System::Degrees,
            (None, None | Some(System::Degrees)) => {
                report.push(if positions.all(Mercator::stretches) {
                    msg!("geojson-maybe-mercator")
                        .with_flags("--crs EPSG:3857 or --coordinates plane")
                        .into_doubt()
                } else {
                    msg!("geojson-not-degrees").with_flags("--crs EPSG:3857")
                });
                System::Plane(None)
            }
            (None, Some(projected)) => {
                report.push(if are_small {
                    msg!("geojson-projected-doubt", name = name)
                        .with_flags("--coordinates geographic")
                        .into_doubt()
                } else if matches!(projected, System::Mercator(_)) {
                    msg!("geojson-mercator", name = name)
                } else {
                    msg!("geojson-projected", name = name)
                });
                projected
            }
        };
        Ground::new(system, are_small, options)
    }

    /// Finds the two properties that name each line's end nodes. Returns `None` if the geometry contradicts
    /// them, as it does when they hold house numbers or a bus route's terminuses.
    fn ends_in_properties(&self, names: &[String], junctions: &Junctions) -> Reading<Option<[usize; 2]>> {
        let Some(ends) = named_ends(&Columns::of(names.len(), rows_of(&self.lines, names)), names)? else {
            return Ok(None);
        };
        let mut first_seen: FxHashMap<String, &Feature<_>> = FxHashMap::default();
        let mut met = 0_usize;
        let mut missed = 0_usize;
        for line in &self.lines {
            for id in ends.map(|end| line.text(&names[end])) {
                match first_seen.get(&id) {
                    Some(other) if line.gap_to(other).0 <= 0.25 * line.span().max(other.span()) => met += 1,
                    Some(_) => missed += 1,
                    None => _ = first_seen.insert(id, line),
                }
            }
        }
        let places: FxHashSet<_> = junctions.tips().collect();
        let parts_what_touches = 2 * first_seen.len() > 3 * places.len();
        Ok((missed <= met && !parts_what_touches).then_some(ends))
    }
}

/// Finds the links that overlap on the map. If `are_ends_named`, each link is a whole line feature. Otherwise
/// each link is a piece of a line between two junctions.
fn shared_stretches(pieces: &[Piece], ground: Ground, are_ends_named: bool) -> Vec<SharedStretch> {
    let link_of = |piece: usize| if are_ends_named { pieces[piece].feature } else { piece };
    let mut links_on: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    for (index, piece) in pieces.iter().enumerate().filter(|(index, piece)| piece.stretch != *index) {
        links_on.entry(piece.stretch).or_insert_with(|| vec![link_of(piece.stretch)]).push(link_of(index));
    }
    let stretch = |(first, mut links): (usize, Vec<usize>)| {
        links.dedup();
        SharedStretch { links, length: ground.length(&pieces[first].course) }
    };
    links_on.into_iter().map(stretch).filter(|stretch| stretch.links.len() > 1).collect()
}

/// Lists the names of the features' properties, in order of first appearance.
fn names_of<Shape>(features: &[Feature<Shape>]) -> Vec<String> {
    let mut seen = FxHashSet::default();
    let names = features.iter().flat_map(|feature| &feature.properties).map(|(name, _)| &**name);
    names
        .filter(|name| !name.contains(feature::NESTING) && seen.insert(*name))
        .take(MOST_COLUMNS)
        .map(str::to_owned)
        .collect()
}

fn rows_of<'f, Shape>(features: &'f [Feature<Shape>], names: &'f [String]) -> impl Iterator<Item = Row<'f>> {
    features.iter().map(|feature| Row {
        padding: 0,
        line: feature.line,
        cells: names.iter().map(|name| Cow::Owned(feature.text(name))).collect(),
    })
}

/// Finds a property that can identify the features: its name passes `is_id`, and every feature has a
/// different value.
fn id_property<Shape>(features: &[Feature<Shape>], is_id: impl Fn(&str) -> bool) -> Option<String> {
    let is_unique = |name: &String| {
        features.iter().filter_map(|feature| feature.key(name)).collect::<FxHashSet<_>>().len()
            == features.len()
    };
    let candidates =
        names_of(features).into_iter().filter(|name| is_id(name) && name != "index" && is_unique(name));
    candidates.min_by_key(|name| (name != "link_id", !name.to_lowercase().ends_with("id")))
}
