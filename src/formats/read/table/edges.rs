//! Edge lists: two nodes in each row, and any number of attributes.

use rustc_hash::FxHashMap;

use super::columns::{Columns, find_column, node_key};
use super::ends::{Ends, column_word};
use super::layout::{Header, Layout};
use super::numbers::Numbers;
use super::rows::Row;
use crate::formats::error::{Fault, Reading};
use crate::formats::options::{Counts, ImportOptions, cost_flags};
use crate::formats::read::builder::Builder;
use crate::formats::read::parsed::{Directions, Parsed};
use crate::formats::read::value::{Fields, Value};
use crate::formats::read::vocabulary::{
    cost_rank, folded, is_property, is_rate_or_score, is_row_label, means_paths,
};

use crate::text::quote::{excerpt, some_of};

/// Reads a table with one link in each row. `are_named` tells whether the headings or the user identified the
/// endpoint columns `ends`.
pub(super) fn read_edges(
    mut layout: Layout<'_>,
    columns: &Columns,
    ends: Ends,
    are_named: bool,
    options: &ImportOptions,
) -> Reading<Parsed> {
    let end_words = ends.map(|end| column_word(&layout.names, end));
    if layout.headings().is_none() {
        name_columns(&mut layout, columns, ends, options.ends.is_some())?;
    } else if !are_named {
        let [a, b] = ends.map(|end| excerpt(&layout.names[end]));
        layout.report.push(msg!("table-ends-assumed", a = a, b = b).with_flags("--ends A,B"));
    }
    let mut reader = Reader {
        link_id: match &options.link_id {
            Some(wanted) => Some(find_column(&layout.names, wanted)?),
            None => link_id_column(&layout, columns, ends),
        },
        reverse_of: reverse_columns(&layout.names),
        direction: layout.names.iter().position(|name| name.eq_ignore_ascii_case("type")),
        has_codes: has_short_codes(&layout, ends),
        numbers: Numbers::new(layout.rows.clone(), options.decimal),
        builder: Builder::default(),
        ends,
    };
    reader.read_rows(&mut layout)?;
    let Reader { mut builder, numbers, link_id, .. } = reader;
    if builder.parsed.links.is_empty() {
        return Err(msg!("table-no-rows").into());
    }
    builder.declare_mentioned();
    let mut parsed = builder.finish()?;
    if options.counts != Some(Counts::Ignore) {
        check_counts(&layout, &parsed)?;
    }
    layout.skipped.extend(layout.counts.iter().map(|row| row.line));
    if parsed.cost.is_none() {
        choose_unnamed_cost(&mut parsed, &layout, columns, ends, are_named);
    }
    let cost = parsed.cost.as_ref();
    layout.report.extend(numbers.report(|column| cost.is_none_or(|cost| *cost == layout.names[column])));
    parsed.interpretation.ends = Some(end_words);
    parsed.interpretation.link_id = link_id.map(|column| layout.names[column].clone());
    parsed.interpretation.header = Some(!matches!(layout.header, Header::Absent | Header::Commented(_)));
    parsed.interpretation.columns.clone_from(&layout.names);
    parsed.report.extend(layout.into_report());

    parsed.directions = Directions::Unstated;
    parsed.is_edge_list = true;
    Ok(parsed)
}

struct Reader<'t> {
    ends: Ends,
    link_id: Option<usize>,
    /// Maps the index of a column such as `cost` to the index of the matching `reverse_cost` column.
    reverse_of: FxHashMap<usize, usize>,
    /// The index of the `type` column, in which Gephi's tables say whether each edge is directed.
    direction: Option<usize>,
    has_codes: bool,
    numbers: Numbers<'t>,
    builder: Builder,
}

