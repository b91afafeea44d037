//! The plots beside the graph: the cost, and under it a look at the pheromone.

use egui::{Align, Button, Layout, Role, Ui, WidgetInfo, vec2};
use egui_plot::{Bar, BarChart};

use crate::app::model::action::{Action, Actions};
use crate::app::model::run::Command;
use crate::app::model::state::State;
use crate::app::widgets::{bold, chart_ui, edge_picker, hint, palette, plain_plot};
use crate::app::widgets::{cost_chart, diversity_chart, edge_chart};
use crate::graph::EdgeId;
use crate::picture::Chart;
use crate::text::number;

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
}

const BINS: usize = 20;

impl Plots {
    pub(super) fn select(&mut self, edge: Option<EdgeId>) {
        if edge.is_some() || self.second == Second::Edge {
            self.second = if edge.is_some() { Second::Edge } else { Second::default() };
        }
        self.edge = edge;
    }

    pub(super) fn ui(&mut self, ui: &mut Ui, state: &State, actions: &mut Actions) {
        let (player, instance, palette) = (&state.session.player, &state.document.instance, palette(ui));
        ui.spacing_mut().item_spacing.y = 4.0;
        ui.horizontal(|ui| {
            ui.label(bold(t!("plot-cost-title"))).on_hover_text(t!("plot-cost-tip"));
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| pins_ui(ui, state, actions));
        });
        let size = vec2(ui.available_width(), 0.6 * ui.available_height());
        ui.allocate_ui(size, |ui| scrub_ui(ui, "cost", &cost_chart(state, palette), state, actions));
        ui.separator();
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 2.0;
            let tabs = [
                (Second::Diversity, t!("plot-diversity"), t!("plot-diversity-tip")),
                (Second::Histogram, t!("plot-histogram"), t!("plot-histogram-tip")),
                (Second::Edge, t!("plot-edge"), t!("plot-edge-tip")),
            ];
            for (tab, name, tip) in tabs {
                ui.selectable_value(&mut self.second, tab, name).on_hover_text(tip);
            }
        });
        match (self.second, self.edge) {
            (Second::Diversity, _) => {
                scrub_ui(ui, "diversity", &diversity_chart(state, palette), state, actions)
            }
            (Second::Histogram, _) => histogram_ui(ui, player.state().pheromone.levels()),
            (Second::Edge, Some(edge)) => {
                scrub_ui(ui, "edge", &edge_chart(state, edge, palette), state, actions)
            }
            (Second::Edge, None) => {
                hint(ui, t!("plot-edge-hint"));
                self.edge = edge_picker(ui, &t!("pick-edge"), instance, None, instance.graph().edge_ids());
            }
        }
    }
}

fn pins_ui(ui: &mut Ui, state: &State, actions: &mut Actions) {
    let pin = ui.add_enabled(state.session.player.history().frontier() > 0, Button::new(t!("pin")));
    actions.extend(pin.on_hover_text(t!("pin-tip")).clicked().then_some(Action::Pin));
    if !state.session.pins.is_empty() && ui.button(t!("unpin")).clicked() {
        actions.push(Action::ClearPins);
    }
}

/// A chart that shows where the timeline is, and moves it on a click.
fn scrub_ui(ui: &mut Ui, id: &str, chart: &Chart, state: &State, actions: &mut Actions) {
    let player = &state.session.player;
    let (here, frontier) = (player.iterations(), player.history().frontier());
    if let Some(x) = chart_ui(ui, id, chart, (here < frontier).then_some(here as f64)) {
        actions.push(Action::Play(Command::Seek((x.round() as u64).min(frontier))));
    }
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
