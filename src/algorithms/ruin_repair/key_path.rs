//! The pieces that a design is made of: an edge of one is useless without the others.

use super::requirements::ReducedRequirements;
use crate::graph::{EdgeId, Link, Network, NodeId, Subgraph};

/// A longest path of the design with only Steiner nodes of degree two inside.
#[derive(Clone, Copy)]
pub(super) struct KeyPath {
    pub(super) ends: [NodeId; 2],
    /// Its step from the first end.
    pub(super) first: Link,
    pub(super) lowest_edge: EdgeId,
    pub(super) cost: f64,
}

impl KeyPath {
    pub(super) fn through(edge: EdgeId, design: &Subgraph<'_>, required: &ReducedRequirements) -> Self {
        let graph = design.graph();
        let (mut cost, mut lowest_edge) = (graph.edge(edge).cost, edge);
        let mut extend = |mut last: Link| {
            while let (&[one, other], 0) = (design.links(last.to), required.demand(last.to)) {
                last = if one.edge == last.edge { other } else { one };
                // A ring of Steiner nodes has no ends.
                if last.edge == edge {
                    return None;
                }
                cost += graph.edge(last.edge).cost;
                lowest_edge = lowest_edge.min(last.edge);
            }
            Some(last)
        };
        let (source, target) = (graph.edge(edge).source, graph.edge(edge).target);
        let (back, end) = match extend(Link { edge, to: source }) {
            Some(back) => (back, extend(Link { edge, to: target }).map_or(target, |last| last.to)),
            None => (Link { edge, to: target }, target),
        };
        let first = Link { edge: back.edge, to: graph.edge(back.edge).other(back.to) };
        Self { ends: [back.to, end], first, lowest_edge, cost }
    }
}
