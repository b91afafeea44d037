//! The ways in which a view can refer to a design. An `Origin` is either a role, such as "the run's best
//! design", whose design changes as work goes on, or one fixed entry in the list of results.

use super::results::{Finding, ResultId, Source};
use super::run::{Choices, Player};
use super::state::State;
use super::study::StudyKind;
use super::wording::distinction;
use crate::problem::{Design, gap};
use crate::results::RunSummary;
use crate::search::{Explanation, Schedule};
use crate::text::number;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Origin {
    /// The main run's best design, up to the iteration that the timeline is at.
    #[default]
    Best,
    /// The best design of colony B, the second colony of the Compare tab.
    Second,
    /// The exact search's design.
    Exact,
    WhatIf,
    /// The cheapest known design that did not come from the "What if" tool.
    BeforeWhatIf,
    /// The existing network: the edges marked as built or, if there are none, every edge not excluded.
    Network,
    File,
    Mine,
    Ant(usize),
    /// Any other entry in the list of results, such as the best design of a pinned run or of a batch of runs.
    Listed(ResultId),
}

/// The origins that stand for a search, and whose designs therefore always meet the requirements. Among
/// designs of equal cost, the earliest origin here is preferred.
const SEARCHES: [Origin; 5] =
    [Origin::Exact, Origin::Best, Origin::Second, Origin::BeforeWhatIf, Origin::WhatIf];

impl Origin {
    /// Every origin that may have a design. Each design in the list of results is reachable through at least
    /// one of these origins.
    pub(crate) fn all(state: &State) -> impl Iterator<Item = Self> {
        let roles = [
            Self::Best,
            Self::Second,
            Self::Exact,
            Self::WhatIf,
            Self::BeforeWhatIf,
            Self::Network,
            Self::File,
            Self::Mine,
        ];
        let needs_its_own_row = move |finding: &&Finding| {
            finding.source.is_among(&state.session.pins)
                || matches!(finding.source, Source::Study { .. })
                || roles.iter().all(|role| role.design(state) != Some(&finding.design))
        };
        let listed = state.results().rev().filter(needs_its_own_row).map(|finding| Self::Listed(finding.id));
        let ants = state.session.player.last_iteration().map_or(0, |last| last.designs.len());
        roles.into_iter().chain(listed).chain((0..ants).map(Self::Ant))
    }

    /// The origin of the cheapest known design. A named origin, such as `Exact` or `Best`, is preferred to
    /// `Listed`.
    pub(crate) fn cheapest(state: &State) -> Option<Self> {
        let finding = state.cheapest_result(|_| true)?;
        let listed = Self::Listed(finding.id);
        let search = SEARCHES.into_iter().find(|search| !listed.is_cheaper_than(*search, state));
        let given =
            [Self::File, Self::Mine].into_iter().find(|own| own.design(state) == Some(&finding.design));
        search.or(given).or(Some(listed))
    }

    /// Whether this origin's design is cheaper than the design of `other` by more than a rounding error. If
    /// only this origin has a design, the answer is true.
    pub(crate) fn is_cheaper_than(self, other: Self, state: &State) -> bool {
        let is_below =
            |own: &Design| other.design(state).is_none_or(|other| gap(other.cost(), own.cost()) != Some(0.0));
        self.design(state).is_some_and(is_below)
    }

    /// The origins of the runs on screen: the main colony, and also colony B if the two are shown side by
    /// side.
    pub(crate) fn runs_on_show(state: &State) -> Vec<Self> {
        if state.second_on_show().is_some() { vec![Self::Best, Self::Second] } else { vec![Self::Best] }
    }

    /// The player that controls this origin's run. Only `Best` and `Second` have one.
    pub(crate) fn player(self, state: &State) -> Option<&Player> {
        match self {
            Self::Best => Some(&state.session.player),
            Self::Second => state.session.second.as_deref(),
            _ => None,
        }
    }

    fn finding(self, state: &State) -> Option<&Finding> {
        match self {
            Self::Listed(id) => state.results().find(|finding| finding.id == id),
            Self::BeforeWhatIf if state.session.what_if.is_some() => {
                state.cheapest_result(|source| !matches!(source, Source::WhatIf(_)))
            }
            _ => None,
        }
    }

    pub(crate) fn design(self, state: &State) -> Option<&Design> {
        match self {
            Self::Best | Self::Second => self.player(state)?.best(),
            Self::Exact => state.proof().map(|proof| &proof.design),
            Self::WhatIf => state.session.what_if.as_ref()?.best(),
            Self::BeforeWhatIf | Self::Listed(_) => self.finding(state).map(|finding| &finding.design),
            Self::Network => state.session.network.as_ref(),
            Self::File => state.session.opened.as_ref().map(|(_, design)| design),
            Self::Mine => state.session.own_design.as_ref(),
            Self::Ant(ant) => state.session.player.last_iteration()?.designs.get(ant),
        }
    }

