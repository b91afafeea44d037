use egui::{Key, Modifiers, vec2};

use super::driver::User;
use crate::algorithms::colony::parameters::ALPHA;
use crate::app::model::action::Action;
use crate::app::model::edit::Edit;
use crate::app::model::files::Example;
use crate::formats::{ImportOptions, load};
use crate::graph::{EdgeId, NodeId};
use crate::launch::Launch;
use crate::picture::Target;
use crate::results::SavedRun;
use crate::search::Settings;

#[test]
fn a_network_is_drawn_from_nothing_solved_saved_and_undone() {
    let mut user = User::new();
    user.press(Modifiers::COMMAND, Key::N);
    let centre = user.canvas().center();
    user.click_at(centre + vec2(-200.0, 0.0));
    user.click_at(centre + vec2(200.0, 0.0));
    user.click("Add Steiner nodes");
    user.click_at(centre + vec2(0.0, -150.0));
    user.click("Add edges");
    for name in ["A", "B", "B", "C"] {
        user.click_node(name);
    }
    user.wait_for("A and B need 2 disjoint paths but have only 1: every path crosses the edge A-B");
    user.click_node("C");
    user.click_node("A");
    user.wait_for("Feasible");

    user.press(Modifiers::COMMAND, Key::S);
    let path = user.give_path("triangle.json");
    assert_eq!(load(&path, &ImportOptions::default()).unwrap().instance, *user.state().document.instance);
    assert!(!user.state().document.is_unsaved());
    user.click("Solve");
    user.wait_until(|user| user.player().best().is_some());
    assert_eq!(user.player().best().unwrap().cost(), user.state().document.instance.total_cost());

    (0..6).for_each(|_| user.press(Modifiers::COMMAND, Key::Z));
    assert!(user.state().document.instance.nodes().is_empty() && user.state().document.is_unsaved());
}

#[test]
fn results_outlive_a_new_name_but_not_a_new_cost() {
    let mut user = User::new();
    user.arrange(Action::OpenExample(Example::Trap));
    user.run_to(2);
    user.wait_for("Proven: 8");
    user.arrange(Action::Edit(Edit::RenameNode(NodeId::new(0), "start".to_owned())));
    assert!(user.sees("Best found"));
    user.arrange(Action::Edit(Edit::SetCost(EdgeId::new(0), 2.0)));
    assert!(!user.sees("Best found") && !user.sees("Proven: 8"));
    user.wait_for("Proven: 9");
}

#[test]
fn unsaved_edits_are_asked_about_and_saving_goes_on_to_quit() {
    let mut user = User::new();
    user.arrange(Action::Edit(Edit::Rename("mine".to_owned())));
    user.menu(&["Examples", "The trap"]);
    assert!(user.sees("“mine” has changes that are not saved"));
    user.click("Cancel");
    assert_eq!(user.state().document.instance.name(), "mine");

    user.press(Modifiers::COMMAND, Key::Q);
    user.click("Save");
    user.give_path("no-such-folder/mine.json");
    assert!(user.sees("could not write") && !user.state().may_close);
    user.press(Modifiers::COMMAND, Key::Q);
    user.click("Save");
    assert!(user.give_path("mine.json").exists() && user.state().may_close);
}

#[test]
fn edits_and_settings_come_back_after_a_crash_but_not_from_a_live_window() {
    let home = tempfile::tempdir().unwrap();
    let start = || User::with(Launch::default(), Some(home.path()));
    let mut user = start();
    user.menu(&["View", "Light theme"]);
    user.arrange(Action::Edit(Edit::Rename("precious".to_owned())));
    let copies = || {
        let places = home.path().read_dir().unwrap().flatten().map(|entry| entry.path().join("work.json"));
        places.filter(|copy| copy.exists()).collect::<Vec<_>>()
    };
    user.wait_until(|_| !copies().is_empty());
    let left_by_the_crash = copies();
    assert!(!start().sees("Restore your work?"));
    let edited = user.state().document.instance.clone();
    drop(user);

    let mut user = start();
    user.click("Restore");
    assert!(user.state().document.instance == edited && user.state().document.is_unsaved());
    assert_eq!(user.state().preferences.theme, crate::picture::Theme::Light);
    user.wait_until(|_| copies().len() == 1 && copies() != left_by_the_crash);
    let copy = SavedRun::parse(&copies()[0], &std::fs::read_to_string(&copies()[0]).unwrap()).unwrap();
    assert_eq!(copy.instance, edited);
    user.press(Modifiers::COMMAND, Key::Q);
    user.click("Don’t save");
    assert!(copies().is_empty());
}

#[test]
fn the_generator_says_why_not_and_then_generates() {
    let mut user = User::new();
    user.menu(&["File", "Generate…"]);
    user.set("Edges", 10.0);
    assert!(user.sees("takes at least 80 edges, not 10"));
    user.set("Edges", 200.0);
    user.click("Generate");
    assert!(user.sees("80 nodes · 200 edges · 14 terminals") && user.state().session.is_solvable());
}

#[test]
fn undo_while_a_new_edges_cost_is_being_typed_takes_back_the_cost_and_then_the_edge() {
    let mut user = User::new();
    user.arrange(Action::OpenExample(Example::Trap));
    user.press(Modifiers::COMMAND, Key::Num3);
    user.click("Add edges");
    user.click_node("s");
    user.click_node("t");
    user.click("Cost");
    user.type_text("77");
    user.click("Undo");
    assert_eq!(user.state().document.instance.edges()[5].cost, 8.0);
    user.click("Redo");
    assert_eq!(user.state().document.instance.edges()[5].cost, 77.0);
    user.click("Undo");
    user.click("Undo");
    assert_eq!(user.state().document.instance, Example::Trap.instance().unwrap());
}

#[test]
fn visiting_a_field_does_not_round_its_value() {
    let launch = Launch { settings: Settings::default().with(&ALPHA, 1.234_567), ..Launch::default() };
    let mut user = User::with(launch, None);
    user.click("Value of α  Pheromone");
    user.key(Key::Enter);
    assert_eq!(user.player().settings().get(&ALPHA), 1.234_567);
}

#[test]
fn delete_takes_the_whole_selection_in_one_step() {
    let mut user = User::new();
    let whole = Example::Trap.instance().unwrap();
    user.arrange(Action::OpenExample(Example::Trap));
    user.press(Modifiers::COMMAND, Key::Num3);
    user.press(Modifiers::COMMAND, Key::A);
    user.key(Key::Delete);
    assert!(user.state().document.instance.nodes().is_empty());
    user.undo();
    assert_eq!(user.state().document.instance, whole);

    let targets = [Target::Edge(EdgeId::new(3)), Target::Node(NodeId::new(2)), Target::Node(NodeId::new(0))];
    user.arrange(Action::Edit(Edit::Delete(targets.to_vec())));
    let at_once = user.state().document.instance.clone();
    user.undo();
    for target in targets {
        user.arrange(Action::Edit(Edit::Delete(vec![target])));
    }
    assert_eq!(user.state().document.instance, at_once);
}
