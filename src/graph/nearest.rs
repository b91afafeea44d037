//! The nearest few of many centres, for every node.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::ids::NodeId;
use super::multigraph::{Graph, Network};

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Reach {
    pub(crate) centre: NodeId,
    pub(crate) distance: f64,
}

/// Up to `MOST` centres for each node, by paths that pass no other centre. A centre has only itself.
pub(crate) struct Nearest<const MOST: usize>(Vec<([Reach; MOST], usize)>);

impl<const MOST: usize> Nearest<MOST> {
    pub(crate) fn of(graph: &Graph, is_centre: impl Fn(NodeId) -> bool) -> Self {
        let mut nearest = Self(vec![([Reach::default(); MOST], 0); graph.node_count()]);
        // Floats that are not negative sort as their bits do.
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

    /// Nearest first.
    pub(crate) fn to(&self, node: NodeId) -> &[Reach] {
        let (reaches, count) = &self.0[node.index()];
        &reaches[..*count]
    }

    /// The centres whose Voronoi regions touch, with the length of a path between them, shortest first.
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

    /// Returns whether `reach` is among the nearest so far.
    fn offer(&mut self, node: NodeId, reach: Reach) -> bool {
        let (reaches, count) = &mut self.0[node.index()];
        let same = reaches[..*count].iter().position(|known| known.centre == reach.centre);
        let mut place = same.unwrap_or((*count).min(MOST - 1));
        if place < *count && reaches[place].distance <= reach.distance {
            return false;
        }
        *count = (*count).max(place + 1);
        while place > 0 && reaches[place - 1].distance > reach.distance {
            reaches[place] = reaches[place - 1];
            place -= 1;
        }
        reaches[place] = reach;
        true
    }
}
