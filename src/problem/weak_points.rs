//! Finds a design's single points of failure.

use super::design::Design;
use super::instance::Instance;
use crate::graph::{Blocks, Disjoint, EdgeId, NodeId, Subgraph, separators};

/// The edges and nodes whose loss alone disconnects a required pair that the design connects. Losing one of a
/// pair's own two terminals does not count as disconnecting that pair.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct WeakPoints {
    pub(crate) edges: Vec<EdgeId>,
    pub(crate) nodes: Vec<NodeId>,
}

impl WeakPoints {
    pub(crate) fn of(instance: &Instance, design: &Design) -> Self {
        Self::of_network(instance, &design.subgraph(instance.graph()))
    }

    /// Finds the single points of failure in any set of edges, such as what is left of a design after
    /// failures. Unlike a design, the set may lack built edges.
    pub(crate) fn of_network(instance: &Instance, network: &Subgraph<'_>) -> Self {
        let (edges, nodes) = separators(network, &pairs_at_risk(instance, &Blocks::of(network)));
        Self { edges, nodes }
    }
}

/// The required pairs that are connected but have no second node-disjoint path.
///
/// For a group of terminals, two members in each component serve as hubs, and only pairs with a hub are
/// listed. That is enough, since a single failure spares at least one hub.
fn pairs_at_risk(instance: &Instance, blocks: &Blocks) -> Vec<(NodeId, NodeId)> {
    let mut pairs: Vec<_> = instance.requirements().listed().iter().map(|pair| (pair.a, pair.b)).collect();
    for group in instance.requirements().groups() {
        let mut members = group.members.clone();
        members.sort_by_key(|&node| blocks.component(node));
        for connected in members.chunk_by(|&a, &b| blocks.component(a) == blocks.component(b)) {
            for (index, &hub) in connected.iter().enumerate().take(2) {
                pairs.extend(connected[index + 1..].iter().map(|&member| (hub, member)));
            }
        }
    }
    pairs.retain(|&(a, b)| blocks.paths_up_to_two(a, b, Disjoint::Node) == 1);
    pairs
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::testing::all_paths;
    use crate::problem::testing::random_instance;

    #[test]
    fn agrees_with_removing_each_edge_and_node_in_turn() {
        for seed in 0..500 {
            let instance = random_instance(seed, Disjoint::Edge);
            let graph = instance.graph();
            let design =
                Design::new(&instance, graph.edge_ids().filter(|edge| edge.index() % 3 > 0)).unwrap();
            let disconnects = |lost: &dyn Fn(EdgeId) -> bool, node: Option<NodeId>| {
                let left = Subgraph::of(graph, design.edges().filter(|&edge| !lost(edge)));
                instance
                    .requirements()
                    .pairs()
                    .filter(|pair| ![Some(pair.a), Some(pair.b)].contains(&node))
                    .any(|pair| {
                        !all_paths(&design.subgraph(graph), pair.a, pair.b).is_empty()
                            && all_paths(&left, pair.a, pair.b).is_empty()
                    })
            };
            let touches = |edge, node| [graph.edge(edge).source, graph.edge(edge).target].contains(&node);
            let expected = WeakPoints {
                edges: design.edges().filter(|&lost| disconnects(&|edge| edge == lost, None)).collect(),
                nodes: graph
                    .node_ids()
                    .filter(|&lost| disconnects(&|edge| touches(edge, lost), Some(lost)))
                    .collect(),
            };
            assert_eq!(WeakPoints::of(&instance, &design), expected, "seed {seed}");
        }
    }
}
