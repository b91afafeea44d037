//! What all the ants of an iteration see.

use super::halt::Halt;
use super::params::Params;
use super::pheromone::Pheromone;
use crate::problem::Instance;

#[derive(Clone, Copy)]
pub(super) struct World<'a> {
    pub(super) instance: &'a Instance,
    /// The fewest edges that each node can have: its highest requirement.
    pub(super) demand: &'a [usize],
    pub(super) params: &'a Params,
    pub(super) pheromone: &'a Pheromone,
    pub(super) halt: &'a Halt<'a>,
}
