//! How many disjoint paths a network gives each pair.

use super::requirements::Requirement;
use crate::graph::{Blocks, Cut, Disjoint, Flow, Network, NodeId, Path, UnionFind};
use crate::platform::threads::give_way;

/// Counts the disjoint paths of many pairs in one network. Up to two paths are read off the biconnected
/// blocks, and only higher counts need a maximum flow.
pub(crate) struct Connectivity<'n, N> {
    network: &'n N,
    disjoint: Disjoint,
    blocks: Blocks,
    flow: Flow,
    /// The union-find at index `i` groups the nodes known to have `i + 3` edge-disjoint paths to each other.
    proven: Vec<UnionFind>,
}

const MOST_LEVELS_REMEMBERED: u32 = 16;

impl<'n, N: Network> Connectivity<'n, N> {
    pub(crate) fn new(network: &'n N, disjoint: Disjoint) -> Self {
        let flow = Flow::new(network.graph(), disjoint);
        Self { network, disjoint, blocks: Blocks::of(network), flow, proven: Vec::new() }
    }

    /// The number of disjoint paths that the pair has, counted up to its requirement.
    pub(crate) fn found(&mut self, Requirement { a, b, paths }: Requirement) -> u32 {
        let quick = self.blocks.paths_up_to_two(a, b, self.disjoint);
        if quick < 2 || paths <= 2 {
            return quick.min(paths);
        }
        if self.proven.get_mut(paths as usize - 3).is_some_and(|level| level.together(a, b)) {
            return paths;
        }
        give_way();
        let found = self.flow.count(self.network, a, b, paths);
        if self.disjoint == Disjoint::Edge {
            self.remember(a, b, found);
        }
        found
    }

    /// The first of `pairs` that has too few paths.
    pub(crate) fn first_unmet(&mut self, pairs: &[Requirement]) -> Option<Requirement> {
        pairs.iter().copied().find(|&pair| self.found(pair) < pair.paths)
    }

    /// Finds as many disjoint paths as `a` and `b` have, and a cut of that size.
    pub(crate) fn paths_and_cut(&mut self, a: NodeId, b: NodeId) -> (Vec<Path>, Cut) {
        self.flow.count(self.network, a, b, u32::MAX);
        (self.flow.paths(self.network), self.flow.cut(self.network))
    }

    fn remember(&mut self, a: NodeId, b: NodeId, found: u32) {
        let levels = (found.min(MOST_LEVELS_REMEMBERED) - 2) as usize;
        while self.proven.len() < levels {
            self.proven.push(UnionFind::new(self.network.graph().node_count()));
        }
        for level in &mut self.proven[..levels] {
            level.join(a, b);
        }
    }
}
