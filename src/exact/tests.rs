//! Tests that compare the exact search with brute-force enumeration on small instances.

use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use super::dual_ascent::DualAscent;
use super::heuristic::Heuristic;
use super::lp::Scale;
use super::model::Model;
use super::proof::{Incumbent, Proof};
use super::relaxation::CostScaling;
use super::search::{branch_and_cut, prove, scaling};
use super::subsets;
use crate::graph::{Disjoint, EdgeId, Flow, NodeId, Subgraph, UnionFind};
use crate::platform::Stop;
use crate::problem::testing::{
    built_network, instance_of, optimum_by_enumeration, random_instance, random_marked_instance,
};
use crate::problem::{Design, Draft, EdgeStatus, Instance};

fn repriced(instance: &Instance, mut cost: impl FnMut() -> f64) -> Instance {
    let mut draft = instance.to_draft();
    draft.edges.iter_mut().for_each(|edge| edge.cost = cost());
    Instance::new(draft).unwrap()
}

/// Asserts that [`prove`] agrees with brute-force enumeration, and returns whether the instance is feasible.
fn assert_agrees_with_enumeration(instance: &Instance, seed: u64) -> bool {
    let mut reports: Vec<Proof> = Vec::new();
    let outcome = prove(instance, &Stop::new(), |proof| reports.push(proof.clone()));
    let Some(optimum) = optimum_by_enumeration(instance) else {
        assert!(outcome.is_err(), "seed {seed}");
        return false;
    };
    let proof = outcome.unwrap();
    let highest = optimum * (1.0 + 1e-12);
    assert!(proof.optimal && proof.design.cost() <= highest, "seed {seed}: {proof:?}, not {optimum}");
    assert_eq!(reports.last(), Some(&proof), "seed {seed}");
    for report in &reports {
        assert!(report.lower_bound <= highest && instance.unmet(&report.design).is_empty(), "seed {seed}");
    }
    true
}

fn each_random_instance(seeds: u64, change: impl Fn(Instance, &mut ChaCha8Rng) -> Instance) {
    let mut feasible = 0;
    for seed in 0..seeds {
        for disjoint in [Disjoint::Edge, Disjoint::Node] {
            let instance = change(random_instance(seed, disjoint), &mut ChaCha8Rng::seed_from_u64(seed));
            feasible += u64::from(assert_agrees_with_enumeration(&instance, seed));
        }
    }
    assert!(feasible > seeds / 3, "only {feasible} instances were feasible");
}

#[test]
fn agrees_with_enumeration_on_random_multigraphs() {
    each_random_instance(300, |instance, _| instance);
}

/// The expected optimum does not rely on the code for built and excluded edges. It comes from trying every
/// allowed set of edges on a copy in which all edges are ordinary.
#[test]
fn agrees_with_enumeration_when_edges_are_built_or_excluded() {
    let mut feasible = 0;
    for seed in 0..800 {
        let disjoint = [Disjoint::Edge, Disjoint::Node][seed as usize % 2];
        let plain = random_instance(seed, disjoint);
        let marked = random_marked_instance(seed, disjoint);
        let mask = |status| marked.edges_with(status).map(|edge| 1_u32 << edge.index()).sum::<u32>();
        let built = mask(EdgeStatus::Built);
        let excluded = mask(EdgeStatus::Excluded);
        let edges = |bits: u32| plain.graph().edge_ids().filter(move |edge| bits >> edge.index() & 1 == 1);
        let allowed = (0..1 << plain.edges().len()).filter(|bits| bits & (built | excluded) == built);
        let meeting = allowed.filter(|&bits| plain.is_met_by(&Design::new(&plain, edges(bits)).unwrap()));
        let optimum = meeting.map(|bits| plain.graph().cost_of(edges(bits & !built))).reduce(f64::min);
        let proof = prove(&marked, &Stop::new(), |_| {}).ok();
        assert_eq!(proof.is_some(), optimum.is_some(), "seed {seed}");
        if let (Some(Proof { design, optimal, .. }), Some(optimum)) = (proof, optimum) {
            assert!(optimal && (design.cost() - optimum).abs() < 1e-9, "seed {seed}");
            assert!(edges(built).all(|edge| design.contains(edge)), "seed {seed}");
            assert!(!edges(excluded).any(|edge| design.contains(edge)), "seed {seed}");
            feasible += u32::from(built > 0 && excluded > 0);
        }
    }
    assert!(feasible > 50, "only {feasible} feasible instances had both marks");
}

#[test]
fn agrees_with_enumeration_when_costs_span_fifteen_orders_of_magnitude() {
    each_random_instance(150, |instance, rng| {
        repriced(&instance, || {
            [1e-6, 1e-6, 1.0, 1e9].choose(rng).unwrap() * f64::from(rng.random_range(1..4))
        })
    });
}

