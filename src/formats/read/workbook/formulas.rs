//! Refuses a sheet whose network rests on formulas that were never calculated.

use super::markup::{Cell, name_of};
use crate::formats::error::Reading;
use crate::formats::options::{ImportOptions, cost_flags};
use crate::formats::read::parsed::Parsed;
use crate::formats::read::sheet::Sheet;
use crate::formats::read::table::find_column;
use crate::formats::read::vocabulary::cost_rank;
use crate::text::Message;
use crate::text::quote::some_of;

pub(super) fn refusal(cells: &[Cell]) -> Message {
    msg!("sheet-formulas", count = cells.len(), list = some_of(cells.iter().map(|&cell| name_of(cell))))
}

/// Refuses `sheet` if uncalculated formulas affect the network. They are allowed in a total below the links,
/// and in columns that are not used.
pub(super) fn check(sheet: &Sheet, parsed: &mut Parsed, options: &ImportOptions) -> Reading {
    let read = &parsed.interpretation;
    let is_in_link =
        |&(row, _): &Cell| parsed.links.binary_search_by_key(&(row as usize + 1), |link| link.line).is_ok();
    let is_list = read.ends.is_some();
    let cells: Vec<Cell> =
        sheet.uncalculated.iter().copied().filter(|cell| !is_list || is_in_link(cell)).collect();
    if cells.is_empty() {
        return Ok(());
    }
    let holds_one = |name: &str| {
        find_column(&read.columns, name)
            .is_ok_and(|wanted| cells.iter().any(|&(_, column)| column as usize == wanted))
    };
    let marks = [options.built.as_deref(), options.excluded.as_deref(), Some("status")];
    if !is_list
        || read.ends.iter().flatten().any(|end| holds_one(end))
        || marks.into_iter().flatten().any(holds_one)
    {
        return Err(refusal(&cells).into());
    }
    let chosen_rank = parsed.cost.as_deref().and_then(cost_rank).unwrap_or(usize::MAX);
    let is_likelier =
        |name: &String| cost_rank(name).is_some_and(|rank| rank <= chosen_rank) && holds_one(name);
    if chosen_rank == usize::MAX || read.columns.iter().any(is_likelier) {
        let others: Vec<&str> = parsed.attributes.like_costs(parsed.links.len()).collect();
        let cause =
            if others.is_empty() { refusal(&cells) } else { refusal(&cells).with_flags(cost_flags(others)) };
        parsed.cost_doubt = Some(sheet.note(cause));
    } else {
        parsed.report.push(sheet.note(refusal(&cells)));
    }
    Ok(())
}
