//! The instances in `../shared/data` and what is known of their optima.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use hormiga::{Disjoint, ImportOptions, Instance};
use serde::{Deserialize, Serialize};

/// The bounds that `hormiga prove` has given where the data's own tables have weaker ones.
const PROVEN_BOUNDS: &str = include_str!("bounds.csv");
/// The tables round costs to four decimals.
pub(crate) const ROUNDING: f64 = 1e-4;

/// An instance, with its optimum or else the best lower bound on it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Case {
    pub(crate) file: String,
    disjoint: Disjoint,
    pub(crate) optimum: Option<f64>,
    pub(crate) lower_bound: f64,
    /// The cost of some design. It serves only to catch a bound that is too high.
    pub(crate) best_seen: Option<f64>,
}

impl Case {
    pub(crate) fn path(&self) -> PathBuf {
        folder().join(&self.file)
    }

    pub(crate) fn name(&self) -> String {
        self.path().file_stem().unwrap_or_default().to_string_lossy().into_owned()
    }

    pub(crate) fn load(&self) -> Result<Instance> {
        let mut options = ImportOptions::default();
        options.disjoint = Some(self.disjoint);
        Ok(hormiga::load(&self.path(), &options)?.instance)
    }

    /// The percentage by which `cost` exceeds the optimum, or else the lower bound.
    pub(crate) fn gap(&self, cost: f64) -> f64 {
        if self.is_optimal(cost) {
            return 0.0;
        }
        100.0 * (cost / self.optimum.unwrap_or(self.lower_bound) - 1.0)
    }

    pub(crate) fn is_optimal(&self, cost: f64) -> bool {
        self.optimum.is_some_and(|optimum| (cost - optimum).abs() < ROUNDING)
    }
}

/// The rows of `optima.csv` for one kind of disjoint paths, whose file starts with `prefix`.
pub(crate) fn cases(prefix: &str, disjoint: Disjoint) -> Result<Vec<Case>> {
    let mut cases: Vec<Case> = table(&folder().join("optima.csv"))?;
    cases.retain(|case| case.file.starts_with(prefix) && case.disjoint == disjoint);
    ensure!(!cases.is_empty(), "no row of optima.csv starts with {prefix}");
    with_proven_bounds(cases)
}

/// The files of a set that start with `prefix`, from the set's own `values.csv`.
pub(crate) fn valued_cases(set: &str, prefix: &str) -> Result<Vec<Case>> {
    let mut rows: Vec<(String, f64, f64)> = table(&folder().join(set).join("values.csv"))?;
    rows.retain(|(file, ..)| file.starts_with(prefix));
    ensure!(!rows.is_empty(), "no row of {set}/values.csv starts with {prefix}");
    let cases = rows.into_iter().map(|(file, lower_bound, best)| Case {
        file: format!("{set}/{file}"),
        disjoint: Disjoint::Edge,
        optimum: (lower_bound == best).then_some(best),
        lower_bound,
        best_seen: Some(best),
    });
    with_proven_bounds(cases.collect())
}

/// The networks of 300 to 16,000 nodes in which some pairs need more than one path.
pub(crate) fn large_cases() -> Result<Vec<Case>> {
    let mut regional = cases("gsp/regional", Disjoint::Edge)?;
    regional.sort_by(|one, other| one.lower_bound.total_cmp(&other.lower_bound));
    Ok([regional, valued_cases("streets", "")?].concat())
}

fn with_proven_bounds(mut cases: Vec<Case>) -> Result<Vec<Case>> {
    let mut reader = csv::ReaderBuilder::new().comment(Some(b'#')).from_reader(PROVEN_BOUNDS.as_bytes());
    for proven in reader.deserialize() {
        let proven: Case = proven?;
        for case in &mut cases {
            let is_same = case.file == proven.file && case.disjoint == proven.disjoint;
            if is_same && proven.lower_bound > case.lower_bound {
                *case = proven.clone();
            }
        }
    }
    Ok(cases)
}

fn table<Row: serde::de::DeserializeOwned>(path: &Path) -> Result<Vec<Row>> {
    let mut reader =
        csv::Reader::from_path(path).with_context(|| format!("cannot read {}", path.display()))?;
    Ok(reader.deserialize().collect::<Result<_, _>>()?)
}

fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/data")
}
