//! Each format's sample reads as what it says, however it was saved.

use super::*;
use crate::graph::{Disjoint, NodeId};
use crate::problem::Coordinates;

const SAMPLES: [&str; 15] = [
    "edges.csv",
    "forest.stp",
    "format-1.graphml",
    "format-1.json",
    "gephi.gexf",
    "lines.geojson",
    "matrix.tsp",
    "networkx.edgelist",
    "networkx.json",
    "orlib.txt",
    "sndlib.txt",
    "sndlib.xml",
    "tree.stp",
    "yed.graphml",
    "zoo.gml",
];

#[test]
fn every_format_gives_the_same_edges() {
    for name in SAMPLES {
        assert_eq!(edges_of(&open(sample(name)).instance), EDGES, "{name}");
    }
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    for name in SAMPLES {
        let text = sample(name);
        let utf16 =
            |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<u8>>();
        let variants = [
            format!("\u{feff}{text}").into_bytes(),
            text.replace('\n', "\r\n").into_bytes(),
            text.replace('\n', "\r").into_bytes(),
            text.replace('\n', " \n\n").into_bytes(),
            utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
            utf16(&text, u16::to_be_bytes),
            encoding_rs::WINDOWS_1252.encode(&text).0.into_owned(),
        ];
        for (number, variant) in variants.iter().enumerate() {
            assert_eq!(open(variant).instance, open(&text).instance, "{name}, variant {number}");
        }
    }
}

#[test]
fn format_1_keeps_its_meaning() {
    for name in ["format-1.json", "format-1.graphml"] {
        let Imported { instance, report, .. } = open(sample(name));
        assert_eq!((instance.disjoint(), instance.coordinates()), (Disjoint::Node, Coordinates::Geographic));
        assert_eq!(instance.requirements().sum(), 3 + 2 + 4);
        assert_eq!(instance.nodes()[0].pos, Some([-56.164, -34.901]));
        assert_eq!(report, []);
    }
}

#[test]
fn only_files_that_lack_requirements_or_costs_leave_choices() {
    let source = |name| Source::read(&sample_path(name)).unwrap();
    let with_choices = [
        "edges.csv",
        "gephi.gexf",
        "lines.geojson",
        "matrix.tsp",
        "networkx.edgelist",
        "networkx.json",
        "sndlib.txt",
        "sndlib.xml",
        "yed.graphml",
        "zoo.gml",
    ];
    for name in SAMPLES {
        assert_eq!(source(name).leaves_choices(), with_choices.contains(&name), "{name}");
        assert_eq!(source(name).is_own_format(), name == "format-1.json", "{name}");
    }
    let outline = |name| source(name).import_with_outline(&ImportOptions::default()).1;
    assert_eq!(outline("sndlib.txt").cost_attributes, ["setup_cost", "routing_cost", "module_cost"]);
    assert!(outline("zoo.gml").has_coordinates && !outline("edges.csv").has_coordinates);
}

#[test]
fn a_tree_connects_all_its_terminals_and_a_forest_only_its_pairs() {
    let needs =
        |name, a, b| open(sample(name)).instance.requirements().between(NodeId::new(a), NodeId::new(b));
    assert_eq!([needs("tree.stp", 0, 3), needs("tree.stp", 0, 1), needs("orlib.txt", 2, 3)], [1, 0, 1]);
    assert_eq!([needs("forest.stp", 0, 1), needs("forest.stp", 1, 2)], [1, 0]);
    assert_eq!(open(sample("tree.stp")).instance.name(), "north #1");
}

#[test]
fn or_library_lines_wrap_anywhere_and_problems_can_be_chosen() {
    let text = sample("orlib.txt");
    for separator in [" ", "\n"] {
        let wrapped = text.split_whitespace().collect::<Vec<_>>().join(separator);
        assert_eq!(open(wrapped).instance, open(&text).instance);
    }
    let both = format!("2\n{text}2 1\n1 2 7\n2\n1 2\n");
    assert!(reports(&open(&both), "orlib-problem"));
    let second = import(both, &ImportOptions { problem: Some(2), ..ImportOptions::default() }).unwrap();
    assert_eq!(edges_of(&second.instance), [(0, 1, 7.0)]);
}

