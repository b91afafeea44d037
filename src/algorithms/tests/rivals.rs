//! Tests of the algorithms that the paper's colony and the `tuned` colony are compared with.

use super::{Run, VARIANTS, assorted, case, every_algorithm, medium};
use crate::graph::{Disjoint, EdgeId};
use crate::platform::Stop;
use crate::problem::testing::{instance_of, optimum_by_enumeration};
use crate::search::{Explanation, Kind, Limits, Schedule, Settings, Step};
use crate::text::Language;

fn rivals() -> impl Iterator<Item = Settings> {
    every_algorithm().filter(|settings| matches!(settings.algorithm().explanation, Explanation::Steps(_)))
}

fn rival(name: &str, values: &[(&str, f64)]) -> Settings {
    let small = rivals().find(|settings| settings.algorithm().name == name).unwrap();
    values.iter().fold(small, |settings, &(name, value)| {
        settings.with(small.algorithm().parameter(name).unwrap(), value)
    })
}

fn steps(run: &Run) -> Vec<Step> {
    run.search.steps(&run.settings, &Stop::new()).unwrap()
}

#[test]
fn every_design_is_feasible_and_most_runs_match_enumeration() {
    let small: Vec<_> = assorted(100).filter(|instance| instance.edges().len() <= 10).collect();
    let optima: Vec<_> = small.iter().map(|instance| optimum_by_enumeration(instance).unwrap()).collect();
    for settings in rivals() {
        let mut matched = 0;
        for (instance, &optimum) in small.iter().zip(&optima) {
            let mut run = Run::new(instance, settings);
            for outcome in run.iterate(25) {
                assert!(
                    outcome.designs.iter().all(|design| instance.is_met_by(design)),
                    "{settings:?} {instance:?}"
                );
            }
            matched += usize::from(run.best().cost() == optimum);
        }
        assert!(matched * 10 >= small.len() * 8, "{settings:?}: {matched} of {}", small.len());
    }
}

#[test]
fn every_design_is_feasible_at_either_end_of_every_parameter() {
    let instances =
        ["wide-costs.json", "zero-costs.json"].map(|file| VARIANTS.map(|disjoint| case(file, disjoint)));
    for (settings, instance) in
        rivals().flat_map(|it| instances.as_flattened().iter().map(move |instance| (it, instance)))
    {
        for (parameter, _) in settings.values() {
            let (least, most) = parameter.range().into_inner();
            let most = if matches!(parameter.kind, Kind::Integer(_)) { most.min(50.0) } else { most };
            for settings in
                [least, most].map(|end| settings.with(parameter, end)).iter().filter(|it| it.check().is_ok())
            {
                let mut run = Run::new(instance, *settings);
                let designs = run.iterate(6).into_iter().flat_map(|outcome| outcome.designs);
                assert!(designs.into_iter().all(|design| instance.is_met_by(&design)), "{settings:?}");
                assert!(
                    run.search.edge_values().iter().all(|value| (0.0..=1.0).contains(value)),
                    "{settings:?}"
                );
            }
        }
    }
}

#[test]
fn searching_improves_on_the_first_iteration_in_both_variants() {
    for (settings, instance) in
        rivals().flat_map(|settings| VARIANTS.map(|disjoint| (settings, medium(disjoint))))
    {
        let mut run = Run::new(&instance, settings);
        let first = run.iterate(1)[0].best().cost();
        run.search.run(
            &Schedule::new(settings),
            Limits { iterations: Some(100), time: None },
            &Stop::new(),
            |_, _| {},
        );
        assert!(instance.is_met_by(run.best()), "{settings:?}");
        if settings.algorithm().name == "greedy" {
            assert_eq!(run.search.iterations(), 1);
        } else {
            assert!(run.best().cost() < 0.9 * first, "{settings:?}: {first} to {}", run.best().cost());
        }
    }
}

#[test]
fn each_step_has_a_line_and_a_sentence_and_the_last_shows_a_design_of_the_iteration() {
    for settings in rivals() {
        let Explanation::Steps(pseudocode) = settings.algorithm().explanation else { continue };
        let mut run = Run::new(&medium(Disjoint::Node), settings);
        for _ in 0..4 {
            let steps = steps(&run);
            let outcome = run.iterate(1).remove(0);
            assert!(steps.len() <= Step::MOST);
            for step in &steps {
                assert!(step.line < pseudocode().len());
                assert!(step.added.iter().all(|&edge| step.design.contains(edge)));
                assert!(!step.dropped.iter().any(|&edge| step.design.contains(edge)));
                let [english, spanish] =
                    [Language::English, Language::Spanish].map(|it| step.sentence.text(it));
                assert!(english != spanish && !(english + &spanish).contains('{'), "{:?}", step.sentence);
            }
            let last = &steps.last().unwrap().design;
            assert!(outcome.designs.contains(last) || last == run.best(), "{settings:?}");
        }
    }
}

#[test]
fn a_population_is_drawn_as_the_share_of_its_designs_that_have_each_edge() {
    let mut run = Run::new(&medium(Disjoint::Edge), rival("ga", &[]));
    let designs = run.iterate(3).remove(2).designs;
    for (index, &value) in run.search.edge_values().iter().enumerate() {
        assert_eq!(
            value,
            designs.iter().filter(|design| design.contains(EdgeId::new(index))).count() as f64 / 12.0
        );
    }
}

#[test]
fn chc_swaps_exactly_half_of_the_differing_bits_and_restarts_with_its_best() {
    let mut run = Run::new(&medium(Disjoint::Edge), rival("chc", &[("threshold", 0.05)]));
    run.iterate(1);
    let crossings: Vec<_> =
        steps(&run).into_iter().filter(|step| step.sentence.key() == "chc-crossed").collect();
    assert!(crossings.len() >= 12);
    for step in crossings {
        let [one, other] = step.parents.unwrap().map(|parent| parent.edge_set().clone());
        assert_eq!(step.added.len() + step.dropped.len(), one.distance(&other) / 2);
        assert!(
            step.added.iter().all(|&edge| other.contains(edge))
                && !step.dropped.iter().any(|&edge| other.contains(edge))
        );
    }
    let restart = (0..2000).map(|_| run.iterate(1).remove(0)).find(|outcome| outcome.restarted).unwrap();
    assert_eq!(restart.best(), run.best());
    // A restart flips about 87 of the 249 bits. Some removed edges are then put back to make the design
    // feasible, so the bound is only 30.
    assert!(restart.designs[1..].iter().all(|design| design.edge_set().distance(run.best().edge_set()) > 30));
}

#[test]
fn annealing_visits_designs_as_boltzmanns_distribution_says_and_reheats_when_frozen() {
    // Edge 0 is needed. Edge 1 is not, and costs as much as the temperature.
    let instance = instance_of(&[(0, 1, 1.0), (1, 2, 1.0)], &[(0, 1, 1)]);
    let settings = rival("sa", &[("temperature", 1.0), ("cooling", 0.0), ("swaps", 0.0), ("moves", 20.0)]);
    let outcomes = Run::new(&instance, settings).iterate(4001);
    let dear = outcomes[1..].iter().filter(|outcome| outcome.designs[1].cost() == 2.0).count();
    assert!((dear as f64 / 4000.0 - 1.0 / (1.0 + 1_f64.exp())).abs() < 0.03, "{dear}");

    let outcomes = Run::new(&instance, rival("sa", &[("cooling", 0.5), ("frozen", 0.2)])).iterate(7);
    assert!(outcomes.iter().map(|outcome| outcome.restarted).eq([0, 0, 0, 1, 0, 0, 1].map(|bit| bit == 1)));
}
