//! Finds, in linear time, the bridges and cut nodes whose loss disconnects any of some given pairs of nodes.

use super::ids::{EdgeId, NodeId};
use super::multigraph::{Link, Network};
use super::search_tree::SearchTree;

/// Describes the partners of one subtree of the depth-first search: the nodes that are paired with a node in
/// the subtree. Only their two lowest preorder positions and their highest are kept.
#[derive(Clone, Copy)]
struct Partners {
    lowest: [usize; 2],
    highest: usize,
}

impl Partners {
    fn add(&mut self, rank: usize) {
        if rank < self.lowest[0] {
            self.lowest = [rank, self.lowest[0]];
        } else if rank > self.lowest[0] {
            self.lowest[1] = self.lowest[1].min(rank);
        }
        self.highest = self.highest.max(rank);
    }
}

/// The edges and the nodes whose loss alone disconnects one of `pairs`, each list in id order. Every pair
/// must be connected. Losing one of a pair's own two nodes does not count as disconnecting that pair.
pub(crate) fn separators(network: &impl Network, pairs: &[(NodeId, NodeId)]) -> (Vec<EdgeId>, Vec<NodeId>) {
    let tree = SearchTree::of(network);
    let mut partners = vec![Partners { lowest: [usize::MAX; 2], highest: 0 }; tree.rank.len()];
    for &(a, b) in pairs {
        partners[a.index()].add(tree.rank[b.index()]);
        partners[b.index()].add(tree.rank[a.index()]);
    }
    // The subtree under a node covers the preorder positions from `tree.rank[node]` to `last[node]`.
    let mut last = tree.rank.clone();
    let mut edges = Vec::new();
    let mut nodes = Vec::new();
    for node in tree.preorder.iter().rev().map(|node| node.index()) {
        let Some(Link { edge, to: parent }) = tree.up[node] else { continue };
        let Partners { lowest, highest } = partners[node];
        let above = tree.rank[parent.index()];
        let before = lowest.into_iter().filter(|&rank| rank < tree.rank[node]);
        let has_partner_after = highest > last[node];
        if tree.low[node] > above && (has_partner_after || before.clone().next().is_some()) {
            edges.push(edge);
        }
        if tree.low[node] >= above && (has_partner_after || before.clone().any(|rank| rank != above)) {
            nodes.push(parent);
        }
        for rank in lowest.into_iter().chain([highest]).filter(|rank| (1..usize::MAX).contains(rank)) {
            partners[parent.index()].add(rank);
        }
        last[parent.index()] = last[parent.index()].max(last[node]);
    }
    edges.sort_unstable();
    nodes.sort_unstable();
    nodes.dedup();
    (edges, nodes)
}
