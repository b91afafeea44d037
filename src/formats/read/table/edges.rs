//! Edge lists: two nodes in each row, and any number of attributes.

use rustc_hash::FxHashMap;

use super::layout::Layout;
use super::matrix::Matrix;
use super::numbers::{Numbers, is_number};
use super::rows::Row;
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::formats::options::DecimalMark;
use crate::formats::read::builder::Builder;
use crate::formats::read::parsed::Parsed;
use crate::formats::read::value::{Value, key_of};
use crate::formats::read::vocabulary::{cost_rank, folded};
use crate::formats::read::word::lines;
use crate::problem::Node;
use crate::text::Message;
use crate::text::quote::excerpt;

pub(in crate::formats::read) fn read_edges(text: &str, decimal: Option<DecimalMark>) -> Reading<Parsed> {
    refuse_long_list(text)?;
    if Matrix::labelled(text)?.is_some() {
        return Err(msg!("table-is-matrix").into());
    }
    let (mut layout, ends) = Layout::of_pairs(text)?;
    if !layout.has_header {
        name_columns(&mut layout, ends)?;
    }
    let mut builder = Builder::default();
    let mut numbers = Numbers::new(layout.rows.clone(), decimal);
    let direction = layout.names.iter().position(|name| name.eq_ignore_ascii_case("type"));
    for row in layout.data() {
        let row = row?;
        let keys = ends.map(|end| Some(row.cell(end)).filter(|id| !id.is_empty()).map(key_of));
        builder.edge(keys, &Vec::new(), row.line)?;
        for (column, cell) in row.filled().filter(|(column, _)| !ends.contains(column)) {
            let name = &layout.names[column];
            match numbers.value(cell, column) {
                _ if !layout.has_header && cell.starts_with('{') => {
                    add_dictionary(cell, &mut builder, row.line)?
                }
                Ok(value) => builder.attribute(name, &value, row.line)?,
                Err(cause) => builder.parsed.attributes.refuse(name, row.line, cause)?,
            }
        }
        // Gephi's tables say which edges are directed.
        if let Some(link) = builder.parsed.links.last_mut() {
            link.is_directed =
                direction.is_some_and(|column| row.cell(column).eq_ignore_ascii_case("directed"));
        }
    }
    if builder.parsed.links.is_empty() {
        return Err(msg!("table-no-rows").into());
    }
    builder.declare_mentioned();
    let (mut parsed, _) = builder.finish()?;
    let cost = parsed.cost.as_ref();
    layout.report.extend(numbers.report(|column| cost.is_none_or(|cost| *cost == layout.names[column])));
    let mut costs = layout.names.iter().filter(|name| Some(*name) == cost || cost_rank(name) == Some(0));
    if let Some(second) = costs.nth(1) {
        parsed.report.push(msg!("table-two-costs", name = excerpt(second)));
    }
    parsed.report.append(&mut layout.report);
    parsed.report.extend(similar_ids(&parsed.nodes));
    parsed.is_edge_list = true;
    Ok(parsed)
}

fn refuse_long_list(text: &str) -> Reading {
    const ROOM_FOR_HEADINGS: usize = 100;
    let mut rows = lines(text).filter(|line| !line.text.starts_with(['#', '%', ',', ';']));
    match rows.nth(Limit::Edges.most() + ROOM_FOR_HEADINGS) {
        Some(row) => Limit::Edges.check(usize::MAX, row.line),
        None => Ok(()),
    }
}

/// Without a header, a third column of numbers is the cost. Prose and matrices are not edges.
fn name_columns(layout: &mut Layout<'_>, [first, second]: [usize; 2]) -> Reading {
    let size = layout.names.len() - first;
    let top: Vec<Row<'_>> = layout.data().take(size.max(40) + 1).collect::<Reading<_>>()?;
    let is_diagonal = |(place, row): (usize, &Row<'_>)| row.cell(first + place) == "0";
    if size > 3 && top.len() == size && top.iter().enumerate().all(is_diagonal) {
        return Err(msg!("table-is-matrix").into());
    }
    let third = || top.iter().map(|row| row.cell(second + 1));
    if size == 2 || third().all(|cell| cell.starts_with('{')) {
        layout.assume_names(&["source", "target", "{…}"][..size.min(3)]);
    } else if third().any(is_number) {
        layout.assume_names(&["source", "target", "cost"]);
    } else {
        return Err(Fault { line: top.first().map(|row| row.line), cause: msg!("table-not-edges") });
    }
    Ok(())
}

/// The `{'weight': 3, 'colour': 'red'}` that ends each row of NetworkX's edge lists.
fn add_dictionary(cell: &str, builder: &mut Builder, line: usize) -> Reading {
    if !cell.ends_with('}') {
        return Err(Fault::at(line, msg!("expected-form", form = "{…}", found = excerpt(cell))));
    }
    for (name, value) in cell.trim_matches(['{', '}']).split(',').filter_map(|entry| entry.split_once(':')) {
        let value = value
            .trim()
            .trim_start_matches("np.float64(")
            .trim_start_matches("np.int64(")
            .trim_end_matches(')');
        builder.attribute(name.trim_matches([' ', '\'', '"']), &Value::text(value), line)?;
    }
    Ok(())
}

/// In a list typed by hand, `Salto` and `salto` are more often a slip than two places.
fn similar_ids(nodes: &[Node]) -> Option<Message> {
    let mut seen = FxHashMap::default();
    nodes.iter().find_map(|node| {
        let other = seen.insert(folded(&node.key.to_string()), &node.key)?;
        Some(msg!("table-similar-ids", a = excerpt(other), b = excerpt(&node.key)))
    })
}
