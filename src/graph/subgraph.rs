//! Some of a graph's edges, walkable without looking at the others.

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

    /// The whole graph, borrowed for its own lifetime and not the subgraph's.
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

    /// Returns whether the edge is new.
    pub(crate) fn insert(&mut self, id: EdgeId) -> bool {
        let is_new = self.edges.insert(id);
        let edge = self.graph.edge(id);
        if is_new && !edge.is_loop() {
            for from in [edge.source, edge.target] {
                self.degree[from.index()] += 1;
                let links = self.links_mut(from);
                let mut place = links.len() - 1;
                while place > 0 && links[place - 1].edge > id {
                    links[place] = links[place - 1];
                    place -= 1;
                }
                links[place] = Link { edge: id, to: edge.other(from) };
            }
        }
        is_new
    }

    pub(crate) fn remove(&mut self, id: EdgeId) {
        self.edges.remove(id);
        let edge = self.graph.edge(id);
        for from in [edge.source, edge.target] {
            let links = self.links_mut(from);
            if let Some(place) = links.iter().position(|link| link.edge == id) {
                links.copy_within(place + 1.., place);
                self.degree[from.index()] -= 1;
            }
        }
    }

    /// Removes edges until every node with one edge `is_wanted`.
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
