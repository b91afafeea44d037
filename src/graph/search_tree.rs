//! A depth-first search forest with its low points.

use super::ids::NodeId;
use super::multigraph::{Link, Network};

pub(super) struct SearchTree {
    pub(super) preorder: Vec<NodeId>,
    /// Each node's position in `preorder`, counted from 1. It is 0 until the node is visited.
    pub(super) rank: Vec<usize>,
    /// Each node's low point: the lowest preorder position that its subtree reaches without using the edge to
    /// its parent.
    pub(super) low: Vec<usize>,
    /// The link from each node to its parent. A root has none.
    pub(super) up: Vec<Option<Link>>,
}

impl SearchTree {
    pub(super) fn of(network: &impl Network) -> Self {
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

    // The stack is explicit because a long chain of nodes would overflow the call stack.
    fn explore(&mut self, network: &impl Network, root: NodeId) {
        self.visit(root, None);
        let mut stack = vec![(root, network.links(root).iter())];
        while let Some((node, links)) = stack.last_mut() {
            let node = *node;
            let up = self.up[node.index()];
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
