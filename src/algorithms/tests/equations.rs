//! Tests the paper's equations 1 to 4 on instances small enough that the expected values can be written out.

use super::{Run, assert_close, ids};
use crate::api::{Deposit, PairOrder, Params, Preset};
use crate::graph::NodeId;
use crate::problem::Instance;
use crate::problem::testing::instance_of;

/// Makes an instance with two pairs. The cheapest path of the pair 0-1 is edge 0, and the pair 0-2 has three
/// paths, with the edges [0, 1], [2, 3] and [4].
fn three_ways() -> Instance {
    let edges = [(0, 1, 1.0), (1, 2, 2.0), (0, 3, 1.0), (3, 2, 3.0), (0, 2, 8.0)];
    instance_of(&edges, &[(0, 1, 1), (0, 2, 1)])
}

fn params() -> Params {
    Params { alpha: 2.0, beta: 1.0, rho: 0.2, order: PairOrder::Listed, ..Params::of(Preset::Paper) }
}

#[test]
fn equations_1_3_and_4_weigh_the_unprivileged_edges_of_each_path() {
    // The pair 0-3 comes last, and makes edge 2 part of the first iteration's best design.
    let mut draft = three_ways().to_draft();
    draft.requirements.require(NodeId::new(0), NodeId::new(3), 1);
    let instance = Instance::new(draft).unwrap();
    let mut colony = Run::new(&instance, params());
    colony.iterate(1);

    let mut traces = (0..50).map(|ant| colony.choices(ant));
    let made = traces.find(|made| made[0].candidates[made[0].chosen].edges == ids([0])).unwrap();
    // The pheromone τ is 0.6 on edges 0, 1 and 2, and 0.4 on the others. Edge 0 is already bought, so it is
    // left out of a path's cost and τ. The three paths' weights τ²/cost are 0.36/2, 0.25/4 and 0.16/8, which
    // add up to 0.2625.
    let expected =
        [(ids([0, 1]), 2.0, 0.6, 0.18), (ids([2, 3]), 4.0, 0.5, 0.0625), (ids([4]), 8.0, 0.4, 0.02)];
    assert_eq!(made[1].candidates.len(), 3);
    for (candidate, (edges, cost, tau, weight)) in made[1].candidates.iter().zip(expected) {
        assert_eq!((&candidate.edges, candidate.added_cost), (&edges, cost));
        assert_close(candidate.pheromone.unwrap(), tau);
        assert_close(candidate.probability, weight / 0.2625);
    }
}

#[test]
fn equation_2_evaporates_every_trail_and_reinforces_the_best_design() {
    let mut colony = Run::new(&three_ways(), params());
    for (on, off) in [(0.6, 0.4), (0.68, 0.32)] {
        assert!(colony.iterate(1)[0].deposited.as_ref().unwrap().edges().eq(ids([0, 1])));
        for (&tau, expected) in colony.pheromone().iter().zip([on, on, off, off, off]) {
            assert_close(tau, expected);
        }
    }
}

#[test]
fn all_ants_share_the_deposit_by_cheapness_and_ranked_ones_by_rank_too() {
    let instance = instance_of(&[(0, 1, 1.0), (0, 1, 2.0)], &[(0, 1, 1)]);
    for deposit in [Deposit::AllAnts, Deposit::Ranked] {
        let mut colony = Run::new(&instance, Params { deposit, ants: 7, beta: 0.0, ..params() });
        let cheap = colony.iterate(1)[0].designs.iter().filter(|design| design.cost() == 1.0).count();
        assert!((1..5).contains(&cheap), "both edges must rank, but {cheap} ants took the cheap one");
        // The best design so far has the rank weight 6, and the five best ants have 5 down to 1. A design
        // with the expensive edge costs twice as much, so its weight is halved.
        let cheap_ranks = [6.0, 5.0, 4.0, 3.0, 2.0][..=cheap].iter().sum::<f64>();
        let weights = match deposit {
            Deposit::Ranked => [cheap_ranks, (21.0 - cheap_ranks) / 2.0],
            _ => [cheap as f64, (7 - cheap) as f64 / 2.0],
        };
        for (&tau, weight) in colony.pheromone().iter().zip(weights) {
            assert_close(tau, 0.4 + 0.2 * weight / (weights[0] + weights[1]));
        }
    }
}

#[test]
fn draws_follow_the_probabilities() {
    let instance = instance_of(&[(0, 1, 1.0), (0, 1, 2.0), (0, 1, 4.0)], &[(0, 1, 1)]);
    let designs = &Run::new(&instance, Params { ants: 7000, ..params() }).iterate(1)[0].designs;
    for (cost, expected) in [(1.0, 4000), (2.0, 2000), (4.0, 1000)] {
        let count = designs.iter().filter(|design| design.cost() == cost).count();
        assert!(count.abs_diff(expected) < 150, "{count} ants paid {cost}");
    }
}
