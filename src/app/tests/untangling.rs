use egui::{Key, Modifiers, vec2};
use egui_kittest::kittest::Queryable;

use super::driver::{User, texts_of};
use crate::app::model::action::{Action, Tab};
use crate::app::model::files::Example;
use crate::app::model::origin::Origin;
use crate::formats::ImportOptions;
use crate::launch::Launch;
use crate::layout::{Faults, Layout};

/// Opens the Inspect tab on the proven optimum of the Uruguay example.
fn inspecting_the_optimum() -> User {
    let mut user = User::new();
    user.wait_until(|user| user.state().proof().is_some_and(|proof| proof.optimal));
    user.press(Modifiers::COMMAND, Key::Num2);
    user
}

fn picture(user: &User) -> &Layout {
    user.state().document.picture()
}

fn come_to_rest(user: &mut User) {
    user.wait_until(|user| !user.state().untangling.is_busy());
    user.settle();
}

#[test]
fn nodes_glide_to_the_layout_that_the_commands_give_and_glide_back() {
    let mut user = inspecting_the_optimum();
    let given = user.node_places();
    user.click("Untangle");
    user.wait_until(|user| (0.2..0.8).contains(&picture(user).rest_opacity()));
    let on_the_way = user.node_places();
    come_to_rest(&mut user);
    assert!(on_the_way != given && on_the_way != user.node_places());

    let instance = &user.state().document.instance;
    let design = Origin::Exact.design(user.state()).unwrap();
    assert_eq!(*picture(&user), Layout::of(instance).untangled_to_the_end(instance, design.edge_set()));
    assert_eq!(Faults::of(instance, design.edge_set(), picture(&user)), Faults::default());
    user.press(Modifiers::COMMAND, Key::E);
    let texts = texts_of(&std::fs::read_to_string(user.give_path("view.svg")).unwrap());
    assert!(texts.contains(&"Montevideo".to_owned()) && !texts.iter().any(|text| text.ends_with(" km")));

    user.key(Key::U);
    come_to_rest(&mut user);
    assert!(user.node_places().iter().zip(given).all(|(now, before)| now.distance(before) < 0.01));
}

#[test]
fn a_dragged_node_stays_with_its_design_and_its_file() {
    let mut user = inspecting_the_optimum();
    user.key(Key::U);
    come_to_rest(&mut user);
    let given = user.state().document.layout.clone();
    let from = user.node("Salto");
    user.harness.drag_at(from);
    for step in [0.5, 1.0] {
        user.harness.step();
        user.harness.hover_at(from + step * vec2(24.0, 30.0));
    }
    user.harness.step();
    user.harness.drop_at(from + vec2(24.0, 30.0));
    user.settle();
    assert!(user.node("Salto").distance(from + vec2(24.0, 30.0)) < 1.0);
    assert_eq!(user.state().document.layout, given);

    let dragged = picture(&user).clone();
    for _ in 0..2 {
        user.key(Key::U);
        come_to_rest(&mut user);
    }
    assert_eq!(*picture(&user), dragged);

    user.press(Modifiers::COMMAND, Key::D);
    let saved = user.give_path("design.json");
    let shape = |user: &User| (user.node("Salto") - user.node("Rocha")).normalized();
    let mut other = User::new();
    other.open(&saved);
    come_to_rest(&mut other);
    assert!(picture(&other).is_untangled() && (shape(&other) - shape(&user)).length() < 1e-3);

    let mut kept = Vec::new();
    user.state().kept_work().write(&mut kept).unwrap();
    std::fs::write(&saved, kept).unwrap();
    let mut later = inspecting_the_optimum();
    later.open(&saved);
    later.press(Modifiers::COMMAND, Key::Num2);
    later.key(Key::U);
    come_to_rest(&mut later);
    assert!((shape(&later) - shape(&user)).length() < 1e-3);
}

