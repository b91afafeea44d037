//! The description of an algorithm's parameter. Every value is held as an `f64`, even a choice or an on/off
//! switch.

use std::fmt;
use std::ops::RangeInclusive;

use serde_json::Value;

use crate::text::Message;

pub(crate) struct Parameter {
    /// The name of the parameter, as its command-line flag spells it.
    pub(crate) name: &'static str,
    pub(crate) label: fn() -> Message,
    /// The parameter's symbol, such as α. The label begins with it, and the symbol is shown alone where there
    /// is little room.
    pub(crate) symbol: Option<&'static str>,
    pub(crate) help: fn() -> Message,
    pub(crate) kind: Kind,
    pub(crate) default: f64,
    /// Whether changing the parameter during a run takes effect from the next iteration. If not, the change
    /// takes effect when the search starts again.
    pub(crate) is_live: bool,
    /// Whether the parameter determines how many designs an iteration evaluates, as the number of ants does.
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

/// One option of a multiple-choice parameter: the option's name in flags and files, and its label for the
/// window.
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
    /// Describes a parameter that is shown among the main ones, not the advanced ones, and that can change
    /// during a run.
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

    /// The options of a multiple-choice or on/off parameter, in order. A numeric parameter has none.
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

    /// Writes `value` the way that the parameter's command-line flag takes it.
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
