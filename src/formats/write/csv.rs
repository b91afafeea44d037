//! Tables for spreadsheets.

use std::io::{self, Write};

use rustc_hash::FxHashMap;

use super::ids::text_ids;
use super::{losses, status_in_design};
use crate::formats::read::is_missing_mark;
use crate::graph::{EdgeId, NodeId};
use crate::problem::{Design, EdgeRow, FailureTable, Instance, Target, pairs_needing};
use crate::text::Message;
use crate::text::escape::csv_text;

pub(super) fn write_instance(instance: &Instance, out: &mut dyn Write) -> io::Result<Vec<Message>> {
    let mut lost = Vec::new();
    let ids = id_cells(instance, &mut lost);
    let mut has_edges = vec![false; ids.len()];
    let mut first_written = FxHashMap::default();
    let link_ids: Vec<String> =
        instance.graph().edge_ids().map(|edge| link_id_cell(instance, edge)).collect();
    let has_link_ids = instance.has_link_ids();
    let has_marks = instance.has_marks();
    start(out, ids.iter().chain(&link_ids))?;
    write!(out, "source,target,cost{}", if has_link_ids { ",link_id" } else { "" })?;
    writeln!(out, "{}", if has_marks { ",status" } else { "" })?;
    for (id, edge) in instance.graph().edge_ids().zip(instance.edges()) {
        // Parallel edges are all written in the same direction. A reversed one would be read back as the
        // other direction of the same link, and be merged.
        let ends = (edge.source.index(), edge.target.index());
        let (source, target) = *first_written.entry((ends.0.min(ends.1), ends.0.max(ends.1))).or_insert(ends);
        write!(out, "{},{},{}", ids[source], ids[target], edge.cost)?;
        if has_link_ids {
            write!(out, ",{}", link_ids[id.index()])?;
        }
        if has_marks {
            write!(out, ",{}", instance.status(id).keyword())?;
        }
        writeln!(out)?;
        has_edges[source] = true;
        has_edges[target] = true;
    }
    lost.extend(losses::courses(instance));
    lost.extend(losses::guesses(instance));
    let isolated = has_edges.iter().filter(|has_edges| !**has_edges).count();
    lost.extend(instance.terminals().next().map(|_| msg!("lost-requirements")));
    lost.extend(losses::node_disjointness(instance));
    lost.extend(losses::names(instance));
    if instance.has_positions() {
        lost.push(msg!("lost-positions"));
    }
    if isolated > 0 {
        lost.push(msg!("lost-isolated", count = isolated));
    }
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
    let link_ids: Vec<String> = design.edges().map(|edge| link_id_cell(instance, edge)).collect();
    start(out, ids.iter().chain(&labels).chain(&link_ids))?;
    let has_guesses = instance.has_guesses();
    write!(out, "index,source,target,cost,source_name,target_name,status,link_id")?;
    writeln!(out, "{}", if has_guesses { ",cost_guessed,position_guessed" } else { "" })?;
    for (id, link_id) in design.edges().zip(&link_ids) {
        let edge = instance.edge(id);
        let status = status_in_design(instance, id);
        let ends =
            |cells: &[String]| [edge.source, edge.target].map(|end: NodeId| &*cells[end.index()]).join(",");
        write!(out, "{},{},{},{},{status},{link_id}", id.index(), ends(&ids), edge.cost, ends(&labels))?;
        if has_guesses {
            write!(out, ",{},{}", instance.is_cost_guessed(id), instance.has_guessed_end(id))?;
        }
        writeln!(out)?;
    }
    Ok(lost)
}

/// Writes a CSV table with a row for each of `rows`, which are edges of `design` in any order.
pub(crate) fn write_edge_table(
    instance: &Instance,
    design: &Design,
    rows: &[EdgeRow],
    out: &mut dyn Write,
) -> io::Result<()> {
    const MOST_PAIRS_NAMED: u64 = 20;
    let network = design.subgraph(instance.graph());
    let unit = cell(instance.cost_unit().unwrap_or_default());
    let mut lines = Vec::new();
    for &EdgeRow { edge: id, needed_by } in rows {
        let edge = instance.edge(id);
        let [source, target] = [edge.source, edge.target].map(|end| cell(&instance.label(end)));
        let pairs = pairs_needing(instance, &network, id, needed_by.min(MOST_PAIRS_NAMED) as usize);
        let mut names: Vec<_> = pairs
            .iter()
            .map(|pair| format!("{} – {}", instance.label(pair.a), instance.label(pair.b)))
            .collect();
        if needed_by > MOST_PAIRS_NAMED {
            names.push("…".to_owned());
        }
        lines.push(format!(
            "{},{source},{target},{},{unit},{},{needed_by},{},{},{},{}",
            id.index(),
            edge.cost,
            status_in_design(instance, id),
            cell(&names.join("; ")),
            instance.is_cost_guessed(id),
            instance.has_guessed_end(id),
            link_id_cell(instance, id)
        ));
    }
    start(out, &lines)?;
    writeln!(
        out,
        "index,source_name,target_name,cost,unit,status,needed_by,pairs,cost_guessed,position_guessed,link_id"
    )?;
    lines.iter().try_for_each(|line| writeln!(out, "{line}"))
}

pub(crate) fn write_failures(
    instance: &Instance,
    table: &FailureTable,
    out: &mut dyn Write,
) -> io::Result<()> {
    let mut lines = Vec::new();
    for row in &table.rows {
        let (kind, id, name, link_id) = match row.failed {
            Target::Edge(edge) => {
                ("edge", edge.index().to_string(), instance.edge_label(edge), link_id_cell(instance, edge))
            }
            Target::Node(node) => {
                ("node", instance.node(node).key.to_string(), instance.label(node), String::new())
            }
        };
        let id = cell(&id);
        let name = cell(&name);
        let damage = row.damage;
        lines.push(format!(
            "{kind},{id},{name},{},{},{},{link_id}",
            damage.cut_off, damage.degraded, row.own_pairs
        ));
    }
    start(out, &lines)?;
    writeln!(out, "kind,id,name,pairs_cut_off,pairs_degraded,own_pairs,link_id")?;
    lines.iter().try_for_each(|line| writeln!(out, "{line}"))
}

fn link_id_cell(instance: &Instance, edge: EdgeId) -> String {
    instance.detail(edge).link_id.as_ref().map(|id| cell(&id.to_string())).unwrap_or_default()
}

/// Writes a byte-order mark if any cell is not ASCII. Without the mark, Excel reads the file in the local
/// code page.
fn start<'c>(out: &mut dyn Write, cells: impl IntoIterator<Item = &'c String>) -> io::Result<()> {
    if cells.into_iter().all(|cell| cell.is_ascii()) { Ok(()) } else { write!(out, "\u{feff}") }
}

fn id_cells(instance: &Instance, lost: &mut Vec<Message>) -> Vec<String> {
    text_ids(instance, lost).iter().map(|id| cell(&id.to_string())).collect()
}

/// A cell is quoted unless it is plain, so that no reader takes a semicolon or a space for the separator.
fn cell(text: &str) -> String {
    let text = csv_text(text);
    if text.chars().all(|letter| letter.is_alphanumeric() || "._-".contains(letter))
        && (text.is_empty() || !is_missing_mark(&text))
    {
        text.into_owned()
    } else {
        format!("\"{}\"", text.replace('"', "\"\""))
    }
}
