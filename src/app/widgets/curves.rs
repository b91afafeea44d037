//! A run's rows as curves of few points.

use crate::app::model::run::Axis;
use crate::picture::{Pen, Series};
use crate::search::HistoryRow;

/// A mean of costs is written to so many digits, since the rest are noise.
pub(super) const MEAN_DIGITS: usize = 4;
const MOST_EVEN_POINTS: usize = 400;
/// A run of up to this many rows is drawn row by row.
const LONGEST_UNSMOOTHED: usize = 100;

/// All curves of a run have their points at the same rows, so none crosses another between points
/// unless its data do.
pub(super) struct Curves<'a> {
    rows: &'a [HistoryRow],
    axis: Axis,
    /// Evenly spread, and on both sides of each improvement.
    places: Vec<usize>,
    /// The most rows that a moving average takes.
    window: usize,
}

impl<'a> Curves<'a> {
    pub(super) fn of(rows: &'a [HistoryRow], axis: Axis) -> Self {
        let stride = rows.len().div_ceil(MOST_EVEN_POINTS).next_power_of_two();
        let improves = |place: usize| {
            place > 0 && rows.get(place).is_none_or(|row| row.best_so_far < rows[place - 1].best_so_far)
        };
        let places =
            (0..rows.len()).filter(|&place| place % stride == 0 || improves(place) || improves(place + 1));
        let window = if rows.len() <= LONGEST_UNSMOOTHED { 1 } else { (rows.len() / 25).min(100) };
        Self { rows, axis, places: places.collect(), window }
    }

    /// The mean of `value` over the last few rows, and over fewer early on, where it falls fast.
    /// It looks only back, so a cost stays above the best so far.
    pub(super) fn trend(&self, value: impl Fn(&HistoryRow) -> f64) -> Vec<[f64; 2]> {
        let point = |&place: &usize| {
            let count = self.window.min(place / 4 + 1);
            let sum: f64 = self.rows[place + 1 - count..=place].iter().map(&value).sum();
            [self.axis.of(&self.rows[place]), sum / count as f64]
        };
        self.places.iter().map(point).collect()
    }

    /// The name of a trend, which says if it is smoothed.
    pub(super) fn name(&self, name: String) -> String {
        if self.window > 1 { t!("plot-smoothed", name = name) } else { name }
    }
}

pub(crate) fn best_curve(name: String, pen: Pen, rows: &[HistoryRow], axis: Axis) -> Series {
    let points = Curves::of(rows, axis)
        .places
        .into_iter()
        .map(|place| [axis.of(&rows[place]), rows[place].best_so_far]);
    Series::new(name, pen, points.collect())
}
