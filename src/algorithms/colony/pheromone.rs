//! The pheromone trails, and equation 2.

use super::parameters::{Deposit, RHO, TAU_INITIAL, TAU_MAX, TAU_MIN};
use crate::graph::EdgeId;
use crate::problem::{Design, Instance};
use crate::search::{Context, Outcome, Settings};

#[derive(Clone)]
pub(crate) struct Pheromone {
    /// τ of each edge, in edge order.
    pub(crate) levels: Vec<f64>,
}

impl Pheromone {
    pub(crate) fn initialize_trails(instance: &Instance, settings: &Settings) -> Self {
        let tau = settings.get(&TAU_INITIAL).clamp(settings.get(&TAU_MIN), settings.get(&TAU_MAX));
        Self { levels: vec![tau; instance.edges().len()] }
    }

    #[inline]
    pub(crate) fn on(&self, edge: EdgeId) -> f64 {
        self.levels[edge.index()]
    }

    /// Equation 2: τ ← (1 − ρ)τ + ρΔτ, within τ's bounds. Notes in `outcome` which design deposited most.
    pub(crate) fn update_pheromones(&mut self, context: Context<'_>, outcome: &mut Outcome) {
        let depositors = depositors(context.settings, context.best, outcome);
        let deltas = deltas(&depositors, self.levels.len());
        let [rho, tau_min, tau_max] = [RHO, TAU_MIN, TAU_MAX].map(|it| context.settings.get(&it));
        for (tau, delta) in self.levels.iter_mut().zip(deltas) {
            *tau = ((1.0 - rho) * *tau + rho * delta).clamp(tau_min, tau_max);
        }
        outcome.deposited = Some(depositors[0].0.clone());
    }
}

/// The Δτ that an iteration's update used, in edge order. `best` is the run's best design, before or after it.
pub(crate) fn deposit_shares(
    instance: &Instance,
    settings: &Settings,
    best: Option<&Design>,
    outcome: &Outcome,
) -> Vec<f64> {
    deltas(&depositors(settings, best, outcome), instance.edges().len())
}

/// Δτ is 1 on the edges of equation 2's sbest, by default the iteration's best, and 0 elsewhere.
/// Where several designs deposit, they share that 1.
fn deltas(depositors: &[(&Design, f64)], edge_count: usize) -> Vec<f64> {
    let total: f64 = depositors.iter().map(|(_, weight)| weight).sum();
    let mut deltas = vec![0.0; edge_count];
    for (design, weight) in depositors {
        design.edges().for_each(|edge| deltas[edge.index()] += weight / total);
    }
    deltas
}

/// The designs that lay pheromone, each with its weight, heaviest first. The paper has the first two rules.
fn depositors<'a>(
    settings: &Settings,
    best: Option<&'a Design>,
    outcome: &'a Outcome,
) -> Vec<(&'a Design, f64)> {
    const RANKS: u8 = 6;
    let best_so_far =
        best.filter(|earlier| !outcome.best().is_cheaper_than(earlier)).unwrap_or(outcome.best());
    // In proportion to 1/cost, even where the cheapest costs nothing.
    let quality = |design: &Design, cheapest: &Design| {
        if design.cost() == 0.0 { 1.0 } else { cheapest.cost() / design.cost() }
    };
    let mut ants: Vec<&Design> = outcome.designs.iter().collect();
    ants.sort_by(|one, other| one.compare_cost(other));
    match Deposit::of(settings) {
        Deposit::IterationBest => vec![(outcome.best(), 1.0)],
        Deposit::BestSoFar => vec![(best_so_far, 1.0)],
        Deposit::AllAnts => {
            ants.into_iter().map(|design| (design, quality(design, outcome.best()))).collect()
        }
        Deposit::Ranked => {
            let ranked = [best_so_far].into_iter().chain(ants).zip((1..=RANKS).rev());
            ranked.map(|(design, rank)| (design, f64::from(rank) * quality(design, best_so_far))).collect()
        }
    }
}
