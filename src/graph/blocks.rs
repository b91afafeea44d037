//! Bridges, cut nodes and biconnected blocks, from one depth-first search.

use super::ids::{EdgeId, NodeId};
use super::multigraph::{Link, Network};
use super::residual::Disjoint;

/// Answers "no path, one, or at least two?" for any pair in constant time.
#[derive(Clone, Debug)]
pub(crate) struct Blocks {
    /// The root of each node's search tree.
    component: Vec<NodeId>,
    /// The top node of the part that each node stays in when all bridges are removed.
    bridgeless_part: Vec<NodeId>,
    /// The block of the edge above each node; none for a root or below a bridge.
    block: Vec<Option<Block>>,
    bridges: Vec<EdgeId>,
    cut_nodes: Vec<NodeId>,
}

/// A block is named by its topmost tree edge, which hangs `first` from `head`.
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
            cut_nodes: Vec::new(),
        };
        let mut blocks_at: Vec<u32> = tree.up.iter().map(|up| u32::from(up.is_some())).collect();
        for &node in &tree.preorder {
            let Some(Link { edge, to: parent }) = tree.up[node.index()] else { continue };
            let (child, above) = (node.index(), parent.index());
            blocks.component[child] = blocks.component[above];
            blocks_at[above] += u32::from(tree.low[child] >= tree.rank[above]);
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
        blocks.cut_nodes = nodes.into_iter().filter(|node| blocks_at[node.index()] > 1).collect();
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

    /// Equal for nodes with a path between them.
    pub(crate) fn component(&self, node: NodeId) -> NodeId {
        self.component[node.index()]
    }

    /// Equal for nodes with two edge-disjoint paths between them.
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

    /// Nodes whose loss splits a component, in id order.
    pub(crate) fn cut_nodes(&self) -> &[NodeId] {
        &self.cut_nodes
    }
}

struct SearchTree {
    preorder: Vec<NodeId>,
    /// Place in `preorder`, from 1; 0 until visited.
    rank: Vec<usize>,
    /// The lowest rank that a node's subtree touches other than by the edge above it.
    low: Vec<usize>,
    up: Vec<Option<Link>>,
}

impl SearchTree {
    fn of(network: &impl Network) -> Self {
        let count = network.graph().node_count();
        let mut tree =
            Self { preorder: Vec::new(), rank: vec![0; count], low: vec![0; count], up: vec![None; count] };
        for root in network.graph().node_ids() {
            if tree.rank[root.index()] == 0 {
                tree.explore(network, root);
            }
        }
        tree
    }

    // An explicit stack: a long chain of nodes would overflow the call stack.
    fn explore(&mut self, network: &impl Network, root: NodeId) {
        self.visit(root, None);
        let mut stack = vec![(root, network.links(root).iter())];
        while let Some((node, links)) = stack.last_mut() {
            let (node, up) = (*node, self.up[node.index()]);
            match links.next() {
                Some(link) if self.rank[link.to.index()] == 0 => {
                    self.visit(link.to, Some(Link { edge: link.edge, to: node }));
                    stack.push((link.to, network.links(link.to).iter()));
                }
                Some(&link) if Some(link) != up => self.lower(node, self.rank[link.to.index()]),
                Some(_) => {}
                None => {
                    stack.pop();
                    if let Some(up) = up {
                        self.lower(up.to, self.low[node.index()]);
                    }
                }
            }
        }
    }

    fn visit(&mut self, node: NodeId, up: Option<Link>) {
        self.preorder.push(node);
        self.rank[node.index()] = self.preorder.len();
        self.low[node.index()] = self.preorder.len();
        self.up[node.index()] = up;
    }

    fn lower(&mut self, node: NodeId, rank: usize) {
        self.low[node.index()] = self.low[node.index()].min(rank);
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
