//! Cells that are not text, written as text so that one reader serves every table.

use std::fmt::Write;

use crate::formats::options::DecimalMark;

/// Adds a cell and a tab. Tabs and line breaks inside it become spaces.
pub(super) fn push_text(table: &mut String, cell: &str) {
    let cell = cell.replace(['\t', '\n', '\r'], " ");
    if cell.trim_start().starts_with(['"', '#', '%', '{']) {
        table.extend(["\"", &cell.replace('"', "\"\""), "\"\t"]);
    } else {
        table.extend([&*cell, "\t"]);
    }
}

/// Adds a number that reads only one way, with `mark` if the table will be read with one.
pub(super) fn push_number(table: &mut String, number: f64, mark: Option<DecimalMark>) {
    let mut cell = number.to_string();
    // Three decimals look like a group of thousands.
    if cell.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3) {
        cell.push('0');
    }
    if mark == Some(DecimalMark::Comma) {
        cell = cell.replace('.', ",");
    }
    _ = write!(table, "{cell}\t");
}
