//! Converts a workbook's bytes to sheets of tab-separated text, and enforces the size limits.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::fmt::Display;
use std::io::{self, Cursor, Read};
use std::ops::Range;

use calamine::{Data, Reader, SheetType, SheetVisible, Sheets};
use zip::ZipArchive;

use super::markup::{self, Cell, Markup, Markups};
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::formats::options::{HiddenRows, ImportOptions};
use crate::formats::read::sheet::{Sheet, push_number, push_text};
use crate::text::quote::excerpt;

const ZIP_MARK: &[u8] = b"PK\x03\x04";
/// The compound files of Office 97 to 2003 start with these bytes.
const XLS_MARK: &[u8] = b"\xd0\xcf\x11\xe0";

type Workbook<'b> = Sheets<Cursor<&'b [u8]>>;

pub(in crate::formats) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP_MARK) || bytes.starts_with(XLS_MARK)
}

pub(in crate::formats) fn sheets_of(bytes: &[u8], options: &ImportOptions) -> Reading<Vec<Sheet>> {
    let mut markups = if bytes.starts_with(ZIP_MARK) { open_archive(bytes)? } else { Markups::default() };
    let mut workbook =
        calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(|_| msg!("file-is-archive"))?;
    if matches!(workbook, Sheets::Xls(_)) {
        markups
            .extend(workbook.sheet_names().into_iter().zip(super::xls::markups(bytes).unwrap_or_default()));
    }
    let mut sheets = Vec::new();
    let mut written = 0;
    for about in
        workbook.sheets_metadata().to_vec().into_iter().filter(|about| about.typ == SheetType::WorkSheet)
    {
        let mut markup = markups.remove(&about.name).unwrap_or_default();
        markup.hidden_rows.sort_by_key(|rows| rows.start);
        markup.hidden_columns.sort_by_key(|columns| columns.start);
        if let Sheets::Xls(xls) = &workbook {
            let blocks = xls.merge_cells_by_sheet_name(&about.name).unwrap_or_default();
            markup.merged = blocks.into_iter().map(|block| (block.start, block.end.0)).collect();
        }
        let sheet = Sheet {
            name: about.name.clone(),
            is_hidden: about.visible != SheetVisible::Visible,
            ..Sheet::default()
        };
        let mut writer = SheetWriter {
            sheet,
            markup: &markup,
            options,
            pending_formulas: &markup.uncalculated,
            row: 0,
            cells: BTreeMap::new(),
            row_bytes: 0,
            merged: BTreeMap::new(),
            last_written_row: 0,
            written,
        };
        write_cells(&mut workbook, &about.name, &mut writer)?;
        let sheet = writer.finish()?;
        written += sheet.text.len();
        if !sheet.text.is_empty() {
            sheets.push(sheet);
        }
    }
    Ok(sheets)
}

fn write_cells(workbook: &mut Workbook<'_>, name: &str, writer: &mut SheetWriter<'_>) -> Reading {
    // XLSX is read cell by cell, so that one stray value far from the rest does not allocate a huge grid.
    if let Sheets::Xlsx(xlsx) = workbook {
        let mut cells = xlsx.worksheet_cells_reader(name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            writer.add(cell.get_position(), cell.get_value().clone().into())?;
        }
        return Ok(());
    }
    let range = workbook.worksheet_range(name).map_err(damaged)?;
    let (top, left) = range.start().unwrap_or_default();
    range.used_cells().try_for_each(|(row, column, value)| {
        writer.add((top + row as u32, left + column as u32), value.clone())
    })
}

/// Turns a sheet's cells into tab-separated text, as the user sees them. The cells must arrive in the order
/// of their rows.
struct SheetWriter<'a> {
    sheet: Sheet,
    markup: &'a Markup,
    options: &'a ImportOptions,
    pending_formulas: &'a [Cell],
    /// The row that is being gathered, and its values by column.
    row: u32,
    cells: BTreeMap<u32, Data>,
    row_bytes: usize,
    /// The merged blocks that reach the current row, by column. Each has its value and its last row.
    merged: BTreeMap<u32, (Data, u32)>,
    last_written_row: u32,
    /// The bytes of text written for earlier sheets, which count towards the size limit.
    written: usize,
}

