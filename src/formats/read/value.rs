//! The value of an attribute, in any format that has attributes.

use std::borrow::Cow;
use std::fmt;

use crate::problem::NodeKey;
use crate::text::Message;
use crate::text::quote::excerpt;

pub(super) type Fields<'t> = Vec<(Cow<'t, str>, Value<'t>)>;

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) enum Value<'t> {
    #[default]
    Missing,
    Integer(i64),
    Real(f64),
    Text(Cow<'t, str>),
    List(Vec<Value<'t>>),
    Record(Fields<'t>),
}

impl<'t> Value<'t> {
    pub(super) fn text(text: impl Into<Cow<'t, str>>) -> Self {
        Self::Text(text.into())
    }

    pub(super) fn is_blank(&self) -> bool {
        match self {
            Self::Text(text) => text.trim().is_empty(),
            other => *other == Self::Missing,
        }
    }

    pub(super) fn number(&self) -> Option<f64> {
        match self {
            Self::Integer(whole) => Some(*whole as f64),
            Self::Real(real) => Some(*real),
            Self::Text(text) => text.trim().parse().ok(),
            _ => None,
        }
    }

    pub(super) fn cost(&self) -> Result<f64, Message> {
        match self.number() {
            Some(cost) if cost.is_finite() && cost >= 0.0 => Ok(cost),
            Some(_) => Err(msg!("cost-out-of-range", value = excerpt(self))),
            None => Err(msg!("not-a-number", value = excerpt(self))),
        }
    }

    pub(super) fn paths(&self) -> Result<u32, Message> {
        let whole = self.number().filter(|&paths| f64::from(paths as u32) == paths);
        whole.map(|paths| paths as u32).ok_or_else(|| msg!("paths-not-whole", value = excerpt(self)))
    }

    pub(super) fn flag(&self) -> Result<bool, Message> {
        match self.to_string().trim().to_lowercase().as_str() {
            "1" | "1.0" | "true" | "yes" | "y" | "t" | "x" | "verdadero" | "sí" | "si" | "s" | "terminal" => {
                Ok(true)
            }
            "" | "0" | "0.0" | "false" | "no" | "n" | "f" | "-" | "falso" | "steiner" | "nan" | "na"
            | "none" | "null" => Ok(false),
            _ => Err(msg!("not-yes-or-no", value = excerpt(self))),
        }
    }

    /// Converts this value to a node id. A list is accepted too, since NetworkX writes a node that is a tuple
    /// as a list.
    pub(super) fn into_key(self) -> Option<NodeKey> {
        match self {
            Self::Integer(whole) => Some(NodeKey::Number(whole)),
            Self::Text(text) => Some(NodeKey::Text(text.into_owned())),
            Self::Real(_) | Self::List(_) => Some(key_of(&self.to_string())),
            Self::Missing | Self::Record(_) => None,
        }
    }
}

impl fmt::Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Missing => Ok(()),
            Self::Integer(whole) => whole.fmt(f),
            Self::Real(real) => real.fmt(f),
            Self::Text(text) => text.fmt(f),
            Self::List(items) => {
                write!(f, "({})", items.iter().map(Self::to_string).collect::<Vec<_>>().join(", "))
            }
            Self::Record(_) => f.write_str("{…}"),
        }
    }
}

/// Removes the field `name` and returns its value, or `Missing`. Letter case is ignored if no field matches
/// exactly.
pub(super) fn take<'t>(fields: &mut Fields<'t>, name: &str) -> Value<'t> {
    let exact = fields.iter().position(|(field, _)| field == name);
    let place = exact.or_else(|| fields.iter().position(|(field, _)| field.eq_ignore_ascii_case(name)));
    place.map(|place| fields.remove(place).1).unwrap_or_default()
}

/// Replaces the nested record `name` in `fields` with that record's own fields.
pub(super) fn lift(fields: &mut Fields<'_>, name: &str) {
    let is_record =
        |(field, value): &mut (Cow<'_, str>, Value<'_>)| field == name && matches!(value, Value::Record(_));
    let record = fields.extract_if(.., is_record).next();
    if let Some((_, Value::Record(inner))) = record {
        fields.extend(inner);
    }
}

/// Makes a node id from text. `7` becomes a number, but `007` stays text.
pub(in crate::formats) fn key_of(text: &str) -> NodeKey {
    let is_plain =
        text == "0" || text.trim_start_matches('-').starts_with(|first| matches!(first, '1'..='9'));
    match text.parse() {
        Ok(number) if is_plain => NodeKey::Number(number),
        _ => NodeKey::Text(text.to_owned()),
    }
}
