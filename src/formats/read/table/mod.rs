//! Tables as people save them: CSV, TSV and plain text.

mod edges;
mod layout;
mod matrix;
mod nodes;
mod numbers;
mod requirements;
mod rows;

pub(super) use edges::read_edges;
pub(in crate::formats) use nodes::{NodeRow, read_nodes};
pub(in crate::formats) use requirements::read_requirements;
