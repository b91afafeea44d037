//! The reductions among owned edges, which are those that are paid for already.

use super::stage::{Fate, Stage, Verdict};
use crate::graph::{Blocks, Disjoint, Edge, EdgeId, Network, NodeId};

pub(super) fn apply(stage: &mut Stage) {
    if !stage.is_owned.contains(&true) {
        return;
    }
    contract(stage);
    if stage.disjoint == Disjoint::Node && stage.highest() == 2 {
        shrink_blocks_to_rings(stage);
    }
}

/// Contracts each owned (already paid) edge whose ends are joined, through owned edges alone, by as many
/// paths as any pair needs. Nothing is contracted if some pair needs more than two edge-disjoint paths, or
/// more than one node-disjoint path.
fn contract(stage: &mut Stage) {
    let graph = &stage.graph;
    let blocks = Blocks::of(&stage.owned());
    let highest = stage.highest();
    let verdicts = graph.edges().iter().zip(&stage.is_owned).map(|(edge, &is_owned)| {
        let paths = match stage.disjoint {
            Disjoint::Edge => blocks.paths_up_to_two(edge.source, edge.target, Disjoint::Edge),
            // Only one node-disjoint path can pass a merged node, so contracting is safe only if no pair
            // needs more.
            Disjoint::Node => 1,
        };
        if is_owned && paths >= highest { Verdict::Contract } else { Verdict::Keep }
    });
    let verdicts: Vec<_> = verdicts.collect();
    gather_single_paths(stage, &blocks);
    stage.judge(&verdicts);
}

/// Moves each end of a pair that needs one path to the node with the highest requirement in the same
/// component of `owned`. Those edges are paid for, so a path to any node of the component reaches all of
/// them.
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

/// Replaces each biconnected block of already paid edges by a ring, which survives the loss of any one node
/// just as the block does. The ring holds the block's nodes that have edges outside the block, and one node
/// that stands for all its other nodes.
fn shrink_blocks_to_rings(stage: &mut Stage) {
    let graph = &stage.graph;
    let blocks = Blocks::of(&stage.owned());
    let is_in_block = |id: EdgeId| {
        let edge = graph.edge(id);
        stage.is_owned[id.index()] && blocks.paths_up_to_two(edge.source, edge.target, Disjoint::Node) == 2
    };
    let mut edges = Vec::new();
    let mut is_owned = Vec::new();
    let mut fates = Vec::new();
    for id in graph.edge_ids() {
        if is_in_block(id) {
            fates.push(Fate::Bought);
        } else {
            fates.push(Fate::PartOf(EdgeId::new(edges.len())));
            edges.push(*graph.edge(id));
            is_owned.push(stage.is_owned[id.index()]);
        }
    }

    let sets = blocks.biconnected_sets();
    let mut block_counts = vec![0_u32; graph.node_count()];
    for node in sets.iter().flatten() {
        block_counts[node.index()] += 1;
    }
    let is_inner = |node: &NodeId| {
        block_counts[node.index()] == 1 && graph.links(*node).iter().all(|link| is_in_block(link.edge))
    };
    let mut stand_ins: Vec<NodeId> = graph.node_ids().collect();
    for set in sets {
        let (inner, mut ring): (Vec<NodeId>, Vec<NodeId>) = set.into_iter().partition(is_inner);
        for node in &inner {
            stand_ins[node.index()] = inner[0];
        }
        ring.extend(inner.first());
        if ring.len() > 1 {
            for (&source, &target) in ring.iter().zip(ring.iter().cycle().skip(1)) {
                edges.push(Edge { source, target, cost: 0.0 });
                is_owned.push(true);
            }
        }
    }
    for pair in &mut stage.pairs {
        (pair.a, pair.b) = (stand_ins[pair.a.index()], stand_ins[pair.b.index()]);
    }
    stage.replace_edges(edges, is_owned, &fates);
}