    /// The run that found this origin's design, if a run did.
    pub(crate) fn run(self, state: &State) -> Option<RunSummary> {
        match self.player(state) {
            Some(player) => Some(player.summary()),
            None => self.finding(state)?.source.run().cloned(),
        }
    }

    /// The edges that the "What if" tool forced in or out for this origin's design, if the design comes from
    /// that tool.
    pub(crate) fn choices(self, state: &State) -> Option<&Choices> {
        if self == Self::WhatIf {
            return state.session.what_if.as_ref().map(|what_if| &what_if.forced);
        }
        match &self.finding(state)?.source {
            Source::WhatIf(choices) => Some(choices),
            _ => None,
        }
    }

    pub(crate) fn name(self, state: &State) -> String {
        let player = &state.session.player;
        match self {
            Self::Best if state.second_on_show().is_some() => t!("origin-best-of", letter = "A"),
            Self::Second => t!("origin-best-of", letter = "B"),
            Self::Best => {
                let finder = player.schedule().at(player.search().best_found_in()).algorithm();
                if matches!(finder.explanation, Explanation::Ants) || player.search().pheromone().is_some() {
                    t!("origin-best")
                } else {
                    t!("origin-best-of", letter = (finder.title)())
                }
            }
            Self::Exact if state.proof().is_some_and(|proof| proof.optimal) => {
                let rests_on_guesses = state.document.instance.guessed_candidates().next().is_some();
                if rests_on_guesses { t!("origin-optimum-guessed") } else { t!("origin-optimum") }
            }
            Self::Exact => t!("origin-exact"),
            Self::File => state.session.opened.as_ref().map(|(name, _)| name.clone()).unwrap_or_default(),
            Self::WhatIf => t!("tool-what-if"),
            Self::BeforeWhatIf => t!("origin-before"),
            Self::Network if state.document.instance.has_built_edges() => t!("origin-built"),
            Self::Network => t!("origin-all-edges"),
            Self::Mine => t!("origin-mine"),
            Self::Ant(index) if player.search().pheromone().is_none() => {
                t!("design-number", number = index + 1)
            }
            Self::Ant(ant) => t!("ant-number", number = ant + 1),
            Self::Listed(_) => self.finding(state).map(|it| name_of(&it.source, state)).unwrap_or_default(),
        }
    }

    /// The string that stands for this origin in the field `run.origin` of a saved design.
    pub(crate) fn field_value(self, state: &State) -> &'static str {
        match self {
            Self::Best | Self::Second => "search",
            Self::Exact => "exact",
            Self::WhatIf => "what-if",
            Self::BeforeWhatIf => "before-what-if",
            Self::Network => "network",
            Self::File => "file",
            Self::Mine => "user",
            Self::Ant(_) => "iteration",
            Self::Listed(_) => match self.finding(state).map(|finding| &finding.source) {
                Some(Source::Run(_) | Source::Study { .. }) | None => "search",
                Some(Source::Exact) => "exact",
                Some(Source::WhatIf(_)) => "what-if",
                Some(Source::File(_)) => "file",
                Some(Source::User) => "user",
            },
        }
    }

    /// The origin's name with the cost of its design, such as "Optimum: 2486". The network of built edges
    /// gets only its name, since built edges cost nothing.
    pub(crate) fn name_and_cost(self, state: &State) -> Option<String> {
        if self == Self::Network && state.document.instance.has_built_edges() {
            return Some(self.name(state));
        }
        Some(format!("{}: {}", self.name(state), number::cost(self.design(state)?.cost())))
    }
}

fn name_of(source: &Source, state: &State) -> String {
    let player = &state.session.player;
    match source {
        Source::Run(run) if source.is_among(&state.session.pins) => {
            t!("origin-pinned", what = describe_run(run, state))
        }
        Source::Run(run) if player.whole_run().is_some_and(|(whole, _)| whole.includes(run)) => {
            t!("origin-whole-run")
        }
        Source::Run(run) => t!("origin-earlier-run", what = describe_run(run, state)),
        Source::Study { kind: StudyKind::Repeat, .. } => t!("origin-best-of", letter = t!("mode-repeat")),
        Source::Study { kind: StudyKind::Sweep, run, .. } => {
            t!("origin-best-of", letter = format!("{} ({})", t!("mode-sweep"), describe_run(run, state)))
        }
        Source::Exact => t!("origin-exact"),
        Source::WhatIf(choices) => t!("origin-earlier-what-if", count = choices.len()),
        Source::File(name) => name.clone(),
        Source::User => t!("origin-earlier-mine"),
    }
}

/// Describes how the settings of `run` differ from those of the other known runs. If they do not differ,
/// gives the run's number of iterations.
fn describe_run(run: &RunSummary, state: &State) -> String {
    let mut schedules: Vec<&Schedule> = vec![state.session.player.schedule()];
    for finding in state.results() {
        if let Source::Run(other) = &finding.source {
            schedules.push(&other.schedule);
        }
    }
    distinction(&run.schedule, &schedules).unwrap_or_else(|| t!("budget-iterations", count = run.iterations))
}