#[test]
fn labels_and_positions_come_through() {
    let zoo = open(sample("zoo.gml")).instance;
    assert_eq!([zoo.nodes()[1].label(), zoo.nodes()[2].label()], ["Paysandú", "Salto [R&D]"]);
    assert_eq!(zoo.coordinates(), Coordinates::Geographic);
    let yed = open(sample("yed.graphml"));
    let node = &yed.instance.nodes()[1];
    assert_eq!((node.label().as_str(), node.pos), ("Paysandú", Some([100.0, -200.0])));
    assert!(reports(&yed, "read-as-undirected") && reports(&yed, "opposite-merged"));
}

#[test]
fn nested_graphs_loops_and_parallel_edges_are_kept() {
    let nested = open(
        r#"<graphml><graph edgedefault="undirected"><edge source="a" target="b"/><edge source="b" target="a"/>
        <node id="a"><graph><node id="b"/><edge source="b" target="b"/></graph></node></graph></graphml>"#,
    );
    assert_eq!(edges_of(&nested.instance), [(1, 0, 1.0), (0, 1, 1.0), (0, 0, 1.0)]);
    assert!(reports(&nested, "graphs-nested") && reports(&nested, "opposite-kept"));
}

#[test]
fn tsplib_rounds_each_metric_in_its_own_way() {
    // The expected distances between (0, 0), (3, 4) and (1, 1) under each TSPLIB metric.
    let expected = [
        ("EUC_2D", [5.0, 1.0, 4.0]),
        ("CEIL_2D", [5.0, 2.0, 4.0]),
        ("MAN_2D", [7.0, 2.0, 5.0]),
        ("MAX_2D", [4.0, 1.0, 3.0]),
        ("ATT", [2.0, 1.0, 2.0]),
    ];
    for (metric, costs) in expected {
        let instance = open(sample("points.tsp").replace("EUC_2D", metric)).instance;
        assert_eq!(instance.edges().iter().map(|edge| edge.cost).collect::<Vec<_>>(), costs, "{metric}");
    }
}

#[test]
fn every_tsplib_matrix_layout_gives_the_same_costs() {
    let layouts = [
        ("FULL_MATRIX", "0 1 2 3 1 0 4 5 2 4 0 6 3 5 6 0"),
        ("UPPER_ROW LOWER_COL", "1 2 3 4 5 6"),
        ("LOWER_ROW UPPER_COL", "1 2 4 3 5 6"),
        ("UPPER_DIAG_ROW LOWER_DIAG_COL", "0 1 2 3 0 4 5 0 6 0"),
        ("LOWER_DIAG_ROW UPPER_DIAG_COL", "0 1 0 2 4 0 3 5 6 0"),
    ];
    for (names, numbers) in layouts {
        for name in names.split(' ') {
            let text = format!(
                "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {name}\nEDGE_WEIGHT_SECTION\n{numbers}"
            );
            let costs: Vec<f64> = open(text).instance.edges().iter().map(|edge| edge.cost).collect();
            assert_eq!(costs, [1.0, 2.0, 3.0, 4.0, 5.0, 6.0], "{name}");
        }
    }
}

#[test]
fn a_default_status_marks_the_edges_that_state_none() {
    let graphml = r#"<graphml><key id="s" for="edge" attr.name="status"><default>built</default></key><graph>
        <node id="a"/><node id="b"/><edge source="a" target="b"/>
        <edge source="a" target="b"><data key="s">candidate</data></edge></graph></graphml>"#;
    let gexf = r#"<gexf><graph><attributes class="edge"><attribute id="s" title="status"><default>built</default>
        </attribute></attributes><node id="a"/><node id="b"/><edge source="a" target="b"/>
        <edge source="a" target="b"><attvalue for="s" value="candidate"/></edge></graph></gexf>"#;
    for file in [graphml, gexf] {
        let built: Vec<_> = open(file).instance.edges_with(crate::problem::EdgeStatus::Built).collect();
        assert_eq!(built, [crate::graph::EdgeId::new(0)]);
    }
}

#[test]
fn yeds_downward_axis_is_flipped_but_a_latitude_is_not() {
    let position = |fields: &str| {
        let nodes = format!("node [ id 0 {fields} ] node [ id 1 ]");
        open(format!("Creator \"yFiles\" graph [ {nodes} edge [ source 0 target 1 cost 1 ] ]"))
            .instance
            .nodes()[0]
            .pos
    };
    assert_eq!(position("graphics [ x 10 y 50 ]"), Some([10.0, -50.0]));
    assert_eq!(position("Longitude 10 Latitude 50"), Some([10.0, 50.0]));
}
