//! The first rows of a table, for people to see how it is being read.

use super::layout::Layout;
use super::rows::Row;
use super::separator::rows_of;
use super::top_rows::Listing;
use crate::formats::options::{FileFormat, ImportOptions};
use crate::text::quote::excerpt;

const ROWS: usize = 5;
const MOST_COLUMNS: usize = 60;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct TablePreview {
    /// What each column goes by: its heading, or its number from 1.
    pub(crate) names: Vec<String>,
    /// The first rows of data, each as long as `names`.
    pub(crate) rows: Vec<Vec<String>>,
}

impl TablePreview {
    /// Previews the table in `text`. If the table cannot be read, its raw rows are shown.
    pub(in crate::formats::read) fn of_text(
        text: &str,
        format: Option<FileFormat>,
        options: &ImportOptions,
    ) -> Self {
        let rows = rows_of(text, options.separator);
        let listing = if format == Some(FileFormat::Points) { Listing::Nodes } else { Listing::Pairs };
        let has_headings = !matches!(format, Some(FileFormat::Matrix | FileFormat::Adjacency));
        match Layout::of(&rows, listing, options.header) {
            Ok(layout) if has_headings => Self::of_rows(layout.names, layout.rows.flatten()),
            _ => Self::of_rows(Vec::new(), rows.flatten()),
        }
    }

    pub(in crate::formats::read) fn of_rows<'r>(
        mut names: Vec<String>,
        rows: impl Iterator<Item = Row<'r>>,
    ) -> Self {
        let rows: Vec<Row<'_>> = rows.take(ROWS).collect();
        let width = rows.iter().map(|row| row.cells.len()).fold(names.len(), usize::max).min(MOST_COLUMNS);
        names.extend((names.len()..width).map(|column| (column + 1).to_string()));
        names.truncate(width);
        let cells = |row: &Row<'_>| (0..width).map(|column| excerpt(row.cell(column))).collect();
        Self { names, rows: rows.iter().map(cells).collect() }
    }
}
