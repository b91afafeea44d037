//! Tests of behaviour that is specific to the `priced-ants` algorithm.

use std::collections::BTreeSet;

use super::{Run, apply, assert_close, assorted, case, medium, read};
use crate::algorithms::PRICED_ANTS;
use crate::graph::{Disjoint, EdgeId, Flow};
use crate::problem::testing::instance_of;
use crate::problem::{Design, gap};
use crate::search::{Event, Price, Settings};

fn priced(values: &[(&str, f64)]) -> Settings {
    values.iter().fold(Settings::of(&PRICED_ANTS), |settings, &(name, value)| {
        settings.with(PRICED_ANTS.parameter(name).unwrap(), value)
    })
}

fn prices_of(events: &[Event]) -> &[Price] {
    let Event::Prices(prices) = &events[0] else { panic!("an ant sets its prices first") };
    prices
}

#[test]
fn a_price_is_cost_to_the_beta_over_pheromone_to_the_alpha_times_even_noise() {
    let instance = instance_of(&[(0, 1, 2.0), (0, 1, 30.0)], &[(0, 1, 1)]);
    let values = [("alpha", 2.0), ("beta", 3.0), ("rho", 0.2), ("noise", 0.5), ("tau-initial", 0.5)];
    let mut colony = Run::new(&instance, priced(&values));
    colony.iterate(1);
    let mut quarters = [0; 4];
    for ant in 0..500 {
        for (price, expected) in prices_of(&colony.trace(ant)).iter().zip([8.0 / 0.36, 27_000.0 / 0.16]) {
            assert_close(price.log_price.exp(), expected * price.log_noise.exp());
            quarters[((price.log_noise + 0.5) * 4.0).floor() as usize] += 1;
        }
    }
    assert!(quarters.iter().all(|count| (200..300).contains(count)), "{quarters:?}");
}

#[test]
fn each_path_is_as_cheap_as_the_plain_flows_and_the_events_add_up_to_a_design_with_nothing_to_spare() {
    for instance in assorted(150) {
        let graph = instance.graph();
        let mut colony = Run::new(&instance, priced(&[("ants", 1.0)]));
        colony.iterate(2);
        let events = colony.trace(0);
        let mut bought = BTreeSet::new();
        for event in &events {
            if let Event::Route(route) = event {
                let price = |edge: EdgeId| {
                    if bought.contains(&edge) {
                        0.0
                    } else {
                        prices_of(&events)[edge.index()].log_price.exp()
                    }
                };
                let mut flow = Flow::new(graph, instance.disjoint());
                flow.reset(graph, route.pair.a, route.pair.b);
                route.existing.iter().for_each(|path| flow.push(graph, path));
                let cheapest: f64 = flow.augment_cheapest(graph, price).unwrap().into_iter().map(price).sum();
                let paid: f64 = route.walk.iter().copied().map(price).sum();
                assert!((paid - cheapest).abs() <= 1e-5 * cheapest, "{paid} is not {cheapest}");
            }
            apply(&mut bought, event);
        }
        let design = colony.iterate(1).remove(0).designs.remove(0);
        assert!(design.edges().eq(bought) && instance.is_met_by(&design));
        for spare in design.edges().filter(|&edge| graph.edge(edge).cost > 0.0) {
            let without = Design::new(&instance, design.edges().filter(|&edge| edge != spare)).unwrap();
            assert!(!instance.is_met_by(&without), "{spare:?} is needless in {instance:?}");
        }
    }
}

#[test]
fn the_trails_are_all_that_an_iteration_learns_from() {
    let instance = medium(Disjoint::Edge);
    let mut colony = Run::new(&instance, priced(&[]));
    colony.iterate(5);
    let mut stranger = Run::new(&instance, priced(&[("alpha", 0.0), ("ants", 1.0)]).with_seed(99));
    stranger.iterate(5);
    let search = stranger.search.with_pheromone(colony.pheromone());
    assert_eq!(Run { search, settings: colony.settings }.iterate(3), colony.iterate(3));
}

#[test]
fn designs_are_feasible_and_large_exponents_still_tell_prices_apart() {
    for corner in 0..32 {
        let bit = |place: u32| f64::from(corner >> place & 1);
        let values = [
            ("alpha", 50.0 * bit(0)),
            ("beta", 50.0 * bit(1)),
            ("rho", bit(2)),
            ("noise", 10.0 * bit(3)),
            ("tau-min", 0.0),
            ("ants", 3.0),
        ];
        let disjoint = if bit(4) == 0.0 { Disjoint::Edge } else { Disjoint::Node };
        for instance in ["wide-costs.json", "zero-costs.json", "bowtie.json"].map(|file| case(file, disjoint))
        {
            for outcome in Run::new(&instance, priced(&values)).iterate(3) {
                assert!(outcome.designs.iter().all(|design| instance.is_met_by(design)), "{values:?}");
            }
        }
    }
    let instance = instance_of(&[(0, 1, 1e3), (0, 1, 2.0), (0, 1, 1.0), (0, 1, 3.0)], &[(0, 1, 1)]);
    let designs = Run::new(&instance, priced(&[("beta", 50.0)])).iterate(1).remove(0).designs;
    assert!(designs.iter().all(|design| design.cost() == 1.0));
}

#[test]
fn too_little_pheromone_never_learns_too_much_locks_in_and_between_them_lies_the_optimum() {
    let instance = read("instances/uruguay.json", Disjoint::Edge);
    let optimum = crate::exact::prove(&instance, &crate::Stop::new(), |_| {}).unwrap().design.cost();
    let gap_with = |values: &[(&str, f64)]| {
        let mut colony = Run::new(&instance, priced(values));
        colony.iterate(100);
        gap(colony.best().cost(), optimum).unwrap()
    };
    assert_eq!(gap_with(&[]), 0.0);
    assert!(gap_with(&[("alpha", 0.0)]) > 0.02);
    assert!(gap_with(&[("alpha", 5.0), ("rho", 0.5)]) > 0.02);
}
