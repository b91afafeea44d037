//! Ending an iteration early.

use std::sync::atomic::{AtomicBool, Ordering};

use crate::platform::Stop;

/// Why some work gave no design.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unfinished {
    Stopped,
    /// Some pair cannot have its paths.
    Infeasible,
    /// It could no longer beat the design that it was to replace.
    NoGain,
}

/// A [`Stop`] that can wait until the run has a design to deliver.
pub(crate) struct Interrupt<'a> {
    stop: &'a Stop,
    awaits_design: AtomicBool,
}

impl<'a> Interrupt<'a> {
    pub(crate) fn at_once(stop: &'a Stop) -> Self {
        Self { stop, awaits_design: AtomicBool::new(false) }
    }

    pub(super) fn after_first_design(stop: &'a Stop) -> Self {
        Self { stop, awaits_design: AtomicBool::new(true) }
    }

    /// The caller holds a feasible design, and will deliver it even if the rest of its work is cut short.
    pub(crate) fn design_exists(&self) {
        self.awaits_design.store(false, Ordering::Relaxed);
    }

    pub(crate) fn is_due(&self) -> bool {
        !self.awaits_design.load(Ordering::Relaxed) && self.stop.is_due()
    }

    pub(crate) fn check(&self) -> Result<(), Unfinished> {
        if self.is_due() { Err(Unfinished::Stopped) } else { Ok(()) }
    }
}
