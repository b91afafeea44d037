//! Quick first steps of the exact search, before any linear program: a shortlist of cheap edges, a lower
//! bound from degrees, and a spanning tree.

use super::model::Model;
use super::proof::Incumbent;
use crate::graph::{EdgeId, EdgeSet, Network, NodeId, Subgraph, UnionFind};
use crate::platform::Stop;

/// The linear program starts with the cheapest edges at each node: as many as the highest requirement, plus
/// this many.
const SPARE_EDGES: usize = 4;

/// The cheapest few edges at each node.
pub(super) fn shortlist(model: &Model, stop: &Stop) -> EdgeSet {
    let count = model.instance.requirements().highest() as usize + SPARE_EDGES;
    let nodes = model.graph.node_ids().take_while(|_| !stop.is_due());
    EdgeSet::of(model.graph.edge_count(), nodes.flat_map(|node| cheapest_at(model, node, count)))
}

/// A lower bound from degrees: each terminal needs an edge for each path, and an edge serves two
/// terminals at most.
pub(super) fn degree_bound(model: &Model, stop: &Stop) -> f64 {
    let needs = model.graph.node_ids().zip(&model.need).filter(|&(_, &need)| need > 0);
    let edges = needs
        .take_while(|_| !stop.is_due())
        .flat_map(|(node, &need)| cheapest_at(model, node, need as usize));
    // The factor is a little less than half, to allow for rounding in the sum.
    model.graph.cost_of(edges) * (0.5 - 1e-9)
}

/// If no pair needs more than one path, offers `incumbent` a minimum spanning forest with its dead ends
/// trimmed. If all nodes must be connected, that forest is optimal, so its cost also becomes the lower bound.
pub(super) fn offer_spanning_tree(model: &Model, incumbent: &mut Incumbent) {
    if model.has_cycles() || incumbent.is_over() {
        return;
    }
    let graph = model.graph;
    let mut edges: Vec<_> = graph.edge_ids().map(|edge| (graph.edge(edge).cost.to_bits(), edge)).collect();
    edges.sort_unstable();
    let mut joined = UnionFind::new(graph.node_count());
    let joins = |&edge: &EdgeId| joined.join(graph.edge(edge).source, graph.edge(edge).target);
    let mut tree = Subgraph::of(graph, edges.into_iter().map(|(_, edge)| edge).filter(joins));
    tree.trim_dead_ends(|node| model.need[node.index()] > 0);
    incumbent.offer(tree.edges());
    if model.unrooted.is_empty() && !model.need.contains(&0) {
        incumbent.raise(graph.cost_of(tree.edges().iter()));
    }
}

fn cheapest_at(model: &Model, node: NodeId, count: usize) -> Vec<EdgeId> {
    let mut edges: Vec<_> = model.graph.links(node).iter().map(|link| link.edge).collect();
    if edges.len() > count {
        // Ties are broken by a hash of the edge's index. Otherwise, with equal costs, all nodes would choose
        // edges to the same few neighbours.
        edges.select_nth_unstable_by_key(count, |&edge| {
            (model.graph.edge(edge).cost.to_bits(), (edge.index() as u32).wrapping_mul(0x9e37_79b9))
        });
        edges.truncate(count);
    }
    edges
}
