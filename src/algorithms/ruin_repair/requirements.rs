//! The requirements in the form that suits local changes: few pairs, of terminals near each other.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::graph::{Disjoint, Graph, Network, NodeId, UnionFind};
use crate::problem::{Instance, Requirement};

/// Each level costs a search of the graph, so higher ones keep the instance's own pairs.
const HIGHEST_LEVEL_REPLACED: u32 = 8;

pub(crate) struct ReducedRequirements {
    /// They imply every requirement and nothing more. Highest first.
    pub(crate) pairs: Vec<Requirement>,
    /// The fewest edges that each node can have: its highest requirement.
    demand: Vec<usize>,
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
                let near = neighbours(graph, |node| demand[node.index()] >= paths as usize).into_iter();
                let near = near.filter(|&(a, b)| required.together(a, b) && linked.join(a, b));
                pairs.extend(near.map(|(a, b)| Requirement { a, b, paths }));
            }
            pairs.extend(level.iter().filter(|pair| linked.join(pair.a, pair.b) || paths > replaceable));
        }
        Self { pairs, demand }
    }

    #[inline]
    pub(super) fn demand(&self, node: NodeId) -> usize {
        self.demand[node.index()]
    }

    /// Whether one path is all that any pair needs, so that designs have no cycles.
    pub(super) fn is_forest(&self) -> bool {
        self.pairs.first().is_none_or(|pair| pair.paths == 1)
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

/// The pairs of centres whose Voronoi regions touch, nearest first.
fn neighbours(graph: &Graph, is_centre: impl Fn(NodeId) -> bool) -> Vec<(NodeId, NodeId)> {
    let mut nearest = vec![(f64::INFINITY, NodeId::default()); graph.node_count()];
    // Floats that are not negative sort as their bits do.
    let mut frontier = BinaryHeap::new();
    for centre in graph.node_ids().filter(|&node| is_centre(node)) {
        nearest[centre.index()] = (0.0, centre);
        frontier.push(Reverse((0, centre)));
    }
    while let Some(Reverse((bits, node))) = frontier.pop() {
        let (here, centre) = nearest[node.index()];
        for link in graph.links(node).iter().filter(|_| bits == here.to_bits()) {
            let there = here + graph.edge(link.edge).cost;
            if there < nearest[link.to.index()].0 {
                nearest[link.to.index()] = (there, centre);
                frontier.push(Reverse((there.to_bits(), link.to)));
            }
        }
    }
    let mut borders = Vec::new();
    for edge in graph.edges() {
        let ((to_a, a), (to_b, b)) = (nearest[edge.source.index()], nearest[edge.target.index()]);
        if a != b {
            borders.push(((to_a + edge.cost + to_b).to_bits(), a, b));
        }
    }
    borders.sort_unstable();
    borders.into_iter().map(|(_, a, b)| (a, b)).collect()
}
