//! An instance of the problem, and the checks that a draft must pass to become one.

use rustc_hash::FxHashSet;

use super::details::{EdgeDetail, EdgeStatus};
use super::draft::{Coordinates, Draft, Node, NodeKey};
use super::feasibility::KnownFeasibility;
use super::matching::ListedEdge;
use super::requirements::{Requirement, Requirements};
use crate::graph::{Disjoint, Edge, EdgeId, Graph, NodeId};
use crate::text::Message;

/// A graph and its requirements. Ids are unique, costs are finite and not negative, and every
/// edge and requirement names nodes that exist. It may still be infeasible.
///
/// ```
/// use hormiga::{ImportOptions, Instance, load};
///
/// let instance = load("instances/trap.json".as_ref(), &ImportOptions::default())?.instance;
/// assert!(instance.check_feasible().is_ok());
///
/// // An instance never changes. A draft of it does.
/// let mut draft = instance.to_draft();
/// draft.requirements.require_among(instance.terminals(), 3);
/// let infeasible = Instance::new(draft)?.check_feasible().unwrap_err();
/// assert_eq!((infeasible.pair.paths, infeasible.found), (3, 2));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Instance {
    name: String,
    nodes: Vec<Node>,
    /// The edges with the ends and costs that the user gave them.
    given: Graph,
    /// The graph that searches see instead of `given`, if any edge is built or excluded.
    marked: Option<Graph>,
    /// Each edge's status, id in the user's file and other details, by index. The list stops after the last
    /// edge whose details differ from the default.
    details: Vec<EdgeDetail>,
    requirements: Requirements,
    essential: Vec<Requirement>,
    disjoint: Disjoint,
    coordinates: Coordinates,
    cost_unit: Option<String>,
    crs: Option<String>,
    pub(super) feasibility: KnownFeasibility,
}

impl Instance {
    /// Checks `draft`, and marks the nodes in its requirements as terminals.
    pub fn new(mut draft: Draft) -> Result<Self, Message> {
        check_nodes(&draft.nodes)?;
        check_edges(&draft)?;
        check_requirements(&draft)?;
        draft.realign_details();
        draft.forget_replaced_guesses();
        let Draft {
            name,
            mut nodes,
            mut edges,
            requirements,
            disjoint,
            coordinates,
            cost_unit,
            crs,
            mut details,
            ..
        } = draft;
        details.truncate(edges.len());
        details.truncate(
            details.iter().rposition(|detail| detail != EdgeDetail::PLAIN).map_or(0, |last| last + 1),
        );
        for (node, _) in requirements.demands() {
            nodes[node.index()].terminal = true;
        }
        for edge in &mut edges {
            // This turns −0 into 0. Searches sort costs by their bit patterns, where −0 would come last.
            edge.cost = edge.cost.abs();
        }
        let given = Graph::new(nodes.len(), edges);
        let [built, excluded] = [EdgeStatus::Built, EdgeStatus::Excluded]
            .map(|status| with_status(&details, status).collect::<Vec<_>>());
        let marked = (built.len() + excluded.len() > 0).then(|| given.with_fixed_edges(built, excluded));
        let essential = requirements.essential(nodes.len(), disjoint);
        let feasibility = KnownFeasibility::default();
        Ok(Self {
            name,
            nodes,
            given,
            marked,
            details,
            requirements,
            essential,
            disjoint,
            coordinates,
            cost_unit,
            crs,
            feasibility,
        })
    }

    /// Makes a minimal instance for internal searches, with numbered nodes and no names, positions or edge
    /// details. Nothing is checked, so the arguments must derive from an instance that was checked.
    pub(crate) fn bare(graph: Graph, requirements: Requirements, disjoint: Disjoint) -> Self {
        let mut nodes: Vec<_> = (0..graph.node_count() as i64).map(NodeKey::Number).map(Node::new).collect();
        requirements.demands().for_each(|(node, _)| nodes[node.index()].terminal = true);
        Self {
            name: String::new(),
            essential: requirements.essential(nodes.len(), disjoint),
            nodes,
            given: graph,
            marked: None,
            details: Vec::new(),
            requirements,
            disjoint,
            coordinates: Coordinates::Plane,
            cost_unit: None,
            crs: None,
            feasibility: KnownFeasibility::default(),
        }
    }

    /// Copies the instance into a [`Draft`], which can be edited.
    pub fn to_draft(&self) -> Draft {
        let copied_edges = if self.details.is_empty() {
            Vec::new()
        } else {
            self.given.edge_ids().map(|edge| self.listed_edge(edge)).collect()
        };
        Draft {
            name: self.name.clone(),
            nodes: self.nodes.clone(),
            edges: self.edges().to_vec(),
            requirements: self.requirements.clone(),
            disjoint: self.disjoint,
            coordinates: self.coordinates,
            cost_unit: self.cost_unit.clone(),
            crs: self.crs.clone(),
            details: self.details.clone(),
            copied_edges,
        }
    }

