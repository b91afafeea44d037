//! Tests taking, presenting and writing lessons.

use std::fs;
use std::path::Path;

use egui::Key;
use egui_kittest::Node;
use egui_kittest::kittest::{NodeT, Queryable};

use super::driver::User;
use crate::algorithms::colony::parameters::{ALPHA, ANTS, BETA};
use crate::app::model::action::{Action, Page, Tab};
use crate::app::model::files::Example;
use crate::app::model::lesson::{CourseLesson, Lesson, LessonCommand, View};
use crate::app::model::run::{Axis, Command, Speed};
use crate::text::Language;

fn fill_in(user: &mut User, field: &str, text: &str) {
    let is_field = |node: &Node<'_>| node.accesskit_node().is_text_input();
    user.harness.query_all_by_label(field).rfind(is_field).unwrap().focus();
    user.harness.step();
    user.type_text(text);
}

/// Presses a button even if it is out of sight, as it may be in a dialog that scrolls.
fn press_button(user: &mut User, label: &str) {
    user.harness.get_all_by_label(label).last().unwrap().click_accesskit();
    user.settle();
}

#[test]
fn a_remote_alone_gives_a_lesson_and_opens_the_next() {
    let mut user = User::new();
    user.key(Key::F5);
    user.key(Key::L);
    assert!(!user.sees("File") && user.sees("The double bridge"));
    // The first lesson has six pages and a question on the last, so seven presses reach the next lesson.
    for _ in 0..7 {
        user.key(Key::PageDown);
    }
    assert!(user.sees("Towns and cables") && user.state().preferences.finished_lessons.len() == 1);
}

#[test]
fn present_has_its_parameters_plots_and_way_out_by_key_and_by_touch() {
    let mut user = User::after_a_run(Example::Trap, 2);
    for key in [Key::F5, Key::P, Key::Minus, Key::Tab, Key::Plus] {
        user.key(key);
    }
    assert_eq!([ALPHA, BETA].map(|parameter| user.player().settings().get(&parameter)), [2.0, 10.0]);
    user.click("Parameters");
    assert!(!user.sees_exactly("α  Pheromone"));
    user.click("Diversity");
    user.click("Step");
    assert!(user.sees("(1)"));
    user.arrange(Action::Show(Tab::Inspect));
    user.click("Leave Present");
    assert!(user.sees("File"));
}

#[test]
fn a_teacher_captures_two_scenes_and_a_student_gets_them() {
    let mut teacher = User::after_a_run(Example::ValleyRing, 2);
    teacher.click("Pin run");
    teacher.set("Value of Ants", 3.0);
    teacher.run_to(4);
    teacher.menu(&["Lessons", "Write a lesson…"]);
    fill_in(&mut teacher, "Title", "<b>Rings \"& more");
    press_button(&mut teacher, "Add a page from what is on screen");
    fill_in(&mut teacher, "Question, if the page has one", "How dear?");
    fill_in(&mut teacher, "Right answer, if it is a number", "31");
    press_button(&mut teacher, "Close");

    teacher.open("tests/data/saved/instance-2.json");
    teacher.arrange(Action::Play(Command::Seek(1)));
    teacher.click("Break");
    teacher.click_node("Paysandú");
    teacher.press(egui::Modifiers::COMMAND, Key::Q);
    assert!(teacher.sees("you are writing is not saved") && !teacher.state().may_close);
    teacher.click("Cancel");
    teacher.arrange(Action::OpenPage(Page::LessonEditor));
    press_button(&mut teacher, "Add a page from what is on screen");
    press_button(&mut teacher, "Save the lesson…");
    let path = teacher.give_path("homework").with_extension("toml");
    assert!(!teacher.state().has_unsaved_draft());

    let mut student = User::new();
    student.open(path);
    assert!(student.sees("<b>Rings \"& more") && student.state().session.pins.iter().count() == 1);
    assert_eq!((student.player().iterations(), student.player().settings().get(&ANTS)), (4, 3.0));
    student.type_text("31,0");
    student.key(Key::Enter);
    assert!(student.sees("Right: “31,0”"));
    student.click("Next");
    let scene = student.state().stage().unwrap().scene().unwrap();
    assert_eq!((scene.view, &scene.failed[0].nodes[..]), (View::Break, &["PAY".to_owned()][..]));
    assert!(student.state().document.instance == teacher.state().document.instance);
}

