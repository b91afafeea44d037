//! The colony's memory: a trail on every edge.

use super::params::Params;
use crate::graph::EdgeId;
use crate::problem::Design;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Pheromone(Vec<f64>);

impl Pheromone {
    pub(super) fn new(edge_count: usize, params: &Params) -> Self {
        Self(vec![params.tau_initial.clamp(params.tau_min, params.tau_max); edge_count])
    }

    #[inline]
    pub(crate) fn on(&self, edge: EdgeId) -> f64 {
        self.0[edge.index()]
    }

    /// In edge order.
    pub(crate) fn levels(&self) -> &[f64] {
        &self.0
    }

    /// Equation 2: every trail evaporates, and those of `best` are reinforced.
    pub(super) fn update(&mut self, best: &Design, params: &Params) {
        for (index, tau) in self.0.iter_mut().enumerate() {
            let deposit = if best.contains(EdgeId::new(index)) { params.rho } else { 0.0 };
            *tau = ((1.0 - params.rho) * *tau + deposit).clamp(params.tau_min, params.tau_max);
        }
    }
}
