//! Draws charts on the screen with `egui_plot`.

use egui::{Color32, Rect, Role, Sense, Ui, UiBuilder, WidgetInfo};
use egui_plot::{
    Bar, BarChart, BoxElem, BoxSpread, FilledArea, GridInput, GridMark, HoverPosition, Line, Plot, PlotUi,
    VLine,
};

use super::paint::paint;
use super::style::palette;
use crate::app::model::action::{Action, Actions};
use crate::app::model::run::Axis;
use crate::app::model::state::State;
use crate::picture::{Chart, ChartLabels, Pen, Scene, Series, ticks};
use crate::search::Settings;
use crate::text::number;

const LEAST_SIZE: egui::Vec2 = egui::vec2(120.0, 80.0);

/// A plot that the user cannot pan or zoom.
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
        .y_grid_spacer(|input| {
            let (low, high) = input.bounds;
            grid_marks(ticks(&(low..=high), most_marks(&input, 3.6)), &input)
        })
        .y_axis_min_width(34.0)
        .y_axis_formatter(|mark, _| number::cost(mark.value))
}

/// How many tick marks fit on an axis, if the space between them is `gap` times the grid's least spacing.
fn most_marks(input: &GridInput, gap: f64) -> f64 {
    (input.bounds.1 - input.bounds.0) / (gap * input.base_step_size)
}

fn grid_marks(values: impl IntoIterator<Item = f64>, input: &GridInput) -> Vec<GridMark> {
    // `egui_plot` hides the label of a tick mark whose step is small, so every mark claims a large step.
    values.into_iter().map(|value| GridMark { value, step_size: 100.0 * input.base_step_size }).collect()
}

/// The size of a plot's text. A large plot gets larger text, for a whole room to read.
fn font_size(ui: &Ui) -> f32 {
    if ui.available_width() > 600.0 && ui.available_height() > 130.0 { 13.5 } else { 11.5 }
}

/// Fills `ui` with the chart, with a vertical line at x = `cursor`. Returns the x value that was clicked, if
/// any. A legend names any curves whose names do not fit at their ends.
pub(crate) fn chart_ui(ui: &mut Ui, id: &str, chart: &Chart, cursor: Option<f64>) -> Option<f64> {
    let font = font_size(ui);
    let shortened: Vec<_> = ChartLabels::new(chart, ui.available_size(), font).shortened().collect();
    if !shortened.is_empty() {
        legend_ui(ui, &shortened);
    }
    draw(ui, id, chart, cursor, font)
}

/// Draws like [`chart_ui`], but with no legend and one size of text, so that the axes of
/// neighbouring plots line up.
pub(crate) fn plot_ui(ui: &mut Ui, id: &str, chart: &Chart, cursor: Option<f64>) -> Option<f64> {
    draw(ui, id, chart, cursor, 12.5)
}

fn draw(ui: &mut Ui, id: &str, chart: &Chart, cursor: Option<f64>, font: f32) -> Option<f64> {
    let palette = palette(ui);
    let (whole, _) = ui.allocate_exact_size(ui.available_size().max(LEAST_SIZE), Sense::hover());
    let labels = ChartLabels::new(chart, whole.size(), font);
    let inner = labels.inner().translate(whole.min.to_vec2());
    let widest_number = chart.x_label(chart.x_range.end().round()).chars().count() as f64;
    let plot = plain_plot(ui, id)
        .min_size(egui::Vec2::splat(8.0))
        .x_grid_spacer(|input| grid_marks(chart.x_ticks(most_marks(&input, 2.0 + widest_number)), &input))
        .label_formatter(|hover| hover_text(chart, hover))
        .x_axis_formatter(|mark, _| chart.x_label(mark.value))
        .show_grid([chart.boxes.is_empty(), true]);
    let mut inside = ui.new_child(UiBuilder::new().max_rect(inner));
    inside.style_mut().text_styles.insert(egui::TextStyle::Body, egui::FontId::proportional(font + 0.5));
    let shown = plot.show(&mut inside, |plot| {
        plot.set_plot_bounds_x(chart.x_range.clone());
        plot.set_plot_bounds_y(chart.y_range.clone());
        add_data(plot, chart);
        if let Some(x) = cursor {
            plot.vline(VLine::new("", x).width(1.5).color(palette.text).allow_hover(false));
        }
        plot.pointer_coordinate()
    });
    let frame = shown.transform.frame().translate(-whole.min.to_vec2());
    let scene = |marks| Scene { size: whole.size(), background: Color32::TRANSPARENT, marks };
    paint(&ui.painter_at(*shown.transform.frame()), whole.min, scene(chart.lines(frame).collect()));
    paint(ui.painter(), whole.min, scene(labels.marks(frame, palette)));
    shown.response.widget_info(|| WidgetInfo::labeled(Role::Figure, true, &chart.y_name));
    name_curves(ui, id, chart, whole.with_min_x(inner.right()));
    if shown.response.clicked() { shown.inner.map(|point| point.x) } else { None }
}

