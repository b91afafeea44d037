//! Builds the charts of a run, such as its cost and its pheromone, from the program's state.

use std::ops::RangeInclusive;

use super::curves::{Curves, MEAN_DIGITS, best_curve};
use super::unchanged_curves::{unchanged_best, unchanged_trend};
use crate::app::model::run::{Axis, EdgeValues, Player};
use crate::app::model::state::State;
use crate::app::model::wording::{describe_change, distinction};
use crate::graph::EdgeId;
use crate::picture::{Band, Bar, Chart, Palette, Pen, Series};
use crate::search::{HistoryRow, Schedule, Search, Settings};
use crate::text::number;

const BINS: usize = 20;

/// A run's name in a plot, and the rows of its history, each with the statistics of one iteration.
pub(crate) type NamedRows<'a> = (String, &'a [HistoryRow]);

/// Returns the runs that the user has pinned for comparison, and then the current run. Each is named by the
/// settings in which it differs from the others.
pub(crate) fn plotted_runs(state: &State) -> Vec<NamedRows<'_>> {
    let player = &state.session.player;
    let pins = &state.session.pins;
    let schedules: Vec<&Schedule> =
        pins.iter().map(|pin| &pin.run.schedule).chain([player.schedule()]).collect();
    let what = |schedule| distinction(schedule, &schedules).unwrap_or_else(|| t!("plot-same"));
    let pinned = pins.iter().map(|pin| (t!("plot-pinned", what = what(&pin.run.schedule)), &pin.rows[..]));
    let name = if pins.is_empty() {
        t!("best-so-far")
    } else {
        format!("{}: {}", t!("best-so-far"), what(player.schedule()))
    };
    pinned.chain([(name, player.history().rows())]).collect()
}

fn run_pen(index: usize, state: &State, palette: &Palette) -> Pen {
    match state.session.pins.iter().nth(index) {
        Some(pin) => Pen::new(2.0, palette.series(pin.colour)),
        None => Pen::new(2.6, palette.design),
    }
}

pub(crate) fn cost_chart(state: &State, palette: &Palette) -> Chart {
    let mut chart = timeline_chart(state, t!("plot-cost"), 0.0..=1.0);
    let floor = add_optimum(&mut chart, state, palette);
    let runs = plotted_runs(state);
    let mut in_view = Vec::new();
    for (index, (_, rows)) in runs.iter().enumerate() {
        let curves = Curves::of(rows, state.axis());
        let means = curves.trend(|row| row.mean);
        // The cost axis ignores the first tenth of a long run, whose high costs would flatten the rest.
        let early = if rows.len() < 30 { 0 } else { rows.len() / 10 };
        in_view.extend(rows.get(early).into_iter().chain(rows.last()).map(|row| row.best_so_far));
        in_view
            .extend(means.iter().filter(|[x, _]| *x >= state.axis().of(&rows[early])).map(|&[_, mean]| mean));
        if index + 1 < runs.len() {
            let pen = Pen::new(1.0, palette.tint(run_pen(index, state, palette).colour, 0.6));
            chart.series.push(Series::new(String::new(), pen, means));
            continue;
        }
        let lows = curves.trend(|row| row.iteration_best);
        let highs = curves.trend(|row| row.worst);
        let points = lows.iter().zip(highs).map(|(&[x, low], [_, high])| [x, low, high]).collect();
        chart.bands.push(Band { colour: palette.idle.gamma_multiply(0.22), points });
        let mean = Series::new(curves.name(t!("plot-mean")), Pen::new(1.6, palette.weak_text), means)
            .rounded_to(MEAN_DIGITS);
        let unchanged = [
            unchanged_trend(state, t!("unchanged-mean"), &mean, |row| row.mean, palette),
            unchanged_best(state, run_pen(index, state, palette), palette),
        ];
        // The curve of each iteration's best cost is drawn only for a lone run, to avoid clutter.
        if runs.len() == 1 && state.session.unchanged.is_none() {
            let name = curves.name(t!("iteration-best"));
            chart
                .series
                .push(Series::new(name, Pen::new(1.5, palette.caution), lows).rounded_to(MEAN_DIGITS));
        }
        for series in unchanged.into_iter().flatten() {
            in_view.extend(series.points.last().map(|&[_, cost]| cost));
            chart.series.push(series);
        }
        chart.series.push(mean);
    }
    if in_view.is_empty()
        && let Some(floor) = floor
    {
        in_view.push(1.3 * floor);
    }
    chart.y_range = cost_range(in_view.into_iter().chain(floor));
    for (index, (name, rows)) in runs.into_iter().enumerate() {
        chart.series.push(best_curve(name, run_pen(index, state, palette), rows, state.axis()));
    }
    chart
}

