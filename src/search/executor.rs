//! The loop that runs any algorithm. It enforces the limits, counts iterations and evaluations, and keeps the
//! best design.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use super::cache::Cache;
use super::event::{Event, Observer, Step};
use super::history::shares_of;
use super::interrupt::Interrupt;
use super::limits::Budget;
use super::progress::Progress;
use super::schedule::Schedule;
use super::settings::Settings;
use super::solver::{Context, Outcome, Solver};
use crate::graph::EdgeId;
use crate::platform::Stop;
use crate::problem::{Design, Instance};
use crate::text::Message;

/// When an iteration is replayed ant by ant, no further ant is replayed once the recorded events take this
/// many bytes.
const MOST_TRACE_BYTES: usize = 48 << 20;

/// The state of a run between two iterations. Cloning is cheap, and a clone continues exactly as the original
/// would.
///
/// The caller passes the settings for each iteration, and they must have passed [`Settings::check`]. Parallel
/// work uses the current `rayon` thread pool.
#[derive(Clone)]
pub(crate) struct Search {
    instance: Arc<Instance>,
    /// The settings that the solver last ran with, or was started with.
    settings: Settings,
    solver: Arc<dyn Solver>,
    standing: Standing,
    cache: Arc<Cache>,
    progress: Option<Arc<Progress>>,
}

/// What a run has done and found so far.
#[derive(Clone, Debug, Default, PartialEq)]
struct Standing {
    iterations: u64,
    best: Option<Design>,
    best_found_in: u64,
    evaluated: u64,
    repairs: u64,
}

impl Search {
    /// Starts a run. Fails if a parameter is out of range or the instance is infeasible.
    pub(crate) fn new(instance: Arc<Instance>, settings: &Settings) -> Result<Self, Message> {
        settings.check()?;
        instance.check_feasible().map_err(|infeasible| infeasible.message)?;
        Ok(Self::unchecked(instance, settings))
    }

    /// Starts a run without the checks of [`Self::new`], and so is quick at any size. On an
    /// infeasible instance, no iteration will finish.
    pub(crate) fn unchecked(instance: Arc<Instance>, settings: &Settings) -> Self {
        let solver = (settings.algorithm().start)(&instance, settings).into();
        Self {
            instance,
            settings: *settings,
            solver,
            standing: Standing::default(),
            cache: Arc::default(),
            progress: None,
        }
    }

    /// Makes later calls of [`Self::iterate`] and [`Self::trace`] report to `progress` how far they have got.
    pub(crate) fn report_to(&mut self, progress: &Arc<Progress>) {
        self.progress = Some(Arc::clone(progress));
    }

    /// Replaces the colony's pheromone by `levels`, which has a value for each edge in id order.
    pub(crate) fn with_pheromone(self, levels: &[f64]) -> Self {
        debug_assert_eq!(levels.len(), self.instance.edges().len());
        let mut solver = self.solver.boxed_clone();
        solver.set_pheromone(levels);
        Self { solver: solver.into(), ..self }
    }

    /// Iterates until `budget` or `stop` ends the run or the algorithm is finished, and calls `observe` after
    /// each iteration.
    ///
    /// Neither the time limit nor `stop` acts before there is a first design. If they cut the first iteration
    /// short, that iteration counts with the designs finished by then.
    pub(crate) fn run(
        &mut self,
        schedule: &Schedule,
        budget: impl Into<Budget>,
        stop: &Stop,
        mut observe: impl FnMut(&Self, Outcome),
    ) {
        let budget = budget.into();
        let stop = budget.time.map_or_else(|| stop.clone(), |time| stop.within(time));
        while !budget.is_spent(self.iterations(), self.evaluated()) && !self.is_finished(schedule) {
            let settings = schedule.at(self.iterations());
            let outcome = if self.best().is_some() {
                self.iterate(&settings, &stop)
            } else {
                let step = self.step(&settings, &Interrupt::after_first_design(&stop), &mut Observer::none());
                step.map(|(solver, outcome)| self.accept(&settings, solver, outcome))
            };
            let Some(outcome) = outcome else { break };
            observe(self, outcome);
        }
    }

