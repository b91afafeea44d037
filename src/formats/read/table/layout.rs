//! A table's rows of data, and what its columns are called.

use rustc_hash::FxHashSet;

use super::columns::{Column, Columns};
use super::numbers::is_number;
use super::rows::{Row, Rows, SPACES};
use super::top_rows::{Listing, TopRows, is_count, names_columns, numbers_the_columns};
use crate::formats::error::Reading;
use crate::formats::read::parsed::note_skipped;
use crate::formats::read::vocabulary::cost_rank;
use crate::text::Message;
use crate::text::quote::some_of;

pub(super) struct Layout<'t> {
    /// The table's rows, starting at the first row of data.
    pub(super) rows: Rows<'t>,
    /// The name of each column: its heading, or its number from 1 if it has none. A repeated heading gets the
    /// column's number appended.
    pub(super) names: Vec<String>,
    pub(super) header: Header<'t>,
    /// The index of the first column in use. Spreadsheets often have empty columns on the left.
    pub(super) first_column: usize,
    /// The short rows of whole numbers above the data, which may count its nodes and links.
    pub(super) counts: Vec<Row<'t>>,
    /// The lines that are not part of the data.
    pub(super) skipped: Vec<usize>,
    pub(super) report: Vec<Message>,
}

pub(super) enum Header<'t> {
    Absent,
    /// The header is a row of numbers: counts of the nodes and links, or column numbers as pandas writes
    /// them. `has_index` is set if the first column has no number, and so is a row index.
    Numbers {
        has_index: bool,
    },
    Words(Row<'t>),
    /// The header is in a comment.
    Commented(Row<'t>),
}

impl<'t> Layout<'t> {
    /// Finds the header and the start of the data in `all_rows`. `has_header` is the user's `--header`
    /// choice, if any.
    pub(super) fn of(all_rows: &Rows<'t>, listing: Listing, has_header: Option<bool>) -> Reading<Self> {
        let top = TopRows::of(all_rows)?;
        let (start, is_header) = top.find_start(listing, has_header)?;
        let (counts, titles): (Vec<_>, Vec<_>) =
            top.rows[..start].iter().cloned().partition(|row| !is_header && is_count(row));
        let mut layout = Self {
            rows: top.rows_from(start + usize::from(is_header)),
            names: (1..=top.width).map(|number| number.to_string()).collect(),
            header: Header::Absent,
            first_column: top.rows[start..]
                .iter()
                .filter_map(|row| Some(row.filled().next()?.0))
                .min()
                .unwrap_or(0),
            counts,
            skipped: titles.iter().map(|row| row.line).collect(),
            report: Vec::new(),
        };
        let first = &top.rows[start];
        if is_header && first.filled().all(|(_, cell)| is_number(cell)) {
            layout.header = Header::Numbers { has_index: first.cell(layout.first_column).is_empty() };
            layout.skipped.push(first.line);
        } else if is_header {
            let header = top.with_corner(start);
            layout.names = names_in(&header);
            // The last columns may have an empty heading, as long as the separators are there.
            let widest = top.rows[start..].iter().map(|row| row.cells.len()).max().unwrap_or(0);
            let width = widest.min(header.cells.len() + header.padding);
            layout.names.extend((header.cells.len() + 1..=width).map(|number| number.to_string()));
            layout.header = Header::Words(header);
        } else if has_header.is_none() {
            layout.take_commented_header(all_rows, first.line, listing);
            if numbers_the_columns(first) {
                layout.report.push(
                    msg!("table-first-row-data", line = first.line)
                        .with_flags("--header yes or --header no")
                        .into_doubt(),
                );
            }
        }
        let is_switched_off = |row: &Row<'_>| row.line > first.line || row.has_numbers();
        layout
            .skipped
            .extend(all_rows.comments_of_width(top.width).filter(is_switched_off).map(|row| row.line));
        Ok(layout)
    }

    /// Returns the columns' names if the table has a header of words, and not of numbers.
    pub(super) fn headings(&self) -> Option<&[String]> {
        matches!(self.header, Header::Words(_) | Header::Commented(_)).then_some(&self.names)
    }

    pub(super) fn has_heading(&self, column: usize) -> bool {
        matches!(&self.header, Header::Words(header) | Header::Commented(header) if !header.cell(column).is_empty())
    }

    pub(super) fn columns(&self) -> Columns {
        let mut columns = Columns::of(self.names.len(), self.data().map_while(Result::ok));
        if let Header::Numbers { has_index: true } = self.header {
            columns.all[self.first_column] = Column::default();
        }
        columns
    }

    /// Returns the rows of data. A row with more cells than the table has columns is an error.
    pub(super) fn data(&self) -> impl Iterator<Item = Reading<Row<'t>>> + use<'t> {
        let width = self.names.len();
        let separator = self.rows.separator;
        self.rows.clone().map(move |row| match row {
            Ok(row) if row.cells.len() > width => Err(row.too_wide(width, separator)),
            row => row,
        })
    }

    /// Whether `row` is the header again, as in files that were joined end to end.
    pub(super) fn is_repeated_header(&self, row: &Row<'_>) -> bool {
        matches!(&self.header, Header::Words(header) if header.cells == row.cells)
    }

    /// Gives `names` to the columns from index `first` on, in a table that has no header, and reports the
    /// assumption.
    pub(super) fn assume_names(&mut self, first: usize, names: &[&str]) {
        let columns = &mut self.names[first..];
        for (column, name) in columns.iter_mut().zip(names) {
            (*name).clone_into(column);
        }
        let named = first + names.len().min(columns.len());
        self.report.push(msg!("table-no-header", columns = some_of(&self.names[self.first_column..named])));
        if named < self.names.len() {
            self.report.push(msg!("table-columns-unnamed", list = some_of(&self.names[named..])));
        }
    }

    /// Returns notes on everything that was assumed or skipped in reading the table.
    pub(super) fn into_report(self) -> Vec<Message> {
        let mut report = Vec::new();
        note_skipped(self.skipped, &mut report);
        report.extend(self.report);
        report
    }

    /// Uses a comment above the data, such as `# from to capacity length`, as the header. In a list of links
    /// separated by spaces, the comment must also name a cost.
    fn take_commented_header(&mut self, all_rows: &Rows<'t>, first_line: usize, listing: Listing) {
        let above =
            all_rows.comments_of_width(self.names.len()).take_while(|row| row.line < first_line).last();
        let is_telling = |row: &Row<'_>| {
            self.rows.separator != SPACES
                || listing == Listing::Nodes
                || row.filled().any(|(_, name)| cost_rank(name).is_some())
        };
        if let Some(header) =
            above.filter(|row| !row.has_numbers() && names_columns(row, listing) && is_telling(row))
        {
            self.names = names_in(&header);
            self.header = Header::Commented(header);
        }
    }
}

/// Names each column by its heading, or by its number if the heading is empty. A repeated heading gets the
/// column's number added, as often as it takes to differ from every real heading.
fn names_in(header: &Row<'_>) -> Vec<String> {
    let headings: FxHashSet<&str> = header.cells.iter().map(|cell| &**cell).collect();
    let mut seen = FxHashSet::default();
    let mut names = Vec::new();
    for (cell, number) in header.cells.iter().zip(1_usize..) {
        let mut name = if cell.is_empty() { number.to_string() } else { cell.to_string() };
        let is_repeated = !cell.is_empty() && !seen.insert(cell);
        while is_repeated && headings.contains(name.as_str()) {
            name = format!("{name} ({number})");
        }
        names.push(name);
    }
    names
}
