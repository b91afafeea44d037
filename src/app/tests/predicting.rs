//! Tests the questions that ask the user to predict an algorithm's step, and the panel that shows them.

use egui::{Key, Rect, Shape};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;

use super::driver::User;
use crate::algorithms::PAPER;
use crate::algorithms::colony::parameters::{ALPHA, ANTS, BETA, DEPOSIT, RHO};
use crate::app::model::action::Action;
use crate::app::model::files::Example;
use crate::app::model::run::{Command, CurrentStep, Direction, Speed, StepKind, Unit};
use crate::app::views::Explanation;
use crate::app::widgets::install_style;
use crate::picture::Theme;
use crate::search::{Schedule, Settings};
use crate::teaching::Update;
use crate::text::Language;

pub(super) fn at_first_choice(example: Example, settings: Settings) -> User {
    let mut user = User::new();
    user.arrange(Action::OpenExample(example));
    user.arrange(Action::Play(Command::Restart(Schedule::new(settings))));
    user.key(Key::ArrowRight);
    user
}

pub(super) fn by_hand() -> Settings {
    Settings::of(&PAPER).with(&ALPHA, 1.0).with(&BETA, 2.0).with(&ANTS, 2.0)
}

fn answer(user: &mut User, text: &str) {
    user.type_text(text);
    user.key(Key::Enter);
}

fn step(user: &User) -> &CurrentStep {
    user.player().current_step().unwrap()
}

fn go_to_evaporation(user: &mut User) {
    while user.player().current_step().is_none_or(|it| it.step != StepKind::Evaporate) {
        user.arrange(Action::Play(Command::Step(Direction::Forward, Unit::Ant)));
    }
}

fn canvas_texts(user: &mut User) -> String {
    let window = user.window();
    window.views.scene(&window.state, Theme::Dark).unwrap().texts().join("|")
}

#[test]
fn a_choice_is_hidden_until_it_is_predicted_by_keyboard() {
    let mut user = at_first_choice(Example::ThreeTowns, by_hand());
    let tells = |user: &mut User| {
        let panel = ["%", "✓", "random number", "drew"].map(|text| user.sees(text));
        [&panel[..], &[canvas_texts(user).contains("Chosen")]].concat()
    };
    assert_eq!(tells(&mut user), [true; 5]);
    user.key(Key::Q);
    assert!(user.sees("which candidate is likeliest?") && !user.sees("0.0104"));
    assert_eq!(tells(&mut user), [false; 5]);

    answer(&mut user, "99");
    assert!(user.sees("Type a candidate’s number"));
    let decision = step(&user).decision(&user.state().document.instance, &[0.5; 7]).unwrap();
    let weights = decision.candidates().iter().map(|candidate| candidate.log_weight(1.0, 2.0).exp());
    let (number, weight) = (1..).zip(weights).max_by(|a, b| a.1.total_cmp(&b.1)).unwrap();
    answer(&mut user, &number.to_string());
    assert!(user.sees(&format!("Right. Candidate {number}")));
    assert!(user.sees(&format!("What is the probability of candidate {number}?")));
    assert_eq!(tells(&mut user), [false; 5]);
    answer(&mut user, &format!("{weight:.5}").replace('.', ","));
    assert!(user.sees("must still be divided"));
    // Everything is revealed except the ant's random number, which would mislead now that the candidates are
    // shuffled.
    assert_eq!(tells(&mut user), [true, true, false, true, true]);

    let asked = step(&user).step.clone();
    user.key(Key::ArrowRight);
    assert_ne!(step(&user).step, asked);
    user.key(Key::ArrowLeft);
    assert!(step(&user).step == asked && !step(&user).is_hidden());
}

#[test]
fn a_slow_run_waits_for_the_answer_and_for_its_reading() {
    let mut user = at_first_choice(Example::ThreeTowns, by_hand());
    user.key(Key::Q);
    user.arrange(Action::Play(Command::SetSpeed(Speed::default().shifted(-100).shifted(3))));
    user.key(Key::Space);
    let asked = step(&user).step.clone();
    user.press(egui::Modifiers::COMMAND, Key::Num2);
    user.click("Go to it");
    for text in ["1", "0.5"] {
        user.harness.run_steps(20);
        answer(&mut user, text);
    }
    user.harness.run_steps(20);
    assert!(user.player().is_running() && step(&user).step == asked);
    user.key(Key::Enter);
    assert_ne!(step(&user).step, asked);
}

#[test]
fn a_question_leaves_room_for_ten_candidates_on_a_small_screen() {
    let mut user = at_first_choice(Example::Uruguay, Settings::default());
    user.harness.set_size(egui::vec2(1366.0, 768.0) / 1.5);
    for key in [Key::Q, Key::ArrowRight] {
        user.key(key);
        let last = user.harness.get_all_by_role(egui::Role::Row).nth(9).unwrap().rect();
        assert!(last.center().y < user.canvas().bottom() - 8.0, "{last:?} beside {:?}", user.canvas());
    }
}

