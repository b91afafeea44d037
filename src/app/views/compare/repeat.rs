//! Compares two or more settings over many runs each, with median curves, box plots and a rank test.

use egui::{Frame, Grid, Panel, ScrollArea, Ui, vec2};

use super::side_by_side::setting_colour;
use super::verdict::{how_it_ran, letter, verdicts};
use crate::app::model::action::Actions;
use crate::app::model::run::Axis;
use crate::app::model::state::State;
use crate::app::model::study::Study;
use crate::app::model::wording::{all_parameters, differences};
use crate::app::widgets::{
    add_optimum, axis_ui, bold, card, chart_up_to, cost_range, hint, is_compact, palette, plot_ui,
};
use crate::experiment::{Finished, Goal, Sample, Success};
use crate::picture::{Band, BoxPlot, Chart, Palette, Pen, Scene, Series};
use crate::text::number;

const CURVE_POINTS: u32 = 150;
/// A view narrower than this shows each setting's statistics as a line of text instead of a table row.
const LEAST_WIDTH_FOR_TABLE: f32 = 980.0;

pub(super) fn results_ui(ui: &mut Ui, state: &State, study: &Study, actions: &mut Actions) {
    let Some(samples) = samples(study) else { return hint(ui, t!("working")) };
    let chart = chart(state, study, palette(ui));
    let verdict_ui = |ui: &mut Ui| {
        card(ui, |ui| {
            table_ui(ui, state, study, &samples);
            for line in verdicts(study, &samples) {
                ui.label(if study.is_running() { egui::RichText::new(line).weak() } else { bold(line) });
            }
        })
    };
    let curves_ui = |ui: &mut Ui| _ = plot_ui(ui, "repeat", &chart, None);
    let boxes_ui = |ui: &mut Ui| _ = plot_ui(ui, "boxes", &boxes(&samples, &chart, palette(ui)), None);
    // The heading stands over both plots, so that their cost axes line up.
    let mut head_ui = |ui: &mut Ui| {
        hint(ui, made_by(study).join("\n"));
        axis_ui(ui, state, actions);
    };
    if is_compact(ui) {
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            let size = vec2(ui.available_width() - 8.0, 280.0);
            verdict_ui(ui);
            head_ui(ui);
            ui.allocate_ui(size, curves_ui);
            ui.allocate_ui(size, boxes_ui);
        });
        return;
    }
    Panel::bottom("verdict").resizable(false).show_separator_line(false).frame(Frame::NONE).show(ui, |ui| {
        ui.add_space(8.0);
        verdict_ui(ui);
    });
    head_ui(ui);
    Panel::right("boxes")
        .resizable(false)
        .exact_size(250.0)
        .show_separator_line(false)
        .frame(Frame::NONE)
        .show(ui, boxes_ui);
    curves_ui(ui);
}

/// Returns the study's results for export: a picture of the plots, and the lines of text that go under it.
pub(super) fn picture(state: &State, study: &Study, palette: &Palette) -> Option<(Scene, Vec<String>)> {
    let samples = samples(study)?;
    let curves = chart(state, study, palette);
    let boxes = boxes(&samples, &curves, palette).scene(vec2(330.0, Chart::SIZE.y), palette);
    let mut notes = made_by(study);
    for (setting, costs) in samples.iter().enumerate() {
        notes.push(format!("{}: {}", letter(setting), in_a_line(&statistics(state, study, setting, costs))));
    }
    notes.extend(verdicts(study, &samples));
    Some((curves.scene(Chart::SIZE - vec2(230.0, 0.0), palette).beside(boxes), notes))
}

/// Returns the final costs of each setting's runs, or `None` until every setting has a finished run.
fn samples(study: &Study) -> Option<Vec<Sample>> {
    (0..study.results.len()).map(|setting| study.costs(setting)).collect()
}

/// Describes the settings that the study was run with, which may differ from those now in the controls.
fn made_by(study: &Study) -> Vec<String> {
    let settings = &study.plan.settings;
    let line =
        |setting: usize| format!("{}: {}", letter(setting), all_parameters(&settings[setting..=setting]));
    (0..settings.len()).map(line).chain([how_it_ran(study)]).collect()
}

/// A chart of each setting's median best cost as the runs go on, with a band from the lower to the
/// upper quartile.
fn chart(state: &State, study: &Study, palette: &Palette) -> Chart {
    let axis = state.axis();
    let end_of = |run: &Finished| match axis {
        Axis::Iterations => run.record.iterations as f64,
        Axis::Evaluated => run.evaluated as f64,
        Axis::Seconds => run.record.seconds,
    };
    let ends: Vec<f64> =
        study.results.iter().map(|runs| runs.iter().map(end_of).fold(0.0, f64::max)).collect();
    let best_at = |run: &Finished, x: f64| {
        run.improvements.iter().take_while(|row| axis.of(row) <= x).last().map(|row| row.best_so_far)
    };
    let mut chart =
        chart_up_to(ends.iter().copied().fold(0.0, f64::max), axis, t!("repeat-curves"), 0.0..=1.0);
    let mut in_view: Vec<f64> = study.results.iter().flatten().map(|run| run.record.cost).collect();
    for (setting, settings) in study.plan.settings.iter().enumerate() {
        let what = differences(settings, &study.plan.settings);
        let name = if what.is_empty() { letter(setting) } else { format!("{}: {what}", letter(setting)) };
        // A curve starts only where every run has found a design, since the faster runs alone would be a
        // biased sample.
        let samples = (1..=CURVE_POINTS).filter_map(|point| {
            let x = ends[setting] * f64::from(point) / f64::from(CURVE_POINTS);
            let x = if axis == Axis::Seconds { x } else { x.ceil() };
            let costs: Option<Vec<f64>> = study.results[setting].iter().map(|run| best_at(run, x)).collect();
            Some((x, Sample::new(costs?)?))
        });
        let samples: Vec<_> = samples.collect();
        let colour = setting_colour(setting, palette);
        in_view.extend(samples.get(samples.len() / 20).map(|(_, costs)| costs.quantile(0.75)));
        chart.bands.push(Band {
            colour: colour.gamma_multiply(0.2),
            points: samples
                .iter()
                .map(|(x, costs)| [*x, costs.quantile(0.25), costs.quantile(0.75)])
                .collect(),
        });
        let medians = samples.iter().map(|(x, costs)| [*x, costs.quantile(0.5)]).collect();
        chart.series.insert(0, Series::new(name, Pen::new(2.4, colour), medians));
    }
    in_view.extend(add_optimum(&mut chart, state, palette));
    chart.y_range = cost_range(in_view.into_iter());
    chart
}

