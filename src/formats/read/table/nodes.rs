//! Tables of nodes: an id in each row, with a name, a position or a terminal mark.

use super::layout::Layout;
use super::numbers::{Numbers, is_number, small_number};
use super::rows::Row;
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::formats::options::DecimalMark;
use crate::formats::read::traits::Traits;
use crate::formats::read::value::{Fields, Value};
use crate::formats::read::vocabulary::{Trait, id_rank, node_trait};
use crate::text::Message;
use crate::text::quote::some_of;

pub(in crate::formats) struct NodeRow {
    pub(in crate::formats) line: usize,
    pub(in crate::formats) id: String,
    pub(in crate::formats) traits: Traits,
}

pub(in crate::formats) fn read_nodes(
    text: &str,
    decimal: Option<DecimalMark>,
    report: &mut Vec<Message>,
) -> Reading<Vec<NodeRow>> {
    let mut layout = Layout::of(text, is_header)?;
    if !layout.has_header {
        let is_numeric = |place| {
            layout.rows.clone().flatten().take(40).any(|row| is_number(row.cell(layout.first_column + place)))
        };
        layout.assume_names(match (is_numeric(1), is_numeric(2)) {
            (true, true) => &["id", "x", "y", "terminal"],
            (true, false) => &["id", "terminal"],
            (false, _) => &["id", "name", "x", "y", "terminal"],
        });
    }
    let kinds: Vec<Option<Trait>> = layout.names.iter().map(|name| node_trait(name)).collect();
    let ranked = layout.names.iter().enumerate().filter_map(|(column, name)| Some((id_rank(name)?, column)));
    let id = ranked.min().map_or(layout.first_column, |(_, column)| column);
    let mut numbers = Numbers::new(layout.rows.clone(), decimal);
    let mut nodes = Vec::new();
    for row in layout.data() {
        let row = row?;
        let here = |cause| Fault::at(row.line, cause);
        if row.cell(id).is_empty() {
            return Err(here(msg!("node-without-id")));
        }
        let mut fields = Fields::new();
        for (column, kind) in kinds.iter().enumerate().filter(|&(column, _)| column != id) {
            let cell = row.cell(column);
            let value = match kind {
                Some(Trait::X | Trait::Y) => numbers.value(cell, column).map_err(here)?,
                Some(Trait::Longitude | Trait::Latitude) => small_number(cell),
                Some(Trait::Name) if cell.is_empty() => continue,
                Some(_) => Value::text(cell),
                None => continue,
            };
            fields.push((layout.names[column].as_str().into(), value));
        }
        nodes.push(NodeRow {
            line: row.line,
            id: row.cell(id).to_owned(),
            traits: Traits::of(&fields).map_err(here)?,
        });
        Limit::Nodes.check(nodes.len(), row.line)?;
    }
    if nodes.is_empty() {
        return Err(msg!("table-no-rows").into());
    }
    let ignored = (0..kinds.len()).filter(|&column| column != id && kinds[column].is_none());
    let ignored: Vec<_> =
        ignored.map(|column| &layout.names[column]).filter(|name| !name.is_empty()).collect();
    if layout.has_header && !ignored.is_empty() {
        report.push(msg!("table-columns-ignored", list = some_of(ignored)));
    }
    report.append(&mut layout.report);
    report.extend(numbers.report(|_| true));
    Ok(nodes)
}

/// One known name could be a node's or a title's, unless it is the only cell.
fn is_header(row: &Row<'_>) -> bool {
    let known =
        row.filled().filter(|(_, name)| id_rank(name).is_some() || node_trait(name).is_some()).count();
    known > 1
        || row.filled().skip(1).any(|(_, name)| name.len() > 1 && node_trait(name).is_some())
        || row.filled().all(|(_, name)| id_rank(name).is_some())
}
