//! Where a design comes from.

use super::run::Player;
use super::state::State;
use crate::problem::{Design, gap};
use crate::text::number;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Origin {
    #[default]
    Best,
    /// The best of colony B.
    Second,
    /// The exact search's.
    Exact,
    WhatIf,
    BeforeWhatIf,
    /// What is built, or if nothing is, every edge.
    Network,
    File,
    Mine,
    Ant(usize),
}

impl Origin {
    /// Every origin that may have a design.
    pub(crate) fn all(state: &State) -> impl Iterator<Item = Self> {
        let ants =
            (0..state.session.player.last_iteration().map_or(0, |last| last.designs.len())).map(Self::Ant);
        [
            Self::Best,
            Self::Second,
            Self::Exact,
            Self::WhatIf,
            Self::BeforeWhatIf,
            Self::Network,
            Self::File,
            Self::Mine,
        ]
        .into_iter()
        .chain(ants)
    }

    /// The search whose design is cheapest. Of equals, the first here.
    pub(crate) fn cheapest(state: &State) -> Option<Self> {
        let searches = [Self::Exact, Self::Best, Self::Second, Self::BeforeWhatIf, Self::WhatIf];
        let found = searches.into_iter().filter(|origin| origin.design(state).is_some());
        found.reduce(|cheapest, other| if other.is_cheaper_than(cheapest, state) { other } else { cheapest })
    }

    /// By more than rounding. Any design is cheaper than none.
    pub(crate) fn is_cheaper_than(self, other: Self, state: &State) -> bool {
        let is_below =
            |own: &Design| other.design(state).is_none_or(|other| gap(other.cost(), own.cost()) != Some(0.0));
        self.design(state).is_some_and(is_below)
    }

    /// The colony, or the two side by side.
    pub(crate) fn runs_on_show(state: &State) -> Vec<Self> {
        [Self::Best].into_iter().chain(state.second_on_show().map(|_| Self::Second)).collect()
    }

    /// The run whose best design it is.
    pub(crate) fn player(self, state: &State) -> Option<&Player> {
        match self {
            Self::Best => Some(&state.session.player),
            Self::Second => state.session.second.as_deref(),
            _ => None,
        }
    }

    pub(crate) fn design(self, state: &State) -> Option<&Design> {
        match self {
            Self::Best | Self::Second => self.player(state)?.best(),
            Self::Exact => state.proof().map(|proof| &proof.design),
            Self::WhatIf => state.session.what_if.as_ref()?.best(),
            Self::BeforeWhatIf => Some(&state.session.what_if.as_ref()?.earlier.design),
            Self::Network => state.session.network.as_ref(),
            Self::File => state.session.opened.as_ref().map(|(_, design)| design),
            Self::Mine => state.session.own_design.as_ref(),
            Self::Ant(ant) => state.session.player.last_iteration()?.designs.get(ant),
        }
    }

    pub(crate) fn name(self, state: &State) -> String {
        match self {
            Self::Best if state.second_on_show().is_some() => t!("origin-best-of", letter = "A"),
            Self::Second => t!("origin-best-of", letter = "B"),
            Self::Best if state.session.player.search().pheromone().is_none() => {
                t!("origin-best-of", letter = (state.session.player.settings().algorithm().title)())
            }
            Self::Best => t!("origin-best"),
            Self::Exact if state.proof().is_some_and(|proof| proof.optimal) => t!("origin-optimum"),
            Self::Exact => t!("origin-exact"),
            Self::File => state.session.opened.as_ref().map(|(name, _)| name.clone()).unwrap_or_default(),
            Self::WhatIf => t!("tool-what-if"),
            Self::BeforeWhatIf => t!("origin-before"),
            Self::Network if state.document.instance.has_built_edges() => t!("origin-built"),
            Self::Network => t!("origin-all-edges"),
            Self::Mine => t!("origin-mine"),
            Self::Ant(place) if state.session.player.search().pheromone().is_none() => {
                t!("design-number", number = place + 1)
            }
            Self::Ant(ant) => t!("ant-number", number = ant + 1),
        }
    }

    /// For a saved design's `run.origin`.
    pub(crate) fn field_value(self) -> &'static str {
        match self {
            Self::Best | Self::Second => "search",
            Self::Exact => "exact",
            Self::WhatIf => "what-if",
            Self::BeforeWhatIf => "before-what-if",
            Self::Network => "network",
            Self::File => "file",
            Self::Mine => "user",
            Self::Ant(_) => "iteration",
        }
    }

    /// Such as "Optimum: 2486".
    pub(crate) fn name_and_cost(self, state: &State) -> Option<String> {
        if self == Self::Network && state.document.instance.has_built_edges() {
            return Some(self.name(state));
        }
        Some(format!("{}: {}", self.name(state), number::cost(self.design(state)?.cost())))
    }
}
