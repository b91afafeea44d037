//! The `tuned` colony. Its ants rebuild part of a good design, guided by pheromone, and then improve the
//! design by ruin and repair.

mod effort;
mod parent;

use self::parent::Parent;
use super::colony::parameters::{
    ALPHA, ANTS, BETA, DEPOSIT, ORDER, PATHS, Parameters, RHO, TAU_INITIAL, TAU_MAX, TAU_MIN, TrailRules,
};
use super::colony::pheromone::Pheromone;
use super::ruin_repair::{Prices, ReducedRequirements, Region, RuinAndRepair, WorkingDesign};
use crate::graph::{EdgeId, EdgeSet, Network, NodeId, Subgraph};
use crate::platform::Stop;
use crate::platform::parallel::*;
use crate::problem::{Design, Instance, Reduction};
use crate::search::{
    Algorithm, Context, Event, Explanation, Observer, Outcome, Parameter, Prominence, Solver, Step,
    Unfinished,
};

pub(crate) static TUNED: Algorithm = Algorithm {
    name: "tuned",
    title: || msg!("algorithm-tuned"),
    description: || msg!("algorithm-tuned-about"),
    usual_evaluations: 4000,
    parameters: &[
        ALPHA.with_default(3.0),
        BETA,
        RHO,
        ANTS.with_default(8.0),
        Parameter { prominence: Prominence::Unused, ..PATHS },
        TAU_INITIAL,
        TAU_MIN.with_default(0.1),
        TAU_MAX,
        ORDER,
        DEPOSIT,
    ],
    explanation: Explanation::Ants,
    start: |instance, settings| {
        let pheromone = Pheromone::initialize_trails(instance, &TrailRules::of(settings));
        Box::new(TunedColony { pheromone, parent: Parent::default() })
    },
};

/// A pheromone level below this value is raised to it, which keeps edge prices finite.
const LEAST_PHEROMONE: f64 = 1e-9;
/// The largest share by which random noise may raise an edge's price. The noise is scaled down if α or β is
/// above 1.
const NOISE: f64 = 3.5;

#[derive(Clone)]
struct TunedColony {
    pheromone: Pheromone,
    parent: Parent,
}

/// What the ants of one iteration start from.
struct Start<'a> {
    parameters: Parameters,
    /// The design that the ants start from (the parent), or an empty design at the start and after a restart.
    inherited: WorkingDesign<'a>,
    prices: Prices,
}

impl Solver for TunedColony {
    fn step(&mut self, context: Context<'_>, _: &mut Observer<'_, Step>) -> Result<Outcome, Unfinished> {
        let given = context;
        let prepared = context.cached_unless_stopped(Prepared::of);
        let context = prepared.apply_to(given);
        let start = self.start(context, &prepared)?;
        let ants = (0..start.parameters.ants).into_par_iter().with_max_len(1);
        let (designs, evaluated): (Vec<Design>, Vec<u64>) =
            ants.filter_map(|ant| self.run_ant(context, &start, ant, &mut Observer::none()).ok()).unzip();
        let outcome = Outcome::of(designs, evaluated.iter().sum())?;
        self.parent = self.parent.next(context, &prepared.required, &outcome);
        let designs = outcome.designs.iter().map(|design| design.priced_in(given.instance)).collect();
        let mut outcome = Outcome::of(designs, outcome.evaluated)?;
        self.pheromone.update_pheromones(&start.parameters.trails, given.best, &mut outcome);
        outcome.restarted = self.parent.design.is_none();
        if outcome.restarted {
            self.pheromone = Pheromone::initialize_trails(context.instance, &start.parameters.trails);
        }
        Ok(outcome)
    }

    fn trace(&self, context: Context<'_>, ant: usize, events: &mut Observer<'_, Event>) {
        let prepared = context.cached_unless_stopped(Prepared::of);
        let context = prepared.apply_to(context);
        // The ant fails only if the search is stopped, which the caller checks itself, so the error is
        // ignored.
        let _ = self.start(context, &prepared).and_then(|start| self.run_ant(context, &start, ant, events));
    }

    fn pheromone(&self) -> Option<&[f64]> {
        Some(&self.pheromone.levels)
    }

    fn set_pheromone(&mut self, levels: &[f64]) {
        self.pheromone.levels = levels.to_vec();
    }
}

impl TunedColony {
    fn start<'a>(&self, context: Context<'a>, prepared: &'a Prepared) -> Result<Start<'a>, Unfinished> {
        let parent = self.parent.design.as_ref();
        let mut inherited =
            WorkingDesign::new(context.instance, &prepared.required, context.interrupt, parent);
        if parent.is_some() {
            inherited.route_all()?;
        }
        let useful = Subgraph::of(context.instance.graph(), prepared.useful.iter());
        let parameters = Parameters::of(context.settings);
        let prices = prices(&useful, context, &parameters, |edge| self.pheromone.on(edge))?;
        Ok(Start { parameters, inherited, prices })
    }

