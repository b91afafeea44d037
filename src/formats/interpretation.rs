//! What was decided in reading a file, whether by the reader or by the user.

use super::options::{CostSource, FileFormat, ImportOptions, OppositeEdges};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Interpretation {
    pub(crate) format: Option<FileFormat>,
    pub(crate) sheet: Option<String>,
    pub(crate) separator: Option<char>,
    pub(crate) header: Option<bool>,
    /// The names of a table's columns, in order.
    pub(crate) columns: Vec<String>,
    pub(crate) ends: Option<[String; 2]>,
    pub(crate) link_id: Option<String>,
    pub(crate) node_id: Option<String>,
    pub(crate) cost: Option<CostSource>,
    /// The other attributes that could be the cost, the likeliest first.
    pub(crate) cost_rivals: Vec<String>,
    /// How links that are listed in both directions were treated, if there are any and one choice
    /// covers them all.
    pub(crate) opposite_edges: Option<OppositeEdges>,
    /// How the lines were joined, if the file is a map that has lines.
    pub(crate) joining: Option<Joining>,
    /// Whether the file was read as a matrix of costs. A JSON file can hold one too.
    pub(crate) is_matrix: bool,
}

/// How the lines of a map were joined.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Joining {
    pub(crate) snap: f64,
    /// Whether distances are in metres. If not, they are in the file's own units.
    pub(crate) is_in_metres: bool,
    /// The positions of the line ends and point features that almost touch a line.
    pub(crate) near_misses: Vec<[f64; 2]>,
}

impl Interpretation {
    /// Returns the options `given`, with each unset option filled in by what the reader decided. The result
    /// makes the same file read the same way again.
    pub(crate) fn as_options(&self, given: &ImportOptions) -> ImportOptions {
        let given = given.clone();
        ImportOptions {
            format: given.format.or(self.format),
            sheet: given.sheet.or(self.sheet.clone()),
            separator: given.separator.or(self.separator),
            header: given.header.or(self.header),
            ends: given.ends.or(self.ends.clone()),
            node_id: given.node_id.or(self.node_id.clone()),
            // `--cost distance` means measured distance, so the flag cannot select an attribute called
            // `distance`. That attribute is chosen again without the flag.
            cost: given.cost.or(self
                .cost
                .clone()
                .filter(|cost| !matches!(cost, CostSource::Attribute(name) if name == "distance"))),
            opposite_edges: given.opposite_edges.or(self.opposite_edges),
            ..given
        }
    }
}
