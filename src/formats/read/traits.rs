//! What a node's attributes say about it: its name, its position and whether it is a terminal.

use super::value::{Fields, Value};
use super::vocabulary::{Trait, node_trait};
use crate::problem::Coordinates;
use crate::text::Message;
use crate::text::quote::excerpt;

#[derive(Clone, Debug, Default)]
pub(in crate::formats) struct Traits {
    pub(in crate::formats) name: Option<String>,
    pub(in crate::formats) terminal: Option<bool>,
    /// Whether Hormiga guessed the position. Only files that Hormiga wrote record this.
    pub(super) is_position_guessed: bool,
    /// The third coordinate of a position that has one.
    pub(super) height: f64,
    plane: [Option<f64>; 2],
    globe: [Option<f64>; 2],
}

impl Traits {
    /// Reads a node's name, position and terminal mark from `fields`. If two attributes give the same
    /// property, the first wins.
    pub(super) fn of(fields: &Fields<'_>) -> Result<Self, Message> {
        let mut traits = Self::default();
        for (name, value) in fields.iter().rev().filter(|(_, value)| *value != Value::Missing) {
            match node_trait(name) {
                Some(Trait::Name) => traits.name = Some(value.to_string()),
                Some(Trait::Terminal) => traits.terminal = Some(value.flag()?),
                Some(Trait::Position) => {
                    traits.plane = point(value)?.unwrap_or(traits.plane);
                    if let Value::List(axes) = value
                        && let [_, _, height] = &axes[..]
                    {
                        traits.height = coordinate(height)?.unwrap_or(0.0);
                    }
                }
                Some(Trait::X) => traits.plane[0] = coordinate(value)?,
                Some(Trait::Y) => traits.plane[1] = coordinate(value)?,
                Some(Trait::Longitude) => traits.globe[0] = degrees(name, value, 360)?,
                Some(Trait::Latitude) => traits.globe[1] = degrees(name, value, 90)?,
                None if name == "position_guessed" => traits.is_position_guessed = value.flag()?,
                None => {}
            }
        }
        Ok(traits)
    }

    pub(super) fn set_position(&mut self, kind: Coordinates, position: [f64; 2]) {
        (self.plane, self.globe) = Default::default();
        *if kind == Coordinates::Geographic { &mut self.globe } else { &mut self.plane } = position.map(Some);
    }

    pub(in crate::formats) fn position(&self, kind: Coordinates) -> Option<[f64; 2]> {
        let [x, y] = if kind == Coordinates::Geographic { self.globe } else { self.plane };
        Some([x?, y?])
    }

    /// Chooses the kind of coordinates to use for `all` the nodes. Geographic positions are preferred to
    /// positions in a drawing.
    pub(in crate::formats) fn best_coordinates<'a>(
        all: &(impl Iterator<Item = &'a Self> + Clone),
    ) -> Option<Coordinates> {
        let kinds = [Coordinates::Geographic, Coordinates::Plane];
        kinds.into_iter().find(|&kind| all.clone().any(|traits| traits.position(kind).is_some()))
    }
}

/// Keeps only the first default value for each node property that is read, such as the name or the position.
/// The rest are dropped, because defaults are copied to every node.
pub(super) fn telling_defaults(mut defaults: Fields<'_>) -> Fields<'_> {
    let mut seen = Vec::new();
    defaults.retain(|(name, value)| match node_trait(name) {
        Some(kind) if !value.is_blank() && !seen.contains(&kind) => {
            seen.push(kind);
            true
        }
        _ => false,
    });
    defaults
}

fn coordinate(value: &Value<'_>) -> Result<Option<f64>, Message> {
    if let Some(number) = value.number().filter(|number| number.is_finite()) {
        return Ok(Some(number));
    }
    match value.to_string().trim().to_lowercase().as_str() {
        "" | "-" | "nan" | "na" | "n/a" | "none" | "null" => Ok(None),
        _ => Err(msg!("not-a-number", value = excerpt(value))),
    }
}

fn degrees(name: &str, value: &Value<'_>, most: u32) -> Result<Option<f64>, Message> {
    match coordinate(value)? {
        Some(degrees) if degrees.abs() > f64::from(most) => {
            Err(msg!("degrees-out-of-range", name = excerpt(name), value = excerpt(value), most = most))
        }
        degrees => Ok(degrees),
    }
}

/// Reads a position from a list, a record of `x` and `y`, or text such as `(1, 2)`. Other text is no error,
/// since an attribute called `position` may hold something else, such as a job title.
fn point(value: &Value<'_>) -> Result<Option<[Option<f64>; 2]>, Message> {
    match value {
        Value::List(items) => match &items[..] {
            [x, y] | [x, y, _] => Ok(Some([coordinate(x)?, coordinate(y)?])),
            _ => Err(msg!("expected-form", form = "[x, y]", found = excerpt(value))),
        },
        Value::Record(fields) => Ok(Some(Traits::of(fields)?.plane)),
        _ => {
            let text = value.to_string();
            let parts = text.split([',', ' ', '(', ')', '[', ']', '!']).filter(|part| !part.is_empty());
            let mut numbers = parts.map(|part| part.parse().ok().filter(|number: &f64| number.is_finite()));
            Ok(numbers.next().zip(numbers.next()).map(<[_; 2]>::from))
        }
    }
}
