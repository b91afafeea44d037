//! Adjacency lists: a node in each row, followed by its neighbours in that row or in the next ones.

use rustc_hash::FxHashSet;

use super::columns::node_key;
use super::edges::{add_dictionary, is_dictionary};
use super::rows::{Row, Rows, SPACES};
use crate::formats::error::{Fault, Reading};
use crate::formats::read::builder::Builder;
use crate::formats::read::parsed::{Directions, Parsed};

/// Whether `text` is an adjacency list: every node starts exactly one row, and the rows differ too much in
/// length to be a table. Two lengths are enough if some row has a node alone, as happens when NetworkX lists
/// each edge only once.
pub(in crate::formats::read) fn is_adjacency_list(text: &str) -> bool {
    let rows = || Rows::split(text, 1, SPACES).flatten();
    let mut nodes = FxHashSet::default();
    let mut widths = FxHashSet::default();
    for mut row in rows() {
        widths.insert(row.cells.len());
        // A single cell with commas or semicolons is a row of a CSV table, and not the name of a node.
        if row.cells.len() == 1 && row.cell(0).contains([',', ';']) && !row.cell(0).starts_with('(')
            || !nodes.insert(row.cells.swap_remove(0))
        {
            return false;
        }
    }
    (widths.len() > 2 || widths.len() == 2 && widths.contains(&1))
        && rows().all(|row| row.cells.iter().all(|cell| nodes.contains(cell)))
}

pub(super) fn read_adjacency(rows: Rows<'_>) -> Reading<Parsed> {
    let mut builder = Builder::default();
    for row in rows {
        let row = row?;
        let mut keys = row.filled().map(|(_, cell)| node_key(cell));
        let Some(node) = keys.next() else { continue };
        builder.mention(node.clone(), row.line)?;
        for neighbour in keys {
            builder.edge([Some(node.clone()), Some(neighbour)], &Vec::new(), row.line)?;
        }
    }
    builder.parsed.report.push(msg!("table-adjacency").with_flags("--format edges"));
    finish(builder)
}

/// Whether this is NetworkX's multiline list: a node and a count, and then that many rows such as
/// `b {'weight': 3}`.
pub(super) fn is_multiline(rows: &Rows<'_>) -> bool {
    let mut rows = rows.clone().flatten();
    rows.next().is_some_and(|first| neighbour_count(&first).is_some())
        && rows.find(|row| neighbour_count(row).is_none()).is_some_and(|row| is_dictionary(row.cell(1)))
}

fn neighbour_count(row: &Row<'_>) -> Option<usize> {
    if row.cells.len() == 2 { row.cell(1).parse().ok() } else { None }
}

pub(super) fn read_multiline(mut rows: Rows<'_>) -> Reading<Parsed> {
    let expected = |row: &Row<'_>, form: &str| Fault::expected(form, row.cells.join(" "), row.line);
    let mut builder = Builder::default();
    while let Some(head) = rows.next().transpose()? {
        let count = neighbour_count(&head).ok_or_else(|| expected(&head, "node count"))?;
        let node = node_key(head.cell(0));
        builder.mention(node.clone(), head.line)?;
        for _ in 0..count {
            let row = rows.next().ok_or_else(|| Fault::at(head.line, msg!("file-cut-short")))??;
            if !is_dictionary(row.cell(1)) {
                return Err(expected(&row, "node {…}"));
            }
            let mut fields = Vec::new();
            add_dictionary(row.cell(1), &mut fields, row.line)?;
            builder.edge([Some(node.clone()), Some(node_key(row.cell(0)))], &fields, row.line)?;
        }
    }
    finish(builder)
}

fn finish(mut builder: Builder) -> Reading<Parsed> {
    builder.declare_mentioned();
    let mut parsed = builder.finish()?;
    parsed.directions = Directions::Unstated;
    parsed.is_edge_list = true;
    Ok(parsed)
}
