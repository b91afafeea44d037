//! Tests that the runs of every algorithm can be repeated, watched and stopped.

use std::collections::BTreeSet;
use std::time::Duration;

use super::{PRESETS, Run, VARIANTS, apply, assorted, every_algorithm, medium};
use crate::api::{Colony, Params, Preset};
use crate::graph::{Disjoint, NodeId};
use crate::platform::Stop;
use crate::problem::Instance;
use crate::problem::testing::instance_of;
use crate::search::{Event, Limits, Schedule, Settings};

#[test]
fn a_seed_gives_one_run_at_any_thread_count_and_another_seed_another() {
    let instance = medium(Disjoint::Edge);
    for settings in every_algorithm() {
        let run = |threads, seed| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            pool.install(|| Run::new(&instance, settings.with_seed(seed)).iterate(3))
        };
        assert_eq!(run(1, 7), run(5, 7));
        assert_eq!(run(1, 7) == run(1, 8), settings.algorithm().name == "greedy", "{settings:?}");
    }
}

#[test]
fn an_ants_events_add_up_to_its_feasible_design() {
    for instance in assorted(150) {
        for params in PRESETS.map(|preset| Params { ants: 3, ..Params::of(preset) }) {
            let mut colony = Run::new(&instance, params);
            for _ in 0..2 {
                let traces = colony.search.traces(&colony.settings, params.ants, &Stop::new()).unwrap();
                assert_eq!(traces.len(), params.ants);
                for (events, design) in traces.iter().zip(&colony.iterate(1)[0].designs) {
                    let mut bought = BTreeSet::new();
                    for event in events {
                        apply(&mut bought, event);
                    }
                    assert!(design.edges().eq(bought), "{params:?} {events:?}");
                    assert!(instance.is_met_by(design), "{params:?} {instance:?}");
                }
            }
        }
    }
}

#[test]
fn a_trace_for_watching_grows_with_the_design_and_not_with_the_pairs() {
    let line: Vec<_> = (0..99).map(|node| (node, node + 1, 1.0)).collect();
    let mut draft = instance_of(&line, &[]).to_draft();
    for (a, b) in (0..100).flat_map(|a| (0..a).map(move |b| (a, b))) {
        draft.requirements.require(NodeId::new(a), NodeId::new(b), 1);
    }
    let colony = Run::new(&Instance::new(draft).unwrap(), Params::of(Preset::Paper));
    let events = &colony.search.traces(&colony.settings, 1, &Stop::new()).unwrap()[0];
    let pairs =
        events.iter().map(|event| if let Event::Satisfied { more, .. } = event { 1 + more } else { 1 });
    assert_eq!(pairs.sum::<usize>(), 4950);
    assert!(events.len() < 200);
}

#[test]
fn a_copy_repeats_the_run_while_algorithms_change() {
    let mut run = Run::new(&medium(Disjoint::Node), Settings::default());
    let mut history = Vec::new();
    for settings in every_algorithm().flat_map(|settings| [settings; 2]) {
        run.settings = settings;
        history.push((run.clone(), run.iterate(1), run.search.clone()));
    }
    for (mut before, outcome, after) in history.into_iter().rev() {
        assert_eq!((before.iterate(1), before.search), (outcome, after));
    }
}

#[test]
fn pheromone_passes_to_the_colony_that_takes_over() {
    let mut run = Run::new(&instance_of(&[(0, 1, 1.0)], &[(0, 1, 1)]), Settings::default());
    for (preset, tau) in PRESETS.into_iter().zip([0.75, 0.875, 0.9375]) {
        run.settings = Params { rho: 0.5, ..Params::of(preset) }.into();
        run.iterate(1);
        assert_eq!(run.pheromone(), [tau]);
    }
}

#[test]
fn a_stopped_iteration_changes_nothing() {
    for settings in every_algorithm() {
        let mut run = Run::new(&medium(Disjoint::Edge), settings);
        run.iterate(1);
        let mut undisturbed = run.clone();
        // The time limit grows with each try, so that the iteration is interrupted at many different points,
        // until it has time to finish.
        let mut time = Duration::ZERO;
        let outcome = loop {
            if let Some(outcome) = run.search.iterate(&settings, &Stop::new().within(time)) {
                break outcome;
            }
            assert_eq!(run.search, undisturbed.search);
            time = time.mul_f64(1.2) + Duration::from_micros(1);
        };
        assert!(!time.is_zero());
        assert_eq!([vec![outcome], run.iterate(1)].concat(), undisturbed.iterate(2), "{settings:?}");
    }
}

#[test]
fn a_run_with_no_time_waits_for_one_design_and_not_for_all() {
    for instance in VARIANTS.map(medium) {
        for mut settings in every_algorithm() {
            for name in ["ants", "population", "particles", "moves"] {
                let most =
                    settings.algorithm().parameter(name).map(|it| settings.with(it, *it.range().end()));
                settings = most.unwrap_or(settings);
            }
            let mut run = Run::new(&instance, settings);
            let mut sizes = Vec::new();
            let limits = Limits { iterations: None, time: Some(Duration::ZERO) };
            run.search.run(&Schedule::new(settings), limits, &Stop::new(), |_, outcome| {
                sizes.push(outcome.designs.len())
            });
            assert!(
                matches!(sizes[..], [size] if size <= rayon::current_num_threads()),
                "{settings:?} {sizes:?}"
            );
            assert!(instance.is_met_by(run.best()));
        }
    }
}

#[test]
fn settings_survive_json_and_start_within_range() {
    for settings in every_algorithm().map(|settings| settings.with_seed(u64::MAX)) {
        assert_eq!(settings.values().count(), settings.algorithm().parameters.len());
        assert_eq!(serde_json::from_value::<Settings>(serde_json::json!(settings)).unwrap(), settings);
        Settings::of(settings.algorithm()).check().unwrap();
    }
    for &deposit in clap::ValueEnum::value_variants() {
        let params = Params { deposit, order: crate::PairOrder::Listed, ..Params::of(Preset::Tuned) };
        assert_eq!(serde_json::json!(Settings::from(params)), serde_json::json!(params));
    }
}

#[test]
fn a_parameter_out_of_range_is_refused_by_name() {
    let good = Params::default();
    let bad = [
        ("alpha", Params { alpha: 50.1, ..good }),
        ("beta", Params { beta: f64::NAN, ..good }),
        ("rho", Params { rho: -0.1, ..good }),
        ("ants", Params { ants: 0, ..good }),
        ("paths", Params { paths: 0, ..good }),
        ("tau-max", Params { tau_min: 0.6, tau_max: 0.5, ..good }),
    ];
    let mut colony = Colony::new(medium(Disjoint::Edge).into(), good).unwrap();
    for (name, params) in bad {
        assert!(colony.set_params(params).unwrap_err().to_string().starts_with(name));
    }
}
