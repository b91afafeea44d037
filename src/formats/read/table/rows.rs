//! Splits a table's text into rows and cells.
//!
//! The `csv` crate cannot split at runs of spaces, and lets an unclosed quotation mark swallow
//! the rest of the file without a word.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::numbers::is_number;
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::text::escape::from_csv_text;

/// This separator stands for any run of spaces and tabs.
pub(super) const SPACES: char = ' ';
const COMMENT_MARKS: [char; 2] = ['#', '%'];

/// One row of a table. The cells are trimmed, and empty cells at the end are dropped.
#[derive(Clone, Debug)]
pub(in crate::formats::read) struct Row<'t> {
    pub(in crate::formats::read) line: usize,
    /// A cell that was in quotation marks is owned, and any other is borrowed.
    pub(in crate::formats::read) cells: Vec<Cow<'t, str>>,
    /// The number of empty cells that were dropped from the end of the row.
    pub(in crate::formats::read) padding: usize,
}

impl Row<'_> {
    pub(super) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    pub(super) fn is_quoted(&self, column: usize) -> bool {
        matches!(self.cells.get(column), Some(Cow::Owned(_)))
    }

    pub(super) fn is_missing(&self, column: usize) -> bool {
        self.cell(column).is_empty() || !self.is_quoted(column) && is_missing_mark(self.cell(column))
    }

    pub(super) fn has_numbers(&self) -> bool {
        self.filled().any(|(_, cell)| is_number(cell))
    }

    /// The fault of a row that has more cells than `expected`.
    pub(super) fn too_wide(&self, expected: usize, separator: char) -> Fault {
        let cause = msg!("table-row-width", found = self.cells.len(), expected = expected);
        // Workbook sheets are converted to tab-separated text and their cells never hold a tab. With tabs,
        // the advice is therefore to clear the extra cells.
        let advice = if separator == '\t' {
            msg!("table-clear-cells", cause = cause)
        } else {
            msg!("table-quote-cells", cause = cause)
        };
        Fault::at(self.line, advice)
    }

    /// The cells that are not empty, with their columns.
    pub(super) fn filled(&self) -> impl Iterator<Item = (usize, &str)> {
        self.cells.iter().map(|cell| &**cell).enumerate().filter(|(_, cell)| !cell.is_empty())
    }
}

/// An iterator over a table's rows that skips blank lines and comments, and stops at the first error.
#[derive(Clone, Debug)]
pub(super) struct Rows<'t> {
    rest: &'t str,
    line: usize,
    pub(super) separator: char,
    /// The number of cells in a row of data. It is set only if node names in this table may start with `#` or
    /// `%`, which normally start a comment.
    width_with_marked_names: Option<usize>,
}

impl<'t> Rows<'t> {
    /// Splits `text` into rows at `separator`. `line` is the line number at which `text` starts.
    pub(super) fn split(text: &'t str, line: usize, separator: char) -> Self {
        Self { rest: text, line, separator, width_with_marked_names: None }
    }

    /// Stops treating rows that start with `#` or `%` as comments, if the rest of the table shows that node
    /// names start with those characters.
    pub(super) fn allowing_marked_names(mut self) -> Self {
        const MOST_MARKED: usize = 100;
        let lines = self.rest.lines().filter(|line| starts_with_marked_word(line)).take(MOST_MARKED);
        let marked: Vec<Row<'t>> = lines.filter_map(|line| self.cells_of(line)).collect();
        let Some(last) = marked.last() else { return self };
        let starts: FxHashSet<&str> =
            marked.iter().map(|row| row.cell(0).get(1..).unwrap_or_default()).collect();
        let has_marked_target = |row: &Row<'_>| starts_with_marked_word(row.cell(1)) && !row.is_missing(1);
        let mut width = None;
        let mut has_data = false;
        let mut is_name_elsewhere = false;
        let mut is_switched_off = false;
        for row in self.clone().flatten() {
            has_data |= width.is_some() || row.has_numbers();
            width = width.max(Some(row.cells.len()));
            is_name_elsewhere |= has_marked_target(&row)
                || row.filled().any(|(_, cell)| {
                    cell.strip_prefix(COMMENT_MARKS).is_some_and(|name| starts.contains(name))
                });
            is_switched_off |= row.filled().take(2).any(|(_, cell)| starts.contains(cell));
        }
        // In a CSV, `#7,a,3` is a link from the node `#7`. But if a node `7` exists, the row is a link that
        // was commented out.
        let looks_like_data = last.has_numbers()
            && (!has_data || self.separator != SPACES && !is_switched_off && width == Some(last.cells.len()));
        if is_name_elsewhere
            || looks_like_data
            || width.is_none()
            || marked.iter().any(|row| has_marked_target(row) && row.has_numbers())
        {
            self.width_with_marked_names = width.or(Some(last.cells.len()));
        }
        self
    }

    /// Returns the comment lines that split into `width` cells, as a commented-out header or row of data
    /// does.
    pub(super) fn comments_of_width(&self, width: usize) -> impl Iterator<Item = Row<'t>> + use<'t> {
        let rows = self.clone();
        self.rest.lines().zip(self.line..).filter_map(move |(text, line)| {
            let inside = rows.is_comment(text).then(|| text.trim_start_matches(COMMENT_MARKS))?;
            Some(Row { line, ..rows.cells_of(inside)? }).filter(|row| row.cells.len() == width)
        })
    }

