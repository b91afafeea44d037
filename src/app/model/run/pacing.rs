//! Decides when a playing run advances to its next step or iteration.

use super::speed::{Pace, Speedometer};

/// The timing with which a playing run advances by steps or iterations. All times are seconds on the window's
/// clock.
#[derive(Default)]
pub(super) struct Pacing {
    now: f64,
    /// The time at which the step or the iteration on show last changed.
    moved_at: f64,
    speedometer: Speedometer,
}

impl Pacing {
    pub(super) fn set_clock(&mut self, now: f64) {
        self.now = now;
    }

    /// Makes the first step or iteration due at once, and restarts the measurement of iterations per second.
    pub(super) fn start(&mut self) {
        self.moved_at = f64::NEG_INFINITY;
        self.forget_rate();
    }

    pub(super) fn note_move(&mut self) {
        self.moved_at = self.now;
    }

    /// Records that an iteration has been requested. Frames seldom fall exactly on the due time, so the next
    /// iteration is due earlier by as much as this one was late.
    pub(super) fn note_iteration(&mut self, per_second: f64) {
        let interval = 1.0 / per_second;
        self.moved_at = (self.moved_at + interval).max(self.now - interval);
    }

    /// The seconds until the next step or iteration is due, negative if it is overdue. If `shows_a_decision`
    /// is false, the current step is shown for half the usual time.
    pub(super) fn wait(&self, pace: Pace, shows_a_decision: bool) -> f64 {
        let interval = match pace {
            Pace::Decisions { seconds_each } if shows_a_decision => seconds_each,
            Pace::Decisions { seconds_each } => seconds_each / 2.0,
            Pace::Iterations { per_second } => 1.0 / per_second,
            Pace::Full => 0.0,
        };
        self.moved_at + interval - self.now
    }

    /// The progress, from 0 to 1, of an animation that lasts `seconds` and began when the run last advanced.
    pub(super) fn progress(&self, seconds: f64) -> f32 {
        ((self.now - self.moved_at) / seconds).clamp(0.0, 1.0) as f32
    }

    pub(super) fn measure(&mut self, iterations: u64) {
        self.speedometer.note(self.now, iterations);
    }

    pub(super) fn forget_rate(&mut self) {
        self.speedometer = Speedometer::default();
    }

    pub(super) fn iterations_per_second(&self) -> Option<f64> {
        self.speedometer.rate()
    }
}
