//! Tracks the point of a run that the window shows, and the request that the search's thread (the engine) is
//! working on.

use std::sync::Arc;

use super::engine::{Engine, Goal, Snapshot};
use super::history::History;
use super::long_iteration::LongIteration;
use crate::problem::Instance;
use crate::search::{Budget, Schedule, Search, Settings};
use crate::text::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Travel {
    /// The search's thread is idle, and the window shows the point of the run that was last requested.
    Arrived,
    /// The search's thread has been asked to go to the point where `iterations` are finished, and has not
    /// answered yet.
    Underway { iterations: u64, goal: Goal },
    /// The search's thread is running at full speed, and sends snapshots as it goes.
    FullSpeed { until: Budget },
    /// The search's thread has been told to stop running at full speed, and its last snapshot is still to
    /// come.
    Braking,
}

pub(super) struct Cursor {
    ctx: egui::Context,
    threads: usize,
    /// The search's thread. It starts only when first needed, since every edit of the instance makes a new
    /// cursor.
    engine: Option<Engine>,
    travel: Travel,
    pub(super) schedule: Schedule,
    pub(super) shown: Snapshot,
}

impl Cursor {
    pub(super) fn new(
        ctx: &egui::Context,
        instance: Arc<Instance>,
        schedule: Schedule,
        threads: usize,
    ) -> Self {
        let shown = Snapshot::of(Search::unchecked(instance, &schedule.at(0)), History::default());
        Self { ctx: ctx.clone(), threads, engine: None, travel: Travel::Arrived, schedule, shown }
    }

    pub(super) fn restarted(&self, schedule: Schedule) -> Self {
        Self::new(&self.ctx, Arc::clone(self.instance()), schedule, self.threads)
    }

    /// A copy of the run, paused between two iterations, that has no thread and takes little
    /// memory.
    pub(super) fn suspended_copy(&self) -> Self {
        let mut shown = Snapshot { trace: None, sample: None, ..self.shown.clone() };
        shown.history.shrink();
        shown.search.clear_cache();
        Self { shown, ..self.restarted(self.schedule.clone()) }
    }

    pub(super) fn instance(&self) -> &Arc<Instance> {
        self.shown.search.instance()
    }

    pub(super) fn iterations(&self) -> u64 {
        self.shown.search.iterations()
    }

    pub(super) fn has_arrived(&self) -> bool {
        self.travel == Travel::Arrived
    }

    pub(super) fn long_iteration(&self) -> Option<LongIteration> {
        self.engine.as_ref()?.stopwatch.long_iteration()
    }

    /// The first iteration that has not begun.
    pub(super) fn next_open_iteration(&self) -> u64 {
        let (iterations, goal) = self.destination();
        iterations + u64::from(goal == Goal::Trace)
    }

    /// The point of the run that the window is at or is heading for, as the arguments that `go` would need to
    /// request it again.
    fn destination(&self) -> (u64, Goal) {
        match self.travel {
            Travel::Underway { iterations, goal } => (iterations, goal),
            Travel::FullSpeed { until } => (self.iterations(), Goal::Run { until }),
            Travel::Arrived if self.shown.trace.is_some() => (self.iterations(), Goal::Trace),
            Travel::Arrived if self.shown.sample.is_some() => (self.iterations(), Goal::Sample),
            Travel::Arrived | Travel::Braking => (self.iterations(), Goal::Pause),
        }
    }

    /// Cancels any earlier request, and asks the search's thread to go to the point where `iterations` are
    /// finished and then carry out `goal`.
    pub(super) fn go(&mut self, iterations: u64, goal: Goal) {
        let engine = self.engine.get_or_insert_with(|| {
            Engine::start(&self.ctx, self.threads, self.schedule.clone(), self.shown.clone())
        });
        engine.request(&self.schedule, iterations, goal);
        self.travel = Travel::Underway { iterations, goal };
    }

    /// Stops the search if it is running at full speed. Any other kind of request is left to finish.
    pub(super) fn brake(&mut self) {
        match (self.travel, &self.engine) {
            (Travel::Underway { iterations, goal: Goal::Run { .. } }, _) => self.go(iterations, Goal::Pause),
            (Travel::FullSpeed { .. }, Some(engine)) => {
                engine.stop();
                self.travel = Travel::Braking;
            }
            _ => {}
        }
    }

    /// Applies `settings` from the first iteration that has not begun, and discards the recorded history from
    /// that iteration on.
    pub(super) fn change(&mut self, settings: Settings) {
        let from = self.next_open_iteration();
        let (iterations, goal) = self.destination();
        self.schedule.change_from(from, settings);
        // The shown snapshot must match the new settings at once, since the user may save the run before the
        // search's thread answers.
        self.shown.history.forget_from(from);
        if from == 0 || self.iterations() > from {
            let search = match self.shown.history.state_before(from + 1) {
                Some(earlier) => earlier.clone(),
                None => Search::unchecked(Arc::clone(self.instance()), &self.schedule.at(0)),
            };
            self.shown = Snapshot::of(search, std::mem::take(&mut self.shown.history));
        }
        if self.engine.is_some() {
            self.go(iterations, goal);
        }
    }

    /// Takes the newest snapshot from the search's thread, and returns whether there was one.
    pub(super) fn receive(&mut self) -> Result<bool, Message> {
        let Some(engine) = &mut self.engine else { return Ok(false) };
        if let Some(failure) = engine.failure() {
            self.engine = None;
            self.travel = Travel::Arrived;
            return Err(failure);
        }
        let Some(snapshot) = engine.snapshot() else { return Ok(false) };
        if snapshot.settled {
            self.travel = Travel::Arrived;
        } else if let Travel::Underway { goal: Goal::Run { until }, .. } = self.travel {
            self.travel = Travel::FullSpeed { until };
        }
        self.shown = snapshot;
        Ok(true)
    }
}
