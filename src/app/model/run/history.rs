//! What is remembered of a run. It thins out as the run grows, so its memory is bounded; any
//! iteration in between can be worked out again from the state before it.

use std::sync::Arc;

use crate::colony::State;
use crate::results::Progress;

const MOST_ROWS: u64 = 8192;
const MOST_STATES: u64 = 2048;
const STATE_BYTES: u64 = 96 << 20;
/// For a run that only Undo can bring back.
const SUSPENDED_STATE_BYTES: u64 = 8 << 20;

#[derive(Clone, Debug)]
pub(crate) struct History {
    /// Evenly spaced, and then the newest.
    rows: Vec<Progress>,
    states: Vec<Arc<State>>,
    state_bytes: u64,
    most_states: u64,
}

impl History {
    pub(super) fn new(edge_count: usize) -> Self {
        // Eight bytes of pheromone an edge, and a bit an edge for each of a few designs.
        let state_bytes = 9 * edge_count as u64 + 256;
        Self {
            rows: Vec::new(),
            states: Vec::new(),
            state_bytes,
            most_states: (STATE_BYTES / state_bytes).clamp(2, MOST_STATES),
        }
    }

    /// The number of iterations that have been run.
    pub(crate) fn frontier(&self) -> u64 {
        self.rows.last().map_or(0, |row| row.iteration + 1)
    }

    pub(crate) fn rows(&self) -> &[Progress] {
        &self.rows
    }

    /// The rows of the first `iterations`.
    pub(crate) fn rows_within(&self, iterations: u64) -> &[Progress] {
        &self.rows[..self.rows.partition_point(|row| row.iteration < iterations)]
    }

    /// In order. The state at the start is not among them.
    pub(crate) fn states(&self) -> &[Arc<State>] {
        &self.states
    }

    pub(super) fn record(&mut self, row: Progress, state: &State) {
        let row_stride = stride(row.iteration, MOST_ROWS);
        self.rows.pop_if(|newest| !newest.iteration.is_multiple_of(row_stride));
        self.rows.push(row);
        if self.rows.len() as u64 > MOST_ROWS + 1 {
            self.rows
                .retain(|old| old.iteration.is_multiple_of(row_stride) || old.iteration == row.iteration);
        }

        let state_stride = stride(state.iterations, self.most_states);
        if state.iterations.is_multiple_of(state_stride) {
            if self.states.len() as u64 >= self.most_states {
                self.states.retain(|old| old.iterations.is_multiple_of(state_stride));
            }
            self.states.push(Arc::new(state.clone()));
        }
    }

    pub(crate) fn bytes(&self) -> usize {
        size_of_val(self.rows.as_slice()) + self.states.len() * self.state_bytes as usize
    }

    /// Keeps every row, and fewer states. Going back in the run then takes more replaying.
    pub(super) fn shrink(&mut self) {
        let most = (SUSPENDED_STATE_BYTES / self.state_bytes).max(1) as usize;
        let stride = self.states.len().div_ceil(most).max(1);
        self.states = self.states.iter().rev().step_by(stride).rev().cloned().collect();
    }

    /// Forgets `iteration` and all that followed it.
    pub(super) fn forget_from(&mut self, iteration: u64) {
        self.rows.retain(|row| row.iteration < iteration);
        self.states.retain(|state| state.iterations <= iteration);
    }

    /// The latest state with fewer than `iterations` finished.
    pub(super) fn state_before(&self, iterations: u64) -> Option<&State> {
        self.states.iter().rev().find(|state| state.iterations < iterations).map(Arc::as_ref)
    }
}

fn stride(length: u64, most: u64) -> u64 {
    length.div_ceil(most).next_power_of_two()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::colony::Params;
    use crate::problem::testing::instance_of;

    #[test]
    fn a_long_run_keeps_a_bounded_evenly_spread_history_with_its_newest_row() {
        let mut state = State::start(&instance_of(&[(0, 1, 1.0)], &[]).into(), &Params::default());
        for (edges, most_states) in [(1, 2048), (1_000_000, 11)] {
            let mut history = History::new(edges);
            for iteration in 0..200_001 {
                state.iterations = iteration + 1;
                history.record(Progress { iteration, ..Progress::default() }, &state);
                assert!(history.states.len() <= most_states && history.rows.len() <= 8193);
            }
            assert_eq!(history.frontier(), 200_001);
            assert!(history.rows.windows(2).all(|two| two[1].iteration - two[0].iteration <= 32));
            assert!(history.states.len() >= most_states / 2);
        }
    }
}