pub(crate) fn diversity_chart(state: &State, palette: &Palette) -> Chart {
    let mut chart = timeline_chart(state, t!("plot-diversity-line"), 0.0..=1.0);
    let runs = plotted_runs(state);
    for (index, (name, rows)) in runs.iter().enumerate() {
        let curves = Curves::of(rows, state.axis());
        let is_current = index + 1 == runs.len();
        let name = if is_current { curves.name(t!("plot-this-run")) } else { name.clone() };
        let series = Series::new(name, run_pen(index, state, palette), curves.trend(|row| row.diversity))
            .rounded_to(2);
        if is_current {
            chart.series.extend(unchanged_trend(
                state,
                t!("unchanged-run"),
                &series,
                |row| row.diversity,
                palette,
            ));
        }
        chart.series.push(series);
    }
    let highest = chart.series.iter().flat_map(|series| &series.points).map(|&[_, y]| y).fold(0.1, f64::max);
    chart.y_range = -0.03 * highest..=1.15 * highest;
    chart
}

/// A histogram of the edges' values, such as their pheromone levels.
pub(crate) fn histogram(values: EdgeValues<'_>, palette: &Palette) -> Chart {
    let mut counts = [0_usize; BINS];
    for level in values.levels {
        counts[((level * BINS as f64) as usize).min(BINS - 1)] += 1;
    }
    // The count axis reaches at least 10, so that it gets no tick marks at fractions.
    let top = 1.1 * counts.into_iter().fold(10, usize::max) as f64;
    let mut chart = Chart::new(values.name(), -0.02..=1.02, t!("generate-edges"), 0.0..=top);
    let width = 1.0 / BINS as f64;
    for (bin, count) in counts.into_iter().enumerate() {
        let [from, to] = [bin, bin + 1].map(|edge| number::significant(edge as f64 * width, 2));
        let x = (bin as f64 + 0.5) * width;
        let name = t!("histogram-bar", count = count, from = from, to = to);
        chart.bars.push(Bar {
            name,
            colour: palette.pheromone(x),
            x,
            width: 0.9 * width,
            height: count as f64,
        });
    }
    chart
}

pub(crate) fn edge_chart(state: &State, edge: EdgeId, palette: &Palette) -> Chart {
    let player = &state.session.player;
    let instance = &state.document.instance;
    let value = |search: &Search| {
        search.pheromone().map_or_else(|| search.share_with(edge), |levels| levels[edge.index()])
    };
    let point =
        |search: &Search| [state.axis().after(search.iterations(), player.history().rows()), value(search)];
    let start = Search::unchecked(std::sync::Arc::clone(instance), &player.schedule().at(0));
    let start = start.pheromone().map(|levels| [0.0, levels[edge.index()]]);
    let points = start.into_iter().chain(player.history().states().iter().map(point)).collect();
    let name = t!("plot-edge-line", what = player.edge_values().name(), edge = instance.edge_label(edge));
    let mut chart = timeline_chart(state, name, -0.04..=1.1);
    chart
        .series
        .push(Series::new(instance.edge_label(edge), Pen::new(2.0, palette.caution), points).rounded_to(3));
    chart
}