    /// Runs one iteration. If `stop` ends the iteration early, the result is `None` and the search is
    /// unchanged.
    pub(crate) fn iterate(&mut self, settings: &Settings, stop: &Stop) -> Option<Outcome> {
        let (solver, outcome) = self.step(settings, &self.interrupt(stop), &mut Observer::none())?;
        if stop.is_due() { None } else { Some(self.accept(settings, solver, outcome)) }
    }

    fn step(
        &self,
        settings: &Settings,
        interrupt: &Interrupt<'_>,
        steps: &mut Observer<'_, Step>,
    ) -> Option<(Box<dyn Solver>, Outcome)> {
        let mut solver = self.solver_for(settings);
        let outcome = solver.step(self.context(settings, interrupt), steps).ok()?;
        Some((solver, outcome))
    }

    /// Records a finished iteration: updates the counts and the best design, and adopts `solver` for the next
    /// iteration. Keeping the best design is the last step of the paper's algorithm 1.
    fn accept(&mut self, settings: &Settings, solver: Box<dyn Solver>, outcome: Outcome) -> Outcome {
        let standing = &mut self.standing;
        if standing.best.as_ref().is_none_or(|best| outcome.best().is_cheaper_than(best)) {
            standing.best = Some(outcome.best().clone());
            standing.best_found_in = standing.iterations;
        }
        standing.iterations += 1;
        standing.evaluated += outcome.evaluated;
        standing.repairs += outcome.repairs;
        self.settings = *settings;
        self.solver = solver.into();
        outcome
    }

    /// Gives the solver for the next iteration, usually a copy of the current one. A new solver is started if
    /// `settings` name another algorithm, or have changed before the first iteration. If one colony replaces
    /// another in mid-run, it inherits the pheromone.
    fn solver_for(&self, settings: &Settings) -> Box<dyn Solver> {
        let has_begun = self.iterations() > 0;
        if *settings == self.settings || has_begun && settings.algorithm() == self.settings.algorithm() {
            return self.solver.boxed_clone();
        }
        let mut solver = (settings.algorithm().start)(&self.instance, settings);
        if has_begun && let Some(levels) = self.pheromone() {
            solver.set_pheromone(levels);
        }
        solver
    }

    fn interrupt<'a>(&'a self, stop: &'a Stop) -> Interrupt<'a> {
        Interrupt::at_once(stop).reporting_to(self.progress.as_deref())
    }

    fn context<'a>(&'a self, settings: &'a Settings, interrupt: &'a Interrupt<'a>) -> Context<'a> {
        let iteration = self.iterations();
        let best = self.best();
        Context { instance: &self.instance, settings, iteration, best, interrupt, cache: &self.cache }
    }
}

/// These methods simulate the next iteration so that the user can watch it, and leave the search unchanged.
impl Search {
    /// Simulates the work of ant number `ant` in the next iteration, and calls `see` with each event as it
    /// happens.
    pub(crate) fn trace(&self, settings: &Settings, ant: usize, stop: &Stop, mut see: impl FnMut(Event)) {
        let interrupt = self.interrupt(stop);
        self.solver_for(settings).trace(
            self.context(settings, &interrupt),
            ant,
            &mut Observer::new(&mut see),
        );
    }

    /// Simulates the first `ants` ants of the next iteration, or as many as fit in [`MOST_TRACE_BYTES`], and
    /// returns each ant's events. Consecutive [`Event::Satisfied`] events are merged into one. Returns `None`
    /// if `stop` interrupts the work.
    pub(crate) fn traces(&self, settings: &Settings, ants: usize, stop: &Stop) -> Option<Vec<Vec<Event>>> {
        let mut traces = Vec::new();
        let mut bytes = 0;
        while traces.len() < ants && bytes < MOST_TRACE_BYTES && !stop.is_due() {
            let mut events = Vec::new();
            self.trace(settings, traces.len(), stop, |event| match (events.last_mut(), event) {
                (Some(Event::Satisfied { more, .. }), Event::Satisfied { .. }) => *more += 1,
                (_, event) => events.push(event),
            });
            bytes += events.iter().map(Event::bytes).sum::<usize>();
            traces.push(events);
        }
        if stop.is_due() { None } else { Some(traces) }
    }

