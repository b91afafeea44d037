//! The colony's main loop: the paper's algorithm 1.

use std::sync::Arc;

use rand::SeedableRng;
use rand::rngs::ChaCha8Rng;
use rayon::prelude::*;

use super::ant::Ant;
use super::atlas::Atlas;
use super::event::{Event, Observer};
use super::halt::Halt;
use super::params::{Deposit, Params, Preset};
use super::pheromone::Pheromone;
use super::tuned::{Lineage, Needs, Terrain, TunedAnt};
use super::world::World;
use crate::problem::{Design, Instance};
use crate::stop::Stop;
use crate::text::Message;

/// An ant colony at work on one instance. Its ants share the current `rayon` thread pool.
#[derive(Debug)]
pub struct Colony {
    instance: Arc<Instance>,
    atlas: Atlas,
    needs: Needs,
    params: Params,
    state: State,
}

/// All that one iteration hands to the next. Restoring it repeats the run from there.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct State {
    /// Iterations finished, which is also the number of the next one.
    pub(crate) iterations: u64,
    pub(crate) pheromone: Pheromone,
    pub(crate) best: Option<Design>,
    /// The iteration that found `best`, from 0.
    pub(crate) best_found_in: u64,
    /// Dead ends repaired so far, local search included.
    pub(crate) repairs: u64,
    lineage: Lineage,
}

/// What the ants of one iteration built.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Iteration {
    /// Each ant's design, after local search. Never empty.
    pub designs: Vec<Design>,
    /// The first ant with the cheapest design.
    pub best_ant: usize,
    /// The design that laid pheromone.
    pub deposited: Design,
    /// Whether the trails were reset because the colony had stagnated.
    pub restarted: bool,
}

