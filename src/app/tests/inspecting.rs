use std::sync::Arc;

use egui::{Key, Modifiers, Role, vec2};
use egui_kittest::kittest::Queryable;

use super::driver::User;
use crate::app::model::action::Action;
use crate::app::model::edit::Edit;
use crate::app::model::files::Example;
use crate::picture::Target;

fn inspecting(example: Example) -> User {
    let mut user = User::new();
    user.arrange(Action::OpenExample(example));
    user.run_to(5);
    user.press(Modifiers::COMMAND, Key::Num2);
    user
}

#[test]
fn two_terminals_show_their_paths_and_an_edge_who_needs_it() {
    let mut user = inspecting(Example::Bowtie);
    user.click_node("s");
    user.click_node("t");
    user.wait_for("s and t have 2 disjoint paths and need 2.");
    assert!(user.sees("every path crosses one of the edges s-a, s-m"));
    user.click_edge("m", "t");
    user.wait_for("m-t costs 1. Without it, 1 pair would fall short");
    user.click_edge("a", "b");
    user.wait_for("a-b would cost 9, and is not in this design");
}

#[test]
fn failures_degrade_and_then_cut_off_a_pair() {
    let mut user = inspecting(Example::Bowtie);
    user.click("Break");
    user.wait_for("1 node is critical");
    assert!(user.sees("No edge’s loss cuts off a pair") && user.sees("1\nintact"));
    user.click_edge("s", "m");
    user.wait_for("1\ndegraded");
    user.click_node("m");
    user.wait_for("1\ncut off");
    user.click("Repair all 2 failures");
    user.wait_for("1\nintact");
}

#[test]
fn with_no_critical_node_the_summary_allows_for_a_nodes_own_pairs() {
    let mut user = inspecting(Example::Trap);
    user.click("Break");
    user.wait_for("A lost node cuts off only its own pairs");
}

#[test]
fn buying_edges_shows_what_is_unmet_and_then_the_score() {
    let mut user = inspecting(Example::Trap);
    user.click("Beat the colony");
    for (from, to) in [("s", "a"), ("a", "b"), ("b", "t")] {
        user.click_edge(from, to);
    }
    user.wait_for("s and t have 1 of 2 paths");
    user.click_edge("s", "b");
    user.click_edge("a", "t");
    user.wait_for("The colony pays 1 less");
    user.click_edge("a", "b");
    user.wait_for("You tie with the colony");

    user.press(Modifiers::COMMAND, Key::Q);
    user.click("Save");
    assert!(user.give_path("mine.json").exists() && user.state().may_close);
}

#[test]
fn the_pair_under_the_pointer_is_forgotten_when_an_edit_removes_its_node() {
    let mut user = inspecting(Example::Uruguay);
    let instance = Arc::clone(&user.state().document.instance);
    let matrix = user.harness.get_by_role(Role::Grid).rect();
    user.harness.hover_at(matrix.right_bottom() - vec2(3.0, 0.3 * matrix.height()));
    user.settle();
    let all_but_two = instance.graph().node_ids().skip(2).map(Target::Node).collect();
    user.arrange(Action::Edit(Edit::Delete(all_but_two)));
    assert_eq!(user.node_places().len(), 2);
}
