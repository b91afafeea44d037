//! The reductions at nodes with two edges, and among parallel edges.

use super::stage::{Fate, Stage, Verdict};
use crate::graph::{Edge, EdgeId, Network, NodeId, UnionFind};

pub(super) fn apply(stage: &mut Stage) {
    join_steiner_chains(stage);
    let mut verdicts = vec![Verdict::Keep; stage.graph.edge_count()];
    drop_dear_parallels(stage, &mut verdicts);
    merge_ring_terminals(stage, &mut verdicts);
    stage.judge(&verdicts);
}

/// Replaces each path through Steiner nodes of degree two by one edge, since a design needs either all of
/// that path or none of it.
fn join_steiner_chains(stage: &mut Stage) {
    let graph = &stage.graph;
    let needs = stage.needs();
    let is_inner = |node: NodeId| needs[node.index()] == 0 && graph.links(node).len() == 2;
    let mut edges = Vec::new();
    let mut is_owned = Vec::new();
    let mut fates = vec![Fate::Dropped; graph.edge_count()];
    let mut chain = Vec::new();
    for source in graph.node_ids().filter(|&node| !is_inner(node)) {
        for &first in graph.links(source) {
            let mut last = first;
            chain.clear();
            chain.push(first.edge);
            while let (true, &[one, other]) = (is_inner(last.to), graph.links(last.to)) {
                last = if one.edge == last.edge { other } else { one };
                chain.push(last.edge);
            }
            if source < last.to {
                for edge in &chain {
                    fates[edge.index()] = Fate::PartOf(EdgeId::new(edges.len()));
                }
                edges.push(Edge {
                    source,
                    target: last.to,
                    cost: graph.total_of(chain.iter().copied()).corrected(),
                });
                is_owned.push(chain.iter().all(|edge| stage.is_owned[edge.index()]));
            }
        }
    }
    stage.replace_edges(edges, is_owned, &fates);
}

/// Among parallel edges, keeps only the cheapest, as many as the highest requirement. No pair can use more of
/// them than that.
fn drop_dear_parallels(stage: &Stage, verdicts: &mut [Verdict]) {
    let graph = &stage.graph;
    let mut links = Vec::new();
    for node in graph.node_ids() {
        links.clear();
        links.extend(graph.links(node).iter().filter(|link| link.to > node).map(|link| {
            (link.to, graph.edge(link.edge).cost.to_bits(), !stage.is_owned[link.edge.index()], link.edge)
        }));
        links.sort_unstable();
        for parallel in links.chunk_by(|one, other| one.0 == other.0) {
            for (.., edge) in parallel.iter().skip(stage.highest() as usize) {
                verdicts[edge.index()] = Verdict::Drop;
            }
        }
    }
}

/// Merges adjacent terminals that each have two edges and need two paths. Any cycle through one passes
/// through the other, so one node can stand for both.
fn merge_ring_terminals(stage: &Stage, verdicts: &mut [Verdict]) {
    let graph = &stage.graph;
    let needs = stage.needs();
    let is_full = |node: NodeId| needs[node.index()] == 2 && graph.links(node).len() == 2;
    let is_between_full = |edge: &Edge| is_full(edge.source) && is_full(edge.target);
    let mut runs = UnionFind::new(graph.node_count());
    for edge in graph.edges().iter().filter(|edge| is_between_full(edge)) {
        runs.join(edge.source, edge.target);
    }
    // A chain of degree-2 terminals is merged only if one of them needs two paths to a node outside the
    // chain. Otherwise no requirement would force a cycle through the merged node.
    let mut keeps_ring = vec![false; graph.node_count()];
    for pair in stage.pairs.iter().filter(|pair| pair.paths == 2) {
        let (a, b) = (runs.find(pair.a), runs.find(pair.b));
        if a != b {
            keeps_ring[a.index()] = true;
            keeps_ring[b.index()] = true;
        }
    }
    for (edge, verdict) in graph.edges().iter().zip(verdicts) {
        if is_between_full(edge) && keeps_ring[runs.find(edge.source).index()] {
            *verdict = Verdict::Contract;
        }
    }
}
