//! What a search has learned about each edge.

use crate::text::number;

/// How strongly the search favours each edge, from 0 to 1, in order of edge id.
#[derive(Clone, Copy)]
pub(crate) struct EdgeValues<'a> {
    pub(crate) levels: &'a [f64],
    /// Whether the levels are pheromone. If not, a level is the share of the population's designs
    /// that have the edge.
    pub(crate) is_pheromone: bool,
}

impl EdgeValues<'_> {
    pub(crate) fn name(self) -> String {
        if self.is_pheromone {
            t!("legend-pheromone")
        } else if self.levels.iter().all(|&level| level == 0.0 || level == 1.0) {
            // Every share is 0 or 1, so there is only one design, as in annealing or in a population that has
            // converged.
            t!("legend-current-design")
        } else {
            t!("legend-share")
        }
    }

    pub(crate) fn describe(self, edge: usize) -> String {
        if self.is_pheromone {
            t!("hover-pheromone", tau = number::significant(self.levels[edge], 4))
        } else {
            t!("hover-share", share = number::percent(self.levels[edge]))
        }
    }

    /// Whether the levels carry no information, because the algorithm has built no population of designs yet.
    pub(crate) fn is_blank(self) -> bool {
        !self.is_pheromone && self.levels.iter().all(|&level| level == 0.0)
    }
}
