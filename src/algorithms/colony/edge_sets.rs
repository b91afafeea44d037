//! The available edges (Ea) and the privileged edges (Ep), which the paper's algorithm 2 passes to
//! `buildPath`.

use crate::graph::{Disjoint, EdgeId, EdgeSet, Network, NodeId, Path};
use crate::problem::Requirement;

/// The paper's Ea: the edges that the next path of a pair of terminals may use. The set is stored as the
/// whole network plus a short list of removed edges.
pub(crate) struct AvailableEdges<'n, N> {
    /// The paper's E: all the edges that the ant may build with.
    pub(crate) network: &'n N,
    /// The paths that the pair has so far, each listed from the pair's first terminal. The paper calls their
    /// edges Eu.
    pub(crate) used: Vec<Path>,
    /// The edges that the next path may not use: the edges of the `used` paths and, if paths must be
    /// node-disjoint, all edges at those paths' inner nodes. An edge may be listed twice.
    pub(crate) removed: Vec<EdgeId>,
    pub(super) disjoint: Disjoint,
    start: NodeId,
}

impl<'n, N: Network> AvailableEdges<'n, N> {
    /// Makes every edge of `network` available except those that the `used` paths rule out. This is the
    /// paper's `removeEdges(E, Eu)`.
    pub(super) fn new(network: &'n N, disjoint: Disjoint, pair: Requirement, used: Vec<Path>) -> Self {
        // Reserving room for the edges of a few paths avoids reallocating `removed` for each path.
        let mut available = Self { network, used, removed: Vec::with_capacity(32), disjoint, start: pair.a };
        for index in 0..available.used.len() {
            available.remove_edges_of(index);
        }
        available
    }

    /// Removes `path` from the available edges, so that the pair's later paths are disjoint from it. This is
    /// the paper's `removeEdges(Ea, Eu)`.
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

/// The paper's Ep: the edges that the solution already has and that the current pair's paths do not use. A
/// new path can use these edges at no cost.
pub(crate) struct PrivilegedEdges(pub(crate) EdgeSet);

impl PrivilegedEdges {
    /// Takes the edges of `solution` that are on none of the `used` paths. This is the paper's
    /// `removeEdges(s, Eu)`.
    pub(super) fn new(solution: &EdgeSet, used: &[Path]) -> Self {
        let mut edges = solution.clone();
        for &edge in used.iter().flatten() {
            edges.remove(edge);
        }
        Self(edges)
    }

    /// Returns 0 if `edge` is privileged (already paid for), and 1 otherwise. Multiplying by the result is
    /// faster than a branch that the processor cannot predict.
    #[inline]
    pub(super) fn unless_privileged(&self, edge: EdgeId) -> f64 {
        f64::from(!self.0.contains(edge))
    }
}