/// A chart of the temperature so far, or `None` unless the run is simulated annealing and has begun.
pub(crate) fn temperature_chart(player: &Player, palette: &Palette) -> Option<Chart> {
    player.search().temperature()?;
    let so_far = player.history().states().iter().filter(|search| search.iterations() < player.iterations());
    let point = |search: &Search| Some([search.iterations() as f64, search.temperature()?]);
    let points: Vec<_> = so_far.chain([player.search()]).filter_map(point).collect();
    let hottest = points.iter().map(|&[_, temperature]| temperature).fold(f64::MIN_POSITIVE, f64::max);
    let end = player.limits.iterations.unwrap_or(0).max(player.iterations());
    let mut chart = chart_up_to(end as f64, Axis::Iterations, t!("plot-temperature"), 0.0..=1.15 * hottest);
    chart
        .series
        .push(Series::new(t!("plot-temperature"), Pen::new(2.6, palette.caution), points).rounded_to(3));
    Some(chart)
}

/// Adds a horizontal line at the optimal cost, or at the lower bound until the optimum is proven. Returns the
/// cost at which the line is drawn.
pub(crate) fn add_optimum(chart: &mut Chart, state: &State, palette: &Palette) -> Option<f64> {
    let proof = state.proof().filter(|proof| proof.optimal || proof.lower_bound > 0.0)?;
    let (floor, name) = if proof.optimal {
        (proof.design.cost(), t!("plot-optimum"))
    } else {
        (proof.lower_bound, t!("plot-bound"))
    };
    let points = vec![[0.0, floor], [*chart.x_range.end(), floor]];
    chart.series.insert(0, Series::new(name, Pen::new(1.5, palette.text).dashed(), points));
    Some(floor)
}

/// A range that holds `costs` with a small margin, and is never empty.
pub(crate) fn cost_range(costs: impl Iterator<Item = f64>) -> RangeInclusive<f64> {
    let (low, high) =
        costs.fold((f64::INFINITY, 0.0), |(low, high): (f64, f64), cost| (low.min(cost), high.max(cost)));
    if high == 0.0 {
        return 0.0..=1.0;
    }
    let span = (high - low).max(0.04 * high).max(f64::MIN_POSITIVE);
    low - 0.08 * span..=low + 1.2 * span
}

/// An empty chart whose x axis runs from 0 to a little beyond `end`.
pub(crate) fn chart_up_to(end: f64, axis: Axis, name: String, range: RangeInclusive<f64>) -> Chart {
    // An axis that shows a count reaches at least 20, so that it gets no tick marks at fractions.
    let shortest = if axis == Axis::Seconds { 0.001 } else { 20.0 };
    Chart::new(axis.name(), 0.0..=1.02 * end.max(shortest), name, range)
}

/// An empty chart whose x axis covers the longest run, with a mark wherever the parameters were changed.
fn timeline_chart(state: &State, name: String, range: RangeInclusive<f64>) -> Chart {
    let player = &state.session.player;
    let axis = state.axis();
    let runs = state.session.pins.iter().map(|pin| &pin.rows[..]).chain([player.history().rows()]);
    let end = runs.filter_map(|rows| rows.last()).map(|row| axis.of(row)).fold(0.0, f64::max);
    let mut chart = chart_up_to(end, axis, name, range);
    chart.events = marks(player, axis, *chart.x_range.end());
    chart
}

/// Returns the x position and the description of each change of settings during the run. Changes close
/// together, as from one drag of a slider, are merged into one.
fn marks(player: &Player, axis: Axis, length: f64) -> Vec<(f64, String)> {
    let schedule = player.schedule();
    let x = |iteration| axis.after(iteration, player.history().rows());
    let are_close = |one: &(u64, Settings), next: &(u64, Settings)| {
        next.0 - one.0 == 1 || x(next.0) - x(one.0) <= length / 40.0
    };
    let mark = |burst: &[(u64, Settings)]| {
        let first = burst[0].0;
        (x(first), describe_change(schedule.at(first - 1), burst))
    };
    schedule.changes().chunk_by(are_close).map(mark).collect()
}
