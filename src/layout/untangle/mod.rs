//! Lays out a design alone, so that its structure shows.
//!
//! Nodes with one or two neighbours are removed from each connected part until only a kernel is left
//! (`peeling`). The kernel is annealed to have few crossings. The removed nodes are then put back layer by
//! layer, avoiding new crossings, and annealed again (`part`, `sketch`, `ugliness`). The same instance,
//! design and starting layout always give the same result.

mod distances;
mod packing;
mod part;
mod peeling;
mod sketch;
#[cfg(test)]
mod tests;
mod ugliness;
mod unused;

use emath::{Pos2, Rect};
use rustc_hash::FxHashMap;

use super::focus::Focus;
use super::{Layout, bows};
use crate::graph::{Edge, EdgeSet, Graph, NodeId, UnionFind};
use crate::platform::Stop;
use crate::problem::Instance;

/// A connected part of a design, without loops and with parallel edges merged into one.
#[derive(Default)]
struct Part {
    /// For each node of the part, the node's id in the instance.
    nodes: Vec<NodeId>,
    /// The ends of each edge as indices into `nodes`, the lower first.
    ends: Vec<[usize; 2]>,
}

impl Layout {
    /// Lays out only `edges` and the terminals, and rotates the result to resemble this layout as far as
    /// possible. Returns `None` if `stop` interrupts the work.
    pub(crate) fn untangled(&self, instance: &Instance, edges: &EdgeSet, stop: &Stop) -> Option<Self> {
        let focus = Focus::on(instance, edges);
        let parts = parts_of(instance, &focus);
        let node_count: usize = parts.iter().map(|part| part.nodes.len()).sum();
        let mut drawings = Vec::new();
        for part in &parts {
            let given: Vec<Pos2> = part.nodes.iter().map(|node| self.positions[node.index()]).collect();
            let share = part.nodes.len() as f32 / node_count as f32;
            drawings.push(part::draw(&part.graph(), &given, share, stop)?);
        }
        let boxes: Vec<Rect> = drawings.iter().map(|points| Rect::from_points(points)).collect();
        let corners = packing::in_rows(&boxes.iter().map(Rect::size).collect::<Vec<_>>());
        let mut known = vec![None; instance.nodes().len()];
        for (number, part) in parts.iter().enumerate() {
            for (node, &point) in part.nodes.iter().zip(&drawings[number]) {
                known[node.index()] = Some(corners[number] + (point - boxes[number].min));
            }
        }
        Some(self.around(instance, focus, &known))
    }

    /// Untangles like [`Self::untangled`], for a caller that will not stop it.
    pub(crate) fn untangled_to_the_end(&self, instance: &Instance, edges: &EdgeSet) -> Self {
        // No other code can trigger this new `Stop`, so `untangled` always finishes and the fallback is never
        // used.
        self.untangled(instance, edges, &Stop::new()).unwrap_or_else(|| self.clone())
    }

    /// Returns a copy of this layout if it was arranged for all of `edges`, and otherwise a new layout
    /// untangled for those edges.
    pub(crate) fn covering(&self, instance: &Instance, edges: &EdgeSet) -> Self {
        if edges.iter().all(|edge| self.is_for_edge(edge)) {
            return self.clone();
        }
        Self::of(instance).untangled_to_the_end(instance, edges)
    }

    /// Makes an untangled layout for `edges` from `places`, which holds an optional position for each node,
    /// in any unit. Returns `None` if a terminal or an end of one of the edges has no position.
    pub(crate) fn with_places(
        &self,
        instance: &Instance,
        edges: &EdgeSet,
        places: &[Option<Pos2>],
    ) -> Option<Self> {
        let focus = Focus::on(instance, edges);
        let mut known = vec![None; places.len()];
        for index in (0..places.len()).filter(|&index| focus.has_node[index]) {
            known[index] = Some(places[index].filter(|place| place.is_finite())?);
        }
        let bounds = Rect::from_points(&known.iter().flatten().copied().collect::<Vec<_>>());
        let edge_length = bounds.size().max_elem() / (known.iter().flatten().count() as f32).sqrt();
        if !edge_length.is_normal() {
            return None;
        }
        for place in known.iter_mut().flatten() {
            *place = ((*place - bounds.min) / edge_length).to_pos2();
        }
        Some(self.around(instance, focus, &known))
    }

    /// Completes a layout by placing the nodes that the design does not use around the `known` positions.
    /// Those positions must be scaled so that an edge is about 1 long.
    fn around(&self, instance: &Instance, focus: Focus, known: &[Option<Pos2>]) -> Self {
        let mut positions = unused::in_gaps(instance.given_graph(), &focus.edges, known);
        let bounds = Rect::from_points(&positions);
        for point in &mut positions {
            *point = ((*point - bounds.center()) / bounds.size().max_elem().max(1.0)).to_pos2();
        }
        let bows = bows(instance.given_graph(), |edge| focus.edges.contains(edge));
        Self {
            positions,
            bows,
            courses: FxHashMap::default(),
            projection: self.projection,
            focus: Some(focus),
        }
    }
}

fn parts_of(instance: &Instance, focus: &Focus) -> Vec<Part> {
    let edges = || focus.edges.iter().map(|id| instance.edge(id)).filter(|edge| !edge.is_loop());
    let mut joined = UnionFind::new(focus.has_node.len());
    for edge in edges() {
        joined.join(edge.source, edge.target);
    }
    let mut parts: Vec<Part> = Vec::new();
    let mut part_of_root = FxHashMap::default();
    let mut index_in_part = vec![0; focus.has_node.len()];
    for node in instance.graph().node_ids().filter(|node| focus.has_node[node.index()]) {
        let number = *part_of_root.entry(joined.find(node)).or_insert(parts.len());
        if number == parts.len() {
            parts.push(Part::default());
        }
        index_in_part[node.index()] = parts[number].nodes.len();
        parts[number].nodes.push(node);
    }
    for edge in edges() {
        let mut ends = [edge.source, edge.target].map(|end| index_in_part[end.index()]);
        ends.sort_unstable();
        parts[part_of_root[&joined.find(edge.source)]].ends.push(ends);
    }
    for part in &mut parts {
        part.ends.sort_unstable();
        part.ends.dedup();
    }
    parts
}

impl Part {
    /// Returns the part as a graph in which each edge's cost is the length to draw it with. The length is 1,
    /// or more at a node of high degree, whose neighbours need room around it.
    fn graph(&self) -> Graph {
        const NEIGHBOURS_AT_DISTANCE_1: f64 = 6.0;
        let mut degrees = vec![0.0_f64; self.nodes.len()];
        for &end in self.ends.as_flattened() {
            degrees[end] += 1.0;
        }
        let edge = |&[a, b]: &[usize; 2]| Edge {
            source: NodeId::new(a),
            target: NodeId::new(b),
            cost: (degrees[a].max(degrees[b]) / NEIGHBOURS_AT_DISTANCE_1).max(1.0),
        };
        Graph::new(self.nodes.len(), self.ends.iter().map(edge).collect())
    }
}
