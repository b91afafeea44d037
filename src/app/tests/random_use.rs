//! Tests that use the window at random, from fixed seeds. The test harness also fails on any control with no
//! name and on any missing glyph.

use std::collections::{BTreeMap, BTreeSet};

use egui::{Key, Modifiers, pos2};
use egui_kittest::kittest::{NodeT, Queryable};
use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use super::driver::User;
use crate::algorithms::colony::parameters::{ALPHA, ANTS};
use crate::app::model::action::{Action, Comparison, Tab};
use crate::app::model::edit::Edit;
use crate::app::model::files::{Example, OptimumMode};
use crate::app::model::lesson::{Lesson, LessonCommand};
use crate::app::model::origin::Origin;
use crate::app::model::prompts::Dialog;
use crate::app::model::run::{Command, Forced};
use crate::app::model::study::{RunLength, StudyPlan, StudySize};
use crate::graph::EdgeId;
use crate::launch::Launch;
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
        let mut user = User::new();
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        user.arrange(Action::OpenExample(Example::ValleyRing));
        for _ in 0..400 {
            match rng.random_range(0..10) {
                // File dialogs are closed at once, since saving would write into the repository. The Quit
                // button is skipped below, since it would end the test.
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
            let state = user.state();
            let instance = &user.state().document.instance;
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

/// Describes each result that the user now has as a line of text. A run gives one line for each iteration, so
/// that a longer run's lines include those of a shorter one.
fn results(user: &User) -> BTreeSet<String> {
    let session = &user.state().session;
    let problem = user.state().document.instance.total_cost();
    let runs =
        session.second.as_deref().into_iter().chain([&session.player]).map(|player| player.history().rows());
    let mut lines: Vec<String> = runs.flatten().map(|row| format!("run {row:?}")).collect();
    lines.extend(session.pins.iter().map(|pin| format!("pin {:?}", pin.rows)));
    lines.extend(
        session.studies.iter().flatten().map(|study| format!("study {} {}", study.id, study.runs_done())),
    );
    let choices = session.what_if.iter().map(|what_if| format!("what if {:?}", what_if.forced));
    lines.extend(choices);
    lines.extend(
        session.own_design.iter().map(|design| format!("own {:?}", design.edges().collect::<Vec<_>>())),
    );
    lines.into_iter().map(|line| format!("{problem} {line}")).collect()
}

/// A lesson in file format 1 with three set-ups (an instance with algorithm settings), none of which runs by
/// itself.
fn format_1_lesson() -> std::sync::Arc<Lesson> {
    let setups = ["valley-tree", "valley-ring", "valley-ring"]
        .map(|example| format!("[[setups]]\nexample = \"{example}\"\n"));
    let text = format!("format = 1\ntitle = \"Three set-ups\"\n{}ants = 2", setups.concat());
    Lesson::parse("lesson.toml".as_ref(), &text).unwrap().into()
}

fn random_action(user: &User, rng: &mut ChaCha8Rng) -> Action {
    let instance = &user.state().document.instance;
    let player = user.player();
    let settings = player
        .settings()
        .with(&ANTS, f64::from(rng.random_range(1..4)))
        .with(&ALPHA, f64::from(rng.random_range(0..6)));
    let edge = EdgeId::new(rng.random_range(0..instance.edges().len()));
    let in_lesson =
        [LessonCommand::Setup(rng.random_range(0..3)), LessonCommand::Close].map(Action::InLesson);
    match rng.random_range(0..23) {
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
            size: StudySize { runs: 2, length: RunLength::Iterations(1) },
            grid: None,
        }),
        13 => Action::DiscardThen(Box::new(Action::OpenExample(
            *[Example::Trap, Example::ValleyRing].choose(rng).unwrap(),
        ))),
        14 => Action::DiscardThen(Box::new(
            [&[Action::OpenLesson(format_1_lesson())], &in_lesson[..]].concat().choose(rng).unwrap().clone(),
        )),
        15 => Action::Show(*[Tab::Watch, Tab::Inspect, Tab::Compare].choose(rng).unwrap()),
        16..19 => Action::Undo,
        19..22 => Action::Force(edge, *[Some(Forced::In), Some(Forced::Out), None].choose(rng).unwrap()),
        _ => Action::Redo,
    }
}

/// The test's own record of every result that the user has had, kept independently of the window's list of
/// results.
#[derive(Default)]
struct Seen {
    results: BTreeSet<String>,
    /// The lowest cost that any run or tool has shown, keyed by session id.
    least_costs: BTreeMap<u64, f64>,
}

