//! Tables in JSON, as pandas writes them: a record for each row, or one for each column.

use rustc_hash::FxHashMap;

use super::json_stream::{Listener, Step, stream};
use super::sheet::{push_number, push_text};
use super::value::Value;
use crate::formats::error::Reading;
use crate::formats::limits::Limit;

/// The table as text, if the JSON is one.
pub(super) fn as_table(text: &str) -> Reading<Option<String>> {
    let mut whole = Whole(Value::Missing);
    stream(text, 1, Step::Take(()), &mut whole)?;
    let (is_by_row, records): (_, Vec<(String, Value<'_>)>) = match whole.0 {
        Value::List(rows) => {
            (true, rows.into_iter().enumerate().map(|(place, row)| (place.to_string(), row)).collect())
        }
        Value::Record(columns) => {
            (false, columns.into_iter().map(|(name, column)| (name.into_owned(), column)).collect())
        }
        _ => return Ok(None),
    };
    let (mut rows, mut columns, mut cells) = (Labels::default(), Labels::default(), FxHashMap::default());
    for (outer, record) in &records {
        let Value::Record(fields) = record else { return Ok(None) };
        for (inner, value) in fields {
            let (row, column) = if is_by_row { (&**outer, &**inner) } else { (&**inner, &**outer) };
            cells.insert((rows.place(row), columns.place(column)), value);
        }
    }
    Limit::SheetCells.check(rows.all.len().saturating_mul(columns.all.len()), None)?;
    let mut table = "\t".to_owned();
    columns.all.iter().for_each(|name| push_text(&mut table, name));
    for (row, label) in rows.all.iter().enumerate() {
        table.push('\n');
        push_text(&mut table, label);
        for column in 0..columns.all.len() {
            match cells.get(&(row, column)) {
                Some(Value::Real(number)) => push_number(&mut table, *number, None),
                value => push_text(&mut table, &value.map(ToString::to_string).unwrap_or_default()),
            }
        }
    }
    Ok((columns.all.len() > 1).then_some(table))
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

struct Whole(Value<'static>);

impl Listener for Whole {
    type Place = ();

    fn receive(&mut self, (): (), value: Value<'static>, _: usize) -> Reading {
        self.0 = value;
        Ok(())
    }
}
