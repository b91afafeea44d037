//! Recognises tables with a row and a column for each node, full or triangular.

mod margins;
mod values;

use rustc_hash::{FxHashMap, FxHashSet};

use super::headings::{Naming, best_naming};
use super::nodes::has_positions;
use super::numbers::is_number;
use super::rows::{Row, Rows};
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::formats::read::vocabulary::{cost_rank, folded, node_trait};

const MOST_TITLES: usize = 10;

pub(super) struct Matrix<'t> {
    /// Each node's label and the line number of that label. The list is empty if the matrix has no labels.
    pub(super) labels: Vec<(String, usize)>,
    pub(super) size: usize,
    rows: Vec<Row<'t>>,
    /// The index of the first column that holds values and not labels.
    first_column: usize,
    /// The node of each row, and of each column of values.
    row_nodes: Vec<usize>,
    column_nodes: Vec<usize>,
    /// Whether the matrix is an upper triangle with each row pushed to the left, so that row k starts at node
    /// k.
    is_packed: bool,
    skipped: Vec<usize>,
    /// Whether sums or extra label columns around the matrix were left out.
    has_margins: bool,
}

/// A cell that is not empty.
struct Entry<'m> {
    from: usize,
    to: usize,
    text: &'m str,
    column: usize,
    line: usize,
}

impl<'t> Matrix<'t> {
    /// Reads the table as a matrix if its labels or its diagonal show it to be one.
    pub(super) fn find(rows: &Rows<'t>) -> Reading<Option<Self>> {
        let Some(all) = rows_if_square(rows)? else { return Ok(None) };
        if let Some(Ok(Some(matrix))) = margins::trimmed(&all).map(|trimmed| Self::find_in(&trimmed)) {
            return Ok(Some(Self { has_margins: true, ..matrix }));
        }
        Self::find_in(&all)
    }

