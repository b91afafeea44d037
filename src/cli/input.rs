//! The instance that a command works on.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::console;
use super::failure::{Failure, Outcome};
use crate::formats::{self, CostSource, ImportOptions, Terminals};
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

/// Refuses outputs that would overwrite an input or each other.
pub(super) fn check_outputs<'a>(
    inputs: &[&PathBuf],
    outputs: impl IntoIterator<Item = &'a PathBuf>,
) -> Outcome {
    let resolved = |path: &PathBuf| {
        path.canonicalize().or_else(|_| std::path::absolute(path)).unwrap_or_else(|_| path.clone())
    };
    let mut taken: Vec<PathBuf> = inputs.iter().copied().map(resolved).collect();
    // Devices such as /dev/null take any number of writers.
    for output in outputs.into_iter().filter(|output| output.is_file() || !output.exists()) {
        if taken.contains(&resolved(output)) {
            return Err(Failure::Input(format!(
                "{} is named twice and would be overwritten; choose another name",
                output.display()
            )));
        }
        taken.push(resolved(output));
    }
    Ok(())
}

/// The instance flags that were given, so that a run can be repeated.
pub(super) fn describe(options: &ImportOptions) -> Value {
    fn word(value: impl std::fmt::Debug) -> String {
        format!("{value:?}").to_lowercase()
    }
    let file = |path: &PathBuf| path.display().to_string();
    let mut flags = json!({
        "disjoint": options.disjoint,
        "terminals": options.terminals.as_ref().map(|terminals| match terminals {
            Terminals::All => "all".to_owned(),
            Terminals::Named(names) => names.join(","),
        }),
        "require": options.require,
        "requirements": options.requirements.as_ref().map(file),
        "node-table": options.node_table.as_ref().map(file),
        "cost": options.cost.as_ref().map(|cost| if let CostSource::Attribute(name) = cost { name.clone() } else { word(cost) }),
        "best-effort": options.best_effort.then_some(true),
        "coordinates": options.coordinates,
        "opposite-edges": options.opposite_edges.map(word),
        "problem": options.problem,
        "decimal": options.decimal.map(word),
        "encoding": options.encoding,
    });
    if let Some(flags) = flags.as_object_mut() {
        flags.retain(|_, value| !value.is_null());
    }
    flags
}
