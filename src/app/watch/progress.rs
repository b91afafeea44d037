//! The panel under the graph: the status, a plot and the timeline.

use egui::{Align, Button, Layout, Panel, Role, Slider, Ui, WidgetInfo};
use egui_plot::{Bar, BarChart};

use super::charts::{cost_chart, diversity_chart, edge_chart};
use super::status::status_ui;
use crate::app::action::{Action, Actions};
use crate::app::kit::{chart_ui, edge_picker, hint, palette, panel_frame, plain_plot};
use crate::app::run::Command;
use crate::app::state::State;
use crate::graph::EdgeId;
use crate::picture::{Chart, Palette};
use crate::text::number;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Shown {
    #[default]
    Cost,
    Diversity,
    Histogram,
    Edge,
}

#[derive(Default)]
pub(super) struct ProgressPanel {
    shown: Shown,
    /// The edge whose pheromone is plotted.
    pub(super) edge: Option<EdgeId>,
}

const BINS: usize = 20;

impl ProgressPanel {
    pub(super) fn select(&mut self, edge: Option<EdgeId>) {
        if edge.is_some() || self.shown == Shown::Edge {
            self.shown = if edge.is_some() { Shown::Edge } else { Shown::Cost };
        }
        self.edge = edge;
    }

    /// The line chart on show, or else the cost's.
    pub(super) fn chart(&self, state: &State, palette: &Palette) -> Chart {
        match (self.shown, self.edge) {
            (Shown::Diversity, _) => diversity_chart(state, palette),
            (Shown::Edge, Some(edge)) => edge_chart(state, edge, palette),
            _ => cost_chart(state, palette),
        }
    }

    /// With `folded`, only the status shows.
    pub(super) fn panel(&mut self, ui: &mut Ui, state: &State, folded: bool, actions: &mut Actions) {
        let frame = panel_frame(ui, 14, 6);
        if folded {
            Panel::bottom("status")
                .resizable(false)
                .frame(frame)
                .show(ui, |ui| ui.horizontal(|ui| status_ui(ui, state)));
            return;
        }
        let tallest = (0.55 * ui.available_height()).max(120.0);
        Panel::bottom("progress")
            .resizable(true)
            .default_size(196.0)
            .size_range(120.0..=tallest)
            .frame(frame)
            .show(ui, |ui| {
                ui.spacing_mut().item_spacing.y = 2.0;
                ui.horizontal(|ui| {
                    ui.set_min_height(27.0);
                    status_ui(ui, state);
                    ui.with_layout(Layout::right_to_left(Align::Center), |ui| self.tabs_ui(ui));
                });
                Panel::bottom("timeline")
                    .resizable(false)
                    .show_separator_line(false)
                    .frame(egui::Frame::NONE)
                    .show(ui, |ui| timeline_ui(ui, state, actions));
                self.plot_ui(ui, state, actions);
            });
    }

    fn tabs_ui(&mut self, ui: &mut Ui) {
        ui.spacing_mut().item_spacing.x = 0.0;
        ui.spacing_mut().button_padding.x = 7.0;
        let tabs = [
            (Shown::Edge, t!("plot-edge"), t!("plot-edge-tip")),
            (Shown::Histogram, t!("plot-histogram"), t!("plot-histogram-tip")),
            (Shown::Diversity, t!("plot-diversity"), t!("plot-diversity-tip")),
            (Shown::Cost, t!("plot-cost"), t!("plot-cost-tip")),
        ];
        for (tab, name, tip) in tabs {
            ui.selectable_value(&mut self.shown, tab, egui::RichText::new(name).size(13.0))
                .on_hover_text(tip);
        }
    }

    fn plot_ui(&mut self, ui: &mut Ui, state: &State, actions: &mut Actions) {
        let (player, instance) = (&state.session.player, &state.document.instance);
        match (self.shown, self.edge) {
            (Shown::Histogram, _) => histogram_ui(ui, player.state().pheromone.levels()),
            (Shown::Edge, None) => {
                hint(ui, t!("plot-edge-hint"));
                self.edge = edge_picker(ui, &t!("pick-edge"), instance, None, instance.graph().edge_ids());
                ui.take_available_space();
            }
            _ => {
                let (here, frontier) = (player.iterations(), player.history().frontier());
                if let Some(x) = chart_ui(
                    ui,
                    "progress",
                    &self.chart(state, palette(ui)),
                    (here < frontier).then_some(here as f64),
                ) {
                    actions.push(Action::Play(Command::Seek((x.round() as u64).min(frontier))));
                }
            }
        }
    }
}

fn timeline_ui(ui: &mut Ui, state: &State, actions: &mut Actions) {
    let player = &state.session.player;
    let (mut here, frontier) = (player.iterations(), player.history().frontier());
    ui.horizontal(|ui| {
        let pinned = !state.session.pins.is_empty();
        if ui.add_enabled(here > 0, Button::new(t!("pin"))).on_hover_text(t!("pin-tip")).clicked() {
            actions.push(Action::Pin);
        }
        if pinned && ui.button(t!("unpin")).clicked() {
            actions.push(Action::ClearPins);
        }
        ui.weak(t!("timeline"));
        ui.spacing_mut().slider_width = ui.available_width() - 4.0;
        let slider = Slider::new(&mut here, 0..=frontier.max(1))
            .show_value(false)
            .smart_aim(false)
            .clamping(egui::SliderClamping::Edits);
        if ui
            .add_enabled(frontier > 0, slider)
            .accessible_name(t!("timeline"))
            .on_hover_text(t!("timeline-tip"))
            .changed()
        {
            actions.push(Action::Play(Command::Seek(here)));
        }
    });
}

fn histogram_ui(ui: &mut Ui, levels: &[f64]) {
    let mut counts = [0_usize; BINS];
    for level in levels {
        counts[((level * BINS as f64) as usize).min(BINS - 1)] += 1;
    }
    let (palette, width) = (palette(ui), 1.0 / BINS as f64);
    let bar = |(bin, &count): (usize, &usize)| {
        let [from, to] = [bin, bin + 1].map(|edge| number::significant(edge as f64 * width, 2));
        let middle = (bin as f64 + 0.5) * width;
        Bar::new(middle, count as f64).width(0.9 * width).fill(palette.pheromone(middle)).name(t!(
            "histogram-bar",
            count = count,
            from = from,
            to = to
        ))
    };
    let bars = BarChart::new("", counts.iter().enumerate().map(bar).collect())
        .element_formatter(Box::new(|bar, _| bar.name.clone()));
    hint(ui, t!("histogram-caption"));
    let shown = plain_plot(ui, "histogram").show(ui, |plot| {
        plot.set_plot_bounds_x(-0.02..=1.02);
        plot.set_plot_bounds_y(0.0..=1.1 * counts.into_iter().max().unwrap_or(0).max(1) as f64);
        plot.bar_chart(bars);
    });
    shown.response.widget_info(|| WidgetInfo::labeled(Role::Figure, true, t!("histogram-caption")));
}
