//! Bounds and reductions for Steiner tree instances, which run before any linear program.

use super::dual_ascent::{DualAscent, Length};
use super::heuristic::Heuristic;
use super::lp::Scale;
use super::model::Model;
use super::proof::Incumbent;
use super::subsets;
use crate::graph::EdgeSet;
use crate::platform::Stop;

/// A dual ascent is run from up to this many different roots, since each rules out different edges.
const ROOTS: usize = 4;
/// The instance is reduced again if the dual ascents rule out at least one in this many edges.
const LEAST_GAIN: usize = 10;
const SUBTREES_PER_EDGE: usize = 500;
const MOST_SUBTREES: usize = 3_000_000;

/// Runs dual ascents to raise the lower bound, improve the best design and rule out edges.
///
/// If enough edges are ruled out, returns the remaining edges together with the best design's. Otherwise it
/// tries to prove the optimum by dynamic programming over sets of terminals, and returns `None`.
pub(super) fn narrow(
    model: &Model,
    heuristic: &mut Heuristic,
    incumbent: &mut Incumbent,
    stop: &Stop,
) -> Option<EdgeSet> {
    let graph = model.graph;
    let terminals = model.terminals();
    let scale = Scale::around(incumbent.cost());
    // For each edge, a lower bound on the cost of any Steiner tree that needs the edge.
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
