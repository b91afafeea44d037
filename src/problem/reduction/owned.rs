//! Edges that are paid for already.

use super::stage::{Stage, Verdict};
use crate::graph::{Blocks, Disjoint, NodeId, Subgraph};

/// Contracts the owned edges between nodes that they give all the paths that any pair could use.
pub(super) fn apply(stage: &mut Stage) {
    if !stage.is_owned.contains(&true) {
        return;
    }
    let graph = &stage.graph;
    let blocks = Blocks::of(&Subgraph::of(graph, graph.edge_ids().filter(|it| stage.is_owned[it.index()])));
    let highest = stage.highest();
    let verdicts = graph.edges().iter().zip(&stage.is_owned).map(|(edge, &is_owned)| {
        let paths = match stage.disjoint {
            Disjoint::Edge => blocks.paths_up_to_two(edge.source, edge.target, Disjoint::Edge),
            // Merged nodes would let fewer paths pass than they did apart.
            Disjoint::Node => 1,
        };
        if is_owned && paths >= highest { Verdict::Contract } else { Verdict::Keep }
    });
    let verdicts: Vec<_> = verdicts.collect();
    gather_single_paths(stage, &blocks);
    stage.judge(&verdicts);
}

/// One path to any node of an owned component reaches them all, so its neediest node can stand for it.
fn gather_single_paths(stage: &mut Stage, owned: &Blocks) {
    let mut neediest: Vec<Option<NodeId>> = vec![None; stage.graph.node_count()];
    for pair in &mut stage.pairs {
        let [a, b] = [pair.a, pair.b].map(|end| *neediest[owned.component(end).index()].get_or_insert(end));
        if pair.paths == 1 {
            (pair.a, pair.b) = (a, b);
        }
    }
    stage.tidy_pairs();
}
