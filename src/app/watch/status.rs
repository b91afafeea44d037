//! The strip under the graph: the best cost, how far it is from the optimum, and the timeline.

use egui::{Align, Layout, Panel, RichText, Slider, SliderClamping, Ui};

use crate::app::action::{Action, Actions};
use crate::app::kit::{bold, palette, panel_frame};
use crate::app::run::{Command, Player};
use crate::app::state::State;
use crate::exact::Proof;
use crate::problem::gap;
use crate::text::number;

pub(super) fn status_strip(ui: &mut Ui, state: &State, actions: &mut Actions) {
    Panel::bottom("status").resizable(false).exact_size(40.0).frame(panel_frame(ui, 14, 0)).show(ui, |ui| {
        let timeline_width = 0.42 * ui.available_width();
        ui.horizontal_centered(|ui| {
            status_ui(ui, state);
            ui.spacing_mut().slider_width = timeline_width.min(ui.available_width() - 80.0).max(40.0);
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                timeline_ui(ui, &state.session.player, actions)
            });
        });
    });
}

fn timeline_ui(ui: &mut Ui, player: &Player, actions: &mut Actions) {
    let (mut here, frontier) = (player.iterations(), player.history().frontier());
    let slider = Slider::new(&mut here, 0..=frontier.max(1))
        .show_value(false)
        .smart_aim(false)
        .clamping(SliderClamping::Edits);
    if ui
        .add_enabled(frontier > 0, slider)
        .accessible_name(t!("timeline"))
        .on_hover_text(t!("timeline-tip"))
        .changed()
    {
        actions.push(Action::Play(Command::Seek(here)));
    }
    ui.weak(t!("timeline"));
}

fn status_ui(ui: &mut Ui, state: &State) {
    let Some(best) = state.session.player.best() else {
        let player = &state.session.player;
        ui.label(match (player.is_running() || player.moment().is_some(), state.session.is_solvable()) {
            (true, _) => t!("status-building"),
            (false, true) => t!("status-no-design"),
            (false, false) => t!("status-unsolvable"),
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
