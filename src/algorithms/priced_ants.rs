//! `priced-ants`: Hormiga's own ant colony, in which pheromone does all the learning.
//!
//! The paper's ant draws among the K shortest paths, so pheromone can only change the odds within that short
//! list. Here pheromone sets a price on every edge, and the ant takes the cheapest paths at those prices.

use std::cmp::Reverse;

use rand::RngExt;
use rand::rngs::ChaCha8Rng;
use rand::seq::SliceRandom;

use super::colony::parameters::{ALPHA, ANTS, BETA, DEPOSIT, RHO, TAU_INITIAL, TAU_MAX, TAU_MIN, TrailRules};
use super::colony::pheromone::Pheromone;
use super::ruin_repair::{NoisyPrices, Prices, Pruning, ReducedRequirements, WorkingDesign};
use crate::graph::{EdgeId, Network};
use crate::platform::parallel::*;
use crate::problem::{Design, Instance};
use crate::search::{
    Algorithm, Context, Event, Explanation, Kind, Observer, Outcome, Parameter, Price, Settings, Solver,
    Step, Unfinished,
};

pub(crate) const NOISE: Parameter =
    Parameter::new("noise", Kind::Real(0.0..=10.0), 1.5, [|| msg!("set-noise"), || msg!("set-noise-help")])
        .written("σ");

pub(crate) static PRICED_ANTS: Algorithm = Algorithm {
    name: "priced-ants",
    title: || msg!("algorithm-priced-ants"),
    description: || msg!("algorithm-priced-ants-about"),
    usual_evaluations: 30,
    parameters: &[
        ALPHA.with_default(0.5),
        BETA.with_default(1.0),
        RHO.with_default(0.2),
        ANTS.with_default(30.0),
        NOISE,
        TAU_INITIAL,
        TAU_MIN.with_default(0.01),
        TAU_MAX,
        DEPOSIT,
    ],
    explanation: Explanation::Ants,
    start: |instance, settings| {
        Box::new(PricedColony(Pheromone::initialize_trails(instance, &TrailRules::of(settings))))
    },
};

/// A pheromone level below this value is raised to it, which keeps edge prices finite.
const LEAST_PHEROMONE: f64 = 1e-9;
/// The largest absolute value allowed for the logarithm of an edge's price. The path search uses `f32`, and
/// this bound keeps prices and their sums within its range.
const MOST_LOG_PRICE: f64 = 70.0;

struct Parameters {
    alpha: f64,
    beta: f64,
    ants: usize,
    /// The noise level σ. Each edge's price is multiplied by a random factor between e^(−σ) and e^σ.
    noise: f64,
    trails: TrailRules,
}

impl Parameters {
    fn of(settings: &Settings) -> Self {
        Self {
            alpha: settings.get(&ALPHA),
            beta: settings.get(&BETA),
            ants: settings.whole(&ANTS),
            noise: settings.get(&NOISE),
            trails: TrailRules::of(settings),
        }
    }
}

/// The colony keeps nothing but its trails from one iteration to the next.
#[derive(Clone)]
struct PricedColony(Pheromone);

impl Solver for PricedColony {
    fn step(&mut self, context: Context<'_>, _: &mut Observer<'_, Step>) -> Result<Outcome, Unfinished> {
        let required = context.cached(ReducedRequirements::of);
        let iteration = Iteration::new(context, &required, &self.0);
        let numbers = (0..iteration.parameters.ants).into_par_iter().with_max_len(1);
        let designs: Vec<Design> =
            numbers.filter_map(|number| iteration.run_ant(number, &mut Observer::none()).ok()).collect();
        let evaluated = designs.len() as u64;
        let mut outcome = Outcome::of(designs, evaluated)?;
        self.0.update_pheromones(&iteration.parameters.trails, context.best, &mut outcome);
        Ok(outcome)
    }

    fn trace(&self, context: Context<'_>, ant: usize, events: &mut Observer<'_, Event>) {
        let required = context.cached(ReducedRequirements::of);
        // The ant fails only if the search is stopped, which the caller checks itself, so the error is
        // ignored.
        let _ = Iteration::new(context, &required, &self.0).run_ant(ant, events);
    }

    fn pheromone(&self) -> Option<&[f64]> {
        Some(&self.0.levels)
    }

    fn set_pheromone(&mut self, levels: &[f64]) {
        self.0.levels = levels.to_vec();
    }
}

/// What all the ants of one iteration share.
struct Iteration<'a> {
    context: Context<'a>,
    parameters: Parameters,
    required: &'a ReducedRequirements,
    /// The logarithm of each edge's price before noise is applied: ln(cost^β / pheromone^α).
    log_prices: Vec<f64>,
}

