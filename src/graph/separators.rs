//! The edges and nodes that alone separate some pair, in linear time.

use super::ids::{EdgeId, NodeId};
use super::multigraph::{Link, Network};
use super::search_tree::SearchTree;

/// Of the nodes that are paired with a subtree's nodes, the two lowest preorder ranks and the highest.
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

/// Each of `pairs` must be connected. A node does not separate a pair that it is an end of.
/// Both lists are in id order.
pub(crate) fn separators(network: &impl Network, pairs: &[(NodeId, NodeId)]) -> (Vec<EdgeId>, Vec<NodeId>) {
    let tree = SearchTree::of(network);
    let mut partners = vec![Partners { lowest: [usize::MAX; 2], highest: 0 }; tree.rank.len()];
    for &(a, b) in pairs {
        partners[a.index()].add(tree.rank[b.index()]);
        partners[b.index()].add(tree.rank[a.index()]);
    }
    // A subtree holds the ranks from its root's up to its `last`.
    let (mut last, mut edges, mut nodes) = (tree.rank.clone(), Vec::new(), Vec::new());
    for node in tree.preorder.iter().rev().map(|node| node.index()) {
        let Some(Link { edge, to: parent }) = tree.up[node] else { continue };
        let (Partners { lowest, highest }, above) = (partners[node], tree.rank[parent.index()]);
        let mut outside = lowest
            .into_iter()
            .filter(|&rank| rank < tree.rank[node])
            .chain((highest > last[node]).then_some(highest));
        if tree.low[node] > above && outside.clone().next().is_some() {
            edges.push(edge);
        }
        if tree.low[node] >= above && outside.any(|rank| rank != above) {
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
