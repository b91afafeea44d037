//! A question of a lesson, and whether an answer to it is right.

use serde::{Deserialize, Serialize};

use super::text::Text;
use crate::text::{Message, number};

/// A question has choices, or a number as its answer, or is open.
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
    /// A prediction is judged on the next page that explains, after the student has seen what happens.
    #[serde(default, rename = "prediction")]
    pub(crate) is_prediction: bool,
}

/// A number counts as right within this share, which allows for rounding on the way.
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

    /// The choice's text, or what was typed.
    pub(crate) fn spell_out<'a>(&'a self, answer: &'a str) -> &'a str {
        self.choice(answer).map_or(answer.trim(), |place| self.choices[place].text())
    }

    /// Whether `answer` is right. An open question cannot tell.
    pub(crate) fn is_right(&self, answer: &str) -> Option<bool> {
        match (self.right, self.number) {
            (Some(right), _) => Some(self.choice(answer) == Some(right - 1)),
            (_, Some(right)) => {
                Some(number::parse(answer).is_some_and(|it| (it - right).abs() <= TOLERANCE * right.abs()))
            }
            (None, None) => None,
        }
    }

    /// Says in a sentence whether `answer` is right, and if not, what is.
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
