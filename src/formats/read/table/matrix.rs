//! Square tables with a row and a column for each node.

use std::cmp::Ordering;

use rustc_hash::FxHashSet;

use super::layout::Layout;
use super::numbers::small_number;
use super::rows::{Row, Rows};
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::formats::read::vocabulary::folded;

pub(super) struct Matrix<'t> {
    /// The labels of the columns, if it has any. Each row then starts with its own.
    pub(super) header: Option<Row<'t>>,
    pub(super) rows: Vec<Row<'t>>,
    /// Where a row's values start.
    pub(super) first_column: usize,
}

impl<'t> Matrix<'t> {
    /// The table, if some row near the top lists what the rows below it start with.
    pub(super) fn labelled(text: &'t str) -> Reading<Option<Self>> {
        const MOST_TITLES: usize = 10;
        let mut rows = Rows::of(text);
        for _ in 0..=MOST_TITLES {
            let Some(mut header) = rows.next().transpose()? else { break };
            let size = header.filled().count();
            Limit::Pairs.check(size * size / 3, header.line)?;
            let below: Vec<Row<'t>> = rows.clone().take(size + 1).collect::<Reading<_>>()?;
            let Some(margin) = below.first().and_then(|row| Some(row.filled().next()?.0)) else { break };
            let labels: FxHashSet<String> = below.iter().map(|row| folded(row.cell(margin))).collect();
            let is_label = |cell: &str| labels.contains(&folded(cell));
            // With spaces for separators, an empty corner is not there at all.
            let lacks_corner =
                rows.separator == ' ' && below.iter().any(|row| row.cells.len() > header.cells.len());
            let corner = if lacks_corner { "" } else { header.cell(margin) };
            let columns = &header.cells[header.cells.len().min(if lacks_corner { 0 } else { margin + 1 })..];
            // `1,2,3` above `2,4,1` and `3,4,1` is a list: a corner is never a node or a number.
            let is_corner = !is_label(corner) && small_number(corner).number().is_none();
            let has_values = below.iter().all(|row| row.filled().skip(1).all(|(_, cell)| is_value(cell)));
            if is_corner
                && columns.len() > 1
                && columns.len() == below.len()
                && columns.iter().all(|cell| is_label(cell))
                && (has_values || corner.is_empty())
            {
                header.cells.drain(..header.cells.len() - below.len());
                return Ok(Some(Self { header: Some(header), rows: below, first_column: margin + 1 }));
            }
        }
        Ok(None)
    }

    /// The table, if it is a square of numbers with nothing on its diagonal.
    pub(super) fn unlabelled(layout: &Layout<'t>) -> Reading<Option<Self>> {
        let first_column = layout.first_column;
        let size = layout.names.len() - first_column;
        Limit::Pairs.check(size * size / 3, None)?;
        let rows: Vec<Row<'t>> = layout.rows.clone().take(size + 1).collect::<Reading<_>>()?;
        let fits = |(place, row): (usize, &Row<'_>)| {
            matches!(row.cell(first_column + place), "" | "-" | "0" | "0.0" | "0,0")
                && row.filled().all(|(_, cell)| is_value(cell))
        };
        let is_matrix = !layout.has_header && rows.len() == size && rows.iter().enumerate().all(fits);
        Ok(is_matrix.then_some(Self { header: None, rows, first_column }))
    }

    /// The row, column, value and line of each cell that says something. `column_rows` gives the
    /// row that has each column's label. A triangle of zeros is one that nobody filled in.
    pub(super) fn entries(&self, column_rows: &[usize]) -> Reading<Vec<(usize, usize, u32, usize)>> {
        let mut entries = Vec::new();
        for (place, row) in self.rows.iter().enumerate() {
            for (column, cell) in row.filled().filter(|&(column, _)| column >= self.first_column) {
                let too_wide = || {
                    msg!(
                        "table-row-width",
                        found = row.cells.len(),
                        expected = self.first_column + column_rows.len()
                    )
                };
                let other = *column_rows
                    .get(column - self.first_column)
                    .ok_or_else(|| Fault::at(row.line, too_wide()))?;
                if other != place && cell != "-" {
                    let paths = small_number(cell).paths().map_err(|cause| Fault::at(row.line, cause))?;
                    entries.push((place, other, paths, row.line));
                }
            }
        }
        for side in [Ordering::Less, Ordering::Greater] {
            if entries.iter().all(|&(row, column, paths, _)| row.cmp(&column) != side || paths == 0) {
                entries.retain(|(row, column, ..)| row.cmp(column) != side);
            }
        }
        Ok(entries)
    }
}

fn is_value(cell: &str) -> bool {
    cell == "-" || small_number(cell).number().is_some()
}
