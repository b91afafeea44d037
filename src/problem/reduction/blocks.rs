//! Splits each pair at the cut nodes between its ends. A block that then has no pair is dropped,
//! and a bridge that has one is bought.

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

/// Splits the stage's pairs at cut nodes, into equivalent pairs that each lie within one block.
fn split(stage: &Stage, tree: &BlockTree) -> Vec<Requirement> {
    let mut pairs = Vec::new();
    // These sets join the nodes that are already paired with their blocks' heads, and `top` has the
    // topmost node of each set. So no stretch of the tree is climbed twice.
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
