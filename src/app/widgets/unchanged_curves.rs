//! The run without its latest change, as faint curves and as a sentence.

use super::curves::{Curves, best_curve};
use crate::app::model::run::needs_the_processor;
use crate::app::model::state::State;
use crate::app::model::wording::differences;
use crate::picture::{Palette, Pen, Series};
use crate::search::HistoryRow;
use crate::text::number;

/// The sentence averages the ants' mean cost over at most this many rows.
const ROWS_AVERAGED: usize = 10;

/// A pen that recalls the real curve's, and recedes behind it.
fn faint(real: Pen, palette: &Palette) -> Pen {
    Pen { dashes: Some([3.0, 3.0]), ..Pen::new(0.8 * real.width, palette.tint(real.colour, 0.7)) }
}

/// What `curve` makes of the unchanged run's rows, from the change on.
fn from_the_change(state: &State, curve: impl FnOnce(&[HistoryRow]) -> Series) -> Option<Series> {
    let unchanged = state.session.unchanged.as_ref()?;
    let rows = unchanged.rows(&state.session.player);
    let start = state.axis().after(unchanged.from, rows);
    let mut series = curve(rows);
    series.points.retain(|&[x, _]| x >= start);
    (series.points.len() > 1).then_some(series)
}

pub(super) fn unchanged_best(state: &State, real: Pen, palette: &Palette) -> Option<Series> {
    from_the_change(state, |rows| best_curve(t!("unchanged-best"), faint(real, palette), rows, state.axis()))
}

/// The twin of the `real` trend of `value`.
pub(super) fn unchanged_trend(
    state: &State,
    name: String,
    real: &Series,
    value: fn(&HistoryRow) -> f64,
    palette: &Palette,
) -> Option<Series> {
    from_the_change(state, |rows| {
        let points = Curves::of(rows, state.axis()).trend(value);
        Series::new(name, faint(real.pen, palette), points).rounded_to(real.digits)
    })
}

/// One sentence on what the latest change did, by the last iteration that both runs have reached.
pub(crate) fn what_differs(state: &State) -> Option<String> {
    let (unchanged, player) = (state.session.unchanged.as_ref()?, &state.session.player);
    let change = differences(&player.schedule().at(u64::MAX), &[unchanged.settings()]);
    let real_rows = player.history().rows();
    let with_real = |other: &HistoryRow| {
        let index = real_rows.binary_search_by_key(&other.iteration, |row| row.iteration).ok()?;
        Some([real_rows[index], *other])
    };
    let after_change = unchanged.rows(player).iter().rev().take_while(|row| row.iteration >= unchanged.from);
    let pairs: Vec<[HistoryRow; 2]> = after_change.filter_map(with_real).take(ROWS_AVERAGED).collect();
    if unchanged.is_behind(player) && needs_the_processor(player) {
        return Some(t!("unchanged-waits", change = change));
    }
    let Some([real, other]) = pairs.first() else { return Some(t!("unchanged-working", change = change)) };
    let [real_mean, other_mean] = [0, 1].map(|run| {
        number::significant(pairs.iter().map(|pair| pair[run].mean).sum::<f64>() / pairs.len() as f64, 4)
    });
    let [real_best, other_best] = [real, other].map(|row| number::cost(row.best_so_far));
    let best = if real_best == other_best {
        t!("unchanged-same-best")
    } else {
        t!("unchanged-other-best", other = other_best, real = real_best)
    };
    let mean = if real_mean == other_mean {
        t!("unchanged-same-mean")
    } else {
        t!("unchanged-other-mean", other = other_mean, real = real_mean)
    };
    Some(t!("unchanged-differs", change = change, iteration = real.iteration + 1, best = best, mean = mean))
}
