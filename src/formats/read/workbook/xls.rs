//! Finds the hidden rows and columns of an `.xls` workbook, and its formulas that were never calculated.
//! `calamine`, which reads the values, does not report these.
//!
//! The workbook is a run of records, each with a kind, a length and a body. It starts with a record for each
//! sheet, which says where that sheet's own records begin.

use std::io::{Cursor, Read};

use super::markup::Markup;

const SHEET: u16 = 0x0085;
const ROW: u16 = 0x0208;
const COLUMNS: u16 = 0x007d;
const FORMULA: u16 = 0x0006;
const END: u16 = 0x000a;
/// The saved result of a formula that evaluates to empty text.
const EMPTY_RESULT: [u8; 8] = [3, 0, 0, 0, 0, 0, 0xff, 0xff];

/// Returns the markup of every sheet, in the workbook's order.
pub(super) fn markups(bytes: &[u8]) -> Option<Vec<Markup>> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).ok()?;
    let name = if file.is_stream("Workbook") { "Workbook" } else { "Book" };
    let mut stream = Vec::new();
    file.open_stream(name).ok()?.take(bytes.len() as u64).read_to_end(&mut stream).ok()?;
    let sheets = records(&stream).filter(|&(kind, _)| kind == SHEET);
    let markup = |(_, body): (u16, &[u8])| {
        let start = u32::from_le_bytes(*body.first_chunk()?);
        of_sheet(stream.get(start as usize..)?)
    };
    sheets.map(markup).collect()
}

fn of_sheet(sheet: &[u8]) -> Option<Markup> {
    let mut markup = Markup::default();
    let mut has_results = false;
    for (kind, body) in records(sheet) {
        let number = |offset: usize| number_at(body, offset).map(u32::from);
        match kind {
            ROW if number(12)? & 0x20 != 0 => markup.hidden_rows.push(number(0)?..number(0)? + 1),
            COLUMNS if number(8)? & 1 != 0 => markup.hidden_columns.push(number(0)?..number(2)? + 1),
            FORMULA if body.get(6..14)? == EMPTY_RESULT => markup.uncalculated.push((number(0)?, number(2)?)),
            FORMULA => has_results = true,
            _ => {}
        }
    }
    // Libraries that cannot calculate save empty text for every formula. If any formula has a result, the
    // empty results are real.
    if has_results {
        markup.uncalculated.clear();
    }
    markup.uncalculated.sort_unstable();
    Some(markup)
}

/// Returns the kind and the body of each record in `rest`, up to the first `END` record.
fn records(mut rest: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let kind = number_at(rest, 0).filter(|&kind| kind != END)?;
        let length = usize::from(number_at(rest, 2)?);
        let body = rest.get(4..4 + length)?;
        rest = &rest[4 + length..];
        Some((kind, body))
    })
}

fn number_at(bytes: &[u8], offset: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*bytes.get(offset..)?.first_chunk()?))
}