/// A box plot of each setting's final costs, on the same cost axis as `curves`.
fn boxes(samples: &[Sample], curves: &Chart, palette: &Palette) -> Chart {
    let plot = |setting: usize| BoxPlot {
        name: letter(setting),
        colour: setting_colour(setting, palette),
        quartiles: [0.0, 0.25, 0.5, 0.75, 1.0].map(|share| samples[setting].quantile(share)),
    };
    Chart {
        boxes: (0..samples.len()).map(plot).collect(),
        ..Chart::new(
            t!("repeat-boxes-axis"),
            -0.6..=samples.len() as f64 - 0.4,
            t!("repeat-boxes"),
            curves.y_range.clone(),
        )
    }
}

/// One statistic about the runs of one setting, ready to display.
struct Statistic {
    name: String,
    value: String,
}

fn statistics(state: &State, study: &Study, setting: usize, costs: &Sample) -> Vec<Statistic> {
    let runs = &study.results[setting];
    let mean_of = |value: fn(&Finished) -> f64| runs.iter().map(value).sum::<f64>() / runs.len() as f64;
    // If the optimum is unproven or hidden, runs are measured against the best cost that any of them found.
    let (reference, at_reference) = if let Some(proof) = state.proof().filter(|proof| proof.optimal) {
        (proof.design.cost(), t!("stat-at-optimum"))
    } else {
        let costs = study.results.iter().flatten().map(|run| run.record.cost);
        (costs.fold(f64::INFINITY, f64::min), t!("stat-at-best-found"))
    };
    let deviation = costs.deviation().map_or("–".to_owned(), |deviation| number::significant(deviation, 3));
    let figures = [
        (t!("stat-mean"), number::significant(costs.mean(), 6)),
        (t!("stat-deviation"), deviation),
        (t!("stat-median"), number::cost(costs.quantile(0.5))),
        (t!("stat-best"), number::cost(costs.quantile(0.0))),
        (t!("stat-evaluated"), number::cost(mean_of(|run| run.evaluated as f64).round())),
        (t!("stat-time"), format!("{} s", number::significant(mean_of(|run| run.record.seconds), 2))),
        (at_reference, success(runs, Goal::Optimum, reference, study.axis)),
        (t!("stat-within"), success(runs, Goal::WithinOnePercent, reference, study.axis)),
    ];
    figures.into_iter().map(|(name, value)| Statistic { name, value }).collect()
}

/// Says how many runs met `goal` and after how much work, such as "9 of 15, after 340 designs". The work is
/// the median over the successful runs, and is given as time if `axis` is time.
fn success(runs: &[Finished], goal: Goal, reference: f64, axis: Axis) -> String {
    let moments: Vec<_> =
        runs.iter().filter_map(|run| goal.first_met(&run.improvements, reference)).map(Some).collect();
    let success = Success::of(&moments, runs.len());
    let work = if axis == Axis::Seconds {
        success.median_seconds.map(|seconds| format!("{} s", number::significant(seconds, 2)))
    } else {
        success.median_evaluated.map(|count| t!("stat-designs", count = number::cost(count.round())))
    };
    match work {
        Some(work) => t!("stat-success-after", count = success.runs, runs = runs.len(), work = work),
        None => t!("stat-success", count = success.runs, runs = runs.len()),
    }
}

fn in_a_line(statistics: &[Statistic]) -> String {
    let figures: Vec<String> = statistics.iter().map(|it| format!("{}: {}", it.name, it.value)).collect();
    figures.join(" · ")
}

/// Shows the statistics as a table with a row for each setting or, where that is too wide, as lines
/// of text.
fn table_ui(ui: &mut Ui, state: &State, study: &Study, samples: &[Sample]) {
    let rows: Vec<_> =
        samples.iter().enumerate().map(|(setting, costs)| statistics(state, study, setting, costs)).collect();
    let letter_ui =
        |ui: &mut Ui, setting| ui.label(bold(letter(setting)).color(setting_colour(setting, palette(ui))));
    if ui.available_width() < LEAST_WIDTH_FOR_TABLE {
        for (setting, row) in rows.into_iter().enumerate() {
            ui.horizontal_wrapped(|ui| {
                letter_ui(ui, setting);
                ui.label(in_a_line(&row));
            });
        }
        return;
    }
    Grid::new("repeat-table").spacing([18.0, 2.0]).min_row_height(18.0).show(ui, |ui| {
        ui.label("");
        for statistic in &rows[0] {
            ui.weak(&statistic.name);
        }
        ui.end_row();
        for (setting, row) in rows.into_iter().enumerate() {
            letter_ui(ui, setting);
            for statistic in row {
                ui.label(statistic.value);
            }
            ui.end_row();
        }
    });
}
