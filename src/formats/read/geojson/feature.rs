//! One feature: its properties, and its line or point.

use super::Features;
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::formats::read::table::node_key;
use crate::formats::read::value::{Fields, Value, take};
use crate::problem::NodeKey;
use crate::text::Message;
use crate::text::quote::excerpt;

pub(super) type Point = [f64; 2];
/// A line feature. Its shape is one or more polylines, each of two points or more.
pub(super) type Line = Feature<Vec<Vec<Point>>>;

/// The separator in the name of a flattened property, between the name of a nested record and the name of its
/// field.
pub(super) const NESTING: char = '\u{1f}';

pub(super) struct Feature<Shape> {
    /// The line of the file on which the feature starts.
    pub(super) line: usize,
    /// The feature's properties. Lists were dropped and nested records were flattened, so every value is a
    /// scalar.
    pub(super) properties: Fields<'static>,
    pub(super) shape: Shape,
}

impl Features {
    pub(in crate::formats::read) fn add(&mut self, feature: Value<'static>, line: usize) -> Reading {
        let mut fields = record(feature);
        let mut properties = flattened(record(take(&mut fields, "properties")));
        if properties.iter().all(|(name, _)| name != "id") {
            let id = take(&mut fields, "id");
            if !id.is_blank() {
                properties.push(("id".into(), id));
            }
        }
        Limit::Attributes.check(properties.len(), line)?;
        let mut shapes = Shapes::default();
        shapes.add(take(&mut fields, "geometry")).map_err(|cause| Fault::at(line, cause))?;
        match (shapes.parts, &shapes.points[..]) {
            (shape, _) if !shape.is_empty() => self.lines.push(Feature { line, properties, shape }),
            (_, &[shape]) => self.points.push(Feature { line, properties, shape }),
            _ => self.skipped.push(line),
        }
        Limit::Nodes.check(self.points.len(), line)?;
        Limit::Edges.check(self.lines.len(), line)
    }
}

/// The lines and points in one feature's geometry.
#[derive(Default)]
struct Shapes {
    parts: Vec<Vec<Point>>,
    points: Vec<Point>,
}

impl Shapes {
    fn add(&mut self, geometry: Value<'static>) -> Result<(), Message> {
        let mut geometry = record(geometry);
        let coordinates = take(&mut geometry, "coordinates");
        match take(&mut geometry, "type").to_string().as_str() {
            "Point" if !items(&coordinates).is_empty() => self.points.push(point(&coordinates)?),
            "MultiPoint" => self.points.extend(points(&coordinates)?),
            "LineString" => self.add_part(&coordinates)?,
            "MultiLineString" => items(&coordinates).iter().try_for_each(|part| self.add_part(part))?,
            "GeometryCollection" => {
                if let Value::List(members) = take(&mut geometry, "geometries") {
                    members.into_iter().try_for_each(|member| self.add(member))?;
                }
            }
            "" if geometry.iter().any(|(name, _)| matches!(&**name, "paths" | "rings" | "x")) => {
                return Err(msg!("file-other-map", name = "Esri JSON"));
            }
            _ => {}
        }
        Ok(())
    }

    fn add_part(&mut self, coordinates: &Value<'static>) -> Result<(), Message> {
        let part = points(coordinates)?;
        if part.len() > 1 {
            self.parts.push(part);
        }
        Ok(())
    }
}

impl<Shape> Feature<Shape> {
    pub(super) fn text(&self, property: &str) -> String {
        self.properties
            .iter()
            .find(|(name, _)| name == property)
            .map(|(_, value)| value.to_string())
            .unwrap_or_default()
    }

    pub(super) fn key(&self, property: &str) -> Option<NodeKey> {
        Some(self.text(property)).filter(|text| !text.is_empty() && text != "NaN").map(|text| node_key(&text))
    }

    /// Returns the name of the end node whose id is in the property `end`. The name comes from a nested
    /// `name` field, or from a property such as `from_name`.
    pub(super) fn name_of_end(&self, end: &str) -> Option<String> {
        [NESTING, '_']
            .into_iter()
            .map(|joint| self.text(&format!("{end}{joint}name")))
            .find(|name| !name.is_empty())
    }
}

impl Line {
    /// The first point and the last.
    pub(super) fn tips(&self) -> [Point; 2] {
        let last_part = &self.shape[self.shape.len() - 1];
        [self.shape[0][0], last_part[last_part.len() - 1]]
    }

    pub(super) fn span(&self) -> f64 {
        let [first, last] = self.tips();
        gap(first, last)
    }

    /// Returns the least distance between an endpoint of this line and an endpoint of `other`, with that
    /// endpoint of this line.
    pub(super) fn gap_to(&self, other: &Self) -> (f64, Point) {
        let [first, last] = self.tips().map(|tip| {
            (other.tips().map(|far| gap(tip, far)).into_iter().fold(f64::INFINITY, f64::min), tip)
        });
        if last.0 < first.0 { last } else { first }
    }
}

/// The Euclidean distance in the file's own coordinates. It is not true to the ground, but is enough to tell
/// near from far.
pub(super) fn gap([x1, y1]: Point, [x2, y2]: Point) -> f64 {
    (x2 - x1).hypot(y2 - y1)
}

/// Flattens a feature's nested properties. A nested record is represented by its `id`, or else its `name`,
/// which is how the Open Fibre Data Standard gives a span's endpoints.
fn flattened(properties: Fields<'static>) -> Fields<'static> {
    let mut flat = Fields::new();
    for (name, value) in properties {
        match value {
            Value::Record(mut fields) => {
                let id = take(&mut fields, "id");
                let label = take(&mut fields, "name");
                flat.push((name.clone(), if id.is_blank() { label.clone() } else { id }));
                flat.push((format!("{name}{NESTING}name").into(), label));
            }
            Value::List(_) => {}
            plain => flat.push((name, plain)),
        }
    }
    flat
}

fn record(value: Value<'static>) -> Fields<'static> {
    if let Value::Record(fields) = value { fields } else { Fields::new() }
}

fn items<'v>(value: &'v Value<'static>) -> &'v [Value<'static>] {
    if let Value::List(items) = value { items } else { &[] }
}

fn points(list: &Value<'static>) -> Result<Vec<Point>, Message> {
    items(list).iter().map(point).collect()
}

fn point(value: &Value<'static>) -> Result<Point, Message> {
    let axis = |place: usize| items(value).get(place)?.number().filter(|axis| axis.is_finite());
    axis(0)
        .zip(axis(1))
        .map(Point::from)
        .ok_or_else(|| msg!("expected-form", form = "[x, y]", found = excerpt(value)))
}
