//! What a file says, whatever its format.

use super::attributes::{Attribute, Attributes};
use super::details::Details;
use super::table::{NodeTable, find_column};
use super::value::Value;
use crate::formats::error::{Fault, Reading};
use crate::formats::interpretation::Interpretation;
use crate::formats::limits::Limit;
use crate::formats::options::FileFormat;
use crate::graph::{Disjoint, NodeId};
use crate::problem::{Coordinates, Node, NodeKey, Requirements};
use crate::text::Message;
use crate::text::quote::some_of;

/// An edge that has no cost yet.
#[derive(Clone, Copy, Debug)]
pub(in crate::formats) struct Link {
    pub(in crate::formats) source: NodeId,
    pub(in crate::formats) target: NodeId,
    pub(in crate::formats) line: usize,
    pub(in crate::formats) is_directed: bool,
}

/// Whether a format says which of its edges are directed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::formats) enum Directions {
    #[default]
    Stated,
    /// The format does not say, as a table does not. Only the data can show that links are listed once in
    /// each direction.
    Unstated,
}

/// A stretch of a map on which several links run together.
#[derive(Debug)]
pub(in crate::formats) struct SharedStretch {
    /// The indices of two or more links, in rising order.
    pub(in crate::formats) links: Vec<usize>,
    pub(in crate::formats) length: f64,
}

#[derive(Debug, Default)]
pub(in crate::formats) struct Parsed {
    pub(in crate::formats) name: Option<String>,
    pub(in crate::formats) nodes: Vec<Node>,
    pub(in crate::formats) links: Vec<Link>,
    pub(in crate::formats) attributes: Attributes,
    pub(in crate::formats) details: Details,
    /// The attribute that holds the costs.
    pub(in crate::formats) cost: Option<String>,
    /// The unit that a file written by Hormiga states for its costs.
    pub(in crate::formats) cost_unit: Option<String>,
    /// The error that asks the user to choose the cost attribute, if the file leaves that ambiguous.
    pub(in crate::formats) cost_doubt: Option<Message>,
    /// The warning to give if the attribute `cost` is a hidden spreadsheet column and the user did not choose
    /// it.
    pub(in crate::formats) hidden_cost: Option<Message>,
    pub(in crate::formats) directions: Directions,
    /// Each link's length along its line. Only a map has these.
    pub(in crate::formats) lengths: Vec<f64>,
    /// Each link's share of its line's cost. Only a map whose lines were split at junctions has these.
    pub(in crate::formats) shares: Vec<f64>,
    /// The sections of a map along which several links overlap. If the lines were joined by their
    /// coordinates, the links of a section have the same route from end to end.
    pub(in crate::formats) stretches: Vec<SharedStretch>,
    /// The name of the coordinate reference system that a map was in.
    pub(in crate::formats) crs: Option<String>,
    /// The ends that the file's list of nodes lacks, each with the first line that mentions it. They are
    /// the last of `nodes`.
    pub(in crate::formats) unlisted: Vec<(NodeKey, usize)>,
    /// Each node's third coordinate, if positions have one.
    pub(in crate::formats) heights: Vec<f64>,
    /// The sheet that describes the nodes, with its name.
    pub(in crate::formats) node_sheet: Option<(String, NodeTable)>,
    /// The connectivity requirements. `None` means that the file states none, which differs from an empty
    /// list.
    pub(in crate::formats) requirements: Option<Requirements>,
    pub(in crate::formats) disjoint: Disjoint,
    pub(in crate::formats) coordinates: Coordinates,
    /// Why positions are taken as geographic, where the file does not say so.
    pub(in crate::formats) coordinates_guess: Option<Message>,
    /// Whether the file states a version of Hormiga's format. Such a file is read literally, with no
    /// guessing.
    pub(in crate::formats) is_own: bool,
    /// The file is an edge list, which knows nothing of a node but its id.
    pub(in crate::formats) is_edge_list: bool,
    /// The file has places and no links, so the user must say which links to consider.
    pub(in crate::formats) is_places: bool,
    pub(in crate::formats) interpretation: Interpretation,
    pub(in crate::formats) report: Vec<Message>,
}

impl Parsed {
    /// The attribute called `name`, or in the column with that number.
    pub(in crate::formats) fn attribute(&self, name: &str) -> Option<&Attribute> {
        let columns = &self.interpretation.columns;
        self.attributes
            .find(name)
            .or_else(|| self.attributes.find(&columns[find_column(columns, name).ok()?]))
    }

    pub(in crate::formats) fn is_map(&self) -> bool {
        self.interpretation.format == Some(FileFormat::Geojson)
    }

    /// Whether the file is a map whose links were made by cutting its lines at junctions, and not from
    /// properties that name the endpoints.
    pub(in crate::formats) fn is_joined_by_courses(&self) -> bool {
        self.is_map() && self.interpretation.ends.is_none()
    }

    pub(in crate::formats) fn has_column(&self, name: &str) -> bool {
        find_column(&self.interpretation.columns, name).is_ok()
    }

    /// Adds an edge whose cost the format defines.
    pub(super) fn add_priced(&mut self, [source, target]: [NodeId; 2], cost: f64, line: usize) -> Reading {
        Limit::Edges.check(self.links.len() + 1, line)?;
        let name = self.cost.get_or_insert_with(|| "cost".to_owned());
        self.attributes.set(name, self.links.len(), &Value::Real(cost), line)?;
        self.links.push(Link { source, target, line, is_directed: false });
        Ok(())
    }

    /// Creates the nodes 1 to `count`, as declared on `line`. A count far larger than the length of the
    /// file's `text` is refused as implausible.
    pub(super) fn number_nodes(&mut self, count: usize, text: &str, line: usize) -> Reading {
        Limit::Nodes.check(count, line)?;
        if count > text.len() + 10_000 {
            return Err(Fault::at(line, msg!("nodes-implausible", count = count)));
        }
        self.nodes = (1..=count as i64).map(|number| Node::new(NodeKey::Number(number))).collect();
        Ok(())
    }

    /// Marks the terminals of a Steiner tree problem, which need one path between every two.
    pub(super) fn connect(&mut self, terminals: Vec<NodeId>) {
        for terminal in &terminals {
            self.nodes[terminal.index()].terminal = true;
        }
        self.requirements.get_or_insert_default().require_among(terminals, 1);
    }
}

/// Adds a note of the `lines` that were skipped, if there are any.
pub(super) fn note_skipped(mut lines: Vec<usize>, report: &mut Vec<Message>) {
    if !lines.is_empty() {
        lines.sort_unstable();
        report.push(msg!("lines-skipped", count = lines.len(), lines = some_of(&lines)));
    }
}

/// Whether there are edges, and each has a partner that runs the other way.
pub(in crate::formats) fn lists_both_directions(links: &[Link]) -> bool {
    let ends = || links.iter().map(|link| (link.source, link.target));
    let mut forward: Vec<_> = ends().filter(|(a, b)| a < b).collect();
    let mut backward: Vec<_> = ends().filter(|(a, b)| a > b).map(|(a, b)| (b, a)).collect();
    if forward.is_empty() || forward.len() != backward.len() {
        return false;
    }
    forward.sort_unstable();
    backward.sort_unstable();
    forward == backward
}
