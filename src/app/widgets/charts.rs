//! What the plots show.

use std::ops::RangeInclusive;

use super::differences;
use crate::app::model::run::Player;
use crate::app::model::state::State;
use crate::colony::{self, Params, Schedule};
use crate::graph::EdgeId;
use crate::picture::{Band, Chart, Palette, Pen, Series};
use crate::results::Progress;
use crate::text::number;

const MOST_POINTS: usize = 600;
const SHORTEST_AXIS: u64 = 20;

pub(crate) fn cost_chart(state: &State, palette: &Palette) -> Chart {
    let rows = thinned(state.session.player.history().rows());
    let pinned: Vec<_> = state.session.pins.iter().map(|pin| thinned(&pin.rows)).collect();
    // Early costs may leave the top of the plot, so that they do not flatten the rest.
    let settled = |rows: &[Progress]| if rows.len() < 30 { 0 } else { rows.len() / 10 };
    let usual_top = |rows: &[Progress]| {
        let mut means: Vec<f64> = rows[settled(rows)..].iter().map(|row| row.mean).collect();
        means.sort_by(f64::total_cmp);
        means.get(means.len() * 97 / 100).copied()
    };
    let runs = || pinned.iter().chain([&rows]);
    let bests = runs().flat_map(|rows| &rows[settled(rows)..]).map(|row| row.best_so_far);
    let in_view: Vec<f64> = bests.chain(runs().filter_map(|rows| usual_top(rows))).collect();

    let mut chart = timeline_chart(state, t!("plot-cost"), 0.0..=1.0);
    chart.bands.push(Band {
        colour: palette.idle.gamma_multiply(0.22),
        points: rows.iter().map(|row| [x_of(row), row.iteration_best, row.worst]).collect(),
    });
    let floor = add_optimum(&mut chart, state, palette);
    let headroom = floor.filter(|_| in_view.is_empty()).map(|floor| 1.3 * floor);
    chart.y_range = cost_range(in_view.into_iter().chain(floor).chain(headroom));
    for (index, rows) in pinned.iter().enumerate() {
        chart.series.push(series(
            String::new(),
            Pen::new(1.0, palette.tint(palette.series(index), 0.6)),
            rows,
            |row| row.mean,
        ));
    }
    let alone = state.session.pins.is_empty();
    chart.series.push(series(t!("plot-mean"), Pen::new(1.2, palette.weak_text), &rows, |row| row.mean));
    if alone {
        chart.series.push(series(t!("iteration-best"), Pen::new(1.3, palette.caution), &rows, |row| {
            row.iteration_best
        }));
    }
    add_runs(&mut chart, state, palette, &t!("best-so-far"), |row| row.best_so_far);
    chart
}

pub(crate) fn diversity_chart(state: &State, palette: &Palette) -> Chart {
    let runs =
        state.session.pins.iter().map(|pin| &pin.rows[..]).chain([state.session.player.history().rows()]);
    let highest = runs.flatten().map(|row| row.diversity).fold(0.1, f64::max);
    let mut chart = timeline_chart(state, t!("plot-diversity"), -0.03 * highest..=1.15 * highest);
    add_runs(&mut chart, state, palette, "", |row| row.diversity);
    // The cost plot above has already named the runs and the changes.
    chart.series.iter_mut().for_each(|series| series.name.clear());
    chart.events.iter_mut().for_each(|(_, what)| what.clear());
    if let Some(current) = chart.series.last_mut() {
        current.name = t!("plot-diversity-line");
    }
    chart
}

pub(crate) fn edge_chart(state: &State, edge: EdgeId, palette: &Palette) -> Chart {
    let player = &state.session.player;
    let Params { tau_initial, tau_min, tau_max, .. } = player.schedule().at(0);
    let point = |state: &colony::State| [state.iterations as f64, state.pheromone.on(edge)];
    let mut points = vec![[0.0, tau_initial.clamp(tau_min, tau_max)]];
    points.extend(player.history().states().iter().map(|state| point(state)));
    let name = t!("plot-edge-line", edge = state.document.instance.edge_label(edge));
    let mut chart = timeline_chart(state, name.clone(), -0.04..=1.1);
    chart.series.push(Series { name, pen: Pen::new(2.0, palette.caution), points });
    chart
}

