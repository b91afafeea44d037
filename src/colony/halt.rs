//! When the ants of one iteration give up.

use std::sync::atomic::{AtomicBool, Ordering};

use crate::stop::Stop;

/// A stop that can wait for a first design.
pub(super) struct Halt<'a> {
    stop: &'a Stop,
    awaits_design: AtomicBool,
}

impl<'a> Halt<'a> {
    pub(super) fn new(stop: &'a Stop, awaits_design: bool) -> Self {
        Self { stop, awaits_design: AtomicBool::new(awaits_design) }
    }

    /// Some ant holds a feasible design, and will deliver it even if its local search is cut short.
    pub(super) fn design_exists(&self) {
        self.awaits_design.store(false, Ordering::Relaxed);
    }

    pub(super) fn is_due(&self) -> bool {
        !self.awaits_design.load(Ordering::Relaxed) && self.stop.is_due()
    }
}
