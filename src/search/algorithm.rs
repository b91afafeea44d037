//! The description of an algorithm, from which its flags, controls and files follow.

use std::fmt;

use super::parameter::Parameter;
use super::settings::Settings;
use super::solver::Solver;
use crate::problem::Instance;
use crate::text::Message;

pub(crate) struct Algorithm {
    /// The name that flags and files use for the algorithm.
    pub(crate) name: &'static str,
    pub(crate) title: fn() -> Message,
    pub(crate) description: fn() -> Message,
    pub(crate) parameters: &'static [Parameter],
    /// About how many designs an iteration evaluates with the defaults. It only sizes the budgets that the window proposes.
    pub(crate) usual_evaluations: u64,
    pub(crate) explanation: Explanation,
    /// Makes the solver as it is before its first iteration. This must be quick, since the window
    /// calls it after every edit.
    pub(crate) start: fn(&Instance, &Settings) -> Box<dyn Solver>,
}

/// How an iteration can be watched.
#[derive(Clone, Copy)]
pub(crate) enum Explanation {
    /// The iteration is shown ant by ant, with the events from
    /// [`Search::traces`](super::Search::traces).
    Ants,
    /// The iteration is shown as the steps from [`Search::steps`](super::Search::steps), each at a
    /// line of this pseudocode.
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
