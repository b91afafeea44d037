//! The two plots beside the graph: the cost, and under it a plot about the pheromone or the designs'
//! diversity.

use egui::{Button, Ui, vec2};

use super::what_changed::what_changed_ui;
use crate::app::model::action::{Action, Actions};
use crate::app::model::run::Command;
use crate::app::model::state::State;
use crate::app::widgets::{
    Icon, IconButton, axis_ui, chart_ui, cost_chart, diversity_chart, edge_chart, edge_picker, hint,
    histogram, palette, unfair_axis_ui,
};
use crate::graph::EdgeId;
use crate::picture::{Chart, Palette};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Second {
    #[default]
    Diversity,
    Histogram,
    Edge,
}

#[derive(Default)]
pub(super) struct Plots {
    second: Second,
    /// The edge whose pheromone is plotted.
    pub(super) edge: Option<EdgeId>,
    /// Whether the plots take the middle of the window.
    pub(super) is_enlarged: bool,
}

impl Plots {
    /// The least height that the plots need without scrolling. It is greater while a sentence above them
    /// describes the effect of a change of settings.
    pub(super) fn least_height(state: &State) -> f32 {
        if state.session.unchanged.is_some() { 520.0 } else { 400.0 }
    }

    pub(super) fn select(&mut self, edge: Option<EdgeId>) {
        if edge.is_some() || self.second == Second::Edge {
            self.second = if edge.is_some() { Second::Edge } else { Second::default() };
        }
        self.edge = edge;
    }

    pub(super) fn ui(&mut self, ui: &mut Ui, state: &State, actions: &mut Actions) {
        let instance = &state.document.instance;
        let palette = palette(ui);
        let is_pheromone = state.session.player.edge_values().is_pheromone();
        ui.spacing_mut().item_spacing.y = 4.0;
        self.header_ui(ui, state, actions);
        what_changed_ui(ui, state, actions);
        unfair_axis_ui(ui, state);
        let size = vec2(ui.available_width(), 0.62 * ui.available_height());
        ui.allocate_ui(size, |ui| scrub_ui(ui, "cost", &cost_chart(state, palette), state, actions));
        ui.separator();
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 2.0;
            let tabs = [
                (Second::Diversity, t!("plot-diversity"), t!("plot-diversity-tip")),
                (
                    Second::Histogram,
                    if is_pheromone { t!("plot-histogram") } else { t!("plot-shares") },
                    t!("plot-histogram-tip"),
                ),
                (Second::Edge, t!("plot-edge"), t!("plot-edge-tip")),
            ];
            for (tab, name, tip) in tabs {
                ui.selectable_value(&mut self.second, tab, name).on_hover_text(tip);
            }
        });
        let Some(mut chart) = self.second_chart(state, palette) else {
            hint(ui, t!("plot-edge-hint"));
            self.edge = edge_picker(ui, &t!("pick-edge"), instance, None, instance.graph().edge_ids());
            return;
        };
        if self.second == Second::Histogram {
            hint(ui, if is_pheromone { t!("histogram-caption") } else { t!("histogram-caption-shares") });
            chart_ui(ui, "histogram", &chart, None);
            return;
        }
        // Mark the changes of settings without their labels, since the cost plot above has the labels.
        chart.events.iter_mut().for_each(|(_, what)| what.clear());
        scrub_ui(ui, "second", &chart, state, actions);
    }

    fn header_ui(&mut self, ui: &mut Ui, state: &State, actions: &mut Actions) {
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 5.0;
            let (icon, name) = if self.is_enlarged {
                (Icon::Close, t!("plot-shrink"))
            } else {
                (Icon::Fit, t!("plot-enlarge"))
            };
            if ui.add(IconButton::new(icon, name)).clicked() {
                self.is_enlarged = !self.is_enlarged;
            }
            axis_ui(ui, state, actions);
            pins_ui(ui, state, actions);
        });
    }

    /// Returns the chart that the user has chosen to show under the cost plot.
    pub(super) fn second_chart(&self, state: &State, palette: &Palette) -> Option<Chart> {
        match self.second {
            Second::Diversity => Some(diversity_chart(state, palette)),
            Second::Histogram => Some(histogram(state.session.player.edge_values(), palette)),
            Second::Edge => Some(edge_chart(state, self.edge?, palette)),
        }
    }
}

fn pins_ui(ui: &mut Ui, state: &State, actions: &mut Actions) {
    let pin = ui.add_enabled(state.session.player.history().frontier() > 0, Button::new(t!("pin")));
    if pin.on_hover_text(t!("pin-tip")).clicked() {
        actions.push(Action::Pin);
    }
    if !state.session.pins.is_empty() && ui.button(t!("unpin")).clicked() {
        actions.push(Action::ClearPins);
    }
}

/// Draws a chart in which a click moves the run to that point. If the run is rewound, a cursor marks its
/// position.
fn scrub_ui(ui: &mut Ui, id: &str, chart: &Chart, state: &State, actions: &mut Actions) {
    let player = &state.session.player;
    let axis = state.axis();
    let rows = player.history().rows();
    let here = player.iterations();
    let frontier = player.history().frontier();
    let cursor = if here < frontier { Some(axis.after(here, rows)) } else { None };
    if let Some(x) = chart_ui(ui, id, chart, cursor) {
        actions.push(Action::Play(Command::Seek(axis.iterations_at(x, rows))));
    }
}
