//! The `tuned` colony. Its ants rebuild part of a good design along pheromone, and then improve it
//! by ruin and repair.

mod parent;
mod recombine;

use rayon::prelude::*;

use self::parent::Parent;
use super::colony::PairOrder;
use super::colony::parameters::{
    ALPHA, ANTS, BETA, DEPOSIT, ORDER, PATHS, RHO, TAU_INITIAL, TAU_MAX, TAU_MIN,
};
use super::colony::pheromone::Pheromone;
use super::ruin_repair::{Prices, ReducedRequirements, RuinAndRepair, WorkingDesign};
use crate::problem::{Design, Instance};
use crate::search::{
    Algorithm, Context, Event, Explanation, Observer, Outcome, Parameter, Prominence, Solver, Step,
    Unfinished,
};

pub(crate) static TUNED: Algorithm = Algorithm {
    name: "tuned",
    title: || msg!("algorithm-tuned"),
    description: || msg!("algorithm-tuned-about"),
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
        let pheromone = Pheromone::initialize_trails(instance, settings);
        Box::new(TunedColony { pheromone, parent: Parent::default() })
    },
};

const MOVES_PER_ANT: usize = 150;
/// A trail counts as at least this, which keeps prices finite.
const LEAST_PHEROMONE: f64 = 1e-9;
/// The most that noise adds to a price when no exponent is above 1, as a share of it.
const NOISE: f64 = 3.5;

#[derive(Clone)]
struct TunedColony {
    pheromone: Pheromone,
    parent: Parent,
}

/// The prices of one iteration.
struct AntPrices {
    building: Prices,
    /// Without pheromone, which would only lead the annealing back to the parent.
    annealing: Prices,
}

impl Solver for TunedColony {
    fn step(&mut self, context: Context<'_>, _: &mut Observer<'_, Step>) -> Result<Outcome, Unfinished> {
        let (given, reduced) = (context, context.cached(ReducedCosts::of));
        let context = reduced.apply_to(given);
        let prices = self.prices(context)?;
        let ants = (0..context.settings.whole(&ANTS)).into_par_iter().with_max_len(1);
        let (designs, evaluated): (Vec<Design>, Vec<u64>) =
            ants.filter_map(|ant| self.run_ant(context, &prices, ant, &mut Observer::none()).ok()).unzip();
        let outcome = Outcome::of(designs, evaluated.iter().sum())?;
        self.parent = self.parent.next(context, &outcome);
        let designs = outcome.designs.iter().map(|design| design.priced_in(given.instance)).collect();
        let mut outcome = Outcome::of(designs, outcome.evaluated)?;
        self.pheromone.update_pheromones(given, &mut outcome);
        outcome.restarted = self.parent.design.is_none();
        if outcome.restarted {
            self.pheromone = Pheromone::initialize_trails(context.instance, context.settings);
        }
        Ok(outcome)
    }

    fn trace(&self, context: Context<'_>, ant: usize, events: &mut Observer<'_, Event>) {
        let reduced = context.cached(ReducedCosts::of);
        let context = reduced.apply_to(context);
        // Only a stop can make it fail, and the caller sees that for itself.
        let _ = self.prices(context).and_then(|prices| self.run_ant(context, &prices, ant, events));
    }

    fn pheromone(&self) -> Option<&[f64]> {
        Some(&self.pheromone.levels)
    }

    fn set_pheromone(&mut self, levels: &[f64]) {
        self.pheromone.levels = levels.to_vec();
    }
}

impl TunedColony {
    /// Inherits, builds and anneals. Returns the ant's design, and the number that it evaluated.
    fn run_ant(
        &self,
        context: Context<'_>,
        prices: &AntPrices,
        number: usize,
        events: &mut Observer<'_, Event>,
    ) -> Result<(Design, u64), Unfinished> {
        context.interrupt.check()?;
        let parent = self.parent.design.as_ref();
        let required = context.cached(ReducedRequirements::of);
        let working = WorkingDesign::new(context.instance, &required, context.interrupt, parent);
        let mut ant = RuinAndRepair::new(working, context.rng(number));
        ant.clear_region(&prices.building);
        // A parent made from several designs may beat them all. Then the first ant keeps it whole.
        let is_better =
            |(parent, best): (&Design, &Design)| parent.is_cheaper_than(&best.priced_in(context.instance));
        if number == 0 && parent.zip(context.best).is_some_and(is_better) {
            ant.working.undo();
        }
        let inherited = ant.working.design.edges();
        if inherited.len() > 0 {
            events.see(|| Event::Inherit(inherited.iter().collect()));
        }
        ant.build(&prices.building, PairOrder::of(context.settings), events)?;
        context.interrupt.design_exists();
        Ok((ant.anneal(&prices.annealing, MOVES_PER_ANT, events), 1 + ant.moves))
    }

    /// An edge's price is 1/(τ^α · η^β), to the power that brings the larger exponent down to 1.
    /// The same power scales the noise, so larger exponents make ants greedier.
    fn prices(&self, context: Context<'_>) -> Result<AntPrices, Unfinished> {
        let beta = context.settings.get(&BETA);
        let at = |alpha: f64| {
            let power = alpha.max(beta).max(1.0).recip();
            let (mut of_cost, mut of_trail) = (cached_power(beta * power), cached_power(-alpha * power));
            Prices::new(context.instance.graph(), NOISE * power, context.interrupt, |edge, cost| {
                of_cost(cost) * of_trail(self.pheromone.on(edge).max(LEAST_PHEROMONE))
            })
        };
        Ok(AntPrices { building: at(context.settings.get(&ALPHA))?, annealing: at(0.0)? })
    }
}

/// What the ants work on if some costs are huge, since their running sums would lose the others.
struct ReducedCosts(Option<Instance>);

impl ReducedCosts {
    fn of(instance: &Instance) -> Self {
        Self(instance.with_huge_costs_reduced(1.0))
    }

    fn apply_to<'a>(&'a self, context: Context<'a>) -> Context<'a> {
        Context { instance: self.0.as_ref().unwrap_or(context.instance), ..context }
    }
}

/// Raises to `exponent`, remembering the last answer, since most edges have the same trail.
fn cached_power(exponent: f64) -> impl FnMut(f64) -> f64 {
    let mut last = (1.0, 1.0);
    move |base| {
        if base != last.0 {
            last = (base, if exponent == 1.0 { base } else { base.powf(exponent) });
        }
        last.1
    }
}
