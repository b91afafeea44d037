//! What a command printed and wrote, as JSON that can be compared with the release's.

use std::fs;
use std::path::Path;

use serde_json::{Map, Value, json};

/// Times, prose and the version may change, though not in type.
const FREE_FIELDS: [&str; 6] =
    ["seconds", "mean_seconds", "version", "warnings", "lost", "infeasible_because"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pinned {
    Values,
    /// The names and types of the fields alone.
    Fields,
}

/// A CSV file becomes its columns, JSON lines a list, and any other format `true`.
pub(crate) fn read(file: &Path) -> Value {
    let text = || fs::read_to_string(file).expect("the file is text");
    let parse = |text: &str| serde_json::from_str::<Value>(text).expect("it is JSON");
    match file.extension().and_then(|extension| extension.to_str()) {
        Some("json") => parse(&text()),
        Some("jsonl") => text().lines().map(parse).collect(),
        Some("csv") => columns(&text()),
        _ => true.into(),
    }
}

fn columns(text: &str) -> Value {
    let mut reader = csv::Reader::from_reader(text.as_bytes());
    let header = reader.headers().expect("there is a header").clone();
    let rows: Vec<_> = reader.records().map(|row| row.expect("every row is whole")).collect();
    let cell = |text: &str| serde_json::from_str(text).unwrap_or_else(|_| json!(text));
    let column = |place: usize| rows.iter().map(|row| cell(&row[place])).collect::<Value>();
    let mut table: Map<_, _> =
        header.iter().enumerate().map(|(at, name)| (name.into(), column(at))).collect();
    // Scripts may pick a column by its place.
    table.insert("places".into(), header.iter().enumerate().map(|(at, name)| (name, at)).collect());
    table.into()
}

/// The first place where `now` lacks or changes something that was `released`. It may add fields.
pub(crate) fn difference(released: &Value, now: &Value, pinned: Pinned) -> Option<String> {
    let agrees = match (released, now) {
        (Value::Object(fields), Value::Object(now)) => {
            return fields.iter().find_map(|(name, value)| {
                let Some(now) = now.get(name) else { return Some(format!(".{name} is missing")) };
                let pinned = if FREE_FIELDS.contains(&name.as_str()) { Pinned::Fields } else { pinned };
                difference(value, now, pinned).map(|place| format!(".{name}{place}"))
            });
        }
        (Value::Array(items), Value::Array(now)) if pinned == Pinned::Fields => {
            let is_matched = |item| now.iter().any(|other| difference(item, other, pinned).is_none());
            items.iter().all(is_matched)
        }
        (Value::Array(items), Value::Array(now)) if items.len() == now.len() => {
            return items.iter().zip(now).enumerate().find_map(|(at, (item, now))| {
                difference(item, now, pinned).map(|place| format!("[{at}]{place}"))
            });
        }
        _ if pinned == Pinned::Fields => std::mem::discriminant(released) == std::mem::discriminant(now),
        // The release wrote sums with their rounding noise.
        _ => match (released.as_f64(), now.as_f64()) {
            (Some(released), Some(now)) => (released - now).abs() <= 1e-12 * released.abs(),
            _ => released == now,
        },
    };
    (!agrees).then(|| format!(" was {released} and is {now}"))
}

#[test]
fn only_new_fields_and_rounding_noise_are_no_difference() {
    let released = json!({"cost": 0.1 + 0.2, "edges": [1, 2], "seconds": 1});
    let differs = |now| difference(&released, &now, Pinned::Values).is_some();
    assert!(!differs(json!({"cost": 0.3, "edges": [1, 2], "seconds": 2, "new": 0})));
    assert!(differs(json!({"cost": 0.300_001, "edges": [1, 2], "seconds": 1})));
    assert!(differs(json!({"cost": 0.3, "edges": [1, 2, 3], "seconds": 1})));
    assert!(differs(json!({"cost": 0.3, "edges": [1, 2], "seconds": "1"})));
    assert!(differs(json!({"cost": 0.3, "edges": [1, 2]})));
}
