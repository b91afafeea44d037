//! Questions that a student answers before an ant's choice or a pheromone update is revealed, and the
//! feedback on the answers.

use super::decision::{Column, Decision, Disclosure, Equation};
use super::judging::{Judgement, judge_likeliest, judge_pheromone, judge_probability, likeliest};
use super::slips::Slip;
use super::typed_number::TypedNumber;
use super::update::{Update, rounded};
use crate::algorithms::colony::Deposit;
use crate::graph::EdgeId;
use crate::problem::Instance;

/// The questions about one step of the colony: an ant's choice of a path, or a pheromone update.
#[derive(Clone, Debug)]
pub(crate) struct Quiz {
    /// The question that awaits an answer. It is `None` once all are answered.
    open: Option<Question>,
    verdict: Option<Verdict>,
    /// Whether the student's last input could not be parsed as an answer.
    is_unreadable: bool,
}

#[derive(Clone, Debug)]
enum Question {
    Likeliest(Decision),
    /// The student is asked for the probability of the candidate at this index.
    Probability(Decision, usize),
    Pheromone(EdgeId, Update),
}

/// A question that has been answered.
#[derive(Clone, Debug)]
pub(crate) struct Verdict {
    question: Question,
    pub(crate) judgement: Judgement,
    typed: String,
}

impl Quiz {
    /// Starts a quiz about an ant's choice of a path. Returns `None` if there are fewer than two candidate
    /// paths.
    pub(crate) fn about_choice(decision: Decision) -> Option<Self> {
        if decision.candidates().len() > 1 { Some(Self::asking(Question::Likeliest(decision))) } else { None }
    }

    pub(crate) fn about_update(edge: EdgeId, update: Update) -> Self {
        Self::asking(Question::Pheromone(edge, update))
    }

    fn asking(question: Question) -> Self {
        Self { open: Some(question), verdict: None, is_unreadable: false }
    }

    /// Judges the answer `typed` and goes on to the next question. If the answer cannot be parsed, the
    /// question stays open.
    pub(crate) fn answer(&mut self, typed: &str) {
        let Some(question) = &self.open else { return };
        match question.judge(typed) {
            Some(judgement) => self.close(judgement, typed),
            None => self.is_unreadable = true,
        }
    }

    pub(crate) fn skip(&mut self) {
        self.close(Judgement::Skipped, "");
    }

    fn close(&mut self, judgement: Judgement, typed: &str) {
        let Some(question) = self.open.take() else { return };
        let verdict = Verdict { question, judgement, typed: typed.trim().to_owned() };
        if let Question::Likeliest(decision) = &verdict.question {
            self.open = Some(Question::Probability(decision.clone(), verdict.likeliest(decision)));
        }
        self.verdict = Some(verdict);
        self.is_unreadable = false;
    }

    pub(crate) fn disclosure(&self) -> Disclosure {
        match self.open {
            Some(Question::Likeliest(_) | Question::Pheromone(..)) => Disclosure::Inputs,
            Some(Question::Probability(..)) => Disclosure::Weights,
            None => Disclosure::Outcome,
        }
    }

    pub(crate) fn verdict(&self) -> Option<&Verdict> {
        self.verdict.as_ref()
    }

    /// The candidate whose probability is or was asked for.
    pub(crate) fn candidate(&self) -> Option<usize> {
        if let Question::Probability(_, index) = self.latest()? { Some(*index) } else { None }
    }

    /// The edge whose pheromone is or was asked for.
    pub(crate) fn edge(&self) -> Option<EdgeId> {
        if let Question::Pheromone(edge, _) = self.latest()? { Some(*edge) } else { None }
    }

    fn latest(&self) -> Option<&Question> {
        self.open.as_ref().or(self.verdict.as_ref().map(|verdict| &verdict.question))
    }

