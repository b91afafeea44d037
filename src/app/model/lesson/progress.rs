//! How far a student has got in a lesson.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::file::Lesson;
use super::page::{Control, Page, Scene, View};
use crate::search::Schedule;

#[derive(Clone, Debug)]
pub(crate) struct OpenLesson {
    pub(crate) lesson: Arc<Lesson>,
    /// The index of the current page in `lesson.pages`.
    pub(crate) page: usize,
    /// The index in `lesson.setups` of the instance and settings in use.
    pub(crate) setup: usize,
    /// The index of the furthest page that has been shown.
    pub(crate) reached: usize,
    /// The student's answers, with one entry for each page, even for a page with no question.
    pub(crate) answers: Vec<Answer>,
    /// The student's answers as they were when the report was last saved.
    pub(crate) saved_answers: Vec<String>,
    /// The student's name, which is printed on the report.
    pub(crate) student: String,
    /// Whether the student has run the algorithm, or stepped through it, in this lesson.
    pub(crate) has_run: bool,
    /// Whether the window shows only the controls that the page asks for, and hides the rest.
    pub(crate) is_on_stage: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Answer {
    /// The text that was typed, the number of a choice from 1, or the cost of a puzzle's solution.
    pub(crate) given: String,
    /// The student's first answer, if it was wrong and a second try was given.
    pub(crate) first_try: Option<String>,
    /// Whether the answer is final, which it is once the student has seen the right one.
    pub(crate) is_settled: bool,
}

/// The label and the colour for plotting a run whose settings are listed in the lesson.
pub(crate) struct KnownRun<'a> {
    pub(crate) label: &'a str,
    /// The index of the run's colour in the plot's palette. A run keeps its colour on every page.
    pub(crate) colour: usize,
}

impl OpenLesson {
    pub(crate) fn new(lesson: Arc<Lesson>) -> Self {
        debug_assert!(!lesson.pages.is_empty() && !lesson.setups.is_empty());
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

    /// The index of the page whose `scene` decides what the screen shows: the current page, or else the last
    /// earlier page that has a scene.
    pub(super) fn page_of_scene(&self) -> Option<usize> {
        self.lesson.pages[..=self.page].iter().rposition(|page| page.scene.is_some())
    }

    pub(crate) fn scene(&self) -> Option<&Scene> {
        self.lesson.pages[self.page_of_scene()?].scene.as_ref()
    }

    /// Returns the label and the colour for the run of `schedule`, if the lesson lists the same settings,
    /// with a label, for the open instance.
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

    /// Whether the current page shows `control`. The latest `scene` lists the controls to show. If no page so
    /// far has a scene, a default set is shown.
    pub(crate) fn offers(&self, control: &Control) -> bool {
        match (self.scene(), control) {
            (Some(scene), _) => scene.controls.contains(control),
            (None, Control::Setups) => self.lesson.setups.len() > 1,
            (None, Control::Repeat) => self.current_page().explains && self.lesson.compares_settings(),
            (None, Control::Run | Control::Step) => true,
            (None, Control::Seed | Control::Parameter(_)) => false,
        }
    }

    /// Whether a teacher wrote this lesson, as opposed to a built-in one. A teacher's lesson ends with a
    /// report to hand in.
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

    /// Whether the page's question must still be judged, or its answer revealed, before the page turns.
    pub(crate) fn awaits_verdict(&self) -> bool {
        let question = self.current_page().question.as_ref();
        question.is_some_and(|question| !question.is_prediction || self.is_last_page())
            && !self.answer().is_settled
    }

    /// Whether the student has completed the lesson. A student may skip a puzzle, but the lesson is finished
    /// only once every puzzle is solved.
    pub(crate) fn is_finished(&self) -> bool {
        let is_solved = |(page, answer): (&Page, &Answer)| {
            answer.is_settled || page.scene.as_ref().is_none_or(|scene| scene.view != View::Build)
        };
        self.is_last_page()
            && !self.awaits_verdict()
            && self.lesson.pages.iter().zip(&self.answers).all(is_solved)
    }

    /// The indices of the earlier pages whose predictions the current page reveals and explains.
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

    /// Judges the student's answer on the current page. A first wrong answer earns a second try, unless it is
    /// a prediction.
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
