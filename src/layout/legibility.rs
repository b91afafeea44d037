//! Counts what makes a drawing hard to read.

use emath::{Pos2, Rect, Vec2, vec2};

use super::Layout;
use super::geometry::{cross, distance_to};
use crate::graph::{EdgeSet, NodeId};
use crate::problem::Instance;

/// The size of the drawing area on a small laptop, in points.
const CANVAS: Vec2 = vec2(700.0, 600.0);
const NODE_SPACING: f32 = 18.0;
const EDGE_CLEARANCE: f32 = 8.0;

/// The faults of a drawing that is fitted into 700 × 600 points, with its edges taken as straight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Faults {
    /// The number of pairs of edges that cross.
    pub crossings: usize,
    /// The number of pairs of nodes less than 18 points apart.
    pub overlapping_nodes: usize,
    /// The number of times that an edge passes within 8 points of a node that is not one of its
    /// ends.
    pub edges_through_nodes: usize,
}

impl std::ops::AddAssign for Faults {
    fn add_assign(&mut self, other: Self) {
        self.crossings += other.crossings;
        self.overlapping_nodes += other.overlapping_nodes;
        self.edges_through_nodes += other.edges_through_nodes;
    }
}

impl Faults {
    /// Counts the faults among `edges`, their ends and the terminals. It takes quadratic time.
    pub(crate) fn of(instance: &Instance, edges: &EdgeSet, layout: &Layout) -> Self {
        let has_node = super::focus::Focus::on(instance, edges).has_node;
        let nodes: Vec<NodeId> = instance.graph().node_ids().filter(|node| has_node[node.index()]).collect();
        let points: Vec<Pos2> = nodes.iter().map(|node| layout.positions[node.index()]).collect();
        let scale = (CANVAS / Rect::from_points(&points).size().max(Vec2::splat(1e-9))).min_elem();
        let at = |node: NodeId| layout.positions[node.index()] * scale;
        let edges: Vec<[NodeId; 2]> =
            edges.iter().map(|id| [instance.edge(id).source, instance.edge(id).target]).collect();

        let mut faults = Self::default();
        for (index, edge) in edges.iter().enumerate() {
            let crosses = |other: &&[NodeId; 2]| cross(edge.map(at), other.map(at));
            faults.crossings += edges[..index].iter().filter(crosses).count();
            let is_hit = |node: &&NodeId| {
                !edge.contains(node) && distance_to(edge.map(at), at(**node)) < EDGE_CLEARANCE
            };
            faults.edges_through_nodes += nodes.iter().filter(is_hit).count();
        }
        for (index, &node) in nodes.iter().enumerate() {
            let overlaps = |other: &&NodeId| at(**other).distance(at(node)) < NODE_SPACING;
            faults.overlapping_nodes += nodes[..index].iter().filter(overlaps).count();
        }
        faults
    }
}
