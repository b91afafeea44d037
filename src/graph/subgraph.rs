//! A subset of a graph's edges with adjacency lists of its own, so that traversing it never looks at the
//! other edges.

use super::edge_set::EdgeSet;
use super::ids::{EdgeId, NodeId};
use super::multigraph::{Graph, Link, Network};

/// A changing set of edges that keeps the whole graph's ids.
#[derive(Clone, Debug)]
pub(crate) struct Subgraph<'g> {
    graph: &'g Graph,
    edges: EdgeSet,
    degree: Vec<u32>,
    links: Vec<Link>,
}

impl<'g> Subgraph<'g> {
    pub(crate) fn empty(graph: &'g Graph) -> Self {
        Self {
            graph,
            edges: EdgeSet::new(graph.edge_count()),
            degree: vec![0; graph.node_count()],
            links: vec![Link::default(); graph.slot_count()],
        }
    }

    pub(crate) fn of(graph: &'g Graph, edges: impl IntoIterator<Item = EdgeId>) -> Self {
        let mut subgraph = Self::empty(graph);
        for edge in edges {
            subgraph.insert(edge);
        }
        subgraph
    }

    /// The whole graph. Unlike [`Network::graph`], this does not keep the subgraph borrowed.
    #[inline]
    pub(crate) fn whole(&self) -> &'g Graph {
        self.graph
    }

    pub(crate) fn edges(&self) -> &EdgeSet {
        &self.edges
    }

    #[inline]
    pub(crate) fn contains(&self, edge: EdgeId) -> bool {
        self.edges.contains(edge)
    }

    /// Adds an edge, and returns whether it was absent.
    pub(crate) fn insert(&mut self, id: EdgeId) -> bool {
        let is_new = self.edges.insert(id);
        let edge = self.graph.edge(id);
        if is_new && !edge.is_loop() {
            for from in [edge.source, edge.target] {
                self.degree[from.index()] += 1;
                let links = self.links_mut(from);
                let mut slot = links.len() - 1;
                while slot > 0 && links[slot - 1].edge > id {
                    links[slot] = links[slot - 1];
                    slot -= 1;
                }
                links[slot] = Link { edge: id, to: edge.other(from) };
            }
        }
        is_new
    }

    pub(crate) fn remove(&mut self, id: EdgeId) {
        self.edges.remove(id);
        let edge = self.graph.edge(id);
        for from in [edge.source, edge.target] {
            let links = self.links_mut(from);
            if let Some(slot) = links.iter().position(|link| link.edge == id) {
                links.copy_within(slot + 1.., slot);
                self.degree[from.index()] -= 1;
            }
        }
    }

    /// Removes dead ends edge by edge, until `is_wanted` holds for every node that has just one
    /// edge.
    pub(crate) fn trim_dead_ends(&mut self, is_wanted: impl Fn(NodeId) -> bool) {
        for mut node in self.graph.node_ids() {
            while let &[link] = self.links(node)
                && !is_wanted(node)
            {
                self.remove(link.edge);
                node = link.to;
            }
        }
    }

    fn links_mut(&mut self, node: NodeId) -> &mut [Link] {
        &mut self.links[self.graph.first_slot(node)..][..self.degree[node.index()] as usize]
    }
}

impl Network for Subgraph<'_> {
    #[inline]
    fn graph(&self) -> &Graph {
        self.graph
    }

    #[inline]
    fn links(&self, node: NodeId) -> &[Link] {
        &self.links[self.graph.first_slot(node)..][..self.degree[node.index()] as usize]
    }
}
