//! Tests the tools for extending an existing network, such as built and excluded edges and "What if".

use std::fs;

use egui::{Key, Modifiers, vec2};
use egui_kittest::kittest::Queryable;

use super::driver::User;
use crate::app::model::action::{Action, Tab};
use crate::app::model::edit::Edit;
use crate::app::model::files::Example;
use crate::app::model::origin::Origin;
use crate::graph::{EdgeId, NodeId};
use crate::picture::Target;
use crate::problem::EdgeStatus;

/// Opens the example `Trap` in `tab`. Its terminals s and t need two paths, and its optimum costs 8 and
/// leaves out the edge a-b.
fn trap_in(tab: Tab) -> User {
    let mut user = User::new();
    user.arrange(Action::OpenExample(Example::Trap));
    user.arrange(Action::Show(tab));
    user
}

fn proven(example: Example) -> User {
    let mut user = User::new();
    user.arrange(Action::OpenExample(example));
    user.wait_until(|user| user.state().proof().is_some_and(|proof| proof.optimal));
    user.arrange(Action::Show(Tab::Inspect));
    user
}

fn marked(user: &User, status: EdgeStatus) -> Vec<String> {
    let instance = &user.state().document.instance;
    instance.edges_with(status).map(|edge| instance.edge_label(edge)).collect()
}

#[test]
fn an_edge_is_marked_and_undone_and_its_mark_outlives_a_deletion() {
    let mut user = trap_in(Tab::Edit);
    user.click_edge("a", "t");
    user.click("Excluded");
    user.wait_for("the edge a-t is excluded");
    user.click("Built");
    user.arrange(Action::Edit(Edit::Delete(vec![Target::Edge(EdgeId::new(0))])));
    assert_eq!(marked(&user, EdgeStatus::Built), ["a-t"]);
    for _ in 0..3 {
        user.undo();
    }
    assert!(!user.state().document.instance.has_marks());
}

#[test]
fn a_box_selects_nodes_and_edges_to_change_at_once() {
    let mut user = trap_in(Tab::Edit);
    user.click("Box");
    let area = egui::Rect::from_points(&["s", "a", "b"].map(|name| user.node(name))).expand(25.0);
    user.harness.hover_at(area.min);
    user.harness.drag_at(area.min);
    for at in [area.min + vec2(15.0, 15.0), area.max] {
        user.harness.step();
        user.harness.hover_at(at);
    }
    user.harness.step();
    user.harness.drop_at(area.max);
    user.settle();
    user.click("Built");
    assert_eq!(marked(&user, EdgeStatus::Built), ["s-a", "a-b", "s-b"]);
    let needs = |user: &User| {
        [(0, 1), (1, 2), (0, 3), (1, 3)].map(|(a, b)| {
            user.state().document.instance.requirements().between(NodeId::new(a), NodeId::new(b))
        })
    };
    user.set("Paths that they need", 1.0);
    user.click("Among themselves");
    assert_eq!(needs(&user), [1, 1, 2, 0]);
    user.click("To every terminal");
    assert_eq!(needs(&user), [1; 4]);
}

#[test]
fn a_node_is_found_by_part_of_its_name_without_accents() {
    let mut user = User::new();
    user.arrange(Action::Show(Tab::Edit));
    user.click("Find node…");
    user.type_text("SANDU");
    user.key(Key::Enter);
    assert!(user.harness.query_all_by_value("Paysandú").next().is_some() && user.sees("Delete the node"));
}

#[test]
fn a_built_network_opens_on_its_failures_and_a_row_shows_one() {
    let mut user = User::new();
    user.open("tests/data/saved/instance-2.json");
    user.wait_for("Edge Montevideo-Paysandú: 1 cut off");
    user.wait_for("Optimum: 954.25");
    user.click("Optimum: 954.25");
    user.click("Break");
    user.wait_for("Edge Montevideo-Paysandú: 0 cut off, 1 degraded");
    user.click("Edge Montevideo-Paysandú: 0 cut off, 1 degraded");
    user.wait_for("1\ndegraded");
    user.wait_for("2 edges are critical");
    user.click("Save CSV…");
    let table = fs::read_to_string(user.give_path("failures.csv")).unwrap();
    assert!(table.contains("edge,0,Montevideo-Paysandú,0,1,0,L-1"), "{table}");
    assert!(user.export(&["Design as GeoJSON"], "map.geojson").contains("[-57.84,-34.46]"));
}

#[test]
fn what_if_prices_a_choice_beside_the_earlier_design_and_can_be_undone() {
    let mut user = proven(Example::Trap);
    user.click("What if");
    user.click_edge("a", "b");
    user.wait_for("After: 9, proven optimal");
    assert!(user.sees("These choices cost 1 more") && user.sees("Before: 8, proven optimal"));
    user.click_edge("a", "t");
    user.wait_for("the edge a-t is excluded");
    user.undo();
    user.wait_for("After: 9");
    user.press(Modifiers::COMMAND, Key::D);
    user.click("What if: 9");
    let saved: serde_json::Value =
        serde_json::from_slice(&fs::read(user.give_path("d.json")).unwrap()).unwrap();
    assert!(
        saved["cost"] == 9.0 && saved["optimal"] == false && saved["run"]["forced_in"][0] == 1,
        "{saved}"
    );
    assert!(!user.state().document.is_unsaved());
}

#[test]
fn inspect_and_save_offer_a_cheaper_design_from_another_search() {
    let mut user = proven(Example::Uruguay);
    assert!(user.sees("2486") && user.sees("This is the cheapest design known"));
    user.run_to(1);
    assert!(user.sees("The cheapest design known:") && user.sees("Optimum: 2486"));
    user.press(Modifiers::COMMAND, Key::D);
    user.click("Optimum: 2486 (the cheapest known)");
    assert!(fs::read_to_string(user.give_path("d.json")).unwrap().contains("\"cost\": 2486"));
}

#[test]
fn an_opened_design_outlives_an_edit_that_leaves_its_edges() {
    let mut user = trap_in(Tab::Edit);
    user.open("tests/data/saved/design-1.json");
    user.arrange(Action::Edit(Edit::Delete(vec![Target::Edge(EdgeId::new(1))])));
    let design = Origin::File.design(user.state()).unwrap();
    assert!(design.cost() == 8.0 && user.state().document.instance.is_met_by(design));
    user.arrange(Action::Edit(Edit::Delete(vec![Target::Edge(EdgeId::new(0))])));
    assert!(Origin::File.design(user.state()).is_none());
}
