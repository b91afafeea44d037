//! Ending an iteration early, and telling how far it has got.

use std::sync::atomic::{AtomicBool, Ordering};

use super::progress::Progress;
use crate::platform::Stop;

/// Why some work gave no design.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unfinished {
    Stopped,
    /// Some pair cannot have its paths.
    Infeasible,
    /// The work could no longer beat the design that it was to replace.
    NoGain,
}

/// A [`Stop`] as a solver sees it. It can hold off until the run has a design to deliver, and it
/// passes the solver's progress on.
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

    /// Tells the interrupt that it need hold off no longer. The caller must have a feasible design,
    /// and deliver it even if the rest of its work is cut short.
    pub(crate) fn design_exists(&self) {
        self.awaits_design.store(false, Ordering::Relaxed);
    }

    /// Gives the stop itself, for work that can end early even before there is a design.
    pub(super) fn stop(&self) -> &'a Stop {
        self.stop
    }

    pub(crate) fn is_due(&self) -> bool {
        // The stop is asked first and always, because in a browser asking it is what lets the page
        // respond.
        self.stop.is_due() && !self.awaits_design.load(Ordering::Relaxed)
    }

    pub(crate) fn check(&self) -> Result<(), Unfinished> {
        if self.is_due() { Err(Unfinished::Stopped) } else { Ok(()) }
    }
}
