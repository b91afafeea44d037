//! How many of a setting's runs reached a goal, and how soon.

use serde::{Deserialize, Serialize};

use super::statistics::Sample;
use crate::problem::gap;
use crate::search::HistoryRow;

/// The work that a run had done by the end of some iteration.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Moment {
    pub(crate) evaluated: u64,
    pub(crate) seconds: f64,
}

impl Moment {
    pub(super) fn of(row: &HistoryRow) -> Self {
        Self { evaluated: row.evaluated, seconds: row.seconds }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    Optimum,
    WithinOnePercent,
}

impl Goal {
    pub(crate) fn is_met(self, cost: f64, optimum: f64) -> bool {
        let most_gap = match self {
            Self::Optimum => 0.0,
            // The margin keeps a cost of exactly 101 % from missing by a rounding.
            Self::WithinOnePercent => 0.01 + 1e-12,
        };
        gap(cost, optimum).is_some_and(|gap| gap <= most_gap)
    }

    /// When a run first met this goal, given the iterations that lowered its best cost.
    pub(crate) fn first_met(self, improvements: &[HistoryRow], optimum: f64) -> Option<Moment> {
        improvements.iter().find(|row| self.is_met(row.best_so_far, optimum)).map(Moment::of)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub(crate) struct Success {
    /// The number of runs that met the goal.
    pub(crate) runs: usize,
    /// Their share of all the runs.
    pub(crate) share: f64,
    /// This field and the next are medians over the runs that met the goal. They are `None` if any
    /// such run has no record of when it did.
    pub(crate) median_evaluated: Option<f64>,
    pub(crate) median_seconds: Option<f64>,
}

impl Success {
    /// Sums up `all_runs` runs. `moments` has an item for each of them that met the goal.
    pub(crate) fn of(moments: &[Option<Moment>], all_runs: usize) -> Self {
        let known: Option<Vec<Moment>> = moments.iter().copied().collect();
        let median =
            |value: fn(&Moment) -> f64| Some(Sample::new(known.as_ref()?.iter().map(value))?.quantile(0.5));
        Self {
            runs: moments.len(),
            share: moments.len() as f64 / all_runs as f64,
            median_evaluated: median(|moment| moment.evaluated as f64),
            median_seconds: median(|moment| moment.seconds),
        }
    }
}

/// Settings count as having done equal work while none has done more than this many times another's.
const MOST_EQUAL_RATIO: f64 = 1.2;

/// The ratio of the greatest of `amounts` to the least, or `None` if they count as equal work.
pub(crate) fn unequal_work(amounts: impl IntoIterator<Item = f64>) -> Option<f64> {
    let amounts = Sample::new(amounts)?;
    let ratio = amounts.quantile(1.0) / amounts.quantile(0.0);
    (ratio > MOST_EQUAL_RATIO).then_some(ratio)
}
