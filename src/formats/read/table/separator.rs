//! Finds a table's separator by trying each on the first rows.

use rustc_hash::FxHashMap;

use super::numbers::is_number;
use super::rows::{Row, Rows, SPACES};

/// The possible separators, in order of preference. The comma comes late, since numbers and names contain
/// commas.
const SEPARATORS: [char; 5] = ['\t', ';', '|', ',', SPACES];
const SAMPLE_ROWS: usize = 60;
const SAMPLE_BYTES: usize = 1 << 20;
/// A separator must score this much higher to displace one that comes earlier in `SEPARATORS`.
const MARGIN: f64 = 0.2;

/// The rows of `text`, split at the `chosen` separator or else at the one that fits best.
pub(super) fn rows_of(text: &str, chosen: Option<char>) -> Rows<'_> {
    // Excel's convention lets a first line such as `sep=;` name the separator.
    let stated = text.split_once('\n').and_then(|(first, rest)| {
        Some((first.trim_matches('"').strip_prefix("sep=")?.chars().next()?, rest))
    });
    match stated {
        Some((separator, rest)) => Rows::split(rest, 2, chosen.unwrap_or(separator)),
        None => Rows::split(text, 1, chosen.unwrap_or_else(|| best_separator(text))),
    }
    .allowing_marked_names()
}

fn best_separator(text: &str) -> char {
    let start = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    if start.lines().take(SAMPLE_ROWS).all(|line| line.contains('\t')) {
        return '\t';
    }
    let mut best = (SPACES, 0.0);
    for separator in
        SEPARATORS.into_iter().filter(|&separator| separator == SPACES || start.contains(separator))
    {
        let rows: Vec<Row<'_>> =
            Rows::split(start, 1, separator).allowing_marked_names().flatten().take(SAMPLE_ROWS).collect();
        let parted = share(&rows, |row| row.cells.len() > 1);
        // Tabs hardly ever occur inside cells, so a tab in nearly every row settles the separator.
        if separator == '\t' && parted > 0.9 {
            return separator;
        }
        // Title rows have no separators and may outnumber the data in a short table, so a separator in the
        // last two rows is enough.
        let is_in_use = parted > 0.25 || rows.iter().rev().take(2).all(|row| row.cells.len() > 1);
        let is_ruled_out = match separator {
            ',' => rows.iter().all(has_only_decimal_commas),
            SPACES => best.1 > 0.0 && share(&rows, has_separator_beside_space) > 0.5,
            _ => false,
        };
        if is_in_use && !is_ruled_out && fit(&rows) > best.1 + MARGIN {
            best = (separator, fit(&rows));
        }
    }
    best.0
}

/// Scores how well a separator has split `rows`. Up to 1 point each goes to equal widths, rows with numbers,
/// values that recur in another column, and cells free of other separators. A header adds a bonus.
fn fit(rows: &[Row<'_>]) -> f64 {
    let width = usual_width(rows);
    let mut column_of: FxHashMap<&str, Option<usize>> = FxHashMap::default();
    for (column, cell) in rows.iter().flat_map(Row::filled) {
        let only_column = column_of.entry(cell).or_insert(Some(column));
        if *only_column != Some(column) {
            *only_column = None;
        }
    }
    let is_clean = |row: &Row<'_>, column: usize| {
        let cell = row.cell(column);
        row.is_quoted(column)
            || is_number(cell)
            || cell.starts_with(['(', '{'])
            || !cell.contains(&SEPARATORS[..4])
    };
    let cells: Vec<bool> =
        rows.iter().flat_map(|row| row.filled().map(move |(column, _)| is_clean(row, column))).collect();
    let has_header =
        rows.first().is_some_and(|first| first.cells.len() >= width.max(2) && !first.has_numbers());
    share(rows, |row| row.cells.len() == width && width > 1)
        + share(rows, Row::has_numbers)
        + share(rows, |row| row.filled().any(|(_, cell)| column_of[cell].is_none()))
        + share(&cells, |&is_clean| is_clean)
        + if has_header { 2.0 * MARGIN } else { 0.0 }
}

/// Returns the most common number of cells in a row. Ties go to the width that occurs last.
pub(super) fn usual_width(rows: &[Row<'_>]) -> usize {
    let widths = || rows.iter().map(|row| row.cells.len());
    widths().max_by_key(|&width| widths().filter(|&other| other == width).count()).unwrap_or(0)
}

fn share<T>(items: &[T], holds: impl Fn(&T) -> bool) -> f64 {
    items.iter().filter(|item| holds(item)).count() as f64 / items.len().max(1) as f64
}

/// Whether the commas at which `row` was split are really decimal commas, as in `a b 3,5`.
fn has_only_decimal_commas(row: &Row<'_>) -> bool {
    let line = row.cells.join(",");
    let words: Vec<&str> = line.split_whitespace().collect();
    let is_decimal = |word: &str| word.matches(',').count() == 1 && !word.ends_with(',') && is_number(word);
    row.cells.len() == 1
        || words.len() > 2 && words.iter().all(|word| !word.contains(',') || is_decimal(word))
}

/// Whether `row` was split at spaces but really has another separator, as in `Node 1, Node 2`.
fn has_separator_beside_space(row: &Row<'_>) -> bool {
    row.filled().any(|(_, cell)| cell.ends_with(SEPARATORS) || cell.starts_with(SEPARATORS))
}
