//! Converts tabular JSON to sheets: lists of records, lists of tuples, and the tables of pandas. The workbook
//! reader then finds the links and the nodes among those sheets.

use rustc_hash::{FxHashMap, FxHashSet};

use super::json_nesting::{enter_wrappers, flatten};
use super::json_stream::{Listener, Step, stream};
use super::sheet::{Sheet, push_number, push_text};
use super::table::is_plainly_network;
use super::value::{Fields, Value};
use super::workbook::{LINK_WORDS, NODE_WORDS, PAIR_WORDS};
use crate::formats::error::Reading;
use crate::formats::limits::Limit;

#[derive(Default)]
pub(super) struct Tables {
    /// The tables found in the JSON. The list is empty if the JSON is not tabular.
    pub(super) sheets: Vec<Sheet>,
    /// Whether the JSON maps each node to only its own neighbours. Every number in it is then a cost, even a
    /// 0.
    pub(super) lists_neighbours: bool,
    /// Whether the JSON has lists or records besides its nodes, which may hold links.
    pub(super) has_more_than_nodes: bool,
    /// Whether every list starts with a tuple of numbers. That tuple is then data and not a header, even if
    /// it is `[0, 1, 2]`.
    pub(super) lacks_header: bool,
}

impl Tables {
    pub(super) fn of(text: &str) -> Reading<Self> {
        let mut members = Members(Vec::new());
        if text.trim_start().starts_with('[') {
            members.0.push(("".into(), Value::List(Vec::new())));
            stream(text, 1, Step::Each(()), &mut members)?;
        } else {
            stream(text, 1, Step::Enter(()), &mut members)?;
        }
        let Members(mut members) = members;
        let is_wrapped = enter_wrappers(&mut members);
        for (_, member) in &mut members {
            if let Value::List(rows) = member {
                flatten(rows);
            }
        }
        if !is_wrapped
            && members.len() > 1
            && members.iter().all(|(_, member)| matches!(member, Value::Record(_)))
        {
            return Self::by_column(&members);
        }
        let mut sheets = Vec::new();
        for (name, member) in &members {
            let Value::List(rows) = member else { continue };
            let headings = members.iter().find(|(key, _)| name == "data" && key == "columns");
            let text = match tuples(rows, headings.map(|(_, headings)| headings))? {
                Some(text) => Some(text),
                None => records(rows)?,
            };
            let Some(text) = text else { continue };
            let sheet = Sheet { name: name.to_string(), text, ..Sheet::default() };
            // Rows that contain a list are more likely nodes with their neighbours than links.
            let is_nested = rows.iter().any(|row| matches!(row, Value::Record(fields) if fields.iter().any(|(_, cell)| matches!(cell, Value::List(_)))));
            if !sheet.is_called(PAIR_WORDS)
                && (!is_nested || sheet.is_called(NODE_WORDS) || is_plainly_network(&sheet.text))
            {
                sheets.push(sheet);
            }
        }
        let others: Vec<&Sheet> = sheets.iter().filter(|sheet| !sheet.is_called(NODE_WORDS)).collect();
        let has_links =
            others.iter().any(|sheet| sheet.is_called(LINK_WORDS) || is_plainly_network(&sheet.text));
        let is_more = |(name, member): &(_, Value<'_>)| {
            name != "nodes" && name != "graph" && matches!(member, Value::List(_) | Value::Record(_))
        };
        let has_more_than_nodes = is_wrapped || members.iter().any(is_more);
        // If no list is clearly the links by its name or headings, a list is used only when the links could
        // be nowhere else in the JSON.
        let has_records = members.iter().any(|(_, member)| matches!(member, Value::Record(_)));
        let keys: FxHashSet<&str> =
            members.iter().map(|(name, _)| &**name).filter(|name| !name.is_empty()).collect();
        let is_neighbours = |sheet: &Sheet| sheet.text.split(['\t', '\n']).any(|cell| keys.contains(cell));
        if !has_links && (is_wrapped || others.len() != 1 || has_records || is_neighbours(others[0])) {
            sheets.clear();
        }
        let is_numbers = |row: &Value<'_>| matches!(row, Value::List(cells) if cells.iter().all(|cell| cell.number().is_some()));
        let lacks_header = members
            .iter()
            .all(|(_, member)| !matches!(member, Value::List(rows) if !rows.first().is_none_or(is_numbers)));
        Ok(Self { sheets, lists_neighbours: false, has_more_than_nodes, lacks_header })
    }

    fn by_column(columns: &Fields<'_>) -> Reading<Self> {
        let mut grid = Grid::default();
        for (column, cells) in columns {
            let Value::Record(cells) = cells else { continue };
            for (row, cell) in cells {
                if is_structure(cell) {
                    return Ok(Self { has_more_than_nodes: true, ..Self::default() });
                }
                let row = grid.rows.place(row);
                grid.cells.insert((row, grid.columns.place(column)), cell);
            }
        }
        let text = grid.text(grid.rows.all.iter().map(ToString::to_string))?;
        Ok(Self {
            sheets: vec![Sheet { text, ..Sheet::default() }],
            lists_neighbours: grid.cells.len() < grid.rows.all.len() * grid.columns.all.len(),
            has_more_than_nodes: true,
            lacks_header: false,
        })
    }
}

