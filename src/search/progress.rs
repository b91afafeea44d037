//! How far an iteration has got, for another thread to see.

use std::sync::atomic::{AtomicU64, Ordering};

/// Progress is held in fixed point, so that it fits an atomic integer. This count stands for the work of one
/// whole iteration.
const WHOLE: f64 = 1e15;

#[derive(Debug, Default)]
pub(crate) struct Progress(AtomicU64);

impl Progress {
    /// The work done since the last reset, where 1 is the work of one whole iteration. Only ant colonies
    /// report progress.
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
