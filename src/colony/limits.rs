//! When a run ends.

use std::time::Duration;

use super::params::Params;
use super::search::{Colony, Iteration};
use crate::stop::Stop;

/// A run ends at whichever limit comes first. The default is the paper's 500 iterations.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// The number of iterations.
    pub iterations: Option<u64>,
    /// The time, from the start of [`Colony::run`].
    pub time: Option<Duration>,
}

impl Default for Limits {
    fn default() -> Self {
        Self { iterations: Some(Params::PAPER_ITERATIONS), time: None }
    }
}

impl Colony {
    /// Iterates until a limit or `stop` ends the run, but not before there is a first design.
    /// A first iteration that is cut short counts with the ants that have one.
    /// `observe` hears of each iteration.
    pub fn run(&mut self, limits: Limits, stop: &Stop, mut observe: impl FnMut(&Self, &Iteration)) {
        let stop = limits.time.map_or_else(|| stop.clone(), |time| stop.within(time));
        while limits.iterations.is_none_or(|most| self.iterations() < most) {
            let next =
                if self.best().is_some() { self.iterate(&stop) } else { self.iterate_to_a_design(&stop) };
            let Some(iteration) = next else { break };
            observe(self, &iteration);
        }
    }
}