/// Whether `cell` is too deep to be one value of a table.
fn is_structure(cell: &Value<'_>) -> bool {
    match cell {
        Value::Record(_) => true,
        Value::List(items) => items.iter().any(|item| matches!(item, Value::Record(_) | Value::List(_))),
        _ => false,
    }
}

/// Writes rows that are all JSON lists as a tab-separated table. Returns `None` if some row is not a list.
fn tuples(rows: &[Value<'_>], headings: Option<&Value<'_>>) -> Reading<Option<String>> {
    let mut text = String::new();
    for row in headings.into_iter().chain(rows) {
        let Value::List(cells) = row else { return Ok(None) };
        Limit::Attributes.check(cells.len(), None)?;
        for cell in cells {
            match cell {
                // NetworkX ends an edge tuple with a dictionary of attributes. It is written here as in
                // NetworkX's text edge lists, which the table reader understands.
                Value::Record(fields) => {
                    let entries: Vec<String> =
                        fields.iter().map(|(name, value)| format!("'{name}': '{value}'")).collect();
                    push_text(&mut text, &format!("{{{}}}", entries.join(", ")));
                }
                plain => push_cell(&mut text, plain),
            }
        }
        text.push('\n');
    }
    Ok((!rows.is_empty()).then_some(text))
}

/// The text of a table whose rows are all records, with the rows numbered from 0.
fn records(rows: &[Value<'_>]) -> Reading<Option<String>> {
    let mut grid = Grid::default();
    for (row, record) in rows.iter().enumerate() {
        let Value::Record(fields) = record else { return Ok(None) };
        for (column, cell) in fields {
            // A record in a cell, such as a whole node at the end of a link, stands for its id.
            let inner = |key: &str| match cell {
                Value::Record(fields) => fields.iter().find(|(name, _)| name == key).map(|(_, id)| id),
                _ => None,
            };
            grid.cells.insert(
                (row, grid.columns.place(column)),
                inner("id").or_else(|| inner("name")).unwrap_or(cell),
            );
        }
    }
    if grid.columns.all.len() < 2 {
        return Ok(None);
    }
    grid.text((0..rows.len()).map(|row| row.to_string())).map(Some)
}

fn push_cell(text: &mut String, cell: &Value<'_>) {
    match cell {
        Value::Real(number) => push_number(text, *number, None),
        other => push_text(text, &other.to_string()),
    }
}

#[derive(Default)]
struct Grid<'v> {
    rows: Labels<'v>,
    columns: Labels<'v>,
    /// The value of each cell, by its row and its column.
    cells: FxHashMap<(usize, usize), &'v Value<'v>>,
}

impl Grid<'_> {
    fn text(&self, row_labels: impl ExactSizeIterator<Item = String>) -> Reading<String> {
        Limit::SheetCells.check(row_labels.len().saturating_mul(self.columns.all.len()), None)?;
        let mut text = "\t".to_owned();
        for name in &self.columns.all {
            push_text(&mut text, name);
        }
        for (row, label) in row_labels.enumerate() {
            text.push('\n');
            push_text(&mut text, &label);
            for column in 0..self.columns.all.len() {
                push_cell(&mut text, self.cells.get(&(row, column)).copied().unwrap_or(&Value::Missing));
            }
        }
        Ok(text)
    }
}

/// Labels in the order of their first use.
#[derive(Default)]
struct Labels<'t> {
    all: Vec<&'t str>,
    place_of: FxHashMap<&'t str, usize>,
}

impl<'t> Labels<'t> {
    fn place(&mut self, label: &'t str) -> usize {
        *self.place_of.entry(label).or_insert_with(|| {
            self.all.push(label);
            self.all.len() - 1
        })
    }
}

/// Collects the fields of the outermost JSON object. Lists are read one element at a time, so that the size
/// limit for one element does not apply to a whole list.
struct Members(Fields<'static>);

impl Listener for Members {
    type Place = ();

    fn step(&mut self, (): (), key: &str) -> Reading<Step<()>> {
        self.0.push((key.to_owned().into(), Value::List(Vec::new())));
        Limit::Nodes.check(self.0.len(), None)?;
        Ok(Step::Each(()))
    }

    fn receive(&mut self, (): (), row: Value<'static>, line: usize) -> Reading {
        let Some((_, Value::List(rows))) = self.0.last_mut() else { return Ok(()) };
        rows.push(row);
        Limit::Edges.check(rows.len(), line)
    }

    fn receive_misfit(&mut self, (): (), value: Value<'static>, _: usize) -> Reading {
        if let Some((_, member)) = self.0.last_mut() {
            *member = value;
        }
        Ok(())
    }
}
