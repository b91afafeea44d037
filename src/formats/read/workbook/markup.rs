//! Finds a sheet's merged cells, hidden rows and columns, and formulas that were never calculated. They are
//! read from the workbook's XML, since `calamine`, which reads the values, reports few of them.

use std::io::{self, Cursor};
use std::ops::Range;

use rustc_hash::FxHashMap;
use zip::ZipArchive;

use crate::formats::error::Reading;
use crate::formats::limits::Limit;
use crate::formats::read::xml::{Element, Piece, Xml};

/// A row and a column, from 0.
pub(super) type Cell = (u32, u32);
pub(super) type Archive<'b> = ZipArchive<Cursor<&'b [u8]>>;

#[derive(Default)]
pub(super) struct Markup {
    /// The top left cell of each merged block, and the block's last row.
    pub(super) merged: FxHashMap<Cell, u32>,
    pub(super) hidden_rows: Vec<Range<u32>>,
    pub(super) hidden_columns: Vec<Range<u32>>,
    /// The formulas that have no saved value, row by row.
    pub(super) uncalculated: Vec<Cell>,
}

/// The markup of each sheet, by the sheet's name.
pub(super) type Markups = FxHashMap<String, Markup>;

pub(super) fn of_xlsx(archive: &mut Archive<'_>) -> Reading<Markups> {
    let mut part = |name: &str| io::read_to_string(archive.by_name(name).ok()?).ok();
    let (Some(book), Some(relations)) = (part("xl/workbook.xml"), part("xl/_rels/workbook.xml.rels")) else {
        return Ok(Markups::default());
    };
    let mut paths: FxHashMap<String, String> = FxHashMap::default();
    for_each_element(&relations, |relation| {
        if let (Some(id), Some(target)) = (relation.attribute("Id")?, relation.attribute("Target")?) {
            paths.insert(
                id.into_owned(),
                target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), str::to_owned),
            );
        }
        Ok(())
    })?;
    let mut sheets: Vec<(String, String)> = Vec::new();
    let mut asks_to_recalculate = false;
    for_each_element(&book, |element| {
        asks_to_recalculate |= is_set(element, "fullCalcOnLoad")?;
        if element.name() == "sheet" {
            let relation = element.other_attributes(&[])?.into_iter().find(|(name, _)| name.ends_with(":id"));
            if let Some(path) = relation.and_then(|(_, id)| paths.remove(&id)) {
                sheets.push((element.required("name")?.into_owned(), path));
            }
        }
        Ok(())
    })?;
    let mut markups = Markups::default();
    for (name, path) in sheets {
        // A quick text search avoids parsing a sheet again when it has no merged cells, hidden parts or
        // formulas.
        let has_markup = |text: &String| {
            ["mergeCell", "hidden=\"1", "hidden=\"t", "f>", "<f "].iter().any(|mark| text.contains(mark))
        };
        if let Some(text) = part(&path).filter(has_markup) {
            markups.insert(name, of_xlsx_sheet(&text, asks_to_recalculate)?);
        }
    }
    Ok(markups)
}

/// Finds the merged cells, hidden parts and uncalculated formulas in an XLSX sheet. Libraries that cannot
/// calculate save a formula with no value, or save 0 for every formula and ask for recalculation.
fn of_xlsx_sheet(text: &str, asks_to_recalculate: bool) -> Reading<Markup> {
    let mut markup = Markup::default();
    let mut zeros = Vec::new();
    let mut has_results = false;
    let mut next: Cell = (0, 0);
    let mut row = 0;
    let (mut xml, root) = Xml::open(text)?;
    while let Some(piece) = xml.inside(&root)? {
        let Piece::Element(element) = piece else { continue };
        match element.name() {
            "row" => {
                row = element
                    .attribute("r")?
                    .and_then(|number| number.parse::<u32>().ok()?.checked_sub(1))
                    .unwrap_or(next.0);
                next = (row.saturating_add(1), 0);
                if is_set(&element, "hidden")? {
                    markup.hidden_rows.push(row..next.0);
                }
            }
            "col" if is_set(&element, "hidden")? => {
                if let (Ok(first), Ok(last)) =
                    (element.required("min")?.parse::<u32>(), element.required("max")?.parse())
                {
                    markup.hidden_columns.push(first.saturating_sub(1)..last);
                }
            }
            "c" => {
                let cell =
                    element.attribute("r")?.and_then(|name| cell_named(&name)).unwrap_or((row, next.1));
                next.1 = cell.1.saturating_add(1);
                let is_text = element.attribute("t")?.is_some_and(|kind| kind == "str");
                match result_of_formula(&mut xml, &element)?.as_deref() {
                    None => {}
                    Some("") if is_text => {}
                    Some("") => markup.uncalculated.push(cell),
                    Some("0") => zeros.push(cell),
                    Some(_) => has_results = true,
                }
            }
            "mergeCell" => {
                if let Some((first, last)) = element.required("ref")?.split_once(':')
                    && let (Some(first), Some((last_row, _))) = (cell_named(first), cell_named(last))
                {
                    markup.merged.insert(first, last_row);
                }
            }
            _ => {}
        }
    }
    if asks_to_recalculate && !has_results {
        markup.uncalculated.extend(zeros);
    }
    markup.uncalculated.sort_unstable();
    markup.uncalculated.dedup();
    Ok(markup)
}

