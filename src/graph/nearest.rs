//! Finds, for every node, the few nearest of a set of nodes called centres.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::ids::NodeId;
use super::multigraph::{Graph, Network};

/// A centre and its distance from some node.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Reach {
    pub(crate) centre: NodeId,
    pub(crate) distance: f64,
}

/// Holds up to `MOST` nearest centres for each node, reached by paths that pass no other centre.
/// The list of a centre holds only that centre.
pub(crate) struct Nearest<const MOST: usize>(Vec<([Reach; MOST], usize)>);

impl<const MOST: usize> Nearest<MOST> {
    pub(crate) fn of(graph: &Graph, is_centre: impl Fn(NodeId) -> bool) -> Self {
        let mut nearest = Self(vec![([Reach::default(); MOST], 0); graph.node_count()]);
        // The heap holds distances as bit patterns, since non-negative floats sort in the same order as their
        // bits.
        let mut frontier = BinaryHeap::new();
        for centre in graph.node_ids().filter(|&node| is_centre(node)) {
            nearest.offer(centre, Reach { centre, distance: 0.0 });
            frontier.push(Reverse((0, centre, centre)));
        }
        while let Some(Reverse((bits, node, centre))) = frontier.pop() {
            let here = f64::from_bits(bits);
            if !nearest.to(node).iter().any(|reach| (reach.centre, reach.distance) == (centre, here)) {
                continue;
            }
            for link in graph.links(node).iter().filter(|link| !is_centre(link.to)) {
                let distance = here + graph.edge(link.edge).cost;
                if nearest.offer(link.to, Reach { centre, distance }) {
                    frontier.push(Reverse((distance.to_bits(), link.to, centre)));
                }
            }
        }
        nearest
    }

    /// The centres nearest to `node`, the nearest first.
    pub(crate) fn to(&self, node: NodeId) -> &[Reach] {
        let (reaches, count) = &self.0[node.index()];
        &reaches[..*count]
    }

    /// Lists (length, centre, centre) for each edge whose two ends have different nearest centres, shortest
    /// first. The length is that of the path between the two centres over the edge.
    pub(crate) fn neighbours(&self, graph: &Graph) -> Vec<(f64, NodeId, NodeId)> {
        let mut borders = Vec::new();
        for edge in graph.edges() {
            if let ([a, ..], [b, ..]) = (self.to(edge.source), self.to(edge.target))
                && a.centre != b.centre
            {
                borders.push((a.distance + edge.cost + b.distance, a.centre, b.centre));
            }
        }
        borders.sort_unstable_by_key(|&(length, a, b)| (length.to_bits(), a, b));
        borders
    }

    /// Records `reach` if its centre is among the nearest to `node` so far, and returns whether it was
    /// recorded.
    fn offer(&mut self, node: NodeId, reach: Reach) -> bool {
        let (reaches, count) = &mut self.0[node.index()];
        let same = reaches[..*count].iter().position(|known| known.centre == reach.centre);
        let mut slot = same.unwrap_or((*count).min(MOST - 1));
        if slot < *count && reaches[slot].distance <= reach.distance {
            return false;
        }
        *count = (*count).max(slot + 1);
        while slot > 0 && reaches[slot - 1].distance > reach.distance {
            reaches[slot] = reaches[slot - 1];
            slot -= 1;
        }
        reaches[slot] = reach;
        true
    }
}
