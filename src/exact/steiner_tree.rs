//! What is done for a Steiner tree before any linear program.

use super::dual_ascent::{DualAscent, Length};
use super::heuristic::Heuristic;
use super::lp::Scale;
use super::model::Model;
use super::proof::Incumbent;
use super::subsets;
use crate::graph::EdgeSet;
use crate::platform::Stop;

/// How many roots get a dual ascent. Ascents from different roots rule out different edges.
const ROOTS: usize = 4;
/// The instance is reduced again if at least one edge in so many is ruled out.
const LEAST_GAIN: usize = 10;
const SUBTREES_PER_EDGE: usize = 500;
const MOST_SUBTREES: usize = 3_000_000;

/// Raises the bound and improves the design. Returns the edges that are still of interest, with the
/// best design's, if they are markedly fewer. Otherwise it tries for a proof by subsets.
pub(super) fn narrow(
    model: &Model,
    heuristic: &mut Heuristic,
    incumbent: &mut Incumbent,
    stop: &Stop,
) -> Option<EdgeSet> {
    let graph = model.graph;
    let terminals = model.terminals();
    let scale = Scale::around(incumbent.cost());
    // For each edge, this is a cost that no tree which needs the edge can beat.
    let mut bounds: Vec<Length> = vec![0; graph.edge_count()];
    let mut best: Option<DualAscent> = None;
    for &root in terminals.iter().step_by(terminals.len().div_ceil(ROOTS).max(1)) {
        let ascent = DualAscent::new(graph, &terminals, root, scale, stop);
        incumbent.raise(scale.cost(ascent.bound.into()));
        heuristic.build_within(&ascent.tight_edges(), incumbent);
        if incumbent.is_over() {
            return None;
        }
        for (bound, excess) in bounds.iter_mut().zip(ascent.excesses()) {
            *bound = (ascent.bound + excess).max(*bound);
        }
        let cutoff = scale.ticks(incumbent.cutoff()) as Length;
        let kept = graph
            .edge_ids()
            .filter(|&edge| bounds[edge.index()] <= cutoff || incumbent.proof.design.contains(edge));
        let kept = EdgeSet::of(graph.edge_count(), kept);
        if (graph.edge_count() - kept.len()) * LEAST_GAIN >= graph.edge_count() {
            return Some(kept);
        }
        if best.as_ref().is_none_or(|best| ascent.bound > best.bound) {
            best = Some(ascent);
        }
    }
    subsets::search(&best?, (SUBTREES_PER_EDGE * graph.edge_count()).min(MOST_SUBTREES), incumbent);
    None
}
