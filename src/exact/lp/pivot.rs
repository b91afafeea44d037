//! The dual simplex method, with steepest-edge pricing and a bound-flipping ratio test.
//!
//! Every column has a lower and an upper limit, so a dual feasible basis stays so when limits change or rows
//! are added. No first phase is needed, and a solve that ends early still gives a useful lower bound.

use super::program::{DUAL_TOLERANCE, Program, Vertex};
use super::sparse::{NOISE, add_multiple};
use crate::platform::Stop;

const PRIMAL_TOLERANCE: f64 = 1e-7;
const SMALLEST_PIVOT: f64 = 1e-7;
const LEAST_WEIGHT: f64 = 1e-4;
/// A solve fails if a singular or inaccurate basis makes it restart more than this many times.
const MOST_RESETS: u32 = 3;

/// Limits that end a solve before it reaches the optimum.
#[derive(Clone, Copy, Debug)]
pub(in crate::exact) struct Budget {
    pub(in crate::exact) pivots: u64,
    /// The solve ends once the objective exceeds this value, given in the fixed-point unit of cost.
    pub(in crate::exact) objective: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::exact) enum Outcome {
    Optimal,
    /// No point meets the rows, as has been shown in exact arithmetic.
    Infeasible,
    /// The objective rose above the limit in [`Budget::objective`].
    TooDear,
    /// The solve ran out of pivots, or was stopped.
    Unfinished,
    /// Rounding errors kept making the basis unusable.
    Failed,
}

enum PivotResult {
    Pivoted,
    Optimal,
    Infeasible,
    Inaccurate,
}

/// A variable that could enter the basis.
#[derive(Clone, Copy, Debug)]
struct Candidate {
    variable: usize,
    size: f64,
    /// The length of the dual step at which the variable's reduced cost reaches zero.
    ratio: f64,
}

#[derive(Debug, Default)]
struct Buffers {
    inverse_row: Vec<f64>,
    /// The leaving variable's row of the tableau. Its sign is chosen so that a dual step subtracts a multiple
    /// of the row from the reduced costs.
    tableau_row: Vec<f64>,
    /// The indices of the nonzero entries of `tableau_row`. On a large sparse graph, few entries are nonzero.
    tableau_support: Vec<usize>,
    column: Vec<f64>,
    candidates: Vec<Candidate>,
    flipped: Vec<usize>,
}

impl Program {
    pub(in crate::exact) fn solve(&mut self, budget: Budget, stop: &Stop) -> Outcome {
        let mut buffers = Buffers::default();
        let mut resets = 0;
        for iteration in 0..budget.pivots {
            let is_stale = !self.is_factorised || self.factor.is_due_for_rebuild();
            if is_stale && !self.refactorise(stop) {
                if stop.is_due() {
                    break;
                }
                self.reset();
                resets += 1;
            }
            if resets > MOST_RESETS {
                return Outcome::Failed;
            }
            if !self.is_factorised {
                continue;
            }
            if is_stale || iteration == 0 {
                self.place_variables();
            }
            match self.step(&mut buffers) {
                PivotResult::Optimal => return Outcome::Optimal,
                PivotResult::Infeasible => return Outcome::Infeasible,
                PivotResult::Inaccurate if self.factor.update_count() > 0 => self.is_factorised = false,
                PivotResult::Inaccurate => {
                    self.reset();
                    resets += 1;
                }
                PivotResult::Pivoted if iteration % 4 != 3 => {}
                PivotResult::Pivoted if stop.is_due() => break,
                PivotResult::Pivoted
                    if budget.objective.is_finite() && self.objective() > budget.objective =>
                {
                    return Outcome::TooDear;
                }
                PivotResult::Pivoted => {}
            }
        }
        Outcome::Unfinished
    }

    /// Estimates the objective if the basic `column` were fixed at `value`, for strong branching. The program
    /// is left unchanged.
    pub(in crate::exact) fn probe(&mut self, column: usize, value: bool, budget: Budget) -> f64 {
        let vertex = self.vertex.clone();
        let updates = self.factor.update_count();
        let fixed = self.fixed(column);
        let mut buffers = Buffers::default();
        let mut objective = self.objective();
        self.fix(column, Some(value));
        for _ in 0..budget.pivots {
            match self.step(&mut buffers) {
                PivotResult::Pivoted => objective = self.objective(),
                PivotResult::Infeasible => objective = f64::INFINITY,
                PivotResult::Optimal | PivotResult::Inaccurate => break,
            }
            if objective > budget.objective {
                break;
            }
        }
        self.fix(column, fixed);
        self.factor.forget_updates_after(updates);
        self.vertex = vertex;
        objective.min(budget.objective)
    }

