//! A question of a lesson, and whether an answer to it is right.

use serde::{Deserialize, Serialize};

use super::file::Text;
use crate::text::{Message, number};

/// With choices, with a number as its answer, or open.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Question {
    pub(crate) ask: Text,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) choices: Vec<Text>,
    /// The right choice, from 1.
    pub(crate) right: Option<usize>,
    pub(crate) number: Option<f64>,
    #[serde(default)]
    pub(crate) why: Text,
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

    /// The place of the choice that `answer` is. A choice is given by its number, from 1.
    pub(crate) fn choice(&self, answer: &str) -> Option<usize> {
        answer.parse::<usize>().ok()?.checked_sub(1).filter(|&place| place < self.choices.len())
    }

    /// The choice's text, or what was typed.
    pub(crate) fn spell_out<'a>(&'a self, answer: &'a str) -> &'a str {
        self.choice(answer).map_or(answer.trim(), |place| self.choices[place].text())
    }

    /// How `answer` stands, and why.
    pub(crate) fn verdict(&self, answer: &str) -> String {
        let given = self.spell_out(answer);
        let solution = match (self.right, self.number) {
            (Some(right), _) => {
                Some((self.choices[right - 1].text().to_owned(), self.choice(answer) == Some(right - 1)))
            }
            (_, Some(right)) => {
                let is_close = |given: f64| (given - right).abs() <= TOLERANCE * right.abs();
                Some((number::cost(right), number::parse(answer).is_some_and(is_close)))
            }
            (None, None) => None,
        };
        let verdict = match (solution, given.is_empty()) {
            (Some((_, true)), _) => t!("lesson-right", given = given),
            (Some((right, false)), false) => t!("lesson-wrong", given = given, right = right),
            (Some((right, false)), true) => t!("lesson-solution", right = right),
            (None, false) => t!("lesson-given", given = given),
            (None, true) => String::new(),
        };
        format!("{verdict} {}", self.why.text()).trim().to_owned()
    }
}
