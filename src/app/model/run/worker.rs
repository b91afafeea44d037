//! The code that runs on the search's thread and carries out the window's requests.

use std::sync::Arc;
use std::time::Duration;

use super::engine::{Goal, IterationTrace, Request, Sample, Snapshot};
use super::history::History;
use super::long_iteration::{NOTICEABLE_SECONDS, Stopwatch};
use super::steps::walked_path;
use crate::algorithms::colony::parameters::ANTS;
use crate::platform::parallel::*;
use crate::platform::{Instant, Latest, Stop};
use crate::search::{Budget, Explanation, HistoryRow, Outcome, Schedule, Search, Settings};

const SNAPSHOT_INTERVAL: Duration = Duration::from_millis(40);
const SAMPLE_INTERVAL: Duration = Duration::from_millis(400);
/// Limits the time spent on sampling ants' paths for the animation at full speed. The next sample waits at
/// least this many times as long as the last sample took.
const SAMPLE_PAUSE_FACTOR: u32 = 50;
/// The most ants that are animated at once. More would hide the pheromone trails under them.
pub(crate) const MOST_ANTS_DRAWN: usize = 16;
const MOST_SAMPLED_PATHS: usize = 200;
pub(crate) const MOST_TRACED_ANTS: usize = 200;

/// The error for a request that was cancelled, or ran out of time, before it was complete.
pub(super) struct Stopped;

pub(super) struct Worker {
    search: Search,
    schedule: Schedule,
    history: History,
    last: Option<Outcome>,
    trace: Option<Arc<IterationTrace>>,
    sample: Option<Arc<Sample>>,
    next_sample: Instant,
    is_out_of_time: bool,
    outbox: Latest<Snapshot>,
    stopwatch: Arc<Stopwatch>,
}

impl Worker {
    pub(super) fn new(
        schedule: Schedule,
        known: Snapshot,
        outbox: Latest<Snapshot>,
        stopwatch: Arc<Stopwatch>,
    ) -> Self {
        let Snapshot { search, history, last, .. } = known;
        Self {
            search,
            schedule,
            history,
            last,
            trace: None,
            sample: None,
            next_sample: Instant::now(),
            is_out_of_time: false,
            outbox,
            stopwatch,
        }
    }

    pub(super) fn serve(&mut self, request: &Request) -> Result<(), Stopped> {
        self.is_out_of_time = false;
        self.adopt(&request.schedule);
        self.go_to(request.iterations, &request.stop)?;
        match request.goal {
            Goal::Pause => self.sample = None,
            Goal::Sample => self.refresh_sample(&request.stop, 2),
            Goal::Trace => self.trace_iteration(&request.stop)?,
            Goal::Run { until } => self.run_at_full_speed(until, request),
        }
        self.publish(request, true);
        Ok(())
    }

    fn adopt(&mut self, schedule: &Schedule) {
        let Some(from) = self.schedule.first_difference(schedule) else { return };
        self.schedule = schedule.clone();
        self.history.forget_from(from);
        if self.trace.as_ref().is_some_and(|trace| trace.after.iterations() > from) {
            self.trace = None;
        }
        if from == 0 || self.search.iterations() > from {
            self.rewind_before(from);
        }
    }

    fn rewind_before(&mut self, iterations: u64) {
        let start = || Search::unchecked(Arc::clone(self.search.instance()), &self.schedule.at(0));
        self.search = self.history.state_before(iterations).cloned().unwrap_or_else(start);
        self.last = None;
        self.sample = None;
    }

    /// Brings the search to the point where `iterations` are finished. The last iteration is always run and
    /// never restored from the history, since the history does not store an iteration's designs.
    fn go_to(&mut self, iterations: u64, stop: &Stop) -> Result<(), Stopped> {
        let here = self.search.iterations();
        let has_shortcut =
            self.history.state_before(iterations).is_some_and(|state| state.iterations() > here);
        if here > iterations || has_shortcut || (here == iterations && here > 0 && self.last.is_none()) {
            self.rewind_before(iterations);
        }
        while self.search.iterations() < iterations {
            self.advance(stop)?;
        }
        Ok(())
    }

    fn advance(&mut self, stop: &Stop) -> Result<(), Stopped> {
        let start = Instant::now();
        let settings = self.next_settings();
        self.search.report_to(&self.stopwatch.progress);
        let outcome = self.stopwatch.time(1.0, || self.search.iterate(&settings, stop)).ok_or(Stopped)?;
        if self.search.iterations() > self.history.frontier() {
            let seconds =
                self.history.rows().last().map_or(0.0, |row| row.seconds) + start.elapsed().as_secs_f64();
            self.history.record(HistoryRow::of(&self.search, &outcome, seconds), &self.search);
        }
        self.last = Some(outcome);
        Ok(())
    }

