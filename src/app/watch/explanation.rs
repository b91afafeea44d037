//! The panel that explains the current step.

use egui::Ui;

use super::choice_table::Odds;
use super::narration::Narration;
use super::{equations, pseudocode};
use crate::app::kit::{choice_ui, hint};
use crate::app::state::State;
use crate::colony::{Event, Preset};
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
            if moment.is_none() && player.iterations() == 0 {
                hint(ui, t!("step-hint"));
            }
        });

        let odds = moment.and_then(|moment| match moment.event() {
            Some(Event::Choice(choice)) => Some(Odds::new(choice, &moment.walk.params, player.params())),
            _ => None,
        });
        self.lit = odds.as_ref().and_then(|odds| odds.table_ui(ui));
        ui.separator();
        let (focus, params) = (self.lit, moment.map_or(player.params(), |moment| moment.walk.params));
        let equations_ui = |ui: &mut Ui| match (moment, &odds) {
            (Some(moment), Some(odds)) => equations::choice_ui(
                ui,
                instance,
                moment,
                pheromone,
                odds,
                focus.unwrap_or(odds.choice.chosen),
            ),
            (Some(moment), None) if moment.ant().is_none() => {
                equations::update_ui(ui, instance, moment, pheromone, edge)
            }
            _ if params.preset == Preset::Tuned => equations::price_ui(ui, params),
            _ => equations::symbols_ui(ui),
        };
        let code_ui = |ui: &mut Ui| drop(ui.scope(|ui| pseudocode::pseudocode_ui(ui, player)));
        // Under a table, both fit only in a tall window; otherwise the user picks one.
        if odds.is_some() && ui.clip_rect().bottom() - ui.cursor().top() < 440.0 {
            choice_ui(ui, &mut self.shows_code, [(false, t!("equations")), (true, t!("pseudocode"))]);
            if self.shows_code { code_ui(ui) } else { equations_ui(ui) }
        } else {
            let has_numbers = odds.is_some() || moment.is_some_and(|moment| moment.ant().is_none());
            let [first, second]: [&dyn Fn(&mut Ui); 2] =
                if has_numbers { [&equations_ui, &code_ui] } else { [&code_ui, &equations_ui] };
            first(ui);
            ui.separator();
            second(ui);
        }
    }
}
