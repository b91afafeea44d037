//! Reads a design file and finds its edges in an instance, which may have been edited since.

use std::path::Path;

use emath::{Pos2, pos2};
use rustc_hash::{FxHashMap, FxHashSet};
use serde::Deserialize;

use super::design::{NEWEST_FORMAT, Place};
use crate::formats::{ReadError, json_error, read_text};
use crate::graph::{Disjoint, EdgeId, EdgeSet};
use crate::problem::{Design, EdgeMatching, EdgeStatus, Instance, ListedEdge, Node, NodeKey};
use crate::text::quote::some_of;
use crate::text::{Message, number};

#[derive(Clone, Debug)]
pub(crate) struct SavedDesign {
    pub(crate) design: Design,
    /// The cost that the file states.
    claimed_cost: f64,
    /// The total cost of the listed edges, leaving out those that the file marks as already built.
    listed_cost: f64,
    /// The kind of disjoint paths that the file says the design has.
    pub(crate) disjoint: Option<Disjoint>,
    /// How the instance has changed since the design was saved, where that affects the design.
    pub(crate) changes: Vec<Message>,
    /// For each node, its position in the untangled layout that the file keeps, if it has one.
    pub(crate) places: Vec<Option<Pos2>>,
}

#[derive(Deserialize)]
struct Document {
    format: Option<u32>,
    instance: Option<String>,
    disjoint: Option<Disjoint>,
    cost: f64,
    edges: Vec<Entry>,
    #[serde(default)]
    places: Vec<Place>,
}

#[derive(Deserialize)]
struct Entry {
    index: usize,
    source: Option<NodeKey>,
    target: Option<NodeKey>,
    cost: Option<f64>,
    status: Option<String>,
    link_id: Option<NodeKey>,
}

impl SavedDesign {
    pub(crate) fn read(path: &Path, instance: &Instance) -> Result<Self, ReadError> {
        let text = read_text(path)?;
        if text.trim_start().starts_with(|first| first != '{') {
            return Err(ReadError::new(path, None, msg!("design-not-json")));
        }
        let document: Document = serde_json::from_str(&text).map_err(|error| json_error(path, &error))?;
        Self::of(&document, instance).map_err(|cause| ReadError::new(path, None, cause))
    }

    /// Reads a design, and refuses it if the stated cost is wrong. If the file lists only edge indices, a
    /// wrong cost is the only sign that the design belongs to another instance.
    pub(crate) fn read_sound(path: &Path, instance: &Instance) -> Result<Self, ReadError> {
        let saved = Self::read(path, instance)?;
        saved.check_cost().map_err(|cause| ReadError::new(path, None, cause))?;
        Ok(saved)
    }

    pub(crate) fn check_cost(&self) -> Result<(), Message> {
        if agree(self.claimed_cost, self.listed_cost) || agree(self.claimed_cost, self.design.cost()) {
            return Ok(());
        }
        let [stated, actual] = [self.claimed_cost, self.design.cost()].map(|cost| number::plain(cost, 12));
        Err(msg!("design-wrong-cost", stated = stated, actual = actual))
    }

    fn of(document: &Document, instance: &Instance) -> Result<Self, Message> {
        let edges = document.edges_in(instance)?;
        let excluded = edges.iter().filter(|&&edge| instance.status(edge) == EdgeStatus::Excluded);
        let excluded: Vec<_> = excluded.map(|&edge| instance.edge_label(edge)).collect();
        if !excluded.is_empty() {
            return Err(msg!("design-has-excluded", count = excluded.len(), list = some_of(excluded)));
        }
        let found = || document.edges.iter().zip(edges.iter().copied());
        let bought = found().filter(|(entry, _)| !entry.is_built()).map(|(_, edge)| edge);
        let listed_cost = instance.given_graph().cost_of(bought);
        let design =
            Design::from_set(instance.graph(), EdgeSet::of(instance.edges().len(), edges.iter().copied()));

        let moved = found().filter(|(entry, edge)| entry.index != edge.index()).count();
        let added = design.edges().count() - edges.len();
        let mut changes = Vec::new();
        if moved > 0 {
            changes.push(msg!("design-edges-moved", count = moved));
        }
        if added > 0 {
            changes.push(msg!("design-built-added", count = added));
        }
        if agree(document.cost, listed_cost) && !agree(document.cost, design.cost()) {
            let [then, now] = [document.cost, design.cost()].map(|cost| number::plain(cost, 12));
            changes.push(msg!("design-repriced", then = then, now = now));
        }
        let by_id: FxHashMap<_, _> =
            document.places.iter().map(|Place { id, pos: [x, y] }| (id, pos2(*x, -y))).collect();
        let places = instance.nodes().iter().map(|node| by_id.get(&node.key).copied()).collect();
        Ok(Self {
            design,
            claimed_cost: document.cost,
            listed_cost,
            disjoint: document.disjoint,
            changes,
            places,
        })
    }
}