impl SheetWriter<'_> {
    fn add(&mut self, cell: Cell, value: Data) -> Reading {
        self.add_formulas_up_to(cell)?;
        if value == Data::Empty { Ok(()) } else { self.put(cell, value) }
    }

    fn finish(mut self) -> Reading<Sheet> {
        self.add_formulas_up_to((u32::MAX, u32::MAX))?;
        self.write_row()?;
        Ok(self.sheet)
    }

    /// Writes a placeholder for each uncalculated formula up to the cell `last`, so that the formula is not
    /// mistaken for an empty cell or a 0.
    fn add_formulas_up_to(&mut self, last: Cell) -> Reading {
        while let [cell, rest @ ..] = self.pending_formulas
            && *cell <= last
        {
            self.pending_formulas = rest;
            self.sheet.uncalculated.push(*cell);
            self.put(*cell, Data::String("{formula}".to_owned()))?;
        }
        Ok(())
    }

    fn put(&mut self, (row, column): Cell, value: Data) -> Reading {
        if row < self.row {
            return Err(damaged(markup::name_of((row, column))));
        }
        Limit::Attributes.check(column as usize + 1, row as usize + 1)?;
        if row > self.row {
            self.write_row()?;
            self.row = row;
            self.row_bytes = 0;
        }
        if let Entry::Vacant(cell) = self.cells.entry(column) {
            // Text is counted towards the size limit for every cell, since a workbook can reuse one stored
            // string in any number of cells.
            self.row_bytes += if let Data::String(text) = &value { text.len() } else { 0 };
            cell.insert(value);
        }
        Limit::UnpackedBytes.check(self.row_bytes, None)
    }

    fn write_row(&mut self) -> Reading {
        let row = self.row;
        let mut cells = std::mem::take(&mut self.cells);
        if cells.is_empty() {
            return Ok(());
        }
        self.merged.retain(|_, (_, last_row)| row <= *last_row);
        cells.extend(self.merged.iter().map(|(&column, (value, _))| (column, value.clone())));
        for (&column, value) in &cells {
            if let Some(&last_row) = self.markup.merged.get(&(row, column)) {
                self.merged.insert(column, (value.clone(), last_row));
            }
        }
        self.sheet
            .hidden_columns
            .extend(cells.keys().filter(|&&column| is_in(&self.markup.hidden_columns, column)));
        if is_in(&self.markup.hidden_rows, row) {
            self.sheet.hidden_rows.push(row as usize + 1);
            if self.options.hidden_rows == Some(HiddenRows::Skip) {
                return Ok(());
            }
        }

        let text = &mut self.sheet.text;
        let new_lines = (row - self.last_written_row) as usize;
        Limit::UnpackedBytes.check(self.written + text.len() + 2 * new_lines, None)?;
        text.push_str(&"\t\n".repeat(new_lines));
        self.last_written_row = row;
        let mut next_column = 0;
        for (column, value) in cells {
            text.push_str(&"\t".repeat((column - next_column) as usize));
            next_column = column + 1;
            match value {
                Data::Float(number) => push_number(text, number, self.options.decimal),
                // A date is stored as a number of days. It is written as text so that it is not mistaken for
                // a node or a cost.
                Data::DateTime(date) => push_text(text, &format!("{{date {}}}", date.as_f64())),
                Data::Error(_) => push_text(text, "N/A"),
                other => push_text(text, &other.to_string()),
            }
        }
        Ok(())
    }
}

/// Whether `index` lies in one of `ranges`, which must be in rising order.
fn is_in(ranges: &[Range<u32>], index: u32) -> bool {
    ranges.get(ranges.partition_point(|range| range.end <= index)).is_some_and(|range| range.contains(&index))
}

/// Checks the unpacked size of a zipped workbook, and returns its sheets' merged cells, hidden parts and
/// uncalculated formulas. An archive may understate its size, so it is also measured by unpacking it.
fn open_archive(bytes: &[u8]) -> Reading<Markups> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| msg!("file-is-archive"))?;
    for (extension, name) in [(".shp", "Shapefile"), (".kml", "KML"), (".gpkg", "GeoPackage")] {
        if archive.file_names().any(|file| file.is_ok_and(|file| file.to_lowercase().ends_with(extension))) {
            return Err(msg!("file-other-map", name = name).into());
        }
    }
    let most = Limit::UnpackedBytes.most() as u64;
    Limit::UnpackedBytes
        .check(archive.decompressed_size().unwrap_or(0).min(u128::from(most) + 1) as usize, None)?;
    let mut size = 0;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|_| msg!("file-is-archive"))?;
        size += io::copy(&mut part.take(most + 1 - size), &mut io::sink()).map_err(damaged)?;
        Limit::UnpackedBytes.check(size as usize, None)?;
    }
    if let Ok(content) = archive.by_name("content.xml") {
        return markup::of_ods(&io::read_to_string(content).map_err(damaged)?);
    }
    markup::of_xlsx(&mut archive)
}

fn damaged(error: impl Display) -> Fault {
    msg!("workbook-damaged", detail = excerpt(error)).into()
}
