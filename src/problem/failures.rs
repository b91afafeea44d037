//! A design with some of its edges and nodes failed.

use std::collections::BTreeSet;

use super::design::Design;
use crate::graph::{EdgeId, Graph, NodeId};

/// Edges and nodes that are out of service.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Failures {
    pub(crate) edges: BTreeSet<EdgeId>,
    pub(crate) nodes: BTreeSet<NodeId>,
}

impl Failures {
    /// The edges of `design` that still work.
    pub(crate) fn survivors<'a>(
        &'a self,
        graph: &'a Graph,
        design: &'a Design,
    ) -> impl Iterator<Item = EdgeId> + 'a {
        design.edges().filter(|id| {
            let edge = graph.edge(*id);
            !self.edges.contains(id)
                && !self.nodes.contains(&edge.source)
                && !self.nodes.contains(&edge.target)
        })
    }
}