    fn run_at_full_speed(&mut self, until: Budget, request: &Request) {
        let mut next_snapshot = Instant::now();
        while !until.is_spent(self.search.iterations(), self.search.evaluated())
            && !self.search.is_finished(&self.schedule)
        {
            let spent = self.history.rows_within(self.search.iterations()).last().map(|row| row.seconds);
            // The time limit does not apply to the first iteration, so that there is always a
            // design.
            let stop = match (until.time, spent) {
                (Some(limit), Some(spent)) => {
                    request.stop.within(limit.saturating_sub(Duration::from_secs_f64(spent)))
                }
                _ => request.stop.clone(),
            };
            if self.advance(&stop).is_err() {
                self.is_out_of_time = !request.stop.is_due();
                return;
            }
            if Instant::now() >= next_snapshot {
                self.publish(request, false);
                self.refresh_sample(&request.stop, SAMPLE_PAUSE_FACTOR);
                next_snapshot = Instant::now() + SNAPSHOT_INTERVAL;
            }
        }
    }

    fn refresh_sample(&mut self, stop: &Stop, pause_factor: u32) {
        let start = Instant::now();
        let settings = self.next_settings();
        if !matches!(settings.algorithm().explanation, Explanation::Ants)
            || (self.sample.is_some() && start < self.next_sample)
        {
            return;
        }
        // Sampling the ants' paths for the animation takes as long as an iteration, so it is skipped when
        // iterations are already slow.
        if self
            .history
            .seconds_of(self.search.iterations())
            .is_some_and(|seconds| seconds > NOTICEABLE_SECONDS)
        {
            self.sample = None;
            return;
        }
        let paths_of = |ant| {
            let mut paths = Vec::new();
            self.search.trace(&settings, ant, stop, |event| {
                if paths.len() < MOST_SAMPLED_PATHS
                    && let Some((start, path)) = walked_path(&event)
                {
                    paths.push((start, path.to_vec()));
                }
            });
            paths
        };
        let ants = 0..settings.whole(&ANTS).min(MOST_ANTS_DRAWN);
        self.sample = Some(Arc::new(ants.into_par_iter().map(paths_of).collect()));
        self.next_sample = start + SAMPLE_INTERVAL.max(start.elapsed() * pause_factor);
    }

    fn trace_iteration(&mut self, stop: &Stop) -> Result<(), Stopped> {
        self.sample = None;
        if self.trace.as_ref().is_none_or(|trace| trace.after.iterations() != self.search.iterations() + 1) {
            self.search.report_to(&self.stopwatch.progress);
            self.trace = Some(Arc::new(self.stopwatch.time(2.0, || self.next_trace(stop)).ok_or(Stopped)?));
        }
        Ok(())
    }

    fn next_trace(&self, stop: &Stop) -> Option<IterationTrace> {
        let settings = self.next_settings();
        let mut after = self.search.clone();
        let (ants, steps) = match settings.algorithm().explanation {
            Explanation::Ants => (
                self.search.traces(&settings, settings.whole(&ANTS).min(MOST_TRACED_ANTS), stop)?,
                Vec::new(),
            ),
            Explanation::Steps(_) => (Vec::new(), self.search.steps(&settings, stop)?),
        };
        let outcome = after.iterate(&settings, stop)?;
        Some(IterationTrace { settings, ants, steps, outcome, after })
    }

    fn next_settings(&self) -> Settings {
        self.schedule.at(self.search.iterations())
    }

    fn publish(&self, request: &Request, settled: bool) {
        self.outbox.publish(Snapshot {
            serial: request.serial,
            settled,
            is_out_of_time: self.is_out_of_time,
            last: self.last.clone(),
            trace: if request.goal == Goal::Trace { self.trace.clone() } else { None },
            sample: self.sample.clone(),
            ..Snapshot::of(self.search.clone(), self.history.clone())
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::testing::instance_of;

    /// The test has no window to poll the run, as when the window is minimised. So the search's thread must
    /// enforce the time limit by itself.
    #[test]
    fn the_time_limit_ends_a_run_at_full_speed_once_there_is_a_design() {
        for (time, iterations, is_out_of_time) in
            [(Duration::ZERO, 1, true), (Duration::from_hours(1), 30, false)]
        {
            let settings = Settings::default();
            let outbox = Latest::new(&egui::Context::default());
            let search = Search::new(Arc::new(instance_of(&[(0, 1, 1.0)], &[(0, 1, 1)])), &settings).unwrap();
            let schedule = Schedule::new(settings);
            let start = Snapshot::of(search, History::default());
            let mut worker = Worker::new(schedule.clone(), start, outbox.clone(), Arc::default());
            let goal =
                Goal::Run { until: Budget { iterations: Some(30), time: Some(time), evaluations: None } };
            let request = Request { serial: 1, schedule, iterations: 0, goal, stop: Stop::new() };
            assert!(worker.serve(&request).is_ok());
            let answer = outbox.take().unwrap();
            assert_eq!((answer.search.iterations(), answer.is_out_of_time), (iterations, is_out_of_time));
        }
    }
}
