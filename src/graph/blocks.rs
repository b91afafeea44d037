//! Bridges and biconnected blocks, from one depth-first search.

use super::ids::{EdgeId, NodeId};
use super::multigraph::{Link, Network};
use super::residual::Disjoint;
use super::search_tree::SearchTree;

/// The bridges and blocks of a network. They tell in constant time whether two nodes have no path,
/// one path, or at least two disjoint paths.
#[derive(Clone, Debug)]
pub(crate) struct Blocks {
    /// For each node, the root of its depth-first search tree, which identifies its connected component.
    component: Vec<NodeId>,
    /// For each node, the topmost node in the search tree that it can reach without crossing a
    /// bridge.
    bridgeless_part: Vec<NodeId>,
    /// For each node, the biconnected block that holds the edge to its parent in the search tree. It is
    /// `None` for a root, and where that edge is a bridge.
    block: Vec<Option<Block>>,
    bridges: Vec<EdgeId>,
}

/// A biconnected block, identified by its topmost edge in the depth-first search tree. That edge runs from
/// the parent `head` to the child `first`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Block {
    head: NodeId,
    first: NodeId,
}

impl Blocks {
    pub(crate) fn of(network: &impl Network) -> Self {
        let tree = SearchTree::of(network);
        let nodes: Vec<NodeId> = network.graph().node_ids().collect();
        let mut blocks = Self {
            component: nodes.clone(),
            bridgeless_part: nodes.clone(),
            block: vec![None; nodes.len()],
            bridges: Vec::new(),
        };
        for &node in &tree.preorder {
            let Some(Link { edge, to: parent }) = tree.up[node.index()] else { continue };
            let child = node.index();
            let above = parent.index();
            blocks.component[child] = blocks.component[above];
            if tree.low[child] > tree.rank[above] {
                blocks.bridges.push(edge);
                continue;
            }
            blocks.bridgeless_part[child] = blocks.bridgeless_part[above];
            blocks.block[child] = if tree.low[child] == tree.rank[above] {
                Some(Block { head: parent, first: node })
            } else {
                blocks.block[above]
            };
        }
        blocks.bridges.sort_unstable();
        blocks
    }

    /// The number of disjoint paths between two different nodes, counted up to two.
    pub(crate) fn paths_up_to_two(&self, a: NodeId, b: NodeId, disjoint: Disjoint) -> u32 {
        let two = match disjoint {
            Disjoint::Edge => self.bridgeless_part(a) == self.bridgeless_part(b),
            Disjoint::Node => {
                let (of_a, of_b) = (self.block[a.index()], self.block[b.index()]);
                of_a.is_some_and(|block| of_b == of_a || block.head == b)
                    || of_b.is_some_and(|block| block.head == a)
            }
        };
        u32::from(self.component(a) == self.component(b)) + u32::from(two)
    }

    /// The representative of the connected component of `node`. Two nodes have the same representative
    /// exactly if a path joins them.
    pub(crate) fn component(&self, node: NodeId) -> NodeId {
        self.component[node.index()]
    }

    /// The representative of the 2-edge-connected component of `node`. Two nodes have the same representative
    /// exactly if they have two edge-disjoint paths.
    pub(crate) fn bridgeless_part(&self, node: NodeId) -> NodeId {
        self.bridgeless_part[node.index()]
    }

    /// The largest sets of nodes in which every pair has two node-disjoint paths.
    pub(crate) fn biconnected_sets(&self) -> Vec<Vec<NodeId>> {
        let mut sets = vec![Vec::new(); self.block.len()];
        for (index, block) in self.block.iter().enumerate() {
            if let Some(Block { head, first }) = *block {
                let set = &mut sets[first.index()];
                if set.is_empty() {
                    set.push(head);
                }
                set.push(NodeId::new(index));
            }
        }
        sets.retain(|set| !set.is_empty());
        sets
    }

    /// Edges whose loss splits a component, in id order.
    pub(crate) fn bridges(&self) -> &[EdgeId] {
        &self.bridges
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::testing::{random_multigraph, smallest_cut};

    #[test]
    fn agrees_with_enumerated_cuts() {
        for seed in 0..300 {
            let graph = random_multigraph(seed);
            let blocks = Blocks::of(&graph);
            for a in graph.node_ids() {
                for b in graph.node_ids().filter(|&b| b > a) {
                    for disjoint in [Disjoint::Edge, Disjoint::Node] {
                        let expected = smallest_cut(&graph, a, b, disjoint).min(2);
                        assert_eq!(blocks.paths_up_to_two(a, b, disjoint), expected, "seed {seed}");
                    }
                }
            }
        }
    }
}
