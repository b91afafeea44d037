//! The panel of a lesson's puzzle, in which the student builds a design. It shows the cost to beat and the
//! cost of the student's design, and awards one star for a cheaper design and two if that is also optimal.

use egui::{Button, Ui};

use crate::app::model::action::{Action, Actions};
use crate::app::model::state::State;
use crate::app::widgets::{bold, card, edge_picker, hint, palette};
use crate::problem::{Design, gap};
use crate::text::number;

const MOST_PAIRS_NAMED: usize = 3;

pub(super) fn ui(ui: &mut Ui, state: &State, actions: &mut Actions) {
    let instance = &state.document.instance;
    let Some(target) = state.session.player.best().map(Design::cost) else { return hint(ui, t!("working")) };
    let Some(mine) = state.session.own_design.clone().or_else(|| Design::new(instance, [])) else { return };
    ui.columns_const(|[left, right]| {
        for (ui, name, cost) in
            [(left, t!("puzzle-your-cost"), mine.cost()), (right, t!("puzzle-to-beat"), target)]
        {
            ui.spacing_mut().item_spacing.y = 0.0;
            ui.weak(name);
            ui.label(bold(number::cost(cost)).size(26.0).color(palette(ui).design));
        }
    });
    card(ui, |ui| standing_ui(ui, state, &mine, target));
    if let Some(edge) = edge_picker(ui, &t!("pick-edge"), instance, None, instance.graph().edge_ids()) {
        let others = mine.edges().filter(|&other| other != edge);
        let toggled = if mine.contains(edge) { None } else { Some(edge) };
        actions.push(Action::SetOwnDesign(Design::new(instance, others.chain(toggled))));
    }
    if ui.add_enabled(state.session.own_design.is_some(), Button::new(t!("build-clear"))).clicked() {
        actions.push(Action::SetOwnDesign(None));
    }
}

fn standing_ui(ui: &mut Ui, state: &State, mine: &Design, target: f64) {
    let instance = &state.document.instance;
    let palette = palette(ui);
    let unmet = instance.unmet(mine);
    if !unmet.is_empty() {
        ui.colored_label(palette.caution, t!("mine-short", count = unmet.len()));
        for (pair, found) in unmet.iter().take(MOST_PAIRS_NAMED) {
            let a = instance.label(pair.a);
            let b = instance.label(pair.b);
            hint(ui, t!("mine-pair", a = a, b = b, found = *found, required = pair.paths));
        }
        return;
    }
    if gap(target, mine.cost()) == Some(0.0) {
        ui.colored_label(palette.good, t!("mine-complete"));
        ui.label(t!("puzzle-not-yet"));
        return;
    }
    // The optimum is hidden from the student, who is told only whether it has been reached.
    let optimum = state.session.prover.proof().filter(|proof| proof.optimal).map(|proof| proof.design.cost());
    let is_optimal = optimum.map(|optimum| gap(mine.cost(), optimum) == Some(0.0));
    let stars = if is_optimal == Some(true) { "★★" } else { "★☆" };
    ui.label(bold(stars).size(30.0).color(palette.caution));
    ui.label(
        bold(t!("puzzle-won", margin = number::cost_difference(target, mine.cost())))
            .size(16.0)
            .color(palette.good),
    );
    if let Some(is_optimal) = is_optimal {
        ui.label(if is_optimal { t!("puzzle-optimal") } else { t!("puzzle-can-improve") });
    }
}
