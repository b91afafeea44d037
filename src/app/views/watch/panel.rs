//! Chooses the tab that the panel beside the graph shows: controls, the step's explanation, or plots. The tab
//! switches automatically with what the user does, and the user can also pick it.

use egui::Ui;

use crate::app::model::run::{CurrentStep, Pace};
use crate::app::model::state::State;
use crate::app::widgets::choice_ui;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum PanelPage {
    Controls,
    Step,
    #[default]
    Plots,
}

#[derive(Default)]
pub(super) struct PanelPages {
    pub(super) chosen: PanelPage,
    /// Whether the user is stepping through the run. It stays set between steps, until a fast run begins, so
    /// that the explanation does not flicker.
    is_stepping: bool,
    last: Activity,
}

#[derive(Clone, Copy, Default, PartialEq)]
struct Activity {
    is_explained: bool,
    is_in_a_step: bool,
    is_running: bool,
}

impl PanelPages {
    /// Updates the chosen tab, and returns the tabs to offer, in order. A compact window has a tab for the
    /// controls too.
    pub(super) fn update(&mut self, state: &State, is_compact: bool) -> Vec<PanelPage> {
        let player = &state.session.player;
        let preferences = &state.preferences;
        let is_in_a_step = player.current_step().is_some();
        self.is_stepping = is_in_a_step || (self.is_stepping && !player.is_running());
        let is_slow = matches!(player.speed.pace(), Pace::Decisions { .. });
        let now = Activity {
            is_explained: player.quiz().is_some()
                || (preferences.explanation && (is_slow || self.is_stepping)),
            is_in_a_step,
            is_running: player.is_running(),
        };
        let last = std::mem::replace(&mut self.last, now);
        let begins_stepping = now.is_explained
            && (!last.is_explained || (now.is_in_a_step && !last.is_in_a_step && !now.is_running));
        if begins_stepping || player.current_step().is_some_and(CurrentStep::is_hidden) {
            self.chosen = PanelPage::Step;
        }

        let mut offered = Vec::new();
        if is_compact && preferences.side_panel {
            offered.push(PanelPage::Controls);
        }
        if now.is_explained {
            offered.push(PanelPage::Step);
        }
        if preferences.plot_panel {
            offered.push(PanelPage::Plots);
        }
        if !offered.contains(&self.chosen) {
            self.chosen = offered.last().copied().unwrap_or_default();
        }
        offered
    }

    pub(super) fn tabs_ui(&mut self, ui: &mut Ui, offered: &[PanelPage]) {
        let name = |page| match page {
            PanelPage::Controls => t!("insight-controls"),
            PanelPage::Step => t!("insight-step"),
            PanelPage::Plots => t!("insight-plots"),
        };
        if offered.len() > 1 {
            ui.scope(|ui| {
                ui.spacing_mut().button_padding.x = 6.0;
                choice_ui(ui, &mut self.chosen, offered.iter().map(|&page| (page, name(page))));
            });
        }
    }
}
