//! GraphML. It has no lists, so requirements are JSON text in attributes of the graph.

use std::fmt::Display;
use std::io::{self, Write};

use serde_json::json;

use super::ids::text_ids;
use super::json::{format_of, groups, triples};
use super::status_in_design;
use crate::graph::{EdgeId, NodeId};
use crate::problem::{Coordinates, Design, Instance, NodeKey};
use crate::text::Message;
use crate::text::escape::{xml_forbids, xml_text};

/// Writes every node, and every edge or only those of `design`.
pub(super) fn write(
    instance: &Instance,
    design: Option<&Design>,
    out: &mut dyn Write,
) -> io::Result<Vec<Message>> {
    let mut lost = Vec::new();
    let keys = text_ids(instance, &mut lost);
    let ids: Vec<String> = keys.iter().map(|key| xml_text(&key.to_string()).into_owned()).collect();
    let header = header(instance, design, &keys)?;
    // Gephi's map layouts look for the names `longitude` and `latitude`. They are used only if all positions
    // are valid degrees, which edited positions may not be.
    let on_earth = |[x, y]: [f64; 2]| x.abs() <= 360.0 && y.abs() <= 90.0;
    let is_map = instance.coordinates() == Coordinates::Geographic
        && instance.nodes().iter().all(|node| node.pos.is_none_or(on_earth));
    let [x_name, y_name] = if is_map { ["longitude", "latitude"] } else { ["x", "y"] };

    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    writeln!(out, r#"<graphml xmlns="http://graphml.graphdrawing.org/xmlns">"#)?;
    let of_graph = header.iter().map(|&(name, kind, _)| ("graph", name, kind));
    let of_nodes = [("label", "string"), (x_name, "double"), (y_name, "double"), ("terminal", "boolean")];
    let of_guesses = instance.has_guesses().then_some(("position_guessed", "boolean"));
    let of_nodes = of_nodes.into_iter().chain(of_guesses).map(|(name, kind)| ("node", name, kind));
    let edge_texts = edge_texts(instance, design.is_some());
    let of_edges = edge_texts.iter().map(|&(name, _)| ("edge", name, "string"));
    for (owner, name, kind) in of_graph.chain(of_nodes).chain([("edge", "cost", "double")]).chain(of_edges) {
        writeln!(out, r#"  <key id="{name}" for="{owner}" attr.name="{name}" attr.type="{kind}"/>"#)?;
    }
    writeln!(out, r#"  <graph edgedefault="undirected">"#)?;
    for (name, _, value) in &header {
        writeln!(out, "    {}", data(name, xml_text(value)))?;
    }
    for (node, id) in instance.nodes().iter().zip(&ids) {
        let label = node.name.as_ref().map(|name| data("label", xml_text(name))).unwrap_or_default();
        let mut pos = node.pos.map(|[x, y]| data(x_name, x) + &data(y_name, y)).unwrap_or_default();
        if node.has_guessed_position() {
            pos += &data("position_guessed", true);
        }
        writeln!(out, r#"    <node id="{id}">{label}{pos}{}</node>"#, data("terminal", node.terminal))?;
    }
    for id in instance.graph().edge_ids().filter(|&id| design.is_none_or(|design| design.contains(id))) {
        let edge = instance.edge(id);
        let index = id.index();
        let source = &ids[edge.source.index()];
        let target = &ids[edge.target.index()];
        let texts =
            edge_texts.iter().filter_map(|(name, text)| Some(data(name, xml_text(&text(instance, id)?))));
        let fields = data("cost", edge.cost) + &texts.collect::<String>();
        writeln!(out, r#"    <edge id="e{index}" source="{source}" target="{target}">{fields}</edge>"#)?;
    }
    writeln!(out, "  </graph>\n</graphml>")?;

    let mut names = instance.nodes().iter().filter_map(|node| node.name.as_deref()).chain([instance.name()]);
    if names.any(|name| name.contains(xml_forbids)) {
        lost.push(msg!("lost-characters"));
    }
    Ok(lost)
}

type EdgeText = fn(&Instance, EdgeId) -> Option<String>;

/// The edges' attributes besides the cost, leaving out those that no edge has.
fn edge_texts(instance: &Instance, is_design: bool) -> Vec<(&'static str, EdgeText)> {
    let mut texts: Vec<(&str, EdgeText)> = Vec::new();
    if is_design {
        texts.push(("source_name", |instance, edge| Some(instance.label(instance.edge(edge).source))));
        texts.push(("target_name", |instance, edge| Some(instance.label(instance.edge(edge).target))));
        texts.push(("status", |instance, edge| Some(status_in_design(instance, edge).to_owned())));
    } else if instance.has_marks() {
        texts.push(("status", |instance, edge| Some(instance.status(edge).keyword().to_owned())));
    }
    if instance.has_guesses() {
        texts.push(("cost_guessed", |instance, edge| {
            instance.is_cost_guessed(edge).then(|| "true".to_owned())
        }));
    }
    if instance.has_link_ids() {
        texts.push(("link_id", |instance, edge| {
            instance.detail(edge).link_id.as_ref().map(NodeKey::to_string)
        }));
    }
    if instance.has_courses() {
        texts.push(("course", |instance, edge| {
            Some(json!(instance.detail(edge).course.as_deref()?).to_string())
        }));
    }
    texts
}

/// The name, type and value of each attribute of the graph.
fn header(
    instance: &Instance,
    design: Option<&Design>,
    keys: &[NodeKey],
) -> io::Result<Vec<(&'static str, &'static str, String)>> {
    let key = |node: NodeId| &keys[node.index()];
    let word = |value: serde_json::Value| value.as_str().unwrap_or_default().to_owned();
    let requirements = instance.requirements();
    let pairs: Vec<_> = triples(requirements.listed().iter(), key).collect();
    let groups: Vec<_> = groups(requirements, key).collect();
    let mut header = vec![
        ("format", "int", format_of(instance).to_string()),
        ("name", "string", instance.name().to_owned()),
        ("disjoint", "string", word(json!(instance.disjoint()))),
        ("coordinates", "string", word(json!(instance.coordinates()))),
        ("requirements", "string", serde_json::to_string(&pairs)?),
        ("groups", "string", serde_json::to_string(&groups)?),
    ];
    header.extend(instance.crs().map(|crs| ("crs", "string", crs.to_owned())));
    header.extend(instance.cost_unit().map(|unit| ("cost_unit", "string", unit.to_owned())));
    header.extend(design.map(|design| ("design_cost", "double", design.decimal_cost().to_string())));
    Ok(header)
}

fn data(key: &str, value: impl Display) -> String {
    format!(r#"<data key="{key}">{value}</data>"#)
}