    fn cells_of(&self, line: &'t str) -> Option<Row<'t>> {
        Self::split(line, 1, self.separator).row().ok()
    }

    fn is_comment(&self, line: &'t str) -> bool {
        let has_width = |width: usize| {
            let found = self.cells_of(line).map_or(0, |row| row.cells.len());
            found == width || self.separator != SPACES && found > 1
        };
        line.starts_with(COMMENT_MARKS)
            && !(starts_with_marked_word(line) && self.width_with_marked_names.is_some_and(has_width))
    }

    fn row(&mut self) -> Reading<Row<'t>> {
        let mut row = Row { line: self.line, cells: Vec::with_capacity(4), padding: 0 };
        let mut is_last = false;
        while !is_last {
            row.cells.push(self.cell()?);
            Limit::Attributes.check(row.cells.len(), row.line)?;
            let mut after = self.rest.chars();
            is_last = after.next().is_none_or(|letter| letter == '\n');
            self.rest = after.as_str();
        }
        self.line += 1;
        while row.cells.pop_if(|cell| cell.is_empty()).is_some() {
            row.padding += 1;
        }
        Ok(row)
    }

    /// Reads one cell, up to the next separator or the end of the line.
    fn cell(&mut self) -> Reading<Cow<'t, str>> {
        let separator = self.separator;
        let is_padding = |letter: char| {
            letter.is_whitespace() && letter != '\n' && (separator == SPACES || letter != separator)
        };
        self.rest = self.rest.trim_start_matches(is_padding);
        if self.rest.starts_with('"') {
            let text = self.quoted()?;
            let rest = self.take_until(|letter| ends_cell(letter, separator));
            return Ok(from_csv_text((text + rest).trim()).to_owned().into());
        }
        let is_line_end = |letter| letter == '\n';
        Ok(match self.rest.chars().next() {
            // A row may end with a NetworkX attribute dictionary, which is kept as one cell, or with a `#`
            // comment, which is dropped.
            Some('{') if separator == SPACES || self.rest.starts_with("{'") => {
                self.take_until(is_line_end).trim().into()
            }
            Some('#') if separator == SPACES && !starts_with_marked_word(self.rest) => {
                self.take_until(is_line_end);
                Cow::default()
            }
            Some('(') if let Some(length) = tuple_length(self.rest, separator) => {
                let tuple;
                (tuple, self.rest) = self.rest.split_at(length);
                tuple.into()
            }
            _ => from_csv_text(self.take_until(|letter| ends_cell(letter, separator)).trim()).into(),
        })
    }

    fn quoted(&mut self) -> Reading<String> {
        let mut text = String::new();
        while let Some(inside) = self.rest.strip_prefix('"') {
            let (part, rest) =
                inside.split_once('"').ok_or_else(|| Fault::at(self.line, msg!("quote-open")))?;
            text.push_str(part);
            if rest.starts_with('"') {
                text.push('"');
            }
            self.rest = rest;
        }
        // A quoted cell that spans lines must end at a separator. Otherwise two stray quotation marks could
        // swallow the rows between them.
        if text.contains('\n')
            && self.rest.trim_start_matches(' ').starts_with(|next| !ends_cell(next, self.separator))
            && self.separator != SPACES
        {
            return Err(Fault::at(self.line, msg!("quote-open")));
        }
        self.line += text.matches('\n').count();
        Ok(text)
    }

    fn take_until(&mut self, is_end: impl Fn(char) -> bool) -> &'t str {
        let taken;
        (taken, self.rest) = self.rest.split_at(self.rest.find(is_end).unwrap_or(self.rest.len()));
        taken
    }
}

impl<'t> Iterator for Rows<'t> {
    type Item = Reading<Row<'t>>;

    fn next(&mut self) -> Option<Self::Item> {
        while !self.rest.is_empty() {
            if self.rest.starts_with(COMMENT_MARKS) {
                let line = self.rest.lines().next().unwrap_or_default();
                if self.is_comment(line) {
                    self.rest = &self.rest[line.len()..];
                }
            }
            match self.row() {
                Ok(row) if row.cells.is_empty() => {}
                Ok(row) => return Some(Ok(row)),
                Err(fault) => {
                    self.rest = "";
                    return Some(Err(fault));
                }
            }
        }
        None
    }
}

/// Whether an unquoted cell means "no value": a mark that R, pandas, SQL or a spreadsheet writes for it, or
/// only dashes.
pub(in crate::formats) fn is_missing_mark(cell: &str) -> bool {
    matches!(cell, "NA" | "N/A" | "n/a" | "NaN" | "nan" | "NULL" | "null" | "None" | "#N/A" | "<NA>" | "\\N")
        || cell.bytes().all(|byte| byte == b'-')
}

fn ends_cell(letter: char, separator: char) -> bool {
    letter == separator || letter == '\n' || separator == SPACES && letter == '\t'
}

/// Whether `text` starts with `#` or `%` attached to a word, as in `#7`, which may be a node's name. Followed
/// by a space, either character always starts a comment.
fn starts_with_marked_word(text: &str) -> bool {
    text.strip_prefix(COMMENT_MARKS)
        .is_some_and(|rest| rest.starts_with(|next: char| !next.is_whitespace() && next != '#'))
}

/// The length of a cell such as `(0, 1)`, which is how NetworkX writes a node that is a tuple.
fn tuple_length(text: &str, separator: char) -> Option<usize> {
    const LONGEST: usize = 200;
    let length =
        text.bytes().take(LONGEST).take_while(|&byte| byte != b'\n').position(|byte| byte == b')')? + 1;
    text[length..].chars().next().is_none_or(|next| ends_cell(next, separator)).then_some(length)
}
