//! Finds a table's separator and splits it into cells.
//!
//! The `csv` crate cannot split at runs of spaces, and lets an unclosed quotation mark swallow
//! the rest of the file without a word.

use std::borrow::Cow;

use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::formats::read::word::lines;
use crate::text::escape::from_csv_text;

/// Stands for any run of spaces and tabs.
const SPACES: char = ' ';

/// Cells are trimmed, and the last is not empty.
#[derive(Clone, Debug)]
pub(super) struct Row<'t> {
    pub(super) line: usize,
    pub(super) cells: Vec<Cow<'t, str>>,
}

impl Row<'_> {
    pub(super) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    /// The cells that are not empty, with their columns.
    pub(super) fn filled(&self) -> impl Iterator<Item = (usize, &str)> {
        self.cells.iter().map(|cell| &**cell).enumerate().filter(|(_, cell)| !cell.is_empty())
    }
}

/// The rows that are neither blank nor comments. It ends at the first fault.
#[derive(Clone, Debug)]
pub(super) struct Rows<'t> {
    rest: &'t str,
    line: usize,
    pub(super) separator: char,
}

impl<'t> Rows<'t> {
    pub(super) fn of(text: &'t str) -> Self {
        // Excel's own way of naming the separator.
        if let Some((first, rest)) = text.split_once('\n')
            && let Some(separator) =
                first.trim_matches('"').strip_prefix("sep=").and_then(|rest| rest.chars().next())
        {
            return Self { rest, line: 2, separator };
        }
        Self { rest: text, line: 1, separator: find_separator(text) }
    }

    fn row(&mut self) -> Reading<Row<'t>> {
        let mut row = Row { line: self.line, cells: Vec::with_capacity(4) };
        let mut is_last = false;
        while !is_last {
            row.cells.push(self.cell()?);
            Limit::Attributes.check(row.cells.len(), row.line)?;
            let mut after = self.rest.chars();
            is_last = after.next().is_none_or(|letter| letter == '\n');
            self.rest = after.as_str();
        }
        self.line += 1;
        while row.cells.pop_if(|cell| cell.is_empty()).is_some() {}
        Ok(row)
    }

    /// Stops at the separator or the line's end.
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
        Ok(match self.rest.chars().next() {
            // NetworkX ends a row with a dictionary, and people with a remark.
            Some('{') if separator == SPACES => self.take_until(|letter| letter == '\n').trim().into(),
            Some('#') if separator == SPACES && is_comment(self.rest, true) => {
                self.take_until(|letter| letter == '\n');
                Cow::default()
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
            text.extend(rest.starts_with('"').then_some('"'));
            self.rest = rest;
        }
        // Two stray marks on different rows would hide the rows between them.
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
            if self.rest.starts_with(['#', '%']) {
                let line = self.rest.lines().next().unwrap_or_default();
                if is_comment(line, self.separator != SPACES && line.contains(self.separator)) {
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

fn ends_cell(letter: char, separator: char) -> bool {
    letter == separator || letter == '\n' || separator == SPACES && letter == '\t'
}

/// Where a cell may be meant, as in `#1,#2,5`, only a mark that stands apart starts a comment.
fn is_comment(text: &str, may_be_cell: bool) -> bool {
    text.strip_prefix(['#', '%']).is_some_and(|rest| !may_be_cell || rest.starts_with([' ', '#']))
}

/// The first candidate that most lines have. Commas come last, since numbers and names have them.
fn find_separator(text: &str) -> char {
    let unquoted = |line: &str| {
        let before_dictionary = line.split(" {").next().unwrap_or(line);
        before_dictionary.split('"').step_by(2).collect::<Vec<_>>().join("q")
    };
    let sample = lines(text).filter(|line| !is_comment(line.text, !line.text.contains(' '))).take(60);
    // A line of one word speaks for no separator.
    let has_parts = |line: &String| line.contains([' ', '\t', ';', '|', ',']);
    let sample: Vec<String> = sample.map(|line| unquoted(line.text)).filter(has_parts).collect();
    let is_spaced_with_decimal_commas = |line: &String| {
        let words: Vec<&str> = line.split_whitespace().collect();
        let is_number = |word: &str| {
            word.replacen(',', "", 1).bytes().all(|byte| b"0123456789.-".contains(&byte))
                && !word.starts_with(',')
                && !word.ends_with(',')
        };
        !line.contains(',')
            || words.len() > 2 && words.iter().all(|word| !word.contains(',') || is_number(word))
    };
    let lines_with = |separator: char| sample.iter().filter(|line| line.contains(separator)).count();
    let mut candidates = vec!['\t', ';', '|'];
    candidates.extend((!sample.iter().all(is_spaced_with_decimal_commas)).then_some(','));
    // Titles have no separators, and may outnumber the rows of a short table.
    let last_has = |separator: char| sample.last().is_some_and(|line| line.contains(separator));
    let by_majority = candidates.iter().find(|&&separator| 2 * lines_with(separator) > sample.len());
    *by_majority
        .or(candidates.iter().find(|&&separator| last_has(separator) && lines_with(separator) > 1))
        .unwrap_or(&SPACES)
}
