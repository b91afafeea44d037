//! Statistics on each column of a table, for deciding which columns hold node ids.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashSet};

use super::numbers::is_number;
use super::rows::Row;
use crate::formats::read::value::key_of;
use crate::formats::read::vocabulary::folded;
use crate::problem::NodeKey;
use crate::text::Message;
use crate::text::quote::{excerpt, some_of};

/// Columns are judged on at most this many rows. Even in the largest graph, that is enough for the source and
/// target columns to share most of their nodes.
const SAMPLE_ROWS: usize = 200_000;
const SAMPLE_CELLS: usize = 4_000_000;

/// The hash of a cell's value. Cells that name the same node have the same hash.
pub(super) type Print = u64;

/// Statistics on each column of a table, gathered from its first rows.
pub(in crate::formats::read) struct Columns {
    pub(super) all: Vec<Column>,
    pub(super) row_count: usize,
}

#[derive(Default)]
pub(super) struct Column {
    /// The hash of this column's cell in each row, or `None` where the value is missing.
    pub(super) cells: Vec<Option<Print>>,
    pub(super) values: FxHashSet<Print>,
    filled: usize,
    names: usize,
    whole_numbers: usize,
    fractions: usize,
    /// The number of cells whose whole number is 1 more than the previous whole number in the column.
    steps: usize,
    last_number: Option<i64>,
}

impl Columns {
    pub(in crate::formats::read) fn of<'r>(width: usize, rows: impl Iterator<Item = Row<'r>>) -> Self {
        let mut all: Vec<Column> = (0..width).map(|_| Column::default()).collect();
        let mut row_count = 0;
        for row in rows.take(SAMPLE_ROWS.min(SAMPLE_CELLS / width.max(1))) {
            row_count += 1;
            for (place, column) in all.iter_mut().enumerate() {
                column.add((!row.is_missing(place)).then(|| row.cell(place)));
            }
        }
        Self { all, row_count }
    }
}

impl Column {
    fn add(&mut self, cell: Option<&str>) {
        let Some(cell) = cell else { return self.cells.push(None) };
        let number = whole_number(cell);
        let print =
            number.map_or_else(|| FxBuildHasher.hash_one(cell), |number| FxBuildHasher.hash_one(number));
        self.cells.push(Some(print));
        self.values.insert(print);
        self.filled += 1;
        if let Some(number) = number {
            self.whole_numbers += 1;
            self.steps += usize::from(self.last_number.replace(number) == number.checked_sub(1));
        } else if cell.bytes().all(|byte| byte.is_ascii_digit()) {
            self.whole_numbers += 1;
        } else if is_number(cell) {
            self.fractions += 1;
        } else if !is_truth_value(cell) && !is_date(cell) && !cell.starts_with('{') {
            self.names += 1;
        }
    }

    /// Whether half of the rows or more have a value here.
    pub(super) fn is_filled(&self) -> bool {
        self.filled > 0 && 2 * self.filled >= self.cells.len()
    }

    /// Whether the column's values are mostly whole numbers or names, as node ids are.
    pub(super) fn holds_ids(&self) -> bool {
        2 * (self.names + self.whole_numbers) > self.filled && (self.fractions == 0 || self.names > 0)
    }

    pub(super) fn holds_names(&self) -> bool {
        2 * self.names > self.filled
    }

    pub(super) fn holds_numbers(&self) -> bool {
        2 * (self.whole_numbers + self.fractions) > self.filled
    }

    pub(super) fn has_numbers(&self) -> bool {
        self.whole_numbers + self.fractions > 0
    }

    pub(super) fn is_unique(&self) -> bool {
        self.values.len() == self.filled
    }

    pub(super) fn is_constant(&self) -> bool {
        self.values.len() == 1 && self.filled > 1
    }

    /// Whether the column numbers the rows consecutively, except for one text cell such as "Total".
    pub(super) fn counts_all_rows_but_one(&self) -> bool {
        self.names == 1 && self.steps > 0 && self.steps + 2 == self.filled
    }

    pub(super) fn has_fractions(&self) -> bool {
        self.fractions > 0
    }

    /// Whether the column numbers the rows. Gaps are allowed, since rows may have been deleted.
    pub(super) fn is_row_number(&self) -> bool {
        self.is_unique()
            && self.whole_numbers == self.filled
            && self.filled > 2
            && 3 * self.steps >= 2 * self.filled
    }
}

/// The node that a cell names. `2` and `2.0` are one node, but `007` is not `7`.
pub(in crate::formats) fn node_key(cell: &str) -> NodeKey {
    whole_number(cell).map_or_else(|| key_of(cell), NodeKey::Number)
}

/// Reads a whole number as people, pandas (`2.0`), NumPy (`2.0e+00`) or R (`1e+05`) write it.
pub(super) fn whole_number(cell: &str) -> Option<i64> {
    if !cell.starts_with(|first: char| first.is_ascii_digit() || first == '-') {
        return None;
    }
    if cell.contains("e+") || cell.contains("E+") {
        return cell
            .parse()
            .ok()
            .filter(|real: &f64| real.fract() == 0.0 && real.abs() < 1e15)
            .map(|real| real as i64);
    }
    let (whole, zeros) = cell.split_once(['.', ',']).unwrap_or((cell, "0"));
    // Exactly three zeros are not taken for decimals, since `1.000` may mean a thousand.
    let is_whole = !matches!(zeros.len(), 0 | 3) && zeros.bytes().all(|byte| byte == b'0');
    let is_plain = whole == "0" || !whole.trim_start_matches('-').starts_with('0');
    if is_whole && is_plain { whole.parse().ok() } else { None }
}

fn is_truth_value(cell: &str) -> bool {
    ["true", "false", "yes", "no"].iter().any(|word| cell.eq_ignore_ascii_case(word))
}

fn is_date(cell: &str) -> bool {
    matches!(cell.as_bytes(), [b'1' | b'2', _, _, _, b'-', b'0' | b'1', _, b'-', b'0'..=b'3', _, ..])
}

/// The column that the user means, by its heading or by its number from 1.
pub(crate) fn find_column(names: &[String], wanted: &str) -> Result<usize, Message> {
    let by_number = || wanted.trim().parse().ok().filter(|number| (1..=names.len()).contains(number));
    (names.iter().position(|name| name == wanted))
        .or_else(|| names.iter().position(|name| folded(name) == folded(wanted)))
        .or_else(|| by_number().map(|number: usize| number - 1))
        .ok_or_else(|| msg!("table-no-such-column", name = excerpt(wanted), list = some_of(names)))
}
