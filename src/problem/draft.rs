//! An instance while it is being read or edited, before it is checked.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::details::EdgeDetail;
use super::matching::{EdgeMatching, ListedEdge};
use super::requirements::Requirements;
use crate::graph::{Disjoint, Edge, EdgeId};

/// A node's id in its file. The number 7 and the text "7" are different ids.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(untagged)]
pub enum NodeKey {
    /// An id that is a whole number.
    Number(i64),
    /// An id that is any text.
    Text(String),
}

impl NodeKey {
    /// Whether the key is a text with nothing but spaces in it.
    pub(crate) fn is_blank(&self) -> bool {
        matches!(self, Self::Text(text) if text.trim().is_empty())
    }
}

impl fmt::Display for NodeKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Text(text) => text.fmt(f),
        }
    }
}

/// A terminal or a Steiner node.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Node {
    /// The node's id in its file, which must be unique within the instance.
    pub key: NodeKey,
    /// The node's name for display. Several nodes may have the same name.
    pub name: Option<String>,
    /// The node's position, as `[x, y]` with y upwards or as `[longitude, latitude]`. See
    /// [`Coordinates`].
    pub pos: Option<[f64; 2]>,
    /// Whether the node is a terminal. Every node that appears in a requirement is a terminal.
    pub terminal: bool,
    /// The position that Hormiga made up for the node, if the node's file gave none.
    pub(crate) guessed_pos: Option<[f64; 2]>,
}

impl Node {
    /// A Steiner node with no name or position.
    pub fn new(key: NodeKey) -> Self {
        Self { key, name: None, pos: None, terminal: false, guessed_pos: None }
    }

    /// The node's name, or its id if it has no name.
    pub fn label(&self) -> String {
        self.name.clone().unwrap_or_else(|| self.key.to_string())
    }
}

/// What the nodes' positions mean.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Coordinates {
    /// Positions are points on a plane.
    #[default]
    Plane,
    /// Positions are longitude and latitude in degrees.
    Geographic,
}

impl Coordinates {
    /// The distance between two positions: in a straight line on a plane, or in kilometres along a
    /// great circle.
    pub fn distance(self, [x1, y1]: [f64; 2], [x2, y2]: [f64; 2]) -> f64 {
        const EARTH_RADIUS_KM: f64 = 6371.0088;
        match self {
            Self::Plane => (x2 - x1).hypot(y2 - y1),
            Self::Geographic => {
                let haversine = |degrees: f64| (degrees.to_radians() / 2.0).sin().powi(2);
                let across = y1.to_radians().cos() * y2.to_radians().cos() * haversine(x2 - x1);
                2.0 * EARTH_RADIUS_KM * (haversine(y2 - y1) + across).clamp(0.0, 1.0).sqrt().asin()
            }
        }
    }
}

/// An editable instance that has not been checked yet. [`Instance::new`](crate::Instance::new) checks a draft
/// and turns it into an instance.
///
/// ```
/// use hormiga::{Draft, Edge, Instance, Node, NodeId, NodeKey};
///
/// let mut draft = Draft::default();
/// draft.nodes = (1..=3).map(|id| Node::new(NodeKey::Number(id))).collect();
/// let [a, b, c] = [0, 1, 2].map(NodeId::new);
/// draft.edges = [(a, b), (b, c), (c, a)].map(|(source, target)| Edge { source, target, cost: 2.0 }).into();
/// draft.requirements.require(a, b, 2);
/// assert_eq!(Instance::new(draft)?.terminals().count(), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Draft {
    /// The instance's title, which is only for display.
    pub name: String,
    /// The nodes. A node's index here is its [`NodeId`](crate::NodeId).
    pub nodes: Vec<Node>,
    /// The edges. An edge's index here is its [`EdgeId`].
    pub edges: Vec<Edge>,
    /// How many disjoint paths each pair of terminals needs.
    pub requirements: Requirements,
    /// Whether a pair's paths must be edge-disjoint or node-disjoint.
    pub disjoint: Disjoint,
    /// Whether the nodes' positions are on a plane or on the globe.
    pub coordinates: Coordinates,
    /// The unit of the costs, such as `km`, if the file gave one.
    pub(crate) cost_unit: Option<String>,
    /// The name of the coordinate reference system of the user's map. Exported maps use it too.
    pub(crate) crs: Option<String>,
    /// Each edge's status, id in the user's file and other details, by index. An edge beyond the end of this
    /// list has the default details.
    pub(crate) details: Vec<EdgeDetail>,
    /// If this draft was copied from an instance, the edges as they were at that time. A user of the library
    /// can remove or reorder `edges` but cannot see `details`, so this list is needed to match each detail to
    /// its edge again.
    pub(crate) copied_edges: Vec<ListedEdge>,
}

impl Draft {
    pub(crate) fn detail_mut(&mut self, edge: EdgeId) -> &mut EdgeDetail {
        if self.details.len() <= edge.index() {
            self.details.resize(edge.index() + 1, EdgeDetail::default());
        }
        &mut self.details[edge.index()]
    }

    /// Removes the edges that `keep` rejects, with their details.
    pub(crate) fn retain_edges(&mut self, mut keep: impl FnMut(EdgeId, &Edge) -> bool) {
        let kept: Vec<bool> =
            self.edges.iter().enumerate().map(|(index, edge)| keep(EdgeId::new(index), edge)).collect();
        let mut for_edges = kept.iter();
        let mut for_details = kept.iter();
        self.edges.retain(|_| for_edges.next() == Some(&true));
        self.details.retain(|_| for_details.next() == Some(&true));
        self.copied_edges.clear();
    }

    /// Reorders `details` to match `edges`, in case edges were removed or reordered since the draft was
    /// copied from an instance. Every edge's ends must exist.
    pub(super) fn realign_details(&mut self) {
        let copied = std::mem::take(&mut self.copied_edges);
        let is_in_place = |old: &ListedEdge| {
            let ends = |edge: &Edge| [edge.source, edge.target].map(|end| &self.nodes[end.index()].key);
            self.edges.get(old.index).is_some_and(|edge| ends(edge) == old.ends.each_ref())
        };
        if copied.iter().all(is_in_place) {
            return;
        }
        let mut matching = EdgeMatching::new(&copied, &self.nodes, &self.edges);
        matching.match_where(|old, edge| copied[old].cost == self.edges[edge.index()].cost);
        matching.match_where(|_, _| true);
        for (detail, edge) in std::mem::take(&mut self.details).into_iter().zip(matching.found) {
            if let Some(edge) = edge {
                *self.detail_mut(edge) = detail;
            }
        }
    }
}
