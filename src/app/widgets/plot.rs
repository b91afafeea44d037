//! Charts on the screen.

use egui::{Align2, Color32, RichText, Role, Ui, WidgetInfo};
use egui_plot::{
    Bar, BarChart, BoxElem, BoxSpread, FilledArea, GridInput, GridMark, HoverPosition, Line, LineStyle, Plot,
    PlotPoint, PlotUi, Text, VLine,
};

use super::paint::paint;
use super::style::palette;
use crate::app::model::action::{Action, Actions};
use crate::app::model::run::Axis;
use crate::app::model::state::State;
use crate::picture::{Chart, Pen, Scene, ticks};
use crate::text::number;

/// A plot that stays where it is put: no pan, no zoom.
fn plain_plot<'a>(ui: &Ui, id: &str) -> Plot<'a> {
    Plot::new(id)
        .allow_drag(false)
        .allow_zoom(false)
        .allow_scroll(false)
        .allow_boxed_zoom(false)
        .allow_axis_zoom_drag(false)
        .allow_double_click_reset(false)
        .sense(egui::Sense::CLICK)
        .show_background(false)
        .show_crosshair(false)
        .grid_color(palette(ui).idle.gamma_multiply(0.3))
        .grid_spacing(10.0..=200.0)
        .x_grid_spacer(round_marks(6.0))
        .y_grid_spacer(round_marks(3.6))
        .y_axis_min_width(38.0)
        .y_axis_formatter(|mark, _| number::cost(mark.value))
}

/// Lines at round values, at least `gap` times the grid's least spacing apart, all of them labelled.
fn round_marks(gap: f64) -> impl Fn(GridInput) -> Vec<GridMark> {
    move |GridInput { bounds: (low, high), base_step_size }| {
        let values = ticks(&(low..=high), (high - low) / (gap * base_step_size));
        // The plot hides the label of a mark with a small step.
        values.map(|value| GridMark { value, step_size: 100.0 * base_step_size }).collect()
    }
}

/// Fills `ui` with the chart under its legend, with a line at `cursor`. Returns the x clicked.
pub(crate) fn chart_ui(ui: &mut Ui, id: &str, chart: &Chart, cursor: Option<f64>) -> Option<f64> {
    if !chart.series.is_empty() {
        legend_ui(ui, chart);
    }
    plot_ui(ui, id, chart, cursor)
}

/// The same with no legend.
pub(crate) fn plot_ui(ui: &mut Ui, id: &str, chart: &Chart, cursor: Option<f64>) -> Option<f64> {
    ui.add_space(5.0);
    let palette = palette(ui);
    let hover_text = |hover: &HoverPosition<'_>| match hover {
        HoverPosition::NearDataPoint { plot_name, position, .. } if !plot_name.is_empty() => Some(format!(
            "{plot_name}: {}\n{} {}",
            number::cost(position.y),
            chart.x_name,
            number::cost(position.x)
        )),
        _ => None,
    };
    let plot =
        plain_plot(ui, id).label_formatter(hover_text).x_axis_formatter(|mark, _| chart.x_label(mark.value));
    let shown = plot.show_grid([chart.boxes.is_empty(), true]).show(ui, |plot| {
        plot.set_plot_bounds_x(chart.x_range.clone());
        plot.set_plot_bounds_y(chart.y_range.clone());
        add_data(plot, chart);
        for (row, (x, what)) in chart.events.iter().enumerate() {
            plot.vline(
                VLine::new("", *x)
                    .color(palette.weak_text)
                    .style(LineStyle::dashed_dense())
                    .allow_hover(false),
            );
            let anchor = if *x > 0.85 * chart.x_range.end() { Align2::RIGHT_TOP } else { Align2::LEFT_TOP };
            // Neighbours' labels take different lines, as in an exported plot.
            let text = format!("{} {what} ", "\n".repeat(row % 4));
            let text = RichText::new(text).size(12.0).color(palette.text);
            plot.text(
                Text::new("", PlotPoint::new(*x, *chart.y_range.end()), text)
                    .anchor(anchor)
                    .allow_hover(false),
            );
        }
        if let Some(x) = cursor {
            plot.vline(VLine::new("", x).width(1.5).color(palette.text).allow_hover(false));
        }
        plot.pointer_coordinate()
    });
    let frame = *shown.transform.frame();
    let marks = chart.lines(frame.translate(-frame.min.to_vec2())).collect();
    paint(
        &ui.painter_at(frame),
        frame.min,
        Scene { size: frame.size(), background: Color32::TRANSPARENT, marks },
    );
    shown.response.widget_info(|| WidgetInfo::labeled(Role::Figure, true, &chart.y_name));
    shown.inner.filter(|_| shown.response.clicked()).map(|point| point.x)
}

