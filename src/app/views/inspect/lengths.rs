//! Compares the lengths of a terminal pair's paths in a design with the shortest possible.

use crate::graph::{EdgeId, Flow, Network, NodeId, Path, Subgraph, distances_from};
use crate::platform::threads::give_way;
use crate::problem::Instance;

/// The length of a path, which is the sum of its edges' costs, those of built edges included.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Length {
    pub(super) cost: f64,
    pub(super) hops: usize,
    /// Whether the cost of any edge on the path is a guess.
    pub(super) is_guessed: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Lengths {
    /// The length of the shortest path over the design's edges that have not failed. A set of disjoint paths
    /// cannot always include that path.
    pub(super) shortest: Option<Length>,
    /// The length of the shortest path if the design had every edge that is not excluded.
    pub(super) possible: Option<Length>,
    /// The edge whose failure would lengthen the shortest path most, and the path's length after that
    /// failure. The length is infinite if the pair would be cut off.
    pub(super) worst_failure: Option<(EdgeId, f64)>,
}

impl Length {
    pub(super) fn of(instance: &Instance, path: &[EdgeId]) -> Self {
        Self {
            cost: instance.given_graph().cost_of(path.iter().copied()),
            hops: path.len(),
            is_guessed: path.iter().any(|&edge| instance.is_cost_guessed(edge)),
        }
    }
}

impl Lengths {
    pub(super) fn of(instance: &Instance, working: &Subgraph<'_>, a: NodeId, b: NodeId) -> Self {
        let shortest = short_paths(instance, working, a, b, 1).pop();
        let possible = short_paths(instance, instance.graph(), a, b, 1).pop();
        let mut rest = working.clone();
        let after_failure = |&edge: &EdgeId| {
            give_way();
            rest.remove(edge);
            let length = distances_from(&rest, a, |edge| instance.edge(edge).cost)[b.index()];
            rest.insert(edge);
            (edge, length)
        };
        let worst_failure =
            shortest.iter().flatten().map(after_failure).max_by(|one, other| one.1.total_cmp(&other.1));
        let measure = |path: Option<Path>| path.map(|path| Length::of(instance, &path));
        Self { shortest: measure(shortest), possible: measure(possible), worst_failure }
    }
}

/// Returns up to `most` disjoint paths, the shortest first. They are found as a flow, by taking the shortest
/// augmenting path each time.
pub(super) fn short_paths(
    instance: &Instance,
    network: &impl Network,
    a: NodeId,
    b: NodeId,
    most: usize,
) -> Vec<Path> {
    let mut flow = Flow::new(instance.graph(), instance.disjoint());
    flow.reset(network.graph(), a, b);
    for _ in 0..most {
        flow.augment_cheapest(network, |edge| instance.edge(edge).cost);
    }
    let mut paths = flow.paths(network);
    paths.sort_by(|one, other| Length::of(instance, one).cost.total_cmp(&Length::of(instance, other).cost));
    paths
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::Disjoint;
    use crate::graph::testing::all_paths;
    use crate::problem::testing::random_marked_instance;

    #[test]
    fn agrees_with_enumerated_paths() {
        for seed in 0..200 {
            let instance = random_marked_instance(seed, [Disjoint::Edge, Disjoint::Node][seed as usize % 2]);
            let graph = instance.graph();
            let a = NodeId::new(0);
            let b = NodeId::new(1);
            let least = |network: &Subgraph<'_>, lost: Option<EdgeId>| {
                let paths = all_paths(network, a, b)
                    .into_iter()
                    .filter(|path| lost.is_none_or(|lost| !path.contains(&lost)));
                paths.map(|path| Length::of(&instance, &path).cost).fold(f64::INFINITY, f64::min)
            };
            let working = Subgraph::of(graph, graph.edge_ids().filter(|edge| edge.index() % 4 > 0));
            let lengths = Lengths::of(&instance, &working, a, b);
            let cost = |length: Option<Length>| length.map_or(f64::INFINITY, |length| length.cost);
            assert_eq!(cost(lengths.shortest), least(&working, None), "seed {seed}");
            assert_eq!(
                cost(lengths.possible),
                least(&Subgraph::of(graph, graph.edge_ids()), None),
                "seed {seed}"
            );
            let worst = graph
                .edge_ids()
                .map(|edge| least(&working, Some(edge)))
                .fold(least(&working, None), f64::max);
            assert_eq!(
                lengths.worst_failure.map_or(f64::INFINITY, |(_, length)| length),
                worst,
                "seed {seed}"
            );
        }
    }
}