#[test]
fn a_run_goes_on_in_the_layout_and_difference_lays_out_both_designs() {
    let mut user = User::after_a_run(Example::Uruguay, 1);
    user.key(Key::U);
    come_to_rest(&mut user);
    let first = picture(&user).clone();
    assert_eq!(first.untangled_edges(), Some(user.player().best().unwrap().edge_set()));
    user.run_to(20);
    assert_ne!(first.untangled_edges(), Some(user.player().best().unwrap().edge_set()));
    assert_eq!(picture(&user).positions(), first.positions());

    user.wait_until(|user| user.state().proof().is_some_and(|proof| proof.optimal));
    user.press(Modifiers::COMMAND, Key::Num2);
    user.click("Difference");
    come_to_rest(&mut user);
    let [best, optimum] = [Origin::Best, Origin::Exact].map(|origin| origin.design(user.state()).unwrap());
    for edge in user.state().document.instance.graph().edge_ids() {
        assert_eq!(picture(&user).is_for_edge(edge), best.contains(edge) || optimum.contains(edge));
    }
    user.arrange(Action::Show(Tab::Edit));
    assert!(!picture(&user).is_untangled());
}

#[test]
fn a_file_with_no_coordinates_opens_inspect_untangled() {
    let mut user = User::new();
    user.open("tests/data/formats/orlib.txt");
    user.run_to(2);
    assert!(!picture(&user).is_untangled());
    user.press(Modifiers::COMMAND, Key::Num2);
    come_to_rest(&mut user);
    assert!(picture(&user).is_untangled() && user.sees_exactly("Put back"));
}

#[test]
fn the_table_of_edges_sorts_finds_and_exports() {
    let mut user = User::after_a_run(Example::Trap, 5);
    user.press(Modifiers::COMMAND, Key::Num2);
    user.click("Edges");
    let (cheap, dear) =
        ("s – a: new, costs 1, and 1 pair needs it", "s – b: new, costs 3, and 1 pair needs it");
    user.wait_for(cheap);
    let is_above = |user: &User, one, other| {
        user.harness.get_by_label(one).rect().top() < user.harness.get_by_label(other).rect().top()
    };
    assert!(is_above(&user, dear, cheap));
    user.click("Cost ↓");
    assert!(is_above(&user, cheap, dear));
    user.click(dear);
    user.wait_for("s-b costs 3. Without it, 1 pair would fall short");
    user.click("Save CSV…");
    let table = std::fs::read_to_string(user.give_path("edges.csv")).unwrap();
    assert!(table.lines().count() == 5 && table.contains(",s,b,3,,new,1,\"s – t\","), "{table}");
}

#[test]
fn a_pair_is_told_how_far_one_failure_would_stretch_it() {
    let mut user = inspecting_the_optimum();
    user.click_node("Maldonado");
    user.click_node("Rocha");
    user.wait_for("from 73 to 922");
}

#[test]
fn a_typed_position_ends_a_guess() {
    let gml = "graph [ node [ id 0 label \"a\" Longitude 0 Latitude 0 ] node [ id 1 label \"b\" Longitude 1 Latitude 0 ]
        node [ id 2 label \"c\" ] edge [ source 0 target 1 ] edge [ source 1 target 2 ] ]";
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("net.gml");
    std::fs::write(&file, gml).unwrap();
    let import = ImportOptions { require: Some(1), ..ImportOptions::default() };
    let mut user = User::with(Launch { file: Some(file), import, ..Launch::default() }, None);
    user.arrange(Action::Show(Tab::Inspect));
    user.wait_for("rests on 1 guessed cost");
    user.arrange(Action::Show(Tab::Edit));
    user.click_node("c");
    user.harness.get_by_label("Latitude; longitude").focus();
    user.harness.run_steps(2);
    user.press(Modifiers::COMMAND, Key::A);
    user.type_text("0, 3");
    user.click_node("a");
    let instance = &user.state().document.instance;
    assert_eq!((instance.nodes()[2].pos, instance.has_guesses()), (Some([3.0, 0.0]), false));
    assert_eq!(instance.edges()[1].cost, 222.0);
}
