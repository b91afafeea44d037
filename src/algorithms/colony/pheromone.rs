//! The pheromone trails, and equation 2.

use super::parameters::{Deposit, RHO, TAU_INITIAL, TAU_MAX, TAU_MIN};
use crate::graph::EdgeId;
use crate::problem::Instance;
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

    /// Equation 2: τ ← (1 − ρ)τ + ρΔτ, within τ's bounds. Notes in `outcome` which design deposited.
    pub(crate) fn update_pheromones(&mut self, context: Context<'_>, outcome: &mut Outcome) {
        let best = match (Deposit::of(context.settings), context.best) {
            (Deposit::BestSoFar, Some(earlier)) if !outcome.best().is_cheaper_than(earlier) => earlier,
            _ => outcome.best(),
        };
        let [rho, tau_min, tau_max] = [RHO, TAU_MIN, TAU_MAX].map(|it| context.settings.get(&it));
        for (index, tau) in self.levels.iter_mut().enumerate() {
            let delta = f64::from(best.contains(EdgeId::new(index)));
            *tau = ((1.0 - rho) * *tau + rho * delta).clamp(tau_min, tau_max);
        }
        outcome.deposited = Some(best.clone());
    }
}
