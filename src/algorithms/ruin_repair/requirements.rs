//! The requirements in the form that suits local changes: few pairs, of terminals near each other.

use crate::graph::{Disjoint, Nearest, NodeId, UnionFind};
use crate::problem::{Instance, Requirement};

/// Pairs that need up to this many paths are replaced by nearer ones. Each level costs a search of
/// the graph, so higher ones keep the instance's own pairs.
const HIGHEST_LEVEL_REPLACED: u32 = 8;

pub(crate) struct ReducedRequirements {
    /// Pairs that imply every requirement and nothing more, the highest requirement first.
    pub(crate) pairs: Vec<Requirement>,
    /// The fewest edges that each node can have: its highest requirement.
    demand: Vec<usize>,
    /// Whether all terminals must be joined, and no more.
    pub(crate) is_tree: bool,
}

impl ReducedRequirements {
    pub(crate) fn of(instance: &Instance) -> Self {
        let graph = instance.graph();
        let demand = highest_requirements(instance);
        // Where paths are transitive, any pairs that link up the same terminals will do.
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

/// The most paths that are asked of each node.
pub(crate) fn highest_requirements(instance: &Instance) -> Vec<usize> {
    let mut highest = vec![0; instance.nodes().len()];
    for (node, paths) in instance.requirements().demands() {
        highest[node.index()] = highest[node.index()].max(paths as usize);
    }
    highest
}
