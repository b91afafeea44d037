//! Tells titles, counts and a header from the first rows of data.

use rustc_hash::FxHashSet;

use super::columns::{node_key, whole_number};
use super::headings::{Naming, best_naming};
use super::numbers::is_number;
use super::rows::{Row, Rows, SPACES};
use super::separator::usual_width;
use crate::formats::error::{Fault, Reading};
use crate::formats::read::vocabulary::{cost_rank, id_rank, is_property, means_paths, node_trait};
use crate::problem::NodeKey;
use crate::text::quote::excerpt;

/// Titles and the header are looked for in this many rows from the top.
const TOP_ROWS: usize = 40;
/// The number of rows searched for another occurrence of a cell's value.
const SEARCHED_ROWS: usize = 20_000;

/// What the table is expected to list. This decides which headings are recognised as a header.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Listing {
    Pairs,
    Nodes,
}

/// The first rows of a table.
pub(super) struct TopRows<'t> {
    all: Rows<'t>,
    pub(super) rows: Vec<Row<'t>>,
    pub(super) width: usize,
}

impl<'t> TopRows<'t> {
    pub(super) fn of(all: &Rows<'t>) -> Reading<Self> {
        let rows: Vec<Row<'t>> = all.clone().take(TOP_ROWS).collect::<Reading<_>>()?;
        if rows.is_empty() {
            return Err(msg!("table-no-rows").into());
        }
        Ok(Self { all: all.clone(), width: usual_width(&rows), rows })
    }

    /// Returns the index of the first row after any titles, and whether that row is a header. `has_header` is
    /// the user's choice, if any.
    pub(super) fn find_start(&self, listing: Listing, has_header: Option<bool>) -> Reading<(usize, bool)> {
        if has_header != Some(false)
            && let Some(named) = (0..self.rows.len()).find(|&place| self.is_named_header(place, listing))
        {
            return Ok((named, true));
        }
        let start = (0..self.rows.len() - 1).take_while(|&place| self.is_title(place)).count();
        Ok((start, has_header.map_or_else(|| self.is_unnamed_header(start, listing), Ok)?))
    }

