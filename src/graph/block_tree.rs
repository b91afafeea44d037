//! The tree of a graph's blocks. Here a bridge is a block too.

use super::ids::NodeId;
use super::multigraph::{Edge, Network};
use super::search_tree::SearchTree;

/// Every path from a block's other nodes to the root of their component passes its `head`.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Block {
    /// At most the number of nodes, and higher than those of the blocks nearer the root.
    pub(crate) number: usize,
    pub(crate) head: NodeId,
}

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

    /// The block that leads from `node` towards the root. For a root, its number is 0.
    pub(crate) fn above(&self, node: NodeId) -> Block {
        self.0[node.index()]
    }

    /// The number of the block that holds `edge`.
    pub(crate) fn number_of(&self, edge: &Edge) -> usize {
        self.above(edge.source).number.max(self.above(edge.target).number)
    }
}
