//! A design as JSON: format 2 if it has edges that are already built, and otherwise format 1.

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::Path;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::formats::{DecimalMark, export_design, is_design_export};
use crate::graph::{Disjoint, NodeId};
use crate::layout::Layout;
use crate::platform::{WriteError, write_atomically};
use crate::problem::{Design, EdgeStatus, Instance, NodeKey};
use crate::text::Message;

pub(super) const NEWEST_FORMAT: u32 = 2;

#[derive(Clone, Debug, Serialize)]
pub(crate) struct DesignFile {
    format: u32,
    instance: String,
    disjoint: Disjoint,
    cost: f64,
    lower_bound: Option<f64>,
    /// Whether the design is proven to be optimal.
    pub(crate) optimal: bool,
    /// How many candidate edges have costs that were guessed. A proof of optimality holds only for those
    /// guessed costs.
    #[serde(skip_serializing_if = "Option::is_none")]
    guessed_costs: Option<NonZeroUsize>,
    edges: Vec<BoughtEdge>,
    /// The positions of the design's nodes in a layout of the design alone. They are saved only if the user
    /// has dragged nodes there.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    places: Vec<Place>,
    /// How the design was found.
    run: Value,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Place {
    pub(super) id: NodeKey,
    /// The node's position, in any unit and with y upwards.
    pub(super) pos: [f32; 2],
}

#[derive(Clone, Debug, Serialize)]
struct BoughtEdge {
    index: usize,
    source: NodeKey,
    target: NodeKey,
    /// The edge's cost in the instance, even if the edge is built and so adds nothing to the
    /// design's cost.
    cost: f64,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    cost_guessed: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    status: Option<EdgeStatus>,
    #[serde(skip_serializing_if = "Option::is_none")]
    link_id: Option<NodeKey>,
}

impl DesignFile {
    /// Describes `design`. `run` is a JSON object that says how to find it again, and the program's
    /// version is added to that.
    pub(crate) fn new(instance: &Instance, design: &Design, mut run: Value) -> Self {
        run["version"] = env!("CARGO_PKG_VERSION").into();
        let describe = |id| {
            let edge = instance.edge(id);
            let [source, target] = [edge.source, edge.target].map(|end| instance.node(end).key.clone());
            let is_built = instance.status(id) == EdgeStatus::Built;
            let status = is_built.then_some(EdgeStatus::Built);
            let link_id = instance.detail(id).link_id.clone();
            let cost_guessed = instance.is_cost_guessed(id);
            BoughtEdge { index: id.index(), source, target, cost: edge.cost, cost_guessed, status, link_id }
        };
        Self {
            format: if instance.has_built_edges() { NEWEST_FORMAT } else { 1 },
            instance: instance.name().to_owned(),
            disjoint: instance.disjoint(),
            cost: design.decimal_cost(),
            lower_bound: None,
            optimal: false,
            guessed_costs: NonZeroUsize::new(instance.guessed_candidates().count()),
            edges: design.edges().map(describe).collect(),
            places: Vec::new(),
            run,
        }
    }

    /// Records a lower bound on the optimal cost. A bound that equals the design's cost up to rounding is
    /// written as exactly that cost.
    pub(crate) fn set_lower_bound(&mut self, bound: f64) {
        let has_reached_cost = crate::problem::gap(self.cost, bound) == Some(0.0);
        self.lower_bound = Some(if has_reached_cost { self.cost } else { bound });
    }

    /// Records the positions that an untangled `layout` gives the design's nodes.
    pub(crate) fn set_places(&mut self, instance: &Instance, layout: &Layout) {
        let place = |node: NodeId| {
            let point = layout.positions()[node.index()];
            Place { id: instance.node(node).key.clone(), pos: [point.x, -point.y] }
        };
        self.places =
            instance.graph().node_ids().filter(|&node| layout.is_for_node(node)).map(place).collect();
    }

    /// Saves `design` to `path`, as JSON or in the table, graph or map format that the extension names.
    /// Returns warnings about anything that the format could not hold.
    pub(crate) fn save(
        &self,
        instance: &Instance,
        design: &Design,
        layout: Option<&Layout>,
        path: &Path,
        mark: DecimalMark,
    ) -> Result<Vec<Message>, WriteError> {
        if is_design_export(path) {
            return export_design(instance, design, layout, path, mark);
        }
        write_atomically(path, |out| self.write(out))?;
        Ok(Vec::new())
    }

    pub(crate) fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        serde_json::to_writer_pretty(&mut *out, self)?;
        writeln!(out)
    }
}
