//! Many runs at once, one to a core.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, mpsc};

use super::record::{Record, Subject};
use crate::platform::{Instant, Stop};
use crate::search::{HistoryRow, Limits, Schedule, Search, Settings};
use crate::text::Message;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Trial<'a> {
    pub(crate) subject: &'a Subject,
    pub(crate) settings: Settings,
    pub(crate) limits: Limits,
}

#[derive(Clone, Debug)]
pub(crate) struct Finished {
    /// The trial's place in its list.
    pub(crate) trial: usize,
    pub(crate) record: Record,
    /// The iterations that lowered the best cost.
    pub(crate) improvements: Vec<HistoryRow>,
    pub(crate) evaluated: u64,
}

impl Trial<'_> {
    /// The same as [`Record::identity`] of its result.
    pub(crate) fn identity(&self) -> String {
        Record::planned(self.subject, self.settings, self.limits).identity()
    }

    /// `None` if `stop` cut it short: such a run would bias the statistics.
    fn run(&self, place: usize, stop: &Stop) -> Result<Option<Finished>, Message> {
        let start = Instant::now();
        let mut search = Search::new(Arc::clone(&self.subject.instance), &self.settings)?;
        let mut improvements = Vec::new();
        search.run(&Schedule::new(self.settings), self.limits, stop, |search, outcome| {
            if search.best_found_in() + 1 == search.iterations() {
                improvements.push(HistoryRow::of(search, &outcome, start.elapsed().as_secs_f64()));
            }
        });
        let Some(best) = search.best().filter(|_| !stop.is_due()) else { return Ok(None) };
        let mut record = Record::planned(self.subject, self.settings, self.limits);
        record.cost = best.decimal_cost();
        record.seconds = start.elapsed().as_secs_f64();
        record.iterations = search.iterations();
        Ok(Some(Finished { trial: place, record, improvements, evaluated: search.evaluated() }))
    }
}

/// Starts the trials in order, and hands each result to `collect` on the calling thread.
/// Every run has one thread to itself, so that its time means the same however many there are.
pub(crate) fn run_trials(
    trials: &[Trial<'_>],
    threads: usize,
    stop: &Stop,
    mut collect: impl FnMut(Finished),
) -> Result<(), Message> {
    let next = AtomicUsize::new(0);
    let work = |results: &mpsc::Sender<_>| {
        while !stop.is_due() {
            let place = next.fetch_add(1, Ordering::Relaxed);
            if trials.get(place).is_none_or(|trial| results.send(trial.run(place, stop)).is_err()) {
                break;
            }
        }
    };
    std::thread::scope(|scope| {
        let (sender, results) = mpsc::channel();
        for _ in 0..threads.min(trials.len()) {
            let (pool, sender) = (crate::platform::threads::pool(1)?, sender.clone());
            scope.spawn(move || pool.install(|| work(&sender)));
        }
        drop(sender);
        results
            .into_iter()
            .try_for_each(|result| result.map(|finished| finished.into_iter().for_each(&mut collect)))
    })
}
