//! A run's rows as curves of few points.

use crate::app::model::run::Axis;
use crate::picture::{Pen, Series};
use crate::search::HistoryRow;

/// A mean of costs is written to this many digits, since the rest are noise.
pub(super) const MEAN_DIGITS: usize = 4;
const MOST_EVEN_POINTS: usize = 400;
/// A run of up to this many rows is drawn row by row.
const LONGEST_UNSMOOTHED: usize = 100;

/// Makes the curves of one run. They all have their points at the same rows, so none crosses
/// another between points unless its data do.
pub(super) struct Curves<'a> {
    rows: &'a [HistoryRow],
    axis: Axis,
    /// The indices of the rows that get a point. They are evenly spread, with more on both sides of
    /// each improvement.
    indices: Vec<usize>,
    /// The most rows that a moving average takes.
    window: usize,
}

impl<'a> Curves<'a> {
    pub(super) fn of(rows: &'a [HistoryRow], axis: Axis) -> Self {
        let stride = rows.len().div_ceil(MOST_EVEN_POINTS).next_power_of_two();
        let improves = |index: usize| {
            index > 0 && rows.get(index).is_none_or(|row| row.best_so_far < rows[index - 1].best_so_far)
        };
        let indices =
            (0..rows.len()).filter(|&index| index % stride == 0 || improves(index) || improves(index + 1));
        let window = if rows.len() <= LONGEST_UNSMOOTHED { 1 } else { (rows.len() / 25).min(100) };
        Self { rows, axis, indices: indices.collect(), window }
    }

    /// A moving average of `value` over the last few rows, and over fewer early on, where it falls
    /// fast. It looks only back, so a cost stays above the best so far.
    pub(super) fn trend(&self, value: impl Fn(&HistoryRow) -> f64) -> Vec<[f64; 2]> {
        let point = |&index: &usize| {
            let count = self.window.min(index / 4 + 1);
            let sum: f64 = self.rows[index + 1 - count..=index].iter().map(&value).sum();
            [self.axis.of(&self.rows[index]), sum / count as f64]
        };
        self.indices.iter().map(point).collect()
    }

    /// Adds to the `name` of a trend that it is smoothed, if it is.
    pub(super) fn name(&self, name: String) -> String {
        if self.window > 1 { t!("plot-smoothed", name = name) } else { name }
    }
}

pub(crate) fn best_curve(name: String, pen: Pen, rows: &[HistoryRow], axis: Axis) -> Series {
    let points = Curves::of(rows, axis)
        .indices
        .into_iter()
        .map(|index| [axis.of(&rows[index]), rows[index].best_so_far]);
    Series::new(name, pen, points.collect())
}
