//! A reduction that splits each required pair at the cut nodes between its ends. A biconnected block that
//! then holds no pair is dropped, and a bridge that a pair needs is bought.

use super::stage::{Stage, Verdict};
use crate::graph::{BlockTree, Disjoint, NodeId, UnionFind};
use crate::problem::Requirement;

pub(super) fn apply(stage: &mut Stage) {
    let tree = BlockTree::of(&stage.graph);
    let count = stage.graph.node_count();
    let mut is_used = vec![false; count + 1];
    let mut sizes = vec![0_usize; count + 1];
    stage.pairs = split(stage, &tree);
    stage.tidy_pairs();
    for pair in &stage.pairs {
        is_used[tree.above(pair.a).number.max(tree.above(pair.b).number)] = true;
    }
    let blocks: Vec<usize> = stage.graph.edges().iter().map(|edge| tree.number_of(edge)).collect();
    for &block in &blocks {
        sizes[block] += 1;
    }
    let verdict = |&block: &usize| match (is_used[block], sizes[block]) {
        (false, _) => Verdict::Drop,
        (true, 1) => Verdict::Contract,
        (true, _) => Verdict::Keep,
    };
    stage.judge(&blocks.iter().map(verdict).collect::<Vec<_>>());
}

/// Replaces each required pair by equivalent pairs that each lie within one biconnected block, by splitting
/// it at the cut nodes between its ends.
fn split(stage: &Stage, tree: &BlockTree) -> Vec<Requirement> {
    let mut pairs = Vec::new();
    // A pair is split by climbing the block tree from both ends. `climbed` merges the nodes along each
    // stretch already climbed, and `top` holds each stretch's topmost node, so no stretch is climbed twice.
    let mut climbed = UnionFind::new(stage.graph.node_count());
    let mut top: Vec<NodeId> = stage.graph.node_ids().collect();
    for &pair in &stage.pairs {
        if stage.disjoint == Disjoint::Node && pair.paths > 1 {
            pairs.push(pair);
            continue;
        }
        loop {
            let mut ends = [pair.a, pair.b].map(|end| top[climbed.find(end).index()]);
            ends.sort_by_key(|&end| tree.above(end).number);
            let [upper, lower] = ends;
            let block = tree.above(lower);
            if tree.above(upper).number == block.number {
                pairs.push(Requirement { a: upper, b: lower, ..pair });
                break;
            }
            pairs.push(Requirement { a: block.head, b: lower, ..pair });
            let above = top[climbed.find(block.head).index()];
            climbed.join(lower, above);
            top[climbed.find(lower).index()] = above;
        }
    }
    pairs
}
