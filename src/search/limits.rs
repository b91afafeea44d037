//! When a run ends.

use std::ops::RangeInclusive;
use std::time::Duration;

/// A run ends at whichever limit comes first. The default is the paper's 500 iterations.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// The most iterations to run, or `None` for no limit.
    pub iterations: Option<u64>,
    /// The longest time to run, counted from the start of the run, or `None` for no limit.
    pub time: Option<Duration>,
}

impl Limits {
    /// The number of iterations in each of the paper's runs.
    pub(crate) const PAPER_ITERATIONS: u64 = 500;
}

impl Default for Limits {
    fn default() -> Self {
        Self { iterations: Some(Self::PAPER_ITERATIONS), time: None }
    }
}

/// [`Limits`] together with a limit on the number of designs evaluated. It is a separate type because users'
/// code builds `Limits` as a struct literal, which a new field would break.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Budget {
    pub(crate) iterations: Option<u64>,
    pub(crate) time: Option<Duration>,
    /// The run ends with the iteration in which the number of designs evaluated reaches this limit.
    pub(crate) evaluations: Option<u64>,
}

impl Budget {
    pub(crate) const UNLIMITED: Self = Self { iterations: None, time: None, evaluations: None };
    /// The values that `evaluations` may have. Counts in this range are exact as floats, which
    /// plots and JSON readers use.
    pub(crate) const EVALUATIONS: RangeInclusive<u64> = 1..=1_000_000_000_000_000;

    /// Whether a run has reached its limit on iterations or on designs evaluated. The time limit is not
    /// checked here, but by the run's `Stop`.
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
