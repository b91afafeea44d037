//! What an ant does, step by step, for whoever is watching.

use super::choice::Candidate;
use crate::graph::{EdgeId, EdgeSet, Path};
use crate::problem::Requirement;

/// Applied in order to an empty design, an ant's events give its final design.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Event {
    /// The ant starts from part of an earlier design, not from nothing.
    Inherit(Vec<EdgeId>),
    /// The design already gives the pair its paths.
    Satisfied(Requirement),
    /// The ant drew one more path for the pair.
    Choice(Choice),
    /// No open path was left, so the ant rerouted.
    Repair(Augmentation),
    /// The ant took the augmenting path that looked cheapest through pheromone and noise.
    Route(Augmentation),
    /// A round of local search. Both lists are empty if it found nothing better.
    Search { dropped: Vec<EdgeId>, added: Vec<EdgeId> },
}

impl Event {
    /// The step of local search that leads from one design to another.
    pub(super) fn between(before: &EdgeSet, after: &EdgeSet) -> Self {
        Self::Search { dropped: before.without(after).collect(), added: after.without(before).collect() }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Choice {
    pub(crate) pair: Requirement,
    /// The pair's paths so far, each from `pair.a`. Their edges are closed.
    pub(crate) existing: Vec<Path>,
    pub(crate) candidates: Vec<Candidate>,
    /// The random number in [0, 1) that decided.
    pub(crate) draw: f64,
    pub(crate) chosen: usize,
}

/// One more path for a pair, which may walk back along the earlier ones and so reroute them.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Augmentation {
    pub(crate) pair: Requirement,
    /// The pair's paths before, each from `pair.a`.
    pub(crate) existing: Vec<Path>,
    /// The walk from `pair.a`.
    pub(crate) walk: Path,
    /// The pair's paths after. Their edges are bought.
    pub(crate) paths: Vec<Path>,
    /// Edges that were bought for this pair and are no longer needed.
    pub(crate) dropped: Vec<EdgeId>,
}

/// Hears an ant's events. They are built only if someone listens.
pub(super) trait Observer {
    fn see(&mut self, event: impl FnOnce() -> Event);

    fn is_watching(&self) -> bool {
        true
    }
}

/// Nobody is watching.
impl Observer for () {
    #[inline]
    fn see(&mut self, _: impl FnOnce() -> Event) {}

    #[inline]
    fn is_watching(&self) -> bool {
        false
    }
}

impl Observer for Vec<Event> {
    fn see(&mut self, event: impl FnOnce() -> Event) {
        self.push(event());
    }
}