/// The list that chooses what the plots are drawn against.
pub(crate) fn axis_ui(ui: &mut Ui, state: &State, actions: &mut Actions) {
    let name = |axis| match axis {
        Axis::Iterations => t!("by-iteration"),
        Axis::Evaluated => t!("by-evaluated"),
        Axis::Seconds => t!("by-seconds"),
    };
    let listed =
        egui::ComboBox::from_id_salt("axis").selected_text(name(state.axis())).width(0.0).show_ui(ui, |ui| {
            for axis in Axis::ALL {
                if ui.selectable_label(axis == state.axis(), name(axis)).clicked() {
                    actions.push(Action::SetAxis(axis));
                    ui.close();
                }
            }
        });
    listed.response.accessible_name(t!("axis")).on_hover_text(t!("axis-tip"));
}

fn add_data(plot: &mut PlotUi<'_>, chart: &Chart) {
    for band in chart.bands.iter().filter(|band| band.points.len() > 1) {
        let [xs, lows, highs] =
            [0, 1, 2].map(|part| band.points.iter().map(|point| point[part]).collect::<Vec<_>>());
        plot.add(FilledArea::new("", &xs, &lows, &highs).fill_color(band.colour).allow_hover(false));
    }
    // These only answer the pointer. A dense line would be drawn as a band, whatever its width, and a
    // band's sharp corners stick out far beyond the data.
    for series in &chart.series {
        let line = Line::new(&series.name, series.points.clone());
        plot.line(line.width(0.0).allow_band(false).color(series.pen.colour));
    }
    let bars = chart
        .bars
        .iter()
        .map(|bar| Bar::new(bar.x, bar.height).width(bar.width).fill(bar.colour).name(&bar.name));
    plot.bar_chart(BarChart::new("", bars.collect()).element_formatter(Box::new(|bar, _| bar.name.clone())));
    for (place, summary) in chart.boxes.iter().enumerate() {
        let [least, lower, median, upper, most] = summary.quartiles;
        let element = BoxElem::new(place as f64, BoxSpread::new(least, lower, median, upper, most))
            .box_width(0.55)
            .whisker_width(0.3)
            .stroke((2.0, summary.colour))
            .fill(summary.colour.gamma_multiply(0.25));
        plot.box_plot(egui_plot::BoxPlot::new("", vec![element]).allow_hover(false));
    }
}

pub(crate) fn legend_ui(ui: &mut Ui, chart: &Chart) {
    ui.scope(|ui| {
        ui.spacing_mut().interact_size.y = 15.0;
        ui.spacing_mut().item_spacing = egui::vec2(14.0, 1.0);
        ui.horizontal_wrapped(|ui| {
            for series in chart.series.iter().rev().filter(|series| !series.name.is_empty()) {
                let Pen { width, colour, dashes } = series.pen;
                let (font, room) = (egui::FontId::proportional(12.0), ui.max_rect().width() - 24.0);
                let name = ui.painter().layout(series.name.clone(), font, palette(ui).weak_text, room);
                let (rect, response) =
                    ui.allocate_exact_size(name.size() + egui::vec2(23.0, 0.0), egui::Sense::hover());
                response.widget_info(|| WidgetInfo::labeled(Role::Label, true, &series.name));
                let ends = [rect.left_center(), rect.left_center() + egui::vec2(18.0, 0.0)];
                ui.painter().extend(egui::Shape::dashed_line(
                    &ends,
                    (width, colour),
                    if dashes.is_some() { 7.0 } else { 18.0 },
                    4.0,
                ));
                ui.painter().galley(rect.min + egui::vec2(23.0, 0.0), name, colour);
            }
        });
    });
}
