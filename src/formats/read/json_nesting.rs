//! JSON that keeps its rows, or the fields of a row, inside other records.

use std::borrow::Cow;

use rustc_hash::{FxHashMap, FxHashSet};

use super::value::{Fields, Value};
use super::vocabulary::{cost_rank, is_among};

/// A nested record with one of these names is only a wrapper: its fields belong to the enclosing row, even if
/// one is an id.
const WRAPPER_WORDS: &str = "data properties props attributes attrs fields tags datos propiedades atributos";

/// Moves an edge's fields out of wrapper records such as `data` to the top level. If a name occurs at both
/// levels, the top-level field wins.
pub(super) fn unwrap_fields(fields: &mut Fields<'_>) {
    let wrappers: Fields<'_> = fields
        .extract_if(.., |(name, value)| matches!(value, Value::Record(_)) && is_among(name, WRAPPER_WORDS))
        .collect();
    for (_, wrapper) in wrappers {
        let Value::Record(mut inner) = wrapper else { continue };
        let taken: FxHashSet<&str> = fields.iter().map(|(name, _)| &**name).collect();
        inner.retain(|(name, _)| !taken.contains(&**name));
        fields.extend(inner);
    }
}

/// Turns the fields of records nested in `rows` into columns. A column is named `outer.inner` if the inner
/// name is already taken, or if the outer name suggests a cost.
pub(super) fn flatten(rows: &mut [Value<'_>]) {
    loop {
        let inner_names = inner_names(rows);
        let opened = records_to_open(rows, &inner_names);
        if opened.is_empty() {
            return;
        }
        let mut taken: FxHashSet<String> = cells(rows).map(|(name, _)| name.to_string()).collect();
        let mut seen = FxHashSet::default();
        let names = opened.iter().flat_map(|outer| &inner_names[outer]);
        taken.extend(names.filter(|&name| !seen.insert(name)).cloned());
        for row in rows.iter_mut() {
            let Value::Record(fields) = row else { continue };
            for (outer, value) in std::mem::take(fields) {
                match value {
                    Value::Record(inner) if opened.contains(&*outer) => {
                        fields.extend(inner.into_iter().map(|(name, value)| {
                            if taken.contains(&*name) || cost_rank(&outer).is_some() {
                                (format!("{outer}.{name}").into(), value)
                            } else {
                                (name, value)
                            }
                        }));
                    }
                    plain => fields.push((outer, plain)),
                }
            }
        }
    }
}

/// The names of the inner fields of each column that holds records.
type InnerNames = FxHashMap<String, FxHashSet<String>>;

fn inner_names(rows: &[Value<'_>]) -> InnerNames {
    let mut names = InnerNames::default();
    for (outer, value) in cells(rows) {
        if let Value::Record(inner) = value {
            names
                .entry(outer.to_string())
                .or_default()
                .extend(inner.iter().map(|(name, _)| name.to_string()));
        }
    }
    names
}

/// Returns the columns whose nested records should be flattened. A record is left whole if it describes a
/// link's end node, or maps a node's neighbours by name.
fn records_to_open(rows: &[Value<'_>], inner_names: &InnerNames) -> FxHashSet<String> {
    if inner_names.is_empty() {
        return FxHashSet::default();
    }
    let values: FxHashSet<String> = cells(rows).map(|(_, value)| value.to_string()).collect();
    let mut holders: FxHashMap<&str, usize> = FxHashMap::default();
    for name in inner_names.values().flatten() {
        *holders.entry(name).or_default() += 1;
    }
    let is_opened = |(outer, names): &(&String, &FxHashSet<String>)| {
        let has_id = names.contains("id") || names.contains("name");
        // The records of a link's two end nodes have the same fields. So a cost field that only one record
        // has belongs to the link.
        let has_own_cost = names.iter().any(|name| holders[name.as_str()] == 1 && cost_rank(name).is_some());
        let lists_neighbours = 2 * names.iter().filter(|&name| values.contains(name)).count() > names.len();
        !lists_neighbours && (!has_id || has_own_cost || is_among(outer, WRAPPER_WORDS))
    };
    inner_names.iter().filter(is_opened).map(|(outer, _)| outer.clone()).collect()
}

fn cells<'r, 't>(rows: &'r [Value<'t>]) -> impl Iterator<Item = &'r (Cow<'t, str>, Value<'t>)> {
    rows.iter().flat_map(|row| if let Value::Record(fields) = row { &fields[..] } else { &[] })
}

/// While a single nested record holds all the lists of rows, as a web service's `data` does, replaces
/// `members` with that record's fields. Returns whether `members` changed.
pub(super) fn enter_wrappers(members: &mut Fields<'_>) -> bool {
    let mut is_wrapped = false;
    loop {
        let mut holders = members.iter_mut().map(|(_, member)| member).filter(|member| holds_rows(member));
        let (Some(Value::Record(inner)), None) = (holders.next(), holders.next()) else { return is_wrapped };
        *members = std::mem::take(inner);
        is_wrapped = true;
    }
}

fn holds_rows(value: &Value<'_>) -> bool {
    match value {
        Value::List(rows) => matches!(rows.first(), Some(Value::Record(_) | Value::List(_))),
        Value::Record(fields) => fields.iter().any(|(_, inner)| holds_rows(inner)),
        _ => false,
    }
}
