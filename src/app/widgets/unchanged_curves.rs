//! Shows how the run would have gone without the user's latest change of settings, as faint curves and a
//! sentence. That alternative is called the unchanged run.

use super::curves::{Curves, MEAN_DIGITS, best_curve};
use crate::app::model::run::needs_the_processor;
use crate::app::model::state::State;
use crate::app::model::wording::describe_change;
use crate::picture::{Palette, Pen, Series};
use crate::search::HistoryRow;
use crate::text::number;

/// Returns a thinner, paler and dashed version of `real`, the pen of the actual run's curve.
fn faint(real: Pen, palette: &Palette) -> Pen {
    Pen { dashes: Some([3.0, 3.0]), ..Pen::new(0.8 * real.width, palette.tint(real.colour, 0.7)) }
}

/// Builds a `curve` of the run as it would have gone without the latest change of settings, and keeps only
/// the points from that change on.
fn from_the_change(state: &State, curve: impl FnOnce(&[HistoryRow]) -> Series) -> Option<Series> {
    let unchanged = state.session.unchanged.as_ref()?;
    let rows = unchanged.rows(&state.session.player);
    let start = state.axis().after(unchanged.from, rows);
    let mut series = curve(rows);
    series.points.retain(|&[x, _]| x >= start);
    (series.points.len() > 1).then_some(series)
}

/// The best-cost curve of the run as it would have gone without the latest change of settings. The curve gets
/// no label if it ends at the same cost as the real run.
pub(super) fn unchanged_best(state: &State, real: Pen, palette: &Palette) -> Option<Series> {
    let last_best = |rows: &[HistoryRow]| rows.last().map(|row| row.best_so_far);
    from_the_change(state, |rows| {
        let ends_alike = last_best(rows) == last_best(state.session.player.history().rows());
        let name = if ends_alike { String::new() } else { t!("unchanged-best") };
        best_curve(name, faint(real, palette), rows, state.axis())
    })
}

/// The moving average of `value` in the run as it would have gone without the latest change of settings. It
/// is drawn as a faint version of the `real` curve.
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

/// Returns a sentence that compares the run with how it would have gone without the latest change of
/// settings. The costs that it quotes are those at the ends of the plotted curves.
pub(crate) fn what_differs(state: &State) -> Option<String> {
    let unchanged = state.session.unchanged.as_ref()?;
    let player = &state.session.player;
    let changes = player.schedule().changes();
    let earlier = changes.partition_point(|(from, _)| *from < unchanged.from);
    let change = describe_change(unchanged.settings(), &changes[earlier..]);
    if unchanged.is_behind(player) && needs_the_processor(player) {
        return Some(t!("unchanged-waits", change = change));
    }
    let other_rows = unchanged.rows(player);
    let reached = other_rows.last().map_or(0, |row| row.iteration + 1);
    if reached <= unchanged.from {
        return Some(t!("unchanged-working", change = change));
    }
    let last_values = |rows: &[HistoryRow]| {
        let [_, mean] = *Curves::of(rows, state.axis()).trend(|row| row.mean).last()?;
        Some((number::significant(mean, MEAN_DIGITS), number::cost(rows.last()?.best_so_far)))
    };
    let (real_mean, real_best) = last_values(player.history().rows_within(reached))?;
    let (other_mean, other_best) = last_values(other_rows)?;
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
    Some(t!("unchanged-differs", change = change, iteration = reached, best = best, mean = mean))
}
