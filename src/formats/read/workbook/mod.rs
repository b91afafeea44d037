//! Workbooks: finds the sheet of links and the sheet of nodes, and reads each as a table.

mod unpack;

use unpack::Sheet;
pub(in crate::formats) use unpack::{is_workbook, sheets_of};

use super::directory::Directory;
use super::parsed::Parsed;
use super::table::{self, NodeTable, TablePreview, is_plainly_network, read_nodes};
use super::traits::Traits;
use super::vocabulary::{folded, is_among, word_parts};
use crate::formats::error::{Fault, Reading};
use crate::formats::options::{ImportOptions, shell_word};
use crate::text::quote::{excerpt, some_of};

const LINK_WORDS: &str = "links link edges edge lines line arcs branches branch pipes pipe spans segments roads \
    enlaces aristas arcos lineas tramos";
const NODE_WORDS: &str = "nodes node vertices buses bus sites places cities junctions nodos sitios ciudades";
/// Sheets with such names list pairs of nodes too, but not links.
const PAIR_WORDS: &str = "demands demand traffic requirements services service trips od demandas requisitos";

pub(super) fn read(bytes: &[u8], options: &ImportOptions) -> Reading<Parsed> {
    let sheets = sheets_of(bytes, options.decimal)?;
    let sheet = network_sheet(&sheets, options)?;
    let mut parsed = read_sheet(sheet, options).map_err(|fault| sheet.locate(fault))?;
    parsed.interpretation.sheet = Some(sheet.name.clone());
    parsed.interpretation.separator = None;
    let mut others: Vec<&Sheet> = sheets.iter().filter(|other| other.name != sheet.name).collect();
    others.sort_by_key(|other| !other.is_called(NODE_WORDS));
    if !parsed.is_places {
        parsed.node_sheet = node_sheet(&others, &mut parsed, options);
    }
    others.retain(|other| parsed.node_sheet.as_ref().is_none_or(|(name, _)| *name != other.name));
    if sheets.len() > 1 {
        parsed.report.insert(0, msg!("sheet-read", name = excerpt(&sheet.name)));
    }
    if !others.is_empty() {
        parsed.report.push(
            msg!("sheets-skipped", list = some_of(others.iter().map(|other| &other.name)))
                .with_flags("--sheet"),
        );
    }
    Ok(parsed)
}

/// The names of the sheets, and the first rows of the one that is read, or else of the first.
pub(super) fn preview(bytes: &[u8], options: &ImportOptions) -> (Vec<String>, Option<TablePreview>) {
    let sheets = sheets_of(bytes, options.decimal).unwrap_or_default();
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
    // Each test narrows the choice, unless no sheet passes it.
    let reads_as =
        |sheet: &Sheet, holds: fn(&Parsed) -> bool| read_sheet(sheet, options).as_ref().is_ok_and(holds);
    let tests: [&dyn Fn(&Sheet) -> bool; 8] = [
        &|sheet| !sheet.is_hidden,
        &|sheet| !sheet.is_called(PAIR_WORDS),
        &|sheet| is_among(&folded(&sheet.name), LINK_WORDS),
        &|sheet| is_plainly_network(&sheet.text),
        &|sheet| sheet.is_called(LINK_WORDS),
        // A sheet that is refused may be the one meant, so it stays a rival.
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
) -> Option<(String, NodeTable)> {
    let directory = Directory::new(&parsed.nodes);
    for sheet in sheets.iter().filter(|sheet| !is_plainly_network(&sheet.text)) {
        match read_nodes(&sheet.text, &directory, options) {
            Ok(table) => {
                let known = table.rows.iter().filter(|row| directory.knows(&row.id.to_string())).count();
                let traits = table.rows.iter().map(|row| &row.traits);
                let is_telling = Traits::best_coordinates(&traits).is_some()
                    || traits.clone().any(|node| node.terminal.is_some() || node.name.is_some());
                if is_telling && table.has_header && 2 * known > table.rows.len().min(parsed.nodes.len()) {
                    return Some((sheet.name.clone(), table));
                }
            }
            Err(fault) if sheet.is_called(NODE_WORDS) => parsed.report.push(sheet.locate(fault).cause),
            Err(_) => {}
        }
    }
    None
}

impl Sheet {
    fn is_called(&self, words: &str) -> bool {
        word_parts(&self.name).iter().any(|word| is_among(word, words))
    }

    /// Puts the sheet's name and the row on a fault found in its text.
    pub(in crate::formats) fn locate(&self, Fault { line, cause }: Fault) -> Fault {
        let name = excerpt(&self.name);
        match line {
            Some(row) => msg!("sheet-note-at", name = name, row = row, note = cause).into(),
            None => msg!("sheet-note", name = name, note = cause).into(),
        }
    }
}
