//! An untangled layout is a drawing arranged for one design alone. This module tracks which nodes and edges
//! such a layout covers, and animates the change from one layout to another.

use emath::lerp;
use rustc_hash::FxHashMap;

use super::Layout;
use crate::graph::{EdgeId, EdgeSet, NodeId};
use crate::problem::Instance;

/// Which layout to draw a design in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum LayoutKind {
    /// Where the instance has its nodes
    #[default]
    Given,
    /// The design alone, untangled
    Design,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Focus {
    pub(super) edges: EdgeSet,
    /// For each node, whether it is a terminal or an end of one of `edges`.
    pub(super) has_node: Vec<bool>,
    /// The opacity, from 0 to 1, of the nodes and edges outside the untangled design.
    pub(super) rest_opacity: f32,
}

impl Focus {
    pub(super) fn on(instance: &Instance, edges: &EdgeSet) -> Self {
        let mut has_node: Vec<bool> = instance.nodes().iter().map(|node| node.terminal).collect();
        for edge in edges.iter().map(|id| instance.edge(id)) {
            has_node[edge.source.index()] = true;
            has_node[edge.target.index()] = true;
        }
        Self { edges: edges.clone(), has_node, rest_opacity: 0.0 }
    }
}

impl Layout {
    /// The edges that the layout was untangled for, or `None` if the layout uses the instance's own
    /// positions.
    pub(crate) fn untangled_edges(&self) -> Option<&EdgeSet> {
        self.focus.as_ref().map(|focus| &focus.edges)
    }

    pub(crate) fn is_untangled(&self) -> bool {
        self.focus.is_some()
    }

    /// Whether the layout was arranged for `node`. An untangled layout covers only the terminals and its
    /// design's nodes, and any other layout covers every node.
    pub(crate) fn is_for_node(&self, node: NodeId) -> bool {
        self.focus.as_ref().is_none_or(|focus| focus.has_node[node.index()])
    }

    pub(crate) fn is_for_edge(&self, edge: EdgeId) -> bool {
        self.focus.as_ref().is_none_or(|focus| focus.edges.contains(edge))
    }

    /// The opacity, from 0 to 1, of the nodes and edges that are outside the design that the layout was
    /// untangled for.
    pub(crate) fn rest_opacity(&self) -> f32 {
        self.focus.as_ref().map_or(1.0, |focus| focus.rest_opacity)
    }

    pub(crate) fn set_rest_opacity(&mut self, opacity: f32) {
        if let Some(focus) = &mut self.focus {
            focus.rest_opacity = opacity;
        }
    }

    /// The layout that lies `share` (0 to 1) of the way from this layout of `instance` to `goal`.
    pub(crate) fn towards(&self, goal: &Self, share: f32, instance: &Instance) -> Self {
        let ends = self.positions.iter().zip(&goal.positions);
        let positions: Vec<_> = ends.map(|(from, &to)| from.lerp(to, share)).collect();
        // An edge that follows a polyline on the map is gradually straightened as the animation moves to a
        // layout without polylines.
        let (map, straight, straightness) =
            if goal.courses.is_empty() { (self, goal, share) } else { (goal, self, 1.0 - share) };
        let mut courses = FxHashMap::default();
        for (&id, course) in &map.courses {
            let edge = instance.edge(id);
            let [from, to] = [edge.source, edge.target].map(|end| straight.positions[end.index()]);
            let last = (course.len() - 1) as f32;
            let moved = course.iter().enumerate();
            courses.insert(
                id,
                moved.map(|(at, point)| point.lerp(from.lerp(to, at as f32 / last), straightness)).collect(),
            );
        }
        let mut focus = goal.focus.clone().or_else(|| self.focus.clone());
        if let Some(focus) = &mut focus {
            focus.rest_opacity = lerp(self.rest_opacity()..=goal.rest_opacity(), share);
        }
        Self { positions, bows: goal.bows.clone(), courses, projection: goal.projection, focus }
    }
}
