//! Records how a search found a design, in enough detail to repeat the search.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::saved_schedule;
use crate::search::{Algorithm, Schedule, Search};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct RunSummary {
    #[serde(with = "saved_schedule")]
    pub(crate) schedule: Schedule,
    pub(crate) iterations: u64,
    pub(crate) seconds: f64,
    /// The iteration that found the best design, counted from 0.
    pub(crate) found_in: u64,
}

impl RunSummary {
    pub(crate) fn of(search: &Search, schedule: &Schedule, seconds: f64) -> Self {
        Self {
            schedule: schedule.clone(),
            iterations: search.iterations(),
            seconds,
            found_in: search.best_found_in(),
        }
    }

    /// Whether this run repeated every iteration of `other` with the same settings. Runs are deterministic,
    /// so this run's best design is then at least as cheap as that of `other`.
    pub(crate) fn includes(&self, other: &Self) -> bool {
        let parting = self.schedule.first_difference(&other.schedule);
        self.iterations >= other.iterations && parting.is_none_or(|from| from >= other.iterations)
    }

    /// The algorithm that found the best design.
    pub(crate) fn finder(&self) -> &'static Algorithm {
        self.schedule.at(self.found_in).algorithm()
    }

    /// Each algorithm that ran, with the iteration at which it took over.
    pub(crate) fn algorithms(&self) -> Vec<(u64, &'static Algorithm)> {
        let mut algorithms = vec![(0, self.schedule.at(0).algorithm())];
        for (from, settings) in self.schedule.changes() {
            if *from < self.iterations {
                algorithms.push((*from, settings.algorithm()));
            }
        }
        algorithms.dedup_by_key(|(_, algorithm)| *algorithm);
        algorithms
    }

    /// Returns the `run` field of a saved design, which holds the first settings and any later changes.
    pub(crate) fn describe(&self) -> Value {
        let mut run = json!(self.schedule.at(0));
        run["iterations"] = self.iterations.into();
        run["seconds"] = self.seconds.into();
        let mut changes = saved_schedule::changes_of(&self.schedule);
        changes.retain(|change| change.iteration < self.iterations);
        if !changes.is_empty() {
            run["changes"] = json!(changes);
        }
        if self.algorithms().len() > 1 {
            run["found_by"] = self.finder().name.into();
        }
        run
    }
}
