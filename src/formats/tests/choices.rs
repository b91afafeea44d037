//! What is assumed where a file is silent, and what the options change.

use super::*;
use crate::formats::{CostSource, OppositeEdges, Terminals};
use crate::graph::{Disjoint, NodeId};

#[test]
fn a_bare_graph_gets_all_terminals_one_path_and_unit_costs_and_says_so() {
    let imported = open("source,target\na,b\nb,c\n");
    assert_eq!((imported.instance.requirements().sum(), imported.instance.total_cost()), (3, 2.0));
    let keys: Vec<_> = imported.report.iter().map(crate::text::Message::key).collect();
    assert_eq!(keys, ["cost-from-unit", "terminals-all", "require-one"]);
}

#[test]
fn flags_replace_the_terminals_and_requirements_of_the_file() {
    let named = Some(Terminals::Named(vec!["2".to_owned(), "4".to_owned()]));
    let needs = |terminals, require| {
        let options = ImportOptions { terminals, require, ..ImportOptions::default() };
        let instance = import(sample("tree.stp"), &options).unwrap().instance;
        (instance.terminals().count(), instance.requirements().sum())
    };
    assert_eq!(
        [needs(None, Some(2)), needs(named, None), needs(Some(Terminals::All), Some(2))],
        [(3, 6), (2, 1), (4, 12)]
    );
}

#[test]
fn labels_that_are_numbers_pick_terminals_also_after_saving_and_change_no_id() {
    let gml = r#"graph [ node [ id 0 label "1" ] node [ id 1 label "2" ] node [ id 2 label "0" ] ]"#;
    let options = ImportOptions {
        terminals: Some(Terminals::Named(vec!["1".to_owned(), "2".to_owned()])),
        ..ImportOptions::default()
    };
    for text in [gml.to_owned(), as_json(&open(gml).instance)] {
        let imported = import(text, &options).unwrap();
        let ids: Vec<_> =
            imported.instance.terminals().map(|node| imported.instance.node(node).key.to_string()).collect();
        assert!(ids == ["0", "1"] && reports(&imported, "labels-before-ids"));
    }
}

#[test]
fn a_repeated_name_cannot_pick_a_terminal() {
    let options = ImportOptions {
        terminals: Some(Terminals::Named(vec!["Rivera".to_owned()])),
        ..ImportOptions::default()
    };
    let error = import(sample("zoo.gml").replace("Montevideo", "Rivera"), &options).unwrap_err();
    assert!(error.to_string().ends_with("use one of their ids: 0, 3"), "{error}");
}

#[test]
fn a_node_without_coordinates_lands_among_its_neighbours_even_across_the_date_line() {
    let text =
        "graph [ node [ id 0 Longitude 179 Latitude 0 ] node [ id 1 Longitude -179 Latitude 0 ] node [ id 2 ]
        edge [ source 0 target 2 ] edge [ source 2 target 1 ] ]";
    let imported = open(text);
    // Two degrees of the equator are 222 km.
    assert!((222.0..240.0).contains(&imported.instance.total_cost()), "{}", imported.instance.total_cost());
    assert!(reports(&imported, "nodes-placed") && reports(&imported, "costs-guessed"));
}

#[test]
fn nodes_all_at_one_place_have_no_distances() {
    let nodes = [0, 1, 2].map(|id| format!("node [ id {id} x 0 y 0 ] ")).concat();
    assert_eq!(open(format!("graph [ {nodes} edge [ source 0 target 1 ] ]")).instance.total_cost(), 1.0);
}

#[test]
fn the_cost_can_be_any_attribute_a_distance_or_1() {
    let total = |cost| {
        let options = ImportOptions { cost: Some(cost), ..ImportOptions::default() };
        import(sample("sndlib.txt"), &options).map(|imported| imported.instance.total_cost())
    };
    assert_eq!(total(CostSource::Unit), Ok(5.0));
    assert_eq!(total(CostSource::Attribute("Module_Cost".to_owned())), Ok(45.0));
    assert!((1400.0..1700.0).contains(&total(CostSource::Distance).unwrap()));
    assert!(total(CostSource::Attribute("price".to_owned())).unwrap_err().to_string().contains("setup_cost"));
}

#[test]
fn opposite_edges_merge_or_stay_on_request() {
    let edges = |text: &str, choice| {
        let options = ImportOptions { opposite_edges: Some(choice), ..ImportOptions::default() };
        edges_of(&import(text, &options).unwrap().instance)
    };
    assert_eq!(edges("a,b,1\nb,a,2\na,b,3\n", OppositeEdges::Merge), [(0, 1, 2.0), (0, 1, 3.0)]);
    assert_eq!(edges(&sample("yed.graphml"), OppositeEdges::Keep).len(), 6);
}

#[test]
fn best_effort_on_a_long_chain_of_triangles_lists_no_pairs_and_saves_whole() {
    const TRIANGLES: usize = 2000;
    let triangle = |a: usize| format!("n{a},n{b}\nn{b},n{c}\nn{a},n{c}\n", b = a + 1, c = a + 2);
    let text: String = (0..TRIANGLES).map(|number| triangle(2 * number)).collect();
    let options = ImportOptions {
        require: Some(2),
        best_effort: true,
        disjoint: Some(Disjoint::Node),
        ..ImportOptions::default()
    };
    let Imported { instance, report, .. } = import(text, &options).unwrap();
    let requirements = instance.requirements();
    assert_eq!((requirements.listed().len(), requirements.pairs_by_paths()[&2]), (0, 3 * TRIANGLES as u64));
    assert_eq!(requirements.between(NodeId::new(0), NodeId::new(3)), 1);
    assert!(instance.check_feasible().is_ok() && report.len() < 10);
    let saved = as_json(&instance);
    assert!(saved.lines().count() < 20 * TRIANGLES && open(saved).instance == instance);
}
