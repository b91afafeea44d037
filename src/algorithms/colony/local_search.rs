//! The paper's local search, section 4.3.

use super::ant::Ant;
use super::build_path::PathChooser;
use crate::problem::Design;
use crate::search::{Event, Observer};

impl Ant<'_> {
    /// Improves `solution` by constructing it again from its own edges only, and repeats that for as long as
    /// the cost falls.
    pub(crate) fn local_search(
        &mut self,
        mut solution: Design,
        chooser: &mut PathChooser<'_>,
        events: &mut Observer<'_, Event>,
    ) -> Design {
        loop {
            let network = solution.subgraph(self.context.instance.graph());
            let round = chooser.finder.restrict_to(&network);
            match self.construct_solution(&network, chooser, round, &mut Observer::none()) {
                Ok(rebuilt) if rebuilt.is_cheaper_than(&solution) => {
                    events.see(|| Event::between(solution.edge_set(), rebuilt.edge_set()));
                    solution = rebuilt;
                }
                _ => {
                    events.see(|| Event::Search { dropped: Vec::new(), added: Vec::new() });
                    return solution;
                }
            }
        }
    }
}
