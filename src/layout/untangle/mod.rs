//! Lays out a design alone, so that its structure shows.
//!
//! Each connected part is peeled down to its kernel (`peeling`), which is annealed for few crossings.
//! What was peeled off is put back layer by layer without adding any, and annealed again (`part`,
//! `sketch`, `ugliness`). The result depends on nothing but the instance and the design.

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
    /// The instance's id of each of its nodes.
    nodes: Vec<NodeId>,
    /// The ends of each edge as indices into `nodes`, the lower first.
    ends: Vec<[usize; 2]>,
}

impl Layout {
    /// Lays out `edges` and the terminals alone, and turns the result to lie like this layout as
    /// far as it can. Returns `None` if `stop` falls due first.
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
        // Nobody else holds this stop, so it cannot fall due.
        self.untangled(instance, edges, &Stop::new()).unwrap_or_else(|| self.clone())
    }

    /// A copy of this layout if it was made for all of `edges`, and otherwise a new one untangled
    /// for them.
    pub(crate) fn covering(&self, instance: &Instance, edges: &EdgeSet) -> Self {
        if edges.iter().all(|edge| self.is_for_edge(edge)) {
            return self.clone();
        }
        Self::of(instance).untangled_to_the_end(instance, edges)
    }

    /// A layout for `edges` with their nodes at `places`, which has an entry for each node, in any
    /// unit. Returns `None` unless each of those nodes has a position there.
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

    /// Completes a layout by placing the unused nodes around the `known` ones, in whose unit an
    /// edge is about 1 long.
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
    /// The part as a graph in which an edge's cost is the length to draw it with. That is 1, or
    /// more at a hub, whose neighbours need room around it.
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