impl Seen {
    /// Records the user's current results, and asserts that the window's cheapest known design has the lowest
    /// cost seen so far.
    fn note(&mut self, user: &User) {
        self.results.extend(results(user));
        let state = user.state();
        let session = &user.state().session;
        let players = session.second.as_deref().into_iter().chain([&session.player]);
        let rows = players
            .flat_map(|player| player.history().rows())
            .chain(session.pins.iter().flat_map(|pin| &*pin.rows));
        let records = session.studies.iter().flatten().flat_map(|study| study.records());
        let costs = rows
            .map(|row| row.best_so_far)
            .chain(records.map(|record| record.cost))
            .chain(session.what_if.iter().filter_map(|what_if| what_if.best()).map(Design::cost));
        let least = self.least_costs.entry(session.id).or_insert(f64::INFINITY);
        *least = costs.fold(*least, f64::min);
        let cheapest = Origin::cheapest(state).and_then(|origin| origin.design(state));
        assert_eq!(cheapest.map_or(f64::INFINITY, Design::cost), *least);
        assert!(cheapest.is_none_or(|design| state.document.instance.is_met_by(design)));

        let offered: Vec<_> = Origin::all(state).filter_map(|origin| origin.design(state)).collect();
        let pinned = session.pins.iter().filter_map(|pin| pin.best.as_ref());
        let listed = state.results().map(|finding| &finding.design);
        assert!(pinned.chain(listed).all(|design| offered.contains(&design)));
    }
}

fn act_at_random(user: &mut User, rng: &mut ChaCha8Rng, seen: &mut Seen) {
    // The clock advances by a second, so that Undo does not merge the next action with the previous one as a
    // single drag.
    user.harness.input_mut().time = Some(user.state().now + 1.0);
    user.harness.step();
    if user.state().tab == Tab::Watch && user.state().stage().is_none() && rng.random_ratio(1, 6) {
        let ants = rng.random_range(1..5);
        user.type_without_enter("Value of Ants", &ants.to_string());
        user.press(Modifiers::COMMAND, *[Key::Num1, Key::Num2].choose(rng).unwrap());
        assert_eq!(user.player().settings().whole(&ANTS), ants);
    } else {
        user.arrange(random_action(user, rng));
    }
    user.wait_until(|user| !user.state().session.studies.iter().flatten().any(|study| study.is_running()));
    seen.note(user);
}

/// Undoes every change, and returns a line of text for each found design of each instance that it passes on
/// the way back.
fn lasting_results(user: &mut User) -> BTreeSet<String> {
    let mut lines = BTreeSet::new();
    let mut sessions = BTreeSet::new();
    loop {
        let state = user.state();
        if sessions.insert(state.session.id) {
            let problem = state.document.instance.total_cost();
            lines.extend(
                state
                    .results()
                    .map(|finding| format!("{problem} {:?}", finding.design.edges().collect::<Vec<_>>())),
            );
        }
        if state.undo.next_undo().is_none() {
            return lines;
        }
        user.state_mut().apply(Action::Undo);
    }
}

/// Saves a design or a run, and resets the run while the file dialog is open. The file must still hold what
/// was on screen before the reset.
fn check_an_export(user: &mut User, rng: &mut ChaCha8Rng, seen: &mut Seen) {
    let side_by_side = user.state().tab == Tab::Compare && user.state().comparison == Comparison::SideBySide;
    let origin = if side_by_side && rng.random() { Origin::Second } else { Origin::Best };
    let (Some(design), Some(player)) = (origin.design(user.state()).cloned(), origin.player(user.state()))
    else {
        return;
    };
    let name = origin.name_and_cost(user.state()).unwrap();
    let last = *player.history().rows().last().unwrap();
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
    seen.note(user);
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
        let home = tempfile::tempdir().unwrap();
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let mut seen = Seen::default();
        let mut user = User::with(Launch::default(), Some(home.path()));
        user.configure(|settings| settings.optimum = OptimumMode::Off);
        user.arrange(Action::OpenExample(Example::ValleyRing));
        for turn in 0..90 {
            act_at_random(&mut user, &mut rng, &mut seen);
            if turn % 6 == 5 {
                check_an_export(&mut user, &mut rng, &mut seen);
            }
        }
        let mut seen = seen.results;
        assert!(seen.len() > 15, "seed {seed} made too few results");
        let pins: Vec<_> = user.state().session.pins.iter().map(|pin| pin.rows.clone()).collect();
        user.arrange(Action::DiscardThen(Box::new(Action::Quit)));
        user.state_mut().may_close = false;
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

        while user.state().undo.next_redo().is_some() {
            user.state_mut().apply(Action::Redo);
        }
        let before_quitting = lasting_results(&mut user);
        drop(user);
        let mut user = User::with(Launch::default(), Some(home.path()));
        user.menu(&["File", "Open recent", "last-run.json"]);
        assert!(user.state().session.pins.iter().map(|pin| &pin.rows).eq(&pins), "seed {seed}");
        let lost = &before_quitting - &lasting_results(&mut user);
        assert!(lost.is_empty(), "seed {seed} lost {lost:#?} on quitting");
    }
}
