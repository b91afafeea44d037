//! The single plot on a lesson's page or in presentation mode. It has fewer curves than the Watch view's
//! plots, usually one for each run, so that it can be read from afar.

use egui::Ui;

use crate::app::model::lesson::{Control, Mark, OpenLesson, Plot};
use crate::app::model::run::Axis;
use crate::app::model::state::State;
use crate::app::widgets::{
    add_optimum, bold, chart_ui, chart_up_to, distinction, gap_text, histogram, palette, temperature_chart,
};
use crate::picture::{Chart, Palette, Pen, Series};
use crate::search::{HistoryRow, Schedule, Search};
use crate::text::number;

const MOST_POINTS: usize = 400;

pub(super) fn ui(ui: &mut Ui, state: &State, plot: Plot) {
    if let Some(scene) = state.stage().and_then(OpenLesson::scene).filter(|scene| !scene.ways.is_empty()) {
        tally_ui(ui, state, &scene.ways);
    }
    if plot == Plot::Best {
        best_ui(ui, state);
    }
    if let Some(chart) = chart(state, plot, palette(ui)) {
        chart_ui(ui, "stage", &chart, None);
    }
}

fn best_ui(ui: &mut Ui, state: &State) {
    ui.horizontal_wrapped(|ui| {
        ui.set_min_height(24.0);
        let Some(best) = state.session.player.best() else { return };
        ui.weak(t!("status-best"));
        ui.label(bold(number::cost(best.cost())).size(19.0).color(palette(ui).design));
        if let Some(proof) = state.proof() {
            ui.label(gap_text(best.cost(), proof).0);
        }
    });
}

/// Shows how many of the last iteration's ants took each of `ways`, the routes that the lesson compares.
fn tally_ui(ui: &mut Ui, state: &State, ways: &[Mark]) {
    let designs = state.session.player.last_iteration().map_or(&[][..], |last| &last.designs);
    ui.columns(ways.len(), |columns| {
        for (index, (ui, way)) in columns.iter_mut().zip(ways).enumerate() {
            let edges = way.edges(&state.document.instance).unwrap_or_default();
            let count =
                designs.iter().filter(|design| edges.iter().all(|&edge| design.contains(edge))).count();
            let size = (ui.available_width() / 6.8).min(22.0);
            let colour = way_pen(index, palette(ui)).colour;
            // `ui.columns` justifies text, which would pull a number's digits apart, so use a plain vertical
            // layout.
            ui.vertical(|ui| {
                ui.spacing_mut().item_spacing.y = 0.0;
                ui.label(bold(t!("stage-ants", count = count)).size(size).color(colour));
                ui.weak(way.label.text());
            });
        }
    });
}

/// Returns the pen for one of the routes that a lesson compares. The palette's first two series colours,
/// orange and green, are skipped. Orange would be mistaken for strong pheromone on the graph.
fn way_pen(index: usize, palette: &Palette) -> Pen {
    Pen::new(3.0, if index == 0 { palette.design } else { palette.series(index + 1) })
}

fn chart(state: &State, plot: Plot, palette: &Palette) -> Option<Chart> {
    match plot {
        Plot::None | Plot::Step => None,
        Plot::Best => Some(cost_chart(state, t!("stage-best"), |row| row.best_so_far, palette)),
        Plot::Mean => Some(cost_chart(state, t!("stage-mean"), |row| row.mean, palette)),
        Plot::Diversity => {
            let mut chart = runs_chart(state, t!("stage-diversity"), |row| row.diversity, palette);
            let highest = heights(&chart).fold(0.1, f64::max);
            chart.y_range = -0.03 * highest..=1.15 * highest;
            Some(chart)
        }
        Plot::Trails => Some(histogram(state.session.player.edge_values(), palette)),
        Plot::Temperature => temperature_chart(&state.session.player, palette),
        Plot::Ways => Some(ways_chart(state, &state.stage()?.scene()?.ways, palette)),
    }
}

fn heights(chart: &Chart) -> impl Iterator<Item = f64> {
    chart.series.iter().flat_map(|series| &series.points).map(|&[_, y]| y)
}

