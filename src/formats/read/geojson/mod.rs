//! GeoJSON: each line is a link, and points name the nodes.

mod feature;
mod junctions;
mod map;

use std::borrow::Cow;

use rustc_hash::{FxHashMap, FxHashSet};

use self::feature::{Feature, Point};
use self::junctions::Grid;
use self::map::Map;
use super::builder::Builder;
use super::header::is_in_degrees;
use super::parsed::{Directions, Parsed};
use super::table::{Columns, Row, TablePreview, find_column, named_ends};
use super::value::{Value, take};
use super::vocabulary::is_row_label;
use crate::formats::error::Reading;
use crate::formats::options::{FileFormat, ImportOptions};
use crate::problem::Coordinates;
use crate::text::quote::{excerpt, some_of};

/// Properties beyond so many are not looked at as ends or ids.
const MOST_COLUMNS: usize = 200;

#[derive(Default)]
pub(super) struct Features {
    lines: Vec<Feature<Vec<Vec<Point>>>>,
    points: Vec<Feature<Point>>,
    /// The lines of the file at which other features start.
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

    pub(super) fn finish(self, options: &ImportOptions) -> Reading<Parsed> {
        if self.lines.is_empty() && self.points.is_empty() {
            return Err(msg!("geojson-empty").into());
        }
        let mut map =
            Map { builder: Builder::default(), kind: Coordinates::Plane, link_id: None, features: &self };
        map.kind = options.coordinates.unwrap_or_else(|| self.coordinates(&mut map.builder.parsed));
        let names = names_of(&self.lines);
        let ends = match &options.ends {
            Some([source, target]) => Some([find_column(&names, source)?, find_column(&names, target)?]),
            None => self.ends_in_properties(&names, map.kind)?,
        };
        let ends = ends.map(|ends| ends.map(|end| names[end].clone()));
        map.link_id = match &options.link_id {
            Some(wanted) => Some(names[find_column(&names, wanted)?].clone()),
            None => id_property(&self.lines, is_row_label),
        };
        match &ends {
            Some(ends) => map.join_by_properties(ends, options)?,
            None => map.join_by_coordinates(options)?,
        }
        let mut parsed = map.builder.finish()?;
        parsed.interpretation.format = Some(FileFormat::Geojson);
        parsed.interpretation.ends = ends;
        parsed.interpretation.link_id = map.link_id;
        parsed.interpretation.columns = names;
        parsed.directions = Directions::Unstated;
        parsed.is_places = self.lines.is_empty();
        let count = self.skipped.len();
        parsed.report.extend(
            (count > 0).then(|| msg!("geojson-skipped", count = count, lines = some_of(&self.skipped))),
        );
        Ok(parsed)
    }

    fn coordinates(&self, parsed: &mut Parsed) -> Coordinates {
        let on_lines = self.lines.iter().flat_map(|line| line.shape.iter().flatten());
        let mut all = on_lines.chain(self.points.iter().map(|point| &point.shape));
        match &self.crs {
            Some(name) if !is_in_degrees(name) => {
                parsed.report.push(msg!("geojson-projected", name = excerpt(name)))
            }
            _ if all.all(|[x, y]| x.abs() <= 360.0 && y.abs() <= 90.0) => return Coordinates::Geographic,
            _ => parsed.report.push(msg!("geojson-not-degrees")),
        }
        Coordinates::Plane
    }

    /// The properties that name the ends, unless the lines show them to be something else, such as the
    /// house numbers or the terminuses of a route.
    fn ends_in_properties(&self, names: &[String], kind: Coordinates) -> Reading<Option<[usize; 2]>> {
        let Some(ends) = named_ends(&Columns::of(names.len(), rows_of(&self.lines, names)), names)? else {
            return Ok(None);
        };
        let mut first_seen: FxHashMap<String, &Feature<_>> = FxHashMap::default();
        let (mut met, mut missed) = (0_usize, 0_usize);
        for line in &self.lines {
            for id in ends.map(|end| line.text(&names[end])) {
                match first_seen.get(&id) {
                    Some(other) if line.gap_to(other).0 <= 0.25 * line.span().max(other.span()) => met += 1,
                    Some(_) => missed += 1,
                    None => _ = first_seen.insert(id, line),
                }
            }
        }
        let grid = Grid::of(kind);
        let places: FxHashSet<_> =
            self.lines.iter().flat_map(Feature::tips).map(|tip| grid.cell(tip)).collect();
        let parts_what_touches = 2 * first_seen.len() > 3 * places.len();
        Ok((missed <= met && !parts_what_touches).then_some(ends))
    }
}

/// The properties of the features, in the order of their first use.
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

/// The property that every feature has with a value of its own, among those that `is_id` by name.
fn id_property<Shape>(features: &[Feature<Shape>], is_id: impl Fn(&str) -> bool) -> Option<String> {
    let is_unique = |name: &String| {
        features.iter().filter_map(|feature| feature.key(name)).collect::<FxHashSet<_>>().len()
            == features.len()
    };
    let candidates =
        names_of(features).into_iter().filter(|name| is_id(name) && name != "index" && is_unique(name));
    candidates.min_by_key(|name| (name != "link_id", !name.to_lowercase().ends_with("id")))
}
