//! The panel beside the graph: parameters, layers and the optimum.

use egui::Ui;

use crate::algorithms::TUNED;
use crate::app::model::action::{Action, Actions};
use crate::app::model::files::OptimumMode;
use crate::app::model::run::Command;
use crate::app::model::state::State;
use crate::app::widgets::{choice_ui, hint, section, settings_ui};
use crate::search::Explanation;
use crate::text::number;

/// On networks with more edges than this, benchmarks show that pheromone does not help the `tuned` algorithm,
/// and the panel says so.
const MOST_EDGES_FOR_TRAILS: usize = 1000;

pub(super) fn controls_ui(ui: &mut Ui, state: &State, actions: &mut Actions) {
    let player = &state.session.player;
    section(ui, &t!("section-algorithm"));
    let mut settings = player.settings();
    settings_ui(ui, &mut settings);
    if settings != player.settings() {
        actions.push(Action::Play(Command::Change(settings)));
    }
    if *settings.algorithm() == TUNED && state.document.instance.edges().len() > MOST_EDGES_FOR_TRAILS {
        hint(ui, t!("trails-count-little"));
    }
    if player.search().repairs() > 0 {
        let text = egui::RichText::new(t!("repairs", count = player.search().repairs())).size(12.5).weak();
        ui.label(text).on_hover_text(t!("repairs-tip"));
    }

    let mut preferences = state.preferences.clone();
    section(ui, &t!("section-layers"));
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.checkbox(&mut preferences.layers.pheromone, player.edge_values().name());
        if matches!(settings.algorithm().explanation, Explanation::Ants) {
            ui.checkbox(&mut preferences.layers.ants, t!("layer-ants"));
        }
        if player.edge_values().is_pheromone() {
            ui.checkbox(&mut preferences.layers.shares, t!("legend-ant-share"))
                .on_hover_text(t!("layer-shares-tip"));
        }
        ui.checkbox(&mut preferences.layers.best, t!("legend-best"));
    });

    section(ui, &t!("section-optimum"));
    let modes = [
        (OptimumMode::Shown, t!("optimum-show")),
        (OptimumMode::Hidden, t!("optimum-hide")),
        (OptimumMode::Off, t!("optimum-off")),
    ];
    choice_ui(ui, &mut preferences.optimum, modes);
    optimum_ui(ui, state, actions);
    if preferences != state.preferences {
        actions.push(Action::Configure(preferences));
    }
}

fn optimum_ui(ui: &mut Ui, state: &State, actions: &mut Actions) {
    let prover = &state.session.prover;
    match (state.preferences.optimum, state.proof()) {
        (OptimumMode::Off, _) => hint(ui, t!("optimum-is-off")),
        (OptimumMode::Hidden, _) => hint(ui, t!("optimum-is-hidden")),
        (OptimumMode::Shown, None) if prover.is_searching() => hint(ui, t!("optimum-searching")),
        (OptimumMode::Shown, None) => {}
        (OptimumMode::Shown, Some(proof)) => {
            let cheapest = state.cheapest_result(|_| true).map_or(&proof.design, |finding| &finding.design);
            let [low, high] = [proof.lower_bound, cheapest.cost()].map(number::cost);
            ui.label(if proof.optimal {
                t!("optimum-proven", cost = high)
            } else {
                t!("optimum-between", low = low, high = high)
            });
            if let Some(doubt) = state.document.instance.doubt_about_proof(&proof.design) {
                hint(ui, t!("inspect-doubt", doubt = doubt.text(state.preferences.language())));
            }
            if ui
                .button(if proof.optimal { t!("optimum-compare") } else { t!("optimum-compare-best") })
                .clicked()
            {
                actions.push(Action::ShowOptimum);
            }
            if prover.is_searching() {
                hint(ui, t!("optimum-searching"));
            } else if !proof.optimal
                && ui.button(t!("optimum-longer", seconds = prover.next_budget().as_secs())).clicked()
            {
                actions.push(Action::ProveLonger);
            }
        }
    }
}
