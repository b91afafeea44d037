//! Tracks which step of an iteration is on show, and the questions that are asked about it.

use std::sync::Arc;

use super::engine::IterationTrace;
use super::player::Direction;
use super::steps::{CurrentStep, Follow, StepList, Unit};
use crate::problem::Instance;
use crate::teaching::Quiz;

#[derive(Default)]
pub(super) enum Walkthrough {
    #[default]
    BetweenIterations,
    /// The search's thread is still recording the iteration's steps, so no step can be shown yet.
    Entering(Entry),
    Inside {
        steps: StepList,
        current: Box<CurrentStep>,
    },
}

/// Which step to show first when the user steps into an iteration.
#[derive(Clone, Copy)]
pub(super) enum Entry {
    /// Shows the first step at which the Step button stops, going in this direction by this unit.
    Stepping(Direction, Unit),
    /// Shows the step with this index, or the last step if the iteration has fewer.
    At(usize),
}

impl Walkthrough {
    pub(super) fn current(&self) -> Option<&CurrentStep> {
        match self {
            Self::Inside { current, .. } => Some(current),
            _ => None,
        }
    }

    /// Updates the current step from an answer of the search's thread. `trace` holds an iteration's steps,
    /// and is `None` between iterations. If this call steps into the iteration, returns the direction of that
    /// move.
    pub(super) fn follow_engine(
        &mut self,
        trace: Option<&Arc<IterationTrace>>,
        follow: Follow,
        instance: &Instance,
    ) -> Option<Direction> {
        let Some(trace) = trace else {
            *self = Self::BetweenIterations;
            return None;
        };
        let Self::Entering(entry) = *self else { return None };
        let steps = StepList::new(Arc::clone(trace), follow);
        let (first_stop, direction) = match entry {
            Entry::Stepping(Direction::Forward, unit) => (steps.stops(unit).next(), Direction::Forward),
            Entry::Stepping(Direction::Back, unit) => (steps.stops(unit).next_back(), Direction::Back),
            Entry::At(index) => {
                (steps.stops(Unit::Decision).take_while(|&stop| stop <= index).last(), Direction::Forward)
            }
        };
        *self = match first_stop {
            Some(stop) => Self::Inside { current: Box::new(steps.current_step(stop, instance)), steps },
            None => Self::BetweenIterations,
        };
        Some(direction)
    }

    /// Goes back to the first step of the iteration, and shows the ants that `follow` names.
    pub(super) fn set_follow(&mut self, follow: Follow, instance: &Instance) {
        if let Self::Inside { steps, current } = self {
            *steps = StepList::new(Arc::clone(&steps.trace), follow);
            **current = steps.current_step(0, instance);
        }
    }

    /// Moves by one `unit` in `direction` within the iteration. Returns false if the iteration has no further
    /// step to stop at.
    pub(super) fn step(&mut self, direction: Direction, unit: Unit, instance: &Instance) -> bool {
        let Self::Inside { steps, current } = self else { return false };
        let next = match direction {
            Direction::Forward => steps.stops(unit).find(|&stop| stop > current.index),
            Direction::Back => steps.stops(unit).rfind(|&stop| stop < current.index),
        };
        if let Some(stop) = next {
            **current = steps.current_step(stop, instance);
        }
        next.is_some()
    }
}

/// These methods handle the questions about the step on show.
impl Walkthrough {
    /// Asks the questions about the step on show. `pheromone` is the pheromone at the start of the
    /// iteration.
    pub(super) fn ask(&mut self, instance: &Instance, pheromone: &[f64]) {
        if let Self::Inside { current, .. } = self {
            current.shuffle_candidates();
            current.quiz = current.new_quiz(instance, pheromone);
        }
    }

    pub(super) fn drop_questions(&mut self) {
        if let Self::Inside { current, .. } = self {
            current.quiz = None;
        }
    }

    pub(super) fn quiz_mut(&mut self) -> Option<&mut Quiz> {
        match self {
            Self::Inside { current, .. } => current.quiz.as_mut(),
            _ => None,
        }
    }

    /// Whether the user has yet to answer a question about the current step, so that its outcome must stay
    /// hidden.
    pub(super) fn is_hidden(&self) -> bool {
        self.current().is_some_and(CurrentStep::is_hidden)
    }
}
