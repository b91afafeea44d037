//! The description of a parameter. Values of every kind are held as numbers.

use std::fmt;
use std::ops::RangeInclusive;

use serde_json::Value;

use crate::text::Message;

pub(crate) struct Parameter {
    /// The name of the parameter, as its flag spells it.
    pub(crate) name: &'static str,
    pub(crate) label: fn() -> Message,
    /// The letter that its label begins with, which stands for it where there is little room.
    pub(crate) symbol: Option<&'static str>,
    pub(crate) help: fn() -> Message,
    pub(crate) kind: Kind,
    pub(crate) default: f64,
    /// Whether a change acts from the next iteration on. If not, it acts when the search starts again.
    pub(crate) is_live: bool,
    /// Whether it decides how many designs an iteration evaluates.
    pub(crate) sets_work: bool,
    pub(crate) prominence: Prominence,
}

pub(crate) enum Kind {
    Integer(RangeInclusive<u32>),
    Real(RangeInclusive<f64>),
    /// The value is an index into this list.
    Choice(&'static [Alternative]),
    /// The value is 0 for off or 1 for on.
    Switch,
}

/// One value of a choice: its name in flags and files, and its label.
pub(crate) type Alternative = (&'static str, fn() -> Message);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Prominence {
    Main,
    Advanced,
    /// The parameter has no effect, but is accepted and saved so that existing commands and files
    /// still work.
    Unused,
}

const SWITCH: &[Alternative] = &[("off", || msg!("switch-off")), ("on", || msg!("switch-on"))];

impl Parameter {
    /// A main parameter that can change during a run.
    pub(crate) const fn new(
        name: &'static str,
        kind: Kind,
        default: f64,
        [label, help]: [fn() -> Message; 2],
    ) -> Self {
        Self {
            name,
            label,
            symbol: None,
            help,
            kind,
            default,
            is_live: true,
            sets_work: false,
            prominence: Prominence::Main,
        }
    }

    pub(crate) const fn advanced(self) -> Self {
        Self { prominence: Prominence::Advanced, ..self }
    }

    pub(crate) const fn only_at_start(self) -> Self {
        Self { is_live: false, ..self }
    }

    pub(crate) const fn setting_work(self) -> Self {
        Self { sets_work: true, ..self }
    }

    pub(crate) const fn written(self, symbol: &'static str) -> Self {
        Self { symbol: Some(symbol), ..self }
    }

    pub(crate) const fn with_default(self, default: f64) -> Self {
        Self { default, ..self }
    }

    pub(crate) fn range(&self) -> RangeInclusive<f64> {
        match &self.kind {
            Kind::Integer(range) => f64::from(*range.start())..=f64::from(*range.end()),
            Kind::Real(range) => range.clone(),
            Kind::Choice(_) | Kind::Switch => 0.0..=(self.alternatives().len() - 1) as f64,
        }
    }

    /// The values of a choice or a switch, in order. For a number the list is empty.
    pub(crate) fn alternatives(&self) -> &'static [Alternative] {
        match self.kind {
            Kind::Choice(alternatives) => alternatives,
            Kind::Switch => SWITCH,
            Kind::Integer(_) | Kind::Real(_) => &[],
        }
    }

    /// The parameter's name as a JSON field or a CSV column.
    pub(crate) fn field(&self) -> String {
        self.name.replace('-', "_")
    }

    /// Writes `value` the way that the parameter's flag takes it.
    pub(crate) fn format(&self, value: f64) -> String {
        self.alternatives().get(value as usize).map_or_else(|| value.to_string(), |(name, _)| (*name).into())
    }

    pub(crate) fn to_json(&self, value: f64) -> Value {
        match self.kind {
            Kind::Integer(_) => (value as u64).into(),
            Kind::Real(_) => value.into(),
            Kind::Choice(_) | Kind::Switch => self.format(value).into(),
        }
    }

    /// Reads a value as [`Self::format`] writes it. Checking its range is left to
    /// [`Settings::check`](super::Settings::check).
    pub(crate) fn parse(&self, text: &str) -> Result<f64, Message> {
        let names: Vec<&str> = self.alternatives().iter().map(|(name, _)| *name).collect();
        if names.is_empty() {
            return text.parse().map_err(|_| msg!("parameter-not-a-number", name = self.name, value = text));
        }
        let index = names.iter().position(|name| *name == text).map(|index| index as f64);
        index.ok_or_else(|| {
            msg!("parameter-not-one-of", name = self.name, value = text, valid = names.join(", "))
        })
    }
}

/// Two parameters with the same name are equal, even if algorithms give them different defaults.
impl PartialEq for Parameter {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl fmt::Debug for Parameter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}
