//! Workbooks: finds the sheet of links and the sheet of nodes, and reads each as a table.

mod formulas;
mod hidden;
mod markup;
mod unpack;
mod xls;

pub(in crate::formats) use unpack::{is_workbook, sheets_of};

use super::directory::Directory;
use super::parsed::Parsed;
use super::sheet::Sheet;
use super::table::{self, NodeTable, TablePreview, is_plainly_network, read_nodes};
use super::traits::Traits;
use super::vocabulary::{folded, is_among};
use crate::formats::error::{Fault, Reading};
use crate::formats::options::{HiddenRows, ImportOptions, shell_word};
use crate::text::Message;
use crate::text::quote::{excerpt, some_of};

pub(super) const LINK_WORDS: &str = "links link edges edge lines line arcs branches branch pipes pipe spans segments roads \
    enlaces aristas arcos lineas tramos";
pub(super) const NODE_WORDS: &str =
    "nodes node vertices buses bus sites places cities junctions nodos sitios ciudades";
/// A sheet with one of these names lists pairs of nodes that are demands, and not links.
pub(super) const PAIR_WORDS: &str =
    "demands demand traffic requirements services service trips od demandas requisitos";

pub(super) fn read(sheets: &[Sheet], options: &ImportOptions) -> Reading<Parsed> {
    let sheet = network_sheet(sheets, options)?;
    let mut parsed = read_sheet(sheet, options).map_err(|fault| sheet.locate(fault))?;
    formulas::check(sheet, &mut parsed, options).map_err(|fault| sheet.note(fault.cause))?;
    parsed.interpretation.sheet = Some(sheet.name.clone()).filter(|name| !name.is_empty());
    parsed.interpretation.separator = None;
    let mut others: Vec<&Sheet> = sheets.iter().filter(|other| other.name != sheet.name).collect();
    others.sort_by_key(|other| (other.is_hidden, !other.is_called(NODE_WORDS)));
    if !parsed.is_places {
        parsed.node_sheet = node_sheet(&others, &mut parsed, options)?;
    }
    let is_read = |other: &&Sheet| {
        other.name == sheet.name || parsed.node_sheet.as_ref().is_some_and(|(name, _)| *name == other.name)
    };
    for read in sheets.iter().filter(is_read) {
        parsed.report.extend(read.hidden_rows_note(options).map(|note| read.note(note)));
        parsed.report.extend(hidden::columns_note(read));
    }
    parsed.hidden_cost = hidden::cost_doubt(sheet, &parsed);
    others.retain(|other| parsed.node_sheet.as_ref().is_none_or(|(name, _)| *name != other.name));
    if sheets.len() > 1 {
        parsed.report.insert(0, msg!("sheet-read", name = excerpt(&sheet.name)));
    }
    if !others.is_empty() {
        parsed.report.push(
            msg!("sheets-skipped", list = some_of(others.iter().map(|other| &other.name)))
                .with_flags("--sheet NAME"),
        );
    }
    Ok(parsed)
}

/// Returns the names of the sheets, and the top rows of the sheet that holds the network, or else of the
/// first sheet.
pub(super) fn preview(sheets: Vec<Sheet>, options: &ImportOptions) -> (Vec<String>, Option<TablePreview>) {
    let shown = network_sheet(&sheets, options).ok().or(sheets.first());
    let options = ImportOptions { separator: None, ..options.clone() };
    let table = shown.map(|sheet| TablePreview::of_text(&sheet.text, options.format, &options));
    (sheets.into_iter().map(|sheet| sheet.name).collect(), table)
}

fn read_sheet(sheet: &Sheet, options: &ImportOptions) -> Reading<Parsed> {
    let format = options.format.filter(|format| format.is_table());
    table::read(&sheet.text, format, &ImportOptions { separator: None, ..options.clone() })
}

