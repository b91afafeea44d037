//! The tables that may come with a graph: nodes and requirements.

use std::path::Path;

use rustc_hash::FxHashSet;

use super::placement::are_all_at_one_place;
use crate::formats::decode::{decode, read_bytes};
use crate::formats::error::{Fault, ReadError, Reading};
use crate::formats::options::{ImportOptions, UnlistedNodes};
use crate::formats::read::{
    Directory, NodeRow, NodeTable, Parsed, Traits, is_workbook, read_nodes, read_requirements, sheets_of,
};
use crate::graph::NodeId;
use crate::problem::{Draft, Node, Requirements};
use crate::text::Message;
use crate::text::quote::excerpt;

pub(super) fn requirements(
    table: &Path,
    draft: &Draft,
    options: &ImportOptions,
    report: &mut Vec<Message>,
) -> Result<Requirements, ReadError> {
    with_text(table, "requirements requisitos", options, report, |text, notes| {
        read_requirements(text, &draft.nodes, notes)
    })
}

/// Fills in the nodes' names, positions and terminal marks from `--node-table`, or else from the node sheet
/// of the workbook `file`. Returns the heading of that table's id column.
pub(super) fn describe_nodes(
    file: &Path,
    parsed: &Parsed,
    draft: &mut Draft,
    options: &ImportOptions,
    report: &mut Vec<Message>,
) -> Result<Option<String>, ReadError> {
    let directory = || Directory::new(&parsed.nodes).joining_names(options.join_names);
    if let Some(path) = &options.node_table {
        let table = with_text(path, "nodes nodos buses", options, report, |text, notes| {
            read_nodes(text, &directory(), options)
                .inspect(|table| notes.extend(table.report.iter().cloned()))
        })?;
        let nodes = match_rows(&table.rows, parsed, &directory()).map_err(|fault| fault.in_file(path))?;
        if options.unlisted_nodes.map_or_else(|| is_full(&table), |choice| choice == UnlistedNodes::Refuse) {
            check_ends_are_listed(&nodes, parsed, &path.display().to_string())
                .map_err(|fault| fault.in_file(file))?;
        }
        describe(draft, table.rows.iter().zip(nodes));
        return Ok(Some(table.id_column));
    }
    let Some((name, table)) = &parsed.node_sheet else { return Ok(None) };
    let in_sheet = |note: Message| msg!("sheet-note", name = excerpt(name), note = note);
    let nodes = match_rows(&table.rows, parsed, &directory())
        .map_err(|fault| Fault { cause: in_sheet(fault.cause), ..fault }.in_file(file))?;
    if options.unlisted_nodes == Some(UnlistedNodes::Refuse) {
        check_ends_are_listed(&nodes, parsed, &excerpt(name)).map_err(|fault| fault.in_file(file))?;
    }
    // The user did not ask for the node sheet, so its unlinked nodes are left out unless they are terminals
    // or will get candidate links. They could make the problem infeasible.
    let is_wanted = |(row, node): &(&NodeRow, Option<NodeId>)| {
        node.is_some() || row.traits.terminal == Some(true) || options.candidate_links().is_some()
    };
    let rows: Vec<_> = table.rows.iter().zip(nodes).filter(is_wanted).collect();
    report.push(msg!("sheet-of-nodes", name = excerpt(name)));
    report.extend(table.report.iter().cloned().map(in_sheet));
    if rows.len() < table.rows.len() {
        report.push(in_sheet(msg!("nodes-left-out", count = table.rows.len() - rows.len())));
    }
    describe(draft, rows.into_iter());
    Ok(Some(table.id_column.clone()))
}

/// Copies each row of a node table to the matching node. A row that matches no node creates a new one.
fn describe<'t>(draft: &mut Draft, rows: impl Iterator<Item = (&'t NodeRow, Option<NodeId>)> + Clone) {
    let kind = Traits::best_coordinates(&rows.clone().map(|(row, _)| &row.traits));
    let kind =
        kind.filter(|&kind| !are_all_at_one_place(rows.clone().map(|(row, _)| row.traits.position(kind))));
    if let Some(kind) = kind.filter(|&kind| kind != draft.coordinates) {
        draft.coordinates = kind;
        draft.nodes.iter_mut().for_each(|node| node.pos = None);
    }
    for (NodeRow { id, traits, .. }, node) in rows {
        let index = node.map_or(draft.nodes.len(), NodeId::index);
        if node.is_none() {
            draft.nodes.push(Node::new(id.clone()));
        }
        let node = &mut draft.nodes[index];
        node.pos = kind.and_then(|kind| traits.position(kind)).or(node.pos);
        node.terminal = traits.terminal.unwrap_or(node.terminal);
        node.name = traits.name.clone().or(node.name.take());
    }
}

