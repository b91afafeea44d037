//! Two or more settings, many runs each: median curves, box plots and a rank test.

use egui::{Frame, Grid, Panel, ScrollArea, Ui, vec2};

use super::side_by_side::setting_colour;
use crate::app::model::action::Actions;
use crate::app::model::run::Axis;
use crate::app::model::state::State;
use crate::app::model::study::Study;
use crate::app::widgets::{
    add_optimum, all_parameters, axis_ui, bold, card, chart_up_to, cost_range, differences, hint, is_compact,
    legend_ui, palette, plot_ui,
};
use crate::experiment::{Finished, Sample, rank_test};
use crate::picture::{Band, BoxPlot, Chart, Palette, Pen, Scene, Series};
use crate::text::number;

const SIGNIFICANCE: f64 = 0.05;
const CURVE_POINTS: u32 = 150;

pub(super) fn results_ui(ui: &mut Ui, state: &State, study: &Study, actions: &mut Actions) {
    let Some(samples) = samples(study) else { return hint(ui, t!("working")) };
    let chart = chart(state, study, palette(ui));
    let verdict_ui = |ui: &mut Ui| {
        card(ui, |ui| {
            table_ui(ui, study, &samples);
            for line in verdicts(study, &samples) {
                ui.label(if study.is_running() { egui::RichText::new(line).weak() } else { bold(line) });
            }
        })
    };
    let curves_ui = |ui: &mut Ui| {
        hint(ui, t!("repeat-curves"));
        plot_ui(ui, "repeat", &chart, None);
    };
    let boxes_ui = |ui: &mut Ui| {
        hint(ui, t!("repeat-boxes"));
        plot_ui(ui, "boxes", &boxes(&samples, &chart, palette(ui)), None);
    };
    // It stands over both plots, so that their cost axes line up.
    let mut head_ui = |ui: &mut Ui| {
        axis_ui(ui, state, actions);
        legend_ui(ui, &chart);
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

/// All that `results_ui` shows: the plots, and lines to go under them.
pub(super) fn picture(state: &State, study: &Study, palette: &Palette) -> Option<(Scene, Vec<String>)> {
    let (samples, curves) = (samples(study)?, chart(state, study, palette));
    let boxes = boxes(&samples, &curves, palette).scene(vec2(330.0, Chart::SIZE.y), palette);
    let mut notes = Vec::new();
    for (setting, costs) in samples.iter().enumerate() {
        notes.push(format!(
            "{}: {}",
            letter(setting),
            all_parameters(&study.plan.settings[setting..=setting])
        ));
        let figures = statistics(study, setting, costs).map(|(name, value)| format!("{name} {value}"));
        notes.push(format!("{}: {}", letter(setting), figures.join(" · ")));
    }
    notes.extend(verdicts(study, &samples));
    Some((curves.scene(Chart::SIZE - vec2(230.0, 0.0), palette).beside(boxes), notes))
}

/// The final costs of each setting, once all have some.
fn samples(study: &Study) -> Option<Vec<Sample>> {
    (0..study.results.len()).map(|setting| study.costs(setting)).collect()
}

fn letter(setting: usize) -> String {
    char::from(b'A' + (setting % 26) as u8).to_string()
}

/// Each setting's median best cost over time, in the band of its middle half.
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
        // A curve starts once every run has a design: the quick ones alone would be a biased sample.
        let samples = (1..=CURVE_POINTS).filter_map(|point| {
            let x = ends[setting] * f64::from(point) / f64::from(CURVE_POINTS);
            let x = if axis == Axis::Seconds { x } else { x.ceil() };
            let costs: Option<Vec<f64>> = study.results[setting].iter().map(|run| best_at(run, x)).collect();
            Some((x, Sample::new(costs?)?))
        });
        let (samples, colour): (Vec<_>, _) = (samples.collect(), setting_colour(setting, palette));
        in_view.extend(samples.get(samples.len() / 20).map(|(_, costs)| costs.quantile(0.75)));
        chart.bands.push(Band {
            colour: colour.gamma_multiply(0.2),
            points: samples
                .iter()
                .map(|(x, costs)| [*x, costs.quantile(0.25), costs.quantile(0.75)])
                .collect(),
        });
        chart.series.insert(
            0,
            Series {
                name,
                pen: Pen::new(2.4, colour),
                points: samples.iter().map(|(x, costs)| [*x, costs.quantile(0.5)]).collect(),
            },
        );
    }
    in_view.extend(add_optimum(&mut chart, state, palette));
    chart.y_range = cost_range(in_view.into_iter());
    chart
}

