//! Places nodes so that their distances follow those in the graph, by stochastic gradient descent on stress
//! (Zheng, Pawar and Goodman, 2018). The seed is fixed, so a graph always looks the same.

use emath::{Rot2, Vec2, vec2};
use rand::rngs::ChaCha8Rng;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};

use crate::graph::{EdgeId, EdgeSet, Flow, Graph, Network, NodeId, Subgraph, distances_from};
use crate::platform::threads::give_way;
use crate::problem::Instance;

/// In a graph of up to this many nodes, every pair of nodes is joined by a spring. In a larger graph, springs
/// join only the ends of each edge, and every node to a few reference nodes (pivots).
const MOST_NODES_FOR_ALL_PAIRS: usize = 600;
const ROUNDS: i32 = 30;

struct Spring {
    a: NodeId,
    b: NodeId,
    length: f32,
    /// Whether the spring leaves node `b` unmoved. That is so when `b` is a pivot, a reference node with so
    /// many springs that they would drag it about.
    b_is_anchored: bool,
}

/// Computes a position for every node from the graph alone. Distances between the positions are roughly in
/// the units of edge cost.
pub(super) fn positions(instance: &Instance) -> Vec<[f64; 2]> {
    let graph = instance.given_graph();
    let likely_edges = likely_edges(instance);
    let mut costs: Vec<f64> = graph.edges().iter().map(|edge| edge.cost).filter(|&cost| cost > 0.0).collect();
    costs.sort_by(f64::total_cmp);
    let typical = costs.get(costs.len() / 2).copied().unwrap_or(1.0);
    // An edge's length has a lower and an upper limit, so that free edges stay visible and expensive ones fit
    // on the page.
    let by_cost = |edge: EdgeId| 0.3 + 0.7 * (graph.edge(edge).cost / typical).min(6.0);
    let slack = |edge| {
        if likely_edges.as_ref().is_some_and(|likely_edges| !likely_edges.contains(edge)) { 4.0 } else { 1.0 }
    };
    let length = |edge| by_cost(edge) * slack(edge);

    let mut rng = ChaCha8Rng::seed_from_u64(0);
    let mut points: Vec<Vec2> = graph.node_ids().map(|_| vec2(rng.random(), rng.random())).collect();
    relax(&mut points, springs(graph, length), &mut rng);
    turn_longest_axis_level(&mut points);
    if let Some(likely_edges) = &likely_edges {
        spread_likely_edges(&mut points, &Subgraph::of(graph, likely_edges.iter()));
    }
    if (25..=MOST_NODES_FOR_ALL_PAIRS).contains(&points.len()) {
        even_out(&mut points);
    }
    points.iter().map(|point| [point.x, point.y].map(|value| f64::from(value) * typical)).collect()
}

/// Returns the edges that a design is likely to use: cheap paths that meet the requirements. No drawing of a
/// dense graph keeps all edges short, so the layout favours these edges. Returns `None` unless the graph is
/// of medium size and has 3 to 12 edges per node.
fn likely_edges(instance: &Instance) -> Option<EdgeSet> {
    let graph = instance.given_graph();
    let is_dense = (25..=MOST_NODES_FOR_ALL_PAIRS).contains(&graph.node_count())
        && (3..=12).contains(&(graph.edge_count() / graph.node_count()));
    if !is_dense {
        return None;
    }
    let mut flow = Flow::new(graph, instance.disjoint());
    let mut likely_edges = EdgeSet::new(graph.edge_count());
    for pair in instance.essential_pairs().iter().take(MOST_NODES_FOR_ALL_PAIRS) {
        give_way();
        flow.reset(graph, pair.a, pair.b);
        let price = |edge| graph.edge(edge).cost * if likely_edges.contains(edge) { 0.5 } else { 1.0 };
        let walks: Vec<_> =
            (0..pair.paths.min(8)).map_while(|_| flow.augment_cheapest(graph, price)).collect();
        for edge in walks.concat() {
            likely_edges.insert(edge);
        }
    }
    Some(likely_edges)
}

