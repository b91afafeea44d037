//! Loads the instance that a command works on.

use std::path::Path;

use super::console;
use super::failure::Outcome;
use crate::formats::{self, ImportOptions};
use crate::problem::Instance;
use crate::text::Message;

/// Loads an instance and reports every assumption made in reading it.
pub(super) fn load(file: &Path, options: &ImportOptions) -> Outcome<Instance> {
    let imported = formats::load(file, options)?;
    report(file, &imported.report);
    Ok(imported.instance)
}

pub(super) fn load_feasible(file: &Path, options: &ImportOptions) -> Outcome<Instance> {
    let instance = load(file, options)?;
    instance.check_feasible()?;
    Ok(instance)
}

/// Prints the assumptions made in reading `file`. The doubtful ones are printed last, as warnings, so that
/// they do not scroll out of view.
pub(super) fn report(file: &Path, assumptions: &[Message]) {
    for routine in assumptions.iter().filter(|assumption| !assumption.is_doubt()) {
        console::note(format_args!("note: {}: {routine}", file.display()));
    }
    for doubt in assumptions.iter().filter(|assumption| assumption.is_doubt()) {
        console::note(format_args!("warning: {}: {doubt}", file.display()));
    }
}
