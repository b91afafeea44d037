//! Runs an experiment's trials in parallel. A trial is one search, with its own instance, settings and seed.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::record::{Record, Subject};
use super::success::{Goal, Moment};
use crate::platform::{Instant, Stop, threads};
use crate::problem::Design;
use crate::search::{Budget, HistoryRow, Schedule, Search, Settings};
use crate::text::Message;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Trial<'a> {
    pub(crate) subject: &'a Subject,
    pub(crate) settings: Settings,
    pub(crate) budget: Budget,
}

#[derive(Clone, Debug, serde::Serialize, serde::Deserialize)]
pub(crate) struct Finished {
    /// The index of the finished trial in the list given to `run_trials`.
    pub(crate) trial: usize,
    pub(crate) record: Record,
    /// The iterations that lowered the best cost.
    pub(crate) improvements: Vec<HistoryRow>,
    pub(crate) evaluated: u64,
    /// The run's best design. A caller that keeps many runs sets this field to `None` to save memory.
    #[serde(skip)]
    pub(crate) best: Option<Design>,
}

impl Trial<'_> {
    /// The [`Record::identity`] that the trial's record will have.
    pub(crate) fn identity(&self) -> String {
        Record::planned(self.subject, self.settings, self.budget).identity()
    }

    /// Runs the trial. Returns `None` if `stop` cut it short, since such a run would bias the
    /// statistics.
    fn run(&self, index: usize, stop: &Stop) -> Result<Option<Finished>, Message> {
        let start = Instant::now();
        let mut search = Search::new(Arc::clone(&self.subject.instance), &self.settings)?;
        let mut improvements = Vec::new();
        search.run(&Schedule::new(self.settings), self.budget, stop, |search, outcome| {
            if search.best_found_in() + 1 == search.iterations() {
                improvements.push(HistoryRow::of(search, &outcome, start.elapsed().as_secs_f64()));
            }
        });
        if stop.is_due() {
            return Ok(None);
        }
        let Some(best) = search.best() else { return Ok(None) };
        let mut record = Record::planned(self.subject, self.settings, self.budget);
        record.cost = best.decimal_cost();
        record.seconds = start.elapsed().as_secs_f64();
        record.iterations = search.iterations();
        record.evaluated = Some(search.evaluated());
        record.at_best = improvements.last().map(Moment::of);
        record.at_one_percent =
            self.subject.optimum.and_then(|optimum| Goal::WithinOnePercent.first_met(&improvements, optimum));
        Ok(Some(Finished {
            trial: index,
            record,
            improvements,
            evaluated: search.evaluated(),
            best: Some(best.clone()),
        }))
    }
}

/// Starts the trials in order, and passes each result to `collect` on the calling thread. Every trial runs on
/// a single thread, so that its time is comparable however many threads are used.
pub(crate) fn run_trials(
    trials: &[Trial<'_>],
    threads: usize,
    stop: &Stop,
    mut collect: impl FnMut(Finished),
) -> Result<(), Message> {
    let next = AtomicUsize::new(0);
    let run_next = || {
        let index = next.fetch_add(1, Ordering::Relaxed);
        let trial = trials.get(index)?;
        if stop.is_due() { None } else { Some(trial.run(index, stop)) }
    };
    threads::gather(threads.min(trials.len()), run_next, |result| {
        result.map(|finished| finished.into_iter().for_each(&mut collect))
    })
}
