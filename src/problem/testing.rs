//! Small instances for tests, and their optimum by enumeration.

use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use super::design::Design;
use super::details::EdgeStatus;
use super::draft::{Draft, Node, NodeKey};
use super::instance::Instance;
use crate::graph::testing::random_multigraph;
use crate::graph::{Disjoint, Edge, EdgeId, Flow, NodeId};

/// An instance with nodes numbered from 0. Each edge is `(a, b, cost)` and each pair
/// `(a, b, paths)`.
pub(crate) fn instance_of(edges: &[(usize, usize, f64)], pairs: &[(usize, usize, u32)]) -> Instance {
    let mut draft = numbered(edges.iter().map(|&(a, b, _)| a.max(b) + 1).max().unwrap_or(0));
    draft.edges = edges
        .iter()
        .map(|&(a, b, cost)| Edge { source: NodeId::new(a), target: NodeId::new(b), cost })
        .collect();
    for &(a, b, paths) in pairs {
        draft.requirements.require(NodeId::new(a), NodeId::new(b), paths);
    }
    Instance::new(draft).unwrap()
}

/// A random instance with requirements on single pairs, and now and then on a group of terminals. It may be
/// infeasible.
pub(crate) fn random_instance(seed: u64, disjoint: Disjoint) -> Instance {
    let graph = random_multigraph(seed);
    let mut rng = ChaCha8Rng::seed_from_u64(!seed);
    let mut draft = Draft { edges: graph.edges().to_vec(), disjoint, ..numbered(graph.node_count()) };
    for _ in 0..rng.random_range(1..=4) {
        let a = rng.random_range(1..graph.node_count());
        draft.requirements.require(
            NodeId::new(a),
            NodeId::new(rng.random_range(0..a)),
            rng.random_range(1..=3),
        );
    }
    if rng.random_bool(0.3) {
        let paths = rng.random_range(1..=2);
        draft.requirements.require_among(graph.node_ids().filter(|_| rng.random_bool(0.7)), paths);
    }
    Instance::new(draft).unwrap()
}

/// [`random_instance`] with about a quarter of its edges built and a tenth excluded.
pub(crate) fn random_marked_instance(seed: u64, disjoint: Disjoint) -> Instance {
    let mut draft = random_instance(seed, disjoint).to_draft();
    let mut rng = ChaCha8Rng::seed_from_u64(seed ^ 0x5eed);
    for edge in (0..draft.edges.len()).map(EdgeId::new) {
        draft.detail_mut(edge).status = match rng.random_range(0..20) {
            0..5 => EdgeStatus::Built,
            5..7 => EdgeStatus::Excluded,
            _ => EdgeStatus::Candidate,
        };
    }
    Instance::new(draft).unwrap()
}

/// A random instance shaped as a ring with a few chords and branches, with mostly low requirements. A third
/// of the seeds give Steiner tree problems, and half give built and excluded edges. The instance may be
/// infeasible.
pub(crate) fn sparse_instance(seed: u64, disjoint: Disjoint) -> Instance {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    let ring = rng.random_range(3..=7);
    let count = rng.random_range(7..=8);
    let mut ends: Vec<_> = (0..ring).map(|a| (a, (a + 1) % ring)).collect();
    ends.extend((ring..count).map(|a| (a, rng.random_range(0..a))));
    ends.extend(
        (0..rng.random_range(1..=4)).map(|_| (rng.random_range(0..count), rng.random_range(0..count))),
    );
    let edges: Vec<_> = ends.into_iter().map(|(a, b)| (a, b, f64::from(rng.random_range(0..9)))).collect();
    let mut draft = Draft { disjoint, ..instance_of(&edges, &[]).to_draft() };
    let nodes = (0..count).map(NodeId::new);
    if seed.is_multiple_of(3) {
        draft.requirements.require_among(nodes.filter(|_| rng.random()), 1);
    } else {
        for a in nodes.skip(1) {
            let b = NodeId::new(rng.random_range(0..a.index()));
            draft.requirements.require(a, b, [0, 0, 0, 1, 2, 2 * (seed % 2) as u32][rng.random_range(0..6)]);
        }
    }
    if seed % 4 < 2 {
        for edge in (0..edges.len()).map(EdgeId::new) {
            match rng.random_range(0..12) {
                0..3 => draft.detail_mut(edge).status = EdgeStatus::Built,
                3 => draft.detail_mut(edge).status = EdgeStatus::Excluded,
                _ => {}
            }
        }
    }
    Instance::new(draft).unwrap()
}

