//! Which key paths an ant tears out.

use rand::RngExt;
use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;

use super::site::Site;
use crate::graph::{Network, NodeId};

/// The chance of going on from any gap so far, and not from the latest.
const BRANCHING: f64 = 0.5;
/// The chance of then crossing to a neighbouring part of the design.
const CROSSING: f64 = 0.8;

/// Strikes `count` times, each near an earlier gap. A strike tears out a key path, or all at a node.
pub(super) fn ruin(site: &mut Site<'_>, start: NodeId, count: usize, rng: &mut ChaCha8Rng) {
    let mut node = start;
    for _ in 0..count {
        if let Some(&link) = site.design.links(node).choose(rng) {
            let clears_node = rng.random_bool(chance_of_clearing(site, node));
            let ends = site.demolish(link.edge);
            while clears_node && let Some(link) = site.design.links(node).first() {
                site.demolish(link.edge);
            }
            node = ends[usize::from(rng.random::<bool>())];
        }
        if rng.random_bool(BRANCHING) {
            node = site.touched.choose(rng).copied().unwrap_or(node);
        }
        if site.degree(node) == 0 || rng.random_bool(CROSSING) {
            node = wander(site, node, rng);
        }
    }
}

/// A Steiner junction may be needless, and a terminal on a ring may belong elsewhere on it.
fn chance_of_clearing(site: &Site<'_>, node: NodeId) -> f64 {
    match (site.degree(node), site.needs.demand(node)) {
        (3..=4, 0) => 0.4,
        (2, 1..) => 0.3,
        (3..=4, _) => 0.05,
        _ => 0.0,
    }
}

/// Follows cheap edges outside the design until it is back on it, or gives up.
pub(super) fn wander(site: &Site<'_>, mut node: NodeId, rng: &mut ChaCha8Rng) -> NodeId {
    const MOST_STEPS: usize = 8;
    for _ in 0..MOST_STEPS {
        let step = site.prices.draw(node, |link| !site.design.contains(link.edge), rng);
        node = step.or_else(|| site.design.links(node).choose(rng).copied()).map_or(node, |link| link.to);
        if site.degree(node) > 0 {
            break;
        }
    }
    node
}
