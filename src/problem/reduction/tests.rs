//! Tests that the reductions keep the optimum that brute-force enumeration finds.

use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use super::Reduction;
use crate::graph::Disjoint;
use crate::platform::Stop;
use crate::problem::testing::{
    best_by_enumeration, built_network, instance_of, random_marked_instance, sparse_instance,
};
use crate::problem::{Design, EdgeStatus, Instance};

fn feasible_instances() -> impl Iterator<Item = (u64, Instance)> {
    let both = |seed| [Disjoint::Edge, Disjoint::Node].map(|disjoint| (seed, disjoint));
    let dense =
        (0..600).flat_map(both).map(|(seed, disjoint)| (seed, random_marked_instance(seed, disjoint)));
    let sparse = (0..1500).flat_map(both).map(|(seed, disjoint)| (seed, sparse_instance(seed, disjoint)));
    dense.chain(sparse).filter(|(_, instance)| instance.check_feasible().is_ok())
}

/// Solves the reduced instance by enumeration, and returns that optimum as a design of the original instance.
fn solved(reduction: &Reduction, seed: u64) -> Design {
    let smaller =
        best_by_enumeration(&reduction.instance).unwrap_or_else(|| panic!("seed {seed}: infeasible"));
    let design = reduction.expand(smaller.edge_set());
    assert_eq!(design.cost(), reduction.fixed_cost() + smaller.cost(), "seed {seed}");
    assert_eq!(reduction.original.unmet(&design), [], "seed {seed}");
    assert!(reduction.instance.is_met_by(&reduction.project(&design)), "seed {seed}");
    design
}

#[test]
fn the_optimum_survives_every_rule() {
    let mut before = 0;
    let mut after = 0;
    for (seed, instance) in feasible_instances() {
        let reduction = Reduction::of(&instance, instance.graph().edge_ids(), &Stop::new());
        let design = solved(&reduction, seed);
        assert_eq!(design.cost(), best_by_enumeration(&instance).unwrap().cost(), "seed {seed}");
        assert!(instance.edges_with(EdgeStatus::Built).all(|edge| design.contains(edge)), "seed {seed}");
        assert!(!instance.edges_with(EdgeStatus::Excluded).any(|edge| design.contains(edge)), "seed {seed}");
        before += instance.edges().len();
        after += reduction.instance.edges().len();
    }
    assert!(before > 10_000 && (before / 20..before / 2).contains(&after), "{before} edges became {after}");
}

#[test]
fn the_optimum_of_a_built_network_survives_the_loss_of_dominated_candidates() {
    let mut candidates = 0;
    let mut useful = 0;
    for seed in 0..1500 {
        for disjoint in [Disjoint::Edge, Disjoint::Node] {
            let instance = built_network(seed, disjoint);
            if instance.check_feasible().is_err() {
                continue;
            }
            let reduction = Reduction::of(&instance, instance.graph().edge_ids(), &Stop::new());
            // The reduced instance does not record which edges are built. Its zero-cost edges are marked as
            // built, so that enumeration need not try leaving them out.
            let mut smaller = reduction.instance.to_draft();
            for edge in reduction
                .instance
                .graph()
                .edge_ids()
                .filter(|&edge| reduction.instance.edge(edge).cost == 0.0)
            {
                smaller.detail_mut(edge).status = EdgeStatus::Built;
            }
            let best = best_by_enumeration(&Instance::new(smaller).unwrap()).expect("it stays feasible");
            let design = reduction.expand(best.edge_set());
            assert_eq!(instance.unmet(&design), [], "seed {seed}");
            assert_eq!(design.cost(), best_by_enumeration(&instance).unwrap().cost(), "seed {seed}");
            let is_candidate = |edge: &_| instance.status(*edge) == EdgeStatus::Candidate;
            candidates += instance.graph().edge_ids().filter(is_candidate).count();
            useful += reduction.useful_edges().filter(is_candidate).count();
        }
    }
    assert!(candidates > 10_000 && 2 * useful < candidates, "{useful} of {candidates} were kept");
}

#[test]
fn owned_edges_count_as_built_ones_do() {
    for (seed, instance) in feasible_instances() {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let usable =
            instance.graph().edge_ids().filter(|&edge| instance.status(edge) != EdgeStatus::Excluded);
        let (open, owned): (Vec<_>, Vec<_>) = usable.partition(|_| rng.random());
        let mut built = instance.to_draft();
        for &edge in &owned {
            built.detail_mut(edge).status = EdgeStatus::Built;
        }
        let built = Instance::new(built).unwrap();
        let design = solved(&Reduction::given(&instance, open, owned), seed).priced_in(&built);
        assert_eq!(design.cost(), best_by_enumeration(&built).unwrap().cost(), "seed {seed}");
    }
}

#[test]
fn a_long_chain_costs_what_its_edges_do() {
    let mut edges: Vec<_> = (0..80_000).map(|node| (node, node + 1, 0.1)).collect();
    edges.push((0, 80_000, 1.0));
    let instance = instance_of(&edges, &[(0, 80_000, 2)]);
    let reduction = Reduction::of(&instance, instance.graph().edge_ids(), &Stop::new());
    assert!((reduction.fixed_cost() + reduction.instance.total_cost() - 8001.0).abs() < 1e-10);
}
