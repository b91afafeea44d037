//! Tests that every algorithm can be chosen, explained and run in the window.

use egui::{Key, Modifiers};

use super::driver::{User, headless};
use crate::algorithms::{ALGORITHMS, PAPER, PAPER_LS, TUNED, named};
use crate::app::model::action::Action;
use crate::app::model::files::Example;
use crate::app::model::run::{Axis, Command, Direction, EdgeValues, Unit};
use crate::app::model::study::{RunLength, StudyKind};
use crate::search::Prominence;

#[test]
fn each_shows_its_own_parameters_is_explained_and_replays_from_a_saved_run() {
    let mut user = User::new();
    for &algorithm in ALGORITHMS {
        user.arrange(Action::OpenExample(Example::Bowtie));
        user.choose_algorithm(algorithm);
        for parameter in ALGORITHMS
            .iter()
            .flat_map(|other| other.parameters)
            .filter(|it| it.prominence == Prominence::Main)
        {
            let label = (parameter.label)().to_string();
            let is_its_own = algorithm
                .parameters
                .iter()
                .any(|own| own.prominence == Prominence::Main && (own.label)().to_string() == label);
            assert_eq!(user.sees_exactly(&label), is_its_own, "{label} of {algorithm:?}");
        }

        user.key(Key::ArrowRight);
        let step = user.player().current_step().unwrap();
        assert!(step.told().is_none_or(|told| user.sees(&told.sentence.to_string())), "{algorithm:?}");
        user.arrange(Action::Play(Command::Step(Direction::Forward, Unit::Iteration)));
        user.run_to(3);
        let reached = headless(&user.state().document.instance, user.player().schedule(), 3);
        assert_eq!(*user.player().search(), reached, "{algorithm:?}");

        user.set("Timeline", 0.0);
        user.menu(&["File", "Save run…"]);
        let path = user.give_path("run.json");
        user.open(&path);
        user.wait_for("The replay reached the cost that was saved");
        assert_eq!(*user.player().search(), reached, "{algorithm:?}");
    }
}

#[test]
fn the_axis_never_changes_by_itself_and_a_study_gives_two_algorithms_equal_time() {
    let mut user = User::after_a_run(Example::ValleyRing, 6);
    assert_eq!(user.state().axis(), Axis::Iterations);
    user.press(Modifiers::COMMAND, Key::Num4);
    user.choose_algorithm(&PAPER);
    assert!(user.state().axis() == Axis::Iterations && user.sees("Seconds would compare them fairly"));

    user.set("Value of Ants", 3.0);
    user.click("Axis");
    user.click("by designs evaluated");
    let evaluated = user.player().search().evaluated();
    user.wait_until(|user| user.state().second_on_show().unwrap().iterations() == evaluated / 3);

    user.click("Repeat");
    user.choose_algorithm(&TUNED);
    user.set("Runs", 2.0);
    user.set("Seconds", 0.02);
    user.click("Start");
    user.wait_for("4 of 4 runs");
    assert_eq!(
        user.state().session.study(StudyKind::Repeat).unwrap().plan.size.length,
        RunLength::Seconds(0.02)
    );
    assert_eq!(user.state().axis(), Axis::Seconds);
    user.click("Side by side");
    assert_eq!(user.state().axis(), Axis::Evaluated);
}

#[test]
fn the_tuned_colony_is_offered_where_the_papers_would_be_slow() {
    let folder = tempfile::tempdir().unwrap();
    let mut user = User::new();
    assert!(!user.sees("takes long over each iteration"));
    let file = folder.path().join("large.json");
    crate::formats::save(&crate::bench::geometric(2600).unwrap(), &file).unwrap();
    for (answer, algorithm) in [("Keep the paper’s colony", &PAPER_LS), ("Use it", &TUNED)] {
        user = User::new();
        user.open(&file);
        user.wait_for("takes long over each iteration");
        user.click(answer);
        assert_eq!(user.player().settings().algorithm(), algorithm);
        assert!(!user.sees("takes long over each iteration"));
        assert_eq!(user.sees("pheromone changes the result little"), *algorithm == TUNED);
    }
}

#[test]
fn annealing_has_a_current_design_and_no_population_while_the_picture_fades() {
    let mut user = User::new();
    for (algorithm, legend) in [("sa", "Current design"), ("ga", "Share of the population")] {
        user.choose_algorithm(named(algorithm).unwrap());
        user.run_to(2);
        let fading = vec![0.5; user.state().document.instance.edges().len()];
        assert_eq!(EdgeValues { levels: &fading, ..user.player().edge_values() }.name(), legend);
    }
}
