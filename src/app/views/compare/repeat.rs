//! Two settings, many runs each: median curves, box plots and a rank test.

use egui::{Frame, Grid, Panel, Ui, vec2};

use super::side_by_side::setting_colour;
use crate::app::model::action::Actions;
use crate::app::model::run::Axis;
use crate::app::model::state::State;
use crate::app::model::study::Study;
use crate::app::widgets::{
    add_optimum, all_parameters, axis_ui, bold, card, chart_ui, chart_up_to, cost_range, differences, hint,
    palette,
};
use crate::experiment::{Finished, Sample, rank_test};
use crate::picture::{Band, BoxPlot, Chart, Palette, Pen, Scene, Series};
use crate::search::Settings;
use crate::text::number;

const SIGNIFICANCE: f64 = 0.05;
const CURVE_POINTS: u32 = 150;

pub(super) fn results_ui(ui: &mut Ui, state: &State, study: &Study, actions: &mut Actions) {
    let (Some(a), Some(b)) = (study.costs(0), study.costs(1)) else { return hint(ui, t!("working")) };
    let (chart, samples) = (chart(state, study, palette(ui)), [a, b]);
    Panel::bottom("verdict").resizable(false).show_separator_line(false).frame(Frame::NONE).show(ui, |ui| {
        ui.add_space(8.0);
        card(ui, |ui| {
            table_ui(ui, study, &samples);
            let verdict = verdict(study, &samples);
            if study.is_running() {
                ui.weak(verdict)
            } else {
                ui.label(bold(verdict))
            };
        });
    });
    Panel::right("boxes")
        .resizable(false)
        .exact_size(250.0)
        .show_separator_line(false)
        .frame(Frame::NONE)
        .show(ui, |ui| {
            hint(ui, t!("repeat-boxes"));
            // The height of the legend beside it, so that the two cost axes line up.
            ui.add_space(34.0);
            chart_ui(ui, "boxes", &boxes(&samples, &chart, palette(ui)), None);
        });
    ui.horizontal_wrapped(|ui| {
        axis_ui(ui, state, actions);
        hint(ui, t!("repeat-curves"));
    });
    chart_ui(ui, "repeat", &chart, None);
}

/// All that `results_ui` shows: the plots, and lines to go under them.
pub(super) fn picture(state: &State, study: &Study, palette: &Palette) -> Option<(Scene, Vec<String>)> {
    let (samples, curves) = ([study.costs(0)?, study.costs(1)?], chart(state, study, palette));
    let boxes = boxes(&samples, &curves, palette).scene(vec2(330.0, Chart::SIZE.y), palette);
    let mut notes = Vec::new();
    for (setting, letter) in ["A", "B"].into_iter().enumerate() {
        notes.push(format!("{letter}: {}", all_parameters(&study.plan.settings[setting..=setting])));
        let figures =
            statistics(study, setting, &samples[setting]).map(|(name, value)| format!("{name} {value}"));
        notes.push(format!("{letter}: {}", figures.join(" · ")));
    }
    notes.push(verdict(study, &samples));
    Some((curves.scene(Chart::SIZE - vec2(230.0, 0.0), palette).beside(boxes), notes))
}

/// Each setting's median best cost over time, in the band of its middle half.
fn chart(state: &State, study: &Study, palette: &Palette) -> Chart {
    let axis = state.axis();
    let end_of = |run: &Finished| match axis {
        Axis::Iterations => run.record.iterations as f64,
        Axis::Evaluated => run.evaluated as f64,
        Axis::Seconds => run.record.seconds,
    };
    let ends = [0, 1].map(|setting| study.results[setting].iter().map(end_of).fold(0.0, f64::max));
    let best_at = |run: &Finished, x: f64| {
        run.improvements.iter().take_while(|row| axis.of(row) <= x).last().map(|row| row.best_so_far)
    };
    let mut chart = chart_up_to(ends[0].max(ends[1]), axis, t!("repeat-curves"), 0.0..=1.0);
    let mut in_view: Vec<f64> = study.results.iter().flatten().map(|run| run.record.cost).collect();
    for (setting, name) in
        setting_names(&study.plan.settings[0], &study.plan.settings[1]).into_iter().enumerate()
    {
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
fn boxes(samples: &[Sample; 2], curves: &Chart, palette: &Palette) -> Chart {
    let plot = |setting: usize| BoxPlot {
        name: ["A", "B"][setting].to_owned(),
        colour: setting_colour(setting, palette),
        quartiles: [0.0, 0.25, 0.5, 0.75, 1.0].map(|share| samples[setting].quantile(share)),
    };
    Chart {
        boxes: vec![plot(0), plot(1)],
        ..Chart::new(String::new(), -0.6..=1.6, t!("repeat-boxes"), curves.y_range.clone())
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

fn table_ui(ui: &mut Ui, study: &Study, samples: &[Sample; 2]) {
    let rows = [0, 1].map(|setting| statistics(study, setting, &samples[setting]));
    Grid::new("repeat-table").spacing([26.0, 2.0]).min_row_height(18.0).show(ui, |ui| {
        ui.label("");
        for (name, _) in &rows[0] {
            ui.weak(name);
        }
        ui.end_row();
        for (setting, (row, letter)) in rows.into_iter().zip(["A", "B"]).enumerate() {
            ui.label(bold(letter).color(setting_colour(setting, palette(ui))));
            for (_, value) in row {
                ui.label(value);
            }
            ui.end_row();
        }
    });
}

fn verdict(study: &Study, [a, b]: &[Sample; 2]) -> String {
    // Looking at a test again and again as runs come in would find differences that are not there.
    if study.is_running() {
        return t!("verdict-waiting");
    }
    let test = rank_test(a, b);
    let p = if test.p_value < 0.001 {
        "p < 0.001".to_owned()
    } else {
        format!("p = {}", number::significant(test.p_value, 2))
    };
    if test.p_value < SIGNIFICANCE {
        let (winner, wins) =
            if test.first_wins > 0.5 { ("A", test.first_wins) } else { ("B", 1.0 - test.first_wins) };
        t!("verdict-differ", winner = winner, wins = number::percent(wins), p = p)
    } else {
        t!("verdict-alike", p = p)
    }
}

/// "A: α = 5" and "B: α = 0".
fn setting_names(a: &Settings, b: &Settings) -> [String; 2] {
    [("A", differences(a, &[*b])), ("B", differences(b, &[*a]))]
        .map(|(letter, what)| if what.is_empty() { letter.to_owned() } else { format!("{letter}: {what}") })
}
