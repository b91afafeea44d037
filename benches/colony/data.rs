//! The instances in `../shared/data` and what is known of their optima.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use hormiga::{Disjoint, ImportOptions, Instance};
use serde::{Deserialize, Serialize};

/// A row of `optima.csv`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Case {
    pub(crate) file: String,
    disjoint: Disjoint,
    pub(crate) optimum: Option<f64>,
    pub(crate) lower_bound: f64,
    pub(crate) best_seen: Option<f64>,
}

impl Case {
    /// A file outside the folder, of which nothing is known. Its `path` must be absolute.
    pub(crate) fn of_file(path: &Path) -> Self {
        let file = path.display().to_string();
        Self { file, disjoint: Disjoint::Edge, optimum: None, lower_bound: 0.0, best_seen: None }
    }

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

    /// The percentage above the optimum, or else the best cost seen, or else the lower bound.
    pub(crate) fn gap(&self, cost: f64) -> f64 {
        if self.is_optimal(cost) {
            return 0.0;
        }
        100.0 * (cost / self.optimum.or(self.best_seen).unwrap_or(self.lower_bound) - 1.0)
    }

    /// The table rounds optima to four decimals.
    pub(crate) fn is_optimal(&self, cost: f64) -> bool {
        self.optimum.is_some_and(|optimum| (cost - optimum).abs() < 1e-4)
    }
}

/// The rows of one variant whose file starts with `prefix`.
pub(crate) fn cases(prefix: &str, disjoint: Disjoint) -> Result<Vec<Case>> {
    let path = folder().join("optima.csv");
    let mut reader =
        csv::Reader::from_path(&path).with_context(|| format!("cannot read {}", path.display()))?;
    let mut cases: Vec<Case> = reader.deserialize().collect::<Result<_, _>>()?;
    cases.retain(|case| case.file.starts_with(prefix) && case.disjoint == disjoint);
    ensure!(!cases.is_empty(), "no row of optima.csv starts with {prefix}");
    Ok(cases)
}

/// The files of a set that start with `prefix`, from the set's own `values.csv`.
pub(crate) fn valued_cases(set: &str, prefix: &str) -> Result<Vec<Case>> {
    let path = folder().join(set).join("values.csv");
    let mut reader =
        csv::Reader::from_path(&path).with_context(|| format!("cannot read {}", path.display()))?;
    let rows: Vec<(String, f64, f64)> = reader.deserialize().collect::<Result<_, _>>()?;
    let cases =
        rows.into_iter().filter(|(file, ..)| file.starts_with(prefix)).map(|(file, lower_bound, best)| {
            Case {
                file: format!("{set}/{file}"),
                disjoint: Disjoint::Edge,
                optimum: (lower_bound == best).then_some(best),
                lower_bound,
                best_seen: Some(best),
            }
        });
    Ok(cases.collect())
}

fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/data")
}
