//! Where a design comes from.

use egui::{ComboBox, Ui};

use crate::app::model::state::State;
use crate::problem::Design;
use crate::text::number;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Origin {
    #[default]
    Best,
    /// The exact search's.
    Exact,
    File,
    Mine,
    Ant(usize),
}

impl Origin {
    pub(super) fn design<'a>(self, state: &'a State, mine: Option<&'a Design>) -> Option<&'a Design> {
        match self {
            Self::Best => state.session.player.best(),
            Self::Exact => state.proof().map(|proof| &proof.design),
            Self::File => state.session.opened.as_ref().map(|(_, design)| design),
            Self::Mine => mine,
            Self::Ant(ant) => state.session.player.last_iteration()?.designs.get(ant),
        }
    }

    pub(super) fn name(self, state: &State) -> String {
        match self {
            Self::Best => t!("origin-best"),
            Self::Exact if state.proof().is_some_and(|proof| proof.optimal) => t!("origin-optimum"),
            Self::Exact => t!("origin-exact"),
            Self::File => state.session.opened.as_ref().map(|(name, _)| name.clone()).unwrap_or_default(),
            Self::Mine => t!("origin-mine"),
            Self::Ant(ant) => t!("ant-number", number = ant + 1),
        }
    }

    /// Offers every origin that has a design.
    pub(super) fn picker_ui(&mut self, ui: &mut Ui, name: &str, state: &State, mine: Option<&Design>) {
        let list = ComboBox::from_id_salt(name)
            .selected_text(self.name(state))
            .width(ui.available_width())
            .height(320.0)
            .truncate();
        let listed = list.show_ui(ui, |ui| {
            let ants = (0..state.session.player.last_iteration().map_or(0, |last| last.designs.len()))
                .map(Self::Ant);
            for origin in [Self::Best, Self::Exact, Self::File, Self::Mine].into_iter().chain(ants) {
                if let Some(design) = origin.design(state, mine) {
                    let label = format!("{} · {}", origin.name(state), number::cost(design.cost()));
                    if ui.selectable_value(self, origin, label).clicked() {
                        ui.close();
                    }
                }
            }
        });
        listed.response.accessible_name(name);
    }
}
