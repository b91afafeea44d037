//! Our reconstructions of the evolutionary algorithms in the paper's table 2, and what they share.

mod chc;
mod genetic;

use rustc_hash::FxHashSet;

pub(super) use chc::{CHC, CHC_LS};
pub(super) use genetic::{GA, GA_SA};

use super::encoding::Evaluator;
use crate::problem::Design;
use crate::search::Kind::Integer;
use crate::search::{Parameter, Step, Unfinished};
use crate::text::{Message, number};

const POPULATION: Parameter = Parameter::new(
    "population",
    Integer(2..=10_000),
    120.0,
    [|| msg!("set-population"), || msg!("set-population-help")],
)
.setting_work();

/// Distinct feasible designs, cheapest first.
#[derive(Clone, Default)]
struct Population(Vec<Design>);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Verdict {
    /// The child costs too much to survive, so its feasibility was not checked.
    TooDear,
    Infeasible,
    Feasible,
}

impl Population {
    /// The design that a child must beat to be among the `size` survivors, or `None` if there is
    /// still room.
    fn last_survivor(&self, size: usize) -> Option<&Design> {
        self.0.get(size - 1)
    }

    /// Keeps the best `size` distinct designs among the parents and `children`. Returns how many children
    /// survive.
    fn select_survivors(&mut self, children: Vec<Design>, size: usize) -> usize {
        if children.is_empty() && self.0.len() <= size {
            return 0;
        }
        let parent_count = self.0.len();
        let mut all: Vec<_> = self.0.drain(..).chain(children).enumerate().collect();
        all.sort_by(|(_, one), (_, other)| one.compare_cost(other));
        let mut seen = FxHashSet::default();
        all.retain(|(_, design)| seen.len() < size && seen.insert(design.edge_set().clone()));
        let new = all.iter().filter(|(index, _)| *index >= parent_count).count();
        self.0.extend(all.into_iter().map(|(_, design)| design));
        new
    }

    /// Makes a step for display that shows the population's best design. `sentence` makes the step's caption
    /// from that design's cost.
    fn tell(&self, line: usize, sentence: impl FnOnce(String) -> Message) -> Step {
        Step::new(line, sentence(number::cost(self.0[0].cost())), &self.0[0])
    }
}

impl Verdict {
    fn on(
        child: &Design,
        to_beat: Option<&Design>,
        evaluator: &mut Evaluator<'_>,
    ) -> Result<Self, Unfinished> {
        if to_beat.is_some_and(|design| !child.is_cheaper_than(design)) {
            return Ok(Self::TooDear);
        }
        Ok(if evaluator.is_feasible(child)? { Self::Feasible } else { Self::Infeasible })
    }

    fn tell(self, line: usize, child: &Design) -> Step {
        let cost = number::cost(child.cost());
        let sentence = match self {
            Self::TooDear => msg!("child-too-dear", cost = cost),
            Self::Infeasible => msg!("child-infeasible", cost = cost),
            Self::Feasible => msg!("child-feasible", cost = cost),
        };
        Step::new(line, sentence, child)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::EdgeId;
    use crate::problem::testing::instance_of;

    #[test]
    fn the_cheapest_distinct_designs_survive_and_a_copy_of_a_parent_is_not_new() {
        let instance = instance_of(&[(0, 1, 1.0), (0, 1, 2.0), (0, 1, 3.0), (0, 1, 4.0)], &[(0, 1, 1)]);
        let designs = |edges: &[usize]| -> Vec<_> {
            edges.iter().map(|&edge| Design::new(&instance, [EdgeId::new(edge)]).unwrap()).collect()
        };
        let mut population = Population(designs(&[1, 2, 3]));
        assert_eq!(population.select_survivors(designs(&[1, 0, 0]), 3), 1);
        assert_eq!(population.0, designs(&[0, 1, 2]));
    }
}
