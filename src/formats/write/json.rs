//! Our JSON, format 1, with a line for each node, edge and requirement.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::json;

use crate::formats::group_pairs::group_pairs;
use crate::graph::NodeId;
use crate::problem::{Instance, NodeKey, Requirement, Requirements};

#[derive(Serialize)]
struct NodeRecord<'i> {
    id: &'i NodeKey,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<&'i str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pos: Option<[f64; 2]>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    terminal: bool,
}

#[derive(Serialize)]
struct EdgeRecord<'i> {
    source: &'i NodeKey,
    target: &'i NodeKey,
    cost: f64,
}

#[derive(Serialize)]
pub(super) struct GroupRecord<'i> {
    members: Vec<&'i NodeKey>,
    paths: u32,
}

/// Writes all of `instance`: reading it back gives an equal one.
pub(crate) fn write_json(instance: &Instance, out: &mut dyn Write) -> io::Result<()> {
    let key = |node: NodeId| &instance.node(node).key;
    let requirements = instance.requirements();
    let spelled = group_pairs(requirements, instance.disjoint());
    writeln!(
        out,
        "{{\n  \"directed\": false,\n  \"multigraph\": true,\n  \"graph\": {{\n    \"format\": 1,"
    )?;
    writeln!(out, "    \"name\": {},", json!(instance.name()))?;
    writeln!(out, "    \"disjoint\": {},", json!(instance.disjoint()))?;
    writeln!(out, "    \"coordinates\": {},", json!(instance.coordinates()))?;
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
        terminal: node.terminal,
    });
    write_list(out, "  ", "nodes", nodes)?;
    writeln!(out, ",")?;
    let edges = instance.edges().iter();
    let edges =
        edges.map(|edge| EdgeRecord { source: key(edge.source), target: key(edge.target), cost: edge.cost });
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
