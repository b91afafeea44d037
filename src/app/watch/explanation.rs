//! The panel that explains the current step.

use egui::Ui;

use super::choice_table::Odds;
use super::narration::Narration;
use super::{equations, pseudocode};
use crate::app::kit::{choice_ui, hint};
use crate::app::run::Step;
use crate::app::state::State;
use crate::colony::Event;
use crate::graph::EdgeId;

#[derive(Default)]
pub(super) struct Explanation {
    /// The candidate whose row is under the pointer.
    pub(super) lit: Option<usize>,
    shows_code: bool,
}

impl Explanation {
    pub(super) fn ui(&mut self, ui: &mut Ui, state: &State, edge: Option<EdgeId>) {
        let (player, instance) = (&state.session.player, &state.document.instance);
        let (moment, pheromone) = (player.moment(), player.state().pheromone.levels());
        let Narration { heading, sentence } = Narration::of(player, instance);
        ui.heading(heading);
        // A steady height keeps the table from jumping between steps.
        ui.scope(|ui| {
            ui.set_min_height(52.0);
            ui.label(sentence);
        });

        let odds = moment.and_then(|moment| match moment.event() {
            Some(Event::Choice(choice)) => Some(Odds::new(choice, &moment.walk.params, player.params())),
            _ => None,
        });
        self.lit = odds.as_ref().and_then(|odds| odds.table_ui(ui));
        ui.separator();
        // Both fit under a short table or in a tall window; otherwise the user picks one.
        let has_room = ui.clip_rect().bottom() - ui.cursor().top() > 440.0;
        if !has_room {
            choice_ui(ui, &mut self.shows_code, [(false, t!("equations")), (true, t!("pseudocode"))]);
        }
        if has_room || !self.shows_code {
            match (moment, &odds) {
                (Some(moment), Some(odds)) => equations::choice_ui(
                    ui,
                    instance,
                    moment,
                    pheromone,
                    odds,
                    self.lit.unwrap_or(odds.choice.chosen),
                ),
                (Some(moment), None) if matches!(moment.step, Step::Evaporate | Step::Deposit) => {
                    equations::update_ui(ui, instance, moment, pheromone, edge)
                }
                _ => equations::symbols_ui(ui),
            }
        }
        if has_room {
            ui.separator();
        }
        if has_room || self.shows_code {
            ui.scope(|ui| pseudocode::pseudocode_ui(ui, player));
        }
        if moment.is_none() && player.iterations() == 0 {
            hint(ui, t!("step-hint"));
        }
    }
}
