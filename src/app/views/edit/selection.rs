//! What is selected in Edit: one node or edge, or many.

use std::collections::BTreeSet;

use egui::Rect;

use crate::graph::{EdgeId, NodeId};
use crate::picture::{Drawing, Target};
use crate::problem::Instance;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Selection {
    pub(super) nodes: BTreeSet<NodeId>,
    pub(super) edges: BTreeSet<EdgeId>,
}

impl Selection {
    pub(super) fn of(target: Option<Target>) -> Self {
        let mut selection = Self::default();
        if let Some(target) = target {
            selection.toggle(target);
        }
        selection
    }

    pub(super) fn everything(instance: &Instance) -> Self {
        Self { nodes: instance.graph().node_ids().collect(), edges: instance.graph().edge_ids().collect() }
    }

    /// The selected node or edge, if exactly one is selected.
    pub(super) fn single(&self) -> Option<Target> {
        if self.len() == 1 { self.targets().next() } else { None }
    }

    pub(super) fn len(&self) -> usize {
        self.nodes.len() + self.edges.len()
    }

    pub(super) fn targets(&self) -> impl Iterator<Item = Target> + '_ {
        self.nodes.iter().copied().map(Target::Node).chain(self.edges.iter().copied().map(Target::Edge))
    }

    pub(super) fn toggle(&mut self, target: Target) {
        match target {
            Target::Node(node) if !self.nodes.remove(&node) => _ = self.nodes.insert(node),
            Target::Edge(edge) if !self.edges.remove(&edge) => _ = self.edges.insert(edge),
            _ => {}
        }
    }

    /// Adds to the selection the nodes inside `area` of the canvas, and the edges with both ends inside it.
    pub(super) fn add_inside(&mut self, area: Rect, drawing: &Drawing<'_>) {
        let graph = drawing.instance.given_graph();
        let is_inside = |node| area.contains(drawing.position(node));
        self.nodes.extend(graph.node_ids().filter(|&node| is_inside(node)));
        self.edges.extend(
            graph
                .edge_ids()
                .filter(|&id| is_inside(graph.edge(id).source) && is_inside(graph.edge(id).target)),
        );
    }

    pub(super) fn keep_within(&mut self, instance: &Instance) {
        self.nodes.split_off(&NodeId::new(instance.nodes().len()));
        self.edges.split_off(&EdgeId::new(instance.edges().len()));
    }
}
