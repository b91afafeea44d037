//! Every algorithm in the list, in the window.

use egui::{Key, Modifiers};

use super::driver::{User, headless};
use crate::algorithms::colony::parameters::{ANTS, BETA, RHO};
use crate::algorithms::{ALGORITHMS, PAPER, PAPER_LS, TUNED};
use crate::app::model::action::Action;
use crate::app::model::files::Example;
use crate::app::model::run::{Axis, Command, Direction, Unit};
use crate::app::model::study::{Budget, StudyKind};
use crate::app::model::sweep::Axes;
use crate::search::{Prominence, Settings};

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
fn two_algorithms_are_compared_by_time_unless_the_user_says_otherwise() {
    let mut user = User::after_a_run(Example::ValleyRing, 6);
    assert_eq!(user.state().axis(), Axis::Iterations);
    user.press(Modifiers::COMMAND, Key::Num4);
    user.choose_algorithm(&PAPER);
    assert_eq!(user.state().axis(), Axis::Seconds);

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
        user.state().session.study(StudyKind::Repeat).unwrap().plan.size.budget,
        Budget::Seconds(0.02)
    );
    assert_eq!(user.state().axis(), Axis::Evaluated);
}

#[test]
fn a_sweep_gives_each_cell_its_own_two_values_and_leaves_the_other_parameters() {
    let base = Settings::of(&PAPER).with(&BETA, 1.5).with_seed(9);
    let cells = Axes(["rho", "ants"]).settings(base);
    let values: Vec<_> = cells.iter().map(|cell| (cell.get(&RHO), cell.get(&ANTS))).collect();
    assert_eq!(
        values[..7],
        [(0.0, 1.0), (0.01, 1.0), (0.03, 1.0), (0.1, 1.0), (0.3, 1.0), (1.0, 1.0), (0.0, 2.0)]
    );
    assert_eq!((values.len(), values[21], values[35]), (36, (0.1, 10.0), (1.0, 40.0)));
    assert!(cells.iter().all(|cell| (cell.get(&BETA), cell.seed) == (1.5, 9) && cell.check().is_ok()));
}

#[test]
fn the_tuned_colony_is_offered_where_the_papers_would_be_slow() {
    let (folder, mut user) = (tempfile::tempdir().unwrap(), User::new());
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
