//! Goes through every page of the built-in lessons, and checks that the screen shows what the page's text
//! says.

use egui::{Key, Shape};
use egui_kittest::kittest::{NodeT, Queryable};

use super::driver::User;
use crate::app::model::action::Action;
use crate::app::model::lesson::{CourseLesson, LessonCommand, OpenLesson, Page, View};
use crate::app::model::run::{Command, StepKind};
use crate::search::{Event, Role};
use crate::text::Language;

fn open(stem: &str, page: usize) -> User {
    let mut user = User::new();
    user.arrange(Action::OpenLesson(CourseLesson::linked_as(stem).unwrap().lesson()));
    user.arrange(Action::InLesson(LessonCommand::GoTo(page - 1)));
    user
}

fn lesson(user: &User) -> &OpenLesson {
    user.state().lesson.as_ref().unwrap()
}

/// If the lesson's page has started a run by itself, moves the run to iteration 3 and pauses it.
fn let_it_play(user: &mut User) {
    if user.player().is_running() {
        user.arrange(Action::Play(Command::Seek(3)));
    }
}

/// The texts that are painted on the graph, the plot and the controls. The lesson's own text and the menu bar
/// are left out.
fn texts_beside_the_words(user: &User) -> Vec<String> {
    let top = user.canvas().top();
    let painted = user.harness.output().shapes.iter().filter_map(|clipped| match &clipped.shape {
        Shape::Text(text) if text.pos.y >= top => Some(text.galley.text().to_owned()),
        _ => None,
    });
    painted.collect()
}

fn numbers_in(text: &str) -> Vec<&str> {
    let runs = text.split(|letter: char| !letter.is_ascii_digit() && letter != '.');
    runs.map(|run| run.trim_matches('.')).filter(|run| !run.is_empty()).collect()
}

/// Lists the faults of a lesson's page: anything that its text mentions but the screen lacks, and an answer
/// that the screen gives away.
fn faults_of(page: &Page, user: &User) -> Vec<String> {
    let texts = texts_beside_the_words(user);
    let mut faults = Vec::new();
    let words = page.text.without_emphasis();
    let instance = &user.state().document.instance;
    let is_painted = |wanted: &str| texts.iter().any(|text| text.contains(wanted));
    let has_number = |wanted: &str| texts.iter().any(|text| numbers_in(text).contains(&wanted));
    let mut lacks = |what: &str, is_there: bool| {
        if !is_there {
            faults.push(format!("{what} is not on screen"));
        }
    };
    for number in numbers_in(&words) {
        lacks(number, has_number(number));
    }
    for symbol in ["α", "β", "ρ", "τ", "η"].into_iter().filter(|symbol| words.contains(symbol)) {
        lacks(symbol, is_painted(symbol));
    }
    for quoted in words.split(['“', '«']).skip(1).filter_map(|rest| rest.split(['”', '»']).next()) {
        lacks(quoted, is_painted(quoted));
    }
    for path in words.split([' ', ',', '.', ':', ';']).filter(|word| word.contains('–')) {
        let nodes: Vec<String> = path.split('–').map(str::to_owned).collect();
        let mark = crate::app::model::lesson::Mark { nodes: nodes.clone(), ..Default::default() };
        lacks(path, mark.edges(instance).is_ok() && nodes.iter().all(|node| texts.contains(node)));
    }
    for mark in page.scene.iter().flat_map(|scene| &scene.lit).filter(|mark| !mark.label.is_empty()) {
        lacks(mark.label.text(), is_painted(mark.label.text()));
    }
    if let Some(question) = &page.question {
        let shows_why = !question.why.is_empty() && user.sees(question.why.text());
        if shows_why || question.number.is_some_and(|number| has_number(&number.to_string())) {
            faults.push("the answer is on screen".to_owned());
        }
    }
    faults
}

