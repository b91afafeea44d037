//! Tests the list of found designs, as it appears in the Inspect tab, in "Save design" and in pinned runs.

use egui::{Key, Modifiers};

use super::driver::User;
use crate::algorithms::colony::parameters::{ALPHA, ANTS};
use crate::algorithms::{PAPER, named};
use crate::app::model::action::{Action, Tab};
use crate::app::model::edit::Edit;
use crate::app::model::files::{Example, OptimumMode};
use crate::app::model::origin::Origin;
use crate::app::model::results::MOST_RESULTS;
use crate::app::model::run::{Command, Forced, Speed};
use crate::app::model::study::StudyKind;
use crate::app::widgets::cost_chart;
use crate::graph::EdgeId;
use crate::picture::{Palette, Theme};
use crate::problem::EdgeStatus;
use crate::search::{Budget, Settings};

/// Runs one ant for 30 iterations on the Uruguay example, with the exact search off. The run's first design
/// costs more than its best.
fn after_a_weak_run() -> User {
    let mut user = User::new();
    user.configure(|preferences| preferences.optimum = OptimumMode::Off);
    user.arrange(Action::Play(Command::Change(Settings::of(&PAPER).with(&ANTS, 1.0))));
    user.run_to(30);
    let rows = user.player().history().rows();
    assert!(rows[29].best_so_far < rows[0].best_so_far);
    user
}

fn cheapest_cost(user: &User) -> f64 {
    Origin::cheapest(user.state()).unwrap().design(user.state()).unwrap().cost()
}

fn saved_design(user: &mut User) -> serde_json::Value {
    user.press(Modifiers::COMMAND, Key::D);
    serde_json::from_slice(&std::fs::read(user.give_path("design.json")).unwrap()).unwrap()
}

#[test]
fn the_cheapest_known_outlasts_scrubbing_pinning_and_reset_and_can_be_saved() {
    for (action, name) in [
        (Action::Play(Command::Seek(1)), "Best of the whole run"),
        (Action::Pin, "Pinned run"),
        (Action::Play(Command::Reset), "Earlier run"),
    ] {
        let mut user = after_a_weak_run();
        let best = user.player().best().unwrap().cost();
        user.arrange(action);
        user.arrange(Action::Play(Command::Seek(1)));
        user.press(Modifiers::COMMAND, Key::Num2);
        assert!(user.sees("The cheapest design known:") && !user.sees("This is the cheapest"), "{name}");
        user.menu(&[name]);
        assert!(user.sees("This is the cheapest design known"), "{name}");
        let saved = saved_design(&mut user);
        assert_eq!((saved["cost"].as_f64(), saved["run"]["iterations"].as_u64()), (Some(best), Some(30)));
    }
}

#[test]
fn a_studys_best_design_can_be_inspected_and_saved_with_its_seed() {
    let mut user = after_a_weak_run();
    user.arrange(Action::Play(Command::Seek(1)));
    user.repeat_twice(3.0);
    let records = user.state().session.study(StudyKind::Repeat).unwrap().records();
    let best = records.iter().min_by(|one, other| one.cost.total_cmp(&other.cost)).unwrap();
    user.press(Modifiers::COMMAND, Key::Num2);
    user.click("Design");
    user.menu(&["Best of Repeat"]);
    let saved = saved_design(&mut user);
    assert_eq!(
        (saved["cost"].as_f64(), saved["run"]["seed"].as_u64()),
        (Some(best.cost), Some(best.settings.seed))
    );
}

#[test]
fn the_list_is_bounded_and_never_forgets_the_cheapest() {
    let mut user = after_a_weak_run();
    let best = cheapest_cost(&user);
    for seed in 100..100 + MOST_RESULTS as u64 + 5 {
        let settings = user.player().settings().with_seed(seed);
        user.state_mut().apply(Action::Play(Command::Restart(crate::search::Schedule::new(settings))));
        user.arrange(Action::Play(Command::Seek(1)));
    }
    assert_eq!(user.state().session.results.iter().count(), MOST_RESULTS);
    assert!(cheapest_cost(&user) <= best);
}

