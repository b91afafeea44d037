//! Taking, presenting and writing lessons.

use std::fs;
use std::path::Path;

use egui::Key;
use egui_kittest::kittest::Queryable;

use super::driver::User;
use crate::algorithms::colony::parameters::{ALPHA, ANTS, BETA};
use crate::app::model::action::Action;
use crate::app::model::files::Example;
use crate::app::model::lesson::{Lesson, Page};
use crate::app::model::run::{Command, Speed};
use crate::search::Settings;
use crate::text::Language;

#[test]
fn every_lesson_asks_before_it_tells_and_is_remembered_in_both_languages() {
    for language in [Language::English, Language::Spanish] {
        let mut user = User::new();
        user.configure(|preferences| preferences.language = Some(language));
        user.click(&t!("welcome-lessons"));
        assert_eq!(Lesson::all().len(), 10, "a new lesson needs a test of its claims");
        for (place, lesson) in Lesson::all().iter().enumerate() {
            let [prediction, question] =
                [&lesson.predictions, &lesson.questions].map(|list| list[0].get_ref());
            assert!(user.sees(prediction.ask.text()));
            user.click(&t!("lesson-continue"));
            user.click(&t!("lesson-explain"));
            assert!(user.sees(lesson.task.text()) && !user.sees(lesson.explanation.text()));
            for setup in lesson.setups.iter().map(toml::Spanned::get_ref) {
                if lesson.setups.len() > 1 {
                    user.click(setup.label.text());
                }
                assert_eq!(user.player().settings(), setup.settings().unwrap());
                user.key(Key::ArrowRight);
            }
            user.click(&t!("lesson-explain"));
            assert!(user.sees(lesson.explanation.text()));
            user.click(&t!("lesson-continue"));
            assert!(
                !user.sees(question.why.text()) && user.state().preferences.finished_lessons.len() == place
            );
            user.click(&t!("lesson-reveal"));
            assert!(
                user.sees(question.why.text())
                    && user.state().preferences.finished_lessons.len() == place + 1
            );
            user.click(&if place < 9 { t!("lesson-next") } else { t!("lesson-close") });
        }
        assert_eq!(user.player().settings(), Settings::default());
    }
}

#[test]
fn a_remote_alone_gives_a_lesson_and_the_parameters_are_one_key_away() {
    let mut user = User::new();
    for key in [Key::F5, Key::L, Key::Num3] {
        user.key(key);
    }
    assert!(!user.sees("File"));
    let mut costs = Vec::new();
    while user.state().lesson.as_ref().unwrap().page != Page::Explanation {
        user.arrange(Action::Play(Command::SetSpeed(Speed::FULL)));
        user.key(Key::PageDown);
        user.wait_until(|user| !user.player().is_running());
        costs.extend(user.player().best().map(crate::problem::Design::cost));
    }
    costs.dedup();
    assert_eq!(costs, [12.0, 20.0, 31.0]);
    assert!(user.sees("You said “About six times as much”, but it is “Less than twice as much”"));

    for key in [Key::P, Key::Minus, Key::Tab, Key::Plus] {
        user.key(key);
    }
    assert_eq!([ALPHA, BETA].map(|parameter| user.player().settings().get(&parameter)), [2.0, 10.0]);
    user.key(Key::Escape);
    user.settle();
    assert!(user.sees("File"));
}

#[test]
fn a_teacher_writes_a_lesson_and_a_student_answers_it() {
    let mut teacher = User::after_a_run(Example::Trap, 2);
    teacher.click("Pin run");
    teacher.set("Value of Ants", 3.0);
    teacher.menu(&["Lessons", "Write a lesson…"]);
    teacher.click("Add a question");
    for (field, text) in
        [("Title", "<b>Traps \"& more"), ("Question", "How dear?"), ("Right answer, if it is a number", "8")]
    {
        teacher.harness.get_by_role_and_label(egui::Role::TextInput, field).focus();
        teacher.harness.step();
        teacher.type_text(text);
    }
    teacher.harness.get_by_label("Close").click_accesskit();
    teacher.settle();
    teacher.press(egui::Modifiers::COMMAND, Key::Q);
    assert!(teacher.sees("you are writing is not saved") && !teacher.state().may_close);
    teacher.click("Cancel");
    teacher.menu(&["Lessons", "Write a lesson…"]);
    teacher.harness.get_by_label("Save the lesson…").click_accesskit();
    let path = teacher.give_path("homework");

    let mut student = User::new();
    student.open(path.with_extension("toml"));
    assert!(
        student.sees("<b>Traps \"& more")
            && student.state().document.instance == teacher.state().document.instance
    );
    student.click("A number");
    student.type_text("8,0");
    student.key(Key::Enter);
    student.click("Ants = 3");
    assert_eq!(student.player().settings().get(&ANTS), 3.0);
    student.run_to(1);
    student.click("Explain");
    assert!(student.sees("You said “8,0”, and that is right"));
    student.click("Repeat with many seeds");
    student.wait_for("30 of 30 runs");
}

#[test]
fn quitting_asks_about_answers_and_their_report_has_the_students_name() {
    let mut user = User::new();
    user.open("tests/data/saved/lesson-1.toml");
    user.click("Your name");
    user.type_text("Ana <b>");
    user.click("A number");
    user.type_text("6");
    user.key(Key::Enter);
    user.press(egui::Modifiers::COMMAND, Key::Q);
    assert!(user.sees("Your answers to the lesson are not") && !user.state().may_close);
    user.click("Save");
    user.wait_for("Type the path");
    assert!(user.harness.get_by_label("Path").value().unwrap().ends_with("ana-b-un-anillo-report.html"));
    assert!(fs::read_to_string(user.give_path("report.html")).unwrap().contains("Ana &lt;b&gt;"));
    assert!(user.state().may_close);
}

#[test]
fn format_1_opens_whole_and_a_faulty_lesson_names_its_line() {
    let (path, text) =
        (Path::new("lesson.toml"), fs::read_to_string("tests/data/saved/lesson-1.toml").unwrap());
    let lesson = Lesson::parse(path, &text).unwrap();
    assert_eq!(lesson.document_of(lesson.setup(0)).unwrap().instance.total_cost(), 6.0);
    assert_eq!(
        (lesson.title.text_in(Language::English), lesson.setup(0).settings().unwrap().get(&ANTS)),
        ("Un anillo", 1.0)
    );
    for (right, wrong, error) in [
        ("format = 1\n", "format = 2\n", "line 1:"),
        ("task =", "tasc =", "line 3: this is not a lesson that can be read: unknown field `tasc`"),
        ("\"cost\": 3", "\"cost\": -3", "line 7:"),
        ("number = 6", "number = six", "line 16:"),
        ("right = 2", "right = 3", "line 18: the right choice is given as number 3"),
        ("ants = 1", "ants = 0", "line 24: ants must be from 1"),
        ("ants = 1", "aunts = 1", "line 24: paper has no parameter “aunts”"),
    ] {
        let refusal = Lesson::parse(path, &text.replace(right, wrong)).unwrap_err().to_string();
        assert!(refusal.starts_with(&format!("lesson.toml, {error}")), "{refusal}");
    }
}

#[test]
fn a_puzzle_shows_three_costs() {
    let mut user = User::new();
    user.menu(&["Lessons", "Beat the colony", "Level 2"]);
    user.click_edge("A", "p");
    user.wait_for("Optimum: 20");
    assert!(user.sees("Colony’s best: 20") && user.state().session.own_design.is_some());
}
