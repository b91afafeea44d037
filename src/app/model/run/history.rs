//! The record of a run: statistics of its iterations, and copies of the search's state. A longer run is
//! recorded more sparsely, to bound memory. A missing iteration can be replayed from an earlier state.

use crate::problem::Design;
use crate::search::{HistoryRow, Search};

const MOST_ROWS: u64 = 8192;
const MOST_STATES: u64 = 2048;
const STATE_BYTES: u64 = 96 << 20;
/// The bytes that stored search states may take in a run that has been moved to the undo history.
const SUSPENDED_STATE_BYTES: u64 = 8 << 20;

#[derive(Clone, Debug, Default)]
pub(crate) struct History {
    /// Statistics of evenly spaced iterations, one row for each. The newest iteration is always included.
    rows: Vec<HistoryRow>,
    states: Vec<Search>,
    /// The best design of the whole run, and the iteration that found it. After `forget_from` drops that
    /// iteration, the field may be `None` until another iteration is recorded.
    best: Option<(u64, Design)>,
}

impl History {
    /// The number of iterations that have been run.
    pub(crate) fn frontier(&self) -> u64 {
        self.rows.last().map_or(0, |row| row.iteration + 1)
    }

    pub(crate) fn rows(&self) -> &[HistoryRow] {
        &self.rows
    }

    pub(super) fn best(&self) -> Option<(u64, &Design)> {
        self.best.as_ref().map(|(found_in, design)| (*found_in, design))
    }

    /// The rows of the first `iterations` iterations.
    pub(crate) fn rows_within(&self, iterations: u64) -> &[HistoryRow] {
        &self.rows[..self.rows.partition_point(|row| row.iteration < iterations)]
    }

    /// Estimates the seconds taken by iteration number `iterations`, counted from 1.
    pub(super) fn seconds_of(&self, iterations: u64) -> Option<f64> {
        let (last, earlier) = self.rows_within(iterations).split_last()?;
        let since = |row: &HistoryRow| (last.seconds - row.seconds) / (last.iteration - row.iteration) as f64;
        Some(earlier.last().map_or(last.seconds, since))
    }

    /// The stored copies of the search's state, oldest first. The state before the first iteration is not
    /// stored.
    pub(crate) fn states(&self) -> &[Search] {
        &self.states
    }

    /// A history that has only the rows before `iteration`, and no states.
    pub(super) fn rows_before(&self, iteration: u64) -> Self {
        Self { rows: self.rows_within(iteration).to_vec(), ..Self::default() }
    }

    pub(super) fn record_row(&mut self, row: HistoryRow) {
        let row_stride = stride(row.iteration, MOST_ROWS);
        self.rows.pop_if(|newest| !newest.iteration.is_multiple_of(row_stride));
        self.rows.push(row);
        if self.rows.len() as u64 > MOST_ROWS + 1 {
            self.rows
                .retain(|old| old.iteration.is_multiple_of(row_stride) || old.iteration == row.iteration);
        }
    }

    pub(super) fn record(&mut self, row: HistoryRow, state: &Search) {
        if self.best().is_none_or(|(found_in, _)| found_in != state.best_found_in()) {
            self.best = best_of(state);
        }
        self.record_row(row);
        let most_states = (STATE_BYTES / state.bytes() as u64).clamp(2, MOST_STATES);
        let state_stride = stride(state.iterations(), most_states);
        if state.iterations().is_multiple_of(state_stride) {
            if self.states.len() as u64 >= most_states {
                self.states.retain(|old| old.iterations().is_multiple_of(state_stride));
            }
            self.states.push(state.clone());
        }
    }

    pub(crate) fn bytes(&self) -> usize {
        size_of_val(self.rows.as_slice()) + self.states.len() * self.states.last().map_or(0, Search::bytes)
    }

    /// Saves memory by dropping some of the stored search states, but no rows. Going back in the run then
    /// takes more replaying.
    pub(super) fn shrink(&mut self) {
        let stride = self.bytes().div_ceil(SUSPENDED_STATE_BYTES as usize).max(1);
        self.states = self.states.iter().rev().step_by(stride).rev().cloned().collect();
    }

    /// Forgets `iteration` and all that followed it.
    pub(super) fn forget_from(&mut self, iteration: u64) {
        self.rows.retain(|row| row.iteration < iteration);
        self.states.retain(|state| state.iterations() <= iteration);
        if self.best().is_some_and(|(found_in, _)| found_in >= self.frontier()) {
            // The latest stored state holds the best design, unless that design was found after the state was
            // stored.
            let cost = self.rows.last().map(|row| row.best_so_far);
            let state = self.states.last().filter(|state| state.best().map(Design::decimal_cost) == cost);
            self.best = state.and_then(best_of);
        }
    }

    /// The latest stored search state that has finished fewer than `iterations` iterations.
    pub(super) fn state_before(&self, iterations: u64) -> Option<&Search> {
        self.states.iter().rev().find(|state| state.iterations() < iterations)
    }
}

fn best_of(state: &Search) -> Option<(u64, Design)> {
    Some((state.best_found_in(), state.best()?.clone()))
}

fn stride(length: u64, most: u64) -> u64 {
    length.div_ceil(most).next_power_of_two()
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::algorithms::PAPER;
    use crate::algorithms::colony::parameters::ANTS;
    use crate::platform::Stop;
    use crate::problem::testing::instance_of;
    use crate::search::Settings;

    #[test]
    fn a_long_run_keeps_a_bounded_evenly_spread_history_with_its_newest_row() {
        let settings = Settings::of(&PAPER).with(&ANTS, 1.0);
        let mut search = Search::new(Arc::new(instance_of(&[(0, 1, 1.0)], &[(0, 1, 1)])), &settings).unwrap();
        let mut history = History::default();
        for _ in 0..20_001 {
            let outcome = search.iterate(&settings, &Stop::new()).unwrap();
            history.record(HistoryRow::of(&search, &outcome, 0.0), &search);
            assert!(history.states.len() <= 2048 && history.rows.len() <= 8193);
        }
        assert_eq!(history.frontier(), 20_001);
        assert!(history.rows.windows(2).all(|two| two[1].iteration - two[0].iteration <= 4));
        assert!(history.states.len() >= 1024);
    }
}
