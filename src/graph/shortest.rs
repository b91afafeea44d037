//! Dijkstra's distances over any edge lengths.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Add;

use super::ids::{EdgeId, NodeId};
use super::multigraph::{Link, Network};

/// A length that is never negative. `order` maps lengths to integers in the same order, for use as heap keys.
pub(crate) trait Length: Copy + PartialOrd + Add<Output = Self> + Default {
    fn order(self) -> u64;
}

impl Length for f64 {
    /// Uses the bit pattern, since non-negative floats sort in the same order as their bits.
    fn order(self) -> u64 {
        self.to_bits()
    }
}

impl Length for i64 {
    fn order(self) -> u64 {
        self as u64
    }
}

/// Gives the distance from `source` to every node, infinite where there is no path.
pub(crate) fn distances_from(
    network: &impl Network,
    source: NodeId,
    length: impl Fn(EdgeId) -> f64,
) -> Vec<f64> {
    distances(network, [source], f64::INFINITY, |_, link| length(link.edge))
}

/// Gives every node's distance from the nearest of `sources`, capped at `far`. `length(node, link)` gives the
/// length of a link that leaves `node`.
pub(crate) fn distances<L: Length>(
    network: &impl Network,
    sources: impl IntoIterator<Item = NodeId>,
    far: L,
    length: impl Fn(NodeId, Link) -> L,
) -> Vec<L> {
    let mut distance = vec![far; network.graph().node_count()];
    let mut frontier = BinaryHeap::new();
    for source in sources {
        distance[source.index()] = L::default();
        frontier.push(Reverse((0, source)));
    }
    while let Some(Reverse((order, node))) = frontier.pop() {
        let here = distance[node.index()];
        if order > here.order() {
            continue;
        }
        for &link in network.links(node) {
            let there = here + length(node, link);
            debug_assert!(there >= here, "a length must not be negative");
            if there < distance[link.to.index()] {
                distance[link.to.index()] = there;
                frontier.push(Reverse((there.order(), link.to)));
            }
        }
    }
    distance
}
