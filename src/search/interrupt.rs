//! Ending an iteration early, and telling how far it has got.

use std::sync::atomic::{AtomicBool, Ordering};

use super::progress::Progress;
use crate::platform::Stop;

/// The reason why an iteration, or a part of one, ended without a design.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unfinished {
    Stopped,
    /// Some pair of terminals cannot get the disjoint paths that it needs.
    Infeasible,
    /// A design under construction was abandoned, because it could no longer beat the design that it was
    /// meant to replace.
    NoGain,
}

/// A solver's view of a [`Stop`], which can ignore a request to stop until the run has a first design. The
/// solver also reports its progress through this.
pub(crate) struct Interrupt<'a> {
    stop: &'a Stop,
    awaits_design: AtomicBool,
    progress: Option<&'a Progress>,
}

impl<'a> Interrupt<'a> {
    pub(crate) fn at_once(stop: &'a Stop) -> Self {
        Self { stop, awaits_design: AtomicBool::new(false), progress: None }
    }

    pub(super) fn after_first_design(stop: &'a Stop) -> Self {
        Self { stop, awaits_design: AtomicBool::new(true), progress: None }
    }

    pub(super) fn reporting_to(self, progress: Option<&'a Progress>) -> Self {
        Self { progress, ..self }
    }

    /// Takes note that a further `share` of the iteration is done.
    pub(crate) fn advance(&self, share: f64) {
        self.progress.inspect(|progress| progress.advance(share));
    }

    /// Reports that a feasible design now exists, so that a request to stop takes effect from here on. The
    /// caller must deliver that design even if the rest of its work is cut short.
    pub(crate) fn design_exists(&self) {
        self.awaits_design.store(false, Ordering::Relaxed);
    }

    /// The underlying [`Stop`], for work that may end early even before the run has a design.
    pub(super) fn stop(&self) -> &'a Stop {
        self.stop
    }

    pub(crate) fn is_due(&self) -> bool {
        // `stop.is_due()` must be called first, on every check, because in a browser that call yields to the
        // page.
        self.stop.is_due() && !self.awaits_design.load(Ordering::Relaxed)
    }

    pub(crate) fn check(&self) -> Result<(), Unfinished> {
        if self.is_due() { Err(Unfinished::Stopped) } else { Ok(()) }
    }
}
