//! Runs can be repeated, watched and stopped.

use std::collections::BTreeSet;
use std::time::Duration;

use super::{PRESETS, apply, assorted, colony, iterate, medium, trace};
use crate::colony::{Limits, Params, Preset};
use crate::graph::Disjoint;
use crate::stop::Stop;

fn few_ants(preset: Preset) -> Params {
    Params { ants: 3, ..Params::of(preset) }
}

#[test]
fn a_seed_gives_one_run_at_any_thread_count_and_another_seed_another() {
    let instance = medium(Disjoint::Edge);
    for params in PRESETS.map(few_ants) {
        let run = |threads, seed| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            pool.install(|| iterate(&mut colony(&instance, Params { seed, ..params }), 3))
        };
        assert_eq!(run(1, 7), run(5, 7));
        assert_ne!(run(1, 7), run(1, 8));
    }
}

#[test]
fn an_ants_events_add_up_to_its_feasible_design() {
    for instance in assorted(150) {
        for params in PRESETS.map(few_ants) {
            let mut colony = colony(&instance, params);
            for _ in 0..2 {
                let traces: Vec<_> = (0..params.ants).map(|ant| trace(&colony, ant)).collect();
                for (events, design) in traces.iter().zip(&iterate(&mut colony, 1)[0].designs) {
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
fn a_restored_state_repeats_the_run_in_another_colony_while_presets_change() {
    let instance = medium(Disjoint::Node);
    let mut first = colony(&instance, Params::default());
    let mut history = Vec::new();
    for preset in [Preset::Tuned, Preset::Tuned, Preset::Paper, Preset::Tuned, Preset::PaperLs] {
        first.set_params(few_ants(preset)).unwrap();
        history.push((preset, first.state().clone(), iterate(&mut first, 1), first.state().clone()));
    }
    let mut second = colony(&instance, Params::default());
    for (preset, before, iteration, after) in history.into_iter().rev() {
        second.set_params(few_ants(preset)).unwrap();
        second.restore(before);
        assert_eq!((iterate(&mut second, 1), second.state()), (iteration, &after));
    }
}

#[test]
fn a_stopped_iteration_changes_nothing() {
    let stop = Stop::new();
    stop.request();
    for params in PRESETS.map(few_ants) {
        let mut colony = colony(&medium(Disjoint::Edge), params);
        iterate(&mut colony, 1);
        let before = colony.state().clone();
        assert_eq!((colony.iterate(&stop), colony.trace(0, &stop)), (None, None));
        assert_eq!(colony.state(), &before);
    }
}

#[test]
fn a_run_with_no_time_waits_for_one_design_and_not_for_every_ant() {
    let instance = medium(Disjoint::Edge);
    for preset in PRESETS {
        let mut colony = colony(&instance, Params { ants: Params::MOST_ANTS, ..Params::of(preset) });
        let mut sizes = Vec::new();
        let limits = Limits { iterations: None, time: Some(Duration::ZERO) };
        colony.run(limits, &Stop::new(), |_, iteration| sizes.push(iteration.designs.len()));
        assert!(matches!(sizes[..], [ants] if ants <= rayon::current_num_threads()), "{sizes:?}");
        assert!(instance.is_met_by(colony.best().unwrap()));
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
    let mut colony = colony(&medium(Disjoint::Edge), good);
    for (name, params) in bad {
        assert!(colony.set_params(params).unwrap_err().to_string().starts_with(name));
    }
}
