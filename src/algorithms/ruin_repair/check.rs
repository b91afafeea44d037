//! How a changed design is judged to meet the requirements.

use super::bridges::Bridges;
use crate::graph::Disjoint;
use crate::problem::{Instance, Requirement};

#[derive(Clone)]
pub(super) enum Check {
    /// Each pair keeps its route, and a change reroutes the pairs that it cuts. This suits any requirements.
    Routes,
    /// One search for bridges settles pairs that need one path, or two that are edge-disjoint.
    Bridges(Bridges),
    /// Pairs that need two node-disjoint paths must share a block. The quicker search for bridges
    /// rules out most changes first.
    Blocks(Bridges),
}

impl Check {
    /// Chooses the quickest check that suits `pairs`, which list the highest requirement first.
    pub(super) fn of(instance: &Instance, pairs: &[Requirement]) -> Self {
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

    /// Tells whether every pair's route is kept up to date.
    pub(super) fn keeps_routes(&self) -> bool {
        matches!(self, Self::Routes)
    }
}
