//! Runs the search on its own thread. The window requests a point of the run, and the thread answers with
//! snapshots of the search.

use std::sync::Arc;
use std::sync::mpsc::{self, Sender};

use super::history::History;
use super::long_iteration::Stopwatch;
use super::worker::Worker;
use crate::graph::{NodeId, Path};
use crate::platform::{Job, Latest, Stop, threads};
use crate::search::{self, Budget, Event, Outcome, Schedule, Search, Settings};
use crate::text::Message;

/// What the search's thread does once it has reached the requested iteration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Goal {
    Pause,
    /// Pauses, and records the paths that a few ants will walk in the next iteration, for the animation.
    Sample,
    /// Pauses, and records every step of the next iteration.
    Trace,
    /// Keeps running at full speed until the budget `until` is spent.
    Run {
        until: Budget,
    },
}

/// The paths that some of the ants walked in one iteration: a list for each ant, with the node at which
/// each path starts.
pub(crate) type Sample = Vec<Vec<(NodeId, Path)>>;

/// A record of every step of one iteration. Ant colonies that are explained ant by ant fill `ants`, and the
/// other algorithms fill `steps`.
#[derive(Debug)]
pub(crate) struct IterationTrace {
    pub(crate) settings: Settings,
    /// The events of each ant, for at most the first `MOST_TRACED_ANTS` ants.
    pub(crate) ants: Vec<Vec<Event>>,
    pub(crate) steps: Vec<search::Step>,
    pub(crate) outcome: Outcome,
    pub(crate) after: Search,
}

#[derive(Clone, Debug)]
pub(super) struct Snapshot {
    /// The number of the request that this snapshot answers.
    pub(super) serial: u64,
    /// Whether this snapshot is the final answer to its request, and not a report of progress.
    pub(super) settled: bool,
    /// Whether the time limit ended the run.
    pub(super) is_out_of_time: bool,
    pub(super) search: Search,
    /// The result of [`Search::edge_values`], kept so that the window need not work it out in every
    /// frame.
    pub(super) edge_values: Arc<[f64]>,
    /// The outcome of the last iteration that `search` has finished.
    pub(super) last: Option<Outcome>,
    pub(super) history: History,
    pub(super) trace: Option<Arc<IterationTrace>>,
    pub(super) sample: Option<Arc<Sample>>,
}

impl Snapshot {
    pub(super) fn of(search: Search, history: History) -> Self {
        let edge_values = search.edge_values().into();
        Self {
            serial: 0,
            settled: true,
            is_out_of_time: false,
            search,
            edge_values,
            last: None,
            history,
            trace: None,
            sample: None,
        }
    }
}

pub(super) struct Request {
    pub(super) serial: u64,
    pub(super) schedule: Schedule,
    pub(super) iterations: u64,
    pub(super) goal: Goal,
    pub(super) stop: Stop,
}

pub(super) struct Engine {
    requests: Sender<Request>,
    snapshots: Latest<Snapshot>,
    job: Option<Job<()>>,
    serial: u64,
    current: Stop,
    pub(super) stopwatch: Arc<Stopwatch>,
}

impl Engine {
    /// Starts a thread that goes on from `known`, a snapshot of the run that `schedule` gives.
    /// `threads` is 0 for all cores.
    pub(super) fn start(ctx: &egui::Context, threads: usize, schedule: Schedule, known: Snapshot) -> Self {
        let (requests, inbox) = mpsc::channel::<Request>();
        let snapshots = Latest::new(ctx);
        let stopwatch = Arc::<Stopwatch>::default();
        let outbox = snapshots.clone();
        let own_stopwatch = Arc::clone(&stopwatch);
        let job = Job::spawn(ctx, move |_| {
            let pool = threads::pool(threads)?;
            let mut worker = Worker::new(schedule, known, outbox, own_stopwatch);
            while let Some(request) = threads::receive(&inbox) {
                let latest = inbox.try_iter().last().unwrap_or(request);
                // `serve` fails only if a newer request has cancelled this one, and then no answer is needed.
                let _ = pool.install(|| worker.serve(&latest));
            }
            Ok(())
        });
        Self { requests, snapshots, job: Some(job), serial: 0, current: Stop::new(), stopwatch }
    }

    /// Cancels any earlier request, and asks the thread to go to the point where `iterations` are finished
    /// and then carry out `goal`.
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
        // Sending fails only if the thread has died, and the method `failure` reports that.
        let _ = self.requests.send(request);
    }

    /// Cancels the current request. A search that is running at full speed stops at the iteration it has
    /// reached.
    pub(super) fn stop(&self) {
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
        self.stop();
    }
}