impl Document {
    /// Finds the edge of `instance` that each entry in the design file stands for.
    fn edges_in(&self, instance: &Instance) -> Result<Vec<EdgeId>, Message> {
        if let Some(format) = self.format.filter(|&format| format > NEWEST_FORMAT) {
            return Err(msg!("results-newer-format", format = format));
        }
        let mut seen = FxHashSet::default();
        if let Some(entry) = self.edges.iter().find(|entry| !seen.insert(entry.index)) {
            return Err(msg!("design-repeated-edge", index = entry.index));
        }
        let edges = match self.edges.iter().map(Entry::listed).collect::<Option<Vec<_>>>() {
            Some(listed) => self.by_ends_and_costs(&listed, instance),
            None => self.by_index(instance),
        };
        edges.map_err(|reason| msg!("design-foreign", instance = instance.name(), reason = reason))
    }

    fn by_ends_and_costs(&self, listed: &[ListedEdge], instance: &Instance) -> Result<Vec<EdgeId>, Message> {
        let has_cost = |entry: usize, edge| agree(listed[entry].cost, instance.edge(edge).cost);
        let has_id = |entry: usize, edge| {
            let own = &self.edges[entry].link_id;
            own.is_some() && *own == instance.detail(edge).link_id
        };
        let is_built = |edge| instance.status(edge) == EdgeStatus::Built;
        let was_built = |entry: usize| self.edges[entry].is_built();
        let is_allowed = |edge| instance.status(edge) != EdgeStatus::Excluded;
        // Entries of the file are matched to the instance's edges in passes, the strictest first. So among
        // parallel edges of equal cost, an entry gets the edge that is most like it.
        let mut matching = EdgeMatching::new(listed, instance.nodes(), instance.edges());
        matching.match_where(|entry, edge| has_cost(entry, edge) && has_id(entry, edge));
        matching.match_where(|entry, edge| {
            has_cost(entry, edge) && is_allowed(edge) && was_built(entry) == is_built(edge)
        });
        matching.match_where(|entry, edge| has_cost(entry, edge) && is_allowed(edge));
        // An edge that is built both in the file and in the instance matches even if its cost has changed.
        matching.match_where(|entry, edge| was_built(entry) && is_built(edge));
        matching.match_where(has_cost);

        let gone = listed.iter().zip(&matching.found).filter(|(_, found)| found.is_none());
        let gone: Vec<&ListedEdge> = gone.map(|(listed, _)| listed).collect();
        if gone.is_empty() {
            return Ok(matching.found.into_iter().flatten().collect());
        }
        let name = |key: &NodeKey| {
            instance.nodes().iter().find(|node| node.key == *key).map_or_else(|| key.to_string(), Node::label)
        };
        // Each description is formatted lazily, since the message names only the first few edges.
        let describe = |edge: &'_ ListedEdge| {
            let ListedEdge { ends, cost, .. } = edge.clone();
            std::fmt::from_fn(move |f| {
                write!(f, "{}-{} ({})", name(&ends[0]), name(&ends[1]), number::plain(cost, 9))
            })
        };
        Err(msg!("design-edges-gone", count = gone.len(), list = some_of(gone.iter().copied().map(describe))))
    }

    /// Finds the edges by their indices, for a file that omits some edges' ends or costs. Since little else
    /// can be checked, every index must still be right, and so must the instance's name.
    fn by_index(&self, instance: &Instance) -> Result<Vec<EdgeId>, Message> {
        let edges = self.edges.iter().map(|entry| entry.at_its_index(instance)).collect::<Result<_, _>>()?;
        match &self.instance {
            Some(name) if name != instance.name() => Err(msg!("design-other-name", name = name)),
            _ => Ok(edges),
        }
    }
}

impl Entry {
    fn is_built(&self) -> bool {
        self.status.as_deref() == Some(EdgeStatus::Built.keyword())
    }

    fn listed(&self) -> Option<ListedEdge> {
        Some(ListedEdge {
            index: self.index,
            ends: [self.source.clone()?, self.target.clone()?],
            cost: self.cost?,
        })
    }

    fn at_its_index(&self, instance: &Instance) -> Result<EdgeId, Message> {
        let index = self.index;
        let edge = instance
            .edges()
            .get(index)
            .ok_or_else(|| msg!("design-no-such-edge", index = index, count = instance.edges().len()))?;
        if let (Some(source), Some(target)) = (&self.source, &self.target) {
            let theirs = [source, target].map(NodeKey::to_string);
            let [a, b] = [edge.source, edge.target].map(|end| instance.node(end).key.to_string());
            let ours = format!("{a}-{b}");
            if theirs != [a.clone(), b.clone()] && theirs != [b, a] {
                return Err(msg!("design-other-ends", index = index, theirs = theirs.join("-"), ours = ours));
            }
        }
        match self.cost {
            Some(cost) if !agree(cost, edge.cost) => Err(msg!(
                "design-other-cost",
                index = index,
                theirs = number::plain(cost, 9),
                ours = number::plain(edge.cost, 9)
            )),
            _ => Ok(EdgeId::new(index)),
        }
    }
}

/// Whether two costs agree, allowing for one that was rounded to seven digits or summed in another
/// order.
fn agree(stated: f64, actual: f64) -> bool {
    (stated - actual).abs() <= 1e-6 * actual
}