/// What an iteration's ants work on, which depends on their kind.
enum Ground<'a> {
    Paper(World<'a>),
    Tuned(Terrain<'a>),
}

/// What they bring back.
struct Harvest {
    /// Of each ant that got as far as one.
    designs: Vec<Design>,
    repairs: u64,
    lineage: Option<Lineage>,
}

impl Iteration {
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
    /// Fails if a parameter is out of range or the instance is infeasible.
    pub fn new(instance: Arc<Instance>, params: Params) -> Result<Self, Message> {
        params.check()?;
        instance.check_feasible().map_err(|infeasible| infeasible.message)?;
        let state = State::start(&instance, &params);
        Ok(Self { atlas: Atlas::of(&instance), needs: Needs::of(&instance), instance, params, state })
    }

    /// Changes the parameters from the next iteration on.
    pub fn set_params(&mut self, params: Params) -> Result<(), Message> {
        params.check()?;
        self.params = params;
        if self.state.iterations == 0 {
            self.state = State::start(&self.instance, &params);
        }
        Ok(())
    }

    /// The best design found so far.
    pub fn best(&self) -> Option<&Design> {
        self.state.best.as_ref()
    }

    /// The number of iterations finished.
    pub fn iterations(&self) -> u64 {
        self.state.iterations
    }

    /// The pheromone on each edge, in edge order.
    pub fn pheromone(&self) -> &[f64] {
        self.state.pheromone.levels()
    }

    /// Runs one iteration. If `stop` falls due first, it returns `None` and changes nothing.
    pub fn iterate(&mut self, stop: &Stop) -> Option<Iteration> {
        let harvest = self.send_ants(&Halt::new(stop, false))?;
        if stop.is_due() { None } else { self.learn_from(harvest) }
    }

    /// Runs one iteration. Once `stop` is due and some ant has a design, it settles for those that do.
    pub(super) fn iterate_to_a_design(&mut self, stop: &Stop) -> Option<Iteration> {
        let harvest = self.send_ants(&Halt::new(stop, true))?;
        self.learn_from(harvest)
    }

    fn send_ants(&self, halt: &Halt<'_>) -> Option<Harvest> {
        let ground = self.ground(halt)?;
        let work = |number| if halt.is_due() { None } else { self.send_ant(&ground, number, &mut ()) };
        let ants = (0..self.params.ants).into_par_iter().with_max_len(1);
        let (designs, repairs): (Vec<Design>, Vec<u64>) = ants.filter_map(work).unzip();
        let lineage = match &ground {
            Ground::Paper(_) => None,
            Ground::Tuned(terrain) => Some(self.state.lineage.next(terrain, &designs)),
        };
        Some(Harvest { designs, repairs: repairs.iter().sum(), lineage })
    }

    fn learn_from(&mut self, Harvest { designs, repairs, lineage }: Harvest) -> Option<Iteration> {
        let best_ant = (0..designs.len()).min_by(|&a, &b| designs[a].cost().total_cmp(&designs[b].cost()))?;

        let state = &mut self.state;
        if state.best.as_ref().is_none_or(|best| designs[best_ant].cost() < best.cost()) {
            state.best = Some(designs[best_ant].clone());
            state.best_found_in = state.iterations;
        }
        let deposited = match self.params.deposit {
            Deposit::IterationBest => designs[best_ant].clone(),
            Deposit::BestSoFar => state.best.clone()?,
        };
        state.pheromone.update(&deposited, &self.params);
        let restarted = lineage.as_ref().is_some_and(|lineage| lineage.parent().is_none());
        if restarted {
            state.pheromone = Pheromone::new(self.instance.edges().len(), &self.params);
        }
        state.lineage = lineage.unwrap_or_default();
        state.repairs += repairs;
        state.iterations += 1;
        Some(Iteration { designs, best_ant, deposited, restarted })
    }

    /// What ant `number` will do in the next iteration, or `None` if `stop` falls due first.
    pub(crate) fn trace(&self, number: usize, stop: &Stop) -> Option<Vec<Event>> {
        let mut events = Vec::new();
        self.send_ant(&self.ground(&Halt::new(stop, false))?, number, &mut events)?;
        (!stop.is_due()).then_some(events)
    }

    pub(crate) fn state(&self) -> &State {
        &self.state
    }

    /// Goes back, or forward, to a state of this colony's instance.
    pub(crate) fn restore(&mut self, state: State) {
        self.state = state;
    }

    /// `None` if halted.
    fn ground<'a>(&'a self, halt: &'a Halt<'a>) -> Option<Ground<'a>> {
        let Self { instance, needs, params, state, .. } = self;
        let world = World { instance, demand: &needs.demand, params, pheromone: &state.pheromone, halt };
        match params.preset {
            Preset::Paper | Preset::PaperLs => Some(Ground::Paper(world)),
            Preset::Tuned => Terrain::new(world, needs).map(Ground::Tuned),
        }
    }

    /// The ant's design and the dead ends that it repaired.
    fn send_ant(
        &self,
        ground: &Ground<'_>,
        number: usize,
        observer: &mut impl Observer,
    ) -> Option<(Design, u64)> {
        let rng = stream(self.params.seed, self.state.iterations, number);
        match ground {
            Ground::Paper(world) => {
                let mut ant = Ant::new(*world, &self.atlas, rng);
                Some((ant.work(observer)?, ant.repairs))
            }
            Ground::Tuned(terrain) => {
                // A parent grafted from several designs may beat them all. Then one ant keeps it whole.
                let parent = self.state.lineage.parent();
                let is_record =
                    parent.zip(self.best()).is_some_and(|(parent, best)| parent.cost() < best.cost());
                Some((TunedAnt::new(terrain, parent, rng).work(is_record && number == 0, observer)?, 0))
            }
        }
    }
}

/// One ant's random numbers, which no other ant or thread affects.
pub(super) fn stream(seed: u64, iteration: u64, ant: usize) -> ChaCha8Rng {
    let mut key = [0; 32];
    for (bytes, word) in key.chunks_mut(8).zip([seed, iteration, ant as u64]) {
        bytes.copy_from_slice(&word.to_le_bytes());
    }
    ChaCha8Rng::from_seed(key)
}

impl State {
    pub(crate) fn start(instance: &Instance, params: &Params) -> Self {
        let pheromone = Pheromone::new(instance.edges().len(), params);
        Self {
            iterations: 0,
            pheromone,
            best: None,
            best_found_in: 0,
            repairs: 0,
            lineage: Lineage::default(),
        }
    }
}