    pub(super) fn rows_from(&self, place: usize) -> Rows<'t> {
        let mut rows = self.all.clone();
        rows.by_ref().take(place).for_each(drop);
        rows
    }

    /// Whether one of the first two cells of the row at index `place` occurs again in a later row, as a
    /// node's name would.
    fn recurs(&self, place: usize) -> bool {
        let row = &self.rows[place];
        let names: Vec<&str> = row.filled().take(2).map(|(_, cell)| cell).collect();
        let mut below =
            self.rows_from(place + 1).flatten().take(SEARCHED_ROWS).filter(|other| other.cells != row.cells);
        below.any(|other| other.filled().take(3).any(|(_, cell)| names.contains(&cell)))
    }

    /// Returns the cells of the row at index `place` that are words although their columns are mostly
    /// numbers.
    fn words_above_numbers(&self, place: usize) -> impl Iterator<Item = &str> {
        let row = &self.rows[place];
        let below = &self.rows[place + 1..];
        let is_numeric = move |column: usize| {
            let cells = || below.iter().filter(|row| !row.is_missing(column));
            2 * cells().filter(|row| is_number(row.cell(column))).count() > cells().count()
        };
        let words = row.filled().filter(|&(column, cell)| !is_number(cell) && !row.is_missing(column));
        words.filter(move |&(column, _)| is_numeric(column)).map(|(_, cell)| cell)
    }

    fn is_named_header(&self, place: usize, listing: Listing) -> bool {
        let row = &self.rows[place];
        if row.has_numbers() {
            // A header may contain numbers, such as years, but only with clear source and target headings and
            // at least two words above numeric columns.
            let is_sure = || best_naming(row.filled().map(|(_, cell)| cell)) == Naming::Sure;
            return self.words_above_numbers(place).count() > 1 && is_sure() && !self.recurs(place);
        }
        // A title such as “Links from Salto to Rivera” has the words of a header but not its width.
        let fits = self.all.separator != SPACES || row.cells.len().abs_diff(self.width) <= 1;
        fits && names_columns(row, listing)
            && (self.words_above_numbers(place).next().is_some()
                || listing == Listing::Nodes
                || !self.touches_another(place))
    }

    fn is_title(&self, place: usize) -> bool {
        let row = &self.rows[place];
        let next = &self.rows[place + 1];
        let has_empty_headings = row.cells.len() + row.padding >= self.width
            && self.words_above_numbers(place).next().is_some()
            && row.filled().count() > 2;
        let is_narrow = row.cells.len() < self.width && !has_empty_headings;
        if is_count(row) {
            return is_narrow && place < 3;
        }
        let is_above_header = !next.has_numbers()
            && self.words_above_numbers(place + 1).next().is_some()
            && next.cells.len() >= self.width
            && !self.recurs(place + 1);
        let is_misfit = is_narrow && !self.lacks_corner(place)
            || row.cells.len() > self.width
                && self.all.separator == SPACES
                && !self.is_link_with_spaces(place);
        let (_, first) = row.filled().next().unwrap_or_default();
        (is_misfit || is_above_header) && !is_number(first) && !self.recurs(place)
    }

    /// Whether a row is too wide only because a node's name has spaces.
    fn is_link_with_spaces(&self, place: usize) -> bool {
        let Some((last, words)) = self.rows[place].cells.split_last() else { return false };
        let is_node = |word| self.rows[place + 1..].iter().any(|row| row.cells.contains(word));
        last.starts_with('{') || is_number(last) && words.iter().any(is_node)
    }

    /// Whether a row such as `0,1,2` is the header that pandas gives to unnamed columns, and not a link.
    fn is_numbering(&self, place: usize) -> Reading<bool> {
        let row = &self.rows[place];
        let below = &self.rows[place + 1..];
        let all_below =
            |column: usize, holds: fn(&str) -> bool| below.iter().all(|other| holds(other.cell(column)));
        let is_index_corner = row.cell(0).is_empty() && all_below(0, |cell| !cell.is_empty());
        if is_index_corner
            || row.filled().take(2).all(|(column, _)| all_below(column, |cell| !is_number(cell)))
        {
            return Ok(true);
        }
        if self.all.separator != ',' || row.cells.len() < 3 {
            return Ok(false);
        }
        // pandas writes all numbers of a column with decimals or all without. So a `2` above a column of
        // decimals is a heading.
        if all_below(2, |cell| cell.contains('.'))
            && (below.len() > 3 || below.iter().any(|other| other.cell(2).ends_with(".0")))
        {
            return Ok(true);
        }
        let ends = || {
            self.rows_from(place + 1).flatten().map(|other| [0, 1].map(|end| whole_number(other.cell(end))))
        };
        let is_odd_link = ends().any(|ends| ends == [Some(0), Some(1)])
            || below.len() > 3 && ends().all(|ends| !ends.contains(&Some(0)));
        if is_odd_link { Err(header_doubt(row)) } else { Ok(false) }
    }

    /// Whether the row at index `place`, though as wide as a link, really holds the counts of the n nodes and
    /// m links below it, as `n m` or `n n m`.
    fn counts_the_rest(&self, place: usize) -> Reading<bool> {
        let row = &self.rows[place];
        let counts: Vec<i64> = row.cells.iter().map_while(|cell| cell.parse().ok()).collect();
        let (&[nodes @ other_end, links] | &[nodes, other_end, links]) = &counts[..] else {
            return Ok(false);
        };
        let below = || self.rows_from(place + 1).flatten();
        if counts.len() < row.cells.len()
            || other_end != nodes
            || links < 3
            || below().take(links as usize + 1).count() as i64 != links
        {
            return Ok(false);
        }
        let ids: FxHashSet<_> =
            below().flat_map(|other| [0, 1].map(|end| node_key(other.cell(end)))).collect();
        let could_be_link =
            counts[0] != counts[1] && counts[..2].iter().all(|&id| ids.contains(&NodeKey::Number(id)));
        match (ids.len() as i64 == nodes, could_be_link) {
            (true, true) => Err(header_doubt(row)),
            (is_count, _) => Ok(is_count),
        }
    }

    /// Whether a row with no recognised source and target headings is still a header, because it differs from
    /// the rows below.
    fn is_unnamed_header(&self, place: usize, listing: Listing) -> Reading<bool> {
        let row = &self.rows[place];
        let below = &self.rows[place + 1..];
        if below.is_empty() {
            return Ok(false);
        }
        if numbers_the_columns(row) {
            return self.is_numbering(place);
        }
        if listing == Listing::Pairs && self.counts_the_rest(place)? {
            return Ok(true);
        }
        let is_known = |name: &str| {
            name.len() > 1
                && (cost_rank(name).is_some()
                    || !row.has_numbers() && (means_paths(name) || is_property(name)))
        };
        if self.words_above_numbers(place).any(is_known) {
            return Ok(true);
        }
        if row.has_numbers() {
            return Ok(false);
        }
        if self.recurs(place) {
            // The row names a known node, so it looks like a link. If it has a word where other rows have a
            // cost, the user must decide.
            let lacks_cost = row
                .filled()
                .nth(2)
                .is_some_and(|(_, third)| self.words_above_numbers(place).any(|word| word == third));
            return if lacks_cost { Err(header_doubt(row)) } else { Ok(false) };
        }
        let is_marked = best_naming(row.filled().map(|(_, cell)| cell)) >= Naming::Alike
            && !row.cell(0).contains(char::is_numeric);
        if is_marked || self.words_above_numbers(place).next().is_some() {
            return Ok(true);
        }
        // The row holds only names, and they do not recur below. That suggests a header, but only if each row
        // below does share a node with another row.
        if listing == Listing::Nodes
            || below.len() < 3
            || !(place + 1..self.rows.len()).all(|other| self.touches_another(other))
        {
            return Ok(false);
        }
        let is_like_below = |(column, cell): (usize, &str)| {
            below.iter().any(|other| spelling(other.cell(column)) == spelling(cell))
        };
        if row.filled().all(is_like_below) { Err(header_doubt(row)) } else { Ok(true) }
    }

    /// Whether one of the first two cells of the row at index `place` also occurs in an earlier row of equal
    /// width, or in a later row.
    fn touches_another(&self, place: usize) -> bool {
        let row = &self.rows[place];
        let is_own = |(_, cell): (usize, &str)| row.filled().take(2).any(|(_, own)| own == cell);
        let touches = |other: &Row<'_>| other.cells.len() == row.cells.len() && other.filled().any(is_own);
        self.rows[..place].iter().any(touches) || self.recurs(place)
    }

    /// Whether the header at index `place` is one cell short because R wrote it. R starts each data row with
    /// a quoted row number, which has no heading.
    fn lacks_corner(&self, place: usize) -> bool {
        let below = &self.rows[place + 1..];
        let starts: FxHashSet<&str> = below.iter().map(|row| row.cell(0)).collect();
        self.rows[place].cells.len() + 1 == self.width
            && self.rows[place].is_quoted(0)
            && starts.len() == below.len()
            && below.iter().all(|row| row.is_quoted(0) && whole_number(row.cell(0)).is_some())
    }

    pub(super) fn with_corner(&self, place: usize) -> Row<'t> {
        let mut header = self.rows[place].clone();
        if self.lacks_corner(place) {
            header.cells.insert(0, "".into());
        }
        header
    }
}

