//! What is written reads back, or its loss is reported.

use std::collections::BTreeSet;

use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use super::*;
use crate::formats::{export_design, load, save};
use crate::graph::{Disjoint, EdgeId, NodeId};
use crate::problem::testing::random_instance;
use crate::problem::{Coordinates, Design, Draft, NodeKey};

const AWKWARD: [&str; 14] = [
    "007",
    "=1+1",
    "'=a",
    "#1",
    "a,b",
    "a;b",
    "\"q\"",
    "<&>",
    "São Tomé",
    "two\nlines",
    "source",
    "NaN",
    "{x}",
    "a\tb",
];

fn awkward_instance(seed: u64) -> Instance {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    let mut draft = random_instance(seed, [Disjoint::Edge, Disjoint::Node][seed as usize % 2]).to_draft();
    let text = |offset: usize| AWKWARD[(seed as usize + offset) % AWKWARD.len()].to_owned();
    draft.name = text(0);
    draft.coordinates = if rng.random() { Coordinates::Geographic } else { Coordinates::Plane };
    for (index, node) in draft.nodes.iter_mut().enumerate() {
        if rng.random() {
            node.key = NodeKey::Text(text(index));
        }
        node.name = rng.random_bool(0.5).then(|| text(rng.random_range(0..9)));
        node.pos =
            rng.random_bool(0.7).then(|| [rng.random_range(-180.0..180.0), rng.random_range(-99.0..90.0)]);
        node.terminal |= rng.random_bool(0.2);
    }
    for edge in &mut draft.edges {
        edge.cost *= [1.0, 1.001, 1e-20, 1e20, rng.random()][rng.random_range(0..5)];
    }
    Instance::new(draft).unwrap()
}

fn through(extension: &str, instance: &Instance) -> (Instance, Vec<&'static str>) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("net").with_extension(extension);
    let lost = save(instance, &path).unwrap().iter().map(crate::text::Message::key).collect();
    let back = load(&path, &ImportOptions::default());
    (
        back.unwrap_or_else(|error| panic!("{error}\n{}", std::fs::read_to_string(path).unwrap())).instance,
        lost,
    )
}

#[test]
fn json_and_graphml_lose_nothing() {
    for instance in (0..100).map(awkward_instance).chain(Instance::new(Draft::default())) {
        assert_eq!(open(as_json(&instance)).instance, instance);
        assert_eq!(through("graphml", &instance), (instance, vec![]));
    }
}

#[test]
fn csv_keeps_ids_and_costs_and_says_what_it_drops() {
    let by_key = |instance: &Instance| -> Vec<_> {
        let key = |node| instance.node(node).key.clone();
        instance
            .edges()
            .iter()
            .map(|edge| (BTreeSet::from([key(edge.source), key(edge.target)]), edge.cost))
            .collect()
    };
    for instance in (0..100).map(awkward_instance).filter(|instance| !instance.edges().is_empty()) {
        let (back, lost) = through("csv", &instance);
        assert_eq!(by_key(&back), by_key(&instance));
        assert!(lost.contains(&"lost-requirements"));
        assert_eq!(lost.contains(&"lost-isolated"), back.nodes().len() < instance.nodes().len());
    }
}

#[test]
fn stp_keeps_edges_and_which_nodes_must_be_connected() {
    let connected = |instance: &Instance| -> Vec<NodeId> {
        let mut sets = crate::graph::UnionFind::new(instance.nodes().len());
        for pair in instance.requirements().pairs() {
            sets.join(pair.a, pair.b);
        }
        instance.graph().node_ids().map(|node| sets.find(node)).collect()
    };
    for instance in (0..100).map(awkward_instance) {
        let (back, lost) = through("stp", &instance);
        assert_eq!((back.edges(), connected(&back)), (instance.edges(), connected(&instance)));
        assert_eq!(lost.contains(&"lost-paths"), instance.requirements().highest() > 1);
    }
}

#[test]
fn ids_that_collide_as_text_survive_in_json_and_are_renumbered_elsewhere() {
    let mut draft = open(sample("tree.stp")).instance.to_draft();
    draft.nodes[0].key = NodeKey::Text("2".to_owned());
    let instance = Instance::new(draft).unwrap();
    assert_eq!(through("json", &instance), (instance.clone(), vec![]));
    let (back, lost) = through("graphml", &instance);
    assert_eq!((back.edges(), lost), (instance.edges(), vec!["lost-ids"]));
}

#[test]
fn editing_a_spelled_out_pair_takes_effect() {
    let saved = as_json(&open(sample("tree.stp")).instance);
    for (edited, paths) in [("[1,4,3]", 3), ("[1,4,0]", 0)] {
        let imported = open(saved.replace("[1,4,1]", edited));
        assert_eq!(imported.instance.requirements().between(NodeId::new(0), NodeId::new(3)), paths);
        assert!(reports(&imported, "groups-ignored"));
    }
}

#[test]
fn an_exported_design_has_only_its_edges() {
    let instance = open(sample("edges.csv")).instance;
    let design = Design::new(&instance, [0, 1].map(EdgeId::new)).unwrap();
    let folder = tempfile::tempdir().unwrap();
    let export = |name| {
        export_design(&instance, &design, None, &folder.path().join(name), crate::DecimalMark::Point)
            .unwrap();
        std::fs::read_to_string(folder.path().join(name)).unwrap()
    };
    for name in ["design.csv", "design.GraphML"] {
        assert_eq!(edges_of(&open(export(name)).instance), EDGES[..2]);
    }
    let dot = export("design.dot");
    assert!(dot.contains("\"Paysandú\" -- \"Salto\"") && dot.matches(" -- ").count() == 2, "{dot}");
}

#[test]
fn a_blank_link_id_is_no_id_and_so_is_not_lost_on_saving() {
    let graphml = r#"<graphml><graph edgedefault="undirected"><node id="a"/><node id="b"/>
        <edge id="fibre" source="a" target="b"/><edge id=" " source="a" target="b"/></graph></graphml>"#;
    for text in [&sample("sndlib.xml").replace(r#"id="L1""#, r#"id="""#), graphml] {
        let instance = open(text).instance;
        let has_id = |edge| instance.detail(EdgeId::new(edge)).link_id.is_some();
        assert!(has_id(0) && !has_id(1), "{text}");
        assert_eq!(open(as_json(&instance)).instance, instance);
    }
}
