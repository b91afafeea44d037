//! The paper's kind of table: a row for each instance and setting.

use std::fmt;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Serialize, Serializer};

use super::record::Record;
use super::statistics::Sample;
use crate::problem::gap;
use crate::text::number;

#[derive(Debug, Serialize)]
pub(crate) struct Table {
    rows: Vec<Row>,
}

#[derive(Debug, Serialize)]
struct Row {
    instance: String,
    #[serde(flatten, serialize_with = "as_fields")]
    setting: Vec<(&'static str, String)>,
    runs: usize,
    mean: f64,
    standard_deviation: Option<f64>,
    best: f64,
    mean_seconds: f64,
    optimum: Option<f64>,
    /// How far the mean is above the optimum, as a share of it.
    mean_gap: Option<f64>,
}

impl Table {
    /// Rows come in the order of their first record. A run that is recorded twice counts once.
    pub(crate) fn of(records: &[Record]) -> Self {
        let (mut seen, mut place_of) = (FxHashSet::default(), FxHashMap::default());
        let mut groups: Vec<Vec<&Record>> = Vec::new();
        for record in records.iter().filter(|record| seen.insert(record.identity())) {
            let place = *place_of.entry((&record.fingerprint, record.setting())).or_insert(groups.len());
            groups.resize(groups.len().max(place + 1), Vec::new());
            groups[place].push(record);
        }
        let optima: FxHashMap<_, _> =
            records.iter().filter_map(|record| Some((&record.fingerprint, record.optimum?))).collect();
        let row = |group: &Vec<&Record>| {
            let costs = Sample::new(group.iter().map(|record| record.cost))?;
            let optimum = optima.get(&group[0].fingerprint).copied();
            Some(Row {
                instance: group[0].instance.clone(),
                setting: group[0].setting(),
                runs: costs.len(),
                mean: costs.mean(),
                standard_deviation: costs.deviation(),
                best: costs.quantile(0.0),
                mean_seconds: Sample::new(group.iter().map(|record| record.seconds))?.mean(),
                optimum,
                mean_gap: optimum.and_then(|optimum| gap(costs.mean(), optimum)),
            })
        };
        Self { rows: groups.iter().filter_map(row).collect() }
    }
}

impl fmt::Display for Table {
    /// Settings that vary get a column; the others share the first line.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.rows.is_empty() {
            return write!(f, "No runs.");
        }
        let mut varying: Vec<&str> = Vec::new();
        let mut fixed: Vec<&(&str, String)> = Vec::new();
        for entry in self.rows.iter().flat_map(|row| &row.setting) {
            let first = fixed.iter().find(|(name, _)| *name == entry.0);
            match first {
                None => fixed.push(entry),
                Some(first) if first.1 != entry.1 && !varying.contains(&entry.0) => varying.push(entry.0),
                Some(_) => {}
            }
        }
        varying.sort_by_key(|name| fixed.iter().position(|entry| entry.0 == *name));
        fixed.retain(|(name, value)| !varying.contains(name) && value != "-");
        writeln!(
            f,
            "{}",
            fixed.iter().map(|(name, value)| format!("{name} {value}")).collect::<Vec<_>>().join(", ")
        )?;

        let results = ["runs", "mean", "std. dev.", "best", "mean time", "optimum", "mean gap"];
        let header = ["instance"].into_iter().chain(varying.iter().copied()).chain(results);
        let mut lines: Vec<Vec<String>> = vec![header.map(str::to_owned).collect()];
        for row in &self.rows {
            let or_dash = |text: Option<String>| text.unwrap_or_else(|| "-".to_owned());
            let results = [
                row.runs.to_string(),
                number::plain(row.mean, 6),
                or_dash(row.standard_deviation.map(|deviation| number::plain(deviation, 3))),
                number::plain(row.best, 7),
                format!("{:.2} s", row.mean_seconds),
                or_dash(row.optimum.map(|optimum| number::plain(optimum, 7))),
                or_dash(row.mean_gap.map(|gap| format!("{:.2} %", 100.0 * gap))),
            ];
            let value = |name| row.setting.iter().find(|entry| entry.0 == name).map(|entry| entry.1.clone());
            let setting = varying.iter().map(|&name| or_dash(value(name)));
            lines.push([row.instance.clone()].into_iter().chain(setting).chain(results).collect());
        }
        let width = |column: usize| lines.iter().map(|line| line[column].chars().count()).max().unwrap_or(0);
        let widths: Vec<usize> = (0..lines[0].len()).map(width).collect();
        for line in &lines {
            write!(f, "\n{:<1$}", line[0], widths[0])?;
            line.iter().zip(&widths).skip(1).try_for_each(|(cell, width)| write!(f, "  {cell:>width$}"))?;
        }
        Ok(())
    }
}

fn as_fields<S: Serializer>(setting: &[(&'static str, String)], serializer: S) -> Result<S::Ok, S::Error> {
    let value = |text: &str| match text {
        "-" => serde_json::Value::Null,
        _ => serde_json::from_str(text).unwrap_or_else(|_| text.into()),
    };
    serializer.collect_map(setting.iter().map(|(name, text)| (name.replace('-', "_"), value(text))))
}
