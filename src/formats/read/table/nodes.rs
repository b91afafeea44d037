//! Tables of nodes: an id in each row, with a name, a position or a terminal mark.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::columns::{Columns, find_column, node_key};
use super::layout::Layout;
use super::numbers::{Numbers, is_number, small_number};
use super::rows::{Row, Rows};
use super::separator::rows_of;
use super::top_rows::Listing;
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::formats::options::{ImportOptions, shell_word};
use crate::formats::read::builder::Builder;
use crate::formats::read::directory::Directory;
use crate::formats::read::parsed::Parsed;
use crate::formats::read::traits::Traits;
use crate::formats::read::value::{Fields, Value};
use crate::formats::read::vocabulary::{Trait, id_rank, is_among, node_trait, word_parts};
use crate::problem::{Coordinates, Node, NodeKey};
use crate::text::Message;
use crate::text::quote::{excerpt, some_of};

#[derive(Debug)]
pub(in crate::formats) struct NodeTable {
    pub(in crate::formats) rows: Vec<NodeRow>,
    /// The heading of the column of node ids, or an empty string if there is no such column.
    pub(in crate::formats) id_column: String,
    pub(in crate::formats) has_header: bool,
    pub(in crate::formats) report: Vec<Message>,
}

#[derive(Debug)]
pub(in crate::formats) struct NodeRow {
    pub(in crate::formats) line: usize,
    pub(in crate::formats) id: NodeKey,
    pub(in crate::formats) traits: Traits,
}

/// Reads a table of nodes. `graph` indexes the nodes that are already known, which helps to find the id
/// column.
pub(in crate::formats) fn read_nodes(
    text: &str,
    graph: &Directory<'_>,
    options: &ImportOptions,
) -> Reading<NodeTable> {
    read_rows(Layout::of(&rows_of(text, None), Listing::Nodes, None)?, graph, options)
}

/// Reads a table of nodes that comes with no links.
pub(super) fn read_places(rows: &Rows<'_>, options: &ImportOptions) -> Reading<Parsed> {
    let layout = Layout::of(rows, Listing::Nodes, options.header)?;
    let columns = layout.names.clone();
    let table = read_rows(layout, &Directory::new(&[]), options)?;
    let mut builder = Builder::default();
    for NodeRow { line, id, traits } in table.rows {
        builder.declare(id, traits, line)?;
    }
    let mut parsed = builder.finish()?;
    parsed.report = table.report;
    let may_be_degrees = |node: &Node| {
        node.pos.is_some_and(|[x, y]| {
            x.fract() != 0.0 && x.abs().min(y.abs()) <= 90.0 && x.abs().max(y.abs()) <= 180.0
        })
    };
    if !table.has_header && options.coordinates.is_none() && parsed.nodes.iter().all(may_be_degrees) {
        parsed.report.push(msg!("table-maybe-degrees").with_flags("--coordinates geographic").into_doubt());
    }
    parsed.interpretation.node_id = Some(table.id_column).filter(|name| !name.is_empty());
    parsed.interpretation.columns = columns;
    parsed.is_places = true;
    Ok(parsed)
}

pub(super) fn has_positions(names: &[String]) -> bool {
    let kinds = traits_of(names);
    let has = |kind| kinds.contains(&Some(kind));
    has(Trait::X) && has(Trait::Y) || has(Trait::Longitude) && has(Trait::Latitude)
}

/// Tells from each heading which property of a node the column holds. A heading such as `stop_lat` counts as
/// the latitude if no other column does.
pub(super) fn traits_of(names: &[String]) -> Vec<Option<Trait>> {
    let mut kinds: Vec<Option<Trait>> = names.iter().map(|name| node_trait(name)).collect();
    let loose = [
        (Trait::Latitude, "lat latitude latitud"),
        (Trait::Longitude, "lon lng long longitude"),
        (Trait::X, "x"),
        (Trait::Y, "y"),
    ];
    for (kind, words) in loose {
        let mut columns = (0..names.len())
            .filter(|&column| word_parts(&names[column]).iter().any(|word| is_among(word, words)));
        if let (Some(only), None, false) = (columns.next(), columns.next(), kinds.contains(&Some(kind))) {
            kinds[only].get_or_insert(kind);
        }
    }
    kinds
}

