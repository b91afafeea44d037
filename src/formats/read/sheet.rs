//! Converts workbook sheets and JSON lists to tab-separated text, so that one reader serves every table.

use std::collections::BTreeSet;
use std::fmt::Write;

use super::vocabulary::{is_among, word_parts};
use crate::formats::options::DecimalMark;
use crate::text::Message;
use crate::text::quote::excerpt;

/// A non-empty sheet of a workbook, or a table found in JSON.
#[derive(Default)]
pub(in crate::formats) struct Sheet {
    pub(in crate::formats) name: String,
    /// The sheet as text. Line k holds row k, with its cells separated by tabs.
    pub(in crate::formats) text: String,
    pub(in crate::formats) is_hidden: bool,
    /// The numbers, counted from 1, of the hidden rows that have values.
    pub(super) hidden_rows: Vec<usize>,
    /// The indices, counted from 0, of the hidden columns that have values.
    pub(super) hidden_columns: BTreeSet<u32>,
    /// The row and the column of each formula that has no saved value, from 0.
    pub(super) uncalculated: Vec<(u32, u32)>,
}

impl Sheet {
    pub(super) fn is_called(&self, words: &str) -> bool {
        word_parts(&self.name).iter().any(|word| is_among(word, words))
    }

    /// Prefixes `note` with the sheet's name.
    pub(super) fn note(&self, note: Message) -> Message {
        msg!("sheet-note", name = excerpt(&self.name), note = note)
    }
}

/// Appends `cell` and a tab to `table`. Tabs and line breaks inside the cell become spaces.
pub(super) fn push_text(table: &mut String, cell: &str) {
    let cell = cell.replace(['\t', '\n', '\r'], " ");
    if cell.trim_start().starts_with(['"', '#', '%', '{']) {
        table.extend(["\"", &cell.replace('"', "\"\""), "\"\t"]);
    } else {
        table.extend([&*cell, "\t"]);
    }
}

/// Appends `number` and a tab to `table`, written unambiguously and with the decimal `mark` that the table
/// will be read with.
pub(super) fn push_number(table: &mut String, number: f64, mark: Option<DecimalMark>) {
    let mut cell = number.to_string();
    // Exactly three decimals could be read as a thousands group, so a zero is appended.
    if cell.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3) {
        cell.push('0');
    }
    if mark == Some(DecimalMark::Comma) {
        cell = cell.replace('.', ",");
    }
    _ = write!(table, "{cell}\t");
}