/// Returns the tooltip for the pointer's position: the value of the curve there, or else the change of
/// settings that is marked there.
fn hover_text(chart: &Chart, hover: &HoverPosition<'_>) -> Option<String> {
    let (HoverPosition::NearDataPoint { position, .. } | HoverPosition::Elsewhere { position }) = hover;
    let at = |x: f64| format!("{} {}", chart.x_name, number::cost(x));
    if let HoverPosition::NearDataPoint { plot_name, .. } = hover
        && !plot_name.is_empty()
    {
        return Some(format!("{plot_name}: {}\n{}", number::cost(position.y), at(position.x)));
    }
    let reach = (chart.x_range.end() - chart.x_range.start()) / 60.0;
    let (x, what) =
        chart.events.iter().find(|(x, what)| (x - position.x).abs() < reach && !what.is_empty())?;
    Some(format!("{what}\n{}", at(*x)))
}

/// Gives the curves' names to screen readers, and shows them in full as a tooltip. `gutter` is the margin in
/// which the names are painted.
fn name_curves(ui: &Ui, id: &str, chart: &Chart, gutter: Rect) {
    let named = chart.series.iter().rev().filter(|series| !series.name.is_empty());
    let label = |series: &Series| {
        Some(format!("{} {}", series.name, number::significant(series.points.last()?[1], series.digits)))
    };
    let text = named.filter_map(label).collect::<Vec<_>>().join("\n");
    if !text.is_empty() {
        let response = ui.interact(gutter, ui.scope_id().with((id, "curves")), Sense::hover());
        response.widget_info(|| WidgetInfo::labeled(Role::Label, true, &text));
        response.on_hover_text(text);
    }
}

/// Shows the drop-down list that chooses the plots' x axis: iterations, designs evaluated or time.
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

/// Shows a warning if different algorithms are plotted against iterations, since an iteration is a different
/// amount of work in each.
pub(crate) fn unfair_axis_ui(ui: &mut Ui, state: &State) {
    let session = &state.session;
    let others: Vec<Settings> = match state.second_on_show() {
        Some(second) => vec![second.settings()],
        None => session.pins.iter().map(|pin| pin.run.schedule.at(0)).collect(),
    };
    let algorithm = session.player.schedule().at(0).algorithm();
    if state.axis() == Axis::Iterations && others.iter().any(|other| other.algorithm() != algorithm) {
        super::hint(ui, t!("axis-unfair"));
    }
}

fn add_data(plot: &mut PlotUi<'_>, chart: &Chart) {
    for band in chart.bands.iter().filter(|band| band.points.len() > 1) {
        let [xs, lows, highs] =
            [0, 1, 2].map(|part| band.points.iter().map(|point| point[part]).collect::<Vec<_>>());
        plot.add(FilledArea::new("", &xs, &lows, &highs).fill_color(band.colour).allow_hover(false));
    }
    // These zero-width lines exist only for hovering; the visible curves are painted over the plot later.
    // `allow_band(false)` stops `egui_plot` from drawing a dense line as a filled band, whose corners would
    // stick out far beyond the data.
    for series in &chart.series {
        let line = Line::new(&series.name, series.points.clone());
        plot.line(line.width(0.0).allow_band(false).color(series.pen.colour));
    }
    let bars = chart
        .bars
        .iter()
        .map(|bar| Bar::new(bar.x, bar.height).width(bar.width).fill(bar.colour).name(&bar.name));
    plot.bar_chart(BarChart::new("", bars.collect()).element_formatter(Box::new(|bar, _| bar.name.clone())));
    for (index, summary) in chart.boxes.iter().enumerate() {
        let [least, lower, median, upper, most] = summary.quartiles;
        let element = BoxElem::new(index as f64, BoxSpread::new(least, lower, median, upper, most))
            .box_width(0.55)
            .whisker_width(0.3)
            .stroke((2.0, summary.colour))
            .fill(summary.colour.gamma_multiply(0.25));
        plot.box_plot(egui_plot::BoxPlot::new("", vec![element]).allow_hover(false));
    }
}

fn legend_ui(ui: &mut Ui, named: &[&Series]) {
    ui.scope(|ui| {
        ui.spacing_mut().interact_size.y = 15.0;
        ui.spacing_mut().item_spacing = egui::vec2(14.0, 1.0);
        ui.horizontal_wrapped(|ui| {
            for series in named {
                let Pen { width, colour, dashes } = series.pen;
                let font = egui::FontId::proportional(12.0);
                let room = ui.max_rect().width() - 24.0;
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