fn read_rows(mut layout: Layout<'_>, graph: &Directory<'_>, options: &ImportOptions) -> Reading<NodeTable> {
    if layout.headings().is_none() {
        name_columns(&mut layout, options.coordinates == Some(Coordinates::Geographic));
    }
    let kinds = traits_of(&layout.names);
    let id = match &options.node_id {
        Some(wanted) => Some(find_column(&layout.names, wanted)?),
        None => id_column(&layout, &kinds, graph)?,
    };
    let mut numbers = Numbers::new(layout.rows.clone(), options.decimal);
    let mut rows = Vec::new();
    for row in layout.data() {
        let row = row?;
        let here = |cause| Fault::at(row.line, cause);
        if id.is_some_and(|id| row.cell(id).is_empty()) {
            return Err(here(msg!("node-without-id")));
        }
        let mut fields = Fields::new();
        for (column, kind) in kinds.iter().enumerate().filter(|&(column, _)| Some(column) != id) {
            let cell = row.cell(column);
            let (name, value) = match kind {
                Some(Trait::X) => ("x", numbers.value(cell, column).map_err(here)?),
                Some(Trait::Y) => ("y", numbers.value(cell, column).map_err(here)?),
                Some(Trait::Longitude) => ("longitude", small_number(cell)),
                Some(Trait::Latitude) => ("latitude", small_number(cell)),
                Some(Trait::Name) if cell.is_empty() => continue,
                Some(_) => (layout.names[column].as_str(), Value::text(cell)),
                None => continue,
            };
            fields.push((name.into(), value));
        }
        let id = id.map_or(NodeKey::Number(rows.len() as i64 + 1), |id| node_key(row.cell(id)));
        rows.push(NodeRow { line: row.line, id, traits: Traits::of(&fields).map_err(here)? });
        Limit::Nodes.check(rows.len(), row.line)?;
    }
    if rows.is_empty() {
        return Err(msg!("table-no-rows").into());
    }
    let is_ignored =
        |&column: &usize| Some(column) != id && kinds[column].is_none() && layout.has_heading(column);
    let ignored: Vec<&String> =
        (0..kinds.len()).filter(is_ignored).map(|column| &layout.names[column]).collect();
    let mut report = Vec::new();
    if !ignored.is_empty() {
        report.push(msg!("table-columns-ignored", list = some_of(ignored)));
    }
    let id_column = id.map(|id| layout.names[id].clone()).unwrap_or_default();
    let has_header = layout.headings().is_some();
    report.extend(layout.into_report());
    report.extend(numbers.report(|_| true));
    Ok(NodeTable { rows, id_column, has_header, report })
}

fn name_columns(layout: &mut Layout<'_>, is_geographic: bool) {
    let first = layout.first_column;
    let is_numeric =
        |place| layout.rows.clone().flatten().take(40).any(|row| is_number(row.cell(first + place)));
    let has_fractions = layout
        .rows
        .clone()
        .flatten()
        .take(40)
        .any(|row| row.cell(first).contains('.') && is_number(row.cell(first)));
    let names: &[&str] = match (is_numeric(1), is_numeric(2)) {
        (true, true) => &["id", "x", "y", "terminal"],
        (true, false) if has_fractions => &["x", "y"],
        (true, false) => &["id", "terminal"],
        (false, _) => &["id", "name", "x", "y", "terminal"],
    };
    let mut names = names.to_vec();
    if is_geographic && let Some(x) = names.iter().position(|&name| name == "x") {
        // A latitude never exceeds 90, so a column with a larger value is the longitude.
        let passes_90 = |place: usize| {
            let is_beyond = |row: Row<'_>| {
                small_number(row.cell(first + place)).number().is_some_and(|degrees| degrees.abs() > 90.0)
            };
            layout.rows.clone().flatten().any(is_beyond)
        };
        let order = if passes_90(x + 1) { ["latitude", "longitude"] } else { ["longitude", "latitude"] };
        if !passes_90(x) && !passes_90(x + 1) {
            layout.report.push(msg!("table-axes-assumed").into_doubt());
        }
        names[x..x + 2].copy_from_slice(&order);
    }
    layout.assume_names(first, &names);
}

/// Chooses the column of node ids: the one that names the most nodes of `graph`. Ties go to a column with no
/// repeated value, then to one whose values look like ids, and then to one headed like an id.
fn id_column(layout: &Layout<'_>, kinds: &[Option<Trait>], graph: &Directory<'_>) -> Reading<Option<usize>> {
    const MOST_COLUMNS: usize = 60;
    let columns = Columns::of(kinds.len().min(MOST_COLUMNS), layout.data().map_while(Result::ok));
    let may_be_id = |&column: &usize| {
        matches!(kinds[column], None | Some(Trait::Name)) && columns.all[column].is_filled()
    };
    let candidates: Vec<usize> = (0..columns.all.len()).filter(may_be_id).collect();
    let mut found = vec![FxHashSet::default(); columns.all.len()];
    for row in layout.data().map_while(Result::ok).take(columns.row_count) {
        for &column in &candidates {
            found[column].extend(graph.only_match(row.cell(column)));
        }
    }
    let merit = |&column: &usize| {
        let name = &layout.names[column];
        let cells = &columns.all[column];
        let says_id = word_parts(name).last().is_some_and(|word| word == "id");
        let heading = id_rank(name).or(says_id.then_some(usize::MAX - 1)).unwrap_or(usize::MAX);
        (
            Reverse(found[column].len()),
            !cells.is_unique(),
            !cells.holds_ids(),
            heading,
            !layout.has_heading(column),
        )
    };
    let Some(best) = candidates.iter().copied().min_by_key(merit) else { return Ok(None) };
    let is_rival =
        |&other: &usize| merit(&other) == merit(&best) && columns.all[other].cells != columns.all[best].cells;
    match candidates.iter().copied().find(is_rival) {
        Some(rival) if !found[best].is_empty() => {
            let [a, b] = [best, rival].map(|column| &layout.names[column]);
            let flags = format!("--node-id {} or --node-id {}", shell_word(a), shell_word(b));
            Err(msg!("table-id-doubt", a = excerpt(a), b = excerpt(b)).with_flags(flags).into())
        }
        // A table of places without links need not have ids, so the best column is rejected unless it really
        // looks like ids.
        _ if graph.is_empty()
            && !(columns.all[best].holds_ids()
                && (columns.all[best].is_unique() || id_rank(&layout.names[best]) == Some(0))) =>
        {
            Ok(None)
        }
        _ => Ok(Some(best)),
    }
}
