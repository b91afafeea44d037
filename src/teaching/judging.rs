//! Judges a student's answer, allowing for the rounding of the numbers on screen, and finds the common
//! mistake that explains a wrong answer.

use std::ops::RangeInclusive;

use super::decision::{Column, Decision};
use super::slips::{Slip, probabilities};
use super::typed_number::TypedNumber;
use super::update::Update;
use crate::search::Candidate;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Judgement {
    Right,
    /// The answer is wrong. The field holds the common mistake that leads to this answer, if there is one.
    Wrong(Option<Slip>),
    Skipped,
}

/// The relative error that a student's own rounding along the way may add.
const PROBABILITY_SLACK: f64 = 2e-3;
const PHEROMONE_SLACK: f64 = 1e-4;

pub(super) fn judge_likeliest(decision: &Decision, index: usize) -> Judgement {
    let is_top = |all: &[f64], index: usize| all.iter().all(|other| *other <= all[index] * (1.0 + 1e-9));
    if acceptable_probabilities(decision).iter().any(|all| is_top(all, index)) {
        return Judgement::Right;
    }
    // A mistake explains the answer only if it puts the student's path on top and the right path below.
    // Otherwise a mistake that makes all paths equally likely would explain any answer.
    let explains = |all: &[f64]| is_top(all, index) && !is_top(all, likeliest(decision));
    let slip = decision.slipped_probabilities().into_iter().find(|(_, all)| explains(all));
    Judgement::Wrong(slip.map(|(slip, _)| slip).or(free_path_slip(decision)))
}

pub(super) fn judge_probability(decision: &Decision, index: usize, typed: &TypedNumber) -> Judgement {
    let right = span(acceptable_probabilities(decision).iter().map(|all| all[index]), PROBABILITY_SLACK);
    if typed.distance_if_rounded_from(&right).is_some() {
        return Judgement::Right;
    }
    let weight = decision.candidates()[index].log_weight(decision.alpha, decision.beta).exp();
    let slipped = decision.slipped_probabilities().into_iter().map(|(slip, all)| (slip, all[index]));
    let slip = nearest_slip([(Slip::NotNormalised, weight)].into_iter().chain(slipped), typed);
    Judgement::Wrong(slip.or(free_path_slip(decision)))
}

pub(super) fn judge_pheromone(update: &Update, typed: &TypedNumber) -> Judgement {
    // The student may have read τ from the drawing, which shows three digits, or from the question, which
    // shows four.
    let from_shown = [3, 4].map(|digits| Update { before: to_digits(update.before, digits), ..*update });
    let ways = || from_shown.iter().chain([update]);
    let is_near = |range: RangeInclusive<f64>| typed.distance_if_rounded_from(&range).is_some();
    let is_in_bounds = typed.may_be_within(&(update.tau_min..=update.tau_max));
    if update.after() != update.unbounded()
        && !is_in_bounds
        && is_near(span(ways().map(Update::unbounded), PHEROMONE_SLACK))
    {
        Judgement::Wrong(Some(Slip::BoundsForgotten))
    } else if is_near(span(ways().map(Update::after), PHEROMONE_SLACK)) {
        Judgement::Right
    } else {
        Judgement::Wrong(nearest_slip(update.slipped_levels(), typed))
    }
}

/// Returns every list of path probabilities that counts as right: the exact one, and those that a student
/// would get from the table's rounded costs, η or weights.
fn acceptable_probabilities(decision: &Decision) -> Vec<Vec<f64>> {
    let shown = |index: usize, column| logarithm_of(&decision.cell(index, column));
    let from_table = |alpha, beta, inputs: &dyn Fn(usize) -> Option<[f64; 2]>| {
        let candidate = |[log_tau, log_cost]: [f64; 2]| Candidate {
            pheromone: Some(log_tau.exp()),
            added_cost: log_cost.exp(),
            ..Candidate::default()
        };
        let candidates = (0..decision.candidates().len()).map(|index| inputs(index).map(candidate));
        Some(probabilities(candidates.collect::<Option<_>>()?, alpha, beta))
    };
    let alpha = decision.alpha;
    let beta = decision.beta;
    let heaviest = shown(likeliest(decision), Column::Weight);
    let ways = [
        Some(decision.candidates().iter().map(|path| path.probability).collect()),
        from_table(alpha, beta, &|index| {
            Some([shown(index, Column::Tau)?, shown(index, Column::AddedCost)?])
        }),
        from_table(alpha, beta, &|index| Some([shown(index, Column::Tau)?, -shown(index, Column::Eta)?])),
        from_table(1.0, 0.0, &|index| Some([shown(index, Column::Weight)? - heaviest?, 0.0])),
    ];
    ways.into_iter().flatten().collect()
}

/// Parses a number as the table shows it, and returns its logarithm. The number itself may be beyond the
/// range of `f64`.
fn logarithm_of(shown: &str) -> Option<f64> {
    let digits = shown.replace(char::is_whitespace, "");
    let (mantissa, exponent) = digits.split_once('e').unwrap_or((&digits, "0"));
    Some(mantissa.parse::<f64>().ok()?.ln() + exponent.parse::<f64>().ok()? * std::f64::consts::LN_10)
}

pub(super) fn to_digits(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value)
}

/// Returns the range from the least of `values` to the greatest, widened by the share `slack`.
fn span(values: impl Iterator<Item = f64>, slack: f64) -> RangeInclusive<f64> {
    let (low, high) = values.fold((f64::INFINITY, 0.0), |(low, high), it| (it.min(low), it.max(high)));
    low * (1.0 - slack)..=high * (1.0 + slack)
}

fn nearest_slip(results: impl IntoIterator<Item = (Slip, f64)>, typed: &TypedNumber) -> Option<Slip> {
    let near = results.into_iter().filter(|(_, result)| result.is_finite()).filter_map(|(slip, result)| {
        Some((slip, typed.distance_if_rounded_from(&span([result].into_iter(), PROBABILITY_SLACK))?))
    });
    near.min_by(|one, other| one.1.total_cmp(&other.1)).map(|(slip, _)| slip)
}

fn free_path_slip(decision: &Decision) -> Option<Slip> {
    if decision.free_count() > 0 { Some(Slip::FreePathOverlooked) } else { None }
}

/// Returns the index of the likeliest candidate, or of the first of several that tie.
pub(super) fn likeliest(decision: &Decision) -> usize {
    let probability = |index: &usize| decision.candidates()[*index].probability;
    let places = 0..decision.candidates().len();
    places.min_by(|one, other| probability(other).total_cmp(&probability(one))).unwrap_or(0)
}
