//! Pedemonte and Cancela's ant colony, HCF-MMAS.
//!
//! | In the paper | Here |
//! |---|---|
//! | Algorithm 1 | `step`, below, inside the loop of `search/executor.rs` |
//! | Algorithm 2, section 4.1 | `ant.rs` |
//! | `buildPath`, section 4.2 | `build_path.rs` |
//! | Local search, section 4.3 | `local_search.rs` |
//! | Equations 1, 3 and 4 | `equations.rs` |
//! | Equation 2 | `pheromone.rs` |
//!
//! `pair_queue.rs` orders the pairs. `solution.rs` and `path_cache.rs` save time and change no result.
//! Wherever `events` appear, they only tell the window or a trace what happened.

pub(super) mod ant;
pub(super) mod build_path;
pub(super) mod equations;
mod local_search;
pub(super) mod pair_queue;
pub(crate) mod parameters;
mod path_cache;
pub(super) mod pheromone;
mod solution;

pub(crate) use equations::assign_probabilities;
pub use parameters::{Deposit, PairOrder};
pub(super) use path_cache::PathCache;
pub(crate) use pheromone::deposit_shares;

use self::ant::{Ant, select_best_of_population};
use self::build_path::ShortestPaths;
use self::parameters::{ALPHA, ANTS, BETA, DEPOSIT, ORDER, PATHS, RHO, TAU_INITIAL, TAU_MAX, TAU_MIN};
use self::pheromone::Pheromone;
use crate::graph::Subgraph;
use crate::platform::parallel::*;
use crate::problem::{Design, Instance};
use crate::search::{
    Algorithm, Context, Event, Explanation, Observer, Outcome, Settings, Solver, Step, Unfinished,
};

pub(crate) static PAPER: Algorithm = Algorithm {
    name: "paper",
    title: || msg!("algorithm-paper"),
    description: || msg!("algorithm-paper-about"),
    parameters: &[ALPHA, BETA, RHO, ANTS, PATHS, TAU_INITIAL, TAU_MIN, TAU_MAX, ORDER, DEPOSIT],
    explanation: Explanation::Ants,
    start: |instance, settings| Box::new(PaperColony::new(instance, settings)),
};

pub(crate) static PAPER_LS: Algorithm = Algorithm {
    name: "paper-ls",
    title: || msg!("algorithm-paper-ls"),
    description: || msg!("algorithm-paper-ls-about"),
    start: |instance, settings| {
        Box::new(PaperColony { has_local_search: true, ..PaperColony::new(instance, settings) })
    },
    ..PAPER
};

#[derive(Clone)]
struct PaperColony {
    /// T in algorithm 1.
    pheromone: Pheromone,
    has_local_search: bool,
}

/// An ant with the solution that it has built.
type Member<'a> = (Ant<'a, ShortestPaths<'a>>, Design);

impl Solver for PaperColony {
    /// The body of algorithm 1's loop. The loop itself, with `stopCriteria` and `sbest`, is the
    /// same for all algorithms: [`Search::run`](crate::search::Search::run).
    fn step(&mut self, context: Context<'_>, _: &mut Observer<'_, Step>) -> Result<Outcome, Unfinished> {
        let cache = &context.cached(PathCache::of);
        // pop = constructAntsSolutions(T)
        let population = self.construct_ants_solutions(context, cache);
        // pop' = applyLocalSearch(pop)
        let population = population.map(|member| self.apply_local_search(member, &mut Observer::none()));
        // s = selectBestOfPopulation(pop'). It comes before the update, since equation 2 needs it.
        let mut outcome = select_best_of_population(population)?;
        // T = updatePheromones(T, pop')
        self.pheromone.update_pheromones(context, &mut outcome);
        Ok(outcome)
    }

    fn trace(&self, context: Context<'_>, ant: usize, events: &mut Observer<'_, Event>) {
        let cache = &context.cached(PathCache::of);
        if let Ok(member) = self.construct_ant_solution(context, cache, ant, events) {
            self.apply_local_search(member, events);
        }
    }

    fn pheromone(&self) -> Option<&[f64]> {
        Some(&self.pheromone.levels)
    }

    fn set_pheromone(&mut self, levels: &[f64]) {
        self.pheromone.levels = levels.to_vec();
    }
}

impl PaperColony {
    fn new(instance: &Instance, settings: &Settings) -> Self {
        // T = initializePheromoneTrails()
        let pheromone = Pheromone::initialize_trails(instance, settings);
        Self { pheromone, has_local_search: false }
    }

    /// The ants work in parallel. One that is stopped before it has a solution is left out.
    fn construct_ants_solutions<'a>(
        &'a self,
        context: Context<'a>,
        cache: &'a PathCache,
    ) -> impl ParallelIterator<Item = Member<'a>> {
        let ants = (0..context.settings.whole(&ANTS)).into_par_iter().with_max_len(1);
        ants.filter_map(move |ant| {
            self.construct_ant_solution(context, cache, ant, &mut Observer::none()).ok()
        })
    }

    fn construct_ant_solution<'a>(
        &'a self,
        context: Context<'a>,
        cache: &'a PathCache,
        number: usize,
        events: &mut Observer<'_, Event>,
    ) -> Result<Member<'a>, Unfinished> {
        context.interrupt.check()?;
        let mut ant = Ant::new(context, number, ShortestPaths::new(context, &self.pheromone, cache));
        let mut share_left = context.settings.get(&ANTS).recip();
        let share_of_pair = share_left / context.instance.requirements().most_pairs() as f64;
        let never_gives_up = |_: &Subgraph<'_>| {
            context.interrupt.advance(share_of_pair);
            share_left -= share_of_pair;
            false
        };
        let solution = ant.construct_solution(context.instance.graph(), never_gives_up, events)?;
        context.interrupt.advance(share_left);
        Ok((ant, solution))
    }

    fn apply_local_search<'a>(
        &self,
        (mut ant, solution): Member<'a>,
        events: &mut Observer<'_, Event>,
    ) -> Member<'a> {
        let solution = if self.has_local_search { ant.local_search(solution, events) } else { solution };
        (ant, solution)
    }
}
