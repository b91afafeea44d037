//! One test for each design decision that the paper leaves open. The decisions about equation 3 and about
//! randomness are tested in `equations.rs` and `runs.rs`.

use std::collections::BTreeSet;

use super::{Run, assert_close, case, ids, medium};
use crate::api::{Deposit, PairOrder, Params, Preset};
use crate::graph::Disjoint;
use crate::problem::testing::instance_of;
use crate::search::Event;

fn listed() -> Params {
    Params { order: PairOrder::Listed, ..Params::of(Preset::Paper) }
}

#[test]
fn a_dead_end_is_repaired_by_rerouting_and_counted() {
    let mut colony = Run::new(&case("trap.json", Disjoint::Edge), Params { paths: 1, ..listed() });
    let [Event::Choice(_), Event::Repair(repair)] = &colony.trace(0)[..] else { panic!("no repair") };
    assert_eq!(repair.existing, [ids([0, 1, 2])]);
    assert_eq!((&repair.walk, &repair.dropped), (&ids([3, 1, 4]), &ids([1])));
    assert_eq!(repair.paths, [ids([0, 4]), ids([3, 2])]);
    assert!(colony.iterate(1)[0].designs.iter().all(|design| design.cost() == 8.0));
    assert_eq!(colony.search.repairs(), 10);
}

#[test]
fn free_candidates_share_the_draw_evenly() {
    let instance = instance_of(&[(0, 1, 0.0), (0, 2, 0.0), (2, 1, 0.0), (0, 1, 1e-9)], &[(0, 1, 1)]);
    let choice = &Run::new(&instance, listed()).choices(0)[0];
    assert!(choice.candidates.iter().map(|candidate| candidate.probability).eq([0.5, 0.5, 0.0]));
}

#[test]
fn weights_far_beyond_the_range_of_floats_give_exact_probabilities() {
    for cost in [1e-30, 1e30] {
        let instance = instance_of(&[(0, 1, cost), (0, 1, 2.0 * cost)], &[(0, 1, 1)]);
        let params = Params { alpha: 50.0, beta: 50.0, tau_initial: 1e-9, tau_min: 0.0, ..listed() };
        let choice = &Run::new(&instance, params).choices(0)[0];
        assert_close(choice.candidates[0].probability, 1.0);
        assert_close(choice.candidates[1].probability, 0.5_f64.powi(50));
    }
}

#[test]
fn pheromone_stays_within_its_bounds() {
    let instance = instance_of(&[(0, 1, 1.0), (0, 1, 9.0)], &[(0, 1, 1)]);
    let narrow = Params { tau_min: 0.2, tau_max: 0.7, ..listed() };
    for (params, expected) in [(listed(), [0.999, 0.001]), (narrow, [0.7, 0.2])] {
        let mut colony = Run::new(&instance, params);
        colony.iterate(100);
        assert_eq!(colony.pheromone(), expected);
    }
}

#[test]
fn full_costs_rank_the_paths_even_where_a_longer_one_would_add_less() {
    let instance = instance_of(&[(0, 1, 5.0), (1, 2, 3.0), (0, 2, 4.0)], &[(0, 1, 1), (0, 2, 1)]);
    let made = Run::new(&instance, Params { paths: 1, ..listed() }).choices(0);
    assert!(made[1].candidates.iter().map(|candidate| &candidate.edges).eq([&ids([2])]));
}

#[test]
fn computed_paths_that_tie_with_the_last_are_candidates_too() {
    // The shortest path, 0-1-2, costs 2. The paths that branch off it at node 0 and at node 1 both cost 2.3,
    // up to rounding, so they tie for second place.
    let edges = [(0, 1, 1.0), (1, 2, 1.0), (0, 2, 2.3), (1, 3, 1.1), (3, 2, 0.2), (0, 2, 2.4)];
    let made = Run::new(&instance_of(&edges, &[(0, 2, 1)]), Params { paths: 2, ..listed() }).choices(0);
    let paths: BTreeSet<_> = made[0].candidates.iter().map(|candidate| candidate.edges.clone()).collect();
    assert_eq!(paths, [ids([0, 1]), ids([2]), ids([0, 3, 4])].into());
}

#[test]
fn each_ant_shuffles_the_pairs_unless_listed_order_is_asked_for() {
    let instance = medium(Disjoint::Edge);
    let first_pairs = |params| {
        let colony = Run::new(&instance, params);
        (0..10).map(|ant| colony.choices(ant)[0].pair.ends()).collect::<BTreeSet<_>>()
    };
    assert!(first_pairs(Params::of(Preset::Paper)).len() > 5);
    assert_eq!(first_pairs(listed()), [instance.requirements().listed()[0].ends()].into());
}

#[test]
fn the_iterations_best_deposits_unless_the_best_so_far_is_asked_for() {
    assert_eq!(Params::default().deposit, Deposit::IterationBest);
    for deposit in [Deposit::IterationBest, Deposit::BestSoFar] {
        let mut colony = Run::new(&medium(Disjoint::Edge), Params { deposit, ants: 2, ..Params::default() });
        let mut differed = false;
        for _ in 0..10 {
            let iteration = colony.iterate(1).remove(0);
            let latest = iteration.best();
            let ever = colony.best();
            assert_eq!(
                iteration.deposited.as_ref().unwrap(),
                if deposit == Deposit::BestSoFar { ever } else { latest }
            );
            differed |= latest != ever;
        }
        assert!(differed);
    }
}
