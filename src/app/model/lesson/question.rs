//! A question of a lesson, and whether an answer to it is right.

use serde::{Deserialize, Serialize};

use super::text::Text;
use crate::text::{Message, number};

/// A question in a lesson. It is multiple-choice, or asks for a number, or is open-ended.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Question {
    pub(crate) ask: Text,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) choices: Vec<Text>,
    /// The number of the right choice, counted from 1.
    pub(crate) right: Option<usize>,
    pub(crate) number: Option<f64>,
    #[serde(default)]
    pub(crate) why: Text,
    /// Whether the question asks for a prediction. A prediction is judged after the student has seen what
    /// happens, on the next page that has `explains` set. On the last page it is judged at once.
    #[serde(default, rename = "prediction")]
    pub(crate) is_prediction: bool,
}

/// The relative error up to which a numeric answer counts as right. It allows for the student's rounding.
const TOLERANCE: f64 = 0.01;

impl Question {
    pub(crate) fn check(&self) -> Result<(), Message> {
        match (self.right, self.number) {
            (Some(right), _) if !(1..=self.choices.len()).contains(&right) => {
                Err(msg!("lesson-no-such-choice", right = right, count = self.choices.len()))
            }
            (_, Some(number)) if !self.choices.is_empty() || !number.is_finite() => {
                Err(msg!("lesson-bad-number"))
            }
            _ => Ok(()),
        }
    }

    /// Returns the index of the choice that `answer` names by its number, which is counted from 1.
    pub(crate) fn choice(&self, answer: &str) -> Option<usize> {
        answer.parse::<usize>().ok()?.checked_sub(1).filter(|&place| place < self.choices.len())
    }

    /// Returns the text of the choice whose number is `answer`, or else `answer` itself, trimmed.
    pub(crate) fn spell_out<'a>(&'a self, answer: &'a str) -> &'a str {
        self.choice(answer).map_or(answer.trim(), |place| self.choices[place].text())
    }

    /// Whether `answer` is right, or `None` if the question has no right answer to compare with.
    pub(crate) fn is_right(&self, answer: &str) -> Option<bool> {
        match (self.right, self.number) {
            (Some(right), _) => Some(self.choice(answer) == Some(right - 1)),
            (_, Some(right)) => {
                Some(number::parse(answer).is_some_and(|it| (it - right).abs() <= TOLERANCE * right.abs()))
            }
            (None, None) => None,
        }
    }

    /// Returns a sentence that tells the student whether `answer` is right and, if not, what the right answer
    /// is.
    pub(crate) fn standing(&self, answer: &str) -> String {
        let given = self.spell_out(answer);
        let right = match self.right {
            Some(right) => self.choices[right - 1].text().to_owned(),
            None => self.number.map(number::cost).unwrap_or_default(),
        };
        match (self.is_right(answer), given.is_empty()) {
            (Some(true), _) => t!("lesson-right", given = given),
            (Some(false), false) => t!("lesson-wrong", given = given, right = right),
            (Some(false), true) => t!("lesson-solution", right = right),
            (None, false) => t!("lesson-given", given = given),
            (None, true) => String::new(),
        }
    }
}
