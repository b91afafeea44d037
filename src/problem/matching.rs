//! Finds edges again after an edit or another reading of a file has changed their indices.

use rustc_hash::FxHashMap;

use super::draft::{Node, NodeKey};
use super::instance::Instance;
use crate::graph::{Edge, EdgeId};

/// An edge described by the ids that its two nodes have in their file, so that the edge can be looked for in
/// another instance.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ListedEdge {
    pub(crate) index: usize,
    pub(crate) ends: [NodeKey; 2],
    pub(crate) cost: f64,
}

impl ListedEdge {
    pub(crate) fn of(nodes: &[Node], index: usize, edge: &Edge) -> Self {
        let ends = [edge.source, edge.target].map(|end| nodes[end.index()].key.clone());
        Self { index, ends, cost: edge.cost }
    }
}

/// Matches edges from an earlier version of a graph (`listed`) with present edges between the same two nodes.
/// No edge is matched twice.
pub(crate) struct EdgeMatching<'a> {
    listed: &'a [ListedEdge],
    /// The edges between each two nodes, in id order.
    between: FxHashMap<[String; 2], Vec<EdgeId>>,
    is_taken: Vec<bool>,
    /// For each edge in `listed`, the present edge that it has been matched with, if any.
    pub(crate) found: Vec<Option<EdgeId>>,
}

impl<'a> EdgeMatching<'a> {
    pub(crate) fn new(listed: &'a [ListedEdge], nodes: &[Node], edges: &[Edge]) -> Self {
        let mut between: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for (index, edge) in edges.iter().enumerate() {
            let ends = [edge.source, edge.target].map(|end| &nodes[end.index()].key);
            between.entry(unordered(ends)).or_default().push(EdgeId::new(index));
        }
        Self { listed, between, is_taken: vec![false; edges.len()], found: vec![None; listed.len()] }
    }

    /// Tries to match each edge in `listed` that has no match yet with a present edge that `fits` accepts.
    /// `fits` gets the index in `listed` and the present edge. Edges that have kept their index are matched
    /// first.
    pub(crate) fn match_where(&mut self, fits: impl Fn(usize, EdgeId) -> bool) {
        for must_keep_index in [true, false] {
            for (entry, listed) in self.listed.iter().enumerate() {
                if self.found[entry].is_some() {
                    continue;
                }
                let Some(parallel) = self.between.get(&unordered(listed.ends.each_ref())) else { continue };
                let choices = match parallel.binary_search_by_key(&listed.index, |edge| edge.index()) {
                    _ if !must_keep_index => &parallel[..],
                    Ok(own) => &parallel[own..=own],
                    Err(_) => &[],
                };
                if let Some(&edge) =
                    choices.iter().find(|&&edge| !self.is_taken[edge.index()] && fits(entry, edge))
                {
                    self.is_taken[edge.index()] = true;
                    self.found[entry] = Some(edge);
                }
            }
        }
    }
}

/// For each of `edges` in the instance `old`, finds the same edge in `new`, an edited copy of `old`. Only an
/// edge that `is_allowed` accepts can be a match.
pub(crate) fn find_again(
    edges: &[EdgeId],
    old: &Instance,
    new: &Instance,
    is_allowed: impl Fn(EdgeId) -> bool,
) -> Vec<Option<EdgeId>> {
    let listed: Vec<_> = edges.iter().map(|&edge| old.listed_edge(edge)).collect();
    let mut matching = EdgeMatching::new(&listed, new.nodes(), new.edges());
    // With no edge added or removed, an edge keeps its index, though it may have a new price.
    let is_same_list = old.edges().len() == new.edges().len();
    matching
        .match_where(|entry, edge| is_allowed(edge) && is_same_list && listed[entry].index == edge.index());
    matching.match_where(|entry, edge| is_allowed(edge) && listed[entry].cost == new.edge(edge).cost);
    matching.found
}

/// A map key for an edge's two node ids, whatever their order. The ids are compared as text, since saving as
/// a table turns the id "7" into the number 7.
fn unordered(ends: [&NodeKey; 2]) -> [String; 2] {
    let mut ends = ends.map(NodeKey::to_string);
    ends.sort_unstable();
    ends
}
