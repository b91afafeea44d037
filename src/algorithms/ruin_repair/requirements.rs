//! Rewrites the requirements as a short, equivalent list of pairs of nearby terminals, which suits local
//! changes to a design.

use crate::graph::{Disjoint, Nearest, NodeId, UnionFind};
use crate::problem::{Instance, Requirement};

/// Pairs that need up to this many edge-disjoint paths are replaced by equivalent pairs of nearer terminals.
/// Each distinct number of paths costs one search of the graph, so pairs that need more are kept as they are.
const HIGHEST_LEVEL_REPLACED: u32 = 8;

pub(crate) struct ReducedRequirements {
    /// Pairs of terminals whose requirements together are equivalent to the instance's. The pairs that need
    /// most paths come first.
    pub(crate) pairs: Vec<Requirement>,
    /// The least degree that each node has in a feasible design, which is the most paths that any pair asks
    /// of the node.
    demand: Vec<usize>,
    /// Whether the problem is a Steiner tree problem: all terminals must be connected, by one path only.
    pub(crate) is_tree: bool,
}

impl ReducedRequirements {
    pub(crate) fn of(instance: &Instance) -> Self {
        let graph = instance.graph();
        let demand = highest_requirements(instance);
        // Having k paths is transitive for edge-disjoint paths, and for k = 1. In those cases, two lists of
        // pairs are equivalent if they link the terminals into the same connected groups.
        let replaceable = if instance.disjoint() == Disjoint::Edge { HIGHEST_LEVEL_REPLACED } else { 1 };
        let mut required = UnionFind::new(graph.node_count());
        let mut linked = required.clone();
        let mut pairs = Vec::new();
        for level in instance.essential_pairs().chunk_by(|one, other| one.paths == other.paths) {
            let paths = level[0].paths;
            for pair in level {
                required.join(pair.a, pair.b);
            }
            if paths <= replaceable {
                let nearest = Nearest::<1>::of(graph, |node| demand[node.index()] >= paths as usize);
                let near = nearest.neighbours(graph).into_iter().map(|(_, a, b)| (a, b));
                let near = near.filter(|&(a, b)| required.together(a, b) && linked.join(a, b));
                pairs.extend(near.map(|(a, b)| Requirement { a, b, paths }));
            }
            pairs.extend(level.iter().filter(|pair| linked.join(pair.a, pair.b) || paths > replaceable));
        }
        let terminals = demand.iter().filter(|&&paths| paths > 0).count();
        let is_tree = pairs.len() + 1 == terminals && pairs.iter().all(|pair| pair.paths == 1);
        Self { pairs, demand, is_tree }
    }

    #[inline]
    pub(super) fn demand(&self, node: NodeId) -> usize {
        self.demand[node.index()]
    }
}

/// Returns, for each node, the most paths that any requirement asks of it.
pub(crate) fn highest_requirements(instance: &Instance) -> Vec<usize> {
    let mut highest = vec![0; instance.nodes().len()];
    for (node, paths) in instance.requirements().demands() {
        highest[node.index()] = highest[node.index()].max(paths as usize);
    }
    highest
}
