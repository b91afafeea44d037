//! An undirected multigraph with costs, and the trait through which searches walk it.

use super::edge_set::EdgeSet;
use super::ids::{EdgeId, NodeId};
use crate::text::total::Total;

/// An undirected edge that can be bought.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Edge {
    /// One of the two nodes that the edge joins. Their order does not matter.
    pub source: NodeId,
    /// The other node that the edge joins.
    pub target: NodeId,
    /// What buying the edge costs.
    pub cost: f64,
}

impl Edge {
    /// The end of this edge that is opposite `node`. `node` must be one of the edge's ends.
    #[inline]
    pub(crate) fn other(&self, node: NodeId) -> NodeId {
        debug_assert!(node == self.source || node == self.target);
        if node == self.source { self.target } else { self.source }
    }

    pub(crate) fn is_loop(&self) -> bool {
        self.source == self.target
    }
}

/// An edge as seen from one of its ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Link {
    pub(crate) edge: EdgeId,
    pub(crate) to: NodeId,
}

/// A graph or a subset of its edges, as graph algorithms traverse it.
pub(crate) trait Network {
    /// The graph whose ids this network uses.
    fn graph(&self) -> &Graph;

    /// The edges at `node` in id order, loops left out.
    fn links(&self, node: NodeId) -> &[Link];
}

/// An undirected multigraph with costs.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Graph {
    edges: Vec<Edge>,
    /// The links of node `n` are `links[first_link[n]..first_link[n + 1]]`.
    first_link: Vec<u32>,
    links: Vec<Link>,
    always_chosen: Vec<EdgeId>,
    never_chosen: Vec<EdgeId>,
}

impl Graph {
    /// Builds the graph. Both ends of every edge must be below `node_count`.
    pub(crate) fn new(node_count: usize, edges: Vec<Edge>) -> Self {
        debug_assert!(edges.iter().all(|edge| edge.source.max(edge.target).index() < node_count));
        let walkable = || edges.iter().enumerate().filter(|(_, edge)| !edge.is_loop());
        let mut first_link = vec![0; node_count + 1];
        for (_, edge) in walkable() {
            first_link[edge.source.index() + 1] += 1;
            first_link[edge.target.index() + 1] += 1;
        }
        for node in 0..node_count {
            first_link[node + 1] += first_link[node];
        }
        let mut links = vec![Link::default(); first_link[node_count] as usize];
        let mut next_slot = first_link.clone();
        for (index, edge) in walkable() {
            for from in [edge.source, edge.target] {
                let slot = &mut next_slot[from.index()];
                links[*slot as usize] = Link { edge: EdgeId::new(index), to: edge.other(from) };
                *slot += 1;
            }
        }
        Self { edges, first_link, links, always_chosen: Vec::new(), never_chosen: Vec::new() }
    }

    /// A copy of the graph in which the `always_chosen` edges are in every design and the `never_chosen`
    /// edges in none. Both kinds get the cost 0. The `never_chosen` edges also become loops, so no search
    /// traverses them.
    pub(crate) fn with_fixed_edges(&self, always_chosen: Vec<EdgeId>, never_chosen: Vec<EdgeId>) -> Self {
        let mut edges = self.edges.clone();
        for id in &always_chosen {
            edges[id.index()].cost = 0.0;
        }
        for id in &never_chosen {
            let source = edges[id.index()].source;
            edges[id.index()] = Edge { source, target: source, cost: 0.0 };
        }
        Self { always_chosen, never_chosen, ..Self::new(self.node_count(), edges) }
    }

    /// Adds to `chosen` the edges that every design must have, and removes the edges that no design may have.
    /// See [`Self::with_fixed_edges`].
    pub(crate) fn apply_fixed_edges(&self, chosen: &mut EdgeSet) {
        for &edge in &self.always_chosen {
            chosen.insert(edge);
        }
        for &edge in &self.never_chosen {
            chosen.remove(edge);
        }
    }

    #[inline]
    pub(crate) fn node_count(&self) -> usize {
        self.first_link.len() - 1
    }

    #[inline]
    pub(crate) fn edge_count(&self) -> usize {
        self.edges.len()
    }

    pub(crate) fn node_ids(&self) -> impl Iterator<Item = NodeId> + use<> {
        (0..self.node_count()).map(NodeId::new)
    }

    pub(crate) fn edge_ids(&self) -> impl Iterator<Item = EdgeId> + use<> {
        (0..self.edge_count()).map(EdgeId::new)
    }

    pub(crate) fn edges(&self) -> &[Edge] {
        &self.edges
    }

    #[inline]
    pub(crate) fn edge(&self, id: EdgeId) -> &Edge {
        &self.edges[id.index()]
    }

    pub(crate) fn cost_of(&self, edges: impl IntoIterator<Item = EdgeId>) -> f64 {
        // `sum` would give an empty set the cost −0.
        edges.into_iter().fold(0.0, |total, id| total + self.edge(id).cost)
    }

    /// Adds up the costs of `edges` like [`Self::cost_of`], but returns a [`Total`], which also tracks the
    /// rounding error.
    pub(crate) fn total_of(&self, edges: impl IntoIterator<Item = EdgeId>) -> Total {
        edges.into_iter().map(|id| self.edge(id).cost).collect()
    }

    /// The nodes that `path` visits from `start`, both ends included.
    pub(crate) fn nodes_along<'a>(
        &'a self,
        start: NodeId,
        path: &'a [EdgeId],
    ) -> impl Iterator<Item = NodeId> + 'a {
        let rest = path.iter().scan(start, |at, &edge| {
            *at = self.edge(edge).other(*at);
            Some(*at)
        });
        std::iter::once(start).chain(rest)
    }

    /// The index at which the links of `node` begin in the flat adjacency array.
    #[inline]
    pub(super) fn first_slot(&self, node: NodeId) -> usize {
        self.first_link[node.index()] as usize
    }

    pub(super) fn slot_count(&self) -> usize {
        self.links.len()
    }
}

impl Network for Graph {
    #[inline]
    fn graph(&self) -> &Graph {
        self
    }

    #[inline]
    fn links(&self, node: NodeId) -> &[Link] {
        &self.links[self.first_slot(node)..self.first_link[node.index() + 1] as usize]
    }
}
