//! How far a student has got in a lesson.

use std::sync::Arc;

use super::file::Lesson;
use super::question::Question;

/// A lesson asks before it tells. Questions are numbered through the predictions and on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Page {
    Predict(usize),
    Task,
    Explanation,
    Question(usize),
}

#[derive(Clone, Debug)]
pub(crate) struct OpenLesson {
    pub(crate) lesson: Arc<Lesson>,
    pub(crate) setup: usize,
    pub(crate) page: Page,
    /// By question, as picked or typed.
    pub(crate) answers: Vec<String>,
    /// Those in the last report that was saved.
    pub(crate) saved_answers: Vec<String>,
    /// The name on the report.
    pub(crate) student: String,
    /// By question. An answer cannot be changed once the right one has been seen.
    pub(crate) revealed: Vec<bool>,
    /// Whether the student has run or stepped anything in it.
    pub(crate) has_run: bool,
    /// Whether they have seen the explanation.
    pub(crate) is_explained: bool,
}

impl OpenLesson {
    pub(crate) fn new(lesson: Arc<Lesson>) -> Self {
        let count = lesson.predictions.len() + lesson.questions.len();
        let page = if lesson.predictions.is_empty() { Page::Task } else { Page::Predict(0) };
        Self {
            lesson,
            setup: 0,
            page,
            answers: vec![String::new(); count],
            saved_answers: vec![String::new(); count],
            student: String::new(),
            revealed: vec![false; count],
            has_run: false,
            is_explained: false,
        }
    }

    /// A teacher's own lesson ends with a report to hand in.
    pub(crate) fn is_homework(&self) -> bool {
        self.lesson.place().is_none()
    }

    pub(crate) fn has_unsaved_answers(&self) -> bool {
        self.is_homework() && self.answers != self.saved_answers
    }

    pub(crate) fn question(&self, number: usize) -> &Question {
        let Lesson { predictions, questions, .. } = self.lesson.as_ref();
        predictions.get(number).unwrap_or_else(|| &questions[number - predictions.len()]).get_ref()
    }

    pub(crate) fn pages(&self) -> Vec<Page> {
        let predictions = self.lesson.predictions.len();
        let questions = (predictions..self.answers.len()).map(Page::Question);
        (0..predictions).map(Page::Predict).chain([Page::Task, Page::Explanation]).chain(questions).collect()
    }

    pub(crate) fn previous_page(&self) -> Option<Page> {
        self.pages().into_iter().take_while(|&page| page != self.page).last()
    }

    pub(crate) fn next_page(&self) -> Option<Page> {
        self.pages().into_iter().skip_while(|&page| page != self.page).nth(1)
    }

    /// The explanation waits for a run.
    pub(crate) fn may_turn_page(&self) -> bool {
        self.page != Page::Task || self.has_run
    }

    pub(super) fn is_finished(&self) -> bool {
        self.next_page().is_none() && self.revealed.iter().all(|&revealed| revealed)
    }

    /// The heading and text of a page.
    pub(crate) fn text(&self, page: Page) -> (String, String) {
        let verdict = |number: usize| self.question(number).verdict(&self.answers[number]);
        match page {
            Page::Predict(number) if self.revealed[number] => {
                (t!("lesson-predict"), format!("{} {}", self.question(number).ask.text(), verdict(number)))
            }
            Page::Predict(number) => (t!("lesson-predict"), self.question(number).ask.text().to_owned()),
            Page::Task if self.lesson.task.text().is_empty() => (t!("lesson-do"), t!("run-tip")),
            Page::Task => (t!("lesson-do"), self.lesson.task.text().to_owned()),
            Page::Explanation => {
                let parts: Vec<_> = (0..self.lesson.predictions.len())
                    .map(verdict)
                    .chain([self.lesson.explanation.text().to_owned()])
                    .collect();
                (t!("lesson-why"), parts.join(" ").trim().to_owned())
            }
            Page::Question(number) if self.revealed[number] => (t!("lesson-answer"), verdict(number)),
            Page::Question(number) => (t!("lesson-question"), self.question(number).ask.text().to_owned()),
        }
    }
}