impl Reader<'_> {
    fn read_rows(&mut self, layout: &mut Layout<'_>) -> Reading {
        // A row that names only one endpoint is taken for a total or a footnote. It becomes an error if a
        // link follows it.
        let mut footer = None;
        for row in layout.data() {
            let row = row?;
            let is_node = |end: usize| !row.is_missing(end) || self.has_codes && row.cell(end) == "NA";
            let lacks_end = |line| Fault::at(line, msg!("edge-without-end"));
            match self.ends.map(is_node) {
                [true, true] if !layout.is_repeated_header(&row) && !self.is_closed(&row) => {
                    if let Some(line) = footer {
                        return Err(lacks_end(line));
                    }
                    self.add_link(&row, layout)?;
                    continue;
                }
                [true, true] | [false, false] => {}
                _ if self.may_be_footer(&row) => _ = footer.get_or_insert(row.line),
                _ => return Err(lacks_end(footer.unwrap_or(row.line))),
            }
            layout.skipped.push(row.line);
        }
        Ok(())
    }

    fn may_be_footer(&self, row: &Row<'_>) -> bool {
        let cells = self.ends.map(|end| row.cell(end));
        let is_remark =
            |cell: &str| cell.contains(char::is_alphabetic) && !self.builder.knows(&node_key(cell));
        cells.contains(&"") && cells.into_iter().any(is_remark)
    }

    /// Whether the link is closed in both directions. pgRouting marks a closed direction with a negative
    /// cost.
    fn is_closed(&self, row: &Row<'_>) -> bool {
        self.reverse_of
            .iter()
            .any(|(&forth, &back)| row.cell(forth).starts_with('-') && row.cell(back).starts_with('-'))
    }

    fn add_link(&mut self, row: &Row<'_>, layout: &Layout<'_>) -> Reading {
        if self.ends.iter().any(|&end| is_dictionary(row.cell(end))) {
            return Err(Fault::at(row.line, msg!("edge-without-end")));
        }
        let mut fields = Fields::new();
        for (column, cell) in row.filled().filter(|(column, _)| !self.ends.contains(column)) {
            let name = layout.names[column].as_str();
            if layout.headings().is_none() && cell.starts_with('{') {
                add_dictionary(cell, &mut fields, row.line)?;
                continue;
            }
            // In pgRouting's tables a negative cost closes this direction, so the cost is taken from the
            // reverse direction's column.
            let column = match self.reverse_of.get(&column) {
                Some(&reverse) if cell.starts_with('-') => reverse,
                _ => column,
            };
            match self.numbers.value(row.cell(column), column) {
                Ok(value) => fields.push((name.into(), value)),
                Err(cause) => self.builder.parsed.attributes.refuse(name, row.line, cause)?,
            }
        }
        self.builder.edge(self.ends.map(|end| Some(node_key(row.cell(end)))), &fields, row.line)?;
        self.builder.identify_edge(
            self.link_id.filter(|&column| !row.is_missing(column)).map(|column| node_key(row.cell(column))),
        );
        if let Some(link) = self.builder.parsed.links.last_mut() {
            link.is_directed =
                self.direction.is_some_and(|column| row.cell(column).eq_ignore_ascii_case("directed"));
        }
        Ok(())
    }
}

/// Names the columns of a table that has no header. A numeric column after the two endpoints is the cost. A
/// table of under three rows with words there is refused as probable prose.
fn name_columns(layout: &mut Layout<'_>, columns: &Columns, ends: Ends, are_chosen: bool) -> Reading {
    let [source, target] = ends;
    if target != source + 1 {
        return Ok(());
    }
    let first = layout.data().next().transpose()?;
    let names: &[&str] = match columns.all.get(target + 1) {
        Some(_) if first.as_ref().is_some_and(|row| row.cell(target + 1).starts_with('{')) => {
            &["source", "target", "{…}"]
        }
        Some(third) if third.has_numbers() => &["source", "target", "cost"],
        Some(_) if columns.row_count < 3 && !are_chosen => {
            return Err(Fault { line: first.map(|row| row.line), cause: msg!("table-not-edges") });
        }
        _ => &["source", "target"],
    };
    layout.assume_names(source, names);
    Ok(())
}

/// Picks the cost column when no heading suggests a cost. A column is taken only if no other could be the
/// cost.
fn choose_unnamed_cost(
    parsed: &mut Parsed,
    layout: &Layout<'_>,
    columns: &Columns,
    ends: Ends,
    are_ends_named: bool,
) {
    let could_be_cost = |&column: &usize| {
        let name = &layout.names[column];
        let cells = &columns.all[column];
        let is_other = is_property(name) || is_rate_or_score(name) || means_paths(name) || is_row_label(name);
        !ends.contains(&column)
            && !is_other
            && !cells.is_row_number()
            && parsed.attributes.is_measure(name, parsed.links.len())
    };
    let candidates: Vec<&String> =
        (0..layout.names.len()).filter(could_be_cost).map(|column| &layout.names[column]).collect();
    let has_only_ends_cost_and_id = || {
        let has_id = columns.all[layout.first_column].is_unique() && !ends.contains(&layout.first_column);
        layout.names.len() - layout.first_column <= if has_id { 4 } else { 3 }
    };
    match candidates[..] {
        [] => {}
        // If the endpoints have clear headings, a lone numeric column is the cost only when the table has
        // nothing else but an id. A wider table is about more than costs.
        [only] if !are_ends_named || has_only_ends_cost_and_id() => {
            parsed.cost = Some(only.clone());
        }
        _ if are_ends_named => {}
        _ => {
            parsed.cost_doubt =
                Some(msg!("cost-doubt", list = some_of(&candidates)).with_flags(cost_flags(&candidates)))
        }
    }
}