    fn find_in(all: &[Row<'t>]) -> Reading<Option<Self>> {
        for start in 0..all.len().min(MOST_TITLES + 1) {
            let rest = &all[start..];
            let found = match Self::with_both_labels(rest, false)? {
                None => Self::with_fewer_labels(rest).into_iter().find(Self::has_form_of_matrix),
                found => found,
            };
            if let Some(mut matrix) = found {
                matrix.skipped.extend(all[..start].iter().map(|row| row.line));
                return Ok(Some(matrix));
            }
            // The search for the matrix's first row may only skip a title, a count or a heading. It stops at
            // a row that looks like data, or like the header of a table of places.
            let is_below = |(_, cell): (usize, &str)| {
                rest[1..].iter().any(|row| row.filled().take(2).any(|(_, other)| other == cell))
            };
            let is_data = rest[0].filled().count() > 1
                && (rest[0].has_numbers() || rest[0].filled().take(2).any(is_below));
            if is_data || is_header_of_places(rest) {
                break;
            }
        }
        Ok(None)
    }

    /// Reads the table as a matrix because the user says that it is one, whatever its diagonal holds.
    pub(super) fn presume(rows: &Rows<'t>) -> Reading<Self> {
        let all = rows_if_square(rows)?.unwrap_or_default();
        let in_order = Self::with_fewer_labels(&all).into_iter().next();
        Ok(in_order.or(Self::with_both_labels(&all, true)?).ok_or_else(|| msg!("matrix-not-square"))?)
    }

    /// Reads `rows` as a matrix with labels both across the top and down the side. The two sets of labels
    /// must mostly match, unless the user said that the table is a matrix (`is_presumed`).
    fn with_both_labels(rows: &[Row<'t>], is_presumed: bool) -> Reading<Option<Self>> {
        let [header, below @ ..] = rows else { return Ok(None) };
        let Some((margin, _)) = below.first().and_then(|row| row.filled().next()) else { return Ok(None) };
        let in_header: FxHashSet<String> = header.filled().map(|(_, cell)| folded(cell)).collect();
        let is_note =
            |row: &&Row<'_>| row.filled().count() == 1 && !in_header.contains(&folded(row.cell(margin)));
        let (below, notes) = below.split_at(below.len() - below.iter().rev().take_while(is_note).count());
        let in_rows: FxHashSet<String> = below.iter().map(|row| folded(row.cell(margin))).collect();
        // In tables separated by spaces, and in R's output, the header has no cell for the empty top left
        // corner.
        let lacks_corner = in_rows.contains(&folded(header.cell(margin)))
            && (below.iter().any(|row| row.cells.len() > header.cells.len())
                || !header.has_numbers() && header.filled().count() == below.len());
        let corner = if lacks_corner { "" } else { header.cell(margin) };
        let columns: Vec<&str> =
            header.cells.iter().skip(margin + usize::from(!lacks_corner)).map(|cell| &**cell).collect();
        let shared = columns.iter().filter(|label| in_rows.contains(&folded(label))).count();
        let cells = || below.iter().flat_map(|row| row.filled().skip(1));
        let others = cells().filter(|(_, cell)| !is_value(cell)).count();
        // If all row labels match the header, a few non-numeric cells are taken for typos. The table still
        // counts as a matrix, so that the error can name the bad line.
        let has_values =
            others == 0 || shared == below.len() && !header.has_numbers() && 4 * others < cells().count();
        // The top left cell of a matrix is never a node or a number. So `1,2,3` above `2,4,1` and `3,4,1` is
        // an edge list.
        let is_corner = !in_rows.contains(&folded(corner)) && !is_number(corner);
        let labels_match = is_presumed || (shared >= 2 && 2 * shared > below.len().min(columns.len()));
        let repeats_a_label = in_rows.len() < below.len() && !corner.is_empty();
        let has_matrix_header = header.cell(margin).is_empty() && !header.has_numbers();
        if !is_corner || !labels_match || repeats_a_label || !(has_values || has_matrix_header) {
            return Ok(None);
        }

        let mut labels = Vec::new();
        let mut node_of = FxHashMap::default();
        let mut node = |label: &str, line: usize| {
            *node_of.entry(folded(label)).or_insert_with(|| {
                labels.push((label.to_owned(), line));
                labels.len() - 1
            })
        };
        let row_nodes: Vec<usize> = below.iter().map(|row| node(row.cell(margin), row.line)).collect();
        let column_nodes: Vec<usize> = columns.iter().map(|label| node(label, header.line)).collect();
        let skipped = notes.iter().map(|row| row.line).collect();
        let matrix = Self {
            size: labels.len(),
            labels,
            rows: below.to_vec(),
            first_column: margin + 1,
            row_nodes,
            column_nodes,
            is_packed: false,
            skipped,
            has_margins: false,
        };
        if header.has_numbers() && !is_presumed && !(matrix.has_plain_diagonal() && 2 * shared > matrix.size)
        {
            return Ok(None);
        }
        // A triangular matrix may lack the first node's row and the last node's column, or the other way
        // round.
        let is_whole = shared == below.len() && shared == columns.len() && shared == matrix.size;
        let is_triangle = || matrix.size <= shared + 2 && matrix.is_triangle();
        // Rows and columns may have different labels in an oblong matrix, as when a road atlas lists
        // many towns against a few cities. In a square matrix, a label that differs is taken for a
        // mistake.
        let is_oblong = below.len().abs_diff(columns.len()) > 1;
        if !(is_whole || is_oblong || is_presumed || is_triangle()) {
            return Err(Fault::at(header.line, msg!("matrix-labels-differ")));
        }
        Ok(Some(matrix))
    }

    /// Returns the possible readings of `rows` as a matrix that has labels only on the left, only on top, or
    /// not at all.
    fn with_fewer_labels(rows: &[Row<'t>]) -> Vec<Self> {
        let [first, below @ ..] = rows else { return Vec::new() };
        let margin = rows.iter().filter_map(|row| Some(row.filled().next()?.0)).min().unwrap_or(0);
        let label = |cell: &str, row: &Row<'_>| (cell.to_owned(), row.line);
        let on_left = rows.iter().map(|row| label(row.cell(margin), row)).collect();
        let on_top = first.filled().map(|(_, cell)| label(cell, first)).collect();
        let names_ends = best_naming(first.filled().map(|(_, cell)| cell)) >= Naming::Named
            || first.filled().any(|(_, name)| name.len() > 1 && cost_rank(name).is_some());
        if names_ends {
            return Vec::new();
        }
        let top_margin = first.filled().next().map_or(margin, |(column, _)| column);
        let layouts = [(rows, margin, Vec::new()), (rows, margin + 1, on_left), (below, top_margin, on_top)];
        layouts
            .into_iter()
            .flat_map(|(rows, first_column, labels)| Self::in_order(rows, first_column, &labels))
            .collect()
    }

    /// Returns the matrix layouts, square or triangular, that `rows` fit, assuming that rows and columns list
    /// the nodes in the same order.
    fn in_order(rows: &[Row<'t>], first_column: usize, labels: &[(String, usize)]) -> Vec<Self> {
        let distinct: FxHashSet<&str> =
            labels.iter().map(|(label, _)| label.as_str()).filter(|label| !label.is_empty()).collect();
        let has_values =
            rows.iter().all(|row| row.filled().all(|(column, cell)| column < first_column || is_value(cell)));
        let size = if labels.is_empty() { rows.len() } else { labels.len() };
        if !has_values || distinct.len() < labels.len() || !(rows.len()..=rows.len() + 1).contains(&size) {
            return Vec::new();
        }
        let widths: Vec<usize> =
            rows.iter().map(|row| row.cells.len().saturating_sub(first_column)).collect();
        let widest = widths.iter().copied().max().unwrap_or(0);
        let shrinks = widths.windows(2).all(|pair| pair[0] == pair[1] + 1);
        let grows = widths.windows(2).all(|pair| pair[0] + 1 == pair[1]);
        let layout = |first_row: usize, first_node: usize, is_packed: bool| Self {
            labels: labels.to_vec(),
            size,
            rows: rows.to_vec(),
            first_column,
            row_nodes: (first_row..size).collect(),
            column_nodes: (first_node..size).collect(),
            is_packed,
            skipped: Vec::new(),
            has_margins: false,
        };
        if widest > size || widest + 1 < size {
            Vec::new()
        } else if shrinks {
            vec![layout(0, size - widest, true)]
        } else if grows {
            vec![layout(size - rows.len(), 0, false)]
        } else if widest == size {
            vec![layout(0, 0, false)]
        } else {
            // The last column is empty, which is only valid in a lower triangular matrix.
            Some(layout(size - rows.len(), 0, false)).filter(Self::is_triangle).into_iter().collect()
        }
    }

    /// Whether the diagonal and the symmetry show a real matrix, and not an edge list that happens to be
    /// square.
    fn has_form_of_matrix(&self) -> bool {
        let has_names = self.labels.iter().any(|(label, _)| !is_number(label));
        let zeros = self.entries().filter(|entry| entry.from == entry.to && is_zero(entry.text)).count();
        let is_mirrored = || self.is_triangle() || self.is_symmetric();
        match self.size {
            0 | 1 => false,
            2 => has_names && zeros == 2 && is_mirrored(),
            3 => (has_names || zeros == 3) && self.has_plain_diagonal() && is_mirrored(),
            _ => zeros == self.size || self.has_plain_diagonal() && (self.is_symmetric() || has_names),
        }
    }

    pub(super) fn is_bare_with_empty_diagonal(&self) -> bool {
        let is_square = self.rows.iter().any(|row| row.cells.len() == self.first_column + self.size);
        self.labels.is_empty()
            && is_square
            && self.entries().all(|entry| entry.from != entry.to || is_zero(entry.text) || entry.text == "-")
    }

    /// Whether the diagonal holds only zeros and "no link" marks, or one constant value in a symmetric
    /// matrix.
    fn has_plain_diagonal(&self) -> bool {
        let diagonal: Vec<&str> =
            self.entries().filter(|entry| entry.from == entry.to).map(|entry| entry.text).collect();
        diagonal.iter().all(|text| is_zero(text) || is_no_link(text))
            || diagonal.len() == self.size
                && diagonal.iter().all(|text| *text == diagonal[0])
                && self.is_symmetric()
    }

    fn is_symmetric(&self) -> bool {
        let cells: FxHashMap<_, _> =
            self.entries().map(|entry| ((entry.from, entry.to), entry.text)).collect();
        cells.iter().all(|(&(from, to), text)| cells.get(&(to, from)) == Some(text))
    }

    /// Whether the matrix is triangular: no pair of nodes has a non-zero value in both directions.
    fn is_triangle(&self) -> bool {
        let valued = self
            .entries()
            .filter(|entry| entry.from != entry.to && !is_zero(entry.text) && !is_no_link(entry.text));
        let cells: FxHashSet<_> = valued.map(|entry| (entry.from, entry.to)).collect();
        cells.iter().all(|&(from, to)| !cells.contains(&(to, from)))
    }

    fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.rows.iter().zip(&self.row_nodes).enumerate().flat_map(move |(place, (row, &from))| {
            row.filled().filter_map(move |(column, text)| {
                let offset = column.checked_sub(self.first_column)? + if self.is_packed { place } else { 0 };
                Some(Entry { from, to: *self.column_nodes.get(offset)?, text, column, line: row.line })
            })
        })
    }
}

/// Collects all the rows, or returns `None` if there are too many for a matrix of this width.
fn rows_if_square<'t>(rows: &Rows<'t>) -> Reading<Option<Vec<Row<'t>>>> {
    const ROOM_FOR_NOTES: usize = 2 * MOST_TITLES;
    let mut all = Vec::new();
    let mut widest = 0;
    for row in rows.clone() {
        let row = row?;
        widest = widest.max(row.cells.len());
        let may_be_oblong = all.len() < Limit::MatrixRows.most() && all.len() < 10 * widest;
        if all.len() > widest + ROOM_FOR_NOTES && !may_be_oblong {
            return Ok(None);
        }
        Limit::MatrixRows.check(all.len().min(widest).saturating_sub(1), row.line)?;
        all.push(row);
    }
    Ok(Some(all))
}

fn is_value(cell: &str) -> bool {
    is_number(cell) || is_no_link(cell)
}

fn is_zero(cell: &str) -> bool {
    cell.starts_with('0') && cell.bytes().all(|byte| b"0.,e+".contains(&byte))
}

fn is_no_link(cell: &str) -> bool {
    const MARKS: [&str; 15] =
        ["-", "--", "–", "—", "-1", "-1.0", "x", "inf", "infinity", "∞", "na", "n/a", "nan", "none", "null"];
    MARKS.iter().any(|mark| cell.eq_ignore_ascii_case(mark))
}

/// Whether the first of `rows` heads a column of ids and then only what describes a place, as `id,x,y` does.
/// A title that merely mentions coordinates does not.
fn is_header_of_places(rows: &[Row<'_>]) -> bool {
    let [header, below, ..] = rows else { return false };
    let names: Vec<String> = header.filled().map(|(_, cell)| cell.to_owned()).collect();
    names.len() == below.filled().count()
        && has_positions(&names)
        && names[1..].iter().all(|name| node_trait(name).is_some())
}
