//! The description of an algorithm, from which its flags, controls and files follow.

use std::fmt;

use super::parameter::Parameter;
use super::settings::Settings;
use super::solver::Solver;
use crate::problem::Instance;
use crate::text::Message;

pub(crate) struct Algorithm {
    /// As flags and files spell it.
    pub(crate) name: &'static str,
    pub(crate) title: fn() -> Message,
    pub(crate) description: fn() -> Message,
    pub(crate) parameters: &'static [Parameter],
    /// About how many designs an iteration evaluates with the defaults. It only sizes the budgets that the window proposes.
    pub(crate) usual_evaluations: u64,
    pub(crate) explanation: Explanation,
    /// The solver before its first iteration. It must be quick: the window calls it after every edit.
    pub(crate) start: fn(&Instance, &Settings) -> Box<dyn Solver>,
}

/// How an iteration can be watched.
#[derive(Clone, Copy)]
pub(crate) enum Explanation {
    /// Ant by ant, with [`Search::traces`](super::Search::traces).
    Ants,
    /// With [`Search::steps`](super::Search::steps), each at a line of this pseudocode.
    Steps(fn() -> Vec<CodeLine>),
}

/// A line of pseudocode: its depth of indentation, and its text.
pub(crate) type CodeLine = (u8, Message);

impl Algorithm {
    pub(crate) fn parameter(&self, name: &str) -> Option<&'static Parameter> {
        self.parameters.iter().find(|parameter| parameter.name == name)
    }
}

impl PartialEq for Algorithm {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl fmt::Debug for Algorithm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}
