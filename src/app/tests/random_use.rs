//! Seeded random use. The harness itself fails on a control with no name and on a missing glyph.

use std::collections::BTreeSet;

use egui::{Key, Modifiers, pos2};
use egui_kittest::kittest::{NodeT, Queryable};
use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use super::driver::User;
use crate::algorithms::colony::parameters::{ALPHA, ANTS};
use crate::app::model::action::{Action, Comparison, Tab};
use crate::app::model::edit::Edit;
use crate::app::model::files::Example;
use crate::app::model::lesson::{Lesson, LessonCommand};
use crate::app::model::origin::Origin;
use crate::app::model::prompts::Dialog;
use crate::app::model::run::Command;
use crate::app::model::study::{Budget, StudyPlan, StudySize};
use crate::graph::EdgeId;
use crate::problem::Design;

#[test]
fn random_clicks_and_keys_never_panic_or_show_a_design_that_does_not_fit() {
    let keys = [
        Key::Space,
        Key::ArrowRight,
        Key::ArrowRight,
        Key::ArrowLeft,
        Key::ArrowUp,
        Key::ArrowDown,
        Key::Escape,
        Key::Delete,
        Key::Home,
    ];
    for seed in 0..3 {
        let (mut user, mut rng) = (User::new(), ChaCha8Rng::seed_from_u64(seed));
        user.arrange(Action::OpenExample(Example::ValleyRing));
        for _ in 0..400 {
            match rng.random_range(0..10) {
                // Saving would write into the project, and quitting would end the test.
                _ if matches!(user.state().dialogs.last(), Some(Dialog::Path(..))) => {
                    user.arrange(Action::CloseDialog)
                }
                0..3 => user.harness.key_press(*keys.choose(&mut rng).unwrap()),
                3 => user.harness.key_press_modifiers(
                    Modifiers::COMMAND,
                    *[Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Z, Key::Y].choose(&mut rng).unwrap(),
                ),
                4..7 => {
                    let buttons: Vec<_> = user.harness.query_all_by_role(egui::Role::Button).collect();
                    buttons
                        .choose(&mut rng)
                        .filter(|button| {
                            !button.accesskit_node().label().unwrap_or_default().contains("Ctrl+Q")
                        })
                        .inspect(|button| button.click());
                }
                _ => {
                    let from = pos2(rng.random_range(0.0..1366.0), rng.random_range(36.0..768.0));
                    user.harness.hover_at(from);
                    user.harness.drag_at(from);
                    user.harness.drop_at(if rng.random() { from } else { from + egui::vec2(60.0, 20.0) });
                }
            }
            user.harness.run_steps(2);
            let (state, instance) = (user.state(), &user.state().document.instance);
            for design in user.player().best().into_iter().chain(state.proof().map(|proof| &proof.design)) {
                assert!(
                    instance.is_met_by(design) && design.cost() == instance.graph().cost_of(design.edges()),
                    "seed {seed}"
                );
            }
            assert!(!user.sees("background task failed"), "seed {seed}");
        }
    }
}

/// A line for each thing that the user has. A run has one for each iteration, so that a longer
/// run covers a shorter one.
fn results(user: &User) -> BTreeSet<String> {
    let (session, problem) = (&user.state().session, user.state().document.instance.total_cost());
    let runs =
        session.second.as_deref().into_iter().chain([&session.player]).map(|player| player.history().rows());
    let mut lines: Vec<String> = runs.flatten().map(|row| format!("run {row:?}")).collect();
    lines.extend(session.pins.iter().map(|pin| format!("pin {:?}", pin.rows)));
    lines.extend(
        session.studies.iter().flatten().map(|study| format!("study {} {}", study.id, study.runs_done())),
    );
    lines.extend(session.own_design.iter().map(|design| format!("own {design:?}")));
    lines.into_iter().map(|line| format!("{problem} {line}")).collect()
}

