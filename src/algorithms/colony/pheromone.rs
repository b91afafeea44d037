//! The pheromone on each edge (the paper's trails T), and the rules for which designs add to it.

use super::equations::updated_pheromone;
use super::parameters::{Deposit, TrailRules};
use crate::graph::EdgeId;
use crate::problem::{Design, Instance};
use crate::search::{Outcome, Settings};

#[derive(Clone)]
pub(crate) struct Pheromone {
    /// The pheromone level τ of each edge, indexed by edge id.
    pub(crate) levels: Vec<f64>,
}

impl Pheromone {
    pub(crate) fn initialize_trails(instance: &Instance, rules: &TrailRules) -> Self {
        Self { levels: vec![rules.bounded(rules.tau_initial); instance.edges().len()] }
    }

    #[inline]
    pub(crate) fn on(&self, edge: EdgeId) -> f64 {
        self.levels[edge.index()]
    }

    /// Evaporates and deposits pheromone on every edge by the paper's equation 2, and notes in `outcome`
    /// which design deposited most. `best` is the best design of the earlier iterations.
    pub(crate) fn update_pheromones(
        &mut self,
        rules: &TrailRules,
        best: Option<&Design>,
        outcome: &mut Outcome,
    ) {
        let depositors = depositors(rules.deposit, best, outcome);
        let deltas = deltas(&depositors, self.levels.len());
        for (tau, delta) in self.levels.iter_mut().zip(deltas) {
            *tau = rules.bounded(updated_pheromone(*tau, rules.rho, delta));
        }
        outcome.deposited = Some(depositors[0].0.clone());
    }
}

/// Returns the deposit Δτ that an iteration's pheromone update gave each edge, indexed by edge id. `best` is
/// the run's best design, from either before or after that iteration.
pub(crate) fn deposit_shares(
    instance: &Instance,
    settings: &Settings,
    best: Option<&Design>,
    outcome: &Outcome,
) -> Vec<f64> {
    deltas(&depositors(Deposit::of(settings), best, outcome), instance.edges().len())
}

/// Returns the pheromone deposit Δτ of each edge. With one depositing design (the paper's sbest), Δτ is 1 on
/// that design's edges and 0 elsewhere. Several designs split the 1 by their weights.
fn deltas(depositors: &[(&Design, f64)], edge_count: usize) -> Vec<f64> {
    let total: f64 = depositors.iter().map(|(_, weight)| weight).sum();
    let mut deltas = vec![0.0; edge_count];
    for (design, weight) in depositors {
        design.edges().for_each(|edge| deltas[edge.index()] += weight / total);
    }
    deltas
}

/// Lists the designs that lay pheromone, each with its weight, heaviest first. Only the rules `IterationBest`
/// and `BestSoFar` come from the paper.
fn depositors<'a>(rule: Deposit, best: Option<&'a Design>, outcome: &'a Outcome) -> Vec<(&'a Design, f64)> {
    const RANKS: u8 = 6;
    let best_so_far =
        best.filter(|earlier| !outcome.best().is_cheaper_than(earlier)).unwrap_or(outcome.best());
    // A design's quality is proportional to 1/cost. A design that costs nothing gets quality 1, which avoids
    // dividing by zero.
    let quality = |design: &Design, cheapest: &Design| {
        if design.cost() == 0.0 { 1.0 } else { cheapest.cost() / design.cost() }
    };
    let mut ants: Vec<&Design> = outcome.designs.iter().collect();
    ants.sort_by(|one, other| one.compare_cost(other));
    match rule {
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
