//! Equations 1, 3 and 4: how likely an ant is to take each candidate path.

use super::pheromone::Pheromone;
use crate::graph::{EdgeId, Network, Subgraph};
use crate::search::Candidate;

impl Candidate {
    /// Becomes the candidate for `path`, by equations 3 and 4.
    /// `bought` is s. A candidate avoids Eu, so its edges in s are exactly those in Ep.
    pub(crate) fn assess(&mut self, path: &[EdgeId], bought: &Subgraph<'_>, pheromone: &Pheromone) {
        self.edges.clear();
        self.edges.extend_from_slice(path);
        let (mut cost, mut trail, mut count) = (0.0, 0.0, 0.0);
        for &edge in path {
            // Multiplying by 0 or 1 is faster than a branch that the processor cannot predict.
            let unprivileged = f64::from(!bought.contains(edge));
            cost += unprivileged * bought.graph().edge(edge).cost;
            trail += unprivileged * pheromone.on(edge);
            count += unprivileged;
        }
        // Equation 3: η = 1 / added_cost.
        self.added_cost = cost;
        // Equation 4: τ is the mean over the unprivileged edges.
        self.pheromone = (count > 0.0).then(|| trail / count);
    }

    pub(crate) fn is_free(&self) -> bool {
        self.added_cost == 0.0
    }

    /// ln(τ^α · η^β) of a path that is not free. The powers themselves would overflow.
    pub(crate) fn log_weight(&self, alpha: f64, beta: f64) -> f64 {
        let tau = self.pheromone.unwrap_or(1.0).max(f64::MIN_POSITIVE);
        alpha * tau.ln() - beta * self.added_cost.ln()
    }
}

/// Equation 1. A free path has η = 1/0, so if there are any, they share the draw evenly.
pub(crate) fn assign_probabilities(candidates: &mut [Candidate], alpha: f64, beta: f64) {
    let any_free = candidates.iter().any(Candidate::is_free);
    let log_weight = |candidate: &Candidate| match (any_free, candidate.is_free()) {
        (false, _) => candidate.log_weight(alpha, beta),
        (true, true) => 0.0,
        (true, false) => f64::NEG_INFINITY,
    };
    let (mut heaviest, mut total) = (f64::NEG_INFINITY, 0.0);
    for candidate in &mut *candidates {
        candidate.probability = log_weight(candidate);
        heaviest = heaviest.max(candidate.probability);
    }
    for candidate in &mut *candidates {
        candidate.probability = (candidate.probability - heaviest).exp();
        total += candidate.probability;
    }
    for candidate in candidates {
        candidate.probability /= total;
    }
}

/// The candidate whose slice of [0, 1) holds `draw`.
pub(crate) fn pick(candidates: &[Candidate], draw: f64) -> usize {
    let mut reached = 0.0;
    let holds_draw = |candidate: &Candidate| {
        reached += candidate.probability;
        draw < reached
    };
    // Rounding can leave the sum just short of the draw.
    let last_possible = || candidates.iter().rposition(|candidate| candidate.probability > 0.0);
    candidates.iter().position(holds_draw).or_else(last_possible).unwrap_or(0)
}
