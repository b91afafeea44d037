//! Tests that the algorithms find the optimum of small instances that break naive implementations.

use super::{PRESETS, Run, VARIANTS, assorted, case, every_algorithm, read};
use crate::algorithms::ALGORITHMS;
use crate::api::{Params, Preset};
use crate::graph::{Disjoint, NodeId};
use crate::problem::Instance;
use crate::problem::testing::{instance_of, optimum_by_enumeration};
use crate::search::{Search, Settings};

#[test]
fn every_case_gives_its_optimum_or_is_refused_in_both_variants_and_every_algorithm() {
    let rows: Vec<_> = include_str!("../../../tests/data/cases/expected.csv").lines().skip(1).collect();
    assert_eq!(rows.len(), 9);
    for row in rows {
        let fields: Vec<_> = row.split(',').collect();
        for (disjoint, expected) in VARIANTS.into_iter().zip(&fields[1..]) {
            let instance = case(fields[0], disjoint);
            for settings in every_algorithm() {
                let Ok(search) = Search::new(instance.clone().into(), &settings) else {
                    assert_eq!(*expected, "infeasible", "{row}");
                    continue;
                };
                let mut run = Run { search, settings };
                // An ant colony reaches the optimum in fewer iterations than the algorithms that only flip
                // edges.
                run.iterate(if run.search.pheromone().is_some() { 20 } else { 100 });
                let best = run.best();
                assert!(instance.is_met_by(best), "{row} {settings:?}");
                let optimum: f64 = expected.parse().unwrap();
                assert!((best.cost() - optimum).abs() <= 1e-12 * optimum, "{row} {settings:?} {best:?}");
            }
        }
    }
}

#[test]
fn every_design_is_feasible_at_the_extremes_of_every_parameter() {
    let files = ["wide-costs.json", "zero-costs.json", "bowtie.json"];
    for instance in files.into_iter().flat_map(|file| VARIANTS.map(|disjoint| case(file, disjoint))) {
        for (preset, corner) in PRESETS.into_iter().flat_map(|preset| (0..32).map(move |bits| (preset, bits)))
        {
            let bit = |place: u32| f64::from(corner >> place & 1);
            let params = Params {
                alpha: 50.0 * bit(0),
                beta: 50.0 * bit(1),
                rho: bit(2),
                tau_initial: bit(3),
                tau_min: 0.0,
                tau_max: 1.0,
                paths: if bit(4) == 0.0 { 1 } else { 1000 },
                ants: 2,
                ..Params::of(preset)
            };
            let mut colony = Run::new(&instance, params);
            for iteration in colony.iterate(3) {
                assert!(iteration.designs.iter().all(|design| instance.is_met_by(design)), "{params:?}");
            }
            assert!(colony.pheromone().iter().all(|tau| (0.0..=1.0).contains(tau)), "{params:?}");
        }
    }
}

#[test]
fn instances_with_no_requirements_edges_or_nodes_buy_nothing() {
    let mut lone_node = instance_of(&[(0, 0, 1.0)], &[]).to_draft();
    lone_node.edges.clear();
    for instance in
        [instance_of(&[], &[]), Instance::new(lone_node).unwrap(), instance_of(&[(0, 1, 2.0)], &[])]
    {
        for settings in every_algorithm() {
            let mut colony = Run::new(&instance, settings);
            colony.iterate(3);
            assert_eq!(colony.best().edges().count(), 0);
        }
    }
}

#[test]
fn an_ant_visits_few_of_the_pairs_of_a_large_group() {
    let ring: Vec<_> = (0..600).map(|node| (node, (node + 1) % 600, 1.0)).collect();
    for (disjoint, paths) in VARIANTS.into_iter().zip([1, 2]) {
        let mut draft = instance_of(&ring, &[(0, 300, 2)]).to_draft();
        draft.disjoint = disjoint;
        draft.requirements.require_among((0..600).map(NodeId::new), paths);
        let colony = Run::new(&Instance::new(draft).unwrap(), Params::of(Preset::Paper));
        assert!(colony.trace(0).len() < 5000, "of 179,700");
    }
}

#[test]
fn no_preset_beats_enumeration_and_the_tuned_one_matches_it() {
    for instance in assorted(120).filter(|instance| instance.edges().len() <= 11) {
        let optimum = optimum_by_enumeration(&instance).unwrap();
        for preset in PRESETS {
            let mut colony = Run::new(&instance, Params::of(preset));
            colony.iterate(3);
            let cost = colony.best().cost();
            assert!(cost == optimum || (cost > optimum && preset != Preset::Tuned), "{instance:?}");
        }
    }
}

#[test]
fn an_iteration_evaluates_roughly_as_many_designs_as_the_window_expects() {
    let instance = read("instances/like-50-15-a.json", Disjoint::Edge);
    for algorithm in ALGORITHMS {
        let mut run = Run::new(&instance, Settings::of(algorithm));
        let iterations = if algorithm.name == "greedy" { 1 } else { 10 };
        run.iterate(iterations);
        let ratio = run.search.evaluated() as f64 / iterations as f64 / algorithm.usual_evaluations as f64;
        assert!((0.4..2.5).contains(&ratio), "{}: {ratio}", algorithm.name);
    }
}
