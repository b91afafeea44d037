//! Two colonies on one instance. B goes wherever A is in its run, and one camera shows both.

use std::sync::Arc;

use egui::{CentralPanel, Color32, Panel, Ui};

use crate::app::model::action::{Action, Actions};
use crate::app::model::run::{Command, Player};
use crate::app::model::state::State;
use crate::app::widgets::{Canvas, chart_ui, hover_facts, palette, panel_frame};
use crate::app::widgets::{add_optimum, best_curve, cost_range, distinction, draw_colony};
use crate::colony::{Params, Schedule};
use crate::picture::{Chart, Drawing, Palette, Pen};
use crate::problem::Design;
use crate::text::number;

pub(super) struct SideBySide {
    second: Player,
}

pub(super) fn setting_colour(setting: usize, palette: &Palette) -> Color32 {
    if setting == 0 { palette.design } else { palette.series(0) }
}

impl SideBySide {
    pub(super) fn new(ctx: &egui::Context, state: &State, params: Params) -> Self {
        Self { second: Player::new(ctx, Arc::clone(&state.document.instance), params, state.threads) }
    }

    pub(super) fn tick(&mut self, now: f64, state: &State, params: Params, actions: &mut Actions) {
        let first = &state.session.player;
        if params != self.second.params() {
            // B has no timeline of its own: it is always its one setting, from the start.
            self.second.apply(Command::Restart(Schedule::new(params)));
        }
        actions.extend(self.second.tick(now).err().map(Action::ShowError));
        if self.second.is_settled()
            && self.second.iterations() != first.iterations()
            && state.session.is_solvable()
        {
            // In hops, so that a long way behind it still shows its progress.
            let hop = self.second.history().frontier().max(self.second.iterations()) * 5 / 4 + 5;
            self.second.apply(Command::Seek(first.iterations().min(hop)));
        }
    }

    pub(super) fn ui(&self, ui: &mut Ui, state: &State, canvas: &mut Canvas, actions: &mut Actions) {
        if state.settings.plot_panel {
            let panel =
                Panel::bottom("twin-plot").resizable(true).default_size(170.0).size_range(100.0..=400.0);
            panel
                .frame(panel_frame(ui, 14, 6))
                .show(ui, |ui| chart_ui(ui, "twins", &self.chart(state, palette(ui)), None));
        }
        CentralPanel::no_frame().show(ui, |ui| self.canvases_ui(ui, state, canvas, actions));
    }

    fn canvases_ui(&self, ui: &mut Ui, state: &State, canvas: &mut Canvas, actions: &mut Actions) {
        ui.spacing_mut().item_spacing.x = 2.0;
        ui.columns(2, |columns| {
            for (setting, ui) in columns.iter_mut().enumerate() {
                let levels = self.player(state, setting).state().pheromone.levels();
                let mut surface =
                    canvas.begin(ui, &state.document, &state.settings, |edge| levels[edge.index()] as f32);
                if let Some(drag) = surface.drag {
                    actions.push(Action::MoveInPicture(drag.node, drag.to));
                } else if let Some(target) = surface.hovered {
                    hover_facts(&surface.response, &state.document.instance, target, Some(levels));
                }
                self.draw(state, setting, &mut surface.drawing);
                surface.finish(ui, canvas);
            }
        });
    }

    pub(super) fn draw(&self, state: &State, setting: usize, drawing: &mut Drawing<'_>) {
        let (player, name) = (self.player(state, setting), &self.names(state)[setting]);
        draw_colony(drawing, state.settings.layers, player.state().pheromone.levels(), player.best());
        let progress = |best: &Design| {
            t!("twin-title", name = name, cost = number::cost(best.cost()), iterations = player.iterations())
        };
        drawing.title(&player.best().map_or_else(|| name.clone(), progress));
    }

    pub(super) fn chart(&self, state: &State, palette: &Palette) -> Chart {
        let mut chart = Chart::over_iterations(
            1.02 * state.session.player.iterations().max(20) as f64,
            t!("best-so-far"),
            0.0..=1.0,
        );
        for (setting, name) in self.names(state).into_iter().enumerate().rev() {
            let player = self.player(state, setting);
            chart.series.push(best_curve(
                name,
                Pen::new(2.4, setting_colour(setting, palette)),
                player.history().rows_within(player.iterations()),
            ));
        }
        let later = chart.series.iter().flat_map(|series| &series.points[series.points.len() / 20..]);
        let in_view: Vec<f64> = later.map(|&[_, cost]| cost).collect();
        chart.y_range = cost_range(in_view.into_iter().chain(add_optimum(&mut chart, state, palette)));
        chart
    }

    fn player<'a>(&'a self, state: &'a State, setting: usize) -> &'a Player {
        if setting == 0 { &state.session.player } else { &self.second }
    }

    fn names(&self, state: &State) -> [String; 2] {
        let schedules = [state.session.player.schedule(), self.second.schedule()];
        [0, 1].map(|setting| {
            format!("{}: {}", ["A", "B"][setting], distinction(schedules[setting], &schedules))
        })
    }
}
