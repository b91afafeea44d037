//! Computes how the run would have gone without the latest change of its settings. Runs are deterministic, so
//! the result is exact. The work is done only while the real run leaves the processor time for it.

use std::sync::Arc;
use std::time::Duration;

use super::history::History;
use super::player::Player;
use super::speed::Pace;
use crate::platform::{Instant, Job, Stop, threads};
use crate::search::{HistoryRow, Schedule, Search, Settings};
use crate::text::Message;

/// A background job returns its iterations after about this long, so that the curve on the plot grows
/// visibly.
const STRETCH: Duration = Duration::from_millis(100);
/// If the real run computes for more than this share of the time, the comparison run pauses to leave it the
/// processor.
const MOST_SHARED_LOAD: f64 = 0.4;

pub(crate) struct UnchangedRun {
    /// The first iteration that the change of settings affected.
    pub(crate) from: u64,
    schedule: Schedule,
    search: Search,
    /// The real run's history up to the change of settings, followed by this comparison run's own. It has
    /// rows of statistics only, and no search states.
    history: History,
    /// The time spent searching, counted from the start of the real run.
    seconds: f64,
    job: Option<Job<Stretch>>,
}

/// The iterations that one background job ran, and the state of the search after them.
struct Stretch {
    search: Search,
    rows: Vec<HistoryRow>,
}

impl UnchangedRun {
    /// Keeps the comparison run in `slot` up to date with `player`. `slot` is empty until a change of
    /// settings has affected an iteration. From then on its run is extended to the length of the player's
    /// run.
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
        // The comparison run gets its own progress counter, so that it does not move the real run's progress
        // bar.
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

    /// Whether this comparison run still has iterations to compute before it catches up with `player`'s run.
    pub(crate) fn is_behind(&self, player: &Player) -> bool {
        let frontier = player.history().frontier();
        self.search.iterations() < frontier && !self.search.is_finished(&self.schedule)
    }

    /// The history of this comparison run from its first iteration, cut to the length of `player`'s run.
    pub(crate) fn rows<'a>(&'a self, player: &Player) -> &'a [HistoryRow] {
        self.history.rows_within(player.history().frontier())
    }

    /// The settings that the real run had before the user's latest change.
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

/// Whether `player`'s run is so busy that a second run in the background would slow it down.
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
