use egui::{Key, Modifiers};

use super::driver::{User, headless};
use crate::algorithms::colony::parameters::{ALPHA, ANTS, BETA};
use crate::algorithms::{PAPER, PAPER_LS, TUNED};
use crate::app::model::action::Action;
use crate::app::model::files::Example;
use crate::app::model::run::{Command, Direction, Speed, StepKind, Unit};
use crate::results::SavedDesign;
use crate::search::{Schedule, Settings};

#[track_caller]
fn assert_is_the_headless_run(user: &User) {
    let player = user.player();
    let instance = &user.state().document.instance;
    assert_eq!(*player.search(), headless(instance, player.schedule(), player.iterations()));
}

#[test]
fn open_run_change_alpha_pause_and_save() {
    let mut user = User::new();
    user.open("instances/like-50-15-a.json");
    assert!(user.sees("50 nodes · 249 edges · 15 terminals"));
    user.click("Run");
    user.wait_until(|user| user.player().iterations() >= 2);
    user.set("Value of α  Pheromone", 1.5);
    let [(changed_at, settings)] = *user.player().schedule().changes() else {
        panic!("one change is expected")
    };
    assert!(changed_at >= 2 && settings.get(&ALPHA) == 1.5 && user.player().is_running());
    user.wait_until(|user| user.player().iterations() >= changed_at + 2);
    user.click("Pause");
    assert_is_the_headless_run(&user);

    user.menu(&["File", "Save design…"]);
    // If the exact search has found a cheaper design by now, the window asks which design to save.
    if user.sees("Which one?") {
        user.menu(&["Colony’s best"]);
    }
    let path = user.give_path("design");
    let instance = &user.state().document.instance;
    let saved = SavedDesign::read(&path.with_extension("json"), instance).unwrap();
    assert!(instance.is_met_by(&saved.design) && saved.check_cost().is_ok());
    assert_eq!(Some(&saved.design), user.player().best());
}

#[test]
fn stepping_back_retraces_stepping_forward_by_every_unit() {
    let mut user = User::new();
    user.arrange(Action::OpenExample(Example::ValleyRing));
    for algorithm in [&PAPER_LS, &TUNED] {
        for (unit, steps) in [(Unit::Decision, 30), (Unit::Pair, 20), (Unit::Ant, 9), (Unit::Iteration, 3)] {
            user.arrange(Action::Play(Command::Restart(Schedule::new(
                Settings::of(algorithm).with(&ANTS, 2.0),
            ))));
            let place = |user: &User| {
                (
                    user.player().search().clone(),
                    user.player()
                        .current_step()
                        .map(|current_step| (current_step.step.clone(), current_step.event().cloned())),
                )
            };
            let mut places = Vec::new();
            for _ in 0..steps {
                places.push(place(&user));
                user.arrange(Action::Play(Command::Step(Direction::Forward, unit)));
                assert_ne!(Some(&place(&user)), places.last());
                if let Some(current_step) = user.player().current_step()
                    && let StepKind::Finished { ant } = current_step.step
                {
                    assert_eq!(&current_step.bought, current_step.trace.outcome.designs[ant].edge_set());
                }
            }
            assert_is_the_headless_run(&user);
            while let Some(earlier) = places.pop() {
                user.arrange(Action::Play(Command::Step(Direction::Back, unit)));
                assert_eq!(place(&user), earlier, "{algorithm:?} by {unit:?}");
            }
        }
    }
}

#[test]
fn scrubbing_a_thinned_history_and_going_on_with_other_parameters_is_that_run() {
    let mut user = User::new();
    user.arrange(Action::OpenExample(Example::ThreeTowns));
    user.arrange(Action::Play(Command::Change(
        Settings::of(&PAPER).with(&ANTS, 1.0).with(&ALPHA, 0.0).with(&BETA, 0.0),
    )));
    user.run_to(9000);
    let end = user.player().search().clone();
    user.set("Timeline", 4321.0);
    assert_eq!(user.player().iterations(), 4321);
    assert_is_the_headless_run(&user);
    user.key(Key::End);
    assert_eq!(*user.player().search(), end);

    user.set("Timeline", 77.0);
    user.set("Value of ρ  Evaporation", 0.5);
    assert!(user.player().history().frontier() <= 77, "the old future is forgotten");
    user.run_to(100);
    assert_eq!(user.player().schedule().changes()[0].0, 77);
    assert_is_the_headless_run(&user);
}

#[test]
fn a_decision_shows_its_odds_and_previews_others_without_changing_the_iteration() {
    let mut user = User::new();
    user.arrange(Action::OpenExample(Example::Trap));
    user.set("Value of β  Cheapness", 1.0);
    user.key(Key::ArrowRight);
    // The four candidate paths cost 3, 4, 4 and 7. With β = 1 the first has the probability (1/3) / (1/3 +
    // 1/4 + 1/4 + 1/7) = 34.1 %.
    assert!(user.sees("1, 3, 0.3333, 0.5, 0.0104, 34.1\u{202f}%"));
    user.set("Value of β  Cheapness", 0.0);
    assert!(
        user.sees("Preview with α = 5 and β = 0") && user.sees(", 25.0\u{202f}%") && !user.sees(", 34.1")
    );
    assert_eq!([0, 1].map(|iteration| user.player().schedule().at(iteration).get(&BETA)), [1.0, 0.0]);
}

