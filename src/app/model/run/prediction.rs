//! A step's numbers, and the questions that can hide its outcome.

use rand::RngExt;
use rand::seq::{IndexedRandom, SliceRandom};

use super::steps::{CurrentStep, Step};
use crate::algorithms::colony::deposit_shares;
use crate::graph::EdgeId;
use crate::problem::{EdgeStatus, Instance};
use crate::search::{Event, random_stream};
use crate::teaching::{Decision, Disclosure, Quiz, Update};

/// Wherever `pheromone` is asked for, it is that at the start of the iteration.
impl CurrentStep {
    pub(crate) fn decision(&self, instance: &Instance, pheromone: &[f64]) -> Option<Decision> {
        let Event::Choice(choice) = self.event()? else { return None };
        Some(Decision::new(instance, choice, &self.bought, pheromone, &self.trace.settings))
    }

    /// Δ of equation 2, in edge order.
    pub(crate) fn deltas(&self) -> Vec<f64> {
        let trace = &self.trace;
        deposit_shares(trace.after.instance(), &trace.settings, trace.after.best(), &trace.outcome)
    }

    pub(crate) fn disclosure(&self) -> Disclosure {
        self.quiz.as_ref().map_or(Disclosure::Outcome, Quiz::disclosure)
    }

    /// Whether a question is open, so that nothing may show how the step turns out.
    pub(crate) fn is_hidden(&self) -> bool {
        self.disclosure() != Disclosure::Outcome
    }

    /// The ant lists its candidates cheapest first, which would give away the likeliest.
    pub(super) fn shuffle_candidates(&mut self) {
        self.shuffled = None;
        let Some(Event::Choice(choice)) = self.event() else { return };
        let mut order: Vec<usize> = (0..choice.candidates.len()).collect();
        // No ant has this stream. The same step always gets the same order.
        order.shuffle(&mut random_stream(
            self.trace.settings.seed,
            self.trace.after.iterations(),
            usize::MAX - 1 - self.place,
        ));
        let mut shuffled = choice.clone();
        shuffled.candidates = order.iter().map(|&index| choice.candidates[index].clone()).collect();
        shuffled.chosen = order.iter().take_while(|&&index| index != choice.chosen).count();
        self.shuffled = Some(Event::Choice(shuffled));
    }

    /// The ant's random number picks from its own order, so it means nothing beside another.
    pub(crate) fn is_shuffled(&self) -> bool {
        self.shuffled.is_some()
    }

    /// None if the step has nothing to predict.
    pub(super) fn new_quiz(&self, instance: &Instance, pheromone: &[f64]) -> Option<Quiz> {
        if self.step != Step::Evaporate {
            return Quiz::about_choice(self.decision(instance, pheromone)?);
        }
        if self.trace.outcome.restarted {
            return None;
        }
        let (settings, deltas) = (&self.trace.settings, self.deltas());
        let (rewarded, others): (Vec<EdgeId>, Vec<EdgeId>) =
            instance.edges_with(EdgeStatus::Candidate).partition(|edge| deltas[edge.index()] > 0.0);
        // No ant has this stream. The same run always asks about the same edges.
        let mut rng = random_stream(settings.seed, self.trace.after.iterations(), usize::MAX);
        let [first, second] = if rng.random_ratio(2, 3) { [rewarded, others] } else { [others, rewarded] };
        let edge = *first.choose(&mut rng).or_else(|| second.choose(&mut rng))?;
        Some(Quiz::about_update(edge, Update::new(pheromone[edge.index()], deltas[edge.index()], settings)))
    }
}
