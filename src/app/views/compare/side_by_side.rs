//! Shows two colonies, A and B, on one instance. B's run keeps pace with A's, and both share pan and zoom.

use egui::{CentralPanel, Color32, Panel, Ui};

use crate::app::model::action::{Action, Actions};
use crate::app::model::run::Player;
use crate::app::model::state::State;
use crate::app::widgets::{
    Canvas, add_optimum, axis_ui, best_curve, chart_ui, chart_up_to, cost_range, distinction, draw_search,
    hover_facts, is_compact, palette, panel_frame, say, unfair_axis_ui,
};
use crate::picture::{Chart, Drawing, Palette, Pen};
use crate::problem::Design;
use crate::text::number;

pub(super) struct SideBySide<'a> {
    state: &'a State,
    pub(super) players: [&'a Player; 2],
}

pub(super) fn setting_colour(setting: usize, palette: &Palette) -> Color32 {
    if setting == 0 { palette.design } else { palette.series(setting - 1) }
}

impl<'a> SideBySide<'a> {
    pub(super) fn of(state: &'a State) -> Option<Self> {
        Some(Self { state, players: [&state.session.player, state.second_on_show()?] })
    }

    /// Shows the graphs of both colonies, and their cost plot. If two graphs do not fit, it shows only the
    /// colony whose index is `being_edited`.
    pub(super) fn ui(&self, ui: &mut Ui, being_edited: usize, canvas: &mut Canvas, actions: &mut Actions) {
        // In a small window the plot is left out, to leave room for the two graphs.
        if self.state.preferences.plot_panel && ui.available_height() > 380.0 && ui.available_width() > 500.0
        {
            let most = 0.27 * ui.available_height();
            let panel = Panel::bottom("both-plots")
                .resizable(true)
                .default_size(200.0)
                .size_range(100.0..=if is_compact(ui) { most } else { 400.0 });
            panel.frame(panel_frame(ui, 14, 6)).show(ui, |ui| {
                ui.horizontal_top(|ui| {
                    axis_ui(ui, self.state, actions);
                    ui.vertical(|ui| {
                        unfair_axis_ui(ui, self.state);
                        chart_ui(ui, "both", &self.chart(palette(ui)), None)
                    });
                });
            });
        }
        CentralPanel::no_frame().show(ui, |ui| self.canvases_ui(ui, being_edited, canvas, actions));
    }

    fn canvases_ui(&self, ui: &mut Ui, being_edited: usize, canvas: &mut Canvas, actions: &mut Actions) {
        let state = self.state;
        ui.spacing_mut().item_spacing.x = 2.0;
        let shown = if ui.available_width() < 410.0 { vec![being_edited] } else { vec![0, 1] };
        ui.columns(shown.len(), |columns| {
            for (setting, ui) in shown.into_iter().zip(columns) {
                let values = self.players[setting].edge_values();
                let mut surface = canvas.begin(ui, &state.document, &state.preferences, |edge| {
                    values.levels[edge.index()] as f32
                });
                if let Some(drag) = surface.drag {
                    actions.push(Action::MoveInPicture(drag.node, drag.to));
                } else if let Some(target) = surface.hovered {
                    hover_facts(&surface.response, &state.document.instance, target, Some(values));
                }
                self.draw(setting, &mut surface.drawing);
                surface.finish(ui, canvas);
            }
        });
    }

    pub(super) fn draw(&self, setting: usize, drawing: &mut Drawing<'_>) {
        let player = self.players[setting];
        let name = &self.names()[setting];
        draw_search(drawing, self.state.preferences.layers, player.edge_values(), player.best());
        let progress = |best: &Design| {
            t!("twin-title", name = name, cost = number::cost(best.cost()), iterations = player.iterations())
        };
        // Where the long title would cover a node, the name stands alone. The plot still has the cost.
        match player.best().map(progress) {
            Some(title) if drawing.has_room_for_title(&title) => drawing.title(&title),
            _ => drawing.title(name),
        }
    }

    pub(super) fn chart(&self, palette: &Palette) -> Chart {
        let axis = self.state.axis();
        let ends = self.players.map(|player| axis.after(player.iterations(), player.history().rows()));
        let mut chart = chart_up_to(ends[0].max(ends[1]), axis, t!("best-so-far"), 0.0..=1.0);
        let mut in_view = Vec::new();
        for (setting, name) in self.names().into_iter().enumerate().rev() {
            let rows = self.players[setting].history().rows_within(self.players[setting].iterations());
            chart.series.push(best_curve(name, Pen::new(2.4, setting_colour(setting, palette)), rows, axis));
            in_view
                .extend(rows.get(rows.len() / 20).into_iter().chain(rows.last()).map(|row| row.best_so_far));
        }
        chart.y_range = cost_range(in_view.into_iter().chain(add_optimum(&mut chart, self.state, palette)));
        chart
    }

    pub(super) fn names(&self) -> [String; 2] {
        let schedules = self.players.map(Player::schedule);
        [0, 1].map(|setting| {
            let schedule = schedules[setting];
            let first = schedule.at(0);
            let plainly = || {
                format!(
                    "{}, {}",
                    say(first.algorithm().title),
                    t!("seed-value", seed = first.seed.to_string())
                )
            };
            format!("{}: {}", ["A", "B"][setting], distinction(schedule, &schedules).unwrap_or_else(plainly))
        })
    }
}
