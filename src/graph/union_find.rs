//! Disjoint sets of nodes.

use super::ids::NodeId;

#[derive(Clone, Debug)]
pub(crate) struct UnionFind {
    parent: Vec<NodeId>,
}

impl UnionFind {
    pub(crate) fn new(node_count: usize) -> Self {
        Self { parent: (0..node_count).map(NodeId::new).collect() }
    }

    /// The node that stands for the set of `node`.
    #[inline]
    pub(crate) fn find(&mut self, mut node: NodeId) -> NodeId {
        while self.parent[node.index()] != node {
            let grandparent = self.parent[self.parent[node.index()].index()];
            self.parent[node.index()] = grandparent;
            node = grandparent;
        }
        node
    }

    #[inline]
    pub(crate) fn together(&mut self, a: NodeId, b: NodeId) -> bool {
        self.find(a) == self.find(b)
    }

    /// Merges the sets of `a` and `b`, and returns whether they were different sets.
    pub(crate) fn join(&mut self, a: NodeId, b: NodeId) -> bool {
        let (a, b) = (self.find(a), self.find(b));
        self.parent[a.max(b).index()] = a.min(b);
        a != b
    }
}
