//! A run's costs, iteration by iteration.

use super::executor::Search;
use super::solver::Outcome;
use crate::problem::Design;
use crate::text::total;

/// The costs and counts of a run after one iteration.
#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub(crate) struct HistoryRow {
    /// The index of the iteration, counted from 0.
    pub(crate) iteration: u64,
    pub(crate) best_so_far: f64,
    pub(crate) iteration_best: f64,
    pub(crate) mean: f64,
    pub(crate) worst: f64,
    /// How much the iteration's designs differ: 0 if they are all the same, and 1 if no two share
    /// an edge.
    pub(crate) diversity: f64,
    pub(crate) restarted: bool,
    /// The number of designs evaluated so far.
    pub(crate) evaluated: u64,
    /// The time spent searching so far.
    pub(crate) seconds: f64,
}

impl HistoryRow {
    /// Makes the history row for the iteration that `search` has just finished, whose result is `outcome`.
    pub(crate) fn of(search: &Search, outcome: &Outcome, seconds: f64) -> Self {
        let costs = || outcome.designs.iter().map(Design::decimal_cost);
        Self {
            iteration: search.iterations() - 1,
            best_so_far: search.best().unwrap_or(outcome.best()).decimal_cost(),
            iteration_best: outcome.best().decimal_cost(),
            mean: total::mean(costs()),
            worst: costs().fold(0.0, f64::max),
            diversity: diversity(&outcome.designs, search.instance().edges().len()),
            restarted: outcome.restarted,
            evaluated: search.evaluated(),
            seconds,
        }
    }
}

/// The share of `designs` that have each edge, in edge order.
pub(crate) fn shares_of(designs: &[Design], edge_count: usize) -> Vec<f64> {
    let mut counts = vec![0.0; edge_count];
    for edge in designs.iter().flat_map(Design::edges) {
        counts[edge.index()] += 1.0;
    }
    counts.into_iter().map(|count| count / designs.len().max(1) as f64).collect()
}

/// Measures how much `designs` differ: the probability that a random edge of one design is missing from
/// another.
fn diversity(designs: &[Design], edge_count: usize) -> f64 {
    let mut buyers = vec![0_u32; edge_count];
    let mut purchases = 0_u64;
    let mut shared = 0_u64;
    for edge in designs.iter().flat_map(Design::edges) {
        shared += 2 * u64::from(buyers[edge.index()]);
        buyers[edge.index()] += 1;
        purchases += 1;
    }
    match purchases * (designs.len() as u64 - 1) {
        0 => 0.0,
        comparisons => 1.0 - shared as f64 / comparisons as f64,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::EdgeId;
    use crate::problem::testing::instance_of;

    #[test]
    fn diversity_is_the_share_of_edges_that_two_designs_do_not_have_in_common() {
        let instance = instance_of(&[(0, 1, 1.0); 4], &[]);
        let of = |designs: [[usize; 2]; 2]| {
            diversity(&designs.map(|edges| Design::new(&instance, edges.map(EdgeId::new)).unwrap()), 4)
        };
        assert_eq!([of([[0, 1], [0, 1]]), of([[0, 1], [1, 2]]), of([[0, 1], [2, 3]])], [0.0, 0.5, 1.0]);
    }
}
