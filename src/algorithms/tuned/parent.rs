//! The design that tuned ants inherit from, and when the colony starts afresh.

use super::effort::Effort;
use crate::algorithms::ruin_repair::{ReducedRequirements, WorkingDesign, recombine};
use crate::problem::Design;
use crate::search::{Context, Outcome};

/// The colony restarts once it has gone without progress for more iterations than this, and for
/// more than its progress took.
const LEAST_STAGNATION: u64 = 10;

#[derive(Clone, Default)]
pub(super) struct Parent {
    /// The best combination of the designs since the last restart.
    pub(super) design: Option<Design>,
    /// The number of iterations since the last restart.
    age: u64,
    /// How many of those iterations it took to reach the design's cost.
    improved_at: u64,
    pub(super) effort: Effort,
}

impl Parent {
    /// The parent after an iteration. It has no design if the colony has stagnated.
    pub(super) fn next(
        &self,
        context: Context<'_>,
        required: &ReducedRequirements,
        outcome: &Outcome,
    ) -> Self {
        let cheapest = self.design.as_ref().filter(|old| old.cost() < outcome.best().cost());
        let start = cheapest.or(Some(outcome.best()));
        let mut working = WorkingDesign::new(context.instance, required, context.interrupt, start);
        let base = self.design.as_ref().unwrap_or(outcome.best());
        // A stop leaves the design feasible, with the patches taken so far.
        let _ = working.route_all().and_then(|()| {
            outcome.designs.iter().try_for_each(|donor| recombine(&mut working, base, donor))?;
            recombine(&mut working, outcome.best(), base)?;
            // Ants prune only their regions, and a design built from nothing has waste all over.
            if self.design.is_none() {
                working.prune_everywhere();
            }
            Ok(())
        });
        let design = working.to_design();
        let age = self.age + 1;
        let improved = self.design.as_ref().is_none_or(|old| design.cost() < old.cost());
        let improved_at = if improved { age } else { self.improved_at };
        if age - improved_at > LEAST_STAGNATION.max(improved_at) {
            return Self::default();
        }
        let gain = self.design.as_ref().map_or(1.0, |old| 1.0 - design.cost() / old.cost());
        Self { design: Some(design), age, improved_at, effort: self.effort.after(gain, required) }
    }
}
