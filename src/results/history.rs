//! A run's costs, iteration by iteration, and their CSV.

use std::io::{self, Write};

use crate::colony::{Colony, Iteration};
use crate::problem::Design;
use crate::text::total;

/// The colony after one iteration.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Progress {
    /// From 0.
    pub(crate) iteration: u64,
    pub(crate) best_so_far: f64,
    pub(crate) iteration_best: f64,
    pub(crate) mean: f64,
    pub(crate) worst: f64,
    /// 0 if all ants built one design, 1 if no two share an edge.
    pub(crate) diversity: f64,
    pub(crate) restarted: bool,
    /// Time spent searching, so far.
    pub(crate) seconds: f64,
}

impl Progress {
    pub(crate) fn after(colony: &Colony, iteration: &Iteration, seconds: f64) -> Self {
        Self {
            iteration: colony.iterations() - 1,
            best_so_far: colony.best().unwrap_or(iteration.best()).decimal_cost(),
            iteration_best: iteration.best().decimal_cost(),
            mean: total::mean(iteration.designs.iter().map(Design::decimal_cost)),
            worst: iteration.designs.iter().map(Design::decimal_cost).fold(0.0, f64::max),
            diversity: diversity(&iteration.designs, colony.pheromone().len()),
            restarted: iteration.restarted,
            seconds,
        }
    }

    pub(crate) fn write_header(out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "iteration,best_so_far,iteration_best,mean,seconds,worst,diversity,format")
    }

    pub(crate) fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let Self { iteration, best_so_far, iteration_best, mean, seconds, worst, diversity, .. } = self;
        writeln!(
            out,
            "{iteration},{best_so_far},{iteration_best},{mean},{seconds:.6},{worst},{diversity:.6},1"
        )
    }
}

/// The chance that an edge of one ant's design is missing from another ant's.
fn diversity(designs: &[Design], edge_count: usize) -> f64 {
    let mut buyers = vec![0_u32; edge_count];
    let (mut purchases, mut shared) = (0_u64, 0_u64);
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
    fn diversity_is_the_share_of_edges_that_two_ants_do_not_have_in_common() {
        let instance = instance_of(&[(0, 1, 1.0); 4], &[]);
        let of = |designs: [[usize; 2]; 2]| {
            diversity(&designs.map(|edges| Design::new(&instance, edges.map(EdgeId::new)).unwrap()), 4)
        };
        assert_eq!([of([[0, 1], [0, 1]]), of([[0, 1], [1, 2]]), of([[0, 1], [2, 3]])], [0.0, 0.5, 1.0]);
    }
}
