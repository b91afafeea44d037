//! The paper's four equations, a function for each.
//!
//! A path's weight is τ^α · η^β, where τ is its pheromone and η is 1 over the cost that it adds. That product
//! overflows at large exponents, so η and the weights are held as logarithms.

use super::edge_sets::PrivilegedEdges;
use super::pheromone::Pheromone;
use crate::graph::{EdgeId, Graph};
use crate::search::Candidate;

/// Gives each candidate path its probability by the paper's equation 1: p = τ^α · η^β / Σ τ^α · η^β. Here τ
/// is the path's pheromone, and η is 1 over the cost that the path adds.
///
/// A path that adds no cost has an infinite η. If there are such free paths, they share all the probability
/// evenly.
pub(crate) fn assign_probabilities(candidates: &mut [Candidate], alpha: f64, beta: f64) {
    let free = candidates.iter().filter(|candidate| candidate.is_free()).count();
    if free > 0 {
        for candidate in candidates {
            candidate.probability = if candidate.is_free() { 1.0 / free as f64 } else { 0.0 };
        }
        return;
    }
    // Each `probability` field is reused: it first holds the logarithm of the candidate's weight, then that
    // weight divided by the largest weight, and finally the probability.
    let mut heaviest = f64::NEG_INFINITY;
    for candidate in &mut *candidates {
        candidate.probability = candidate.log_weight(alpha, beta);
        heaviest = heaviest.max(candidate.probability);
    }
    let mut total = 0.0;
    for candidate in &mut *candidates {
        candidate.probability = (candidate.probability - heaviest).exp();
        total += candidate.probability;
    }
    for candidate in candidates {
        candidate.probability /= total;
    }
}

/// Returns an edge's new pheromone by the paper's equation 2: (1 − ρ) · τ + ρ · Δτ. Here τ is the old
/// pheromone, ρ is the evaporation rate and Δτ is the deposit.
#[inline]
pub(crate) fn updated_pheromone(tau: f64, rho: f64, delta: f64) -> f64 {
    (1.0 - rho) * tau + rho * delta
}

/// Returns cost(p) of the paper's equation 3: the cost of the path's edges that are not privileged, that is,
/// not yet paid for.
#[inline]
pub(crate) fn added_cost(path: &[EdgeId], privileged: &PrivilegedEdges, graph: &Graph) -> f64 {
    let mut cost = 0.0;
    for &edge in path {
        cost += privileged.unless_privileged(edge) * graph.edge(edge).cost;
    }
    cost
}

/// Returns ln η, where η = 1 / cost(p) is a path's visibility by the paper's equation 3.
#[inline]
pub(crate) fn log_visibility(added_cost: f64) -> f64 {
    -added_cost.ln()
}

/// Returns a path's pheromone τ by the paper's equation 4: the mean over the edges that are not privileged
/// (already paid for). Returns `None` if all the path's edges are privileged.
#[inline]
pub(crate) fn mean_pheromone(
    path: &[EdgeId],
    privileged: &PrivilegedEdges,
    pheromone: &Pheromone,
) -> Option<f64> {
    let mut total = 0.0;
    let mut count = 0.0;
    for &edge in path {
        total += privileged.unless_privileged(edge) * pheromone.on(edge);
        count += privileged.unless_privileged(edge);
    }
    (count > 0.0).then(|| total / count)
}

impl Candidate {
    #[inline]
    pub(crate) fn is_free(&self) -> bool {
        self.added_cost == 0.0
    }

    /// Returns ln(τ^α · η^β), the logarithm of the numerator of the paper's equation 1. The path must add
    /// some cost.
    #[inline]
    pub(crate) fn log_weight(&self, alpha: f64, beta: f64) -> f64 {
        let tau = self.pheromone.unwrap_or(1.0).max(f64::MIN_POSITIVE);
        alpha * tau.ln() + beta * log_visibility(self.added_cost)
    }
}

/// Picks a candidate by roulette wheel and returns its index. `draw` is a random number in [0, 1).
pub(crate) fn pick(candidates: &[Candidate], draw: f64) -> usize {
    debug_assert!((0.0..1.0).contains(&draw));
    let mut reached = 0.0;
    for (index, candidate) in candidates.iter().enumerate() {
        reached += candidate.probability;
        if draw < reached {
            return index;
        }
    }
    // Rounding can leave the sum of the probabilities just below `draw`. Then the last candidate with a
    // probability above 0 is picked.
    candidates.iter().rposition(|candidate| candidate.probability > 0.0).unwrap_or(0)
}
