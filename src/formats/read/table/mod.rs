//! Tables as people save them: CSV, TSV, plain text and the sheets of workbooks.
//!
//! A table is read in steps, each of which weighs the cells and takes the headings as one more piece
//! of evidence: `separator` finds the cells, `top_rows` the header, `shape` what kind of table it is,
//! and `ends` which columns hold the two ends. Where two readings stay plausible, a step refuses.

mod adjacency;
mod columns;
mod edges;
mod ends;
mod headings;
mod layout;
mod matrix;
mod nodes;
mod numbers;
mod preview;
mod requirements;
mod rows;
mod separator;
mod shape;
mod top_rows;

pub(super) use adjacency::is_adjacency_list;
pub(super) use columns::Columns;
pub(crate) use columns::find_column;
pub(in crate::formats) use columns::node_key;
pub(super) use ends::named_ends;
pub(in crate::formats) use nodes::{NodeRow, NodeTable, read_nodes};
pub(crate) use preview::TablePreview;
pub(in crate::formats) use requirements::read_requirements;
pub(super) use rows::Row;
pub(in crate::formats) use rows::is_missing_mark;
pub(super) use shape::{is_plainly_network, read};
