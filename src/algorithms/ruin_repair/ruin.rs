//! Which key paths to remove.

use rand::RngExt;
use rand::rngs::ChaCha8Rng;
use rand::seq::{IndexedRandom, IteratorRandom};

use super::prices::Prices;
use super::working_design::WorkingDesign;
use crate::graph::{Link, Network, NodeId};

/// The probability that the next removal starts from any gap so far, and not from the latest.
const BRANCHING: f64 = 0.5;
/// The probability that the next removal first crosses to a neighbouring part of the design.
const CROSSING: f64 = 0.8;

/// From a gap on a built network, the ruin follows any edge with this chance, however dear.
/// The best additions often include long edges, and changing one means changing what is bought at both its ends.
const LEAPING: f64 = 0.75;
/// The search for a key path that costs anything gives up after visiting so many nodes of the design.
const MOST_HOPS: usize = 10;

/// Makes `count` removals, each near an earlier gap. Each takes out a key path, or all those at a node.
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

/// Wanders from `node` to where the design pays for a key path, since removing a free one saves nothing.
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

/// Lists the design's links at `node` whose key paths cost anything.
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

/// Follows cheap edges outside the design until it is back on it, or gives up.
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