#[test]
fn the_update_is_hidden_until_it_is_predicted() {
    let mut user = at_first_choice(Example::ThreeTowns, by_hand());
    user.key(Key::Q);
    go_to_evaporation(&mut user);
    assert!(user.sees("what will its τ be") && !user.sees("0.45") && !user.sees("0.55"));
    let texts = canvas_texts(&mut user);
    assert!(texts.contains("τ 0.5|") && !texts.contains("τ 0.45"), "{texts}");
    let edge = user.player().quiz().unwrap().edge().unwrap();
    let after = step(&user).trace.after.pheromone().unwrap()[edge.index()];
    answer(&mut user, &format!("{after:.2}"));
    assert!(user.sees("Right. Edge") && canvas_texts(&mut user).contains("τ 0.45"));
}

#[test]
fn equation_2_gives_the_next_pheromone_under_every_rule() {
    let sentences = ["has the cheapest design", "best design so far costs", "Every ant lays", "they rank"];
    for (rule, sentence) in sentences.into_iter().enumerate() {
        let settings = by_hand().with(&ANTS, 7.0).with(&RHO, 0.3).with(&DEPOSIT, rule as f64);
        let mut user = at_first_choice(Example::ValleyRing, settings);
        user.arrange(Action::Play(Command::Seek(3)));
        user.arrange(Action::Play(Command::Step(Direction::Back, Unit::Decision)));
        assert!(user.sees(sentence), "{sentence}");
        let deltas = step(&user).deltas();
        let before = user.player().edge_values().levels;
        let worked =
            before.iter().zip(&deltas).map(|(&tau, &delta)| Update::new(tau, delta, &settings).after());
        assert_eq!(worked.collect::<Vec<_>>(), step(&user).trace.after.pheromone().unwrap());
        assert_eq!(deltas.iter().any(|delta| (0.01..0.99).contains(delta)), rule >= 2);
    }
}

/// Asserts that no text in the panel that explains a step overlaps or sticks out, in both languages and at
/// several widths.
#[track_caller]
fn assert_text_is_clear(user: &User) {
    let mut explanation = Explanation::default();
    let mut has_fonts = false;
    let frame = |ui: &mut egui::Ui, (language, width): &mut (Language, f32)| {
        if !std::mem::replace(&mut has_fonts, true) {
            return install_style(ui.ctx());
        }
        language.make_current();
        ui.set_max_width(*width);
        explanation.ui(ui, user.state(), None, &mut Vec::new());
    };
    let mut harness =
        Harness::builder().with_size([1200.0, 2000.0]).build_ui_state(frame, (Language::English, 225.0));
    for language in [Language::Spanish, Language::English] {
        for width in [225.0, 260.0, 300.0, 356.0, 700.0] {
            *harness.state_mut() = (language, width);
            harness.run_steps(2);
            let text = |shape: &egui::epaint::ClippedShape| match &shape.shape {
                Shape::Text(text) if !text.galley.is_empty() => {
                    let rect = text.visual_bounding_rect();
                    let scrolled = Rect::from_x_y_ranges(rect.x_range(), shape.clip_rect.y_range());
                    Some((rect.intersect(scrolled), text.galley.text().to_owned()))
                        .filter(|it| it.0.is_positive())
                }
                _ => None,
            };
            let texts: Vec<(Rect, String)> = harness.output().shapes.iter().filter_map(text).collect();
            assert!(texts.len() > 8);
            let left = texts[0].0.left() - 3.0;
            for (place, (rect, text)) in texts.iter().enumerate() {
                assert!(
                    rect.left() >= left && rect.right() <= left + width + 4.0,
                    "{text} sticks out at {width}"
                );
                let covered = texts[..place].iter().find(|(other, _)| other.shrink(1.0).intersects(*rect));
                assert_eq!(covered, None, "under {text} at {width}");
            }
        }
    }
}

#[test]
fn the_explanation_fits_any_width() {
    let extreme = by_hand().with(&ALPHA, 50.0).with(&BETA, 50.0).with(&DEPOSIT, 3.0);
    for (example, settings) in [(Example::ThreeTowns, by_hand()), (Example::Uruguay, extreme)] {
        let mut user = at_first_choice(example, settings);
        user.key(Key::Q);
        for text in ["2", "0.123"] {
            assert_text_is_clear(&user);
            answer(&mut user, text);
        }
        assert_text_is_clear(&user);
        go_to_evaporation(&mut user);
        assert_text_is_clear(&user);
        answer(&mut user, "0.5");
        assert_text_is_clear(&user);
    }
}
