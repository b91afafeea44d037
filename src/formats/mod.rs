//! Reads instances from files, and writes instances and designs to files.
//!
//! Reading has three steps. `decode` turns bytes into text, and `read` parses the text. `import` then decides
//! what the file leaves open, such as the costs and the terminals.

mod crs;
mod decode;
mod error;
mod group_pairs;
mod import;
mod interpretation;
mod limits;
mod options;
mod own_fields;
mod read;
mod source;
#[cfg(test)]
pub(crate) mod tests;
mod write;

pub(crate) use decode::read_text;
pub use error::ReadError;
pub(crate) use error::json_error;
pub use import::Imported;
pub(crate) use interpretation::Joining;
pub use options::{
    CandidateLinks, CostSource, Counts, DecimalMark, FileFormat, HiddenRows, ImportOptions, NoLink,
    OppositeEdges, Terminals, UnlistedNodes,
};
pub(crate) use read::{Directory, find_column};
pub use source::load;
pub(crate) use source::{Outline, Source};
pub use write::save;
pub(crate) use write::{
    check_extension, export_design, is_design_export, save_with_mark, write_edge_table, write_failures,
    write_json,
};

/// The middle one of `values`, or the higher of the two in the middle.
fn median(mut values: Vec<f64>) -> Option<f64> {
    if values.is_empty() {
        return None;
    }
    let middle = values.len() / 2;
    Some(*values.select_nth_unstable_by(middle, f64::total_cmp).1)
}
