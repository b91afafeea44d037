//! Warns when a hidden spreadsheet column is used, since the user cannot see it.

use super::markup::name_of;
use crate::formats::options::cost_flags;
use crate::formats::read::parsed::Parsed;
use crate::formats::read::sheet::Sheet;
use crate::formats::read::table::find_column;
use crate::text::Message;
use crate::text::quote::{excerpt, some_of};

/// Returns a warning if the likeliest cost is in a hidden column of `sheet`.
pub(super) fn cost_doubt(sheet: &Sheet, parsed: &Parsed) -> Option<Message> {
    let is_hidden = |name: &str| {
        find_column(&parsed.interpretation.columns, name)
            .is_ok_and(|column| sheet.hidden_columns.contains(&(column as u32)))
    };
    let cost = parsed.cost.as_deref().filter(|cost| is_hidden(cost))?;
    let visible = parsed.attributes.like_costs(parsed.links.len()).filter(|name| !is_hidden(name));
    let flags = cost_flags(visible.take(3).chain([cost]));
    Some(sheet.note(msg!("sheet-hidden-cost", name = excerpt(cost)).with_flags(flags).into_doubt()))
}

pub(super) fn columns_note(sheet: &Sheet) -> Option<Message> {
    let letters = sheet.hidden_columns.iter().map(|&column| name_of((0, column)).replace('1', ""));
    (letters.len() > 0).then(|| sheet.note(msg!("sheet-hidden-columns", list = some_of(letters))))
}
