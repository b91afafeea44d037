//! The trait that every search algorithm implements, with the input and the result of one iteration.

use std::panic::RefUnwindSafe;
use std::sync::Arc;

use rand::SeedableRng;
use rand::rngs::ChaCha8Rng;

use super::cache::Cache;
use super::event::{Event, Observer, Step};
use super::interrupt::{Interrupt, Unfinished};
use super::settings::Settings;
use crate::platform::Stop;
use crate::problem::{Design, Instance};

/// A running search algorithm. It holds all the state that the algorithm carries from one iteration to the
/// next.
pub(crate) trait Solver: CloneSolver + Send + Sync + RefUnwindSafe {
    /// Runs one iteration. [`Search`](super::Search) calls this on a copy of the solver, and discards the
    /// copy if the iteration is stopped.
    fn step(&mut self, context: Context<'_>, steps: &mut Observer<'_, Step>) -> Result<Outcome, Unfinished>;

    /// Simulates the work of one ant in the next iteration, and reports each event to the observer. Only
    /// colonies implement this.
    fn trace(&self, _: Context<'_>, _ant: usize, _events: &mut Observer<'_, Event>) {}

    /// The temperature of the next iteration, if the algorithm anneals and has begun.
    fn temperature(&self) -> Option<f64> {
        None
    }

    /// The pheromone on each edge in id order, if the algorithm is a colony. If the user switches to another
    /// colony in mid-run, the new colony inherits these levels.
    fn pheromone(&self) -> Option<&[f64]> {
        None
    }

    fn set_pheromone(&mut self, _levels: &[f64]) {}

    /// The designs that the next iteration starts from. Ant colonies return none.
    fn population(&self) -> &[Design] {
        &[]
    }

    /// How many bytes a copy of the solver takes, not counting the pheromone and the population.
    fn other_bytes(&self) -> usize {
        0
    }

    /// Whether the algorithm is done, because further iterations would only repeat the last one.
    fn is_finished(&self) -> bool {
        false
    }
}

pub(crate) trait CloneSolver {
    fn boxed_clone(&self) -> Box<dyn Solver>;
}

impl<S: Solver + Clone + 'static> CloneSolver for S {
    fn boxed_clone(&self) -> Box<dyn Solver> {
        Box::new(self.clone())
    }
}

/// The inputs that a solver gets for one iteration.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub(crate) instance: &'a Instance,
    pub(crate) settings: &'a Settings,
    /// The index of this iteration, counted from 0.
    pub(crate) iteration: u64,
    /// The best design of the earlier iterations.
    pub(crate) best: Option<&'a Design>,
    pub(crate) interrupt: &'a Interrupt<'a>,
    pub(crate) cache: &'a Cache,
}

impl Context<'_> {
    /// Returns `make(instance)`. The value is computed when first needed, and then kept in the cache.
    pub(crate) fn cached<T: Send + Sync + 'static>(&self, make: fn(&Instance) -> T) -> Arc<T> {
        self.cache.get_or_make(|| make(self.instance), || false)
    }

    /// Works like [`Self::cached`], for a `make` that its [`Stop`] can cut short. A value that was cut short
    /// is not cached, so stopping and resuming does not change a run's results.
    pub(crate) fn cached_unless_stopped<T: Send + Sync + 'static>(
        &self,
        make: fn(&Instance, &Stop) -> T,
    ) -> Arc<T> {
        let stop = self.interrupt.stop();
        self.cache.get_or_make(|| make(self.instance, stop), || stop.is_due())
    }

    /// The random numbers of one ant or other worker in this iteration.
    pub(crate) fn rng(&self, worker: usize) -> ChaCha8Rng {
        random_stream(self.settings.seed, self.iteration, worker)
    }
}

/// The stream of random numbers of one worker in one iteration. No other worker or thread affects
/// it.
pub(crate) fn random_stream(seed: u64, iteration: u64, worker: usize) -> ChaCha8Rng {
    let mut key = [0; 32];
    for (bytes, word) in key.chunks_mut(8).zip([seed, iteration, worker as u64]) {
        bytes.copy_from_slice(&word.to_le_bytes());
    }
    ChaCha8Rng::from_seed(key)
}

/// The result of one iteration.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Outcome {
    /// The designs of this iteration: one for each ant, the whole population, or the best and the last design
    /// of an annealing walk. All are feasible, and there is at least one.
    pub(crate) designs: Vec<Design>,
    /// The index in `designs` of the cheapest design. If several tie, the first is taken.
    pub(crate) best_place: usize,
    /// The design whose edges received pheromone. If several designs laid pheromone, this one laid the most.
    pub(crate) deposited: Option<Design>,
    /// Whether the search had stagnated and started afresh.
    pub(crate) restarted: bool,
    /// The number of designs that were built or tried, those thrown away included.
    pub(crate) evaluated: u64,
    /// How often an ant had to reroute a pair's paths because they blocked every further path.
    pub(crate) repairs: u64,
}

impl Outcome {
    /// Makes the outcome of an iteration that produced `designs`. An empty list means that the iteration was
    /// stopped, and gives an error.
    pub(crate) fn of(designs: Vec<Design>, evaluated: u64) -> Result<Self, Unfinished> {
        let cheapest = (0..designs.len()).min_by(|&a, &b| designs[a].compare_cost(&designs[b]));
        let best_place = cheapest.ok_or(Unfinished::Stopped)?;
        Ok(Self { designs, best_place, deposited: None, restarted: false, evaluated, repairs: 0 })
    }

    pub(crate) fn best(&self) -> &Design {
        &self.designs[self.best_place]
    }
}