impl<'a> Iteration<'a> {
    fn new(context: Context<'a>, required: &'a ReducedRequirements, pheromone: &Pheromone) -> Self {
        let parameters = Parameters::of(context.settings);
        let graph = context.instance.graph();
        let log_price = |edge: EdgeId| {
            let cost = graph.edge(edge).cost;
            // An edge that costs nothing, such as one already built, stays free even at β = 0.
            if cost == 0.0 {
                return f64::NEG_INFINITY;
            }
            parameters.beta * cost.ln() - parameters.alpha * pheromone.on(edge).max(LEAST_PHEROMONE).ln()
        };
        let log_prices = graph.edge_ids().map(log_price).collect();
        Self { context, parameters, required, log_prices }
    }

    fn run_ant(&self, number: usize, events: &mut Observer<'_, Event>) -> Result<Design, Unfinished> {
        let Context { instance, interrupt, .. } = self.context;
        interrupt.check()?;
        let mut rng = self.context.rng(number);

        // 1. The ant gives each edge a price.
        let prices = self.draw_prices(&mut rng);
        events.see(|| Event::Prices(prices.clone()));
        let prices = self.for_routing(&prices)?;
        let prices = NoisyPrices::without_noise(self.required, &prices);

        // 2. The ant gives each pair its missing paths, the cheapest at its prices. Edges that it has already
        // bought are free.
        let mut working = WorkingDesign::new(instance, self.required, interrupt, None);
        let mut order: Vec<usize> = (0..self.required.pairs.len()).collect();
        order.shuffle(&mut rng);
        // The pairs that need most paths go first, since their paths often serve the others too.
        order.sort_by_key(|&pair| Reverse(self.required.pairs[pair].paths));
        for pair in order {
            working.repair(pair, &prices, events)?;
        }
        interrupt.design_exists();

        // 3. The ant drops the edges that it does not need, most expensive first.
        let changes = working.changed_edges().len();
        working.prune_everywhere(Pruning::All);
        if events.is_watching() {
            tell_drops(instance, &working, &working.changed_edges()[changes..], events);
        }
        interrupt.advance(1.0 / self.parameters.ants as f64);
        Ok(working.to_design())
    }

    /// Draws a price for each edge: cost^β / pheromone^α · e^(σu), where σ is the noise level and u is
    /// uniformly random between −1 and 1.
    fn draw_prices(&self, rng: &mut ChaCha8Rng) -> Vec<Price> {
        let draw = |&before_noise: &f64| {
            let log_noise = self.parameters.noise * f64::from(2.0 * rng.random::<f32>() - 1.0);
            Price { log_noise, log_price: before_noise + log_noise }
        };
        self.log_prices.iter().map(draw).collect()
    }

    /// Scales the prices so that `f32` can hold them. If their range is too wide for that, every price is
    /// raised to the same power below 1, which keeps their order.
    fn for_routing(&self, prices: &[Price]) -> Result<Prices, Unfinished> {
        let finite = || prices.iter().map(|price| price.log_price).filter(|log| log.is_finite());
        let least = finite().reduce(f64::min).unwrap_or(0.0);
        let most = finite().reduce(f64::max).unwrap_or(0.0);
        let middle = f64::midpoint(least, most);
        let power = (MOST_LOG_PRICE / (most - middle)).min(1.0);
        let scaled: Vec<f32> =
            prices.iter().map(|price| ((power * (price.log_price - middle)) as f32).exp()).collect();
        let graph = self.context.instance.graph();
        Prices::new(graph, 0.0, self.context.interrupt, |edge, _| f64::from(scaled[edge.index()]))
    }
}

/// Reports the `dropped` edges to `events`, in order. A whole chain of edges through Steiner nodes is
/// reported as one event.
fn tell_drops(
    instance: &Instance,
    working: &WorkingDesign<'_>,
    dropped: &[EdgeId],
    events: &mut Observer<'_, Event>,
) {
    let ends = |edge: EdgeId| [instance.graph().edge(edge).source, instance.graph().edge(edge).target];
    let are_chained = |&one: &EdgeId, &next: &EdgeId| {
        ends(one).into_iter().any(|node| {
            ends(next).contains(&node)
                && !instance.node(node).terminal
                && working.design.links(node).is_empty()
        })
    };
    for chain in dropped.chunk_by(are_chained) {
        events.see(|| Event::Drop(chain.to_vec()));
    }
}
