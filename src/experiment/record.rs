//! One run as a row of CSV.

use std::str::FromStr;
use std::sync::Arc;

use clap::ValueEnum;
use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::success::Moment;
use crate::graph::Disjoint;
use crate::problem::Instance;
use crate::search::{Budget, Settings};
use crate::text::Message;
use crate::text::escape::{csv_text, from_csv_text};

/// The newest version of the CSV format. Format 2 added algorithms, pheromone update rules and a column for
/// each further parameter. Format 3 added `priced-ants` and a limit on the designs evaluated.
const NEWEST_FORMAT: u32 = 3;

/// An instance that an experiment runs on, with the facts about it that go into each record.
#[derive(Clone, Debug)]
pub(crate) struct Subject {
    pub(crate) instance: Arc<Instance>,
    /// The file that the instance came from, so that a run can be repeated with `solve`.
    pub(crate) file: String,
    /// The optimal cost, if it has been proven. It is written to the records, and the search never sees it.
    pub(crate) optimum: Option<f64>,
    pub(super) fingerprint: String,
}

impl Subject {
    pub(crate) fn new(instance: Arc<Instance>, file: String) -> Self {
        Self { fingerprint: fingerprint(&instance), instance, file, optimum: None }
    }
}

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub(crate) struct Record {
    pub(super) instance: String,
    pub(crate) settings: Settings,
    pub(crate) cost: f64,
    pub(crate) seconds: f64,
    /// The number of iterations finished. This count and the seed are enough to repeat a run that had a time
    /// limit, unless time ran out during the first iteration.
    pub(crate) iterations: u64,
    /// The total number of designs evaluated. Files from older releases lack this field, `at_best` and
    /// `at_one_percent`.
    pub(super) evaluated: Option<u64>,
    /// When the run found its best design.
    pub(super) at_best: Option<Moment>,
    /// When the run first came within 1 % of the optimum. It is `None` if it never did, or the
    /// optimum was unknown.
    pub(super) at_one_percent: Option<Moment>,
    pub(super) optimum: Option<f64>,
    iteration_limit: Option<u64>,
    evaluation_limit: Option<u64>,
    time_limit: Option<f64>,
    disjoint: Disjoint,
    pub(super) file: String,
    /// A hash of the instance, which tells instances apart whatever their names and paths.
    pub(super) fingerprint: String,
}

impl Record {
    /// Makes the record of a run that has not started. Its cost, seconds and iterations are filled in later.
    pub(super) fn planned(subject: &Subject, settings: Settings, budget: Budget) -> Self {
        Self {
            instance: subject.instance.name().to_owned(),
            settings,
            cost: 0.0,
            seconds: 0.0,
            iterations: 0,
            evaluated: None,
            at_best: None,
            at_one_percent: None,
            optimum: subject.optimum,
            evaluation_limit: budget.evaluations,
            iteration_limit: budget.iterations,
            time_limit: budget.time.map(|time| time.as_secs_f64()),
            disjoint: subject.instance.disjoint(),
            file: subject.file.clone(),
            fingerprint: subject.fingerprint.clone(),
        }
    }

    /// The run's algorithm, parameters and limits, each with the name of its flag. The seed is left
    /// out.
    pub(super) fn setting(&self) -> Vec<(&'static str, String)> {
        let mut setting = vec![("preset", self.settings.algorithm().name.to_owned())];
        setting.extend(
            self.settings.values().map(|(parameter, value)| (parameter.name, parameter.format(value))),
        );
        setting.extend([
            ("iterations", self.iteration_limit.map_or("-".to_owned(), |limit| limit.to_string())),
            ("evaluations", self.evaluation_limit.map_or("-".to_owned(), |limit| limit.to_string())),
            ("time-limit", self.time_limit.map_or("-".to_owned(), |limit| limit.to_string())),
            ("disjoint", cell(&json!(self.disjoint))),
        ]);
        setting
    }

    /// Returns a key that is equal for two records exactly if they have the same instance, seed, algorithm,
    /// parameters and limits.
    pub(crate) fn identity(&self) -> String {
        let values: Vec<_> = self.setting().into_iter().map(|(_, value)| value).collect();
        format!("{} {} {}", self.fingerprint, self.settings.seed, values.join(" "))
    }

    pub(super) fn to_cells(&self) -> Cells {
        let text = |text: &str| csv_text(&text.replace(['\r', '\n'], " ")).into_owned();
        let format = if self.evaluation_limit.is_some() { 3 } else { self.settings.least_format() };
        let rest = json!({
            "instance": text(&self.instance), "cost": self.cost, "seconds": self.seconds,
            "iterations": self.iterations, "optimum": self.optimum, "iteration_limit": self.iteration_limit,
            "time_limit": self.time_limit, "disjoint": self.disjoint, "file": text(&self.file),
            "fingerprint": self.fingerprint, "format": format,
            "evaluation_limit": self.evaluation_limit, "evaluated": self.evaluated,
            "evaluated_at_best": self.at_best.map(|moment| moment.evaluated),
            "seconds_at_best": self.at_best.map(|moment| moment.seconds),
            "evaluated_at_1_percent": self.at_one_percent.map(|moment| moment.evaluated),
            "seconds_at_1_percent": self.at_one_percent.map(|moment| moment.seconds),
            "version": env!("CARGO_PKG_VERSION"),
        });
        let objects = [json!(self.settings), rest];
        let fields = objects.iter().filter_map(Value::as_object).flatten();
        Cells(fields.map(|(column, value)| (column.clone(), cell(value))).collect())
    }