    /// Simulates the next iteration, and returns the steps that explain it, or `None` if `stop` interrupts
    /// the work. At most [`Step::MOST`] steps are kept: the first ones, and the last, which sums the
    /// iteration up.
    pub(crate) fn steps(&self, settings: &Settings, stop: &Stop) -> Option<Vec<Step>> {
        let mut steps = Vec::new();
        let mut keep = |step| {
            steps.truncate(Step::MOST - 1);
            steps.push(step);
        };
        self.step(settings, &Interrupt::at_once(stop), &mut Observer::new(&mut keep))?;
        if stop.is_due() { None } else { Some(steps) }
    }
}

impl Search {
    pub(crate) fn instance(&self) -> &Arc<Instance> {
        &self.instance
    }

    /// The number of iterations finished, which is also the index of the next one.
    pub(crate) fn iterations(&self) -> u64 {
        self.standing.iterations
    }

    pub(crate) fn best(&self) -> Option<&Design> {
        self.standing.best.as_ref()
    }

    /// The iteration that found the best design, counted from 0.
    pub(crate) fn best_found_in(&self) -> u64 {
        self.standing.best_found_in
    }

    /// The number of designs built or tried so far.
    pub(crate) fn evaluated(&self) -> u64 {
        self.standing.evaluated
    }

    /// How often so far an ant had to reroute a pair's paths because they blocked every further path.
    /// Rerouting during local search is included.
    pub(crate) fn repairs(&self) -> u64 {
        self.standing.repairs
    }

    /// Whether the run can end because further iterations would only repeat the last one, and `schedule` has
    /// no change of settings to come.
    pub(crate) fn is_finished(&self, schedule: &Schedule) -> bool {
        self.solver.is_finished() && schedule.changes().iter().all(|(from, _)| *from < self.iterations())
    }

    pub(crate) fn temperature(&self) -> Option<f64> {
        self.solver.temperature()
    }

    /// The share of the designs in the solver's population that contain `edge`.
    pub(crate) fn share_with(&self, edge: EdgeId) -> f64 {
        let population = self.solver.population();
        population.iter().filter(|design| design.contains(edge)).count() as f64
            / population.len().max(1) as f64
    }

    /// The pheromone on each edge in id order, or `None` if the algorithm is not a colony.
    pub(crate) fn pheromone(&self) -> Option<&[f64]> {
        self.solver.pheromone()
    }

    /// A value from 0 to 1 for each edge. For a colony it is the edge's pheromone, and otherwise the share of
    /// the population's designs that contain the edge.
    pub(crate) fn edge_values(&self) -> Cow<'_, [f64]> {
        if let Some(levels) = self.pheromone() {
            return levels.into();
        }
        shares_of(self.solver.population(), self.instance.edges().len()).into()
    }

    /// The number of designs that the next iteration starts from, which is 0 for an ant colony.
    pub(crate) fn population_size(&self) -> usize {
        self.solver.population().len()
    }

    /// Frees the cache that all clones of this search share, which can hold 16 MB of shortest paths. The
    /// cache is filled again when needed.
    pub(crate) fn clear_cache(&self) {
        self.cache.clear();
    }

    /// Roughly how many bytes it takes to keep a clone of this search as a snapshot. The cache that all
    /// clones share is not counted.
    pub(crate) fn bytes(&self) -> usize {
        // Two designs are kept besides the population: the best one, and the one that the `tuned` colony's
        // ants start from.
        let designs = self.solver.population().len() + 2;
        size_of::<Self>()
            + designs * (size_of::<Design>() + self.instance.edges().len().div_ceil(8))
            + self.pheromone().map_or(0, size_of_val)
            + self.solver.other_bytes()
    }
}

/// Two searches are equal if they show the same counts, best design and edge values.
impl PartialEq for Search {
    fn eq(&self, other: &Self) -> bool {
        self.standing == other.standing && self.edge_values() == other.edge_values()
    }
}

impl fmt::Debug for Search {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Search").field(&self.settings).field(&self.standing).finish()
    }
}
