//! The instance that a command works on.

use std::path::Path;

use super::console;
use super::failure::Outcome;
use crate::formats::{self, ImportOptions};
use crate::problem::Instance;

/// Loads an instance and reports every assumption made in reading it.
pub(super) fn load(file: &Path, options: &ImportOptions) -> Outcome<Instance> {
    let imported = formats::load(file, options)?;
    for assumption in &imported.report {
        console::note(format_args!("warning: {}: {assumption}", file.display()));
    }
    Ok(imported.instance)
}

pub(super) fn load_feasible(file: &Path, options: &ImportOptions) -> Outcome<Instance> {
    let instance = load(file, options)?;
    instance.check_feasible()?;
    Ok(instance)
}