/// On the cost axis of `curves`.
fn boxes(samples: &[Sample], curves: &Chart, palette: &Palette) -> Chart {
    let plot = |setting: usize| BoxPlot {
        name: letter(setting),
        colour: setting_colour(setting, palette),
        quartiles: [0.0, 0.25, 0.5, 0.75, 1.0].map(|share| samples[setting].quantile(share)),
    };
    Chart {
        boxes: (0..samples.len()).map(plot).collect(),
        ..Chart::new(
            String::new(),
            -0.6..=samples.len() as f64 - 0.4,
            t!("repeat-boxes"),
            curves.y_range.clone(),
        )
    }
}

/// Names and values.
fn statistics(study: &Study, setting: usize, costs: &Sample) -> [(String, String); 6] {
    let seconds =
        study.results[setting].iter().map(|run| run.record.seconds).sum::<f64>() / costs.len() as f64;
    [
        (t!("study-runs"), costs.len().to_string()),
        (t!("stat-mean"), number::significant(costs.mean(), 6)),
        (
            t!("stat-deviation"),
            costs.deviation().map_or("–".to_owned(), |deviation| number::significant(deviation, 3)),
        ),
        (t!("stat-median"), number::cost(costs.quantile(0.5))),
        (t!("stat-best"), number::cost(costs.quantile(0.0))),
        (t!("stat-time"), format!("{} s", number::significant(seconds, 2))),
    ]
}

/// A row for each setting, or where that is too wide a line of text.
fn table_ui(ui: &mut Ui, study: &Study, samples: &[Sample]) {
    let rows: Vec<_> =
        samples.iter().enumerate().map(|(setting, costs)| statistics(study, setting, costs)).collect();
    let letter_ui =
        |ui: &mut Ui, setting| ui.label(bold(letter(setting)).color(setting_colour(setting, palette(ui))));
    if ui.available_width() < 640.0 {
        for (setting, row) in rows.into_iter().enumerate() {
            ui.horizontal_wrapped(|ui| {
                letter_ui(ui, setting);
                ui.label(row.map(|(name, value)| format!("{name} {value}")).join(" · "));
            });
        }
        return;
    }
    Grid::new("repeat-table").spacing([26.0, 2.0]).min_row_height(18.0).show(ui, |ui| {
        ui.label("");
        for (name, _) in &rows[0] {
            ui.weak(name);
        }
        ui.end_row();
        for (setting, row) in rows.into_iter().enumerate() {
            letter_ui(ui, setting);
            for (_, value) in row {
                ui.label(value);
            }
            ui.end_row();
        }
    });
}

/// A line for each pair of settings.
fn verdicts(study: &Study, samples: &[Sample]) -> Vec<String> {
    // Looking at a test again and again as runs come in would find differences that are not there.
    if study.is_running() {
        return vec![t!("verdict-waiting")];
    }
    let pairs: Vec<_> =
        (0..samples.len()).flat_map(|second| (0..second).map(move |first| (first, second))).collect();
    // So would testing many pairs, unless each test is stricter (Bonferroni).
    let significance = SIGNIFICANCE / pairs.len() as f64;
    let verdict = |&(first, second): &(usize, usize)| {
        let test = rank_test(&samples[first], &samples[second]);
        let p = if test.p_value < 0.001 {
            "p < 0.001".to_owned()
        } else {
            format!("p = {}", number::significant(test.p_value, 2))
        };
        let (winner, wins) =
            if test.first_wins > 0.5 { (first, test.first_wins) } else { (second, 1.0 - test.first_wins) };
        let line = if test.p_value < significance {
            t!("verdict-differ", winner = letter(winner), wins = number::percent(wins), p = p)
        } else {
            t!("verdict-alike", p = p)
        };
        if pairs.len() == 1 { line } else { format!("{}–{}: {line}", letter(first), letter(second)) }
    };
    pairs.iter().map(verdict).collect()
}
