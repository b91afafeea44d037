//! The files that a command will write, checked before any work is done.

use std::path::{Path, PathBuf};

use super::console;
use super::failure::{Failure, Outcome};
use crate::formats::{DecimalMark, ImportOptions};
use crate::layout::{Layout, LayoutKind};
use crate::platform::{AtomicFile, Destination, WriteError, is_same_file};
use crate::problem::{Design, Instance};

/// Refuses output paths that cannot be written. Also refuses an output that would overwrite another output,
/// one of `inputs`, or a table file named in `import`.
pub(super) fn check<'a>(
    inputs: impl IntoIterator<Item = &'a PathBuf>,
    import: &'a ImportOptions,
    outputs: impl IntoIterator<Item = &'a PathBuf>,
) -> Outcome {
    let inputs: Vec<_> = inputs.into_iter().chain(&import.requirements).chain(&import.node_table).collect();
    let mut earlier: Vec<PathBuf> = Vec::new();
    for output in outputs {
        if let Some(input) = inputs.iter().find(|input| input.is_file() && is_same_file(input, output)) {
            return Err(would_overwrite(output, &format!("the input {}", input.display())));
        }
        // Streams are not checked: several outputs may share one, and a named pipe must be opened only once.
        let Destination::File(file) =
            Destination::of(output).map_err(|error| WriteError::io(output, &error))?
        else {
            continue;
        };
        if earlier.iter().any(|other| *other == file || is_same_file(other, &file)) {
            return Err(would_overwrite(output, "another output"));
        }
        earlier.push(file);
        AtomicFile::create(output)?;
    }
    Ok(())
}

#[derive(Clone, Copy, Debug, clap::Args)]
pub(super) struct DecimalFlag {
    /// The decimal mark in the CSV files that are written. With a comma, semicolons separate the cells
    #[arg(
        long = "out-decimal",
        value_enum,
        value_name = "point|comma",
        default_value = "point",
        hide_possible_values = true
    )]
    pub(super) mark: DecimalMark,
}

/// The `--layout` flag of the commands that save a design.
#[derive(Debug, clap::Args)]
pub(super) struct LayoutFlag {
    /// Where a .dot file has the nodes
    #[arg(long, value_enum, default_value = "given")]
    layout: LayoutKind,
}

impl LayoutFlag {
    /// Returns the layout in which to save `design`, or `None` if the nodes keep the instance's own
    /// positions.
    pub(super) fn of(&self, instance: &Instance, design: &Design, out: &Path) -> Option<Layout> {
        if self.layout == LayoutKind::Given {
            return None;
        }
        if !out.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("dot")) {
            console::note(format_args!("warning: {}: --layout changes only .dot files", out.display()));
            return None;
        }
        Some(Layout::of(instance).untangled_to_the_end(instance, design.edge_set()))
    }
}

fn would_overwrite(output: &Path, what: &str) -> Failure {
    Failure::Input(format!("writing {} would overwrite {what}; choose another name", output.display()))
}
