//! Adjacency lists: a node in each row, followed by its neighbours.

use rustc_hash::FxHashSet;

use super::columns::node_key;
use super::rows::{Rows, SPACES};
use crate::formats::error::Reading;
use crate::formats::read::builder::Builder;
use crate::formats::read::parsed::{Directions, Parsed};

/// Whether every node starts one row, and the rows are too uneven to be a table. NetworkX lists each
/// edge once, so some node stands alone.
pub(in crate::formats::read) fn is_adjacency_list(text: &str) -> bool {
    let rows = || Rows::split(text, 1, SPACES).flatten();
    let (mut nodes, mut widths) = (FxHashSet::default(), FxHashSet::default());
    for mut row in rows() {
        widths.insert(row.cells.len());
        // A row of another kind of table would pass for the name of one node.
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
    builder.declare_mentioned();
    let mut parsed = builder.finish()?;
    parsed.report.push(msg!("table-adjacency").with_flags("--format"));
    parsed.directions = Directions::Unstated;
    parsed.is_edge_list = true;
    Ok(parsed)
}
