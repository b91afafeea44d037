//! Tests that the user's work can be restored after the window ends, whether by quitting, a signal or a
//! crash.

use std::fs;
use std::path::Path;

use egui::{Key, Modifiers};

use super::driver::User;
use crate::algorithms::colony::parameters::ANTS;
use crate::app::model::action::Action;
use crate::app::model::edit::Edit;
use crate::app::model::files::Example;
use crate::app::model::lesson::{LessonCommand, LessonDraft};
use crate::app::model::run::Forced;
use crate::app::model::study::StudyKind;
use crate::graph::EdgeId;
use crate::launch::Launch;

const SAMPLE: &str = "tests/data/saved/work-1.json";

fn start(home: &Path) -> User {
    User::with(Launch::default(), Some(home))
}

/// Does some work to be restored later. It makes a run and a batch of runs on the example `Trap`, and then
/// opens `ValleyRing`, pins a run and forces an edge out.
fn work(user: &mut User) {
    user.arrange(Action::OpenExample(Example::Trap));
    user.run_to(2);
    user.repeat_twice(2.0);
    user.arrange(Action::OpenExample(Example::ValleyRing));
    user.set("Value of Ants", 3.0);
    user.run_to(4);
    user.click("Pin run");
    user.arrange(Action::Force(EdgeId::new(1), Some(Forced::Out)));
}

fn assert_has_the_work(user: &mut User) {
    let session = &user.state().session;
    let pin = session.pins.iter().next().unwrap();
    assert_eq!((pin.rows.len(), pin.run.schedule.at(0).get(&ANTS)), (4, 3.0));
    assert!(user.state().results().any(|finding| Some(&finding.design) == pin.best.as_ref()));
    assert_eq!(session.what_if.as_ref().unwrap().edges(Forced::Out).collect::<Vec<_>>(), [EdgeId::new(1)]);
    while user.state().document.instance.name() != "trap" {
        assert!(user.state().undo.next_undo().is_some());
        user.undo();
    }
    assert_eq!(user.state().session.study(StudyKind::Repeat).unwrap().runs_done(), 4);
    assert_eq!(user.state().cheapest_result(|source| source.run().is_some()).unwrap().design.cost(), 8.0);
}

#[test]
fn quitting_and_a_signal_keep_pins_choices_and_what_was_set_aside() {
    for is_signal in [false, true] {
        let home = tempfile::tempdir().unwrap();
        let launch = Launch::default();
        let mut user = User::with(launch.clone(), Some(home.path()));
        work(&mut user);
        if is_signal {
            launch.termination.request();
            user.settle();
        } else {
            user.press(Modifiers::COMMAND, Key::Q);
        }
        drop(user);

        let mut user = start(home.path());
        assert!(user.state().dialogs.is_empty());
        user.menu(&["File", "Open recent", "last-run.json"]);
        assert_has_the_work(&mut user);
    }
}

#[test]
fn format_1_opens_whole() {
    let mut user = User::new();
    user.open(SAMPLE);
    assert_has_the_work(&mut user);
}

#[test]
fn a_damaged_or_newer_file_is_refused_by_name() {
    let sample: serde_json::Value = serde_json::from_slice(&fs::read(SAMPLE).unwrap()).unwrap();
    for (field, value, says) in [
        ("/work/format", serde_json::json!(2), "format 2"),
        ("/work/results/designs/0/edges", serde_json::json!([0]), "does not fit"),
        ("/work/results/pins/0/best", serde_json::json!([9999]), "does not fit"),
        ("/work/set_aside/0/results/studies/0/plan/settings", serde_json::json!([]), "does not fit"),
    ] {
        let mut user = User::new();
        let mut damaged = sample.clone();
        *damaged.pointer_mut(field).unwrap() = value;
        let path = user.folder.path().join("damaged.json");
        fs::write(&path, damaged.to_string()).unwrap();
        user.open(path);
        assert!(user.sees("damaged.json") && user.sees(says) && user.sees("Uruguay"), "{field}");
    }
}

#[test]
fn what_quitting_would_have_asked_about_is_offered_after_an_end_with_no_question() {
    let home = tempfile::tempdir().unwrap();
    let mut user = start(home.path());
    user.open("tests/data/saved/lesson-1.toml");
    user.arrange(Action::InLesson(LessonCommand::Type("2".to_owned())));
    user.arrange(Action::InLesson(LessonCommand::SetStudent("Ana".to_owned())));
    let draft = LessonDraft { title: "Half written".to_owned(), ..LessonDraft::default() };
    user.arrange(Action::SetLessonDraft(draft.clone()));
    user.state_mut().apply(Action::Edit(Edit::Rename("precious".to_owned())));
    eframe::App::on_exit(user.window(), None);
    drop(user);

    let mut user = start(home.path());
    user.click("Restore");
    let state = user.state();
    let open = user.state().lesson.as_ref().unwrap();
    assert_eq!((open.answers[0].given.as_str(), open.student.as_str()), ("2", "Ana"));
    assert_eq!((state.document.instance.name(), &state.lesson_draft), ("precious", &draft));
    assert_eq!(state.unsaved_before(&Action::Quit).len(), 3);
}

#[test]
fn the_copy_of_an_instance_that_a_release_left_behind_is_offered() {
    let home = tempfile::tempdir().unwrap();
    let folder = home.path().join("unsaved-old");
    fs::create_dir(&folder).unwrap();
    fs::write(folder.join("lock"), "").unwrap();
    fs::copy("instances/trap.json", folder.join("instance.json")).unwrap();
    let mut user = start(home.path());
    user.click("Restore");
    let document = &user.state().document;
    assert!(document.instance.name() == "trap" && document.is_unsaved() && document.path.is_none());
    user.wait_until(|_| !folder.exists());
}

#[test]
#[ignore = "writes the sample, which is done once for each format"]
fn write_the_sample() {
    let mut user = User::new();
    work(&mut user);
    user.state().kept_work().write(&mut fs::File::create_new(SAMPLE).unwrap()).unwrap();
}

#[test]
fn answers_that_have_reached_a_page_that_their_lesson_lacks_are_refused() {
    let mut sample: serde_json::Value = serde_json::from_slice(&fs::read(SAMPLE).unwrap()).unwrap();
    let answer = serde_json::json!({"given": "", "first_try": null, "is_settled": false});
    for (reached, is_refused) in [(1, false), (2, true), (u64::MAX, true)] {
        sample["work"]["homework"] = serde_json::json!([{
            "lesson": fs::read_to_string("tests/data/saved/lesson-2.toml").unwrap(),
            "setup": 0, "page": 0, "reached": reached, "student": "", "answers": [answer, answer], "has_run": false,
        }]);
        let mut user = User::new();
        let path = user.folder.path().join("work.json");
        fs::write(&path, sample.to_string()).unwrap();
        user.open(path);
        assert_eq!(user.sees(&t!("kept-answers-misfit")), is_refused, "{reached}");
    }
}
