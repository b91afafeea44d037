//! The instance that a command works on.

use std::path::{Path, PathBuf};

use super::console;
use super::failure::{Failure, Outcome};
use crate::formats::{self, AtomicFile, ImportOptions};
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

/// Refuses, before any work is done, outputs that cannot be written or would overwrite an input or
/// each other.
pub(super) fn check_outputs<'a>(
    file: &Path,
    import: &ImportOptions,
    outputs: impl IntoIterator<Item = &'a PathBuf>,
) -> Outcome {
    let resolved = |path: &Path| {
        path.canonicalize().or_else(|_| std::path::absolute(path)).unwrap_or_else(|_| path.to_owned())
    };
    let inputs = [Some(file), import.requirements.as_deref(), import.node_table.as_deref()];
    let mut taken: Vec<PathBuf> = inputs.into_iter().flatten().map(resolved).collect();
    // Pipes and devices take any number of writers, and are opened only once.
    for output in outputs.into_iter().filter(|output| output.is_file() || output.is_dir() || !output.exists())
    {
        if taken.contains(&resolved(output)) {
            return Err(Failure::Input(format!(
                "{} is named twice and would be overwritten; choose another name",
                output.display()
            )));
        }
        taken.push(resolved(output));
        AtomicFile::create(output)?;
    }
    Ok(())
}
