//! The What if tool, in which the user forces edges into or out of the design and sees what that costs.

use egui::{Align, Button, Label, Layout, Ui};

use super::picture::draw_difference;
use crate::app::model::action::{Action, Actions};
use crate::app::model::edit::Edit;
use crate::app::model::origin::Origin;
use crate::app::model::run::{Forced, WhatIf};
use crate::app::model::state::State;
use crate::app::widgets::{bold, card, edge_picker, hint, palette, section};
use crate::graph::EdgeId;
use crate::picture::{Drawing, Target};
use crate::problem::{Design, EdgeStatus, Instance, gap};
use crate::text::number;

/// Returns the action for a click on `edge`. A forced edge is released. Any other edge is forced out if the
/// design `shown` has it, and forced in if not.
pub(super) fn click(edge: EdgeId, shown: &Design, state: &State) -> Action {
    let is_forced = state.session.what_if.as_ref().is_some_and(|what_if| what_if.forced.contains_key(&edge));
    let opposite = if shown.contains(edge) { Forced::Out } else { Forced::In };
    Action::Force(edge, (!is_forced).then_some(opposite))
}

pub(super) fn panel_ui(ui: &mut Ui, state: &State, shown: &Design, actions: &mut Actions) {
    let instance = &state.document.instance;
    let what_if = state.session.what_if.as_deref();
    match what_if {
        Some(what_if) => card(ui, |ui| verdict_ui(ui, what_if, state, actions)),
        None => hint(ui, t!("what-if-hint")),
    }
    ui.scope(|ui| {
        let candidates = |is_shown| {
            instance.edges_with(EdgeStatus::Candidate).filter(move |&edge| shown.contains(edge) == is_shown)
        };
        let out = edge_picker(ui, &t!("what-if-pick-out"), instance, None, candidates(true));
        let into = edge_picker(ui, &t!("what-if-pick-in"), instance, None, candidates(false));
        actions.extend(out.map(|edge| Action::Force(edge, Some(Forced::Out))));
        actions.extend(into.map(|edge| Action::Force(edge, Some(Forced::In))));
    });
    if let Some(what_if) = what_if {
        choices_ui(ui, what_if, instance, actions);
    }
}

pub(super) fn draw(drawing: &mut Drawing<'_>, what_if: &WhatIf, state: &State) {
    let palette = drawing.palette;
    let named = |origin: Origin| Some((origin.name(state), origin.design(state)?));
    match (named(Origin::WhatIf), named(Origin::BeforeWhatIf)) {
        (Some(after), Some(before)) => draw_difference(drawing, after, before),
        (Some((name, after)), None) => {
            drawing.part_of_design(after.edges(), drawing.pen(3.0, palette.design), name)
        }
        (None, Some((name, before))) => {
            drawing.part_of_design(before.edges(), drawing.pen(3.0, palette.idle), name)
        }
        (None, None) => {}
    }
    drawing.underlay(what_if.edges(Forced::In), drawing.band(palette.good), t!("legend-forced-in"));
    drawing.crosses(what_if.edges(Forced::Out).map(Target::Edge), palette.bad, t!("legend-forced-out"));
}

fn verdict_ui(ui: &mut Ui, what_if: &WhatIf, state: &State, actions: &mut Actions) {
    if let Some(reason) = what_if.infeasibility() {
        ui.colored_label(palette(ui).bad, t!("what-if-infeasible"));
        return hint(ui, reason.text(state.preferences.language()));
    }
    let Some(best) = what_if.best() else { return hint(ui, t!("working")) };
    let standing = |is_optimal| if is_optimal { t!("what-if-proven") } else { t!("what-if-found") };
    let after = best.cost();
    if let Some(before) = Origin::BeforeWhatIf.design(state).map(Design::cost) {
        let amount = number::cost_difference(before, after);
        ui.label(bold(match gap(before.max(after), before.min(after)) {
            Some(0.0) => t!("what-if-free"),
            _ if after > before => t!("what-if-dearer", amount = amount),
            _ => t!("what-if-cheaper", amount = amount),
        }));
        let is_optimal = state.proof().is_some_and(|proof| proof.optimal);
        hint(ui, t!("what-if-before", cost = number::cost(before), standing = standing(is_optimal)));
    }
    hint(ui, t!("what-if-after", cost = number::cost(after), standing = standing(what_if.is_optimal())));
    if what_if.prover.is_searching() {
        hint(ui, t!("working"));
    } else if !what_if.is_optimal() && ui.button(t!("what-if-longer")).clicked() {
        actions.push(Action::SearchWhatIfLonger);
    }
}

fn choices_ui(ui: &mut Ui, what_if: &WhatIf, instance: &Instance, actions: &mut Actions) {
    section(ui, &t!("what-if-choices"));
    for (&edge, &way) in &what_if.forced {
        let name = instance.edge_label(edge);
        let text = if way == Forced::In {
            t!("what-if-with", edge = name)
        } else {
            t!("what-if-without", edge = name)
        };
        ui.horizontal(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                if ui.button(t!("what-if-release")).clicked() {
                    actions.push(Action::Force(edge, None));
                }
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    ui.add(Label::new(text).truncate())
                });
            })
        });
    }
    let ruled_out: Vec<EdgeId> = what_if.edges(Forced::Out).collect();
    let exclude = ui.add_enabled(!ruled_out.is_empty(), Button::new(t!("what-if-exclude")));
    if exclude.on_hover_text(t!("what-if-exclude-tip")).clicked() {
        actions.push(Action::Edit(Edit::SetStatus(ruled_out, EdgeStatus::Excluded)));
    }
}
