//! The ways to check that a design still meets the requirements after a change.

use super::bridges::Bridges;
use crate::graph::Disjoint;
use crate::problem::{Instance, Requirement};

#[derive(Clone)]
pub(super) enum Check {
    /// The paths of each pair of terminals are stored, and a change reroutes the pairs whose paths it cuts.
    /// This check works for any requirements.
    Routes,
    /// One depth-first search for bridges checks all pairs. This works if pairs need one path, or two
    /// edge-disjoint paths.
    Bridges(Bridges),
    /// A search for biconnected blocks checks all pairs: two terminals have two node-disjoint paths if they
    /// share a block. The quicker search for bridges shortlists the paths that pruning tries to remove.
    Blocks(Bridges),
}

impl Check {
    /// Chooses the quickest check that works for `pairs`, which must be sorted with the highest requirement
    /// first.
    pub(super) fn of(instance: &Instance, pairs: &[Requirement]) -> Self {
        debug_assert!(pairs.is_sorted_by(|one, other| one.paths >= other.paths));
        let bridges = || Bridges::new(instance.nodes().len(), pairs);
        match (pairs.first().map(|pair| pair.paths), instance.disjoint()) {
            (Some(1), _) | (Some(2), Disjoint::Edge) => Self::Bridges(bridges()),
            (Some(2), Disjoint::Node) => Self::Blocks(bridges()),
            _ => Self::Routes,
        }
    }

    pub(super) fn bridges(&mut self) -> Option<&mut Bridges> {
        match self {
            Self::Routes => None,
            Self::Bridges(bridges) | Self::Blocks(bridges) => Some(bridges),
        }
    }

    /// Whether this check keeps the stored paths of every pair of terminals up to date.
    pub(super) fn keeps_routes(&self) -> bool {
        matches!(self, Self::Routes)
    }
}
