//! The stage is the simplified layout for lessons and presentation mode: text, the graph, one plot and a few
//! controls. The Watch or Inspect view draws the graph in the room that the stage leaves.

mod controls;
mod plot;
mod puzzle;
mod question;
mod words;

use egui::{Panel, ScrollArea, Ui};

use self::controls::Controls;
pub(crate) use self::words::lesson_strip;
use crate::app::model::action::{Actions, Tab};
use crate::app::model::lesson::{OpenLesson, Plot, View};
use crate::app::model::run::Pace;
use crate::app::model::state::State;
use crate::app::widgets::{Narrator, is_compact, is_upright, palette, panel_frame, steady};

/// On an upright screen, the controls and the plot under the lesson's text get at least this height.
const LEAST_HEIGHT_BELOW: f32 = 250.0;

#[derive(Default)]
pub(crate) struct Stage {
    controls: Controls,
}

impl Stage {
    pub(crate) fn ui(
        &mut self,
        ui: &mut Ui,
        state: &State,
        narrator: &mut dyn Narrator,
        actions: &mut Actions,
    ) {
        self.controls.read_keys(ui, state, actions);
        let palette = palette(ui);
        let words_frame = panel_frame(ui, 14, 6).fill(palette.tint(palette.design, 0.13));
        let size = ui.content_rect().size();
        if is_upright(ui) {
            Panel::bottom("stage-below").resizable(false).exact_size(0.56 * size.y).frame(words_frame).show(
                ui,
                |ui| {
                    words::header_ui(ui, state, actions);
                    let page = state.stage().map(|open| (open.lesson.tick(), open.page));
                    let room = ui.available_height();
                    ScrollArea::vertical().id_salt(page).auto_shrink(false).show(ui, |ui| {
                        words::body_ui(ui, state, narrator, actions);
                        // The plot takes the height left under the text, so that scrolling is seldom needed.
                        let height = (room - ui.min_rect().height() - 8.0).max(LEAST_HEIGHT_BELOW);
                        ui.allocate_ui(egui::vec2(ui.available_width(), height), |ui| {
                            self.beside_ui(ui, state, narrator, actions)
                        });
                    });
                },
            );
            return;
        }
        Panel::top("stage-words").resizable(false).frame(words_frame).show(ui, |ui| {
            words::header_ui(ui, state, actions);
            let most = 0.36 * size.y;
            let area = ScrollArea::vertical().max_height(most).min_scrolled_height(most);
            area.show(ui, |ui| words::body_ui(ui, state, narrator, actions));
        });
        if self.has_something_beside(state) {
            let share = match self.plot(state) {
                Plot::None => 0.27,
                // A step's table of candidate paths needs more width than a chart.
                Plot::Step => 0.45,
                _ => 0.38,
            };
            let width = (share * size.x).clamp(if is_compact(ui) { 250.0 } else { 300.0 }, 620.0);
            let panel = Panel::right("stage-beside").resizable(false).exact_size(width);
            panel.frame(panel_frame(ui, 12, 8)).show(ui, |ui| self.beside_ui(ui, state, narrator, actions));
        }
    }

    fn has_something_beside(&self, state: &State) -> bool {
        let Some(scene) = state.stage().and_then(OpenLesson::scene) else { return true };
        let shows_a_design =
            scene.view == View::Build || (scene.view.tab() == Tab::Inspect && scene.after > 0);
        shows_a_design || self.plot(state) != Plot::None || !scene.controls.is_empty()
    }

    /// Returns the plot that the lesson's page specifies. Failing that, it is the step's table while the user
    /// is stepping, and otherwise the user's chosen plot.
    fn plot(&self, state: &State) -> Plot {
        let player = &state.session.player;
        match state.stage().and_then(OpenLesson::scene) {
            Some(scene) => scene.plot,
            None if player.current_step().is_some()
                || matches!(player.speed.pace(), Pace::Decisions { .. }) =>
            {
                Plot::Step
            }
            None => self.controls.chosen_plot,
        }
    }

    fn beside_ui(&mut self, ui: &mut Ui, state: &State, narrator: &mut dyn Narrator, actions: &mut Actions) {
        ui.spacing_mut().item_spacing.y = 4.0;
        let plot = self.plot(state);
        let view = state.stage().map_or(View::Ants, OpenLesson::view);
        steady(ui, "stage-controls", |ui| self.controls.ui(ui, state, plot, actions));
        if view.tab() == Tab::Watch && plot != Plot::Step {
            return plot::ui(ui, state, plot);
        }
        ScrollArea::vertical().id_salt("details").auto_shrink(false).show(ui, |ui| {
            if view == View::Build {
                return puzzle::ui(ui, state, actions);
            }
            narrator.details_ui(ui, state, actions);
        });
    }
}
