//! The numbers behind one step of an iteration, and the questions that ask the user to predict the step
//! before its outcome is shown.

use rand::RngExt;
use rand::seq::{IndexedRandom, SliceRandom};

use super::steps::{CurrentStep, StepKind};
use crate::algorithms::colony::deposit_shares;
use crate::graph::EdgeId;
use crate::problem::{EdgeStatus, Instance};
use crate::search::{Event, random_stream};
use crate::teaching::{Decision, Disclosure, Quiz, Update};

/// In these methods, `pheromone` is the pheromone at the start of the iteration.
impl CurrentStep {
    pub(crate) fn decision(&self, instance: &Instance, pheromone: &[f64]) -> Option<Decision> {
        let Event::Choice(choice) = self.event()? else { return None };
        Some(Decision::new(instance, choice, &self.bought, pheromone, &self.trace.settings))
    }

    /// The pheromone deposit Δτ (equation 2 of the paper) that this iteration gives each edge, in order of
    /// edge id.
    pub(crate) fn deltas(&self) -> Vec<f64> {
        let trace = &self.trace;
        deposit_shares(trace.after.instance(), &trace.settings, trace.after.best(), &trace.outcome)
    }

    pub(crate) fn disclosure(&self) -> Disclosure {
        self.quiz.as_ref().map_or(Disclosure::Outcome, Quiz::disclosure)
    }

    /// Whether the user has yet to answer a question about this step, so that its outcome must stay hidden.
    pub(crate) fn is_hidden(&self) -> bool {
        self.disclosure() != Disclosure::Outcome
    }

    /// Shuffles the order in which the candidate paths of an ant's choice are shown. The ant lists them
    /// cheapest first, which would give away the likeliest path.
    pub(super) fn shuffle_candidates(&mut self) {
        self.shuffled = None;
        let Some(Event::Choice(choice)) = self.event() else { return };
        let mut order: Vec<usize> = (0..choice.candidates.len()).collect();
        // No ant uses this stream of random numbers, and the same step always gets the same order.
        order.shuffle(&mut random_stream(
            self.trace.settings.seed,
            self.trace.after.iterations(),
            usize::MAX - 1 - self.index,
        ));
        let mut shuffled = choice.clone();
        shuffled.candidates = order.iter().map(|&index| choice.candidates[index].clone()).collect();
        shuffled.chosen = order.iter().take_while(|&&index| index != choice.chosen).count();
        self.shuffled = Some(Event::Choice(shuffled));
    }

    /// Whether the candidate paths are shown shuffled. If so, the random number that the ant drew should not
    /// be shown, since it refers to the original order.
    pub(crate) fn is_shuffled(&self) -> bool {
        self.shuffled.is_some()
    }

    /// The questions to ask about this step, or `None` if it has nothing to predict.
    pub(super) fn new_quiz(&self, instance: &Instance, pheromone: &[f64]) -> Option<Quiz> {
        if self.step != StepKind::Evaporate {
            return Quiz::about_choice(self.decision(instance, pheromone)?);
        }
        if self.trace.outcome.restarted {
            return None;
        }
        let settings = &self.trace.settings;
        let deltas = self.deltas();
        let (rewarded, others): (Vec<EdgeId>, Vec<EdgeId>) =
            instance.edges_with(EdgeStatus::Candidate).partition(|edge| deltas[edge.index()] > 0.0);
        // No ant uses this stream of random numbers, and the same run always asks about the same
        // edges.
        let mut rng = random_stream(settings.seed, self.trace.after.iterations(), usize::MAX);
        let [first, second] = if rng.random_ratio(2, 3) { [rewarded, others] } else { [others, rewarded] };
        let edge = *first.choose(&mut rng).or_else(|| second.choose(&mut rng))?;
        Some(Quiz::about_update(edge, Update::new(pheromone[edge.index()], deltas[edge.index()], settings)))
    }
}
