//! The interface through which other programs run the three colonies of [`Preset`]. The algorithms
//! themselves are in `algorithms/`.

mod params;

use std::sync::Arc;

pub use params::{Params, Preset};

pub use crate::algorithms::colony::{Deposit, PairOrder};
use crate::platform::Stop;
use crate::problem::{Design, Instance};
pub use crate::search::Limits;
use crate::search::{self, Outcome, Search, Settings};
use crate::text::Message;

/// An ant colony that searches one instance. The ants run in parallel on the current `rayon` thread pool.
///
/// ```
/// use std::sync::Arc;
/// use hormiga::{Colony, Design, ImportOptions, Limits, Params, Stop, load};
///
/// let instance = load("instances/trap.json".as_ref(), &ImportOptions::default())?.instance;
/// let mut colony = Colony::new(Arc::new(instance), Params::default())?;
/// let limits = Limits { iterations: Some(20), time: None };
/// colony.run(limits, &Stop::new(), |colony, iteration| {
///     println!("{}: the mean cost is {}", colony.iterations(), iteration.mean_cost());
/// });
/// assert_eq!(colony.best().map(Design::cost), Some(8.0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Colony {
    search: Search,
    settings: Settings,
}

/// What the ants of one iteration built.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Iteration {
    /// Each ant's design, after local search if the colony has one. There is at least one.
    pub designs: Vec<Design>,
    /// The index in `designs` of the cheapest design. If several tie, the first is taken.
    pub best_ant: usize,
    /// The design whose edges received pheromone. If several designs laid pheromone, this one laid the most.
    pub deposited: Design,
    /// Whether the trails were reset because the colony had stagnated.
    pub restarted: bool,
}

impl Iteration {
    fn of(Outcome { designs, best_place, deposited, restarted, .. }: Outcome) -> Self {
        let deposited = deposited.unwrap_or_else(|| designs[best_place].clone());
        Self { designs, best_ant: best_place, deposited, restarted }
    }

    /// The cheapest design of the iteration.
    pub fn best(&self) -> &Design {
        &self.designs[self.best_ant]
    }

    /// The mean cost of the ants' designs.
    pub fn mean_cost(&self) -> f64 {
        self.designs.iter().map(Design::cost).sum::<f64>() / self.designs.len() as f64
    }
}

impl Colony {
    /// Starts a colony. Fails if a parameter is out of range or the instance is infeasible.
    pub fn new(instance: Arc<Instance>, params: Params) -> Result<Self, Message> {
        let settings = params.into();
        Ok(Self { search: Search::new(instance, &settings)?, settings })
    }

    /// Changes the parameters from the next iteration on.
    pub fn set_params(&mut self, params: Params) -> Result<(), Message> {
        params.check()?;
        self.settings = params.into();
        if self.iterations() == 0 {
            self.search = Search::unchecked(Arc::clone(self.search.instance()), &self.settings);
        }
        Ok(())
    }

    /// The best design found so far.
    pub fn best(&self) -> Option<&Design> {
        self.search.best()
    }

    /// The number of iterations finished.
    pub fn iterations(&self) -> u64 {
        self.search.iterations()
    }

    /// The pheromone on each edge, in edge order.
    pub fn pheromone(&self) -> &[f64] {
        self.search.pheromone().unwrap_or_default()
    }

    /// Runs one iteration. If `stop` ends the iteration early, the result is `None` and the colony is
    /// unchanged.
    pub fn iterate(&mut self, stop: &Stop) -> Option<Iteration> {
        self.search.iterate(&self.settings, stop).map(Iteration::of)
    }

    /// Iterates until a limit or `stop` ends the run, and calls `observe` after each iteration.
    ///
    /// Neither the time limit nor `stop` acts before some ant has finished a design. If they cut the first
    /// iteration short, that iteration counts with the designs finished by then.
    pub fn run(&mut self, limits: Limits, stop: &Stop, mut observe: impl FnMut(&Self, &Iteration)) {
        let settings = self.settings;
        self.search.run(&search::Schedule::new(settings), limits, stop, |search, outcome| {
            observe(&Self { search: search.clone(), settings }, &Iteration::of(outcome));
        });
    }
}
