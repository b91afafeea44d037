//! From a workbook's bytes to its sheets as text, within the limits.

use std::fmt::Display;
use std::io::{self, Cursor, Read};

use calamine::{Data, Reader, SheetType, SheetVisible, Sheets};
use zip::ZipArchive;

use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::formats::options::DecimalMark;
use crate::formats::read::sheet::{push_number, push_text};
use crate::formats::read::xml::{Element, Piece, Xml};
use crate::text::quote::excerpt;

const ZIP_MARK: &[u8] = b"PK\x03\x04";
/// That of the compound files of Office 97 to 2003.
const XLS_MARK: &[u8] = b"\xd0\xcf\x11\xe0";

type Workbook<'b> = Sheets<Cursor<&'b [u8]>>;

/// A sheet that is not empty.
pub(in crate::formats) struct Sheet {
    pub(in crate::formats) name: String,
    /// Row k of the sheet is line k, and its cells are separated by tabs.
    pub(in crate::formats) text: String,
    pub(super) is_hidden: bool,
}

pub(in crate::formats) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP_MARK) || bytes.starts_with(XLS_MARK)
}

/// Numbers are written with `mark`, if the sheets are to be read with one.
pub(in crate::formats) fn sheets_of(bytes: &[u8], mark: Option<DecimalMark>) -> Reading<Vec<Sheet>> {
    if bytes.starts_with(ZIP_MARK) {
        check_archive(bytes)?;
    }
    let mut workbook =
        calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(|_| msg!("file-is-archive"))?;
    let (mut sheets, mut written) = (Vec::new(), 0);
    for about in
        workbook.sheets_metadata().to_vec().into_iter().filter(|about| about.typ == SheetType::WorkSheet)
    {
        let mut writer = SheetWriter { text: String::new(), next: (0, 0), mark, written };
        write_cells(&mut workbook, &about.name, &mut writer)?;
        written += writer.text.len();
        if !writer.text.is_empty() {
            sheets.push(Sheet {
                name: about.name,
                text: writer.text,
                is_hidden: about.visible != SheetVisible::Visible,
            });
        }
    }
    Ok(sheets)
}

fn write_cells(workbook: &mut Workbook<'_>, name: &str, writer: &mut SheetWriter) -> Reading {
    // Read cell by cell, a sheet with one stray value far away takes no more memory than its values.
    if let Sheets::Xlsx(xlsx) = workbook {
        let mut cells = xlsx.worksheet_cells_reader(name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            writer.write(cell.get_position(), &cell.get_value().clone().into())?;
        }
        return Ok(());
    }
    let range = workbook.worksheet_range(name).map_err(damaged)?;
    let (top, left) = range.start().unwrap_or_default();
    range
        .used_cells()
        .try_for_each(|(row, column, value)| writer.write((top + row as u32, left + column as u32), value))
}

struct SheetWriter {
    text: String,
    /// The row and the column that the end of the text stands at.
    next: (u32, u32),
    mark: Option<DecimalMark>,
    /// The bytes of the earlier sheets.
    written: usize,
}

impl SheetWriter {
    fn write(&mut self, (row, column): (u32, u32), value: &Data) -> Reading {
        if *value == Data::Empty {
            return Ok(());
        }
        if (row, column) < self.next {
            return Err(damaged(format_args!("R{}C{}", row + 1, column + 1)));
        }
        Limit::Attributes.check(column as usize + 1, row as usize + 1)?;
        Limit::UnpackedBytes
            .check(self.written + self.text.len() + 2 * (row - self.next.0) as usize, None)?;
        if row > self.next.0 {
            self.text.push_str(&"\t\n".repeat((row - self.next.0) as usize));
            self.next = (row, 0);
        }
        self.text.push_str(&"\t".repeat((column - self.next.1) as usize));
        self.next.1 = column + 1;
        match value {
            Data::Float(number) => push_number(&mut self.text, *number, self.mark),
            // As a count of days, a date could pass for a node or a cost.
            Data::DateTime(date) => push_text(&mut self.text, &format!("{{date {}}}", date.as_f64())),
            Data::Error(_) => push_text(&mut self.text, "N/A"),
            other => push_text(&mut self.text, &other.to_string()),
        }
        Ok(())
    }
}

/// An archive may understate its size, so it is also measured by unpacking it.
fn check_archive(bytes: &[u8]) -> Reading {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| msg!("file-is-archive"))?;
    let most = Limit::UnpackedBytes.most() as u64;
    Limit::UnpackedBytes
        .check(archive.decompressed_size().unwrap_or(0).min(u128::from(most) + 1) as usize, None)?;
    let mut size = 0;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|_| msg!("file-is-archive"))?;
        size += io::copy(&mut part.take(most + 1 - size), &mut io::sink()).map_err(damaged)?;
        Limit::UnpackedBytes.check(size as usize, None)?;
    }
    match archive.by_name("content.xml") {
        Ok(content) => check_repeats(&io::read_to_string(content).map_err(damaged)?),
        Err(_) => Ok(()),
    }
}

/// OpenDocument writes a run of equal rows or cells once, with a count, and all are held in memory.
fn check_repeats(content: &str) -> Reading {
    let repeats = |element: &Element<'_>, name| -> Reading<usize> {
        Ok(element.attribute(name)?.and_then(|count| count.parse().ok()).unwrap_or(1))
    };
    let (mut xml, root) = Xml::open(content)?;
    let (mut rows, mut row_repeats, mut columns, mut cell_repeats, mut width) = (0_usize, 1, 0_usize, 1, 0);
    let (mut earlier_cells, mut cells, mut bytes) = (0, 0, 0_usize);
    while let Some(piece) = xml.inside(&root)? {
        let element = match piece {
            Piece::Element(element) => element,
            Piece::Text(text) => {
                bytes = bytes.saturating_add(
                    text.trim().len().saturating_mul(row_repeats).saturating_mul(cell_repeats),
                );
                Limit::UnpackedBytes.check(bytes, None)?;
                continue;
            }
        };
        match element.name() {
            "table" => (earlier_cells, rows, width) = (cells, 0, 0),
            "table-row" => {
                row_repeats = repeats(&element, "table:number-rows-repeated")?;
                rows = rows.saturating_add(row_repeats);
                columns = 0;
            }
            "table-cell" | "covered-table-cell" => {
                cell_repeats = repeats(&element, "table:number-columns-repeated")?;
                columns = columns.saturating_add(cell_repeats);
                if element.attribute("office:value-type")?.is_some() {
                    width = width.max(columns);
                    cells = rows.saturating_mul(width).saturating_add(earlier_cells);
                    Limit::SheetCells.check(cells, None)?;
                }
            }
            _ => {}
        }
    }
    Ok(())
}

fn damaged(error: impl Display) -> Fault {
    msg!("workbook-damaged", detail = excerpt(error)).into()
}
