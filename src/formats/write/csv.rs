//! Edge lists for spreadsheets.

use std::io::{self, Write};

use super::ids::text_ids;
use super::losses;
use crate::graph::NodeId;
use crate::problem::{Design, Instance};
use crate::text::Message;
use crate::text::escape::csv_text;

pub(super) fn write_instance(instance: &Instance, out: &mut dyn Write) -> io::Result<Vec<Message>> {
    let mut lost = Vec::new();
    let ids = id_cells(instance, &mut lost);
    let mut has_edges = vec![false; ids.len()];
    start(out, &ids)?;
    writeln!(out, "source,target,cost")?;
    for edge in instance.edges() {
        let (source, target) = (edge.source.index(), edge.target.index());
        writeln!(out, "{},{},{}", ids[source], ids[target], edge.cost)?;
        (has_edges[source], has_edges[target]) = (true, true);
    }
    let isolated = has_edges.iter().filter(|has_edges| !**has_edges).count();
    lost.extend(instance.terminals().next().map(|_| msg!("lost-requirements")));
    lost.extend(losses::node_disjointness(instance));
    lost.extend(losses::names(instance));
    lost.extend(losses::has_positions(instance).then(|| msg!("lost-positions")));
    lost.extend((isolated > 0).then(|| msg!("lost-isolated", count = isolated)));
    Ok(lost)
}

pub(super) fn write_design(
    instance: &Instance,
    design: &Design,
    out: &mut dyn Write,
) -> io::Result<Vec<Message>> {
    let mut lost = Vec::new();
    let ids = id_cells(instance, &mut lost);
    let labels: Vec<String> = instance.nodes().iter().map(|node| cell(&node.label())).collect();
    start(out, ids.iter().chain(&labels))?;
    writeln!(out, "index,source,target,cost,source_name,target_name")?;
    for id in design.edges() {
        let edge = instance.edge(id);
        let ends =
            |cells: &[String]| [edge.source, edge.target].map(|end: NodeId| &*cells[end.index()]).join(",");
        writeln!(out, "{},{},{},{}", id.index(), ends(&ids), edge.cost, ends(&labels))?;
    }
    Ok(lost)
}

/// Excel takes a file with no byte-order mark for the local code page.
fn start<'c>(out: &mut dyn Write, cells: impl IntoIterator<Item = &'c String>) -> io::Result<()> {
    if cells.into_iter().all(|cell| cell.is_ascii()) { Ok(()) } else { write!(out, "\u{feff}") }
}

fn id_cells(instance: &Instance, lost: &mut Vec<Message>) -> Vec<String> {
    text_ids(instance, lost).iter().map(|id| cell(&id.to_string())).collect()
}

/// Quoted unless it is plain, so that no reader takes a semicolon or a space for the separator.
fn cell(text: &str) -> String {
    let text = csv_text(text);
    if text.chars().all(|letter| letter.is_alphanumeric() || "._-".contains(letter)) {
        text.into_owned()
    } else {
        format!("\"{}\"", text.replace('"', "\"\""))
    }
}
