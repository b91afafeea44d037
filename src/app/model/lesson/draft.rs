//! The texts of a lesson that a teacher is writing.

use serde::{Deserialize, Serialize};
use toml::Spanned;

use super::file::{Lesson, Text};
use super::question::Question;
use crate::text::number;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct LessonDraft {
    pub(crate) title: String,
    pub(crate) task: String,
    pub(crate) explanation: String,
    pub(crate) questions: Vec<QuestionDraft>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct QuestionDraft {
    pub(crate) is_after_the_run: bool,
    pub(crate) ask: String,
    /// Each line is one choice.
    pub(crate) choices: String,
    /// The number of the right choice, or with no choices the number asked for.
    pub(crate) right: String,
    pub(crate) why: String,
}

impl LessonDraft {
    pub(crate) fn is_complete(&self) -> bool {
        !self.title.trim().is_empty() && self.questions.iter().all(|question| question.parse().is_ok())
    }

    pub(crate) fn of(lesson: &Lesson) -> Self {
        let form = |question: &Spanned<Question>, is_after_the_run| {
            let Question { ask, choices, right, number, why } = question.get_ref();
            QuestionDraft {
                is_after_the_run,
                ask: ask.text().to_owned(),
                choices: choices.iter().map(Text::text).collect::<Vec<_>>().join("\n"),
                right: right
                    .map(|right| right as f64)
                    .or(*number)
                    .map(|right| right.to_string())
                    .unwrap_or_default(),
                why: why.text().to_owned(),
            }
        };
        let predictions = lesson.predictions.iter().map(|question| form(question, false));
        let [title, task, explanation] =
            [&lesson.title, &lesson.task, &lesson.explanation].map(|text| text.text().to_owned());
        Self {
            title,
            task,
            explanation,
            questions: predictions
                .chain(lesson.questions.iter().map(|question| form(question, true)))
                .collect(),
        }
    }
}

impl QuestionDraft {
    pub(crate) fn parse(&self) -> Result<Question, String> {
        if self.ask.trim().is_empty() {
            return Err(t!("editor-no-question"));
        }
        let choices: Vec<_> =
            self.choices.lines().filter(|line| !line.trim().is_empty()).map(Text::typed).collect();
        let mut question = Question {
            ask: Text::typed(&self.ask),
            why: Text::typed(&self.why),
            choices,
            right: None,
            number: None,
        };
        let right = self.right.trim();
        if right.is_empty() {
            return Ok(question);
        }
        if question.choices.is_empty() {
            question.number = Some(number::parse(right).ok_or_else(|| t!("editor-not-a-number"))?);
        } else {
            let place = question
                .choice(right)
                .ok_or_else(|| t!("editor-not-a-choice", count = question.choices.len()))?;
            question.right = Some(place + 1);
        }
        Ok(question)
    }
}

impl Text {
    pub(crate) fn typed(text: &str) -> Self {
        Self::Plain(text.trim().to_owned())
    }
}