#[test]
fn a_sixth_pin_says_which_it_replaces_and_the_others_keep_their_colours() {
    let mut user = User::new();
    user.arrange(Action::OpenExample(Example::Trap));
    let colours = |user: &User| {
        let chart = cost_chart(user.state(), Palette::of(Theme::Dark));
        let of = |alpha: u32| {
            chart.series.iter().find(|it| it.name.contains(&format!("α = {alpha}"))).unwrap().pen.colour
        };
        [of(2), of(3), of(4), of(5)]
    };
    let mut before = None;
    for alpha in 1..=6 {
        if alpha == 6 {
            before = Some(colours(&user));
        }
        user.arrange(Action::Play(Command::Change(Settings::default().with(&ALPHA, f64::from(alpha)))));
        user.arrange(Action::Play(Command::Seek(1)));
        user.click("Pin run");
    }
    assert!(user.sees("the oldest (α = 1) has left it"));
    assert_eq!(before, Some(colours(&user)));
}

#[test]
fn a_saved_run_of_the_same_instance_joins_the_pins() {
    let mut user = User::after_a_run(Example::Trap, 2);
    user.menu(&["File", "Save run…"]);
    let path = user.give_path("run.json");
    user.set("Value of Ants", 3.0);
    user.run_to(3);
    user.click("Pin run");
    user.open(path);
    user.wait_for("The replay reached the cost that was saved");
    assert_eq!((user.state().session.pins.iter().count(), user.player().iterations()), (1, 2));
}

#[test]
fn the_choices_of_what_if_outlast_edits_and_the_other_tools_follow_them() {
    let mut user = User::new();
    let optimum = user.state().proof().unwrap().design.clone();
    let instance = user.state().document.instance.clone();
    let out = optimum.edges().next().unwrap();
    let [into, other] =
        [0, 1].map(|nth| instance.graph().edge_ids().filter(|&it| !optimum.contains(it)).nth(nth).unwrap());
    user.arrange(Action::Show(Tab::Inspect));
    user.click("What if");
    user.arrange(Action::Force(out, Some(Forced::Out)));
    user.arrange(Action::Force(into, Some(Forced::In)));
    let choices = |user: &User| -> Vec<(EdgeId, Forced)> {
        user.state().session.what_if.as_ref().unwrap().forced.clone().into_iter().collect()
    };
    let both = choices(&user);
    let shown = |user: &User| {
        let origin = user.views().designs(user.state())[0];
        origin.design(user.state()).map(|design| [design.contains(out), design.contains(into)])
    };

    user.click("Break");
    assert_eq!(shown(&user), Some([false, true]));
    user.click("What if");
    user.arrange(Action::Edit(Edit::SetCost(other, 1234.0)));
    assert_eq!(choices(&user), both);
    user.click("Exclude them for good");
    assert_eq!(user.state().document.instance.status(out), EdgeStatus::Excluded);
    assert_eq!((choices(&user), shown(&user)), (vec![(into, Forced::In)], Some([false, true])));
}

#[test]
fn an_algorithm_chosen_during_a_first_iteration_gets_a_run_of_its_own() {
    let mut user = User::new();
    let genetic = Settings::of(named("ga").unwrap());
    // No frame comes between the next two commands, so the colony's first iteration is still under way when
    // the algorithm changes.
    user.state_mut().apply(Action::Play(Command::Seek(1)));
    user.arrange(Action::Play(Command::Change(genetic)));
    assert_eq!(user.player().schedule().all().collect::<Vec<_>>(), [genetic]);
    assert!(user.player().best().is_none());
}

#[test]
fn the_time_limit_holds_again_after_reset_and_after_going_on() {
    let mut user = User::new();
    user.arrange(Action::OpenExample(Example::Trap));
    let limits =
        Budget { iterations: Some(40), time: Some(std::time::Duration::from_nanos(1)), evaluations: None };
    user.state_mut().session.player.limits = limits;
    for speed in [Speed::FULL, Speed::FULL.shifted(-1)] {
        user.arrange(Action::Play(Command::SetSpeed(speed)));
        for _ in 0..2 {
            user.key(Key::R);
            user.key(Key::Space);
            user.wait_until(|user| !user.player().is_running());
            assert_eq!((user.player().iterations(), user.player().limits), (1, limits));
        }
    }
    user.key(Key::Space);
    user.wait_until(|user| !user.player().is_running());
    assert_eq!(user.player().iterations(), 2);
}