fn header_doubt(row: &Row<'_>) -> Fault {
    let cause = msg!("table-header-doubt", row = excerpt(row.cells.join(", ")));
    Fault::at(row.line, cause.with_flags("--header yes or --header no"))
}

pub(super) fn names_columns(row: &Row<'_>, listing: Listing) -> bool {
    let names = || row.filled().map(|(_, name)| name);
    match listing {
        Listing::Pairs => best_naming(names()) >= Naming::Named,
        // A single recognised word could be a node's name or part of a title. A header needs two such words,
        // a known property after the first cell, or only id headings.
        Listing::Nodes => {
            names().filter(|name| id_rank(name).is_some() || node_trait(name).is_some()).count() > 1
                || names().skip(1).any(|name| name.len() > 1 && node_trait(name).is_some())
                || names().all(|name| id_rank(name).is_some())
        }
    }
}

pub(super) fn is_count(row: &Row<'_>) -> bool {
    row.filled().all(|(_, cell)| cell.parse::<usize>().is_ok())
}

/// Whether the row counts from 0, like `0,1,2`. Such a row may be pandas's default header, or a link.
pub(super) fn numbers_the_columns(row: &Row<'_>) -> bool {
    row.cells.len() > 1 && row.filled().zip(0..).all(|((_, cell), number)| cell.parse() == Ok(number))
}

/// Returns the sequence of character classes in `text`, to compare the look of cells. `Salto` and `Rivera`
/// have the same sequence, and `n12` another.
fn spelling(text: &str) -> Vec<(bool, bool, bool)> {
    let mut kinds: Vec<_> = text
        .chars()
        .map(|letter| (letter.is_uppercase(), letter.is_lowercase(), letter.is_numeric()))
        .collect();
    kinds.dedup();
    kinds
}
