//! The tables that may come with a graph: nodes and requirements.

use std::path::Path;

use rustc_hash::FxHashSet;

use crate::formats::decode::{decode, read_bytes};
use crate::formats::error::{Fault, ReadError, Reading};
use crate::formats::options::ImportOptions;
use crate::formats::read::{Directory, NodeRow, Parsed, Traits, key_of, read_nodes, read_requirements};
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
    with_text(table, options, report, |text, notes| read_requirements(text, &draft.nodes, notes))
}

/// Gives the nodes of `file` what `table` says about them.
pub(super) fn describe_nodes(
    table: &Path,
    (file, parsed): (&Path, &Parsed),
    draft: &mut Draft,
    options: &ImportOptions,
    report: &mut Vec<Message>,
) -> Result<(), ReadError> {
    let rows = with_text(table, options, report, |text, notes| read_nodes(text, options.decimal, notes))?;
    let (nodes, is_listed) = match_rows(&rows, parsed).map_err(|fault| fault.in_file(table))?;
    let kind = Traits::best_coordinates(&rows.iter().map(|row| &row.traits));
    // A table of marks alone may list just the terminals. A fuller one shows up a misspelt end.
    if parsed.is_edge_list && (kind.is_some() || rows.iter().any(|row| row.traits.name.is_some())) {
        let mut ends =
            parsed.links.iter().flat_map(|link| [(link.source, link.line), (link.target, link.line)]);
        if let Some((end, line)) = ends.find(|(end, _)| !is_listed[end.index()]) {
            let id = excerpt(&parsed.nodes[end.index()].key);
            let cause = msg!("node-not-in-table", id = id, file = table.display().to_string());
            return Err(ReadError::new(file, Some(line), cause));
        }
    }
    if let Some(kind) = kind.filter(|&kind| kind != draft.coordinates) {
        draft.coordinates = kind;
        draft.nodes.iter_mut().for_each(|node| node.pos = None);
    }
    for (NodeRow { id, traits, .. }, node) in rows.into_iter().zip(nodes) {
        if node.index() == draft.nodes.len() {
            draft.nodes.push(Node::new(key_of(&id)));
        }
        let node = &mut draft.nodes[node.index()];
        node.pos = traits.position(draft.coordinates).or(node.pos);
        node.terminal = traits.terminal.unwrap_or(node.terminal);
        node.name = traits.name.or(node.name.take());
    }
    Ok(())
}

/// The node of each row, and whether each node has a row. An edge list may name nodes by the
/// table's names, and knows nothing of nodes without edges, so those get new ids.
fn match_rows(rows: &[NodeRow], parsed: &Parsed) -> Reading<(Vec<NodeId>, Vec<bool>)> {
    let directory = Directory::new(&parsed.nodes);
    let by_name = parsed.is_edge_list && !rows.iter().any(|row| directory.knows(&row.id));
    let mut is_listed = vec![false; parsed.nodes.len()];
    let mut new_ids = FxHashSet::default();
    let mut nodes = Vec::new();
    for NodeRow { line, id, traits } in rows {
        let known_as = traits.name.as_ref().filter(|_| by_name).unwrap_or(id);
        let node = if parsed.is_edge_list && !directory.knows(known_as) && new_ids.insert(id) {
            is_listed.push(false);
            NodeId::new(is_listed.len() - 1)
        } else if new_ids.contains(id) {
            return Err(Fault::at(*line, msg!("instance-repeated-id", id = excerpt(id))));
        } else {
            directory.find(known_as).map_err(|cause| Fault::at(*line, cause))?
        };
        if std::mem::replace(&mut is_listed[node.index()], true) {
            return Err(Fault::at(*line, msg!("instance-repeated-id", id = excerpt(known_as))));
        }
        nodes.push(node);
    }
    Ok((nodes, is_listed))
}

/// Runs `read` on the text of `table`, and puts the table's name on its faults and notes.
fn with_text<T>(
    table: &Path,
    options: &ImportOptions,
    report: &mut Vec<Message>,
    read: impl FnOnce(&str, &mut Vec<Message>) -> Reading<T>,
) -> Result<T, ReadError> {
    let bytes = read_bytes(table)?;
    let decoded = decode(&bytes, options.encoding.as_deref()).map_err(|fault| fault.in_file(table))?;
    let mut notes = Vec::from_iter(decoded.guess);
    let result = read(&decoded.text, &mut notes).map_err(|fault| fault.in_file(table))?;
    let name = table.file_name().unwrap_or_default().to_string_lossy();
    report.extend(notes.into_iter().map(|note| msg!("table-note", file = &*name, note = note)));
    Ok(result)
}