    /// The instance's title, which is only for people to read.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The nodes, in id order.
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    /// The edges, in id order.
    pub fn edges(&self) -> &[Edge] {
        self.given.edges()
    }

    /// How many disjoint paths each pair of terminals needs.
    pub fn requirements(&self) -> &Requirements {
        &self.requirements
    }

    /// Whether a pair's paths must be edge-disjoint or node-disjoint.
    pub fn disjoint(&self) -> Disjoint {
        self.disjoint
    }

    /// Whether the nodes' positions are on a plane or on the globe.
    pub fn coordinates(&self) -> Coordinates {
        self.coordinates
    }

    /// The unit of the costs, such as `km`, if the file gave one.
    pub(crate) fn cost_unit(&self) -> Option<&str> {
        self.cost_unit.as_deref()
    }

    /// The name of the coordinate reference system of the user's map, if it had one.
    pub(crate) fn crs(&self) -> Option<&str> {
        self.crs.as_deref()
    }

    /// The terminals, in id order.
    pub fn terminals(&self) -> impl Iterator<Item = NodeId> + '_ {
        self.given.node_ids().filter(|&id| self.node(id).terminal)
    }

    /// The cost of buying every edge that is neither built nor excluded.
    pub fn total_cost(&self) -> f64 {
        self.graph().cost_of(self.given.edge_ids())
    }

    /// The graph that searches use, in which a built edge costs nothing and an excluded edge is a loop. So
    /// searches need no special case for those edges, and every edge keeps its id.
    #[inline]
    pub(crate) fn graph(&self) -> &Graph {
        self.marked.as_ref().unwrap_or(&self.given)
    }

    /// The graph to show and to save. Unlike [`Self::graph`], it keeps the original ends and costs of built
    /// and excluded edges.
    pub(crate) fn given_graph(&self) -> &Graph {
        &self.given
    }

    /// The edge `id` with its original ends and cost, even if the edge is built or excluded.
    pub(crate) fn edge(&self, id: EdgeId) -> &Edge {
        self.given.edge(id)
    }

    pub(crate) fn listed_edge(&self, id: EdgeId) -> ListedEdge {
        ListedEdge::of(&self.nodes, id.index(), self.edge(id))
    }

    pub(crate) fn detail(&self, edge: EdgeId) -> &EdgeDetail {
        self.details.get(edge.index()).unwrap_or(EdgeDetail::PLAIN)
    }

    pub(crate) fn status(&self, edge: EdgeId) -> EdgeStatus {
        self.detail(edge).status
    }

    pub(crate) fn built_edges(&self) -> impl Iterator<Item = EdgeId> + '_ {
        with_status(&self.details, EdgeStatus::Built)
    }

    /// The edges that have `status`, in id order.
    pub(crate) fn edges_with(&self, status: EdgeStatus) -> impl Iterator<Item = EdgeId> + '_ {
        self.given.edge_ids().filter(move |&edge| self.status(edge) == status)
    }

    /// Whether any edge is built or excluded.
    pub(crate) fn has_marks(&self) -> bool {
        self.marked.is_some()
    }

    pub(crate) fn has_built_edges(&self) -> bool {
        self.details.iter().any(|detail| detail.status == EdgeStatus::Built)
    }

    pub(crate) fn has_positions(&self) -> bool {
        self.nodes.iter().any(|node| node.pos.is_some())
    }

    pub(crate) fn has_link_ids(&self) -> bool {
        self.details.iter().any(|detail| detail.link_id.is_some())
    }

    pub(crate) fn has_courses(&self) -> bool {
        self.details.iter().any(|detail| detail.course.is_some())
    }

    pub(crate) fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id.index()]
    }

    /// A short list of required pairs, highest requirement first. A design that gives these pairs their paths
    /// meets all requirements.
    pub(crate) fn essential_pairs(&self) -> &[Requirement] {
        &self.essential
    }

    pub(crate) fn label(&self, node: NodeId) -> String {
        self.node(node).label()
    }

    pub(crate) fn edge_label(&self, id: EdgeId) -> String {
        let edge = self.edge(id);
        format!("{}-{}", self.label(edge.source), self.label(edge.target))
    }
}

fn with_status(details: &[EdgeDetail], status: EdgeStatus) -> impl Iterator<Item = EdgeId> + '_ {
    (0..details.len()).filter(move |&index| details[index].status == status).map(EdgeId::new)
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
    let is_line =
        |points: &[[f64; 2]]| points.len() >= 2 && points.as_flattened().iter().all(|axis| axis.is_finite());
    if let Some(index) = draft.details.iter().position(|detail| !detail.course.as_deref().is_none_or(is_line))
    {
        return Err(msg!("instance-bad-course", index = index));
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
