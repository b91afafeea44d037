//! How far a student has got in a lesson.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::file::Lesson;
use super::page::{Control, Page, Scene, View};
use crate::search::Schedule;

#[derive(Clone, Debug)]
pub(crate) struct OpenLesson {
    pub(crate) lesson: Arc<Lesson>,
    /// The indices of the page and the set-up on show.
    pub(crate) page: usize,
    pub(crate) setup: usize,
    /// The index of the furthest page that has been shown.
    pub(crate) reached: usize,
    /// Each page has an answer, whether or not it asks anything.
    pub(crate) answers: Vec<Answer>,
    /// What was given in the last report that was saved.
    pub(crate) saved_answers: Vec<String>,
    /// The name on the report.
    pub(crate) student: String,
    /// Whether the student has run or stepped anything in it.
    pub(crate) has_run: bool,
    /// Whether the window shows only what the page asks for, and not all its controls.
    pub(crate) is_on_stage: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Answer {
    /// The text that was typed, the number of a choice from 1, or the cost of a puzzle's solution.
    pub(crate) given: String,
    /// A first answer that was wrong, and earned a second try.
    pub(crate) first_try: Option<String>,
    /// An answer cannot be changed once the right one has been seen.
    pub(crate) is_settled: bool,
}

/// A run that one of the lesson's set-ups gives.
pub(crate) struct KnownRun<'a> {
    pub(crate) label: &'a str,
    /// The index of its colour among the palette's series. It is the same on every page.
    pub(crate) colour: usize,
}

impl OpenLesson {
    pub(crate) fn new(lesson: Arc<Lesson>) -> Self {
        let count = lesson.pages.len();
        Self {
            lesson,
            page: 0,
            setup: 0,
            reached: 0,
            answers: vec![Answer::default(); count],
            saved_answers: vec![String::new(); count],
            student: String::new(),
            has_run: false,
            is_on_stage: true,
        }
    }

    pub(crate) fn current_page(&self) -> &Page {
        &self.lesson.pages[self.page]
    }

    pub(crate) fn answer(&self) -> &Answer {
        &self.answers[self.page]
    }

    /// The index of the page whose scene is in force: this one, or the last before it that set one.
    pub(super) fn page_of_scene(&self) -> Option<usize> {
        self.lesson.pages[..=self.page].iter().rposition(|page| page.scene.is_some())
    }

    pub(crate) fn scene(&self) -> Option<&Scene> {
        self.lesson.pages[self.page_of_scene()?].scene.as_ref()
    }

    /// Finds the labelled set-up, on the instance on show, that gives the run of `schedule`.
    pub(crate) fn known_run(&self, schedule: &Schedule) -> Option<KnownRun<'_>> {
        let instance = self.lesson.setups[self.setup].instance();
        let setups =
            self.lesson.setups.iter().filter(|setup| setup.instance() == instance && !setup.label.is_empty());
        let (rank, setup) =
            setups.enumerate().find(|(_, setup)| Schedule::new(setup.settings) == *schedule)?;
        Some(KnownRun { label: setup.label.text(), colour: rank })
    }

    pub(crate) fn view(&self) -> View {
        self.scene().map_or(View::Ants, |scene| scene.view)
    }

    /// With no scene, a lesson offers every control that suits it.
    pub(crate) fn offers(&self, control: &Control) -> bool {
        match (self.scene(), control) {
            (Some(scene), _) => scene.controls.contains(control),
            (None, Control::Setups) => self.lesson.setups.len() > 1,
            (None, Control::Repeat) => self.current_page().explains && self.lesson.compares_settings(),
            (None, Control::Run | Control::Step) => true,
            (None, Control::Seed | Control::Parameter(_)) => false,
        }
    }

    /// A teacher's own lesson ends with a report to hand in.
    pub(crate) fn is_homework(&self) -> bool {
        self.lesson.in_course().is_none()
    }

    pub(crate) fn given_answers(&self) -> Vec<String> {
        self.answers.iter().map(|answer| answer.given.clone()).collect()
    }

    pub(crate) fn has_unsaved_answers(&self) -> bool {
        self.is_homework() && self.given_answers() != self.saved_answers
    }

    pub(crate) fn is_last_page(&self) -> bool {
        self.page + 1 == self.lesson.pages.len()
    }

    pub(crate) fn may_turn_page(&self) -> bool {
        !self.current_page().run_first || self.has_run
    }

    /// Whether the page's question still has its answer to show before the page turns.
    pub(crate) fn awaits_verdict(&self) -> bool {
        let question = self.current_page().question.as_ref();
        question.is_some_and(|question| !question.is_prediction || self.is_last_page())
            && !self.answer().is_settled
    }

    /// A puzzle counts only once it is solved, though a student may go past it.
    pub(crate) fn is_finished(&self) -> bool {
        let is_solved = |(page, answer): (&Page, &Answer)| {
            answer.is_settled || page.scene.as_ref().is_none_or(|scene| scene.view != View::Build)
        };
        self.is_last_page()
            && !self.awaits_verdict()
            && self.lesson.pages.iter().zip(&self.answers).all(is_solved)
    }

    /// The pages of the predictions that the page on show explains.
    pub(crate) fn predictions_explained(&self) -> Vec<usize> {
        if !self.current_page().explains {
            return Vec::new();
        }
        let pages = &self.lesson.pages[..self.page];
        let first = pages.iter().rposition(|page| page.explains).map_or(0, |index| index + 1);
        (first..self.page)
            .filter(|&index| pages[index].question.as_ref().is_some_and(|it| it.is_prediction))
            .collect()
    }

    /// Judges what has been given. A first wrong answer earns a second try.
    pub(super) fn check_answer(&mut self) {
        let Some(question) = &self.lesson.pages[self.page].question else { return };
        let answer = &mut self.answers[self.page];
        let is_wrong = !answer.given.trim().is_empty() && question.is_right(&answer.given) == Some(false);
        if is_wrong && answer.first_try.is_none() && !question.is_prediction {
            answer.first_try = Some(std::mem::take(&mut answer.given));
        } else {
            answer.is_settled = true;
        }
    }
}
