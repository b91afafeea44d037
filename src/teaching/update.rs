//! Works out the paper's equation 2, the pheromone update, in numbers for one edge.

use super::decision::Equation;
use crate::algorithms::colony::Deposit;
use crate::algorithms::colony::equations::updated_pheromone;
use crate::algorithms::colony::parameters::{RHO, TAU_MAX, TAU_MIN};
use crate::search::Settings;
use crate::text::number;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Update {
    pub(super) before: f64,
    pub(super) delta: f64,
    pub(super) rho: f64,
    pub(super) tau_min: f64,
    pub(super) tau_max: f64,
    pub(super) rule: Deposit,
}

impl Update {
    pub(crate) fn new(before: f64, delta: f64, settings: &Settings) -> Self {
        let [rho, tau_min, tau_max] = [RHO, TAU_MIN, TAU_MAX].map(|it| settings.get(&it));
        Self { before, delta, rho, tau_min, tau_max, rule: Deposit::of(settings) }
    }

    /// Returns the pheromone update (the paper's equation 2) in symbols, with a caption that explains the
    /// deposit Δ under `rule`.
    pub(crate) fn in_symbols(rule: Deposit) -> Equation {
        let caption = match rule {
            Deposit::IterationBest | Deposit::BestSoFar => t!("equation-2"),
            Deposit::AllAnts => t!("equation-2-all-ants"),
            Deposit::Ranked => t!("equation-2-ranked"),
        };
        Equation { caption, formula: "τ ← (1 − ρ) · τ + ρ · Δ".to_owned() }
    }

    fn evaporated(&self) -> f64 {
        (1.0 - self.rho) * self.before
    }

    pub(super) fn unbounded(&self) -> f64 {
        updated_pheromone(self.before, self.rho, self.delta)
    }

    pub(super) fn bounded(&self, tau: f64) -> f64 {
        tau.clamp(self.tau_min, self.tau_max)
    }

    pub(crate) fn after(&self) -> f64 {
        self.bounded(self.unbounded())
    }

    pub(crate) fn evaporation_formula(&self) -> String {
        let [rho, before, evaporated] = [self.rho, self.before, self.evaporated()].map(rounded);
        format!("(1 − {rho}) · {before} = {evaporated}")
    }

    pub(crate) fn formula(&self) -> String {
        let [rho, before, delta, sum] = [self.rho, self.before, self.delta, self.unbounded()].map(rounded);
        let formula = format!("τ ← (1 − {rho}) · {before} + {rho} · {delta} = {sum}");
        if sum == rounded(self.after()) {
            formula
        } else {
            format!("{formula} {}", t!("equation-2-held", tau = rounded(self.after())))
        }
    }
}

pub(super) fn rounded(value: f64) -> String {
    number::significant(value, 4)
}