    /// Runs one ant, which copies the colony's parent design, rebuilds part of it and anneals that part.
    /// Returns the ant's design, and the number of designs that the ant evaluated.
    fn run_ant(
        &self,
        context: Context<'_>,
        start: &Start<'_>,
        number: usize,
        events: &mut Observer<'_, Event>,
    ) -> Result<(Design, u64), Unfinished> {
        context.interrupt.check()?;
        let graph = context.instance.graph();
        let parent = self.parent.design.as_ref();
        let mut ant = RuinAndRepair::new(start.inherited.clone(), context.rng(number));
        let centre = ant.clear_around_a_terminal(&start.prices);
        // The parent design combines several designs, so it may be cheaper than the best that any ant has
        // found. In that case ant 0 undoes its removals and keeps the parent whole.
        let is_better =
            |(parent, best): (&Design, &Design)| parent.is_cheaper_than(&best.priced_in(context.instance));
        if number == 0 && parent.zip(context.best).is_some_and(is_better) {
            ant.working.undo();
        }
        let inherited = ant.working.design.edges();
        if inherited.len() > 0 {
            events.see(|| Event::Inherit(inherited.iter().collect()));
        }
        ant.build(&start.prices, start.parameters.order, events)?;
        context.interrupt.design_exists();

        let built = ant.working.to_design();
        let mut seeds = Vec::from_iter(centre);
        if let Some(parent) = parent {
            let new = built.edge_set().without(parent.edge_set()).map(|edge| graph.edge(edge));
            seeds.extend(new.flat_map(|edge| [edge.source, edge.target]));
        }
        let searched = self.search(context, ant, start, &seeds, &built, events);
        context.interrupt.advance(1.0 / start.parameters.ants as f64);
        Ok(searched)
    }

    /// Anneals the region of the design around the `seeds` nodes. Returns the best design found, even if the
    /// search is stopped, and the number of designs evaluated.
    fn search(
        &self,
        context: Context<'_>,
        mut ant: RuinAndRepair<'_>,
        start: &Start<'_>,
        seeds: &[NodeId],
        built: &Design,
        events: &mut Observer<'_, Event>,
    ) -> (Design, u64) {
        let required = ant.working.required;
        let mut seen = built.clone();
        let (terminals, cooling) = self.parent.effort.draw(required, &mut ant.rng);
        let region =
            Region::around(context.instance, required, &ant.working.design, seeds, terminals, &start.prices);
        let is_watched = events.is_watching();
        let mut show = |design: Design| {
            if design.is_cheaper_than(&seen) {
                events.see(|| Event::between(seen.edge_set(), design.edge_set()));
                seen = design;
            }
        };
        // The annealing's prices ignore pheromone (α = 0), which would only lead back to the design that the
        // ant started from.
        let blind = Parameters { alpha: 0.0, ..start.parameters };
        let annealed = prices(region.graph(), context, &blind, |_| 1.0).and_then(|prices| {
            region.anneal(&prices, cooling, ant.rng, context.interrupt, is_watched.then_some(&mut show))
        });
        let (design, moves) =
            annealed.map_or((built.clone(), 0), |annealed| (annealed.design, annealed.moves));
        events.see(|| Event::between(seen.edge_set(), design.edge_set()));
        (design, 1 + moves)
    }
}

/// Gives each edge the price cost^β / pheromone^α, with both exponents divided by max(α, β, 1). The random
/// noise on the prices is divided by the same number, so larger exponents make ants greedier.
fn prices(
    network: &impl Network,
    context: Context<'_>,
    parameters: &Parameters,
    trail: impl Fn(EdgeId) -> f64,
) -> Result<Prices, Unfinished> {
    let Parameters { alpha, beta, .. } = *parameters;
    let power = alpha.max(beta).max(1.0).recip();
    let mut of_cost = cached_power(beta * power);
    let mut of_trail = cached_power(-alpha * power);
    Prices::new(network, NOISE * power, context.interrupt, |edge, cost| {
        of_cost(cost) * of_trail(trail(edge).max(LEAST_PHEROMONE))
    })
}

/// The data that the colony computes once for each instance.
struct Prepared {
    /// A copy of the instance with its huge costs reduced, if it has any. The ants work on the copy, since
    /// rounding in their running sums would otherwise swallow the ordinary costs.
    repriced: Option<Instance>,
    required: ReducedRequirements,
    /// The edges that remain after preprocessing has removed those that a cheapest design does not need.
    useful: EdgeSet,
}

impl Prepared {
    fn of(given: &Instance, stop: &Stop) -> Self {
        let repriced = given.with_huge_costs_reduced(1.0);
        let instance = repriced.as_ref().unwrap_or(given);
        let graph = instance.graph();
        let reduction = Reduction::of(instance, graph.edge_ids(), stop);
        let useful = EdgeSet::of(graph.edge_count(), reduction.useful_edges());
        Self { required: ReducedRequirements::of(instance), useful, repriced }
    }

    fn apply_to<'a>(&'a self, context: Context<'a>) -> Context<'a> {
        Context { instance: self.repriced.as_ref().unwrap_or(context.instance), ..context }
    }
}

/// Returns a function that raises its argument to `exponent`. The function caches its last result, since most
/// edges have the same pheromone level.
fn cached_power(exponent: f64) -> impl FnMut(f64) -> f64 {
    let mut last = (1.0, 1.0);
    move |base| {
        if base != last.0 {
            last = (base, if exponent == 1.0 { base } else { base.powf(exponent) });
        }
        last.1
    }
}
