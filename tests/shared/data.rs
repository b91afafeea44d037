//! The instances and their known optima.

use std::path::{Path, PathBuf};

use hormiga::{Disjoint, ImportOptions, Instance};
use serde::Deserialize;

/// A row of `optima.csv`.
#[derive(Debug, Deserialize)]
pub(crate) struct Known {
    pub(crate) file: String,
    pub(crate) disjoint: Disjoint,
    pub(crate) optimum: Option<f64>,
}

impl Known {
    pub(crate) fn instance(&self) -> Instance {
        let mut options = ImportOptions::default();
        options.disjoint = Some(self.disjoint);
        hormiga::load(&path(&self.file), &options).expect("the instance loads").instance
    }
}

pub(crate) fn path(file: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/data").join(file)
}

/// The rows whose file starts with `prefix`. There is at least one.
pub(crate) fn known(prefix: &str) -> Vec<Known> {
    let mut reader = csv::Reader::from_path(path("optima.csv")).expect("optima.csv opens");
    let rows = reader.deserialize::<Known>().map(|row| row.expect("optima.csv is well formed"));
    let rows: Vec<_> = rows.filter(|row| row.file.starts_with(prefix)).collect();
    assert!(!rows.is_empty(), "no row of optima.csv starts with {prefix}");
    rows
}