#[test]
fn the_optimum_shows_unless_the_teacher_hides_it() {
    let mut user = User::new();
    user.arrange(Action::OpenExample(Example::Trap));
    user.run_to(3);
    user.wait_for("Proven: 8");
    assert!(user.sees("Optimum 8") && user.sees("optimal"));
    user.click("Hide");
    assert!(!user.sees("Proven") && !user.sees("Optimum 8") && !user.sees("optimal"));
    user.click("Show");
    user.click("See the optimal design");
    assert!(user.sees("Both cost the same"));
}

#[test]
fn a_pinned_run_is_named_by_what_differs() {
    let mut user = User::new();
    user.arrange(Action::OpenExample(Example::ValleyRing));
    user.run_to(5);
    user.click("Pin run");
    user.set("Value of Ants", 3.0);
    user.run_to(5);
    assert!(user.sees("Pinned: Ants = 10") && user.sees("Best so far: Ants = 3"));
}

#[test]
fn paused_and_untouched_it_does_not_repaint() {
    let mut user = User::new();
    user.arrange(Action::OpenExample(Example::ValleyRing));
    user.key(Key::Space);
    user.wait_until(|user| user.player().iterations() > 2 && !user.state().session.prover.is_searching());
    user.key(Key::Space);
    user.harness.run_steps(60);
    assert!(!user.harness.ctx.has_requested_repaint(), "{:?}", user.harness.ctx.repaint_causes());
}

#[test]
fn repeats_give_a_verdict_and_a_cell_of_a_sweep_can_be_watched() {
    let mut user = User::new();
    user.arrange(Action::OpenExample(Example::ValleyMesh));
    user.press(Modifiers::COMMAND, Key::Num4);
    user.click("Repeat");
    user.set("Value of Ants", 1.0);
    user.set("Value of β  Cheapness", 0.0);
    user.limit_study_to(1.0);
    user.click("Start");
    user.wait_for("A ends cheaper");
    user.click("Export CSV…");
    let records = crate::experiment::read_records(&user.give_path("runs.csv")).unwrap();
    assert_eq!(records.len(), 30);
    let replayed = headless(
        &user.state().document.instance,
        &Schedule::new(Settings::default().with_seed(records[3].settings.seed)),
        1,
    );
    assert_eq!(replayed.best().unwrap().cost(), records[3].cost);

    user.click("Sweep");
    user.limit_study_to(2.0);
    user.click("Start");
    user.wait_for("108 of 108 runs");
    user.menu(&["File", "Export", "Plot as SVG"]);
    assert!(std::fs::read_to_string(user.give_path("map.svg")).unwrap().contains(">20<"));
    // The notice about the export covers the buttons under the sweep's heat map, so it is dismissed first.
    user.arrange(Action::DismissNotice);
    user.menu(&["α = 20, β = 1:"]);
    user.click("Watch its median run");
    user.wait_until(|user| user.player().iterations() == 2);
    assert_eq!((user.player().settings().get(&ALPHA), user.player().settings().get(&BETA)), (20.0, 1.0));
}

#[test]
fn a_change_just_after_pausing_a_run_at_full_speed_does_not_restart_it() {
    let mut user = User::new();
    user.arrange(Action::OpenExample(Example::Trap));
    user.arrange(Action::Play(Command::SetLimit(None)));
    user.arrange(Action::Play(Command::SetSpeed(Speed::FULL)));
    user.key(Key::Space);
    user.wait_until(|user| user.player().iterations() > 1);
    let paused_at = user.player().iterations();
    // No frame comes between the next two commands, so the window has not yet seen the search's thread answer
    // the pause.
    user.state_mut().apply(Action::Play(Command::Pause));
    user.state_mut().apply(Action::Play(Command::Change(Settings::default().with(&ALPHA, 1.0))));
    user.wait_until(|user| user.player().is_settled() || user.player().iterations() != paused_at);
    assert!(user.player().is_settled() && user.player().iterations() == paused_at);
}

#[test]
fn a_limit_of_designs_pauses_the_run_at_every_speed() {
    for speed in [Speed::FULL, Speed::FULL.shifted(-1)] {
        let mut user = User::new();
        user.arrange(Action::OpenExample(Example::Trap));
        user.choose_algorithm(&crate::algorithms::PAPER);
        user.arrange(Action::Play(Command::SetSpeed(speed)));
        user.click("Iteration 0 of");
        user.click("Limit the designs evaluated");
        user.set("Limit of designs evaluated", 25.0);
        user.key(Key::Space);
        user.wait_until(|user| !user.player().is_running());
        assert!(user.sees("Designs 30 of") && user.player().iterations() == 3);
    }
}
