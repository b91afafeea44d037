//! Key paths: the chains of a design's edges that run between terminals and junctions. One edge of a key path
//! is useless without the others.

use super::requirements::ReducedRequirements;
use crate::graph::{EdgeId, Link, Network, NodeId, Subgraph};

/// A path of the design that has only Steiner nodes of degree two inside, and cannot be extended.
#[derive(Clone, Copy)]
pub(super) struct KeyPath {
    pub(super) ends: [NodeId; 2],
    /// The first link of the path, as seen from `ends[0]`.
    pub(super) first: Link,
    pub(super) lowest_edge: EdgeId,
    pub(super) cost: f64,
}

impl KeyPath {
    pub(super) fn through(edge: EdgeId, design: &Subgraph<'_>, required: &ReducedRequirements) -> Self {
        let graph = design.graph();
        let mut cost = graph.edge(edge).cost;
        let mut lowest_edge = edge;
        let mut extend = |mut last: Link| {
            while let (&[one, other], 0) = (design.links(last.to), required.demand(last.to)) {
                last = if one.edge == last.edge { other } else { one };
                // The walk has come back to its first edge, so this is a ring of Steiner nodes, which has no
                // ends.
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
