//! The colony's thread. The window says where in the run it wants to be, and gets snapshots.

use std::sync::Arc;
use std::sync::mpsc::{self, Sender};
use std::time::Duration;

use super::history::History;
use crate::colony::{Colony, Event, Iteration, Limits, Params, Schedule, State};
use crate::platform::{Instant, Job, Latest};
use crate::problem::Instance;
use crate::results::Progress;
use crate::stop::Stop;
use crate::text::Message;

/// What to do on reaching the requested iteration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Goal {
    Pause,
    /// Pause, with a sample of what the ants do next.
    Sample,
    /// Pause, with every step of the next iteration.
    Trace,
    /// Go on at full speed, up to the limits.
    Run {
        until: Limits,
    },
}

/// Some ants' events in one iteration.
pub(crate) type Sample = Vec<Vec<Event>>;

/// One iteration in full.
#[derive(Debug)]
pub(crate) struct IterationTrace {
    pub(crate) params: Params,
    /// The events of each ant.
    pub(crate) ants: Sample,
    pub(crate) outcome: Iteration,
    pub(crate) after: State,
}

#[derive(Clone, Debug)]
pub(super) struct Snapshot {
    /// The request that this answers.
    pub(super) serial: u64,
    /// Whether it is the last answer to that request.
    pub(super) settled: bool,
    /// Whether the time limit ended the run.
    pub(super) is_out_of_time: bool,
    pub(super) state: State,
    /// The iteration that led to `state`.
    pub(super) last: Option<Iteration>,
    pub(super) history: History,
    pub(super) trace: Option<Arc<IterationTrace>>,
    pub(super) sample: Option<Arc<Sample>>,
}

impl Snapshot {
    pub(super) fn start(instance: &Arc<Instance>, params: &Params) -> Self {
        let (state, history) = (State::start(instance, params), History::new(instance.edges().len()));
        Self {
            serial: 0,
            settled: true,
            is_out_of_time: false,
            state,
            last: None,
            history,
            trace: None,
            sample: None,
        }
    }

    pub(super) fn seconds(&self) -> f64 {
        self.history.rows_within(self.state.iterations).last().map_or(0.0, |row| row.seconds)
    }
}

struct Request {
    serial: u64,
    schedule: Schedule,
    iterations: u64,
    goal: Goal,
    stop: Stop,
}

pub(super) struct Engine {
    requests: Sender<Request>,
    snapshots: Latest<Snapshot>,
    job: Option<Job<()>>,
    serial: u64,
    current: Stop,
}

const SNAPSHOT_INTERVAL: Duration = Duration::from_millis(40);
const SAMPLE_INTERVAL: Duration = Duration::from_millis(400);
/// At full speed, sampling waits this many times as long as it took.
const SAMPLE_PAUSE_FACTOR: u32 = 50;
const MOST_SAMPLED_ANTS: usize = 60;
const MOST_TRACED_ANTS: usize = 200;

impl Engine {
    /// `history` is what is known of the run that `schedule` gives. `threads` is 0 for all cores.
    pub(super) fn start(
        ctx: &egui::Context,
        instance: Arc<Instance>,
        threads: usize,
        schedule: Schedule,
        history: History,
    ) -> Self {
        let ((requests, inbox), snapshots) = (mpsc::channel::<Request>(), Latest::new(ctx));
        let outbox = snapshots.clone();
        let job = Job::spawn(ctx, move |_| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
            let pool = pool.map_err(|error| msg!("no-thread", detail = error.to_string()))?;
            let mut worker = Worker::new(instance, schedule, history, outbox)?;
            while let Ok(request) = inbox.recv() {
                let latest = inbox.try_iter().last().unwrap_or(request);
                pool.install(|| worker.serve(&latest));
            }
            Ok(())
        });
        Self { requests, snapshots, job: Some(job), serial: 0, current: Stop::new() }
    }

    /// Drops whatever was asked before, and goes to the point where `iterations` are finished.
    pub(super) fn request(&mut self, schedule: &Schedule, iterations: u64, goal: Goal) {
        std::mem::take(&mut self.current).request();
        self.serial += 1;
        let request = Request {
            serial: self.serial,
            schedule: schedule.clone(),
            iterations,
            goal,
            stop: self.current.clone(),
        };
        // If the worker has died, `failure` says why.
        let _ = self.requests.send(request);
    }

    /// Ends a run at full speed where it is.
    pub(super) fn halt(&self) {
        self.current.request();
    }

    /// The newest answer to the latest request.
    pub(super) fn snapshot(&self) -> Option<Snapshot> {
        self.snapshots.take().filter(|snapshot| snapshot.serial == self.serial)
    }

    pub(super) fn failure(&mut self) -> Option<Message> {
        Job::take(&mut self.job)?.err()
    }
}

impl Drop for Engine {
    fn drop(&mut self) {
        self.halt();
    }
}

struct Worker {
    instance: Arc<Instance>,
    colony: Colony,
    schedule: Schedule,
    history: History,
    last: Option<Iteration>,
    trace: Option<Arc<IterationTrace>>,
    sample: Option<Arc<Sample>>,
    next_sample: Instant,
    is_out_of_time: bool,
    outbox: Latest<Snapshot>,
}