/// A line at the optimum, or at the lower bound while there is no proof. Returns its height.
pub(crate) fn add_optimum(chart: &mut Chart, state: &State, palette: &Palette) -> Option<f64> {
    let proof = state.proof().filter(|proof| proof.optimal || proof.lower_bound > 0.0)?;
    let (floor, name) = if proof.optimal {
        (proof.design.cost(), t!("plot-optimum", cost = number::cost(proof.design.cost())))
    } else {
        (proof.lower_bound, t!("plot-bound", cost = number::cost(proof.lower_bound)))
    };
    let points = vec![[0.0, floor], [*chart.x_range.end(), floor]];
    chart.series.insert(0, Series { name, pen: Pen::new(1.5, palette.text).dashed(), points });
    Some(floor)
}

/// A range that holds `costs`, with a little air, and is never empty.
pub(crate) fn cost_range(costs: impl Iterator<Item = f64>) -> RangeInclusive<f64> {
    let (low, high) =
        costs.fold((f64::INFINITY, 0.0), |(low, high): (f64, f64), cost| (low.min(cost), high.max(cost)));
    if high == 0.0 {
        return 0.0..=1.0;
    }
    let span = (high - low).max(0.04 * high);
    low - 0.08 * span..=low + 1.2 * span
}

/// An empty chart as long as the longest run, with the changes of parameters marked.
fn timeline_chart(state: &State, name: String, range: RangeInclusive<f64>) -> Chart {
    let player = &state.session.player;
    let pinned = state.session.pins.iter().filter_map(|pin| Some(pin.rows.last()?.iteration + 1));
    let length = pinned.chain([player.history().frontier(), SHORTEST_AXIS]).max().unwrap_or(SHORTEST_AXIS);
    let mut chart = Chart::over_iterations(1.02 * length as f64, name, range);
    chart.events = marks(player, length);
    chart
}

/// Changes close together, as from one drag of a slider, share a mark.
fn marks(player: &Player, length: u64) -> Vec<(f64, String)> {
    let schedule = player.schedule();
    let bursts: Vec<_> =
        schedule.changes().chunk_by(|one, next| next.0 - one.0 <= (length / 40).max(1)).collect();
    let mark = |(place, burst): (usize, &&[(u64, Params)])| {
        let (first, (_, after)) = (burst[0].0, burst[burst.len() - 1]);
        let has_room = bursts.get(place + 1).is_none_or(|next| next[0].0 - first > length / 14);
        (first as f64, if has_room { differences(&after, &[schedule.at(first - 1)]) } else { String::new() })
    };
    bursts.iter().enumerate().map(mark).collect()
}

/// The pinned runs and the current one, each named by what sets it apart.
fn add_runs(
    chart: &mut Chart,
    state: &State,
    palette: &Palette,
    name: &str,
    value: impl Fn(&Progress) -> f64,
) {
    let (player, pins) = (&state.session.player, &state.session.pins);
    let schedules: Vec<&Schedule> = pins.iter().map(|pin| &pin.schedule).chain([player.schedule()]).collect();
    for (index, pin) in pins.iter().enumerate() {
        let name = t!("plot-pinned", what = distinction(&pin.schedule, &schedules));
        chart.series.push(series(name, Pen::new(2.0, palette.series(index)), &thinned(&pin.rows), &value));
    }
    let name = if pins.is_empty() {
        name.to_owned()
    } else {
        format!("{name}: {}", distinction(player.schedule(), &schedules))
    };
    chart.series.push(series(name, Pen::new(2.6, palette.design), &thinned(player.history().rows()), &value));
}

/// What sets a run apart from `all`: its first parameters, and any later change.
pub(crate) fn distinction(schedule: &Schedule, all: &[&Schedule]) -> String {
    let starts: Vec<Params> = all.iter().map(|other| other.at(0)).collect();
    let mut parts = vec![differences(&schedule.at(0), &starts)];
    parts.retain(|part| !part.is_empty());
    if let Some((_, last)) = schedule.changes().last() {
        parts.push(t!("plot-then", what = differences(last, &[schedule.at(0)])));
    }
    if parts.is_empty() { t!("plot-same") } else { parts.join(", ") }
}

pub(crate) fn best_curve(name: String, pen: Pen, rows: &[Progress]) -> Series {
    series(name, pen, &thinned(rows), |row| row.best_so_far)
}

fn series(name: String, pen: Pen, rows: &[Progress], value: impl Fn(&Progress) -> f64) -> Series {
    Series { name, pen, points: rows.iter().map(|row| [x_of(row), value(row)]).collect() }
}

/// The window counts finished iterations, from 1.
fn x_of(row: &Progress) -> f64 {
    (row.iteration + 1) as f64
}

fn thinned(rows: &[Progress]) -> Vec<Progress> {
    let Some((newest, older)) = rows.split_last() else { return Vec::new() };
    older
        .iter()
        .step_by(older.len().div_ceil(MOST_POINTS).next_power_of_two())
        .chain([newest])
        .copied()
        .collect()
}
