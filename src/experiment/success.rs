//! How many of a setting's runs reached a goal, and how soon.

use serde::{Deserialize, Serialize};

use super::statistics::Sample;
use crate::problem::gap;
use crate::search::HistoryRow;

/// A point in a run, given by the designs evaluated and the seconds spent by the end of an iteration.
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
            // The tiny margin keeps rounding from rejecting a cost of exactly 101 % of the optimum.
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
    /// The share of all runs that met the goal.
    pub(crate) share: f64,
    /// The median number of designs evaluated until the goal was met, over the runs that met it. This field
    /// and `median_seconds` are `None` if any of those runs did not record when it met the goal.
    pub(crate) median_evaluated: Option<f64>,
    pub(crate) median_seconds: Option<f64>,
}

impl Success {
    /// Summarises how `all_runs` runs did at a goal. `moments` has one item for each run that met the goal,
    /// which tells when it did, if that is known.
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

/// Settings count as having done equal work if the largest amount of work is at most this many times the
/// smallest.
const MOST_EQUAL_RATIO: f64 = 1.2;

/// The ratio of the greatest of `amounts` to the least, or `None` if they count as equal work.
pub(crate) fn unequal_work(amounts: impl IntoIterator<Item = f64>) -> Option<f64> {
    let amounts = Sample::new(amounts)?;
    let ratio = amounts.quantile(1.0) / amounts.quantile(0.0);
    (ratio > MOST_EQUAL_RATIO).then_some(ratio)
}
