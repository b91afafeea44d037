//! The common mistakes ("slips") that students make in the paper's equations 1 to 4, and the result that each
//! would give.

use super::decision::{Decision, Term};
use super::update::Update;
use crate::algorithms::colony::assign_probabilities;
use crate::search::Candidate;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Slip {
    NotNormalised,
    PheromoneIgnored,
    CostIgnored,
    ExponentDropped,
    ExponentsSwapped,
    FullCost,
    SumForMean,
    CostForItsInverse,
    FreePathOverlooked,
    BoundsForgotten,
    EvaporationForgotten,
    DepositForgotten,
    RhoForItsComplement,
    DepositNotScaled,
    WholeDeposit,
}

impl Slip {
    pub(super) fn explanation(self) -> String {
        match self {
            Self::NotNormalised => t!("slip-not-normalised"),
            Self::PheromoneIgnored => t!("slip-pheromone-ignored"),
            Self::CostIgnored => t!("slip-cost-ignored"),
            Self::ExponentDropped => t!("slip-exponent-dropped"),
            Self::ExponentsSwapped => t!("slip-exponents-swapped"),
            Self::FullCost => t!("slip-full-cost"),
            Self::SumForMean => t!("slip-sum-for-mean"),
            Self::CostForItsInverse => t!("slip-cost-for-inverse"),
            Self::FreePathOverlooked => t!("slip-free-path"),
            Self::BoundsForgotten => t!("slip-bounds"),
            Self::EvaporationForgotten => t!("slip-evaporation"),
            Self::DepositForgotten => t!("slip-deposit"),
            Self::RhoForItsComplement => t!("slip-rho"),
            Self::DepositNotScaled => t!("slip-deposit-not-scaled"),
            Self::WholeDeposit => t!("slip-whole-deposit"),
        }
    }
}

impl Decision {
    /// Lists each common mistake with the path probabilities that it would give. If two mistakes give the
    /// same result, the one listed first is the likelier explanation.
    pub(super) fn slipped_probabilities(&self) -> Vec<(Slip, Vec<f64>)> {
        let alpha = self.alpha;
        let beta = self.beta;
        let with_exponents = |alpha, beta| probabilities(self.candidates().to_vec(), alpha, beta);
        let with_inputs = |misread: fn(&mut Candidate, &[Term])| {
            let mut candidates = self.candidates().to_vec();
            for (candidate, terms) in candidates.iter_mut().zip(&self.terms) {
                misread(candidate, terms);
            }
            probabilities(candidates, alpha, beta)
        };
        let whole_path = |candidate: &mut Candidate, terms: &[Term]| {
            use_full_cost(candidate, terms);
            candidate.pheromone = Some(terms.iter().map(|term| term.tau).sum::<f64>() / terms.len() as f64);
        };
        let summed = |candidate: &mut Candidate, terms: &[Term]| {
            candidate.pheromone = Some(terms.iter().filter(|term| term.is_new).map(|term| term.tau).sum());
        };
        vec![
            (Slip::ExponentDropped, with_exponents(1.0, 1.0)),
            (Slip::PheromoneIgnored, with_exponents(0.0, beta)),
            (Slip::ExponentsSwapped, with_exponents(beta, alpha)),
            (Slip::ExponentDropped, with_exponents(alpha, 1.0)),
            (Slip::ExponentDropped, with_exponents(1.0, beta)),
            (Slip::CostIgnored, with_exponents(alpha, 0.0)),
            (Slip::FullCost, with_inputs(use_full_cost)),
            (Slip::FullCost, with_inputs(whole_path)),
            (Slip::CostForItsInverse, with_exponents(alpha, -beta)),
            (Slip::SumForMean, with_inputs(summed)),
        ]
    }
}

fn use_full_cost(candidate: &mut Candidate, terms: &[Term]) {
    candidate.added_cost = terms.iter().map(|term| term.cost).sum();
}

pub(super) fn probabilities(mut candidates: Vec<Candidate>, alpha: f64, beta: f64) -> Vec<f64> {
    assign_probabilities(&mut candidates, alpha, beta);
    candidates.iter().map(|candidate| candidate.probability).collect()
}

impl Update {
    /// Lists each common mistake with the pheromone level that it would give, both with and without clamping
    /// to the bounds.
    pub(super) fn slipped_levels(&self) -> Vec<(Slip, f64)> {
        let Self { before, delta, rho, .. } = *self;
        let levels = [
            (Slip::EvaporationForgotten, before + rho * delta),
            (Slip::DepositForgotten, (1.0 - rho) * before),
            (Slip::RhoForItsComplement, rho * before + rho * delta),
            (Slip::RhoForItsComplement, rho * before + (1.0 - rho) * delta),
            (Slip::WholeDeposit, (1.0 - rho) * before + rho),
            (Slip::DepositNotScaled, (1.0 - rho) * before + delta),
        ];
        levels.into_iter().flat_map(|(slip, tau)| [(slip, tau), (slip, self.bounded(tau))]).collect()
    }
}
