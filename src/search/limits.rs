//! When a run ends.

use std::time::Duration;

/// A run ends at whichever limit comes first. The default is the paper's 500 iterations.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// The number of iterations.
    pub iterations: Option<u64>,
    /// The time, from the start of the run.
    pub time: Option<Duration>,
}

impl Limits {
    /// The length of the paper's runs.
    pub(crate) const PAPER_ITERATIONS: u64 = 500;
}

impl Default for Limits {
    fn default() -> Self {
        Self { iterations: Some(Self::PAPER_ITERATIONS), time: None }
    }
}
