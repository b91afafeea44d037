//! A table of an experiment's statistics in the style of the paper, with a row for each instance and setting.

use std::fmt;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Serialize, Serializer};

use super::record::Record;
use super::statistics::Sample;
use super::success::{Goal, Success, unequal_work};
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
    /// How far the mean cost is above the optimum, as a share of the optimum.
    mean_gap: Option<f64>,
    /// The mean number of designs evaluated, or `None` if some run comes from a file that lacks
    /// that column.
    mean_evaluated: Option<f64>,
    reached_optimum: Option<Success>,
    within_1_percent: Option<Success>,
    file: String,
    fingerprint: String,
}

impl Row {
    /// Sums up `runs`, which must all have the same instance and setting.
    fn of(runs: &[&Record], optimum: Option<f64>) -> Option<Self> {
        debug_assert!(runs.iter().all(|run| run.fingerprint == runs[0].fingerprint));
        let costs = Sample::new(runs.iter().map(|run| run.cost))?;
        let evaluated: Option<Vec<f64>> = runs.iter().map(|run| Some(run.evaluated? as f64)).collect();
        let success = |goal: Goal| {
            let optimum = optimum?;
            let moment = |run: &&Record| match goal {
                Goal::Optimum => run.at_best,
                Goal::WithinOnePercent => run.at_one_percent,
            };
            let moments: Vec<_> =
                runs.iter().filter(|run| goal.is_met(run.cost, optimum)).map(moment).collect();
            Some(Success::of(&moments, runs.len()))
        };
        Some(Self {
            instance: runs[0].instance.clone(),
            setting: runs[0].setting(),
            runs: costs.len(),
            mean: costs.mean(),
            standard_deviation: costs.deviation(),
            best: costs.quantile(0.0),
            mean_seconds: Sample::new(runs.iter().map(|run| run.seconds))?.mean(),
            optimum,
            mean_gap: optimum.and_then(|optimum| gap(costs.mean(), optimum)),
            mean_evaluated: evaluated.and_then(Sample::new).map(|sample| sample.mean()),
            reached_optimum: success(Goal::Optimum),
            within_1_percent: success(Goal::WithinOnePercent),
            file: runs[0].file.clone(),
            fingerprint: runs[0].fingerprint.clone(),
        })
    }

    fn value_of(&self, name: &str) -> Option<&str> {
        self.setting.iter().find(|entry| entry.0 == name).map(|entry| entry.1.as_str())
    }

    fn cost_cells(&self) -> Vec<Option<String>> {
        vec![
            Some(self.runs.to_string()),
            Some(number::plain(self.mean, 6)),
            self.standard_deviation.map(|deviation| number::plain(deviation, 3)),
            Some(number::plain(self.best, 7)),
            Some(format!("{:.2} s", self.mean_seconds)),
            self.optimum.map(|optimum| number::plain(optimum, 7)),
            self.mean_gap.map(|gap| format!("{:.2} %", 100.0 * gap)),
            self.mean_evaluated.map(|evaluated| format!("{evaluated:.0}")),
        ]
    }

    fn success_cells(&self) -> Vec<Option<String>> {
        let cells = |success: Option<Success>| {
            [
                success.map(|success| format!("{} of {}", success.runs, self.runs)),
                success.and_then(|success| success.median_evaluated).map(|count| format!("{count:.0}")),
                success.and_then(|success| success.median_seconds).map(|seconds| format!("{seconds:.3} s")),
            ]
        };
        [cells(self.reached_optimum), cells(self.within_1_percent)].concat()
    }
}

