//! Small random graphs, and answers by enumeration to test against.

use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use super::ids::{NodeId, Path};
use super::multigraph::{Edge, Graph, Network};
use super::residual::Disjoint;

/// A graph of up to 7 nodes and 13 edges, which may have loops, parallel edges, zero costs and
/// ties.
pub(crate) fn random_multigraph(seed: u64) -> Graph {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    let nodes = rng.random_range(2..=7);
    let edges = (0..rng.random_range(nodes..=13)).map(|_| Edge {
        source: NodeId::new(rng.random_range(0..nodes)),
        target: NodeId::new(rng.random_range(0..nodes)),
        cost: f64::from(rng.random_range(0..6)),
    });
    Graph::new(nodes, edges.collect())
}

/// The fewest edges (and nodes) whose loss separates `a` from `b`, found by trying every partition of the
/// nodes.
pub(crate) fn smallest_cut(network: &impl Network, a: NodeId, b: NodeId, disjoint: Disjoint) -> u32 {
    const NEAR: u32 = 0;
    const FAR: u32 = 1;
    const REMOVED: u32 = 2;
    let graph = network.graph();
    let sides: u32 = if disjoint == Disjoint::Node { 3 } else { 2 };
    let size = |split: u32| {
        let side = |node: NodeId| split / sides.pow(node.index() as u32) % sides;
        let lost_at = |node| match side(node) {
            NEAR => network.links(node).iter().filter(|link| side(link.to) == FAR).count() as u32,
            other => u32::from(other == REMOVED),
        };
        (side(a) == NEAR && side(b) == FAR).then(|| graph.node_ids().map(lost_at).sum())
    };
    (0..sides.pow(graph.node_count() as u32)).filter_map(size).min().unwrap()
}

/// Every loopless path from `source` to `target`.
pub(crate) fn all_paths(network: &impl Network, source: NodeId, target: NodeId) -> Vec<Path> {
    let mut found = Vec::new();
    let mut open = vec![(vec![source], Path::new())];
    while let Some((nodes, path)) = open.pop() {
        let at = *nodes.last().unwrap();
        if at == target {
            found.push(path);
            continue;
        }
        for link in network.links(at).iter().filter(|link| !nodes.contains(&link.to)) {
            open.push(([&nodes[..], &[link.to]].concat(), [&path[..], &[link.edge]].concat()));
        }
    }
    found
}
