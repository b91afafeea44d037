//! Two settings, many runs each: median curves, box plots and a rank test.

use egui::{Grid, Panel, Role, Stroke, Ui, WidgetInfo};
use egui_plot::{BoxElem, BoxPlot, BoxSpread};

use super::side_by_side::setting_colour;
use super::study::Study;
use crate::app::model::state::State;
use crate::app::widgets::{add_optimum, cost_range};
use crate::app::widgets::{bold, card, chart_ui, differences, hint, palette, plain_plot};
use crate::colony::Params;
use crate::experiment::{Finished, Sample, rank_test};
use crate::picture::{Band, Chart, Palette, Pen, Series};
use crate::text::number;

const SIGNIFICANCE: f64 = 0.05;
const CURVE_POINTS: u64 = 150;

pub(super) fn results_ui(ui: &mut Ui, state: &State, study: &Study) {
    let (Some(a), Some(b)) = (study.costs(0), study.costs(1)) else { return hint(ui, t!("working")) };
    let (chart, samples) = (chart(state, study, palette(ui)), [a, b]);
    Panel::bottom("verdict").resizable(false).show_separator_line(false).frame(egui::Frame::NONE).show(
        ui,
        |ui| {
            ui.add_space(8.0);
            card(ui, |ui| {
                table_ui(ui, study, &samples);
                verdict_ui(ui, study, &samples);
            });
        },
    );
    Panel::right("boxes")
        .resizable(false)
        .exact_size(250.0)
        .show_separator_line(false)
        .frame(egui::Frame::NONE)
        .show(ui, |ui| {
            hint(ui, t!("repeat-boxes"));
            // The height of the legend beside it, so that the two cost axes line up.
            ui.add_space(26.0);
            boxes_ui(ui, &samples, &chart);
        });
    hint(ui, t!("repeat-curves"));
    chart_ui(ui, "repeat", &chart, None);
}

/// Each setting's median best cost over time, in the band of its middle half.
pub(super) fn chart(state: &State, study: &Study, palette: &Palette) -> Chart {
    let last = study.size.iterations;
    let times: Vec<u64> = (1..last).step_by(last.div_ceil(CURVE_POINTS) as usize).chain([last]).collect();
    let best_at = |run: &Finished, time: u64| {
        run.improvements.iter().take_while(|(found, _)| *found <= time).last().map(|&(_, cost)| cost)
    };
    let mut chart = Chart::over_iterations(1.02 * last as f64, t!("repeat-curves"), 0.0..=1.0);
    let mut in_view: Vec<f64> = study.results.iter().flatten().map(|run| run.record.cost).collect();
    for (setting, name) in setting_names(&study.settings[0], &study.settings[1]).into_iter().enumerate() {
        let samples = times.iter().filter_map(|&time| {
            Some((
                time as f64,
                Sample::new(study.results[setting].iter().filter_map(|run| best_at(run, time)))?,
            ))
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

fn boxes_ui(ui: &mut Ui, samples: &[Sample; 2], chart: &Chart) {
    let palette = palette(ui);
    let letter = |mark: egui_plot::GridMark, _: &_| {
        [(0.0, "A"), (1.0, "B")]
            .iter()
            .find(|(x, _)| *x == mark.value)
            .map_or("", |(_, letter)| letter)
            .to_owned()
    };
    let shown = plain_plot(ui, "boxes").x_axis_formatter(letter).show_grid([false, true]).show(ui, |plot| {
        plot.set_plot_bounds_x(-0.6..=1.6);
        plot.set_plot_bounds_y(chart.y_range.clone());
        for (setting, costs) in samples.iter().enumerate() {
            let ([least, lower, median, upper, most], colour) = (
                [0.0, 0.25, 0.5, 0.75, 1.0].map(|share| costs.quantile(share)),
                setting_colour(setting, palette),
            );
            let element = BoxElem::new(setting as f64, BoxSpread::new(least, lower, median, upper, most))
                .box_width(0.55)
                .whisker_width(0.3);
            let element = element.stroke(Stroke::new(2.0, colour)).fill(colour.gamma_multiply(0.25));
            plot.box_plot(BoxPlot::new("", vec![element]).allow_hover(false));
        }
    });
    shown.response.widget_info(|| WidgetInfo::labeled(Role::Figure, true, t!("repeat-boxes")));
}

fn table_ui(ui: &mut Ui, study: &Study, samples: &[Sample; 2]) {
    Grid::new("repeat-table").spacing([26.0, 2.0]).min_row_height(18.0).show(ui, |ui| {
        for heading in [
            String::new(),
            t!("study-runs"),
            t!("stat-mean"),
            t!("stat-deviation"),
            t!("stat-median"),
            t!("stat-best"),
            t!("stat-time"),
        ] {
            ui.weak(heading);
        }
        ui.end_row();
        for (setting, (costs, letter)) in samples.iter().zip(["A", "B"]).enumerate() {
            let seconds =
                study.results[setting].iter().map(|run| run.record.seconds).sum::<f64>() / costs.len() as f64;
            ui.label(bold(letter).color(setting_colour(setting, palette(ui))));
            ui.label(costs.len().to_string());
            ui.label(number::significant(costs.mean(), 6));
            ui.label(costs.deviation().map_or("–".to_owned(), |deviation| number::significant(deviation, 3)));
            ui.label(number::cost(costs.quantile(0.5)));
            ui.label(number::cost(costs.quantile(0.0)));
            ui.label(format!("{} s", number::significant(seconds, 2)));
            ui.end_row();
        }
    });
}

fn verdict_ui(ui: &mut Ui, study: &Study, [a, b]: &[Sample; 2]) {
    // Looking at a test again and again as runs come in would find differences that are not there.
    if study.is_running() {
        return drop(ui.weak(t!("verdict-waiting")));
    }
    let test = rank_test(a, b);
    let p = if test.p_value < 0.001 {
        "p < 0.001".to_owned()
    } else {
        format!("p = {}", number::significant(test.p_value, 2))
    };
    ui.label(bold(if test.p_value < SIGNIFICANCE {
        let (winner, wins) =
            if test.first_wins > 0.5 { ("A", test.first_wins) } else { ("B", 1.0 - test.first_wins) };
        t!("verdict-differ", winner = winner, wins = number::percent(wins), p = p)
    } else {
        t!("verdict-alike", p = p)
    }));
}

/// "A: α = 5" and "B: α = 0".
fn setting_names(a: &Params, b: &Params) -> [String; 2] {
    [("A", differences(a, &[*b])), ("B", differences(b, &[*a]))]
        .map(|(letter, what)| if what.is_empty() { letter.to_owned() } else { format!("{letter}: {what}") })
}