impl Table {
    /// Groups `records` into rows, ordered by each row's first record. A run that is recorded twice counts
    /// once.
    pub(crate) fn of(records: &[Record]) -> Self {
        let mut seen = FxHashSet::default();
        let mut index_of = FxHashMap::default();
        let mut groups: Vec<Vec<&Record>> = Vec::new();
        for record in records.iter().filter(|record| seen.insert(record.identity())) {
            let index = *index_of.entry((&record.fingerprint, record.setting())).or_insert(groups.len());
            groups.resize(groups.len().max(index + 1), Vec::new());
            groups[index].push(record);
        }
        let optima: FxHashMap<_, _> =
            records.iter().filter_map(|record| Some((&record.fingerprint, record.optimum?))).collect();
        let row = |runs: &Vec<&Record>| Row::of(runs, optima.get(&runs[0].fingerprint).copied());
        Self { rows: groups.iter().filter_map(row).collect() }
    }

    /// Maps each instance's fingerprint (its hash) to a name to display. Instances with the same name are
    /// told apart by their files, or failing that by their fingerprints.
    fn names(&self) -> FxHashMap<&str, String> {
        let mut seen = FxHashSet::default();
        let problems: Vec<&Row> = self.rows.iter().filter(|row| seen.insert(&row.fingerprint)).collect();
        let name_of = |row: &Row| {
            let namesakes: Vec<_> = problems.iter().filter(|other| other.instance == row.instance).collect();
            if namesakes.len() == 1 {
                return row.instance.clone();
            }
            let has_own_file = namesakes.iter().filter(|other| other.file == row.file).count() == 1;
            let mark = if has_own_file && !row.file.is_empty() { &row.file } else { &row.fingerprint };
            format!("{} ({mark})", row.instance)
        };
        problems.iter().map(|row| (row.fingerprint.as_str(), name_of(row))).collect()
    }

    /// Returns the greatest ratio of designs evaluated between rows that look comparable, or `None` if their
    /// work is about equal. Rows look comparable if they have the same instance, the same iteration limit and
    /// no other limit.
    fn unequal_work(&self) -> Option<f64> {
        let mut groups: FxHashMap<_, Vec<f64>> = FxHashMap::default();
        for row in &self.rows {
            if ["time-limit", "evaluations"].iter().all(|limit| row.value_of(limit) == Some("-")) {
                let group = groups.entry((&row.fingerprint, row.value_of("iterations"))).or_default();
                group.extend(row.mean_evaluated);
            }
        }
        groups.into_values().filter_map(unequal_work).reduce(f64::max)
    }

    /// Writes aligned columns: the instance, the `varying` settings, and then `cells` under `headings`.
    fn write_columns(
        &self,
        f: &mut fmt::Formatter<'_>,
        varying: &[&str],
        headings: &[&str],
        cells: fn(&Row) -> Vec<Option<String>>,
    ) -> fmt::Result {
        let header = [&["instance"], varying, headings].concat();
        let mut lines: Vec<Vec<String>> = vec![header.into_iter().map(str::to_owned).collect()];
        let names = self.names();
        for row in &self.rows {
            let mut line = vec![names[row.fingerprint.as_str()].clone()];
            line.extend(varying.iter().map(|name| row.value_of(name).unwrap_or("-").to_owned()));
            line.extend(cells(row).into_iter().map(|cell| cell.unwrap_or_else(|| "-".to_owned())));
            lines.push(line);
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

impl fmt::Display for Table {
    /// Writes the table. A setting that differs between rows gets a column, and the settings common to all
    /// rows are listed on the first line.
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

        let costs = ["runs", "mean", "std. dev.", "best", "mean time", "optimum", "mean gap", "evaluated"];
        self.write_columns(f, &varying, &costs, Row::cost_cells)?;
        if self.rows.iter().any(|row| row.optimum.is_some()) {
            write!(
                f,
                "\n\nThe runs that got there, with their median designs evaluated and time until they did:"
            )?;
            let successes = ["optimum", "evaluated", "time", "within 1 %", "evaluated", "time"];
            self.write_columns(f, &varying, &successes, Row::success_cells)?;
        }
        if let Some(ratio) = self.unequal_work() {
            write!(
                f,
                "\n\nThese rows did unequal work: one evaluated {ratio:.1} times as many designs as another. \
                 To compare at equal work, use --evaluations, or between algorithms --time-limit."
            )?;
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
