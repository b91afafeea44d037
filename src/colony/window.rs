//! What the window needs for as long as it runs a [`Colony`] and not a [`Search`].

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::{Colony, Iteration, Limits, Params};
pub(crate) use crate::algorithms::colony::assign_probabilities;
use crate::graph::EdgeId;
use crate::problem::{Design, Instance};
use crate::search::{self, HistoryRow, Outcome, Search};
pub(crate) use crate::search::{Augmentation, Candidate, Choice, Event};
use crate::stop::Stop;

pub(crate) type Schedule = search::Schedule<Params>;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct State {
    pub(crate) iterations: u64,
    pub(crate) pheromone: Pheromone,
    pub(crate) best: Option<Design>,
    pub(crate) best_found_in: u64,
    pub(crate) repairs: u64,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Pheromone(Search);

impl Pheromone {
    pub(crate) fn levels(&self) -> &[f64] {
        self.0.pheromone().unwrap_or_default()
    }

    pub(crate) fn on(&self, edge: EdgeId) -> f64 {
        self.levels()[edge.index()]
    }
}

impl State {
    pub(crate) fn start(instance: &Arc<Instance>, params: &Params) -> Self {
        Self::of(Search::unchecked(Arc::clone(instance), &(*params).into()))
    }

    fn of(search: Search) -> Self {
        Self {
            iterations: search.iterations(),
            best: search.best().cloned(),
            best_found_in: search.best_found_in(),
            repairs: search.repairs(),
            pheromone: Pheromone(search),
        }
    }
}

impl Colony {
    pub(crate) fn state(&self) -> State {
        State::of(self.search.clone())
    }

    pub(crate) fn restore(&mut self, state: State) {
        self.search = state.pheromone.0;
    }

    pub(crate) fn traces(&self, ants: usize, stop: &Stop) -> Option<Vec<Vec<Event>>> {
        self.search.traces(&self.settings, ants, stop)
    }
}

impl HistoryRow {
    pub(crate) fn after(colony: &Colony, iteration: &Iteration, seconds: f64) -> Self {
        let Iteration { designs, best_ant, restarted, .. } = iteration.clone();
        let outcome =
            Outcome { designs, best_place: best_ant, deposited: None, restarted, evaluated: 0, repairs: 0 };
        Self::of(&colony.search, &outcome, seconds)
    }
}

impl Params {
    pub(crate) const PAPER_ITERATIONS: u64 = Limits::PAPER_ITERATIONS;
    pub(crate) const EXPONENTS: RangeInclusive<f64> = 0.0..=50.0;
}

impl<S: Copy + PartialEq> search::Schedule<S> {
    pub(crate) fn map<T: Copy + PartialEq>(&self, convert: impl Fn(S) -> T) -> search::Schedule<T> {
        let mut converted = search::Schedule::new(convert(self.at(0)));
        for &(from, settings) in self.changes() {
            converted.change_from(from, convert(settings));
        }
        converted
    }
}
