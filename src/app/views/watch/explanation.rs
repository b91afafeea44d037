//! The panel that explains the current step.

use egui::Ui;

use super::choice_table::Probabilities;
use super::narration::Narration;
use super::{equations, pseudocode};
use crate::algorithms::TUNED;
use crate::app::model::state::State;
use crate::app::widgets::{choice_ui, hint};
use crate::graph::EdgeId;
use crate::search::{self, Event};

#[derive(Default)]
pub(super) struct Explanation {
    /// The candidate whose row is under the pointer.
    pub(super) lit: Option<usize>,
    shows_code: bool,
}

impl Explanation {
    pub(super) fn ui(&mut self, ui: &mut Ui, state: &State, edge: Option<EdgeId>) {
        let (player, instance) = (&state.session.player, &state.document.instance);
        let (current_step, pheromone) = (player.current_step(), player.edge_values().levels);
        let Narration { heading, sentence } = Narration::of(player, instance);
        ui.heading(heading);
        // A steady height keeps the table from jumping between steps.
        ui.scope(|ui| {
            ui.set_min_height(52.0);
            ui.label(sentence);
            if current_step.is_none() && player.iterations() == 0 {
                hint(ui, t!("step-hint"));
            }
        });

        if let search::Explanation::Steps(lines) = player.algorithm_on_show().explanation {
            self.lit = None;
            ui.separator();
            return pseudocode::told_ui(ui, player, &lines());
        }
        let probabilities = current_step.and_then(|current_step| match current_step.event() {
            Some(Event::Choice(choice)) => {
                Some(Probabilities::new(choice, &current_step.trace.settings, &player.settings()))
            }
            _ => None,
        });
        self.lit = probabilities.as_ref().and_then(|probabilities| probabilities.table_ui(ui));
        ui.separator();
        let (focus, settings) =
            (self.lit, current_step.map_or(player.settings(), |current_step| current_step.trace.settings));
        let equations_ui = |ui: &mut Ui| match (current_step, &probabilities) {
            (Some(current_step), Some(probabilities)) => equations::choice_ui(
                ui,
                instance,
                current_step,
                pheromone,
                probabilities,
                focus.unwrap_or(probabilities.choice.chosen),
            ),
            (Some(current_step), None) if current_step.ant().is_none() => {
                equations::update_ui(ui, instance, current_step, pheromone, edge)
            }
            _ if *settings.algorithm() == TUNED => equations::price_ui(ui, &settings),
            _ => equations::symbols_ui(ui),
        };
        let code_ui = |ui: &mut Ui| drop(ui.scope(|ui| pseudocode::pseudocode_ui(ui, player)));
        // Under a table, both fit only in a tall window; otherwise the user picks one.
        if probabilities.is_some() && ui.clip_rect().bottom() - ui.cursor().top() < 440.0 {
            choice_ui(ui, &mut self.shows_code, [(false, t!("equations")), (true, t!("pseudocode"))]);
            if self.shows_code { code_ui(ui) } else { equations_ui(ui) }
        } else {
            let has_numbers = probabilities.is_some()
                || current_step.is_some_and(|current_step| current_step.ant().is_none());
            let [first, second]: [&dyn Fn(&mut Ui); 2] =
                if has_numbers { [&equations_ui, &code_ui] } else { [&code_ui, &equations_ui] };
            first(ui);
            ui.separator();
            second(ui);
        }
    }
}
