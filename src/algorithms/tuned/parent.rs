//! The parent design, from which every ant of the `tuned` colony starts, and the rule for restarting the
//! colony.

use super::effort::Effort;
use crate::algorithms::ruin_repair::{Pruning, ReducedRequirements, WorkingDesign, recombine};
use crate::problem::Design;
use crate::search::{Context, Outcome};

/// The colony restarts when the number of iterations without improvement exceeds both this constant and the
/// number of iterations that it took to reach the current cost.
const LEAST_STAGNATION: u64 = 10;

#[derive(Clone, Default)]
pub(super) struct Parent {
    /// A design that combines the best parts of the ants' designs since the last restart.
    pub(super) design: Option<Design>,
    /// The number of iterations since the last restart.
    age: u64,
    /// The value of `age` when `design` last became cheaper.
    improved_at: u64,
    pub(super) effort: Effort,
}

impl Parent {
    /// Returns the parent that the next iteration's ants start from. Its design is made by merging the better
    /// parts of the ants' designs in `outcome` into the current design. The new parent has no design if the
    /// colony has stagnated and must restart.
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
        // The error from a stopped search can be ignored: the design stays feasible, and keeps the
        // improvements merged so far.
        let _ = working.route_all().and_then(|()| {
            outcome.designs.iter().try_for_each(|donor| recombine(&mut working, base, donor))?;
            recombine(&mut working, outcome.best(), base)?;
            // The first design after a start or restart has needless edges all over, and each ant prunes only
            // its own region. So that design is pruned as a whole.
            if self.design.is_none() {
                working.prune_everywhere(Pruning::All);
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