    fn step(&mut self, buffers: &mut Buffers) -> PivotResult {
        let Some((place, excess)) = self.choose_leaving() else { return PivotResult::Optimal };
        self.pivots += 1;
        self.find_tableau_row(place, excess.signum(), buffers);
        let Some(entering) = self.choose_entering(excess.abs(), buffers) else {
            let farkas = self.certificate(vec![0; self.column_count()], &buffers.inverse_row);
            return if farkas.bound > 0 { PivotResult::Infeasible } else { PivotResult::Inaccurate };
        };
        zero(&mut buffers.column, self.rows.len());
        add_multiple(&mut buffers.column, 1.0, &self.entries[entering.variable]);
        self.factor.solve(&mut buffers.column);
        // The pivot element has been computed twice, from its row and from its column. A difference shows
        // that the factorisation is inaccurate.
        let disagreement = buffers.column[place] * excess.signum() - buffers.tableau_row[entering.variable];
        if disagreement.is_nan() || disagreement.abs() > 1e-6 * entering.size {
            return PivotResult::Inaccurate;
        }
        let leaving = self.vertex.basic[place];
        let limit = if excess > 0.0 { self.upper[leaving] } else { self.lower[leaving] };
        self.update_weights(place, entering.variable, excess.signum(), buffers);
        self.flip(buffers);
        self.factor.replace(place, &buffers.column);

        let Vertex { value, reduced, is_basic, basic, .. } = &mut self.vertex;
        for &variable in &buffers.tableau_support {
            reduced[variable] -= entering.ratio * buffers.tableau_row[variable];
        }
        reduced[entering.variable] = 0.0;
        reduced[leaving] = -excess.signum() * entering.ratio;
        let shift = (value[leaving] - limit) / buffers.column[place];
        for (&variable, entry) in basic.iter().zip(&buffers.column).filter(|(_, entry)| **entry != 0.0) {
            value[variable] -= shift * entry;
        }
        value[entering.variable] += shift;
        value[leaving] = limit;
        basic[place] = entering.variable;
        is_basic[entering.variable] = true;
        is_basic[leaving] = false;
        PivotResult::Pivoted
    }

    /// Chooses the variable to leave the basis: the one furthest out of bounds, by steepest-edge weights.
    /// Returns its position in the basis and its violation, which is negative if the value is too low.
    fn choose_leaving(&self) -> Option<(usize, f64)> {
        let mut chosen = None;
        let mut steepest = 0.0;
        for (place, &variable) in self.vertex.basic.iter().enumerate() {
            let value = self.vertex.value[variable];
            let weight = self.vertex.weight[variable];
            let excess = value - value.max(self.lower[variable]).min(self.upper[variable]);
            if excess.abs() > PRIMAL_TOLERANCE && (chosen.is_none() || excess * excess > steepest * weight) {
                chosen = Some((place, excess));
                steepest = excess * excess / weight;
            }
        }
        chosen
    }

    fn find_tableau_row(&mut self, place: usize, sign: f64, buffers: &mut Buffers) {
        let Buffers { inverse_row, tableau_row, tableau_support, .. } = buffers;
        zero(inverse_row, self.rows.len());
        inverse_row[place] = sign;
        self.factor.solve_transposed(inverse_row);
        tableau_support.drain(..).for_each(|variable| tableau_row[variable] = 0.0);
        tableau_row.resize(self.entries.len(), 0.0);
        for (index, &times) in inverse_row.iter().enumerate().filter(|(_, times)| times.abs() > NOISE) {
            for (variable, coefficient) in self.rows[index].terms().chain([(self.column_count() + index, -1)])
            {
                let entry = &mut tableau_row[variable];
                if *entry == 0.0 {
                    tableau_support.push(variable);
                }
                // An entry of exactly 0 means that the variable is not in `tableau_support` yet. The tiny
                // term keeps a sum that cancels from looking like that.
                *entry = *entry + times * f64::from(coefficient) + NOISE * NOISE;
            }
        }
    }

