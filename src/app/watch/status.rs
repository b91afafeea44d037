//! The best cost, and how far it is from the optimum.

use egui::{RichText, Ui};

use crate::app::kit::{bold, palette};
use crate::app::state::State;
use crate::exact::Proof;
use crate::problem::gap;
use crate::text::number;

pub(super) fn status_ui(ui: &mut Ui, state: &State) {
    let Some(best) = state.session.player.best() else {
        ui.weak(if state.session.player.is_running() {
            t!("status-building")
        } else {
            t!("status-no-design")
        });
        return;
    };
    ui.weak(t!("status-best"));
    ui.label(bold(number::cost(best.cost())).size(21.0).color(palette(ui).design));
    if let Some(proof) = state.proof() {
        let (text, optimal) = gap_text(best.cost(), proof);
        ui.label(if optimal { bold(text).color(palette(ui).good) } else { RichText::new(text) });
    }
}

/// Says no more about `cost` than `proof` shows, and whether it is optimal.
pub(crate) fn gap_text(cost: f64, proof: &Proof) -> (String, bool) {
    let least = if proof.optimal { proof.design.cost() } else { proof.lower_bound };
    match (gap(cost, least), proof.optimal) {
        (Some(0.0), _) => (t!("gap-optimal"), true),
        (Some(gap), true) => (t!("gap-above", gap = number::percent(gap)), false),
        // An upper limit is rounded up.
        (Some(gap), false) => {
            (t!("gap-at-most", gap = number::percent((gap * 1000.0).ceil() / 1000.0)), false)
        }
        (None, true) => (t!("plot-optimum", cost = "0"), false),
        (None, false) => (String::new(), false),
    }
}