    /// Returns the text of the open question, including any numbers that the student needs and the table of
    /// paths does not show.
    pub(crate) fn question(&self, instance: &Instance) -> Option<String> {
        Some(match self.open.as_ref()? {
            Question::Likeliest(decision) => t!("quiz-likeliest", exponents = decision.exponents()),
            Question::Probability(_, index) => t!("quiz-probability", path = index + 1),
            Question::Pheromone(edge, update) => {
                let deposit = match (update.rule, update.delta > 0.0) {
                    (Deposit::AllAnts | Deposit::Ranked, _) => {
                        t!("quiz-share", delta = rounded(update.delta))
                    }
                    (_, true) => t!("quiz-in-best"),
                    (_, false) => t!("quiz-not-in-best"),
                };
                t!(
                    "quiz-pheromone",
                    edge = instance.edge_label(*edge),
                    tau = rounded(update.before),
                    deposit = deposit,
                    rho = rounded(update.rho),
                    least = rounded(update.tau_min),
                    most = rounded(update.tau_max)
                )
            }
        })
    }

    /// Says what to type, if the last answer could not be read.
    pub(crate) fn complaint(&self) -> Option<String> {
        if !self.is_unreadable {
            return None;
        }
        Some(match self.open.as_ref()? {
            Question::Likeliest(decision) => t!("quiz-type-candidate", count = decision.candidates().len()),
            _ => t!("quiz-type-number"),
        })
    }
}

impl Question {
    fn judge(&self, typed: &str) -> Option<Judgement> {
        Some(match self {
            Self::Likeliest(decision) => judge_likeliest(decision, candidate_named(decision, typed)?),
            Self::Probability(decision, index) => {
                judge_probability(decision, *index, &TypedNumber::parse(typed)?)
            }
            Self::Pheromone(_, update) => judge_pheromone(update, &TypedNumber::parse(typed)?),
        })
    }
}

fn candidate_named(decision: &Decision, typed: &str) -> Option<usize> {
    let number: usize = typed.trim().trim_start_matches('#').parse().ok()?;
    number.checked_sub(1).filter(|&index| index < decision.candidates().len())
}

impl Verdict {
    /// Returns the index of the likeliest candidate path. If several paths tie and the student named one of
    /// them, returns the student's.
    fn likeliest(&self, decision: &Decision) -> usize {
        match candidate_named(decision, &self.typed) {
            Some(named) if self.judgement == Judgement::Right => named,
            _ => likeliest(decision),
        }
    }

    /// Says whether the answer was right. After a wrong answer, the sentence gives the right one and any
    /// common mistake that explains the error.
    pub(crate) fn sentence(&self, instance: &Instance) -> String {
        let truth = match &self.question {
            Question::Likeliest(decision) => t!("quiz-is-likeliest", path = self.likeliest(decision) + 1),
            Question::Probability(decision, index) => {
                t!(
                    "quiz-has-probability",
                    path = index + 1,
                    chance = decision.cell(*index, Column::Probability)
                )
            }
            Question::Pheromone(edge, update) => {
                t!("quiz-has-pheromone", edge = instance.edge_label(*edge), tau = rounded(update.after()))
            }
        };
        match self.judgement {
            Judgement::Right => t!("quiz-right", truth = truth),
            Judgement::Wrong(slip) => {
                let why = slip.map_or_else(|| t!("slip-unknown"), Slip::explanation);
                t!("quiz-wrong", typed = &self.typed, truth = truth, why = why)
            }
            Judgement::Skipped => truth,
        }
    }

    /// Shows how the right answer is worked out, without giving away the answer to the next question.
    pub(crate) fn working(&self, instance: &Instance) -> Vec<Equation> {
        let misread_input = |decision: &Decision, index| match self.judgement {
            Judgement::Wrong(Some(Slip::FullCost | Slip::CostForItsInverse)) => {
                Some(decision.cheapness(index))
            }
            Judgement::Wrong(Some(Slip::SumForMean)) => Some(decision.mean_pheromone(index)),
            _ => None,
        };
        match &self.question {
            Question::Likeliest(decision) => {
                let right = self.likeliest(decision);
                let named = candidate_named(decision, &self.typed).filter(|&named| named != right);
                let weighings = [right].into_iter().chain(named).map(|index| decision.weighing(index));
                misread_input(decision, right).into_iter().chain(weighings).collect()
            }
            Question::Probability(decision, index) => {
                misread_input(decision, *index).into_iter().chain([decision.probability(*index)]).collect()
            }
            Question::Pheromone(edge, update) => {
                vec![Equation { caption: instance.edge_label(*edge), formula: update.formula() }]
            }
        }
    }
}
