//! The residual graph of a unit-capacity flow.

use serde::{Deserialize, Serialize};

use super::ids::{EdgeId, NodeId};
use super::multigraph::{Graph, Network};

/// What two paths between the same pair may not share.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Disjoint {
    /// The paths share no edge, so the pair survives the loss of edges.
    #[default]
    Edge,
    /// The paths share no edge, and no node except their two ends. So the pair also survives the loss of
    /// nodes.
    Node,
}

/// A node of the residual graph. When paths must be node-disjoint, a node `n` that a path crosses
/// is split in two: `2n` to enter it and `2n + 1` to leave it. Otherwise only `2n + 1` is used.
pub(super) type SplitNode = usize;

pub(super) fn entrance(node: NodeId) -> SplitNode {
    2 * node.index()
}

pub(super) fn exit(node: NodeId) -> SplitNode {
    2 * node.index() + 1
}

fn node_of(at: SplitNode) -> NodeId {
    NodeId::new(at / 2)
}

/// The value in [`Residual::tail`] of an edge that carries no flow.
pub(super) const UNUSED: NodeId = NodeId::new(u32::MAX as usize);

#[derive(Clone, Debug)]
pub(super) struct Residual {
    pub(super) disjoint: Disjoint,
    pub(super) target: NodeId,
    /// For each edge, the node at which flow enters the edge, or [`UNUSED`].
    pub(super) tail: Vec<NodeId>,
    /// How many units of flow enter each node.
    pub(super) load: Vec<u32>,
}

#[expect(clippy::needless_bitwise_bool, reason = "a branch here could not be predicted")]
impl Residual {
    pub(super) fn new(graph: &Graph, disjoint: Disjoint) -> Self {
        Self {
            disjoint,
            target: NodeId::default(),
            tail: vec![UNUSED; graph.edge_count()],
            load: vec![0; graph.node_count()],
        }
    }

    #[inline]
    pub(super) fn carries(&self, edge: EdgeId) -> bool {
        self.tail[edge.index()] != UNUSED
    }

    /// Calls `step` for each arc that leaves `at`, passing whether the arc has residual capacity, the arc's
    /// head, and its edge. The arc between the two halves of a split node has no edge.
    #[inline]
    pub(super) fn each_step(
        &self,
        network: &impl Network,
        at: SplitNode,
        mut step: impl FnMut(bool, SplitNode, Option<EdgeId>),
    ) {
        let node = node_of(at);
        if self.disjoint == Disjoint::Edge {
            for link in network.links(node) {
                step(self.tail[link.edge.index()] != node, exit(link.to), Some(link.edge));
            }
            return;
        }
        let is_full = self.is_full(node);
        let is_exit = at == exit(node);
        step(is_full & is_exit, entrance(node), None);
        for link in network.links(node) {
            let tail = self.tail[link.edge.index()];
            let ahead = (tail == UNUSED) & is_exit;
            let back = (tail == link.to) & !(is_full & is_exit);
            // A node's entrance is one less than its exit, so this chooses between the two with no branch.
            let head = exit(link.to) - usize::from(ahead & self.is_full(link.to));
            step(ahead | back, head, Some(link.edge));
        }
    }

    #[inline]
    fn is_full(&self, node: NodeId) -> bool {
        (self.load[node.index()] > 0) & (node != self.target)
    }
}
