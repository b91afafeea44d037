//! The description of a search algorithm. The command-line flags, the window's controls and the saved
//! settings are derived from it.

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
    /// About how many designs one iteration evaluates with the default parameters. The window uses this only
    /// to propose how long a run should be.
    pub(crate) usual_evaluations: u64,
    pub(crate) explanation: Explanation,
    /// Creates the algorithm's solver, ready for the first iteration. This must be quick, since the window
    /// calls it after every edit.
    pub(crate) start: fn(&Instance, &Settings) -> Box<dyn Solver>,
}

/// The way in which the window shows what happens inside one iteration of an algorithm.
#[derive(Clone, Copy)]
pub(crate) enum Explanation {
    /// The iteration is shown ant by ant, with the events from
    /// [`Search::traces`](super::Search::traces).
    Ants,
    /// The iteration is shown step by step, from [`Search::steps`](super::Search::steps). The function gives
    /// the pseudocode whose lines the steps refer to.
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
