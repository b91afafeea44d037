//! Tests the Repeat and Sweep modes of the Compare tab: equal work for all settings, values typed by the
//! user, and stopping and resuming.

use egui::accesskit::Role;
use egui::{Key, Modifiers};
use egui_kittest::Node;
use egui_kittest::kittest::{NodeT, Queryable};

use super::driver::User;
use crate::algorithms::PAPER;
use crate::algorithms::colony::parameters::{ALPHA, ANTS, BETA, RHO, TAU_MAX, TAU_MIN};
use crate::app::model::action::Action;
use crate::app::model::files::{Example, KeptStudy};
use crate::app::model::run::Command;
use crate::app::model::study::{RunLength, Study, StudyKind};
use crate::search::Settings;

fn comparing(example: Example, settings: Settings, mode: &str) -> User {
    let mut user = User::new();
    user.arrange(Action::OpenExample(example));
    user.arrange(Action::Play(Command::Change(settings)));
    user.press(Modifiers::COMMAND, Key::Num4);
    user.click(mode);
    user
}

fn study(user: &User, kind: StudyKind) -> &Study {
    user.state().session.study(kind).unwrap()
}

fn run(user: &mut User, button: &str, kind: StudyKind) {
    user.click(button);
    user.wait_until(|user| !study(user, kind).is_running());
}

fn retype(user: &mut User, label: &str, text: &str) {
    user.harness.get_by_label(label).click();
    user.harness.run_steps(2);
    user.harness.key_press_modifiers(Modifiers::COMMAND, Key::A);
    user.type_text(text);
}

#[test]
fn more_ants_get_equal_work_and_a_verdict_on_unequal_work_says_so() {
    let mut user = comparing(Example::ValleyMesh, Settings::of(&PAPER), "Repeat");
    user.click("Make B like A");
    user.set("Runs", 3.0);
    user.set("Iterations", 8.0);
    user.set("Value of Ants", 40.0);
    run(&mut user, "Start", StudyKind::Repeat);
    assert!(study(&user, StudyKind::Repeat).results.iter().flatten().all(|run| run.evaluated == 80));
    assert!(user.sees("80 designs evaluated") && !user.sees("unequal"));

    let optimum = user.state().proof().unwrap().design.cost();
    let optimal =
        study(&user, StudyKind::Repeat).results[1].iter().filter(|run| run.record.cost == optimum).count();
    assert!(user.sees("At the optimum") && user.sees(&format!("{optimal} of 3")));

    user.click("What limits a run");
    user.click("Iterations");
    run(&mut user, "Start", StudyKind::Repeat);
    assert!(user.sees("B evaluated 4 times as many designs"));

    user.set("Value of Ants", 7.0);
    assert!(user.sees("Ants = 40") && !user.sees("Ants = 7"), "a study shows the settings that made it");
}

#[test]
fn with_local_search_any_difference_is_one_of_work() {
    let mut user = comparing(Example::Trap, Settings::default(), "Repeat");
    assert!(user.sees_exactly("Designs evaluated"));
    user.click("Make B like A");
    assert!(user.sees_exactly("Iterations"));
}

