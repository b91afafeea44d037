//! Tests input handling. A value typed without Enter must count for the next click, and a tap, drag or pinch
//! must have only its intended effect.

use std::fs;

use egui::{Event, Key, Modifiers, PointerButton, Pos2, Role, TouchDeviceId, TouchId, TouchPhase, vec2};
use egui_kittest::kittest::Queryable;

use super::driver::User;
use crate::algorithms::colony::parameters::{ALPHA, ANTS};
use crate::app::model::action::{Action, Page, Tab};
use crate::app::model::files::{Example, OptimumMode};
use crate::app::model::lesson::CourseLesson;
use crate::app::model::prompts::Dialog;
use crate::app::model::study::StudyKind;

fn button(pos: Pos2, pressed: bool) -> Event {
    Event::PointerButton { pos, button: PointerButton::Primary, pressed, modifiers: Modifiers::NONE }
}

/// Taps the widget `label` as a touchpad does, with the press and the release in one frame.
fn tap(user: &mut User, label: &str) {
    let at = user.harness.get_all_by_label(label).next().unwrap().rect().center();
    user.in_one_frame([Event::PointerMoved(at), button(at, true), button(at, false)]);
    user.settle();
}

#[test]
fn a_study_runs_the_number_that_was_typed_without_enter() {
    for (mode, kind, field, parameter) in [
        ("Sweep", StudyKind::Sweep, "Value of Ants", &ANTS),
        ("Repeat", StudyKind::Repeat, "Value of α  Pheromone", &ALPHA),
    ] {
        let mut user = User::new();
        user.arrange(Action::OpenExample(Example::Trap));
        user.press(Modifiers::COMMAND, Key::Num4);
        user.click(mode);
        user.type_without_enter(field, "7");
        tap(&mut user, "Start");
        let plan = &user.state().session.study(kind).unwrap().plan;
        assert_eq!(plan.settings.last().unwrap().get(parameter), 7.0, "{mode}");
    }
}

#[test]
fn save_writes_the_cost_that_was_typed_without_enter() {
    let mut user = User::new();
    let path = user.folder.path().join("trap.json");
    fs::copy("instances/trap.json", &path).unwrap();
    user.open(&path);
    user.arrange(Action::Show(Tab::Edit));
    user.click_edge("s", "a");
    user.type_without_enter("Cost", "4321");
    user.press(Modifiers::COMMAND, Key::S);
    assert!(user.sees("Saved") && fs::read_to_string(path).unwrap().contains("4321"));
}

#[test]
fn a_lessons_title_takes_every_letter_though_a_button_above_it_goes() {
    let mut user = User::new();
    user.arrange(Action::OpenLesson(CourseLesson::all()[1].lesson()));
    user.arrange(Action::OpenPage(Page::LessonEditor));
    user.harness.get_by_role_and_label(Role::TextInput, "Title").focus();
    user.settle();
    for letter in ["A", "n", "t"] {
        user.type_text(letter);
    }
    assert_eq!(user.state().lesson_draft.title, "Ant");
}

#[test]
fn enter_in_the_path_of_a_table_of_nodes_goes_back_to_the_import() {
    let mut user = User::new();
    user.open("tests/data/formats/edges.csv");
    user.arrange(Action::AskPath(crate::app::model::files::Purpose::NodeTable));
    user.give_path(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/formats/nodes.csv"));
    let dialogs = user.state().dialogs.as_slice();
    assert!(matches!(dialogs, [Dialog::Import { options, .. }] if options.node_table.is_some()));
}

/// The exact search can finish at any moment, and the window then inserts a label before the timeline slider.
/// A drag of the slider must survive that.
#[test]
fn a_drag_of_the_timeline_goes_on_when_a_label_appears_before_it() {
    let mut user = User::after_a_run(Example::Trap, 40);
    user.configure(|preferences| preferences.optimum = OptimumMode::Hidden);
    let timeline = user.harness.get_by_role_and_label(Role::Slider, "Timeline").rect();
    user.in_one_frame([Event::PointerMoved(timeline.center()), button(timeline.center(), true)]);
    user.in_one_frame([Event::PointerMoved(timeline.center() - vec2(20.0, 0.0))]);
    user.configure(|preferences| preferences.optimum = OptimumMode::Shown);
    user.in_one_frame([Event::PointerMoved(timeline.left_center())]);
    user.settle();
    assert_eq!(user.player().iterations(), 0);
}

#[test]
fn a_tap_moves_the_timeline() {
    let mut user = User::after_a_run(Example::Trap, 40);
    tap(&mut user, "Timeline");
    assert!((15..25).contains(&user.player().iterations()));
}

#[test]
fn a_pinch_that_starts_on_a_node_zooms_and_moves_nothing() {
    for tab in [Tab::Watch, Tab::Edit] {
        let mut user = User::new();
        user.arrange(Action::OpenExample(Example::Trap));
        user.arrange(Action::Show(tab));
        let positions = user.state().document.layout.positions().to_vec();
        let first = user.node("a");
        let width = user.node("s").distance(user.node("t"));
        let finger = |id, phase, pos| Event::Touch {
            device_id: TouchDeviceId(0),
            id: TouchId(id),
            phase,
            pos,
            force: None,
        };
        let (left, right) =
            (|step: f32| first - vec2(10.0 * step, 0.0), |step: f32| first + vec2(60.0 + 10.0 * step, 0.0));
        // The system also reports the first finger as a mouse, and that finger slides before the second one
        // touches the screen.
        user.in_one_frame([
            finger(0, TouchPhase::Start, first),
            Event::PointerMoved(first),
            button(first, true),
        ]);
        user.in_one_frame([finger(0, TouchPhase::Move, left(1.0)), Event::PointerMoved(left(1.0))]);
        user.in_one_frame([finger(1, TouchPhase::Start, right(1.0))]);
        for step in (2..12).map(|step| step as f32) {
            let moves = [finger(0, TouchPhase::Move, left(step)), finger(1, TouchPhase::Move, right(step))];
            user.in_one_frame(moves.into_iter().chain([Event::PointerMoved(left(step))]));
        }
        user.in_one_frame([finger(1, TouchPhase::End, right(11.0))]);
        user.in_one_frame([finger(0, TouchPhase::End, left(11.0)), button(left(11.0), false)]);
        user.settle();
        assert!(user.state().document.layout.positions() == positions && !user.state().document.is_unsaved());
        assert!(user.node("s").distance(user.node("t")) > 1.5 * width);
    }
}