fn random_action(user: &User, rng: &mut ChaCha8Rng) -> Action {
    let (instance, player) = (&user.state().document.instance, user.player());
    let settings = player
        .settings()
        .with(&ANTS, f64::from(rng.random_range(1..4)))
        .with(&ALPHA, f64::from(rng.random_range(0..6)));
    let edge = EdgeId::new(rng.random_range(0..instance.edges().len()));
    let in_lesson =
        [LessonCommand::Setup(rng.random_range(0..3)), LessonCommand::Close].map(Action::InLesson);
    match rng.random_range(0..20) {
        0..4 => Action::Play(Command::Seek(player.history().frontier() + rng.random_range(1..4))),
        4 => Action::Play(Command::Seek(player.iterations() / 2)),
        5 | 6 => Action::Play(Command::Change(settings)),
        7 => Action::Play(Command::Reset),
        8 => [Action::Pin, Action::Pin, Action::ClearPins].choose(rng).unwrap().clone(),
        9 => Action::Edit(Edit::SetCost(edge, f64::from(rng.random_range(1..9)))),
        10 => Action::SetOwnDesign(Design::new(instance, [edge])),
        11 => Action::SetSecond(settings),
        12 => Action::StartStudy(StudyPlan {
            settings: vec![settings; 2],
            size: StudySize { runs: 2, budget: Budget::Iterations(1) },
            axes: None,
        }),
        13 => Action::DiscardThen(Box::new(Action::OpenExample(
            *[Example::Trap, Example::ValleyRing].choose(rng).unwrap(),
        ))),
        14 => Action::DiscardThen(Box::new(
            [&[Action::OpenLesson(Lesson::all()[1].clone())], &in_lesson[..]]
                .concat()
                .choose(rng)
                .unwrap()
                .clone(),
        )),
        15 => Action::Show(*[Tab::Watch, Tab::Inspect, Tab::Compare].choose(rng).unwrap()),
        16..19 => Action::Undo,
        _ => Action::Redo,
    }
}

fn act_at_random(user: &mut User, rng: &mut ChaCha8Rng, seen: &mut BTreeSet<String>) {
    // A second goes by, so that it does not count as the same drag as the action before.
    user.harness.input_mut().time = Some(user.state().now + 1.0);
    user.harness.step();
    user.arrange(random_action(user, rng));
    user.wait_until(|user| !user.state().session.studies.iter().flatten().any(|study| study.is_running()));
    seen.extend(results(user));
}

/// Saves a design or a run, and changes something while the dialog is open.
fn check_an_export(user: &mut User, rng: &mut ChaCha8Rng, seen: &mut BTreeSet<String>) {
    let side_by_side = user.state().tab == Tab::Compare && user.state().comparison == Comparison::SideBySide;
    let origin = if side_by_side && rng.random() { Origin::Second } else { Origin::Best };
    let (Some(design), Some(player)) = (origin.design(user.state()).cloned(), origin.player(user.state()))
    else {
        return;
    };
    let (name, last) =
        (origin.name_and_cost(user.state()).unwrap(), *player.history().rows().last().unwrap());
    let saves_run = origin == Origin::Best && rng.random();
    if saves_run {
        user.menu(&["File", "Save run…"])
    } else {
        user.press(Modifiers::COMMAND, Key::D)
    }
    if user.sees("Which one?") {
        user.menu(&[if saves_run { "A: Run" } else { &name }]);
    }
    user.wait_for("Type the path");
    user.arrange(Action::Play(Command::Reset));
    seen.extend(results(user));
    let saved: serde_json::Value =
        serde_json::from_slice(&std::fs::read(user.give_path("saved.json")).unwrap()).unwrap();
    if saves_run {
        assert_eq!(
            (saved["iterations"].as_u64(), saved["best_cost"].as_f64()),
            (Some(last.iteration + 1), Some(last.best_so_far))
        );
    } else {
        let edges =
            saved["edges"].as_array().unwrap().iter().map(|edge| edge["index"].as_u64().unwrap() as usize);
        assert!(edges.eq(design.edges().map(EdgeId::index)));
    }
}

#[test]
fn every_result_of_random_use_can_be_got_back_and_every_export_is_what_was_shown() {
    for seed in 0..4 {
        let (mut user, mut rng, mut seen) = (User::new(), ChaCha8Rng::seed_from_u64(seed), BTreeSet::new());
        user.configure(|settings| settings.optimum = crate::app::model::files::OptimumMode::Off);
        user.arrange(Action::OpenExample(Example::ValleyRing));
        for turn in 0..70 {
            act_at_random(&mut user, &mut rng, &mut seen);
            if turn % 6 == 5 {
                check_an_export(&mut user, &mut rng, &mut seen);
            }
        }
        assert!(seen.len() > 30, "seed {seed} made too few results");
        while user.state().undo.next_redo().is_some() {
            user.state_mut().apply(Action::Redo);
        }
        loop {
            seen = &seen - &results(&user);
            if user.state().undo.next_undo().is_none() {
                break;
            }
            user.state_mut().apply(Action::Undo);
        }
        assert!(seen.is_empty(), "seed {seed} lost {seen:#?}");
    }
}