#[test]
fn a_sweep_takes_typed_values_and_tests_its_best_cell_on_fresh_seeds() {
    let mut user = comparing(Example::ValleyMesh, Settings::of(&PAPER).with(&BETA, 1.5), "Sweep");
    user.set("Runs", 2.0);
    user.set("Iterations", 6.0);
    for (side, parameter) in [("Across", "ρ  Evaporation"), ("Down", "Ants")] {
        user.click(side);
        // Several widgets have the parameter's name. The entry in the drop-down list is the one that is
        // neither a label nor a slider.
        let is_entry = |node: &Node<'_>| ![Role::Label, Role::Slider].contains(&node.accesskit_node().role());
        user.harness.get_all_by_label(parameter).find(is_entry).unwrap().click();
        user.settle();
    }
    retype(&mut user, "Values of Ants", "60, 0");
    assert!(user.sees("Ants must be a whole number from 1 to 10"));
    user.click("Start");
    assert!(user.state().session.study(StudyKind::Sweep).is_none());
    retype(&mut user, "Values of Ants", "60, 5");
    retype(&mut user, "Values of ρ", "0.2, 0.7");
    run(&mut user, "Start", StudyKind::Sweep);

    let sweep = study(&user, StudyKind::Sweep);
    let cells: Vec<_> =
        sweep.plan.settings.iter().map(|it| [RHO, ANTS, BETA].map(|name| it.get(&name))).collect();
    assert_eq!(cells, [[0.2, 5.0, 1.5], [0.7, 5.0, 1.5], [0.2, 60.0, 1.5], [0.7, 60.0, 1.5]]);
    assert_eq!(sweep.plan.size.length, RunLength::Evaluations(60));
    let used: Vec<u64> = sweep.records().iter().map(|record| record.settings.seed).collect();
    let median = |setting: usize| sweep.costs(setting).unwrap().quantile(0.5);
    let least = (0..4).map(median).fold(f64::INFINITY, f64::min);
    let best: Vec<Settings> =
        (0..4).filter(|&it| median(it) == least).map(|it| sweep.plan.settings[it]).collect();

    run(&mut user, "Test against the defaults", StudyKind::Repeat);
    let test = study(&user, StudyKind::Repeat);
    assert_eq!(test.plan.settings[0].with_seed(1), Settings::of(&PAPER));
    assert!(best.contains(&test.plan.settings[1].with_seed(1)));
    assert!(test.records().iter().all(|record| !used.contains(&record.settings.seed)));
    assert!(user.sees("Mann–Whitney"));

    // "Test against the defaults" also filled in the controls, so Start must repeat the same settings for
    // colony B and the same number and length of runs.
    let tested = test.plan.clone();
    run(&mut user, "Start", StudyKind::Repeat);
    let again = &study(&user, StudyKind::Repeat).plan;
    assert_eq!((again.settings[1].with_seed(1), again.size), (tested.settings[1].with_seed(1), tested.size));
}

/// A finished sweep of α and β on an instance so small that every run finds the optimum.
fn tied_sweep(alphas: &str, betas: &str) -> User {
    let mut user = comparing(Example::Bowtie, Settings::default(), "Sweep");
    user.wait_until(|user| user.state().proof().is_some_and(|proof| proof.optimal));
    user.set("Runs", 1.0);
    retype(&mut user, "Values of α", alphas);
    retype(&mut user, "Values of β", betas);
    run(&mut user, "Start", StudyKind::Sweep);
    user.settle();
    user
}

#[test]
fn a_sweep_tells_of_a_tie_and_prefers_the_defaults_in_it() {
    let [alpha, beta] = [ALPHA, BETA].map(|parameter| Settings::default().get(&parameter));
    let user = tied_sweep(&format!("0.25, {alpha}"), &format!("0.25, {beta}"));
    assert!(user.sees(&format!("Best, tied with 3 other cells: α = {alpha}, β = {beta}:")));
    assert!(!user.sees("better still"), "nothing is better than the optimum");
}

#[test]
fn an_impossible_cell_stays_empty_and_the_others_run() {
    let mut user = comparing(Example::Trap, Settings::of(&PAPER).with(&TAU_MAX, 0.9), "Sweep");
    user.set("Runs", 1.0);
    user.set("Iterations", 1.0);
    user.click("Down");
    user.click("Least τ");
    run(&mut user, "Start", StudyKind::Sweep);
    let sweep = study(&user, StudyKind::Sweep);
    assert!(sweep.runs_done() == 30 && sweep.plan.settings.iter().all(|it| it.get(&TAU_MIN) < 0.9));
    assert!(user.sees("Least τ = 1 is impossible"));
    let plan = serde_json::from_value::<KeptStudy>(serde_json::json!({"plan": sweep.plan, "runs": []}));
    assert!(plan.unwrap().plan.is_sound());
}

#[test]
fn a_stopped_study_goes_on_to_the_results_that_it_would_have_had() {
    let mut user = comparing(Example::ValleyMesh, Settings::of(&PAPER).with(&ANTS, 1.0), "Repeat");
    user.set("Runs", 4.0);
    user.set("Iterations", 1.0);
    run(&mut user, "Start", StudyKind::Repeat);
    let results = |user: &User| -> Vec<_> {
        study(user, StudyKind::Repeat).records().iter().map(|record| (record.settings, record.cost)).collect()
    };
    let whole = results(&user);
    assert!(!user.sees_exactly("Go on"));

    // Removing some finished runs imitates a stopped study, which lacks the runs that were under way.
    let stopped = user.state_mut().session.studies[StudyKind::Repeat as usize].as_mut().unwrap();
    stopped.results.iter_mut().for_each(|runs| runs.retain(|run| [0, 1, 3].contains(&run.trial)));
    user.settle();
    run(&mut user, "Go on", StudyKind::Repeat);
    assert_eq!(results(&user), whole);
}
