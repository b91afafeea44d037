//! The ruin step of ruin and repair, which chooses the paths to remove from a design.

use rand::RngExt;
use rand::rngs::ChaCha8Rng;
use rand::seq::{IndexedRandom, IteratorRandom};

use super::prices::Prices;
use super::working_design::WorkingDesign;
use crate::graph::{Link, Network, NodeId};

/// The probability that the next path is removed at an end of any path removed so far, rather than at an end
/// of the latest one.
const BRANCHING: f64 = 0.5;
/// The probability of taking a short random walk to another node of the design before the next path is
/// removed.
const CROSSING: f64 = 0.8;

/// The probability that, at a node with an already built or free edge, the next removal jumps along a random
/// edge of any cost. The best additions to a built network often include long edges, and changing one means
/// changing the design at both its ends.
const LEAPING: f64 = 0.75;
/// The random walk that looks for a path to remove, which must cost more than 0, gives up after visiting this
/// many nodes of the design.
const MOST_HOPS: usize = 10;

/// Makes up to `count` removals from the design, the first near `start` and each later one near an earlier
/// one. A removal takes out one key path (a chain between terminals or junctions), or all the key paths that
/// meet at one node. Paths that cost nothing are never chosen.
pub(super) fn ruin(
    working: &mut WorkingDesign<'_>,
    prices: &Prices,
    start: NodeId,
    count: usize,
    rng: &mut ChaCha8Rng,
) {
    let mut node = start;
    for _ in 0..count {
        node = nearby_paid_node(working, prices, node, rng);
        if let Some(link) = paid_links(working, node).choose(rng) {
            let clears_node = rng.random_bool(chance_of_clearing(working, node));
            let ends = working.remove_key_path(link.edge);
            while clears_node && let Some(link) = { paid_links(working, node).next() } {
                working.remove_key_path(link.edge);
            }
            node = ends[usize::from(rng.random::<bool>())];
        }
        if rng.random_bool(BRANCHING) {
            node = working.touched.choose(rng).copied().unwrap_or(node);
        }
        if working.has_free_edge(node) && rng.random_bool(LEAPING) {
            node = prices.at(node).choose(rng).map_or(node, |priced| priced.link.to);
        } else if working.degree(node) == 0 || rng.random_bool(CROSSING) {
            node = nearby_design_node(working, prices, node, rng);
        }
    }
}

/// Walks at random from `node` to a nearby node that has a key path with a cost above 0, since removing a
/// free path saves nothing.
fn nearby_paid_node(
    working: &WorkingDesign<'_>,
    prices: &Prices,
    mut node: NodeId,
    rng: &mut ChaCha8Rng,
) -> NodeId {
    for _ in 0..MOST_HOPS {
        if working.degree(node) == 0 || paid_links(working, node).next().is_some() {
            break;
        }
        node = nearby_design_node(working, prices, node, rng);
    }
    node
}

/// Lists the design's links at `node` whose key paths (chains between terminals and junctions) cost more than
/// 0.
fn paid_links(working: &WorkingDesign<'_>, node: NodeId) -> impl Iterator<Item = Link> {
    let is_paid = |link: &Link| {
        working.design.graph().edge(link.edge).cost > 0.0 || working.key_path(link.edge).cost > 0.0
    };
    working.design.links(node).iter().copied().filter(is_paid)
}

/// The probability of removing all key paths at `node` rather than one. A Steiner junction may be
/// needless, and a terminal on a ring may belong elsewhere on it.
fn chance_of_clearing(working: &WorkingDesign<'_>, node: NodeId) -> f64 {
    match (working.degree(node), working.required.demand(node)) {
        (3.., 0) => 0.4,
        (2, 1..) => 0.3,
        (3..=4, _) => 0.05,
        _ => 0.0,
    }
}

/// Walks at random from `node`, preferring cheap edges outside the design, and returns the first node of the
/// design that it reaches. After a few steps it gives up and returns the node where it is.
pub(super) fn nearby_design_node(
    working: &WorkingDesign<'_>,
    prices: &Prices,
    mut node: NodeId,
    rng: &mut ChaCha8Rng,
) -> NodeId {
    const MOST_STEPS: usize = 8;
    for _ in 0..MOST_STEPS {
        let step = prices.draw(node, |link| !working.design.contains(link.edge), rng);
        node = step.or_else(|| working.design.links(node).choose(rng).copied()).map_or(node, |link| link.to);
        if working.degree(node) > 0 {
            break;
        }
    }
    node
}
