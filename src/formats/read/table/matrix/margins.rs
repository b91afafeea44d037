//! Removes what people write around a matrix: sums beyond an empty column or row, and extra columns of labels
//! on the left.

use rustc_hash::FxHashSet;

use super::{MOST_TITLES, is_value};
use crate::formats::read::table::rows::Row;
use crate::formats::read::vocabulary::folded;

/// Returns the rows of a matrix without the sums and extra label columns around it, or `None` if there are
/// none.
pub(super) fn trimmed<'t>(rows: &[Row<'t>]) -> Option<Vec<Row<'t>>> {
    let first_column = rows.iter().filter_map(|row| Some(row.filled().next()?.0)).min()?;
    let labels = further_labels(rows, first_column);
    let width = width_before_gap(rows, first_column + labels.len());
    let height = height_before_sums(rows, first_column, width.unwrap_or(usize::MAX));
    if labels.is_empty() && width.is_none() && height == rows.len() {
        return None;
    }
    let trim = |row: &Row<'t>| {
        let kept = row.cells.iter().take(width.unwrap_or(usize::MAX)).enumerate();
        let mut cells: Vec<_> =
            kept.filter(|(column, _)| !labels.contains(column)).map(|(_, cell)| cell.clone()).collect();
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        Row { line: row.line, cells, padding: 0 }
    };
    Some(rows[..height].iter().map(trim).filter(|row| !row.cells.is_empty()).collect())
}

/// The first column that is empty in every row, if there is something beyond it.
fn width_before_gap(rows: &[Row<'_>], first_column: usize) -> Option<usize> {
    let widest = rows.iter().map(|row| row.cells.len()).max()?;
    (first_column + 3..widest).find(|&column| rows.iter().all(|row| row.cell(column).is_empty()))
}

/// Returns the number of rows, less a final row of sums. The last row counts as sums if an empty row precedes
/// it and it does not start with a node's label.
fn height_before_sums(rows: &[Row<'_>], first_column: usize, width: usize) -> usize {
    let [above @ .., before, last] = rows else { return rows.len() };
    let label = last.cell(first_column);
    let is_node = || {
        above
            .iter()
            .take(MOST_TITLES + 1)
            .any(|row| row.filled().any(|(column, cell)| column < width && cell == label))
    };
    let are_others_together = above.last().is_some_and(|row| row.line + 1 == before.line);
    let has_header = above
        .iter()
        .take(MOST_TITLES + 1)
        .any(|row| row.filled().nth(1).is_some_and(|(_, cell)| !is_value(cell)));
    let is_sums = are_others_together
        && last.line > before.line + 1
        && (label.is_empty() && !before.cell(first_column).is_empty()
            || has_header && !is_value(label) && !is_node());
    rows.len() - usize::from(is_sums)
}

/// Finds the extra label columns to the left of a matrix's values. The column whose labels match the header
/// is not included.
fn further_labels(rows: &[Row<'_>], first_column: usize) -> Vec<usize> {
    const MOST_LABELS: usize = 4;
    for (place, header) in rows.iter().enumerate().take(MOST_TITLES + 1).filter(|(_, row)| !row.has_numbers())
    {
        let below = &rows[place + 1..];
        for column in first_column..first_column + MOST_LABELS {
            let labels: FxHashSet<String> = below.iter().map(|row| folded(row.cell(column))).collect();
            let repeated: Vec<usize> = header
                .filled()
                .filter(|&(at, cell)| at > column && labels.contains(&folded(cell)))
                .map(|(at, _)| at)
                .collect();
            if repeated.len() < 3 || 2 * repeated.len() <= below.len() {
                continue;
            }
            // In a triangular matrix, the first column's node may have no row. That column still holds
            // values, and must not be dropped as labels.
            let is_label = |&other: &usize| {
                other < column
                    || header.cell(other).is_empty()
                    || 2 * below
                        .iter()
                        .filter(|row| !row.cell(other).is_empty() && !is_value(row.cell(other)))
                        .count()
                        > below.len()
            };
            return (first_column..repeated[0]).filter(|&other| other != column).filter(is_label).collect();
        }
    }
    Vec::new()
}