/// Finds the column of link ids. Its values must be unique, and it must be headed like an id or come first.
fn link_id_column(layout: &Layout<'_>, columns: &Columns, ends: Ends) -> Option<usize> {
    let heading = |column: usize| if layout.has_heading(column) { layout.names[column].as_str() } else { "" };
    let is_id = |&column: &usize| {
        let cells = &columns.all[column];
        let name = heading(column);
        let leads = column == layout.first_column
            && (cells.holds_names() || cells.is_row_number() || cells.counts_all_rows_but_one())
            && cost_rank(name).is_none();
        !ends.contains(&column)
            && cells.is_filled()
            && cells.is_unique()
            && cells.holds_ids()
            && (leads || is_row_label(name) && !name.is_empty())
    };
    let is_position = |column: usize| matches!(folded(heading(column)).as_str(), "" | "index");
    let says_id = |column: usize| folded(heading(column)).ends_with("id");
    (0..columns.all.len())
        .filter(is_id)
        .filter(|&column| !is_position(column) || layout.headings().is_none())
        .min_by_key(|&column| !says_id(column))
}

fn reverse_columns(names: &[String]) -> FxHashMap<usize, usize> {
    let forward = |name: &str| {
        names.iter().position(|other| folded(name).strip_prefix("reverse_") == Some(&folded(other)))
    };
    let reversed = names.iter().enumerate().filter(|(_, name)| folded(name).starts_with("reverse_cost"));
    reversed.filter_map(|(back, name)| Some((forward(name)?, back))).collect()
}

/// Whether the endpoints are all short upper-case codes such as `ZA` and `BW`. If so, `NA` is a node and not
/// a missing value.
fn has_short_codes(layout: &Layout<'_>, ends: Ends) -> bool {
    let is_code = |row: &Row<'_>, end: usize| {
        !row.is_quoted(end)
            && (2..=4).contains(&row.cell(end).len())
            && row.cell(end).bytes().all(|byte| byte.is_ascii_uppercase())
    };
    layout.data().flatten().take(100).all(|row| ends.iter().all(|&end| is_code(&row, end)))
}

/// Checks the node and link counts above the table against what was read. A mismatch suggests an incomplete
/// file.
fn check_counts(layout: &Layout<'_>, parsed: &Parsed) -> Reading {
    let nodes = parsed.nodes.len();
    let links = parsed.links.len();
    let counts: Vec<usize> =
        layout.counts.iter().flat_map(Row::filled).filter_map(|(_, cell)| cell.parse().ok()).collect();
    let counts_links = |count: usize| [count, count.saturating_mul(2)].contains(&links) || count == 2 * links;
    let agrees = match counts[..] {
        [] => true,
        [only] => only >= nodes || counts_links(only),
        [first, second, ..] => {
            first >= nodes && counts_links(second) || second >= nodes && counts_links(first)
        }
    };
    if !agrees {
        let cause = msg!("table-counts-disagree", counts = some_of(counts), nodes = nodes, links = links);
        return Err(Fault::at(layout.counts[0].line, cause.with_flags("--counts ignore")));
    }
    Ok(())
}

pub(super) fn is_dictionary(cell: &str) -> bool {
    cell == "{}" || cell.starts_with("{'")
}

/// Parses a cell such as `{'weight': 3, 'colour': 'red'}` into `fields`. NetworkX ends each row of an edge
/// list with such a dictionary.
pub(super) fn add_dictionary<'c>(cell: &'c str, fields: &mut Fields<'c>, line: usize) -> Reading {
    let Some(inside) = cell.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')) else {
        return Err(Fault::expected("{…}", cell, line));
    };
    let mut depth = 0_i32;
    let mut quote = None;
    let ends_entry = |letter: char| {
        match (quote, letter) {
            (Some(open), _) => quote = Some(open).filter(|&open| open != letter),
            (None, '\'' | '"') => quote = Some(letter),
            (None, '(' | '[' | '{') => depth += 1,
            (None, ')' | ']' | '}') => depth -= 1,
            _ => {}
        }
        letter == ',' && depth == 0 && quote.is_none()
    };
    for (name, value) in inside.split(ends_entry).filter_map(|entry| entry.split_once(':')) {
        let numpy_scalar =
            value.trim().strip_prefix("np.").and_then(|call| call.split_once('(')?.1.strip_suffix(')'));
        let [name, value] =
            [name, numpy_scalar.unwrap_or(value)].map(|text| text.trim_matches([' ', '\'', '"']));
        fields.push((name.into(), Value::text(value)));
    }
    Ok(())
}