    pub(super) fn from_cells(cells: &Cells) -> Result<Self, Message> {
        let bad_row = |detail: Message| msg!("experiment-bad-row", detail = detail);
        let format: u32 = cells.get("format").map_err(bad_row)?;
        if format > NEWEST_FORMAT {
            return Err(msg!("results-newer-format", format = format));
        }
        let record = Self::read(cells).map_err(bad_row)?;
        let moments = [record.at_best, record.at_one_percent].into_iter().flatten();
        if !moments.map(|moment| moment.seconds).chain([record.cost, record.seconds]).all(f64::is_finite) {
            return Err(msg!("experiment-bad-number"));
        }
        Ok(record)
    }

    fn read(cells: &Cells) -> Result<Self, Message> {
        let disjoint: String = cells.get("disjoint")?;
        let neither =
            |_| msg!("parameter-not-one-of", name = "disjoint", value = &disjoint, valid = "edge, node");
        Ok(Self {
            instance: from_csv_text(&cells.get::<String>("instance")?).into(),
            settings: Settings::from_fields(|column| cells.0.get(column).cloned())?,
            cost: cells.get("cost")?,
            seconds: cells.get("seconds")?,
            iterations: cells.get("iterations")?,
            evaluated: cells.optional("evaluated")?,
            at_best: cells.moment("evaluated_at_best", "seconds_at_best")?,
            at_one_percent: cells.moment("evaluated_at_1_percent", "seconds_at_1_percent")?,
            evaluation_limit: cells.optional("evaluation_limit")?,
            optimum: cells.optional("optimum")?,
            iteration_limit: cells.optional("iteration_limit")?,
            time_limit: cells.optional("time_limit")?,
            disjoint: <Disjoint as ValueEnum>::from_str(&disjoint, false).map_err(neither)?,
            file: from_csv_text(&cells.get::<String>("file")?).into(),
            fingerprint: cells.get("fingerprint")?,
        })
    }
}

fn cell(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        number => number.to_string(),
    }
}

/// The text of each cell of a row, by the name of its column.
pub(super) struct Cells(pub(super) FxHashMap<String, String>);

impl Cells {
    fn get<T: FromStr>(&self, column: &str) -> Result<T, Message> {
        let text = self.0.get(column).ok_or_else(|| msg!("parameter-missing", name = column))?;
        text.parse().map_err(|_| msg!("parameter-not-a-number", name = column, value = text))
    }

    fn moment(&self, evaluated: &str, seconds: &str) -> Result<Option<Moment>, Message> {
        let both = self.optional(evaluated)?.zip(self.optional(seconds)?);
        Ok(both.map(|(evaluated, seconds)| Moment { evaluated, seconds }))
    }

    fn optional<T: FromStr>(&self, column: &str) -> Result<Option<T>, Message> {
        self.0.get(column).filter(|text| !text.is_empty()).map(|_| self.get(column)).transpose()
    }
}

/// Returns an FNV-1a hash of everything in the instance that affects a run. The hash is saved in files, so
/// the way it is computed must never change.
fn fingerprint(instance: &Instance) -> String {
    // `graph()` is the graph as the algorithms see it, so marking an edge as built or excluded changes the
    // hash.
    let edges = instance
        .graph()
        .edges()
        .iter()
        .flat_map(|edge| [edge.source.index() as u64, edge.target.index() as u64, edge.cost.to_bits()]);
    let requirements = instance.requirements();
    let pairs = requirements
        .listed()
        .iter()
        .flat_map(|pair| [pair.a.index() as u64, pair.b.index() as u64, pair.paths.into()]);
    let groups = requirements.groups().iter().flat_map(|group| {
        [group.members.len() as u64, group.paths.into()]
            .into_iter()
            .chain(group.members.iter().map(|node| node.index() as u64))
    });
    let sizes = [
        instance.edges().len(),
        requirements.listed().len(),
        usize::from(instance.disjoint() == Disjoint::Node),
    ];
    let words = sizes.map(|size| size as u64).into_iter().chain(edges).chain(pairs).chain(groups);
    let hash = words
        .flat_map(u64::to_le_bytes)
        .fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3));
    // The prefix `h` keeps spreadsheets from reading the hash as a number.
    format!("h{hash:016x}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_that_look_like_formulas_are_read_back_as_they_were_written() {
        let mut sample = csv::Reader::from_path("tests/data/saved/experiment-2.csv").unwrap();
        let mut record = Record::from_cells(&Cells(sample.deserialize().next().unwrap().unwrap())).unwrap();
        record.instance = "=1+1".into();
        record.file = "@home.json".into();
        let read = Record::from_cells(&record.to_cells()).unwrap();
        assert_eq!([&*read.instance, &*read.file], ["=1+1", "@home.json"]);
    }
}
