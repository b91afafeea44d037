//! Tests of behaviour that is specific to the `tuned` colony.

use std::collections::BTreeSet;

use super::{Run, apply, assorted, medium};
use crate::api::{Params, Preset};
use crate::graph::Disjoint;
use crate::search::Event;

fn tuned() -> Params {
    Params { ants: 2, ..Params::of(Preset::Tuned) }
}

#[test]
fn alpha_beta_and_rho_each_change_what_an_ant_builds() {
    let instance = medium(Disjoint::Edge);
    let third_walk = |params| {
        let mut colony = Run::new(&instance, params);
        colony.iterate(2);
        colony.trace(1)
    };
    let usual = third_walk(tuned());
    for params in
        [Params { alpha: 0.0, ..tuned() }, Params { beta: 1.0, ..tuned() }, Params { rho: 0.9, ..tuned() }]
    {
        assert_ne!(third_walk(params), usual, "{params:?}");
    }
    let blind = Params { alpha: 0.0, ..tuned() };
    assert_eq!(third_walk(Params { rho: 0.9, ..blind }), third_walk(blind), "at α = 0 trails must not count");
}

#[test]
fn every_route_adds_one_disjoint_path_between_the_ends_of_its_pair() {
    for instance in assorted(150) {
        let mut bought = BTreeSet::new();
        for event in Run::new(&instance, tuned()).trace(0) {
            if let Event::Route(route) = &event {
                assert!(route.existing.concat().iter().all(|edge| bought.contains(edge)));
                assert_eq!(route.paths.len(), route.existing.len() + 1);
                let nodes_of = |path| instance.graph().nodes_along(route.pair.a, path).collect::<Vec<_>>();
                let mut edges = BTreeSet::new();
                let mut inner = BTreeSet::new();
                assert_eq!(nodes_of(&route.walk).pop(), Some(route.pair.b));
                for path in &route.paths {
                    let mut nodes = nodes_of(path);
                    assert_eq!(nodes.pop(), Some(route.pair.b));
                    assert!(path.iter().all(|edge| edges.insert(edge)));
                    assert!(
                        instance.disjoint() == Disjoint::Edge
                            || nodes[1..].iter().all(|&node| inner.insert(node))
                    );
                }
            }
            apply(&mut bought, &event);
        }
    }
}

#[test]
fn a_stagnant_colony_levels_its_trails_and_keeps_its_best_design() {
    let mut colony = Run::new(&medium(Disjoint::Edge), tuned());
    assert!(colony.iterate(11).iter().all(|iteration| !iteration.restarted));
    assert!(colony.pheromone().iter().any(|&tau| tau > 0.8));
    let restart = (0..500).map(|_| colony.iterate(1).remove(0)).find(|iteration| iteration.restarted);
    let best = colony.best().clone();
    assert!(best.cost() <= restart.unwrap().best().cost());
    assert!(colony.pheromone().iter().all(|&tau| tau == 0.5));
    assert!(matches!(colony.trace(0)[0], Event::Route(_)));
    assert!(colony.iterate(1)[0].best().cost() > best.cost(), "ants that start afresh do worse");
    assert_eq!(colony.best(), &best);
}
