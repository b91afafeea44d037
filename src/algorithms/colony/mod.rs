//! Pedemonte and Cancela's ant colony, HCF-MMAS.
//!
//! | In the paper | Here |
//! |---|---|
//! | Algorithm 1 | `step`, below, inside the loop of `search/executor.rs` |
//! | Algorithm 2, section 4.1 | `ant.rs`, with Ea and Ep in `edge_sets.rs` |
//! | `buildPath`, section 4.2 | `build_path.rs` |
//! | Local search, section 4.3 | `local_search.rs` |
//! | Equations 1 to 4 | `equations.rs` |
//! | T, and `updatePheromones` | `pheromone.rs` |
//! | α, β, ρ and the rest, section 5.2 | `parameters.rs` |
//!
//! `dead_end.rs` mends a case that the paper overlooks. `shortcuts/` holds the speed-ups, which a
//! first reading can skip. Wherever `events` appear, they only tell the window or a trace what happened.

pub(super) mod ant;
pub(super) mod build_path;
mod dead_end;
pub(super) mod edge_sets;
pub(crate) mod equations;
mod local_search;
pub(crate) mod parameters;
pub(super) mod pheromone;
pub(super) mod shortcuts;

pub(crate) use equations::assign_probabilities;
pub use parameters::{Deposit, PairOrder};
pub(crate) use pheromone::deposit_shares;

use self::ant::{Ant, Member, select_best_of_population};
use self::build_path::PathChooser;
use self::parameters::{
    ALPHA, ANTS, BETA, DEPOSIT, ORDER, PATHS, Parameters, RHO, TAU_INITIAL, TAU_MAX, TAU_MIN, TrailRules,
};
use self::pheromone::Pheromone;
use self::shortcuts::{PathCache, Round};
use crate::platform::parallel::*;
use crate::problem::Instance;
use crate::search::{
    Algorithm, Context, Event, Explanation, Observer, Outcome, Settings, Solver, Step, Unfinished,
};

pub(crate) static PAPER: Algorithm = Algorithm {
    name: "paper",
    title: || msg!("algorithm-paper"),
    description: || msg!("algorithm-paper-about"),
    usual_evaluations: 10,
    parameters: &[ALPHA, BETA, RHO, ANTS, PATHS, TAU_INITIAL, TAU_MIN, TAU_MAX, ORDER, DEPOSIT],
    explanation: Explanation::Ants,
    start: |instance, settings| Box::new(PaperColony::new(instance, settings)),
};

pub(crate) static PAPER_LS: Algorithm = Algorithm {
    name: "paper-ls",
    title: || msg!("algorithm-paper-ls"),
    description: || msg!("algorithm-paper-ls-about"),
    usual_evaluations: 35,
    start: |instance, settings| {
        Box::new(PaperColony { has_local_search: true, ..PaperColony::new(instance, settings) })
    },
    ..PAPER
};

#[derive(Clone)]
struct PaperColony {
    /// The pheromone trails, which the paper's algorithm 1 calls T.
    pheromone: Pheromone,
    has_local_search: bool,
}

impl PaperColony {
    fn new(instance: &Instance, settings: &Settings) -> Self {
        // Every edge starts with the same pheromone. Paper: T = initializePheromoneTrails()
        let pheromone = Pheromone::initialize_trails(instance, &TrailRules::of(settings));
        Self { pheromone, has_local_search: false }
    }
}

impl Solver for PaperColony {
    /// Runs one iteration: the body of the loop in the paper's algorithm 1. The loop itself, which checks the
    /// limits and keeps the best design, is shared by all algorithms:
    /// [`Search::run`](crate::search::Search::run).
    fn step(&mut self, context: Context<'_>, _: &mut Observer<'_, Step>) -> Result<Outcome, Unfinished> {
        let cache = context.cached(PathCache::of);
        let iteration = Iteration::new(self, context, &cache);
        let rules = iteration.parameters.trails;

        // Every ant builds a solution. Paper: pop = constructAntsSolutions(T)
        let mut population = iteration.construct_ants_solutions();
        // Every ant improves its solution. Paper: pop' = applyLocalSearch(pop)
        if self.has_local_search {
            population = iteration.apply_local_search(population);
        }
        // The cheapest solution is found before the pheromone update, which needs it.
        // Paper: s = selectBestOfPopulation(pop')
        let mut outcome = select_best_of_population(population)?;
        // Pheromone evaporates, and good solutions add to it. Paper: T = updatePheromones(T, pop')
        self.pheromone.update_pheromones(&rules, context.best, &mut outcome);
        Ok(outcome)
    }

    fn trace(&self, context: Context<'_>, ant: usize, events: &mut Observer<'_, Event>) {
        let cache = context.cached(PathCache::of);
        let iteration = Iteration::new(self, context, &cache);
        if let Ok(member) = iteration.construct_one(ant, events)
            && self.has_local_search
        {
            iteration.improve_one(member, events);
        }
    }

    fn pheromone(&self) -> Option<&[f64]> {
        Some(&self.pheromone.levels)
    }

    fn set_pheromone(&mut self, levels: &[f64]) {
        self.pheromone.levels = levels.to_vec();
    }
}

/// What all the ants of one iteration share.
struct Iteration<'a> {
    context: Context<'a>,
    parameters: Parameters,
    pheromone: &'a Pheromone,
    cache: &'a PathCache,
    /// The share of an iteration's progress bar that one ant fills by one phase, either construction or local
    /// search.
    share_of_work: f64,
}

impl<'a> Iteration<'a> {
    fn new(colony: &'a PaperColony, context: Context<'a>, cache: &'a PathCache) -> Self {
        let parameters = Parameters::of(context.settings);
        let phases = if colony.has_local_search { 2 } else { 1 };
        let share_of_work = 1.0 / (phases * parameters.ants) as f64;
        Self { context, parameters, pheromone: &colony.pheromone, cache, share_of_work }
    }

    /// Lets every ant construct a solution, in parallel. An ant that is stopped before it finishes is left
    /// out of the result.
    fn construct_ants_solutions(&self) -> Vec<Member<'a>> {
        let numbers = (0..self.parameters.ants).into_par_iter().with_max_len(1);
        numbers.filter_map(|number| self.construct_one(number, &mut Observer::none()).ok()).collect()
    }

    fn apply_local_search(&self, population: Vec<Member<'a>>) -> Vec<Member<'a>> {
        let members = population.into_par_iter().with_max_len(1);
        members.map(|member| self.improve_one(member, &mut Observer::none())).collect()
    }

    fn construct_one(
        &self,
        number: usize,
        events: &mut Observer<'_, Event>,
    ) -> Result<Member<'a>, Unfinished> {
        self.context.interrupt.check()?;
        let mut ant = Ant::new(self.context, self.parameters.order, number);
        let graph = self.context.instance.graph();
        let round = Round::First { share_of_work: self.share_of_work };
        let solution = ant.construct_solution(graph, &mut self.path_chooser(), round, events)?;
        Ok(Member { ant, solution })
    }

    fn improve_one(&self, member: Member<'a>, events: &mut Observer<'_, Event>) -> Member<'a> {
        let Member { mut ant, solution } = member;
        let solution = ant.local_search(solution, &mut self.path_chooser(), events);
        self.context.interrupt.advance(self.share_of_work);
        Member { ant, solution }
    }

    fn path_chooser(&self) -> PathChooser<'a> {
        PathChooser::new(self.context, &self.parameters, self.pheromone, self.cache)
    }
}