fn network_sheet<'s>(sheets: &'s [Sheet], options: &ImportOptions) -> Reading<&'s Sheet> {
    let names = || some_of(sheets.iter().map(|sheet| &sheet.name));
    if let Some(wanted) = &options.sheet {
        let by_number = || sheets.get(wanted.parse::<usize>().ok()?.checked_sub(1)?);
        let found = sheets.iter().find(|sheet| folded(&sheet.name) == folded(wanted)).or_else(by_number);
        return Ok(found.ok_or_else(|| msg!("sheet-unknown", name = excerpt(wanted), list = names()))?);
    }
    // The tests filter the sheets in turn to find the one with the network. A test that no sheet passes is
    // skipped.
    let reads_as =
        |sheet: &Sheet, holds: fn(&Parsed) -> bool| read_sheet(sheet, options).as_ref().is_ok_and(holds);
    let tests: [&dyn Fn(&Sheet) -> bool; 8] = [
        &|sheet| !sheet.is_hidden,
        &|sheet| !sheet.is_called(PAIR_WORDS),
        &|sheet| is_among(&folded(&sheet.name), LINK_WORDS),
        &|sheet| is_plainly_network(&sheet.text),
        &|sheet| sheet.is_called(LINK_WORDS),
        // This test drops sheets that read without any costs. A sheet that fails to read is kept, as it may
        // be the one that the user means.
        &|sheet| {
            !reads_as(sheet, |parsed| parsed.cost.is_none() && parsed.cost_doubt.is_none())
                && is_plainly_network(&sheet.text)
        },
        &|sheet| {
            is_plainly_network(&sheet.text)
                || reads_as(sheet, |parsed| !parsed.is_places) && !sheet.is_called(NODE_WORDS)
        },
        &|sheet| is_plainly_network(&sheet.text) || reads_as(sheet, |_| true),
    ];
    let mut candidates: Vec<&Sheet> = sheets.iter().collect();
    for test in tests {
        if candidates.len() > 1 {
            let passed: Vec<&Sheet> = candidates.iter().copied().filter(|sheet| test(sheet)).collect();
            candidates = if passed.is_empty() { candidates } else { passed };
        }
    }
    match candidates[..] {
        [] => Err(msg!("file-empty").into()),
        [only] => Ok(only),
        [one, other, ..] => {
            let flags = format!("--sheet {} or --sheet {}", shell_word(&one.name), shell_word(&other.name));
            Err(msg!("sheet-doubt", list = some_of(candidates.iter().map(|sheet| &sheet.name)))
                .with_flags(flags)
                .into())
        }
    }
}

/// The first sheet that gives positions, names or terminal marks to the nodes of `parsed`.
fn node_sheet(
    sheets: &[&Sheet],
    parsed: &mut Parsed,
    options: &ImportOptions,
) -> Reading<Option<(String, NodeTable)>> {
    let directory = Directory::new(&parsed.nodes);
    let mut is_visible_refused = false;
    for sheet in sheets.iter().filter(|sheet| !is_plainly_network(&sheet.text)) {
        // If a visible sheet of nodes had an error, a hidden sheet must not be used in its place.
        if sheet.is_hidden && is_visible_refused {
            break;
        }
        match read_nodes(&sheet.text, &directory, options) {
            Ok(mut table) => {
                let known = table.rows.iter().filter(|row| directory.knows(&row.id.to_string())).count();
                let traits = table.rows.iter().map(|row| &row.traits);
                let is_telling = Traits::best_coordinates(&traits).is_some()
                    || traits.clone().any(|node| node.terminal.is_some() || node.name.is_some());
                if is_telling && table.has_header && 2 * known > table.rows.len().min(parsed.nodes.len()) {
                    if sheet.is_hidden {
                        let doubt = msg!("sheet-hidden-nodes").with_flags("--node-table FILE.csv");
                        table.report.push(doubt.into_doubt());
                    }
                    return Ok(Some((sheet.name.clone(), table)));
                }
            }
            Err(fault) if sheet.is_called(NODE_WORDS) && !sheet.is_hidden => {
                if !sheet.uncalculated.is_empty() {
                    return Err(sheet.locate(fault));
                }

                parsed.report.push(sheet.locate(fault).cause.into_doubt());
                is_visible_refused = true;
            }
            Err(_) => {}
        }
    }
    Ok(None)
}

impl Sheet {
    pub(in crate::formats) fn hidden_rows_note(&self, options: &ImportOptions) -> Option<Message> {
        let count = self.hidden_rows.len();
        let rows = some_of(&self.hidden_rows);
        match options.hidden_rows {
            _ if count == 0 => None,
            Some(HiddenRows::Skip) => Some(msg!("sheet-hidden-skipped", count = count, rows = rows)),
            Some(HiddenRows::Read) => Some(msg!("sheet-hidden-read", count = count, rows = rows)),
            None => Some(
                msg!("sheet-hidden-read", count = count, rows = rows)
                    .with_flags("--hidden-rows skip")
                    .into_doubt(),
            ),
        }
    }

    /// Adds the sheet's name and the row to an error found in this sheet. If uncalculated formulas may have
    /// caused the error, they are reported instead.
    pub(in crate::formats) fn locate(&self, Fault { line, cause }: Fault) -> Fault {
        let is_here = |&(row, _): &(u32, u32)| line == Some(row as usize + 1);
        let spans_rows = self.uncalculated.windows(2).any(|pair| pair[0].0 != pair[1].0);
        if self.uncalculated.iter().any(is_here) || spans_rows && cause.flags().is_none() {
            return self.note(formulas::refusal(&self.uncalculated)).into();
        }
        match line {
            _ if self.name.is_empty() => cause.into(),
            Some(row) => msg!("sheet-note-at", name = excerpt(&self.name), row = row, note = cause).into(),
            None => self.note(cause).into(),
        }
    }
}