#[test]
fn agrees_with_enumeration_when_costs_share_no_step() {
    each_random_instance(150, |instance, rng| {
        let size = [1e-200, 1e-6, 1.0, 1e9, 1e90].choose(rng).unwrap();
        repriced(&instance, || size * f64::from(rng.random_range(1..6)).sqrt())
    });
}

#[test]
fn nothing_required_costs_nothing() {
    let no_nodes = Instance::new(Draft::default()).unwrap();
    let no_pairs = instance_of(&[(0, 1, 2.0), (1, 1, 1.0)], &[]);
    let no_edges = Instance::new(Draft { edges: Vec::new(), ..no_pairs.to_draft() }).unwrap();
    for instance in [no_nodes, no_pairs, no_edges] {
        let proof = prove(&instance, &Stop::new(), |_| {}).unwrap();
        assert_eq!((proof.design.edges().count(), proof.lower_bound, proof.optimal), (0, 0.0, true));
    }
}

#[test]
fn free_edges_that_no_pair_needs_are_not_bought() {
    let instance =
        instance_of(&[(0, 1, 0.0), (1, 2, 0.0), (2, 0, 0.0), (2, 3, 0.0), (3, 0, 1.0)], &[(0, 1, 2)]);
    let proof = prove(&instance, &Stop::new(), |_| {}).unwrap();
    assert_eq!(proof.design.edges().map(EdgeId::index).collect::<Vec<_>>(), [0, 1, 2]);
    assert!(proof.optimal);
}

/// Complete graphs of 7 nodes with costs close together, and their optima.
fn dense_instances(seeds: u64) -> impl Iterator<Item = (Instance, f64)> {
    (0..seeds).map(|seed| {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let ends = (0..7).flat_map(|a| (0..a).map(move |b| (a, b)));
        let edges: Vec<_> = ends.map(|(a, b)| (a, b, f64::from(rng.random_range(10..25)))).collect();
        let pairs: Vec<_> = (3..7).map(|a| (a, rng.random_range(0..a), rng.random_range(1..=3))).collect();
        let disjoint = [Disjoint::Edge, Disjoint::Node][seed as usize % 2];
        let instance = Instance::new(Draft { disjoint, ..instance_of(&edges, &pairs).to_draft() }).unwrap();
        let graph = instance.graph();
        let mut optimum = f64::INFINITY;
        let mut network = Subgraph::of(graph, graph.edge_ids());
        try_all(&instance, &mut network, &mut Flow::new(graph, disjoint), (0, 0.0), &mut optimum);
        (instance, optimum)
    })
}

/// Lowers `best` to the optimum by brute force, trying both to drop and to keep each edge from index `next`
/// on. `kept` is the cost of the edges kept so far.
fn try_all(
    instance: &Instance,
    network: &mut Subgraph,
    flow: &mut Flow,
    (next, kept): (usize, f64),
    best: &mut f64,
) {
    if kept >= *best {
        return;
    }
    let Some(edge) = instance.edges().get(next) else { return *best = kept };
    network.remove(EdgeId::new(next));
    if instance
        .requirements()
        .pairs()
        .all(|pair| flow.count(network, pair.a, pair.b, pair.paths) == pair.paths)
    {
        try_all(instance, network, flow, (next + 1, kept), best);
    }
    network.insert(EdgeId::new(next));
    try_all(instance, network, flow, (next + 1, kept + edge.cost), best);
}

/// Branch and cut alone, with no reduction.
fn search(
    instance: &Instance,
    variables_per_node: usize,
    scaling: impl Fn(&Incumbent) -> CostScaling,
    stop: &Stop,
    on_progress: &mut dyn FnMut(&Proof),
) -> Proof {
    let model = Model::of(instance);
    let mut incumbent = Incumbent::new(instance, stop, on_progress);
    branch_and_cut(&model, variables_per_node, scaling, &mut Heuristic::new(instance, stop), &mut incumbent);
    incumbent.proof
}

fn assert_true(proof: &Proof, instance: &Instance, optimum: f64) {
    assert!(instance.unmet(&proof.design).is_empty());
    assert!(proof.lower_bound <= optimum, "{proof:?} exceeds {optimum}");
    assert!(!proof.optimal || proof.design.cost() == optimum, "{proof:?} is not {optimum}");
}

#[test]
fn dense_graphs_are_proven_however_few_variables_the_first_tree_takes() {
    for (instance, optimum) in dense_instances(30) {
        for variables_per_node in [1, 30] {
            let mut check = |proof: &Proof| assert_true(proof, &instance, optimum);
            assert!(search(&instance, variables_per_node, scaling, &Stop::new(), &mut check).optimal);
        }
    }
}