fn springs(graph: &Graph, length: impl Fn(EdgeId) -> f64 + Copy) -> Vec<Spring> {
    let count = graph.node_count();
    let pivots = if count <= MOST_NODES_FOR_ALL_PAIRS { count } else { (1_000_000 / count).clamp(8, 80) };
    let mut springs = Vec::new();
    let mut to_nearest_pivot = vec![f64::INFINITY; count];
    for _ in 0..pivots {
        give_way();
        let remotest = graph
            .node_ids()
            .max_by(|a, b| to_nearest_pivot[a.index()].total_cmp(&to_nearest_pivot[b.index()]));
        let Some(pivot) = remotest else { break };
        for (node, distance) in graph.node_ids().zip(distances_from(graph, pivot, length)) {
            let nearest = &mut to_nearest_pivot[node.index()];
            if node != pivot {
                springs.push(Spring {
                    a: node,
                    b: pivot,
                    length: distance as f32,
                    b_is_anchored: pivots < count,
                });
            }
            *nearest = nearest.min(distance);
        }
    }
    let longest =
        springs.iter().map(|spring| spring.length).filter(|length| length.is_finite()).fold(1.0, f32::max);
    for spring in springs.iter_mut().filter(|spring| spring.length.is_infinite()) {
        spring.length = 0.8 * longest + 1.0;
    }
    if pivots < count {
        let edges = graph.edge_ids().zip(graph.edges());
        springs.extend(edges.map(|(id, edge)| Spring {
            a: edge.source,
            b: edge.target,
            length: length(id) as f32,
            b_is_anchored: false,
        }));
    }
    springs
}

fn relax(points: &mut [Vec2], mut springs: Vec<Spring>, rng: &mut ChaCha8Rng) {
    let first_step = springs.iter().map(|spring| spring.length.powi(2)).fold(1.0, f32::max);
    let cooling = (0.01 / first_step).powf(1.0 / (ROUNDS - 1) as f32);
    for round in 0..ROUNDS {
        give_way();
        let step = first_step * cooling.powi(round);
        springs.shuffle(rng);
        for &Spring { a, b, length, b_is_anchored } in &springs {
            let between = points[b.index()] - points[a.index()];
            let pull =
                between.normalized() * (between.length() - length) * (step / length.powi(2)).min(1.0) / 2.0;
            points[a.index()] += pull;
            if !b_is_anchored {
                points[b.index()] -= pull;
            }
        }
    }
}

/// Centres the points and rotates them so that their longest axis is horizontal, to suit a wide screen.
fn turn_longest_axis_level(points: &mut [Vec2]) {
    let centre = points.iter().fold(Vec2::ZERO, |sum, &point| sum + point) / points.len() as f32;
    let doubled_angle = |point: Vec2| vec2(point.x * point.x - point.y * point.y, 2.0 * point.x * point.y);
    let axis = points.iter().fold(Vec2::ZERO, |sum, &point| sum + doubled_angle(point - centre));
    let turn = Rot2::from_angle(-axis.angle() / 2.0);
    for point in points {
        *point = turn * (*point - centre);
    }
}

/// Spreads out the ends of `likely_edges`, which stress minimisation packs into the middle of a dense graph,
/// so that they get most of the area. Each node keeps its direction and its rank by distance from the centre.
fn spread_likely_edges(points: &mut [Vec2], likely_edges: &Subgraph<'_>) {
    let room = |node: NodeId| if likely_edges.links(node).is_empty() { 1.0 } else { 4.0 };
    let mut outwards: Vec<NodeId> = likely_edges.graph().node_ids().collect();
    outwards.sort_by(|a, b| points[a.index()].length().total_cmp(&points[b.index()].length()));
    let rim = points.iter().map(|point| point.length()).fold(0.0, f32::max);
    let total: f32 = outwards.iter().copied().map(room).sum();
    let mut dealt = 0.0;
    for node in outwards {
        dealt += room(node);
        points[node.index()] = points[node.index()].normalized() * rim * (dealt / total).sqrt();
    }
}

/// Widens a round drawing towards a screen's shape, and pushes crowded nodes apart.
fn even_out(points: &mut [Vec2]) {
    let half = points.iter().fold(Vec2::ZERO, |half, point| half.max(point.abs()));
    let widening = (1.2 * half.y / half.x).clamp(1.0, 1.2);
    for point in &mut *points {
        point.x *= widening;
    }
    let room = 1.25 * (half.x * widening * half.y / points.len() as f32).sqrt();
    for _ in 0..ROUNDS {
        for b in 1..points.len() {
            for a in 0..b {
                let between = points[b] - points[a];
                let push = between.normalized() * (room - between.length()).max(0.0) / 4.0;
                points[a] -= push;
                points[b] += push;
            }
        }
    }
}
