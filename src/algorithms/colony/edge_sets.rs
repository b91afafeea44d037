//! Ea and Ep, the sets of edges that algorithm 2 hands to `buildPath`.

use crate::graph::{Disjoint, EdgeId, EdgeSet, Network, NodeId, Path};
use crate::problem::Requirement;

/// Ea: the edges of E that the pair's next path may use. It is held as E and the few that are removed.
pub(crate) struct AvailableEdges<'n, N> {
    /// The paper's E: all the edges that the ant may build with.
    pub(crate) network: &'n N,
    /// The pair's paths so far, each from its first end. Their edges are Eu.
    pub(crate) used: Vec<Path>,
    /// The edges of Eu and, if paths must be node-disjoint, all edges at their inner nodes. An edge
    /// may be listed twice.
    pub(crate) removed: Vec<EdgeId>,
    pub(super) disjoint: Disjoint,
    start: NodeId,
}

impl<'n, N: Network> AvailableEdges<'n, N> {
    /// The paper's `removeEdges(E, Eu)`, with the edges of the `used` paths as Eu.
    pub(super) fn new(network: &'n N, disjoint: Disjoint, pair: Requirement, used: Vec<Path>) -> Self {
        // Room for a few paths saves growing the list for each.
        let mut available = Self { network, used, removed: Vec::with_capacity(32), disjoint, start: pair.a };
        for index in 0..available.used.len() {
            available.remove_edges_of(index);
        }
        available
    }

    /// The paper's `removeEdges(Ea, Eu)`, which makes the pair's later paths disjoint from this
    /// one.
    pub(super) fn remove_path(&mut self, path: Path) {
        self.used.push(path);
        self.remove_edges_of(self.used.len() - 1);
    }

    fn remove_edges_of(&mut self, index: usize) {
        let path = &self.used[index];
        self.removed.extend(path);
        if self.disjoint == Disjoint::Node {
            let inner_nodes = self.network.graph().nodes_along(self.start, path).take(path.len()).skip(1);
            for node in inner_nodes {
                self.removed.extend(self.network.links(node).iter().map(|link| link.edge));
            }
        }
    }
}

/// Ep: the edges that the solution has and the pair's paths do not use. They add no cost to a path.
pub(crate) struct PrivilegedEdges(pub(crate) EdgeSet);

impl PrivilegedEdges {
    /// The paper's `removeEdges(s, Eu)`, with the edges of the `used` paths as Eu.
    pub(super) fn new(solution: &EdgeSet, used: &[Path]) -> Self {
        let mut edges = solution.clone();
        for &edge in used.iter().flatten() {
            edges.remove(edge);
        }
        Self(edges)
    }

    /// Returns 1 for an edge that is not privileged, and 0 for one that is. Multiplying by this is
    /// faster than a branch that the processor cannot predict.
    #[inline]
    pub(super) fn unless_privileged(&self, edge: EdgeId) -> f64 {
        f64::from(!self.0.contains(edge))
    }
}