#[test]
fn every_page_shows_what_its_text_names_and_not_its_answer_in_both_languages() {
    let mut faults = Vec::new();
    for language in [Language::English, Language::Spanish] {
        let mut user = User::new();
        user.configure(|preferences| preferences.language = Some(language));
        user.click(&t!("welcome-lessons"));
        for entry in CourseLesson::all() {
            let mut earlier_words = String::new();
            for (index, page) in entry.lesson().pages.iter().enumerate() {
                let_it_play(&mut user);
                assert_eq!((lesson(&user).lesson.tick(), lesson(&user).page), (entry.tick(), index));
                assert!(user.sees(&page.text.without_emphasis()));
                earlier_words += &page.text.without_emphasis();
                let mut own = faults_of(page, &user);
                if let Some(number) = page.question.as_ref().and_then(|question| question.number)
                    && numbers_in(&earlier_words).contains(&number.to_string().as_str())
                {
                    own.push("the answer was told".to_owned());
                }
                faults.extend(
                    own.into_iter()
                        .map(|fault| format!("{} {}, {language:?}: {fault}", entry.stem, index + 1)),
                );
                if lesson(&user).awaits_verdict() {
                    user.key(Key::Enter);
                }
                user.key(Key::Enter);
            }
            let is_puzzle = entry.lesson().pages[0].scene.as_ref().unwrap().view == View::Build;
            assert_eq!(
                user.state().preferences.finished_lessons.contains(entry.tick()),
                !is_puzzle,
                "{}",
                entry.stem
            );
        }
        user.click(&t!("lesson-finish"));
        assert!(user.state().lesson.is_none() && user.state().dialogs.is_empty());
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn each_numeric_answer_is_the_proven_optimum() {
    let mut count = 0;
    for lesson in CourseLesson::all().iter().map(CourseLesson::lesson) {
        for page in &lesson.pages {
            let Some(number) = page.question.as_ref().and_then(|question| question.number) else { continue };
            let instance = lesson.setups[page.scene.as_ref().unwrap().setup_index()].instance();
            assert_eq!(
                crate::exact::prove(instance, &crate::Stop::new(), |_| {}).unwrap().design.cost(),
                number
            );
            count += 1;
        }
    }
    assert_eq!(count, 3);
}

#[test]
fn the_pages_about_one_step_show_that_step() {
    type Check = fn(&crate::app::model::run::CurrentStep) -> bool;
    let pages: [(&str, usize, Check); 10] = [
        (
            "one-ant",
            3,
            |step| matches!(step.event(), Some(Event::Choice(choice)) if choice.existing.len() == 1),
        ),
        ("one-ant", 4, |step| step.bought.contains(crate::graph::EdgeId::new(0))),
        ("one-ant", 5, |step| step.step == StepKind::Evaporate),
        ("one-ant", 6, |step| step.step == StepKind::Deposit),
        (
            "trap",
            2,
            |step| matches!(step.event(), Some(Event::Choice(it)) if it.candidates[it.chosen].edges.len() == 3),
        ),
        ("trap", 3, |step| matches!(step.event(), Some(Event::Repair(it)) if it.dropped[0].index() == 1)),
        (
            "local-search",
            2,
            |step| matches!(step.event(), Some(Event::Search { dropped, .. }) if dropped[0].index() == 3),
        ),
        ("paths-or-edges", 1, |step| step.told().is_some_and(|told| !told.added.is_empty())),
        ("evolution", 1, |step| {
            step.told().is_some_and(|told| {
                told.role == Role::Child && told.parents.iter().flatten().all(|it| *it != told.design)
            })
        }),
        ("better-ant", 1, |step| step.prices().is_some()),
    ];
    for (stem, page, is_that_step) in pages {
        assert!(is_that_step(open(stem, page).player().current_step().unwrap()), "{stem} {page}");
    }
}

#[test]
fn the_legend_names_what_the_words_tell_the_student_to_look_at() {
    let pages = [("trap", 3, "Walked backwards"), ("trap", 4, "Path 2"), ("paths-or-edges", 1, "Ant")];
    for (stem, page, entry) in pages {
        let mut user = open(stem, page);
        user.wait_until(|user| user.player().current_step().is_none() || user.player().progress() == 1.0);
        assert!(texts_beside_the_words(&user).contains(&entry.to_owned()), "{stem} {page}");
    }
}

#[test]
fn a_page_puts_out_only_its_own_controls_and_going_back_restores_its_scene() {
    let mut user = open("alpha-and-beta", 2);
    assert!(
        user.sees_exactly("α  Pheromone") && !user.sees("Evaporation") && !user.sees_exactly("Algorithm")
    );
    user.set("Value of α  Pheromone", 3.0);
    assert!(user.player().is_running() && user.player().schedule().changes().is_empty());
    user.click("Next");
    user.click("Previous");
    let setups = &lesson(&user).lesson.setups;
    let pinned: Vec<_> =
        user.state().session.pins.iter().map(|pin| (pin.run.schedule.at(0), pin.rows.len())).collect();
    assert_eq!((user.player().settings(), pinned), (setups[1].settings, vec![(setups[0].settings, 60)]));

    user.menu(&["Lessons", "Show all controls"]);
    assert!(user.sees("Evaporation") && user.sees("no ant follows them"));
    user.click("Back to the lesson");
    assert!(!user.sees("Evaporation"));
}

#[test]
fn a_wrong_answer_gets_a_second_try_and_the_report_tells_of_both() {
    let mut user = open("double-bridge", 6);
    user.key(Key::A);
    assert!(user.sees("Try once more") && !user.sees("No ant remembers"));
    user.key(Key::B);
    assert!(user.sees("✓  Right: “On the ground”. No ant remembers"));
    user.click("Your name");
    user.type_text("Ana");
    user.click("Save the report…");
    let report = std::fs::read_to_string(user.give_path("report.html")).unwrap();
    assert!(report.contains("Ana") && report.contains("First try: “In one leading ant”"));
}

#[test]
fn a_puzzle_is_won_with_a_reward_a_tick_and_no_question_about_saving() {
    let mut user = open("puzzle-1", 1);
    let optimum = user.state().session.prover.proof().unwrap().design.clone();
    assert!(!texts_beside_the_words(&user).contains(&optimum.cost().to_string()));
    let instance = user.state().document.instance.clone();
    assert_eq!(instance.name(), "A first puzzle");
    for edge in optimum.edges().map(|edge| instance.edge(edge)) {
        assert!(!user.sees("You win") && user.state().preferences.finished_lessons.is_empty());
        user.click_edge(&instance.label(edge.source), &instance.label(edge.target));
    }
    assert!(user.sees("You win") && user.sees("That is the optimum") && user.sees("A first puzzle  ✓"));
    user.click("Next lesson");
    assert!(user.state().dialogs.is_empty() && user.sees("Losing a town"));
}

#[test]
fn repeat_shows_the_length_of_the_runs_that_a_page_started() {
    let mut user = open("alpha-and-beta", 7);
    let_it_play(&mut user);
    user.state_mut().apply(Action::InLesson(LessonCommand::RepeatOverSeeds));
    user.harness.run_steps(2);
    let lengths: Vec<f64> = user
        .harness
        .get_all_by_label("Designs evaluated")
        .filter_map(|node| node.accesskit_node().numeric_value())
        .collect();
    assert_eq!(lengths, [300.0], "ten ants for thirty iterations");
}

#[test]
fn the_ticks_of_an_earlier_release_stay() {
    let mut user = User::new();
    user.configure(|preferences| preferences.finished_lessons = ["ρ and stagnation".to_owned()].into());
    user.menu(&["Lessons"]);
    assert!(user.sees("ρ: how fast to forget  ✓") && !user.sees("The trap  ✓"));
}

#[test]
fn in_present_the_keys_reach_the_step_the_sliders_and_the_answer() {
    let mut user = open("one-ant", 2);
    user.key(Key::F5);
    assert!(user.sees("(1)") && user.sees_exactly("β  Cheapness") && user.sees("A–x–B"));
    user.key(Key::Tab);
    user.key(Key::Plus);
    assert!(user.sees("Preview with α = 1 and β = 5"));

    user.arrange(Action::OpenLesson(CourseLesson::linked_as("trap").unwrap().lesson()));
    assert!(!user.harness.ctx.text_edit_focused());
    user.type_text("8");
    user.key(Key::Enter);
    assert!(user.sees("Right: “8”"));
    user.press(egui::Modifiers::COMMAND, Key::Num1);
    assert!(user.sees("Back to the lesson"));
    user.click("Back to the lesson");
    user.click("Leave Present");
    assert!(!user.state().is_presenting && user.state().lesson.is_some());
}

#[test]
fn a_page_in_inspect_keeps_its_scene_in_and_out_of_present() {
    let mut user = open("puzzle-5", 1);
    for is_presenting in [true, false] {
        user.key(Key::F5);
        assert_eq!(user.state().is_presenting, is_presenting);
        assert!(user.sees(&t!("puzzle-to-beat")) && !user.sees(&t!("lesson-return")));
    }
}

#[test]
fn the_largest_puzzle_shows_its_costs_in_a_small_window() {
    let mut user = open("puzzle-5", 1);
    user.harness.set_size(egui::vec2(889.0, 500.0));
    user.settle();
    let texts = texts_beside_the_words(&user);
    let costs = texts.iter().filter(|text| text.parse::<u32>().is_ok_and(|number| number > 2));
    assert!(costs.count() >= 30, "{texts:?}");
}
