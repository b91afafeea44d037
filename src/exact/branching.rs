//! Chooses the column to branch on, by reliability branching. A column is first tried out with a few pivots,
//! and later judged by how much branching on it has raised the objective.

use super::lp::{Budget, Program};
use crate::platform::Stop;

/// The mean rise of the objective from branching on a column is trusted after this many observations in each
/// direction.
const RELIABLE: u32 = 2;
/// The search for a column to branch on ends once more than this many candidates in a row have failed to beat
/// the best so far.
const PATIENCE: u32 = 6;
const PIVOTS_PER_TRIAL: u64 = 20;

pub(super) fn is_fractional(value: f64) -> bool {
    value.min(1.0 - value) > 1e-6
}

#[derive(Clone, Copy, Debug, Default)]
struct Mean {
    total: f64,
    count: u32,
}

impl Mean {
    fn get(self) -> Option<f64> {
        (self.count > 0).then(|| self.total / f64::from(self.count))
    }
}

/// The pseudocosts of each column: the mean rise of the objective per unit of change in the column,
/// kept separately for branching down and for branching up.
#[derive(Debug)]
pub(super) struct Branching {
    of_column: Vec<[Mean; 2]>,
    overall: [Mean; 2],
}

impl Branching {
    pub(super) fn new(column_count: usize) -> Self {
        Self { of_column: vec![Default::default(); column_count], overall: Default::default() }
    }

    /// Records that forcing the variable `column` from the fractional value `from` to 0 or 1 (`to`) raised the
    /// objective by `gain`.
    pub(super) fn observe(&mut self, column: usize, from: f64, to: bool, gain: f64) {
        let side = usize::from(to);
        for mean in [&mut self.of_column[column][side], &mut self.overall[side]] {
            mean.total += gain.max(0.0) / (f64::from(to) - from).abs().max(1e-3);
            mean.count = mean.count.saturating_add(1);
        }
    }

    /// Chooses the fractional column whose two branches promise to raise the objective most. `program` must
    /// be solved to optimality.
    pub(super) fn choose(&mut self, program: &mut Program, cutoff: f64, stop: &Stop) -> Option<usize> {
        let objective = program.objective();
        let score =
            |gains: [f64; 2]| gains.map(|gain| gain.max(1e-4 * (cutoff - objective))).iter().product::<f64>();
        let fractional =
            program.point().iter().copied().enumerate().filter(|&(_, value)| is_fractional(value));
        let mut candidates: Vec<_> =
            fractional.map(|(column, value)| (score(self.predict(column, value)), column, value)).collect();
        candidates.sort_by(|one, other| other.0.total_cmp(&one.0));

        let mut best = None;
        let mut failures = 0;
        for (mut promise, column, value) in candidates {
            if self.of_column[column].iter().any(|mean| mean.count < RELIABLE) && !stop.is_due() {
                promise = score([false, true].map(|to| {
                    let budget = Budget { pivots: PIVOTS_PER_TRIAL, objective: cutoff };
                    let gain = program.probe(column, to, budget) - objective;
                    self.observe(column, value, to, gain);
                    gain
                }));
            }
            if best.is_none_or(|(most, _)| promise > most) {
                best = Some((promise, column));
                failures = 0;
            } else if failures == PATIENCE {
                break;
            } else {
                failures += 1;
            }
        }
        best.map(|(_, column)| column)
    }

    fn predict(&self, column: usize, value: f64) -> [f64; 2] {
        let rate =
            |side: usize| self.of_column[column][side].get().or(self.overall[side].get()).unwrap_or(1e15);
        [rate(0) * value, rate(1) * (1.0 - value)]
    }
}
