//! The panel that explains the current step.

use egui::Ui;

use super::choice_table::ChoiceTable;
use super::equations::{equations_of, equations_ui};
use super::mechanism::mechanism_ui;
use super::narration::Narration;
use super::price_table::PriceTable;
use super::pseudocode;
use super::question::{QuestionCard, switch_ui};
use crate::app::model::action::Actions;
use crate::app::model::files::Slide;
use crate::app::model::run::{CurrentStep, Player};
use crate::app::model::state::State;
use crate::app::widgets::{choice_ui, hint, is_compact};
use crate::graph::EdgeId;
use crate::picture::{Palette, Scene};
use crate::search::{self, Event};

#[derive(Default)]
pub(crate) struct Explanation {
    /// The row of the step's table that is under the pointer.
    pub(super) lit: Option<usize>,
    shows_code: bool,
    question: QuestionCard,
}

impl Explanation {
    /// Shows the panel that explains the current step. `edge` is the edge that the user has clicked, if any.
    pub(crate) fn ui(&mut self, ui: &mut Ui, state: &State, edge: Option<EdgeId>, actions: &mut Actions) {
        let player = &state.session.player;
        let instance = &state.document.instance;
        let current_step = player.current_step();
        let has_table = has_table(player);
        // In a small window, drop the narration during a quiz, so that the whole table of candidates fits.
        if !(has_table && is_compact(ui) && current_step.is_some_and(CurrentStep::is_hidden)) {
            narration_ui(ui, state);
        }

        if let search::Explanation::Steps(lines) = player.algorithm_on_show().explanation {
            self.lit = None;
            mechanism_ui(ui, player);
            ui.separator();
            return pseudocode::told_ui(ui, player, &lines());
        }
        switch_ui(ui, state, actions);
        self.table_ui(ui, state, actions);
        ui.separator();

        let equations = equations_of(player, instance, self.lit, edge);
        let code_ui = |ui: &mut Ui| {
            ui.scope(|ui| pseudocode::pseudocode_ui(ui, player));
        };
        // Under a table, the equations and the pseudocode both fit only in a tall window. Otherwise the user
        // picks one of them.
        if has_table && ui.clip_rect().bottom() - ui.cursor().top() < 440.0 {
            choice_ui(ui, &mut self.shows_code, [(false, t!("equations")), (true, t!("pseudocode"))]);
            if self.shows_code { code_ui(ui) } else { equations_ui(ui, &equations) }
        } else if has_table || current_step.is_some_and(|it| it.ant().is_none()) {
            equations_ui(ui, &equations);
            ui.separator();
            code_ui(ui);
        } else {
            code_ui(ui);
            ui.separator();
            equations_ui(ui, &equations);
        }
    }

    /// Shows the shorter explanation used in lessons and presentation mode: the step's table or picture, and
    /// its equations.
    pub(super) fn staged_ui(
        &mut self,
        ui: &mut Ui,
        state: &State,
        edge: Option<EdgeId>,
        actions: &mut Actions,
    ) {
        let player = &state.session.player;
        let instance = &state.document.instance;
        // Only a lesson needs the sentence about the step here. Presentation mode shows it above the graph.
        if state.stage().is_some() && !has_table(player) {
            ui.label(Narration::of(player, instance).sentence);
        }
        if let search::Explanation::Steps(_) = player.algorithm_on_show().explanation {
            self.lit = None;
            return mechanism_ui(ui, player);
        }
        self.table_ui(ui, state, actions);
        if has_table(player) || player.current_step().is_none_or(|step| step.ant().is_none()) {
            // For an ant's choice, reverse the equations, so that the final probability is on top and in
            // sight.
            let mut equations = equations_of(player, instance, self.lit, edge);
            if ChoiceTable::of(player, instance).is_some() {
                equations.reverse();
            }
            equations_ui(ui, &equations);
        }
    }

    /// Shows the current step's quiz question and its table, if it has them.
    fn table_ui(&mut self, ui: &mut Ui, state: &State, actions: &mut Actions) {
        self.question.ui(ui, state, actions);
        let player = &state.session.player;
        let instance = &state.document.instance;
        self.lit = match PriceTable::of(player, instance) {
            Some(table) => table.ui(ui),
            None => ChoiceTable::of(player, instance).and_then(|table| table.ui(ui)),
        };
    }

    /// Draws the part of the explanation that `slide` names as a picture for export. Returns `None` if the
    /// current step has no such part.
    pub(super) fn slide(slide: Slide, state: &State, edge: Option<EdgeId>) -> Option<Scene> {
        let player = &state.session.player;
        let instance = &state.document.instance;
        let palette = Palette::of(state.preferences.export_theme);
        let title = format!("{} — {}", state.document.title(), Narration::of(player, instance).heading);
        match (slide, player.algorithm_on_show().explanation) {
            (Slide::ChoiceTable, _) if let Some(table) = PriceTable::of(player, instance) => {
                Some(table.picture(&title, palette))
            }
            (Slide::ChoiceTable, _) => {
                Some(ChoiceTable::of(player, instance)?.picture(instance, &title, palette))
            }
            (Slide::Equations, search::Explanation::Steps(_)) => None,
            (Slide::Equations, search::Explanation::Ants) => {
                let equations = equations_of(player, instance, None, edge);
                let formulas = equations.iter().map(|it| (it.caption.as_str(), it.formula.as_str()));
                Some(Scene::formulas(formulas, palette).captioned(&title, &[], palette))
            }
        }
    }
}

/// Whether the current step has a table, either of candidate paths or of edge prices.
pub(super) fn has_table(player: &Player) -> bool {
    player.current_step().is_some_and(|step| match step.event() {
        Some(Event::Choice(_) | Event::Prices(_)) => true,
        Some(Event::Route(_)) => step.prices().is_some(),
        _ => false,
    })
}

fn narration_ui(ui: &mut Ui, state: &State) {
    let player = &state.session.player;
    let Narration { heading, sentence } = Narration::of(player, &state.document.instance);
    ui.heading(heading);
    // A minimum height for the sentence keeps the table below from jumping between steps.
    ui.scope(|ui| {
        ui.set_min_height(52.0);
        ui.label(sentence);
        if player.current_step().is_none() && player.iterations() == 0 {
            hint(ui, t!("step-hint"));
        }
    });
}
