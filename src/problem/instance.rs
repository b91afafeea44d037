//! A checked instance.

use rustc_hash::FxHashSet;

use super::draft::{Coordinates, Draft, Node};
use super::requirements::{Requirement, Requirements};
use crate::graph::{Disjoint, Edge, EdgeId, Graph, NodeId};
use crate::text::Message;

/// A graph and its requirements. Ids are unique, costs are finite and not negative, and every
/// edge and requirement names nodes that exist. It may still be infeasible.
#[derive(Clone, Debug, PartialEq)]
pub struct Instance {
    name: String,
    nodes: Vec<Node>,
    graph: Graph,
    requirements: Requirements,
    essential: Vec<Requirement>,
    disjoint: Disjoint,
    coordinates: Coordinates,
}

impl Instance {
    /// Checks `draft`, and marks the nodes in its requirements as terminals.
    pub fn new(draft: Draft) -> Result<Self, Message> {
        check_nodes(&draft.nodes)?;
        check_edges(&draft)?;
        check_requirements(&draft)?;
        let Draft { name, mut nodes, mut edges, requirements, disjoint, coordinates } = draft;
        for (node, _) in requirements.demands() {
            nodes[node.index()].terminal = true;
        }
        for edge in &mut edges {
            // Searches sort costs by their bits, where −0 would come last.
            edge.cost = edge.cost.abs();
        }
        let graph = Graph::new(nodes.len(), edges);
        let essential = requirements.essential(nodes.len(), disjoint);
        Ok(Self { name, nodes, graph, requirements, essential, disjoint, coordinates })
    }

    /// A copy that can be changed.
    pub fn to_draft(&self) -> Draft {
        Draft {
            name: self.name.clone(),
            nodes: self.nodes.clone(),
            edges: self.edges().to_vec(),
            requirements: self.requirements.clone(),
            disjoint: self.disjoint,
            coordinates: self.coordinates,
        }
    }

    /// The title.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The nodes, in id order.
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    /// The edges, in id order.
    pub fn edges(&self) -> &[Edge] {
        self.graph.edges()
    }

    /// The paths that pairs need.
    pub fn requirements(&self) -> &Requirements {
        &self.requirements
    }

    /// What those paths may not share.
    pub fn disjoint(&self) -> Disjoint {
        self.disjoint
    }

    /// What positions mean.
    pub fn coordinates(&self) -> Coordinates {
        self.coordinates
    }

    /// The terminals, in id order.
    pub fn terminals(&self) -> impl Iterator<Item = NodeId> + '_ {
        self.graph.node_ids().filter(|&id| self.node(id).terminal)
    }

    /// The cost of buying every edge.
    pub fn total_cost(&self) -> f64 {
        self.graph.cost_of(self.graph.edge_ids())
    }

    pub(crate) fn graph(&self) -> &Graph {
        &self.graph
    }

    pub(crate) fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id.index()]
    }

    /// Few pairs that imply all the others, highest requirement first.
    pub(crate) fn essential_pairs(&self) -> &[Requirement] {
        &self.essential
    }

    pub(crate) fn label(&self, node: NodeId) -> String {
        self.node(node).label()
    }

    pub(crate) fn edge_label(&self, id: EdgeId) -> String {
        let edge = self.graph.edge(id);
        format!("{}-{}", self.label(edge.source), self.label(edge.target))
    }
}

fn check_nodes(nodes: &[Node]) -> Result<(), Message> {
    let mut keys = FxHashSet::default();
    for node in nodes {
        if !keys.insert(&node.key) {
            return Err(msg!("instance-repeated-id", id = node.key.to_string()));
        }
        if node.pos.iter().flatten().any(|value| !value.is_finite()) {
            return Err(msg!("instance-bad-position", id = node.key.to_string()));
        }
    }
    Ok(())
}

fn check_edges(draft: &Draft) -> Result<(), Message> {
    for (index, edge) in draft.edges.iter().enumerate() {
        if edge.source.max(edge.target).index() >= draft.nodes.len() {
            return Err(msg!("instance-edge-without-node", index = index));
        }
        if !(edge.cost.is_finite() && edge.cost >= 0.0) {
            return Err(msg!("instance-bad-cost", index = index, cost = edge.cost.to_string()));
        }
    }
    if draft.edges.iter().map(|edge| edge.cost).sum::<f64>() > 1e100 {
        return Err(msg!("instance-costs-too-large"));
    }
    Ok(())
}

fn check_requirements(draft: &Draft) -> Result<(), Message> {
    if draft.requirements.demands().any(|(node, _)| node.index() >= draft.nodes.len()) {
        return Err(msg!("instance-requirement-without-node"));
    }
    match draft.requirements.listed().iter().find(|pair| pair.a == pair.b) {
        Some(pair) => {
            Err(msg!("instance-requirement-to-itself", id = draft.nodes[pair.a.index()].key.to_string()))
        }
        None => Ok(()),
    }
}
