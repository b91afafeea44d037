//! The design that tuned ants inherit from, and when the colony starts afresh.

use super::graft::graft;
use super::site::Site;
use super::terrain::Terrain;
use crate::problem::Design;

/// The colony restarts after more iterations without progress than this, and than its progress took.
const PATIENCE: u64 = 10;

#[derive(Clone, Debug, Default, PartialEq)]
pub(in crate::colony) struct Lineage {
    /// The best that the designs since the last restart add up to.
    parent: Option<Design>,
    /// Iterations since the last restart, and how many of them it took to reach the parent's cost.
    age: u64,
    improved_at: u64,
}

impl Lineage {
    pub(in crate::colony) fn parent(&self) -> Option<&Design> {
        self.parent.as_ref()
    }

    /// The lineage after an iteration that built `designs`. It has no parent if the colony has stagnated.
    pub(in crate::colony) fn next(&self, terrain: &Terrain<'_>, designs: &[Design]) -> Self {
        let all = || designs.iter().chain(&self.parent);
        let Some(cheapest) = all().min_by(|one, other| one.cost().total_cmp(&other.cost())) else {
            return self.clone();
        };
        let mut site = Site::new(terrain, Some(cheapest));
        if (0..terrain.needs.pairs.len()).all(|place| site.reroute(place).is_some()) {
            site.commit();
            for donor in all().take_while(|_| !terrain.world.halt.is_due()) {
                graft(&mut site, donor);
            }
        }
        let (parent, age) = (site.to_design(), self.age + 1);
        let improved = self.parent.as_ref().is_none_or(|old| parent.cost() < old.cost());
        let improved_at = if improved { age } else { self.improved_at };
        if age - improved_at > PATIENCE.max(improved_at) {
            return Self::default();
        }
        Self { parent: Some(parent), age, improved_at }
    }
}
