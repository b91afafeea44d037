//! The tree that a graph's biconnected blocks form. Here a bridge counts as a block too.

use super::ids::NodeId;
use super::multigraph::{Edge, Network};
use super::search_tree::SearchTree;

/// A biconnected block. `head` is the block's node nearest the root of the component, so every path from the
/// rest of the block to that root passes through `head`.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Block {
    /// Identifies the block. It is at most the number of nodes, and higher than the numbers of the
    /// blocks between this one and the root.
    pub(crate) number: usize,
    pub(crate) head: NodeId,
}

/// Holds, for each node, the first biconnected block on the way from that node to the root of its component.
pub(crate) struct BlockTree(Vec<Block>);

impl BlockTree {
    pub(crate) fn of(network: &impl Network) -> Self {
        let tree = SearchTree::of(network);
        let mut blocks = vec![Block::default(); network.graph().node_count()];
        for node in tree.preorder.iter().map(|node| node.index()) {
            let Some(parent) = tree.up[node].map(|link| link.to) else { continue };
            blocks[node] = if tree.low[node] >= tree.rank[parent.index()] {
                Block { number: tree.rank[node], head: parent }
            } else {
                blocks[parent.index()]
            };
        }
        Self(blocks)
    }

    /// The first block on the way from `node` to the root of its component. If `node` is a root, the block's
    /// number is 0.
    pub(crate) fn above(&self, node: NodeId) -> Block {
        self.0[node.index()]
    }

    /// The number of the block that holds `edge`.
    pub(crate) fn number_of(&self, edge: &Edge) -> usize {
        self.above(edge.source).number.max(self.above(edge.target).number)
    }
}