/// A random instance of 6 to 10 nodes whose built edges form a tree, at times with an edge missing or added.
/// Up to ten more edges can be bought, and some of those are parallel or excluded.
///
/// For half of the seeds, all pairs need two paths. The instance may be infeasible.
pub(crate) fn built_network(seed: u64, disjoint: Disjoint) -> Instance {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    let count = rng.random_range(6..=10);
    let mut ends: Vec<_> = (1..count).map(|a: usize| (a, rng.random_range(a.saturating_sub(3)..a))).collect();
    let leaves: Vec<usize> = (0..count).filter(|&node| ends.iter().all(|&(_, b)| b != node)).collect();
    if seed.is_multiple_of(5) {
        ends.swap_remove(rng.random_range(0..ends.len()));
    }
    ends.extend((0..seed % 3).map(|_| (rng.random_range(0..count), rng.random_range(0..count))));
    let built = ends.len();
    let starts = leaves.into_iter().chain([0]).cycle().take(7).chain([1, 2, 3]);
    ends.extend(starts.map(|a| (a, rng.random_range(0..count))));
    let edges: Vec<_> = ends.into_iter().map(|(a, b)| (a, b, f64::from(rng.random_range(1..9)))).collect();
    let mut draft = Draft { disjoint, edges: instance_of(&edges, &[]).edges().to_vec(), ..numbered(count) };
    for edge in 0..built {
        draft.detail_mut(EdgeId::new(edge)).status = EdgeStatus::Built;
    }
    if rng.random_bool(0.3) {
        draft.detail_mut(EdgeId::new(rng.random_range(built..edges.len()))).status = EdgeStatus::Excluded;
    }
    let nodes = (0..count).map(NodeId::new);
    match seed % 4 {
        0 | 1 => draft.requirements.require_among(nodes, 2),
        2 => {
            let mut terminals = Vec::new();
            for node in nodes {
                if rng.random_bool(0.6) {
                    terminals.push(node);
                }
            }
            draft.requirements.require_among(terminals, 2);
        }
        _ => {
            for a in nodes.skip(1) {
                draft.requirements.require(
                    a,
                    NodeId::new(rng.random_range(0..a.index())),
                    rng.random_range(0..=2),
                );
            }
        }
    }
    Instance::new(draft).unwrap()
}

pub(crate) fn optimum_by_enumeration(instance: &Instance) -> Option<f64> {
    best_by_enumeration(instance).as_ref().map(Design::cost)
}

/// The cheapest feasible design, found by checking every set of edges against every pair.
pub(crate) fn best_by_enumeration(instance: &Instance) -> Option<Design> {
    let graph = instance.graph();
    let mut flow = Flow::new(graph, instance.disjoint());
    let mut designs = all_designs(instance);
    designs.sort_by(|one, other| one.cost().total_cmp(&other.cost()));
    designs.into_iter().find(|design| {
        let network = design.subgraph(graph);
        instance
            .requirements()
            .pairs()
            .all(|pair| flow.count(&network, pair.a, pair.b, pair.paths) == pair.paths)
    })
}

/// Makes a design of each subset of the candidate edges, whether or not it meets the requirements.
pub(crate) fn all_designs(instance: &Instance) -> Vec<Design> {
    let open: Vec<EdgeId> =
        instance.graph().edge_ids().filter(|&edge| instance.status(edge) == EdgeStatus::Candidate).collect();
    let subset = |bits: u32| {
        Design::new(instance, (0..open.len()).filter(|bit| bits >> bit & 1 == 1).map(|bit| open[bit]))
    };
    (0..1 << open.len()).filter_map(subset).collect()
}

fn numbered(node_count: usize) -> Draft {
    Draft {
        nodes: (0..node_count as i64).map(|id| Node::new(NodeKey::Number(id))).collect(),
        ..Draft::default()
    }
}