#[test]
fn additions_to_a_built_network_agree_with_enumeration_with_and_without_reductions() {
    let mut feasible = 0;
    for seed in 0..600 {
        for disjoint in [Disjoint::Edge, Disjoint::Node] {
            let instance = built_network(seed, disjoint);
            if assert_agrees_with_enumeration(&instance, seed) {
                let optimum = optimum_by_enumeration(&instance).unwrap();
                let mut check = |proof: &Proof| assert_true(proof, &instance, optimum);
                assert!(search(&instance, 30, scaling, &Stop::new(), &mut check).optimal, "seed {seed}");
                feasible += 1;
            }
        }
    }
    assert!(feasible > 600, "only {feasible} instances were feasible");
}

#[test]
fn branching_makes_up_for_a_relaxation_that_misjudges_costs() {
    for (instance, optimum) in dense_instances(20) {
        let misjudged = |incumbent: &Incumbent| CostScaling { perturbation: 0.3, ..scaling(incumbent) };
        let mut check = |proof: &Proof| assert_true(proof, &instance, optimum);
        assert!(search(&instance, 30, misjudged, &Stop::new(), &mut check).optimal);
    }
}

#[test]
fn a_stop_at_any_report_leaves_a_true_answer() {
    for (instance, optimum) in dense_instances(10) {
        for reports in 1.. {
            let stop = Stop::new();
            let mut seen = 0;
            let stop_in_time = |_: &Proof| {
                seen += 1;
                if seen == reports {
                    stop.request();
                }
            };
            let proof = prove(&instance, &stop, stop_in_time).unwrap();
            assert_true(&proof, &instance, optimum);
            if proof.optimal {
                assert!(reports > 1);
                break;
            }
        }
    }
}

#[test]
fn a_simplex_method_that_sees_nonsense_proves_nothing_false() {
    for (instance, optimum) in dense_instances(10) {
        for (perturbation, reference) in [(f64::NAN, 100.0), (0.9, 100.0), (0.0, 1e-9)] {
            let nonsense = |_: &Incumbent| CostScaling { scale: Scale::around(reference), perturbation };
            let stop = Stop::new().within(std::time::Duration::from_millis(20));
            let proof = search(&instance, 30, nonsense, &stop, &mut |_| {});
            assert_true(&proof, &instance, optimum);
        }
    }
}

/// Steiner trees on 12 nodes, and their optima: the cheapest spanning tree over any choice of Steiner nodes.
fn steiner_trees(seeds: u64) -> impl Iterator<Item = (Instance, f64)> {
    (0..seeds).map(|seed| {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let terminals = rng.random_range(3..8);
        let mut edges = Vec::new();
        for (a, b) in (0..12).flat_map(|a| (0..a).map(move |b| (a, b))) {
            if a == b + 1 || a >= terminals && rng.random_bool(0.4) {
                // Expensive edges between terminals tend to make the linear relaxation fractional.
                edges.push((a, b, f64::from(rng.random_range(9..12) * if a < terminals { 3 } else { 1 })));
            }
        }
        edges.sort_by(|one, other| one.2.total_cmp(&other.2));
        let spanning_cost = |nodes: u32| {
            let mut joined = UnionFind::new(12);
            let inside = edges.iter().filter(|(a, b, _)| nodes >> a & nodes >> b & 1 == 1);
            let tree: Vec<_> =
                inside.filter(|&&(a, b, _)| joined.join(NodeId::new(a), NodeId::new(b))).collect();
            (tree.len() + 1 == nodes.count_ones() as usize)
                .then(|| tree.iter().map(|edge| edge.2).sum::<f64>())
        };
        let choices = (0..1 << (12 - terminals)).map(|steiner| steiner << terminals | ((1 << terminals) - 1));
        let pairs: Vec<_> = (1..terminals).map(|terminal| (0, terminal, 1)).collect();
        (instance_of(&edges, &pairs), choices.filter_map(spanning_cost).fold(f64::INFINITY, f64::min))
    })
}

#[test]
fn each_method_for_steiner_trees_agrees_with_enumeration() {
    let stop = Stop::new();
    let mut gaps = 0;
    for (instance, optimum) in steiner_trees(150) {
        let mut check = |proof: &Proof| assert_true(proof, &instance, optimum);
        let whole = prove(&instance, &stop, check).unwrap();
        assert!(whole.optimal && search(&instance, 30, scaling, &stop, &mut check).optimal);

        let terminals = Model::of(&instance).terminals();
        let scale = Scale::around(instance.total_cost());
        let ascent = DualAscent::new(instance.graph(), &terminals, terminals[1], scale, &stop);
        let excesses = ascent.excesses();
        let rules_out = |edge: EdgeId| scale.cost((ascent.bound + excesses[edge.index()]).into()) > optimum;
        assert!(!whole.design.edges().any(rules_out));
        gaps += u32::from(scale.cost(ascent.bound.into()) < optimum - 0.5);

        let mut incumbent = Incumbent::new(&instance, &stop, &mut check);
        subsets::search(&ascent, usize::MAX, &mut incumbent);
        assert!(incumbent.proof.optimal);
    }
    assert!((10..140).contains(&gaps), "the ascent left a gap on {gaps}");
}
