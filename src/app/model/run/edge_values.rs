//! What a search has learned about each edge.

use crate::text::number;

/// From 0 to 1, in edge order.
#[derive(Clone, Copy)]
pub(crate) struct EdgeValues<'a> {
    pub(crate) levels: &'a [f64],
    /// If not, a level is the share of the population's designs that have the edge.
    pub(crate) is_pheromone: bool,
}

impl EdgeValues<'_> {
    pub(crate) fn name(self) -> String {
        if self.is_pheromone { t!("legend-pheromone") } else { t!("legend-share") }
    }

    pub(crate) fn describe(self, edge: usize) -> String {
        if self.is_pheromone {
            t!("hover-pheromone", tau = number::significant(self.levels[edge], 4))
        } else {
            t!("hover-share", share = number::percent(self.levels[edge]))
        }
    }

    /// A population that does not exist yet says nothing about any edge.
    pub(crate) fn is_blank(self) -> bool {
        !self.is_pheromone && self.levels.iter().all(|&level| level == 0.0)
    }
}
