//! What the tuned ants of one iteration share.

use super::needs::Needs;
use super::prices::Prices;
use crate::colony::world::World;

pub(in crate::colony) struct Terrain<'a> {
    pub(super) world: World<'a>,
    pub(super) needs: &'a Needs,
    pub(super) prices: Prices,
    /// Without pheromone, which would only lead a search back to the parent.
    pub(super) search_prices: Prices,
}

impl<'a> Terrain<'a> {
    /// `None` if halted.
    pub(in crate::colony) fn new(world: World<'a>, needs: &'a Needs) -> Option<Self> {
        let alpha = world.params.alpha;
        Some(Self {
            world,
            needs,
            prices: Prices::new(world, alpha)?,
            search_prices: Prices::new(world, 0.0)?,
        })
    }
}
