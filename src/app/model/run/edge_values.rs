//! What a search has learned about each edge.

use crate::search::Search;
use crate::text::number;

/// How strongly the search favours each edge, from 0 to 1, in order of edge id.
#[derive(Clone, Copy)]
pub(crate) struct EdgeValues<'a> {
    pub(crate) levels: &'a [f64],
    pub(crate) meaning: LevelMeaning,
}

/// What an edge's level measures. The search decides this and the levels do not, because the picture fades
/// from one iteration's levels to the next.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum LevelMeaning {
    Pheromone,
    /// The share of the population's designs that have the edge.
    Share,
    /// Whether the edge is in the one design that an algorithm such as annealing keeps.
    InCurrentDesign,
}

impl<'a> EdgeValues<'a> {
    /// Pairs `levels`, which come from [`Search::edge_values`], with what they mean for `search`.
    pub(crate) fn of(search: &Search, levels: &'a [f64]) -> Self {
        let meaning = if search.pheromone().is_some() {
            LevelMeaning::Pheromone
        } else if search.population_size() > 1 {
            LevelMeaning::Share
        } else {
            LevelMeaning::InCurrentDesign
        };
        Self { levels, meaning }
    }

    pub(crate) fn is_pheromone(self) -> bool {
        self.meaning == LevelMeaning::Pheromone
    }

    pub(crate) fn name(self) -> String {
        match self.meaning {
            LevelMeaning::Pheromone => t!("legend-pheromone"),
            LevelMeaning::Share => t!("legend-share"),
            LevelMeaning::InCurrentDesign => t!("legend-current-design"),
        }
    }

    pub(crate) fn describe(self, edge: usize) -> String {
        let level = self.levels[edge];
        match self.meaning {
            LevelMeaning::Pheromone => t!("hover-pheromone", tau = number::significant(level, 4)),
            LevelMeaning::Share => t!("hover-share", share = number::percent(level)),
            LevelMeaning::InCurrentDesign if level > 0.0 => t!("hover-in-current-design"),
            LevelMeaning::InCurrentDesign => t!("hover-not-in-current-design"),
        }
    }

    /// Whether the levels carry no information, because the algorithm has built no population of designs yet.
    pub(crate) fn is_blank(self) -> bool {
        !self.is_pheromone() && self.levels.iter().all(|&level| level == 0.0)
    }
}
