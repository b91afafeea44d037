//! How far an iteration has got, for another thread to see.

use std::sync::atomic::{AtomicU64, Ordering};

/// Progress is counted in whole numbers, and one pass over all the ants adds this much.
const WHOLE: f64 = 1e15;

#[derive(Debug, Default)]
pub(crate) struct Progress(AtomicU64);

impl Progress {
    /// How many passes over the ants have been made since the last reset, fractions included. Only
    /// colonies report progress.
    pub(crate) fn passes(&self) -> f64 {
        self.0.load(Ordering::Relaxed) as f64 / WHOLE
    }

    pub(crate) fn reset(&self) {
        self.0.store(0, Ordering::Relaxed);
    }

    pub(super) fn advance(&self, share: f64) {
        self.0.fetch_add((share * WHOLE) as u64, Ordering::Relaxed);
    }
}
