//! The text above the cost plot: how the colony is behaving, and what the latest change of settings did.

use egui::{RichText, Ui};

use crate::algorithms::PRICED_ANTS;
use crate::algorithms::colony::parameters::ANTS;
use crate::app::model::action::{Action, Actions};
use crate::app::model::run::{Behaviour, Phase};
use crate::app::model::state::State;
use crate::app::widgets::{bold, hint, palette, what_differs};
use crate::problem::gap;
use crate::text::number;

/// The height reserved for the sentence about the latest change of settings, so that the plot under it stays
/// still as the sentence changes.
const SENTENCE_HEIGHT: f32 = 48.0;

pub(super) fn what_changed_ui(ui: &mut Ui, state: &State, actions: &mut Actions) {
    let has_change = !state.session.player.schedule().changes().is_empty();
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().interact_size.y = 18.0;
        behaviour_ui(ui, state);
        let mut is_shown = !state.preferences.hides_unchanged_run;
        if has_change {
            let switch = ui.checkbox(&mut is_shown, RichText::new(t!("unchanged-switch")).size(12.5));
            if switch.on_hover_text(t!("unchanged-switch-tip")).changed() {
                let mut preferences = state.preferences.clone();
                preferences.hides_unchanged_run = !is_shown;
                actions.push(Action::Configure(preferences));
            }
        }
    });
    if let Some(sentence) = what_differs(state) {
        ui.scope(|ui| {
            ui.set_min_height(if ui.available_width() < 600.0 { SENTENCE_HEIGHT } else { 0.0 });
            hint(ui, sentence);
        });
    }
}

/// Shows one word for how the colony is behaving. The word's tooltip gives the measurements behind it, and
/// the parameters that would change the behaviour.
fn behaviour_ui(ui: &mut Ui, state: &State) {
    let player = &state.session.player;
    let Some(latest) = player.iterations().checked_sub(1) else { return };
    let settings = player.schedule().at(latest);
    // Diversity compares an iteration's ants, so it needs at least two of them.
    if settings.find(&ANTS).is_none_or(|ants| ants < 2.0) {
        return;
    }
    let changes = player.schedule().changes().iter();
    let settled_since = changes.map(|(from, _)| *from).rfind(|&from| from <= latest).unwrap_or(0);
    let Some(behaviour) = Behaviour::of(player.history().rows_within(latest + 1), settled_since) else {
        return;
    };

    let optimum = state.proof().filter(|proof| proof.optimal);
    let is_optimal = optimum
        .zip(player.best())
        .is_some_and(|(proof, best)| gap(best.cost(), proof.design.cost()) == Some(0.0));
    let palette = palette(ui);
    let (word, colour, advice) = match behaviour.phase {
        Phase::Exploring => (t!("phase-exploring"), palette.design, t!("phase-exploring-tip")),
        Phase::Converging => (t!("phase-converging"), palette.good, t!("phase-converging-tip")),
        Phase::Stuck if is_optimal => (t!("phase-converged"), palette.good, t!("phase-converged-tip")),
        Phase::Stuck if *settings.algorithm() == PRICED_ANTS => {
            (t!("phase-stuck"), palette.caution, t!("phase-stuck-priced-tip"))
        }
        Phase::Stuck => (t!("phase-stuck"), palette.caution, t!("phase-stuck-tip")),
    };
    let [now, first] = [behaviour.diversity, behaviour.first_diversity].map(|it| number::significant(it, 2));
    let measures = t!("phase-measures", now = now, first = first, count = behaviour.without_gain);
    ui.label(bold(word).color(colour)).on_hover_text(format!("{advice}\n\n{measures}"));
}
