//! Equations 1 to 4, worked by hand.

use super::{assert_close, choices, colony, ids, iterate};
use crate::colony::{PairOrder, Params, Preset};
use crate::problem::testing::instance_of;
use crate::problem::{Design, Instance};

/// The pair 0-1 can only buy edge 0. Then 0-2 has three paths: [0, 1], [2, 3] and [4].
fn three_ways() -> Instance {
    let edges = [(0, 1, 1.0), (1, 2, 2.0), (0, 3, 1.0), (3, 2, 3.0), (0, 2, 8.0)];
    instance_of(&edges, &[(0, 1, 1), (0, 2, 1)])
}

fn params() -> Params {
    Params { alpha: 2.0, beta: 1.0, rho: 0.2, order: PairOrder::Listed, ..Params::of(Preset::Paper) }
}

#[test]
fn equations_1_3_and_4_weigh_the_unprivileged_edges_of_each_path() {
    let instance = three_ways();
    let mut colony = colony(&instance, params());
    let mut state = colony.state().clone();
    state.pheromone.update(&Design::new(&instance, ids([0, 2, 4])).unwrap(), &params());
    colony.restore(state);

    let mut traces = (0..50).map(|ant| choices(&colony, ant));
    let made = traces.find(|made| made[0].candidates[made[0].chosen].edges == ids([0])).unwrap();
    // τ is 0.6 on edges 0, 2 and 4, and 0.4 on 1 and 3. Edge 0 is privileged.
    // The weights τ²/cost are 0.16/2, 0.25/4 and 0.36/8, which add up to 0.1875.
    let expected =
        [(ids([0, 1]), 2.0, 0.4, 0.08), (ids([2, 3]), 4.0, 0.5, 0.0625), (ids([4]), 8.0, 0.6, 0.045)];
    assert_eq!(made[1].candidates.len(), 3);
    for (candidate, (edges, cost, tau, weight)) in made[1].candidates.iter().zip(expected) {
        assert_eq!((&candidate.edges, candidate.added_cost), (&edges, cost));
        assert_close(candidate.pheromone.unwrap(), tau);
        assert_close(candidate.probability, weight / 0.1875);
    }
}

#[test]
fn equation_2_evaporates_every_trail_and_reinforces_the_best_design() {
    let mut colony = colony(&three_ways(), params());
    for (on, off) in [(0.6, 0.4), (0.68, 0.32)] {
        assert!(iterate(&mut colony, 1)[0].deposited.edges().eq(ids([0, 1])));
        for (&tau, expected) in colony.pheromone().iter().zip([on, on, off, off, off]) {
            assert_close(tau, expected);
        }
    }
}

#[test]
fn draws_follow_the_probabilities() {
    let instance = instance_of(&[(0, 1, 1.0), (0, 1, 2.0), (0, 1, 4.0)], &[(0, 1, 1)]);
    let designs = &iterate(&mut colony(&instance, Params { ants: 7000, ..params() }), 1)[0].designs;
    for (cost, expected) in [(1.0, 4000), (2.0, 2000), (4.0, 1000)] {
        let count = designs.iter().filter(|design| design.cost() == cost).count();
        assert!(count.abs_diff(expected) < 150, "{count} ants paid {cost}");
    }
}
