//! Dijkstra's distances over any edge lengths.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::ids::{EdgeId, NodeId};
use super::multigraph::Network;

/// The distance from `source` to every node, infinite where there is no path.
/// Lengths must not be negative.
pub(crate) fn distances_from(
    network: &impl Network,
    source: NodeId,
    length: impl Fn(EdgeId) -> f64,
) -> Vec<f64> {
    let mut distance = vec![f64::INFINITY; network.graph().node_count()];
    distance[source.index()] = 0.0;
    // Floats that are not negative sort as their bits do.
    let mut frontier = BinaryHeap::from([Reverse((0, source))]);
    while let Some(Reverse((bits, node))) = frontier.pop() {
        let here = f64::from_bits(bits);
        if here > distance[node.index()] {
            continue;
        }
        for link in network.links(node) {
            let there = here + length(link.edge);
            debug_assert!(there >= here, "a length must not be negative");
            if there < distance[link.to.index()] {
                distance[link.to.index()] = there;
                frontier.push(Reverse((there.to_bits(), link.to)));
            }
        }
    }
    distance
}
