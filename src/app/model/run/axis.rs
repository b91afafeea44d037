//! The measures of how far a run has got.

use crate::algorithms::{PAPER_LS, TUNED};
use crate::search::{HistoryRow, Settings};

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Axis {
    Iterations,
    /// The number of designs built or tried.
    Evaluated,
    /// The time spent searching, whatever the speed of the display.
    Seconds,
}

impl Axis {
    pub(crate) const ALL: [Self; 3] = [Self::Iterations, Self::Evaluated, Self::Seconds];

    /// The axis on which runs with `settings` (at least one) can be compared at equal work. For different
    /// algorithms the axis is time, since even evaluating a design is different work in each.
    pub(crate) fn fair_for(settings: &[Settings]) -> Self {
        // With local search, every parameter affects how many designs an iteration evaluates.
        let searches_locally = [&PAPER_LS, &TUNED].contains(&settings[0].algorithm());
        let differs_in_work = |other: &Settings| {
            other.altered_from(&settings[0]).iter().any(|parameter| parameter.sets_work || searches_locally)
        };
        if settings.iter().any(|other| other.algorithm() != settings[0].algorithm()) {
            Self::Seconds
        } else if settings.iter().any(differs_in_work) {
            Self::Evaluated
        } else {
            Self::Iterations
        }
    }

    /// The position of `row` on this axis. The iteration axis counts finished iterations, so the first row is
    /// at 1.
    pub(crate) fn of(self, row: &HistoryRow) -> f64 {
        match self {
            Self::Iterations => (row.iteration + 1) as f64,
            Self::Evaluated => row.evaluated as f64,
            Self::Seconds => row.seconds,
        }
    }

    /// The position on this axis that a run had reached after `iterations`. `rows` is the run's history,
    /// which may have gaps, so the last row up to that point is used.
    pub(crate) fn after(self, iterations: u64, rows: &[HistoryRow]) -> f64 {
        if self == Self::Iterations {
            return iterations as f64;
        }
        rows[..rows.partition_point(|row| row.iteration < iterations)].last().map_or(0.0, |row| self.of(row))
    }

    /// The number of iterations that a run with the history `rows` had finished at position `x` on this axis.
    pub(crate) fn iterations_at(self, x: f64, rows: &[HistoryRow]) -> u64 {
        if self == Self::Iterations {
            return (x.round() as u64).min(rows.last().map_or(0, |row| row.iteration + 1));
        }
        rows[..rows.partition_point(|row| self.of(row) <= x)].last().map_or(0, |row| row.iteration + 1)
    }

    pub(crate) fn name(self) -> String {
        match self {
            Self::Iterations => t!("chart-iteration"),
            Self::Evaluated => t!("axis-evaluated"),
            Self::Seconds => t!("axis-seconds"),
        }
    }
}