impl Worker {
    fn new(
        instance: Arc<Instance>,
        schedule: Schedule,
        history: History,
        outbox: Latest<Snapshot>,
    ) -> Result<Self, Message> {
        Ok(Self {
            colony: Colony::new(Arc::clone(&instance), schedule.at(0))?,
            schedule,
            history,
            is_out_of_time: false,
            instance,
            last: None,
            trace: None,
            sample: None,
            next_sample: Instant::now(),
            outbox,
        })
    }

    /// Like every step here, it gives `None` if the request was dropped on the way.
    fn serve(&mut self, request: &Request) -> Option<()> {
        self.is_out_of_time = false;
        self.adopt(&request.schedule);
        self.go_to(request.iterations, &request.stop)?;
        match request.goal {
            Goal::Pause => self.sample = None,
            Goal::Sample => self.refresh_sample(&request.stop, 2)?,
            Goal::Trace => self.trace_iteration(&request.stop)?,
            Goal::Run { until } => self.run_at_full_speed(until, request),
        }
        self.publish(request, true);
        Some(())
    }

    fn adopt(&mut self, schedule: &Schedule) {
        let Some(from) = self.schedule.first_difference(schedule) else { return };
        self.schedule = schedule.clone();
        self.history.forget_from(from);
        self.trace.take_if(|trace| trace.after.iterations > from);
        if from == 0 || self.colony.iterations() > from {
            self.rewind_before(from);
        }
    }

    fn rewind_before(&mut self, iterations: u64) {
        let start = || State::start(&self.instance, &self.schedule.at(0));
        self.colony.restore(self.history.state_before(iterations).cloned().unwrap_or_else(start));
        (self.last, self.sample) = (None, None);
    }

    /// The last iteration is always run, not restored, since its ants' designs are not stored.
    fn go_to(&mut self, iterations: u64, stop: &Stop) -> Option<()> {
        let here = self.colony.iterations();
        let has_shortcut = self.history.state_before(iterations).is_some_and(|state| state.iterations > here);
        if here > iterations || has_shortcut || (here == iterations && self.last.is_none()) {
            self.rewind_before(iterations);
        }
        while self.colony.iterations() < iterations {
            self.advance(stop)?;
        }
        Some(())
    }

    fn advance(&mut self, stop: &Stop) -> Option<()> {
        let start = Instant::now();
        self.load_params()?;
        if stop.is_due() {
            return None;
        }
        let iteration = self.colony.iterate(stop)?;
        if self.colony.iterations() > self.history.frontier() {
            let seconds =
                self.history.rows().last().map_or(0.0, |row| row.seconds) + start.elapsed().as_secs_f64();
            self.history.record(Progress::after(&self.colony, &iteration, seconds), &self.colony.state());
        }
        self.last = Some(iteration);
        Some(())
    }

    fn run_at_full_speed(&mut self, until: Limits, request: &Request) {
        let mut next_snapshot = Instant::now();
        while until.iterations.is_none_or(|limit| self.colony.iterations() < limit) {
            let spent = self.history.rows_within(self.colony.iterations()).last().map(|row| row.seconds);
            // The first iteration always ends, so that there is a design.
            let stop = match (until.time, spent) {
                (Some(limit), Some(spent)) => {
                    request.stop.within(limit.saturating_sub(Duration::from_secs_f64(spent)))
                }
                _ => request.stop.clone(),
            };
            if self.advance(&stop).is_none() {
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

    fn refresh_sample(&mut self, stop: &Stop, pause_factor: u32) -> Option<()> {
        let start = Instant::now();
        if self.sample.is_none() || start >= self.next_sample {
            self.sample = Some(Arc::new(self.trace(MOST_SAMPLED_ANTS, stop)?));
            self.next_sample = start + SAMPLE_INTERVAL.max(start.elapsed() * pause_factor);
        }
        Some(())
    }

    fn trace_iteration(&mut self, stop: &Stop) -> Option<()> {
        self.sample = None;
        let before = self.colony.state();
        if self.trace.as_ref().is_none_or(|trace| trace.after.iterations != before.iterations + 1) {
            let (params, ants) = (self.load_params()?, self.trace(MOST_TRACED_ANTS, stop)?);
            let outcome = self.colony.iterate(stop)?;
            self.trace = Some(Arc::new(IterationTrace { params, ants, outcome, after: self.colony.state() }));
            self.colony.restore(before);
        }
        Some(())
    }

    fn trace(&mut self, most_ants: usize, stop: &Stop) -> Option<Sample> {
        let ants = self.load_params()?.ants.min(most_ants);
        self.colony.traces(ants, stop)
    }

    fn load_params(&mut self) -> Option<Params> {
        let params = self.schedule.at(self.colony.iterations());
        self.colony.set_params(params).ok().map(|()| params)
    }

    fn publish(&self, request: &Request, settled: bool) {
        self.outbox.publish(Snapshot {
            serial: request.serial,
            settled,
            is_out_of_time: self.is_out_of_time,
            state: self.colony.state(),
            last: self.last.clone(),
            history: self.history.clone(),
            trace: self.trace.clone().filter(|_| request.goal == Goal::Trace),
            sample: self.sample.clone(),
        });
    }
}
