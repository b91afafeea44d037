//! An edge or a node, as something that can fail or be pointed at.

use crate::graph::{Cut, EdgeId, NodeId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Target {
    Edge(EdgeId),
    Node(NodeId),
}

impl Target {
    pub(crate) fn node(self) -> Option<NodeId> {
        if let Self::Node(node) = self { Some(node) } else { None }
    }

    pub(crate) fn edge(self) -> Option<EdgeId> {
        if let Self::Edge(edge) = self { Some(edge) } else { None }
    }

    pub(crate) fn all_of(cut: &Cut) -> impl Iterator<Item = Self> + '_ {
        cut.edges.iter().copied().map(Self::Edge).chain(cut.nodes.iter().copied().map(Self::Node))
    }
}
