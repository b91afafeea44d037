use std::fs;

use egui::{Key, Modifiers};

use super::driver::User;
use crate::app::model::action::Action;
use crate::app::model::files::Example;

#[test]
fn a_truncated_file_names_its_line_and_leaves_the_open_run() {
    let mut user = User::new();
    user.run_to(1);
    let before = user.player().search().clone();
    let broken = user.folder.path().join("broken.stp");
    fs::write(&broken, "SECTION Graph\nNodes 3\nEdges 2\nE 1 2 5\nE 2 3").unwrap();
    user.open(&broken);
    user.wait_for("broken.stp, line 5:");
    user.click("Cancel");
    assert!(user.sees("Uruguay") && *user.player().search() == before);
}

#[test]
fn an_infeasible_file_opens_and_names_its_cut() {
    let mut user = User::new();
    user.open("tests/data/cases/bridge.json");
    user.key(Key::Space);
    assert!(user.sees("s and t need 2 disjoint paths but have only 1: every path crosses the edge b-t"));
    assert!(!user.player().is_running());
}

#[test]
fn a_bare_edge_list_asks_and_proposes_two_paths_where_there_are_two() {
    let mut user = User::new();
    let list = user.folder.path().join("links.csv");
    fs::write(&list, "from,to,cost\na,b,1\nb,c,1\nc,a,1\nc,d,1\n").unwrap();
    user.open(&list);
    user.wait_for("4 nodes · 4 edges · 4 terminals");
    user.click("Open");
    assert_eq!(user.state().document.instance.requirements().sum(), 3 * 2 + 3);
    user.click("Import report");
    assert!(user.sees("What was assumed"));
}

#[test]
fn a_saved_run_replays_with_its_changes() {
    let mut user = User::new();
    user.run_to(2);
    user.set("Value of β  Cheapness", 1.0);
    user.run_to(4);
    let state = user.player().search().clone();
    let schedule = user.player().schedule().clone();
    user.menu(&["File", "Save run…"]);
    let path = user.give_path("run.json");

    let mut other = User::new();
    other.open(&path);
    other.wait_for("The replay reached the cost that was saved");
    assert_eq!((other.player().search(), other.player().schedule()), (&state, &schedule));
}

#[test]
fn a_run_of_another_version_that_replays_differently_is_excused_unless_it_is_the_papers() {
    for (sample, is_excused) in [("run-1-tuned.json", true), ("run-2.json", true), ("run-1.json", false)] {
        let mut user = User::new();
        let mut run: serde_json::Value =
            serde_json::from_slice(&fs::read(format!("tests/data/saved/{sample}")).unwrap()).unwrap();
        run["best_cost"] = 1.25.into();
        let path = user.folder.path().join(sample);
        fs::write(&path, run.to_string()).unwrap();
        user.open(path);
        user.wait_until(|user| user.state().notice.is_some());
        assert_eq!(user.sees("saved by Hormiga 0.1.0") && user.sees("1.25 after"), is_excused, "{sample}");
        assert_eq!(user.sees("The replay ended at another cost"), !is_excused, "{sample}");
    }
}

#[test]
fn a_run_and_a_design_of_format_1_open_whole() {
    let mut user = User::new();
    user.open("tests/data/saved/run-1.json");
    user.wait_for("The replay reached the cost that was saved");
    assert_eq!((user.player().iterations(), user.player().schedule().changes().len()), (12, 1));
    user.open("tests/data/saved/design-1.json");
    assert!(user.sees("this design does not belong to"));
    user.arrange(Action::OpenExample(Example::Trap));
    user.open("tests/data/saved/design-1.json");
    assert_eq!(user.state().session.opened.as_ref().unwrap().1.cost(), 8.0);
}

#[test]
fn save_overwrites_our_own_file_but_not_one_with_fields_that_we_would_drop() {
    let mut user = User::new();
    let path = user.folder.path().join("trap.json");
    let trap = fs::read_to_string("instances/trap.json").unwrap();
    for (content, is_ours) in
        [(trap.clone(), true), (trap.replace("\"cost\": 3", "\"cost\": 3, \"km\": 40"), false)]
    {
        fs::write(&path, content).unwrap();
        user.open(&path);
        user.press(Modifiers::COMMAND, Key::S);
        user.wait_for(if is_ours { "Saved " } else { "Save as" });
    }
    assert!(fs::read_to_string(path).unwrap().contains("km"));
}