/// The saved value of `cell`, if it has a formula.
fn result_of_formula(xml: &mut Xml<'_>, cell: &Element<'_>) -> Reading<Option<String>> {
    let mut has_formula = false;
    let mut value = String::new();
    while let Some(child) = xml.child(cell)? {
        match child.name() {
            "f" => has_formula = true,
            "v" | "is" => xml.text(&child)?.trim().clone_into(&mut value),
            _ => {}
        }
    }
    Ok(has_formula.then_some(value))
}

/// Parses a cell name into a row and a column, both from 0: `B3` is row 2 and column 1.
fn cell_named(name: &str) -> Option<Cell> {
    let (letters, digits) = name.split_at(name.find(|letter: char| !letter.is_ascii_uppercase())?);
    let column = letters.bytes().try_fold(0_u32, |column, letter| {
        column.checked_mul(26)?.checked_add(u32::from(letter - b'A') + 1)
    })?;
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}

/// The name of a cell, as a spreadsheet shows it.
pub(super) fn name_of((row, column): Cell) -> String {
    let mut name = (u64::from(row) + 1).to_string();
    let mut rest = u64::from(column) + 1;
    while rest > 0 {
        name.insert(0, char::from(b'A' + ((rest - 1) % 26) as u8));
        rest = (rest - 1) / 26;
    }
    name
}

/// Finds the merged cells, hidden parts and uncalculated formulas in an OpenDocument workbook. The size
/// limits are checked here too, since repeated rows and cells are stored once but expand in memory.
pub(super) fn of_ods(content: &str) -> Reading<Markups> {
    let count = |element: &Element<'_>, name| -> Reading<u32> {
        let count = element.attribute(name)?.and_then(|count| count.parse::<u64>().ok()).unwrap_or(1);
        Ok(u32::try_from(count).unwrap_or(u32::MAX))
    };
    let mut sheets: Vec<(String, Markup)> = Vec::new();
    let mut rows: Range<u32> = 0..0;
    let mut columns: Range<u32> = 0..0;
    let mut width = 0_usize;
    let mut earlier_cells = 0_usize;
    let mut cells = 0_usize;
    let mut bytes = 0_usize;
    let (mut xml, root) = Xml::open(content)?;
    while let Some(piece) = xml.inside(&root)? {
        let element = match piece {
            Piece::Element(element) => element,
            Piece::Text(text) => {
                bytes = bytes.saturating_add(
                    text.trim().len().saturating_mul(rows.len()).saturating_mul(columns.len()),
                );
                Limit::UnpackedBytes.check(bytes, None)?;
                continue;
            }
        };
        if element.name() == "table" {
            sheets
                .push((element.attribute("table:name")?.unwrap_or_default().into_owned(), Markup::default()));
            earlier_cells = cells;
            rows = 0..0;
            columns = 0..0;
            width = 0;
        }
        let Some((_, markup)) = sheets.last_mut() else { continue };
        match element.name() {
            "table-column" => {
                columns = columns.end
                    ..columns.end.saturating_add(count(&element, "table:number-columns-repeated")?);
                if element.attribute("table:visibility")?.is_some_and(|visibility| visibility != "visible") {
                    markup.hidden_columns.push(columns.clone());
                }
            }
            "table-row" => {
                rows = rows.end..rows.end.saturating_add(count(&element, "table:number-rows-repeated")?);
                columns = 0..0;
                if element.attribute("table:visibility")?.is_some_and(|visibility| visibility != "visible") {
                    markup.hidden_rows.push(rows.clone());
                }
            }
            "table-cell" | "covered-table-cell" => {
                columns = columns.end
                    ..columns.end.saturating_add(count(&element, "table:number-columns-repeated")?);
                let cell = (rows.start, columns.start);
                if let spanned @ 2.. = count(&element, "table:number-rows-spanned")? {
                    markup.merged.insert(cell, rows.start.saturating_add(spanned - 1));
                }
                if element.attribute("office:value-type")?.is_some() {
                    width = width.max(columns.end as usize);
                    cells = (rows.end as usize).saturating_mul(width).saturating_add(earlier_cells);
                    Limit::SheetCells.check(cells, None)?;
                } else if element.attribute("table:formula")?.is_some() && xml.child(&element)?.is_none() {
                    markup.uncalculated.push(cell);
                }
            }
            _ => {}
        }
    }
    Ok(sheets.into_iter().collect())
}

fn is_set(element: &Element<'_>, flag: &str) -> Reading<bool> {
    Ok(element.attribute(flag)?.is_some_and(|value| value == "1" || value == "true"))
}

fn for_each_element(text: &str, mut visit: impl FnMut(&Element<'_>) -> Reading) -> Reading {
    let (mut xml, root) = Xml::open(text)?;
    while let Some(piece) = xml.inside(&root)? {
        if let Piece::Element(element) = piece {
            visit(&element)?;
        }
    }
    Ok(())
}
