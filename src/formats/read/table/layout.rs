//! Finds where a table's data starts, and what its columns are called.

use super::numbers::is_number;
use super::rows::{Row, Rows};
use crate::formats::error::{Fault, Reading};
use crate::formats::read::vocabulary::{End, cost_rank, end_of_pair, folded, means_paths, node_trait};
use crate::text::Message;
use crate::text::quote::{excerpt, some_of};

/// Titles and the header are within so many rows of the top.
const TOP_ROWS: usize = 40;

pub(super) struct Layout<'t> {
    /// From the first row of data.
    pub(super) rows: Rows<'t>,
    /// From the header. Without one, they are the columns' numbers.
    pub(super) names: Vec<String>,
    pub(super) has_header: bool,
    /// Sheets often leave a margin of empty columns.
    pub(super) first_column: usize,
    pub(super) report: Vec<Message>,
}

impl<'t> Layout<'t> {
    /// `is_header` is asked about rows that have no numbers.
    pub(super) fn of(text: &'t str, is_header: impl Fn(&Row<'_>) -> bool) -> Reading<Self> {
        let mut rows = Rows::of(text);
        let top: Vec<Row<'_>> = rows.clone().take(TOP_ROWS).collect::<Reading<_>>()?;
        let widths = || top.iter().map(|row| row.cells.len());
        let usual = widths().max_by_key(|&width| widths().filter(|&other| other == width).count());
        let usual = usual.ok_or_else(|| msg!("table-no-rows"))?;
        let is_title = |(place, row): (usize, &Row<'_>)| {
            let (_, first) = row.filled().next().unwrap_or_default();
            row.cells.len() != usual && !is_number(first) && !recurs(first, top[place + 1..].iter())
        };
        let header = top.iter().position(|row| !has_numbers(row) && is_header(row));
        let start = header.unwrap_or_else(|| top.iter().enumerate().take_while(|&row| is_title(row)).count());
        let titles: Vec<usize> = rows.by_ref().take(start).flatten().map(|row| row.line).collect();
        let mut layout = Self {
            rows,
            names: (1..=usual).map(|number| number.to_string()).collect(),
            has_header: false,
            first_column: top[start..]
                .iter()
                .filter_map(|row| Some(row.filled().next()?.0))
                .min()
                .unwrap_or(0),
            report: Vec::new(),
        };
        if !titles.is_empty() {
            layout.report.push(msg!("lines-skipped", count = titles.len(), lines = some_of(titles)));
        }
        if header.is_some() {
            layout.take_header();
        }
        Ok(layout)
    }

    /// A table with two nodes in each row, and the columns of those two.
    pub(super) fn of_pairs(text: &'t str) -> Reading<(Self, [usize; 2])> {
        let mut layout = Self::of(text, |row| named_ends(row.cells.iter()).is_some())?;
        if let Some(ends) = named_ends(layout.names.iter()) {
            return Ok((layout, ends));
        }
        let ends = [layout.first_column, layout.first_column + 1];
        let line = layout.rows.clone().flatten().next().map(|row| row.line);
        let not_pairs = Fault { line, cause: msg!("table-not-edges") };
        if layout.names.len() <= ends[1] {
            return Err(not_pairs);
        }
        if layout.starts_with_unknown_header(ends) {
            layout.take_header();
            let [a, b] = ends.map(|end| excerpt(layout.names.get(end).map_or("", String::as_str)));
            if b.len() > 1 && (cost_rank(&b).is_some() || node_trait(&b).is_some()) {
                return Err(not_pairs);
            }
            layout.report.push(msg!("table-ends-assumed", a = a, b = b));
        }
        Ok((layout, ends))
    }

    /// The rows of data, none wider than the table.
    pub(super) fn data(&self) -> impl Iterator<Item = Reading<Row<'t>>> + use<'t> {
        let width = self.names.len();
        self.rows.clone().map(move |row| match row {
            Ok(Row { line, cells }) if cells.len() > width => {
                Err(Fault::at(line, msg!("table-row-width", found = cells.len(), expected = width)))
            }
            row => row,
        })
    }

    /// Names the columns of a table that has no header.
    pub(super) fn assume_names(&mut self, names: &[&str]) {
        let columns = &mut self.names[self.first_column..];
        for (column, name) in columns.iter_mut().zip(names) {
            (*name).clone_into(column);
        }
        self.report.push(msg!("table-no-header", columns = some_of(columns.iter().take(names.len()))));
        if columns.len() > names.len() {
            self.report.push(msg!("table-columns-unnamed", list = some_of(&columns[names.len()..])));
        }
    }

    fn take_header(&mut self) {
        if let Some(Ok(header)) = self.rows.next() {
            self.names = header.cells.iter().map(ToString::to_string).collect();
            self.has_header = true;
        }
    }

    /// Words above numbers, or `u` and `v`, are a header unless they come up again as nodes.
    fn starts_with_unknown_header(&self, ends: [usize; 2]) -> bool {
        let mut rows = self.rows.clone().flatten();
        let Some(first) = rows.next().filter(|first| !has_numbers(first)) else { return false };
        let names = ends.map(|end| first.cell(end));
        if first
            .filled()
            .skip(2)
            .any(|(_, name)| name.len() > 1 && (cost_rank(name).is_some() || means_paths(name)))
        {
            return true;
        }
        let are_letters = matches!(names.map(folded).concat().as_str(), "uv" | "ij");
        let next_has_numbers = rows.clone().next().is_some_and(|second| has_numbers(&second));
        (are_letters || next_has_numbers)
            && !rows.any(|row| ends.iter().any(|&end| names.contains(&row.cell(end))))
    }
}

fn has_numbers(row: &Row<'_>) -> bool {
    row.filled().any(|(_, cell)| is_number(cell))
}

fn recurs<'r>(text: &str, mut rows: impl Iterator<Item = &'r Row<'r>>) -> bool {
    rows.any(|row| row.filled().take(2).any(|(_, cell)| cell == text))
}

fn named_ends(names: impl Iterator<Item = impl AsRef<str>>) -> Option<[usize; 2]> {
    let ends: Vec<_> = names.map(|name| end_of_pair(name.as_ref())).collect();
    let surest = |end: End| {
        let ranks = ends
            .iter()
            .enumerate()
            .filter_map(|(column, found)| Some((found.filter(|found| found.0 == end)?.1, column)));
        ranks.min().map(|(_, column)| column)
    };
    Some([surest(End::Source)?, surest(End::Target)?])
}
