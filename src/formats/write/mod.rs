//! Instances and designs to files, by extension. Each writer says what its format cannot hold.

mod csv;
mod decimal;
mod dot;
mod geojson;
mod graphml;
mod ids;
mod json;
mod losses;
mod stp;
#[cfg(test)]
mod tests;

use std::io::{self, Write};
use std::path::Path;

pub(crate) use csv::{write_edge_table, write_failures};
pub(crate) use json::write_json;

use super::options::DecimalMark;
use crate::graph::EdgeId;
use crate::layout::Layout;
use crate::platform::{WriteError, write_atomically};
use crate::problem::{Design, EdgeStatus, Instance};
use crate::text::Message;

type Written = io::Result<Vec<Message>>;
type InstanceWriter = fn(&Instance, &mut dyn Write) -> Written;
type DesignWriter = fn(&Instance, &Design, Option<&Layout>, &mut dyn Write) -> Written;

const INSTANCE_WRITERS: [(&str, InstanceWriter); 4] = [
    ("json", |instance, out| write_json(instance, out).map(|()| Vec::new())),
    ("graphml", |instance, out| graphml::write(instance, None, out)),
    ("csv", csv::write_instance),
    ("stp", stp::write),
];

const DESIGN_WRITERS: [(&str, DesignWriter); 5] = [
    ("csv", |instance, design, _, out| csv::write_design(instance, design, out)),
    ("graphml", |instance, design, _, out| graphml::write(instance, Some(design), out)),
    ("dot", dot::write),
    ("geojson", |instance, design, _, out| geojson::write(instance, design, out)),
    ("gv", dot::write),
];

/// Saves as `.json`, `.graphml`, `.csv` or `.stp`, and returns what that format could not hold.
pub fn save(instance: &Instance, path: &Path) -> Result<Vec<Message>, WriteError> {
    save_with_mark(instance, path, DecimalMark::Point)
}

/// Does what [`save`] does, but writes a CSV file with the decimal mark `mark`.
pub(crate) fn save_with_mark(
    instance: &Instance,
    path: &Path,
    mark: DecimalMark,
) -> Result<Vec<Message>, WriteError> {
    let write = by_extension(&INSTANCE_WRITERS, path)?;
    write_file(path, mark, |out| write(instance, out))
}

/// Returns an error unless [`save`] knows the extension of `path`.
pub(crate) fn check_extension(path: &Path) -> Result<(), WriteError> {
    by_extension(&INSTANCE_WRITERS, path).map(drop)
}

/// Saves the design's edges as `.csv`, `.graphml`, `.dot` or `.geojson`, and returns what that format could
/// not hold. DOT takes its positions from `layout`, or else from [`Layout::of`].
pub(crate) fn export_design(
    instance: &Instance,
    design: &Design,
    layout: Option<&Layout>,
    path: &Path,
    mark: DecimalMark,
) -> Result<Vec<Message>, WriteError> {
    let write = by_extension(&DESIGN_WRITERS, path)?;
    write_file(path, mark, |out| write(instance, design, layout, out))
}

/// Whether the extension of `path` selects an export format for a design. Any other extension, even `.gv`,
/// saves JSON, for backward compatibility.
pub(crate) fn is_design_export(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    ["csv", "graphml", "dot", "geojson"].iter().any(|known| extension.eq_ignore_ascii_case(known))
}

/// Returns the status that exported files give to an edge of a design: `built` or `new`.
fn status_in_design(instance: &Instance, edge: EdgeId) -> &'static str {
    if instance.status(edge) == EdgeStatus::Built { EdgeStatus::Built.keyword() } else { "new" }
}

fn by_extension<W: Copy>(writers: &[(&str, W)], path: &Path) -> Result<W, WriteError> {
    let extension = path.extension().unwrap_or_default();
    let writer = writers.iter().find(|(known, _)| extension.eq_ignore_ascii_case(known));
    writer.map(|&(_, writer)| writer).ok_or_else(|| {
        let known: Vec<_> = writers.iter().map(|(known, _)| format!(".{known}")).collect();
        WriteError::new(path, msg!("extension-unknown", list = known.join(", ")))
    })
}

fn write_file(
    path: &Path,
    mark: DecimalMark,
    write: impl FnOnce(&mut dyn Write) -> Written,
) -> Result<Vec<Message>, WriteError> {
    let mut losses = Vec::new();
    let is_table = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("csv"));
    let mark = if is_table { mark } else { DecimalMark::Point };
    write_atomically(path, |out| mark.write_table(out, write).map(|lost| losses = lost))?;
    Ok(losses)
}