    /// Chooses the variable to enter the basis, by the bound-flipping ratio test. Candidates flip to their
    /// other limit in order of ratio until the leaving variable's violation, `excess`, is used up.
    ///
    /// Among the candidates tied at that point, the one with the largest pivot enters. Returns `None` if
    /// flipping all candidates is not enough.
    fn choose_entering(&self, mut excess: f64, buffers: &mut Buffers) -> Option<Candidate> {
        let Buffers { tableau_row, tableau_support, candidates, flipped, .. } = buffers;
        let Vertex { value, reduced, is_basic, .. } = &self.vertex;
        let range = |variable: usize| self.upper[variable] - self.lower[variable];
        let longest_step = |candidate: &Candidate| candidate.ratio + DUAL_TOLERANCE / candidate.size;
        candidates.clear();
        flipped.clear();
        let mut largest_step = f64::INFINITY;
        for &variable in &*tableau_support {
            let entry = tableau_row[variable];
            let size = entry.abs();
            if size > SMALLEST_PIVOT
                && reduced[variable].abs() <= largest_step * size + DUAL_TOLERANCE
                && (entry > 0.0) == (value[variable] == self.lower[variable])
                && !is_basic[variable]
                && range(variable) > 0.0
            {
                let candidate = Candidate { variable, size, ratio: (reduced[variable] / entry).max(0.0) };
                if size * range(variable) >= excess {
                    largest_step = largest_step.min(longest_step(&candidate));
                }
                candidates.push(candidate);
            }
        }
        candidates.retain(|candidate| candidate.ratio <= largest_step);
        candidates.sort_unstable_by(|one, other| one.ratio.total_cmp(&other.ratio));
        let mut rest = &candidates[..];
        while let Some(first) = rest.first() {
            let mut group_step = longest_step(first);
            let ties = rest.iter().take_while(|candidate| {
                group_step = group_step.min(longest_step(candidate));
                candidate.ratio <= group_step
            });
            let group;
            (group, rest) = rest.split_at(ties.count().max(1));
            excess -= group.iter().map(|candidate| candidate.size * range(candidate.variable)).sum::<f64>();
            if excess <= PRIMAL_TOLERANCE {
                return group.iter().copied().max_by(|one, other| one.size.total_cmp(&other.size));
            }
            flipped.extend(group.iter().map(|candidate| candidate.variable));
        }
        None
    }

    /// Updates the steepest-edge weights for a pivot, by Forrest and Goldfarb's recurrence.
    fn update_weights(&mut self, place: usize, entering: usize, sign: f64, buffers: &mut Buffers) {
        let Buffers { inverse_row, column, .. } = buffers;
        let length: f64 = inverse_row.iter().map(|entry| entry * entry).sum();
        self.factor.solve(inverse_row);
        let (Vertex { weight, basic, .. }, scale) = (&mut self.vertex, column[place].recip());
        let places = basic.iter().zip(&*column).zip(&*inverse_row);
        for ((&variable, &entry), overlap) in places.filter(|((_, entry), _)| **entry != 0.0) {
            let share = entry * scale;
            weight[variable] =
                (weight[variable] + share * (share * length - 2.0 * sign * overlap)).max(LEAST_WEIGHT);
        }
        weight[entering] = (length * scale * scale).max(LEAST_WEIGHT);
    }

    /// Moves the variables that the ratio test flipped to their other limit.
    fn flip(&mut self, buffers: &mut Buffers) {
        let Buffers { flipped, inverse_row: change, .. } = buffers;
        if flipped.is_empty() {
            return;
        }
        zero(change, self.rows.len());
        for &variable in &*flipped {
            let value = &mut self.vertex.value[variable];
            add_multiple(change, 1.0 - 2.0 * *value, &self.entries[variable]);
            *value = 1.0 - *value;
        }
        self.factor.solve(change);
        for (&variable, change) in self.vertex.basic.iter().zip(&*change) {
            self.vertex.value[variable] -= change;
        }
    }
}

fn zero(vector: &mut Vec<f64>, length: usize) {
    vector.clear();
    vector.resize(length, 0.0);
}
