//! The strip under the graph: the best cost, how far it is from the optimum, and the timeline.

use egui::{Align, Layout, Panel, ProgressBar, RichText, Slider, SliderClamping, Ui};

use crate::app::model::action::{Action, Actions};
use crate::app::model::run::{Command, Player};
use crate::app::model::state::State;
use crate::app::widgets::{bold, fits, gap_text, palette, panel_frame, steady};
use crate::text::number;

pub(super) fn status_strip(ui: &mut Ui, state: &State, actions: &mut Actions) {
    Panel::bottom("status").resizable(false).exact_size(40.0).frame(panel_frame(ui, 14, 0)).show(ui, |ui| {
        let player = &state.session.player;
        ui.horizontal_centered(|ui| {
            status_ui(ui, state);
            progress_ui(ui, player);
            if ui.available_width() > 70.0 {
                ui.spacing_mut().slider_width =
                    (0.42 * ui.max_rect().width()).min(ui.available_width() - 10.0);
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                    steady(ui, "timeline", |ui| timeline_ui(ui, player, actions))
                });
            }
        });
    });
}

fn progress_ui(ui: &mut Ui, player: &Player) {
    let Some(long) = player.long_iteration() else { return };
    if ui.available_width() <= 70.0 {
        return;
    }
    let iteration = player.iterations() + 1;
    let seconds = long.seconds as u64;
    let bar = ProgressBar::new(long.share_done as f32).desired_width(ui.available_width().min(190.0));
    ui.add(bar.text(t!("status-progress", iteration = iteration, seconds = seconds)));
}

fn timeline_ui(ui: &mut Ui, player: &Player, actions: &mut Actions) {
    let mut here = player.iterations();
    let frontier = player.history().frontier();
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
    if fits(ui, &t!("timeline")) {
        ui.weak(t!("timeline"));
    }
}

fn status_ui(ui: &mut Ui, state: &State) {
    let Some(best) = state.session.player.best() else {
        let player = &state.session.player;
        let text = match (player.is_running() || player.current_step().is_some(), state.session.is_solvable())
        {
            (true, _) => t!("status-building"),
            (false, true) => t!("status-no-design"),
            (false, false) => t!("status-unsolvable"),
        };
        ui.add(egui::Label::new(text).wrap());
        return;
    };
    ui.weak(t!("status-best"));
    ui.label(bold(number::cost(best.cost())).size(21.0).color(palette(ui).design));
    if let Some(proof) = state.proof() {
        let (text, optimal) = gap_text(best.cost(), proof);
        ui.label(if optimal { bold(text).color(palette(ui).good) } else { RichText::new(text) });
    }
}