/// Finds the node that each row of a node table refers to. If the graph came from an edge list, the row of a
/// node without edges gives `None`.
fn match_rows(rows: &[NodeRow], parsed: &Parsed, directory: &Directory<'_>) -> Reading<Vec<Option<NodeId>>> {
    let mut listed = FxHashSet::default();
    let mut new_ids = FxHashSet::default();
    let node_of = |NodeRow { line, id, .. }: &NodeRow| {
        let text = id.to_string();
        let (node, is_first) = if parsed.is_edge_list && !directory.knows(&text) {
            (None, new_ids.insert(id.clone()))
        } else {
            let node = directory.find(&text).map_err(|cause| Fault::at(*line, cause))?;
            (Some(node), listed.insert(node))
        };
        if is_first {
            Ok(node)
        } else {
            Err(Fault::at(*line, msg!("instance-repeated-id", id = excerpt(id))))
        }
    };
    rows.iter().map(node_of).collect()
}

/// Whether the node table has positions or names, and so should list every node. A table with only terminal
/// marks may list just the terminals.
fn is_full(table: &NodeTable) -> bool {
    let mut traits = table.rows.iter().map(|row| &row.traits);
    Traits::best_coordinates(&traits).is_some() || traits.any(|node| node.name.is_some())
}

/// Refuses an edge list if one of its endpoints is missing from the node table called `table`. `nodes` has
/// the node of each row of that table.
fn check_ends_are_listed(nodes: &[Option<NodeId>], parsed: &Parsed, table: &str) -> Reading {
    if !parsed.is_edge_list {
        return Ok(());
    }
    let listed: FxHashSet<NodeId> = nodes.iter().flatten().copied().collect();
    let mut ends = parsed.links.iter().flat_map(|link| [(link.source, link.line), (link.target, link.line)]);
    let Some((end, line)) = ends.find(|(end, _)| !listed.contains(end)) else { return Ok(()) };
    let id = excerpt(&parsed.nodes[end.index()].key);
    Err(Fault::at(line, msg!("node-not-in-table", id = id, file = table).with_flags("--unlisted-nodes add")))
}

/// Runs `read` on the text of the file `table`, and adds the file's name to any errors and notes. In a
/// workbook, the sheet read is the first with one of `sheet_names`, or else the first of all.
fn with_text<T>(
    table: &Path,
    sheet_names: &str,
    options: &ImportOptions,
    report: &mut Vec<Message>,
    read: impl FnOnce(&str, &mut Vec<Message>) -> Reading<T>,
) -> Result<T, ReadError> {
    let bytes = read_bytes(table)?;
    let mut notes = Vec::new();
    let read_table = || {
        if !is_workbook(&bytes) {
            let decoded = decode(&bytes, options.encoding.as_deref())?;
            notes.extend(decoded.guess);
            return read(&decoded.text, &mut notes);
        }
        let mut sheets = sheets_of(&bytes, options)?;
        if sheets.iter().any(|sheet| !sheet.is_hidden) {
            sheets.retain(|sheet| !sheet.is_hidden);
        }
        let named = sheets
            .iter()
            .find(|sheet| sheet_names.split(' ').any(|name| sheet.name.eq_ignore_ascii_case(name)));
        let sheet = named.or(sheets.first()).ok_or_else(|| msg!("file-empty"))?;
        if sheets.len() > 1 {
            notes.push(msg!("sheet-read", name = excerpt(&sheet.name)));
        }
        notes.extend(sheet.hidden_rows_note(options));
        read(&sheet.text, &mut notes).map_err(|fault| sheet.locate(fault))
    };
    let result = read_table().map_err(|fault| fault.in_file(table))?;
    let name = table.file_name().unwrap_or_default().to_string_lossy();
    report.extend(notes.into_iter().map(|note| msg!("table-note", file = &*name, note = note)));
    Ok(result)
}
