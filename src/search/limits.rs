//! When a run ends.

use std::ops::RangeInclusive;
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

/// [`Limits`], and a limit of work. Users' code builds `Limits` by literal, so that type cannot grow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Budget {
    pub(crate) iterations: Option<u64>,
    pub(crate) time: Option<Duration>,
    /// The run ends after the first iteration by whose end so many designs have been evaluated.
    pub(crate) evaluations: Option<u64>,
}

impl Budget {
    pub(crate) const UNLIMITED: Self = Self { iterations: None, time: None, evaluations: None };
    /// Counts up to this are exact as floats, which plots and JSON readers use.
    pub(crate) const EVALUATIONS: RangeInclusive<u64> = 1..=1_000_000_000_000_000;

    /// Whether a run that has done this much may not begin another iteration. Time is left to its `Stop`.
    pub(crate) fn is_spent(&self, iterations: u64, evaluated: u64) -> bool {
        self.iterations.is_some_and(|most| iterations >= most)
            || self.evaluations.is_some_and(|most| evaluated >= most)
    }
}

impl From<Limits> for Budget {
    fn from(Limits { iterations, time }: Limits) -> Self {
        Self { iterations, time, evaluations: None }
    }
}

impl Default for Budget {
    fn default() -> Self {
        Limits::default().into()
    }
}
