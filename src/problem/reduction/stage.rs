//! An instance part way through its reduction. Each rule marks edges to keep, drop or contract, and
//! [`Stage::judge`] then makes those changes.

use std::cmp::Reverse;

use crate::graph::{Disjoint, Edge, EdgeId, Graph, NodeId, Subgraph, UnionFind};
use crate::problem::{Instance, Requirement};

/// What the reduction has done with an edge. `PartOf` names the edge of the reduced graph that now stands for
/// it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fate {
    Dropped,
    Bought,
    PartOf(EdgeId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Verdict {
    Keep,
    Drop,
    /// The edge is bought, and its ends become one node.
    Contract,
}

pub(super) struct Stage {
    /// The graph as reduced so far, which has no loops.
    pub(super) graph: Graph,
    /// For each edge, whether it is paid for already, and so costs nothing here.
    pub(super) is_owned: Vec<bool>,
    /// The required pairs, the highest requirement first.
    pub(super) pairs: Vec<Requirement>,
    pub(super) disjoint: Disjoint,
    fates: Vec<(EdgeId, Fate)>,
}

impl Stage {
    pub(super) fn new(instance: &Instance, open: Vec<EdgeId>, owned: Vec<EdgeId>) -> Self {
        let graph = instance.graph();
        let mut edges = Vec::new();
        let mut is_owned = Vec::new();
        let mut fates = Vec::new();
        for (id, owned) in
            open.into_iter().map(|id| (id, false)).chain(owned.into_iter().map(|id| (id, true)))
        {
            let edge = *graph.edge(id);
            if !edge.is_loop() {
                fates.push((id, if owned { Fate::Bought } else { Fate::PartOf(EdgeId::new(edges.len())) }));
                edges.push(Edge { cost: if owned { 0.0 } else { edge.cost }, ..edge });
                is_owned.push(owned);
            }
        }
        let mut pairs = instance.essential_pairs().to_vec();
        let graph = renumbered(graph.node_count(), edges, &mut pairs);
        Self { graph, is_owned, pairs, disjoint: instance.disjoint(), fates }
    }

    pub(super) fn owned(&self) -> Subgraph<'_> {
        Subgraph::of(&self.graph, self.graph.edge_ids().filter(|edge| self.is_owned[edge.index()]))
    }

    /// The most paths that any pair needs.
    pub(super) fn highest(&self) -> u32 {
        self.pairs.first().map_or(0, |pair| pair.paths)
    }

    /// For each node, the highest number of paths that any of its pairs needs.
    pub(super) fn needs(&self) -> Vec<u32> {
        let mut needs = vec![0; self.graph.node_count()];
        for pair in self.pairs.iter().rev() {
            needs[pair.a.index()] = pair.paths;
            needs[pair.b.index()] = pair.paths;
        }
        needs
    }

    /// Keeps, drops or contracts each edge, as `verdicts` says. Merging an edge's ends can give a pair more
    /// disjoint paths than buying the edge does. The caller must make sure that no infeasible design becomes
    /// feasible that way.
    pub(super) fn judge(&mut self, verdicts: &[Verdict]) {
        if verdicts.iter().all(|&verdict| verdict == Verdict::Keep) {
            return;
        }
        let mut merged = UnionFind::new(self.graph.node_count());
        for (edge, _) in self.graph.edges().iter().zip(verdicts).filter(|(_, it)| **it == Verdict::Contract) {
            merged.join(edge.source, edge.target);
        }
        let mut edges = Vec::new();
        let mut is_owned = Vec::new();
        let mut fates = Vec::new();
        for ((edge, verdict), &owned) in self.graph.edges().iter().zip(verdicts).zip(&self.is_owned) {
            let edge = Edge { source: merged.find(edge.source), target: merged.find(edge.target), ..*edge };
            fates.push(match verdict {
                Verdict::Contract => Fate::Bought,
                Verdict::Keep if !edge.is_loop() => {
                    edges.push(edge);
                    is_owned.push(owned);
                    Fate::PartOf(EdgeId::new(edges.len() - 1))
                }
                _ => Fate::Dropped,
            });
        }
        for pair in &mut self.pairs {
            (pair.a, pair.b) = (merged.find(pair.a), merged.find(pair.b));
        }
        self.replace_edges(edges, is_owned, &fates);
    }

    /// Replaces the graph's edges by `edges`. `fates` says for each old edge whether it is dropped, bought or
    /// part of a new edge.
    pub(super) fn replace_edges(&mut self, edges: Vec<Edge>, is_owned: Vec<bool>, fates: &[Fate]) {
        for (_, fate) in &mut self.fates {
            if let Fate::PartOf(edge) = *fate {
                *fate = fates[edge.index()];
            }
        }
        self.tidy_pairs();
        self.graph = renumbered(self.graph.node_count(), edges, &mut self.pairs);
        self.is_owned = is_owned;
    }

    /// Sorts the pairs by falling requirement, and removes the pairs that others imply by transitivity.
    pub(super) fn tidy_pairs(&mut self) {
        self.pairs.sort_by_key(|pair| Reverse(pair.paths));
        let mut joined = UnionFind::new(self.graph.node_count());
        let is_transitive = |pair: &Requirement| self.disjoint == Disjoint::Edge || pair.paths == 1;
        self.pairs.retain(|pair| {
            let joins_two_sets = joined.join(pair.a, pair.b);
            joins_two_sets || (pair.a != pair.b && !is_transitive(pair))
        });
    }

    pub(super) fn finish(self) -> (Instance, Vec<(EdgeId, Fate)>) {
        (Instance::bare(self.graph, self.pairs.into_iter().collect(), self.disjoint), self.fates)
    }
}

/// Builds a graph of `edges` with the nodes renumbered, leaving out nodes that are in no edge and no pair.
/// `pairs` is updated to the new ids.
fn renumbered(node_count: usize, mut edges: Vec<Edge>, pairs: &mut [Requirement]) -> Graph {
    let mut new_ids = vec![None; node_count];
    let mut count = 0;
    let ends = edges.iter_mut().flat_map(|edge| [&mut edge.source, &mut edge.target]);
    for end in ends.chain(pairs.iter_mut().flat_map(|pair| [&mut pair.a, &mut pair.b])) {
        *end = *new_ids[end.index()].get_or_insert_with(|| {
            count += 1;
            NodeId::new(count - 1)
        });
    }
    Graph::new(count, edges)
}
