//! Tests that every action that replaces a result can be undone.

use egui::{Key, Modifiers};

use super::driver::{User, headless};
use crate::algorithms::colony::parameters::ALPHA;
use crate::app::model::action::Action;
use crate::app::model::edit::Edit;
use crate::app::model::files::Example;
use crate::app::model::lesson::CourseLesson;
use crate::app::model::study::StudyKind;
use crate::graph::EdgeId;
use crate::launch::Launch;

#[test]
fn a_finished_run_comes_back_whole_and_goes_on_as_it_would_have() {
    let replacements: [fn(&mut User); 6] = [
        |user| user.key(Key::R),
        |user| user.press(Modifiers::COMMAND, Key::N),
        |user| user.click("Pin run"),
        |user| user.arrange(Action::OpenLesson(CourseLesson::all()[2].lesson())),
        |user| user.arrange(Action::Edit(Edit::AddNode { at: egui::Pos2::ZERO, paths: 0 })),
        |user| {
            user.set("Timeline", 5.0);
            // The parameter α changes twice before the search's thread answers, as it does when a slider is
            // dragged.
            for alpha in [1.0, 2.0] {
                let settings = user.player().settings().with(&ALPHA, alpha);
                user.state_mut().apply(Action::Play(crate::app::model::run::Command::Change(settings)));
            }
            user.settle();
        },
    ];
    for (case, replace) in replacements.into_iter().enumerate() {
        let mut user = User::after_a_run(Example::ValleyMesh, 12);
        let rows = user.player().history().rows().to_vec();
        let schedule = user.player().schedule().clone();
        replace(&mut user);
        assert_ne!(user.player().history().rows(), rows, "case {case}");
        user.undo();
        assert_eq!(
            (user.player().history().rows(), user.player().schedule()),
            (&rows[..], &schedule),
            "case {case}"
        );
        user.key(Key::End);
        user.run_to(15);
        assert_eq!(*user.player().search(), headless(&user.state().document.instance, &schedule, 15));
        assert_eq!(user.player().history().rows()[..12], rows, "case {case}");
    }
}

#[test]
fn a_run_that_was_undone_survives_the_next_change() {
    let mut user = User::after_a_run(Example::Trap, 3);
    user.key(Key::R);
    user.run_to(7);
    user.click("Undo");
    assert_eq!(user.player().iterations(), 3);
    user.key(Key::R);
    user.undo();
    user.undo();
    assert_eq!(user.player().iterations(), 7);
}

#[test]
fn undoing_one_thing_leaves_later_results_in_place() {
    let mut user = User::new();
    user.arrange(Action::Edit(Edit::Rename("mine".to_owned())));
    user.run_to(2);
    user.undo();
    assert!(!user.state().document.is_unsaved() && user.player().iterations() == 2);
}

#[test]
fn a_dragged_cost_is_one_step() {
    let mut user = User::after_a_run(Example::Trap, 2);
    for cost in [4.0, 5.0, 6.0] {
        user.state_mut().apply(Action::Edit(Edit::SetCost(EdgeId::new(0), cost)));
    }
    user.undo();
    assert!(!user.state().document.is_unsaved() && user.player().iterations() == 2);
}

#[test]
fn the_users_own_design_comes_back_and_counts_as_saved_only_once_it_is() {
    let mut user = User::after_a_run(Example::Trap, 2);
    user.press(Modifiers::COMMAND, Key::Num2);
    user.click("Beat the colony");
    user.click_edge("a", "b");
    let own = user.state().session.own_design.clone();
    user.click("Start from the colony’s best");
    assert_eq!(user.state().session.own_design.as_ref(), user.player().best());
    user.undo();
    assert!(own.is_some() && user.state().session.own_design == own);

    user.press(Modifiers::COMMAND, Key::Q);
    user.click("Save");
    user.give_path("no-such-folder/mine.json");
    user.press(Modifiers::COMMAND, Key::Q);
    assert!(user.sees("Your own design") && !user.state().may_close);
}

#[test]
fn a_study_comes_back_and_quitting_asks_until_it_is_exported() {
    let mut user = User::after_a_run(Example::Trap, 4);
    user.press(Modifiers::COMMAND, Key::Num4);
    user.click("Sweep");
    for (iterations, runs, done) in [(2.0, 1.0, "36 of 36"), (1.0, 2.0, "72 of 72")] {
        user.limit_study_to(iterations);
        user.set("Runs", runs);
        user.click("Start");
        user.wait_until(|user| user.sees(done) && user.sees("Export CSV…"));
    }
    user.menu(&["α = 20, β = 1:"]);
    user.click("Watch its median run");
    user.undo();
    assert_eq!((user.player().iterations(), user.player().settings().get(&ALPHA)), (4, 5.0));
    user.undo();
    assert_eq!(user.state().session.study(StudyKind::Sweep).unwrap().runs_done(), 36);

    user.press(Modifiers::COMMAND, Key::Q);
    assert!(user.sees("The runs of Sweep are not exported"));
    user.click("Save");
    assert!(user.give_path("sweep.csv").exists() && user.state().may_close);
}

#[test]
fn quitting_keeps_the_run_among_the_recent_files() {
    let home = tempfile::tempdir().unwrap();
    let mut user = User::with(Launch::default(), Some(home.path()));
    user.run_to(3);
    let best = user.player().best().cloned();
    user.press(Modifiers::COMMAND, Key::Q);
    drop(user);

    let mut user = User::with(Launch::default(), Some(home.path()));
    user.menu(&["File", "Open recent", "last-run.json"]);
    user.wait_for("The replay reached the cost that was saved");
    assert_eq!(user.player().best(), best.as_ref());
}

#[test]
fn the_history_is_bounded() {
    let mut user = User::new();
    user.arrange(Action::OpenExample(Example::Trap));
    for paths in [1, 2].repeat(400) {
        user.state_mut().apply(Action::Edit(Edit::SetAllPaths(paths)));
    }
    let mut steps = 0;
    while user.state().undo.next_undo().is_some() {
        user.state_mut().apply(Action::Undo);
        steps += 1;
    }
    assert_eq!(steps, 500);
}
