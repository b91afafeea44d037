//! Detects iterations that are slow enough to keep the user waiting, and measures their progress.

use std::sync::{Arc, Mutex, PoisonError};

use crate::algorithms::colony::parameters::ANTS;
use crate::algorithms::{PAPER, PAPER_LS};
use crate::platform::Instant;
use crate::problem::Instance;
use crate::search::{Progress, Settings};

/// The window shows the progress of an iteration that takes longer than this.
pub(super) const NOTICEABLE_SECONDS: f64 = 1.0;
/// The paper's colony is too slow to watch if an iteration takes longer than this.
const TOLERABLE_SECONDS: f64 = 3.0;
/// Roughly the seconds that one ant of the paper's colony takes, per edge and per pair in
/// `Instance::essential_pairs`, when two ants work in parallel.
const SECONDS_PER_EDGE_AND_PAIR: f64 = 1e-7;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct LongIteration {
    pub(crate) seconds: f64,
    /// How much of the iteration is done, from 0 to 1. It stays 0 for an algorithm that reports no
    /// progress.
    pub(crate) share_done: f64,
}

/// Times the iteration under way. The search's thread starts the stopwatch, and the window reads it.
#[derive(Default)]
pub(super) struct Stopwatch {
    pub(super) progress: Arc<Progress>,
    /// When the timed work began, and how many times that work runs every ant: once for a plain iteration,
    /// and twice if the steps are also recorded.
    running: Mutex<Option<(Instant, f64)>>,
}

impl Stopwatch {
    pub(super) fn time<T>(&self, passes: f64, work: impl FnOnce() -> T) -> T {
        let set = |running| *self.running.lock().unwrap_or_else(PoisonError::into_inner) = running;
        self.progress.reset();
        set(Some((Instant::now(), passes)));
        let result = work();
        set(None);
        result
    }

    pub(super) fn long_iteration(&self) -> Option<LongIteration> {
        self.long_iteration_at(Instant::now())
    }

    fn long_iteration_at(&self, now: Instant) -> Option<LongIteration> {
        let (start, passes) = (*self.running.lock().unwrap_or_else(PoisonError::into_inner))?;
        let seconds = now.saturating_duration_since(start).as_secs_f64();
        let share_done = (self.progress.passes() / passes).min(1.0);
        (seconds >= NOTICEABLE_SECONDS).then_some(LongIteration { seconds, share_done })
    }
}

/// Whether `settings` select the paper's colony and that colony is too slow to watch on `instance`. `latest`
/// is the seconds that the last iteration took, and `current` times the iteration under way.
pub(super) fn is_paper_too_slow(
    instance: &Instance,
    settings: &Settings,
    latest: Option<f64>,
    current: Option<LongIteration>,
) -> bool {
    let guess = || {
        let size = instance.edges().len() as f64 * instance.essential_pairs().len() as f64;
        size * settings.find(&ANTS).unwrap_or(ANTS.default) * SECONDS_PER_EDGE_AND_PAIR
    };
    [&PAPER, &PAPER_LS].contains(&settings.algorithm())
        && latest.unwrap_or_else(guess).max(current.map_or(0.0, |it| it.seconds)) > TOLERABLE_SECONDS
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::algorithms::TUNED;
    use crate::platform::Stop;
    use crate::search::Search;

    #[test]
    fn measured_times_overrule_the_guess_and_only_the_papers_colony_is_judged() {
        let [small, large] = [100, 3000].map(|nodes| crate::bench::geometric(nodes).unwrap());
        let [paper, tuned] = [&PAPER_LS, &TUNED].map(Settings::of);
        let waiting = Some(LongIteration { seconds: 4.0, share_done: 0.0 });
        assert!(is_paper_too_slow(&large, &paper, None, None));
        assert!(!is_paper_too_slow(&large, &paper, Some(0.5), None));
        assert!(!is_paper_too_slow(&small, &paper, None, None));
        assert!(is_paper_too_slow(&small, &paper, Some(0.5), waiting));
        assert!(!is_paper_too_slow(&large, &tuned, Some(9.0), waiting));
    }

    #[test]
    fn a_long_iteration_shows_how_far_each_colony_has_got_and_nothing_once_it_ends() {
        let instance = Arc::new(crate::bench::geometric(60).unwrap());
        let stopwatch = Stopwatch::default();
        let earlier = Instant::now();
        let much_later = Instant::now() + Duration::from_hours(1);
        let percent_done =
            || stopwatch.long_iteration_at(much_later).map(|it| (100.0 * it.share_done).round());
        for algorithm in [&PAPER, &PAPER_LS, &TUNED] {
            let settings = Settings::of(algorithm).with(&ANTS, 4.0);
            let mut search = Search::unchecked(Arc::clone(&instance), &settings);
            search.report_to(&stopwatch.progress);
            // Every ant runs twice here, as it does when an iteration's steps are recorded and then run.
            stopwatch.time(2.0, || {
                assert_eq!((stopwatch.long_iteration_at(earlier), percent_done()), (None, Some(0.0)));
                for ant in 0..2 {
                    search.trace(&settings, ant, &Stop::new(), |_| {});
                }
                assert_eq!(percent_done(), Some(25.0), "{algorithm:?}");
                search.iterate(&settings, &Stop::new());
                assert_eq!(percent_done(), Some(75.0), "{algorithm:?}");
            });
            assert_eq!(percent_done(), None);
        }
    }
}
