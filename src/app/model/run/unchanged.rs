//! How the run would have gone without its latest change. A run is a function of its schedule, so
//! this is no estimate: it is that other run, worked out whenever the real one leaves time for it.

use std::sync::Arc;
use std::time::Duration;

use super::history::History;
use super::player::Player;
use super::speed::Pace;
use crate::platform::{Instant, Job, Stop, threads};
use crate::search::{HistoryRow, Schedule, Search, Settings};
use crate::text::Message;

/// A job hands in its rows after about this long, so that the curve can be seen to grow.
const STRETCH: Duration = Duration::from_millis(100);
/// A real run that is searching for more than this share of the time gets the processor to itself.
const MOST_SHARED_LOAD: f64 = 0.4;

pub(crate) struct UnchangedRun {
    /// The first iteration that the change affected.
    pub(crate) from: u64,
    schedule: Schedule,
    search: Search,
    /// The real run's rows up to the change, followed by this run's own. No states are kept.
    history: History,
    /// The time spent searching, counted from the start of the real run.
    seconds: f64,
    job: Option<Job<Stretch>>,
}

/// The iterations that one job ran.
struct Stretch {
    search: Search,
    rows: Vec<HistoryRow>,
}

impl UnchangedRun {
    /// Brings `slot` into line with `player`. The slot is empty until a change has affected an
    /// iteration, and then holds a run that is extended to the player's length.
    pub(super) fn follow(
        slot: &mut Option<Box<Self>>,
        player: &Player,
        ctx: &egui::Context,
        threads: usize,
    ) -> Result<(), Message> {
        let has_acted = |(from, _): &(u64, Schedule)| *from < player.history().frontier();
        let Some((from, schedule)) = player.schedule().without_last_change().filter(has_acted) else {
            *slot = None;
            return Ok(());
        };
        if slot.as_ref().is_none_or(|run| run.from != from || run.schedule != schedule) {
            *slot = Some(Box::new(Self::branch(player, from, schedule)));
        }
        slot.iter_mut().try_for_each(|run| run.advance(player, ctx, threads))
    }

    fn branch(player: &Player, from: u64, schedule: Schedule) -> Self {
        let start = || Search::unchecked(Arc::clone(player.search().instance()), &schedule.at(0));
        let mut search = player.history().state_before(from + 1).cloned().unwrap_or_else(start);
        // This run's work must not move the real run's progress bar.
        search.report_to(&Arc::default());
        let seconds = player.history().rows_within(search.iterations()).last().map_or(0.0, |row| row.seconds);
        Self { from, schedule, search, history: player.history().rows_before(from), seconds, job: None }
    }

    fn advance(&mut self, player: &Player, ctx: &egui::Context, threads: usize) -> Result<(), Message> {
        if let Some(stretch) = Job::take(&mut self.job) {
            let Stretch { search, rows } = stretch?;
            self.search = search;
            for row in rows {
                self.seconds = row.seconds;
                if row.iteration >= self.from {
                    self.history.record_row(row);
                }
            }
        }
        if needs_the_processor(player) {
            self.job.iter().for_each(Job::cancel);
        } else if self.job.is_none() && self.is_behind(player) {
            let search = self.search.clone();
            let schedule = self.schedule.clone();
            let seconds = self.seconds;
            let until = player.history().frontier();
            self.job = Some(Job::spawn(ctx, move |stop| {
                Ok(threads::pool(threads)?.install(|| Stretch::run(search, &schedule, seconds, until, stop)))
            }));
        }
        Ok(())
    }

    /// Whether the real run has got further than this one.
    pub(crate) fn is_behind(&self, player: &Player) -> bool {
        let frontier = player.history().frontier();
        self.search.iterations() < frontier && !self.search.is_finished(&self.schedule)
    }

    /// This run's rows from the start, and no further than the real run has got.
    pub(crate) fn rows<'a>(&'a self, player: &Player) -> &'a [HistoryRow] {
        self.history.rows_within(player.history().frontier())
    }

    /// The settings that the real run had before the change.
    pub(crate) fn settings(&self) -> Settings {
        self.schedule.at(self.from)
    }
}

impl Stretch {
    fn run(mut search: Search, schedule: &Schedule, seconds: f64, until: u64, stop: &Stop) -> Self {
        let start = Instant::now();
        let mut rows = Vec::new();
        while search.iterations() < until && !search.is_finished(schedule) {
            let Some(outcome) = search.iterate(&schedule.at(search.iterations()), stop) else { break };
            rows.push(HistoryRow::of(&search, &outcome, seconds + start.elapsed().as_secs_f64()));
            if start.elapsed() > STRETCH {
                break;
            }
        }
        Self { search, rows }
    }
}

/// Whether the real run would be slowed by another beside it.
pub(crate) fn needs_the_processor(player: &Player) -> bool {
    if !player.is_running() {
        return false;
    }
    let seconds = player.history().seconds_of(player.iterations()).unwrap_or(0.0);
    match player.speed.pace() {
        Pace::Full => true,
        Pace::Iterations { per_second } => seconds * per_second > MOST_SHARED_LOAD,
        Pace::Decisions { .. } => false,
    }
}
