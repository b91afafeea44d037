//! Turns a run's history into curves that have few enough points to draw quickly.

use crate::app::model::run::Axis;
use crate::picture::{Pen, Series};
use crate::search::HistoryRow;

/// A mean cost is displayed to this many significant digits, since further digits are noise.
pub(super) const MEAN_DIGITS: usize = 4;
const MOST_EVEN_POINTS: usize = 400;
/// A run of up to this many iterations is plotted without smoothing.
const LONGEST_UNSMOOTHED: usize = 100;

/// Makes the curves of one run. All the curves are sampled at the same iterations, so that sampling cannot
/// make two of them cross.
pub(super) struct Curves<'a> {
    rows: &'a [HistoryRow],
    axis: Axis,
    /// The indices of the history rows that are plotted: evenly spaced rows, the last row, and the rows just
    /// before and at each improvement of the best cost.
    indices: Vec<usize>,
    /// The greatest number of history rows that the moving average covers.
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

    /// A moving average of `value`, with a shorter window early in the run, where costs fall fast. It
    /// averages only past rows, so a smoothed cost never drops below the best cost so far.
    pub(super) fn trend(&self, value: impl Fn(&HistoryRow) -> f64) -> Vec<[f64; 2]> {
        let point = |&index: &usize| {
            let count = self.window.min(index / 4 + 1);
            let sum: f64 = self.rows[index + 1 - count..=index].iter().map(&value).sum();
            [self.axis.of(&self.rows[index]), sum / count as f64]
        };
        self.indices.iter().map(point).collect()
    }

    /// Returns a curve's `name`, with "smoothed" added if the curve is a moving average.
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