#[test]
fn a_copy_of_every_lesson_of_the_course_can_be_saved_and_read() {
    let user = User::new();
    for entry in CourseLesson::all() {
        let draft = crate::app::model::lesson::LessonDraft::of(
            &entry.lesson(),
            &user.views().scene_on_screen(user.state()),
        );
        let copy = Lesson::parse(entry.stem.as_ref(), &draft.to_toml().unwrap()).unwrap();
        let settings = |lesson: &Lesson| -> Vec<_> {
            lesson
                .pages
                .iter()
                .map(|page| lesson.setups[page.scene.as_ref().unwrap().setup_index()].settings)
                .collect()
        };
        assert_eq!(settings(&copy), settings(&entry.lesson()), "{}", entry.stem);
    }
}

#[test]
fn a_lesson_of_format_1_asks_before_it_tells() {
    let mut user = User::new();
    user.open("tests/data/saved/lesson-1.toml");
    user.type_text("6");
    user.key(Key::Enter);
    user.arrange(Action::InLesson(LessonCommand::Next));
    assert!(user.sees("Pulsa Espacio.") && !user.sees("Right"));
    user.arrange(Action::Play(Command::SetSpeed(Speed::FULL)));
    user.key(Key::Space);
    user.wait_until(|user| user.player().is_at_limit());
    user.click("Next");
    assert!(user.sees("Right: “6”") && user.sees("Dos caminos cierran un anillo."));
    user.click("Next");
    user.key(Key::B);
    assert!(
        user.sees("Cada camino necesita las suyas.")
            && user.state().preferences.finished_lessons.contains("Un anillo")
    );
}

#[test]
fn quitting_asks_about_answers_and_their_report_has_the_students_name() {
    let mut user = User::new();
    user.open("tests/data/saved/lesson-1.toml");
    user.arrange(Action::InLesson(LessonCommand::SetStudent("Ana <b>".to_owned())));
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
    let path = Path::new("lesson.toml");
    let text = fs::read_to_string("tests/data/saved/lesson-1.toml").unwrap();
    let lesson = Lesson::parse(path, &text).unwrap();
    assert_eq!(lesson.setups[0].instance().total_cost(), 6.0);
    assert_eq!(
        (lesson.title.text_in(Language::English), lesson.setups[0].settings.get(&ANTS)),
        ("Un anillo", 1.0)
    );
    for (right, wrong, error) in [
        ("format = 1\n", "format = 3\n", "line 1:"),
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
fn format_2_opens_whole_and_a_faulty_page_names_its_line() {
    let path = Path::new("lesson.toml");
    let text = fs::read_to_string("tests/data/saved/lesson-2.toml").unwrap();
    let lesson = Lesson::parse(path, &text).unwrap();
    let scene = lesson.pages[1].scene.as_ref().unwrap();
    assert_eq!((lesson.pages.len(), scene.view, scene.after, scene.failed.len()), (2, View::Break, 5, 1));
    for (right, wrong, error) in [
        ("format = 2", "format = 1", "line 5: pages need format = 2"),
        ("beside = [1]", "beside = [3]", "line 5: this page names set-up 3"),
        ("\"alpha\"]", "\"gamma\"]", "line 5: there is no control “gamma”"),
        (
            "plot = \"best\"",
            "plot = \"worst\"",
            "line 15: this is not a lesson that can be read: unknown variant `worst`",
        ),
        ("plot = \"best\"", "plot = \"ways\"", "line 5: the plot “ways” needs"),
        ("[\"A\", \"C\"]", "[\"A\", \"B\"]", "line 5: no edge joins “A” and “B”"),
        ("[\"r\"]", "[\"z\"]", "line 19: the instance has no node “z”"),
        ("after = 5", "step = 0", "line 19: steps count from 1"),
    ] {
        let refusal = Lesson::parse(path, &text.replace(right, wrong)).unwrap_err().to_string();
        assert!(refusal.starts_with(&format!("lesson.toml, {error}")), "{refusal}");
    }
}

#[test]
fn a_page_that_names_no_axis_has_the_lessons() {
    let mut user = User::new();
    let text = fs::read_to_string("tests/data/saved/lesson-2.toml").unwrap();
    let path = user.folder.path().join("lesson.toml");
    fs::write(&path, format!("axis = \"evaluated\"\n{text}")).unwrap();
    user.open(path);
    assert_eq!(user.state().axis(), Axis::Evaluated);
}
