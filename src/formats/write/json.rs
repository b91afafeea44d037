//! Our JSON, with a line for each node, edge and requirement.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::json;

use crate::formats::group_pairs::group_pairs;
use crate::graph::NodeId;
use crate::problem::{EdgeStatus, Instance, NodeKey, Requirement, Requirements};

#[derive(Serialize)]
struct NodeRecord<'i> {
    id: &'i NodeKey,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<&'i str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pos: Option<[f64; 2]>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    position_guessed: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    terminal: bool,
}

#[derive(Serialize)]
struct EdgeRecord<'i> {
    source: &'i NodeKey,
    target: &'i NodeKey,
    cost: f64,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    cost_guessed: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    status: Option<EdgeStatus>,
    #[serde(skip_serializing_if = "Option::is_none")]
    link_id: Option<&'i NodeKey>,
    #[serde(skip_serializing_if = "Option::is_none")]
    course: Option<&'i [[f64; 2]]>,
}

#[derive(Serialize)]
pub(super) struct GroupRecord<'i> {
    members: Vec<&'i NodeKey>,
    paths: u32,
}

/// Returns the format version to write. Version 2 is needed only for built or excluded edges, which a version
/// 1 reader would take for candidates. Such a reader can safely ignore link ids, routes, units and marks of
/// guesses.
pub(super) fn format_of(instance: &Instance) -> u32 {
    if instance.has_marks() { 2 } else { 1 }
}

/// Writes all of `instance`: reading it back gives an equal one.
pub(crate) fn write_json(instance: &Instance, out: &mut dyn Write) -> io::Result<()> {
    let key = |node: NodeId| &instance.node(node).key;
    let requirements = instance.requirements();
    let spelled = group_pairs(requirements, instance.disjoint());
    writeln!(
        out,
        "{{\n  \"directed\": false,\n  \"multigraph\": true,\n  \"graph\": {{\n    \"format\": {},",
        format_of(instance)
    )?;
    writeln!(out, "    \"name\": {},", json!(instance.name()))?;
    writeln!(out, "    \"disjoint\": {},", json!(instance.disjoint()))?;
    writeln!(out, "    \"coordinates\": {},", json!(instance.coordinates()))?;
    if let Some(crs) = instance.crs() {
        writeln!(out, "    \"crs\": {},", json!(crs))?;
    }
    if let Some(unit) = instance.cost_unit() {
        writeln!(out, "    \"cost_unit\": {},", json!(unit))?;
    }
    if !requirements.groups().is_empty() {
        write_list(out, "    ", "groups", groups(requirements, key))?;
        writeln!(out, ",\n    \"pairs_from_groups\": {},", spelled.len())?;
    }
    write_list(out, "    ", "requirements", triples(requirements.listed().iter().chain(&spelled), key))?;
    writeln!(out, "\n  }},")?;
    let nodes = instance.nodes().iter().map(|node| NodeRecord {
        id: &node.key,
        name: node.name.as_deref(),
        pos: node.pos,
        position_guessed: node.has_guessed_position(),
        terminal: node.terminal,
    });
    write_list(out, "  ", "nodes", nodes)?;
    writeln!(out, ",")?;
    let edges = instance.graph().edge_ids().map(|id| {
        let edge = instance.edge(id);
        let detail = instance.detail(id);
        EdgeRecord {
            source: key(edge.source),
            target: key(edge.target),
            cost: edge.cost,
            cost_guessed: instance.is_cost_guessed(id),
            status: Some(detail.status).filter(|&status| status != EdgeStatus::Candidate),
            link_id: detail.link_id.as_ref(),
            course: detail.course.as_deref(),
        }
    });
    write_list(out, "  ", "edges", edges)?;
    writeln!(out, "\n}}")
}

pub(super) fn triples<'i>(
    pairs: impl Iterator<Item = &'i Requirement>,
    key: impl Fn(NodeId) -> &'i NodeKey,
) -> impl Iterator<Item = (&'i NodeKey, &'i NodeKey, u32)> {
    pairs.map(move |pair| (key(pair.a), key(pair.b), pair.paths))
}

pub(super) fn groups<'i>(
    requirements: &'i Requirements,
    key: impl Fn(NodeId) -> &'i NodeKey,
) -> impl Iterator<Item = GroupRecord<'i>> {
    requirements.groups().iter().map(move |group| GroupRecord {
        members: group.members.iter().map(|&member| key(member)).collect(),
        paths: group.paths,
    })
}

fn write_list(
    out: &mut dyn Write,
    indent: &str,
    name: &str,
    items: impl Iterator<Item = impl Serialize>,
) -> io::Result<()> {
    write!(out, "{indent}\"{name}\": [")?;
    for (place, item) in items.enumerate() {
        let comma = if place > 0 { "," } else { "" };
        write!(out, "{comma}\n{indent}  {}", serde_json::to_string(&item)?)?;
    }
    write!(out, "\n{indent}]")
}