fn cost_chart(state: &State, name: String, cost: fn(&HistoryRow) -> f64, palette: &Palette) -> Chart {
    let mut chart = runs_chart(state, name, cost, palette);
    add_optimum(&mut chart, state, palette);
    if let (Some(low), Some(high)) = (heights(&chart).reduce(f64::min), heights(&chart).reduce(f64::max)) {
        let span = (high - low).max(0.1 * high).max(f64::MIN_POSITIVE);
        chart.y_range = low - 0.08 * span..=low + 1.08 * span;
    }
    chart
}

/// Charts `value` for the pinned runs and the current run. In a lesson, an axis of iterations spans the run's
/// full length from the start, so that it does not rescale as the curves grow.
fn runs_chart(state: &State, name: String, value: fn(&HistoryRow) -> f64, palette: &Palette) -> Chart {
    let player = &state.session.player;
    let axis = state.axis();
    let pinned = state
        .session
        .pins
        .iter()
        .map(|pin| (&pin.run.schedule, &pin.rows[..], Pen::new(2.4, palette.series(pin.colour))));
    let own_rows = player.history().rows_within(player.iterations());
    let runs: Vec<_> = pinned.chain([(player.schedule(), own_rows, Pen::new(3.2, palette.design))]).collect();
    let schedules: Vec<&Schedule> = runs.iter().map(|(schedule, _, _)| *schedule).collect();
    let mut end =
        runs.iter().filter_map(|(_, rows, _)| rows.last()).map(|row| axis.of(row)).fold(0.0, f64::max);
    if axis == Axis::Iterations && state.stage().is_some_and(|open| open.offers(&Control::Run)) {
        end = end.max(player.limits.iterations.unwrap_or(0) as f64);
    }
    let name = if state.session.pins_to_come.is_empty() { name } else { t!("stage-other-curves") };
    let mut chart = chart_up_to(end, axis, name, 0.0..=1.0);
    for (schedule, rows, mut pen) in runs {
        let spread = rows.iter().step_by(rows.len().div_ceil(MOST_POINTS).max(1));
        let points = spread.chain(rows.last()).map(|row| [axis.of(row), value(row)]).collect();
        let known = state.lesson.as_ref().and_then(|open| open.known_run(schedule));
        if let Some(known) = &known
            && state.stage().and_then(OpenLesson::scene).is_some()
        {
            pen.colour = palette.series(known.colour);
        }
        let name = known.map(|known| known.label.to_owned()).or_else(|| distinction(schedule, &schedules));
        chart
            .series
            .push(Series::new(name.unwrap_or_else(|| t!("stage-this-run")), pen, points).rounded_to(4));
    }
    chart
}

/// Charts the mean pheromone on the edges of each of `ways`, the routes that the lesson compares.
fn ways_chart(state: &State, ways: &[Mark], palette: &Palette) -> Chart {
    let player = &state.session.player;
    let instance = &state.document.instance;
    let end = player.limits.iterations.unwrap_or(0).max(player.iterations());
    let mut chart = chart_up_to(end as f64, Axis::Iterations, t!("legend-pheromone"), -0.04..=1.1);
    let start = Search::unchecked(std::sync::Arc::clone(instance), &player.schedule().at(0));
    let so_far = player.history().states().iter().filter(|search| search.iterations() <= player.iterations());
    let searches: Vec<&Search> = [&start].into_iter().chain(so_far).collect();
    for (index, way) in ways.iter().enumerate() {
        let edges = way.edges(instance).unwrap_or_default();
        let point = |search: &&Search| {
            let levels = search.pheromone()?;
            let sum: f64 = edges.iter().map(|edge| levels[edge.index()]).sum();
            Some([search.iterations() as f64, sum / edges.len().max(1) as f64])
        };
        let points = searches.iter().filter_map(point).collect();
        chart
            .series
            .push(Series::new(way.label.text().to_owned(), way_pen(index, palette), points).rounded_to(2));
    }
    chart
}
