//! The player's read-only methods for views: the point of the run on screen, the run's history, and whether
//! the run is playing.

use std::sync::Arc;

use super::{Mode, Player};
use crate::app::model::run::edge_values::EdgeValues;
use crate::app::model::run::engine::Sample;
use crate::app::model::run::history::History;
use crate::app::model::run::long_iteration::{LongIteration, is_paper_too_slow};
use crate::app::model::run::speed::Pace;
use crate::app::model::run::steps::CurrentStep;
use crate::problem::{Design, Instance};
use crate::results::{RunSummary, SavedRun};
use crate::search::{Algorithm, Outcome, Schedule, Search, Settings};
use crate::teaching::Quiz;

impl Player {
    pub(crate) fn search(&self) -> &Search {
        &self.cursor.shown.search
    }

    pub(crate) fn edge_values(&self) -> EdgeValues<'_> {
        EdgeValues::of(self.search(), &self.cursor.shown.edge_values)
    }

    pub(crate) fn iterations(&self) -> u64 {
        self.cursor.shown.search.iterations()
    }

    pub(crate) fn best(&self) -> Option<&Design> {
        self.cursor.shown.search.best()
    }

    pub(crate) fn has_run(&self) -> bool {
        self.history().frontier() > 0
    }

    /// The number of iterations and the best cost at the end of the run, even if the user has rewound it.
    pub(crate) fn end(&self) -> (u64, Option<f64>) {
        match self.history().rows().last() {
            Some(last) if self.history().frontier() > self.iterations() => {
                (self.history().frontier(), Some(last.best_so_far))
            }
            _ => (self.iterations(), self.best().map(Design::decimal_cost)),
        }
    }

    /// The whole run as it is saved, even if the user has rewound it. `instance` is the run's problem with its
    /// latest names and positions.
    pub(crate) fn to_saved_run(&self, instance: &Arc<Instance>) -> SavedRun {
        let (iterations, best_cost) = self.end();
        SavedRun::new(Arc::clone(instance), self.schedule().clone(), iterations, best_cost)
    }

    /// Summarises the run up to the iteration on screen: its settings, its length, and when it found its best
    /// design.
    pub(crate) fn summary(&self) -> RunSummary {
        RunSummary::of(self.search(), self.schedule(), self.seconds())
    }

    /// A summary of the whole run, and the run's best design, even if the user has rewound it.
    pub(crate) fn whole_run(&self) -> Option<(RunSummary, &Design)> {
        let last = self.history().rows().last()?;
        let (found_in, best) = self.history().best()?;
        let schedule = self.schedule().clone();
        let iterations = self.history().frontier();
        Some((RunSummary { schedule, iterations, seconds: last.seconds, found_in }, best))
    }

    /// The measured rate of iterations, while the run is playing.
    pub(crate) fn iterations_per_second(&self) -> Option<f64> {
        if self.is_running() { self.pacing.iterations_per_second() } else { None }
    }

    pub(crate) fn long_iteration(&self) -> Option<LongIteration> {
        self.cursor.long_iteration()
    }

    pub(crate) fn is_paper_too_slow(&self) -> bool {
        let here = self.iterations();
        let settings = self.settings();
        let is_comparable = here > 0 && self.cursor.schedule.at(here - 1).algorithm() == settings.algorithm();
        let latest = if is_comparable { self.history().seconds_of(here) } else { None };
        is_paper_too_slow(self.cursor.instance(), &settings, latest, self.long_iteration())
    }

    pub(crate) fn last_iteration(&self) -> Option<&Outcome> {
        self.cursor.shown.last.as_ref()
    }

    pub(crate) fn history(&self) -> &History {
        &self.cursor.shown.history
    }

    pub(crate) fn sample(&self) -> Option<&Sample> {
        self.cursor.shown.sample.as_deref()
    }

    pub(crate) fn current_step(&self) -> Option<&CurrentStep> {
        self.walkthrough.current()
    }

    /// The questions that ask the user to predict the current step. A run that plays step by step waits until
    /// the user has answered them and chosen to go on.
    pub(crate) fn quiz(&self) -> Option<&Quiz> {
        self.current_step()?.quiz.as_ref()
    }

    pub(crate) fn schedule(&self) -> &Schedule {
        &self.cursor.schedule
    }

    /// The parameters of the next iteration to begin.
    pub(crate) fn settings(&self) -> Settings {
        self.cursor.schedule.at(self.cursor.next_open_iteration())
    }

    /// The algorithm of the step on show, or else of the next iteration.
    pub(crate) fn algorithm_on_show(&self) -> &'static Algorithm {
        self.current_step().map_or(self.settings(), |step| step.trace.settings).algorithm()
    }

    /// The time spent searching up to the point on show.
    pub(crate) fn seconds(&self) -> f64 {
        self.history().rows_within(self.iterations()).last().map_or(0.0, |row| row.seconds)
    }

    /// How far the current step's animation has got, from 0 to 1.
    pub(crate) fn progress(&self) -> f32 {
        let seconds = match self.speed.pace() {
            Pace::Decisions { seconds_each } if self.is_running() => 0.85 * seconds_each,
            _ => 1.2,
        };
        self.pacing.progress(seconds)
    }

    pub(crate) fn is_running(&self) -> bool {
        self.mode == Mode::Playing
    }

    /// Whether the search's thread is idle and no press of Step is waiting, so that the window shows the
    /// point that the user asked for.
    pub(crate) fn is_settled(&self) -> bool {
        self.cursor.has_arrived() && !matches!(self.mode, Mode::Stepping(_))
    }

    /// Whether the algorithm is done, because further iterations would only repeat the last one.
    pub(crate) fn is_finished(&self) -> bool {
        self.search().is_finished(&self.cursor.schedule)
    }

    pub(crate) fn is_at_limit(&self) -> bool {
        self.is_finished()
            || self.limits.is_spent(self.iterations(), self.search().evaluated())
            || self.is_out_of_time()
    }
}
