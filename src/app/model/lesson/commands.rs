//! What can be done in a lesson.

use std::sync::Arc;

use super::file::Lesson;
use super::progress::{OpenLesson, Page};
use crate::app::model::action::{Comparison, Tab};
use crate::app::model::files::Replacement;
use crate::app::model::run::{Axis, Command, Pins, Speed};
use crate::app::model::state::State;
use crate::app::model::study::{RunLength, StudyKind, StudyPlan, StudySize};
use crate::search::{Schedule, Settings};
use crate::text::{Language, Message};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum LessonCommand {
    Setup(usize),
    /// To the question on show.
    Answer(String),
    SetStudent(String),
    /// Reveals the answer on show, or else turns the page.
    Next,
    Back,
    RepeatOverSeeds,
    Close,
}

impl State {
    pub(in crate::app::model) fn open_lesson(&mut self, lesson: Arc<Lesson>) -> Result<(), Message> {
        self.replace_document(*Replacement::of(lesson.document_of(lesson.setup(0))?));
        self.start_setup(OpenLesson::new(lesson))
    }

    pub(in crate::app::model) fn act_in_lesson(&mut self, command: LessonCommand) -> Result<(), Message> {
        let Some(open) = &mut self.lesson else { return Ok(()) };
        match (command, open.page) {
            (LessonCommand::Setup(setup), _) if setup < open.lesson.setups.len() => {
                let open = OpenLesson { setup, ..open.clone() };
                return self.switch_setup(open);
            }
            (LessonCommand::Answer(answer), Page::Predict(number) | Page::Question(number))
                if !open.revealed[number] =>
            {
                open.answers[number] = answer
            }
            (LessonCommand::Next, Page::Question(number)) if !open.revealed[number] => {
                open.revealed[number] = true
            }
            (LessonCommand::Next, _) if open.may_turn_page() => {
                open.page = open.next_page().unwrap_or(open.page)
            }
            (LessonCommand::SetStudent(name), _) => open.student = name,
            (LessonCommand::Back, _) => open.page = open.previous_page().unwrap_or(open.page),
            (LessonCommand::RepeatOverSeeds, _) => {
                let lesson = Arc::clone(&open.lesson);
                return self.repeat_over_seeds(&lesson);
            }
            (LessonCommand::Close, _) => {
                self.record(msg!("step-lesson"), self.run_and_pins());
                self.leave_lesson();
                self.offer_undo(msg!("lesson-set-aside"));
                return Ok(());
            }
            _ => {}
        }
        if open.page == Page::Explanation {
            open.is_explained = true;
            open.revealed[..open.lesson.predictions.len()].fill(true);
        }
        if open.is_finished() {
            self.preferences.finished_lessons.insert(open.lesson.title.text_in(Language::English).to_owned());
        }
        Ok(())
    }

    /// Running is the step after predicting, however the student starts it.
    pub(in crate::app::model) fn note_run_in_lesson(&mut self) {
        let player = &self.session.player;
        if let Some(open) = self
            .lesson
            .as_mut()
            .filter(|open| !open.has_run && (player.has_run() || player.current_step().is_some()))
        {
            open.has_run = true;
            if matches!(open.page, Page::Predict(_)) {
                open.page = Page::Task;
            }
        }
    }

    /// A lesson's odd parameters must not follow the user out of it.
    pub(in crate::app::model) fn leave_lesson(&mut self) {
        if self.lesson.take().is_some() {
            let player = &mut self.session.player;
            player.limits = self.usual_limits;
            player.speed = Speed::default();
            player.apply(Command::Restart(Schedule::new(Settings::default())));
            self.session.pins = Pins::default();
            self.run_axis = Axis::Iterations;
        }
    }

    /// On the same instance, the run so far stays on the plot.
    fn switch_setup(&mut self, open: OpenLesson) -> Result<(), Message> {
        let document = open.lesson.document_of(open.lesson.setup(open.setup))?;
        if document.instance == self.document.instance {
            self.record(msg!("step-lesson"), self.run_and_pins());
            self.pin_and_reset();
        } else {
            self.replace_document(*Replacement::of(document));
        }
        self.start_setup(open)
    }

    fn start_setup(&mut self, open: OpenLesson) -> Result<(), Message> {
        let (lesson, setup) = (&open.lesson, open.lesson.setup(open.setup));
        let schedule = Schedule::new(setup.settings()?);
        self.session.pins.remove(&schedule);
        let limit = setup.iterations.unwrap_or(lesson.iterations);
        for command in
            [Command::Restart(schedule), Command::SetSpeed(lesson.speed), Command::SetLimit(Some(limit))]
        {
            self.session.player.apply(command);
        }
        if self.lesson.as_ref().is_none_or(|earlier| !Arc::ptr_eq(&earlier.lesson, lesson)) {
            let has_rivals = Axis::fair_for(&settings_of(lesson)?) == Axis::Seconds;
            self.run_axis = lesson.axis.unwrap_or(if has_rivals { Axis::Seconds } else { Axis::Iterations });
        }
        self.lesson = Some(open);
        self.tab = Tab::Watch;
        Ok(())
    }

    fn repeat_over_seeds(&mut self, lesson: &Lesson) -> Result<(), Message> {
        let settings = settings_of(lesson)?;
        let is_equal_work = lesson.setups.iter().all(|setup| setup.get_ref().iterations.is_none());
        let length = if is_equal_work {
            RunLength::fair(&settings, lesson.iterations)
        } else {
            RunLength::Seconds(0.5)
        };
        self.start_study(StudyPlan {
            settings,
            size: StudySize { runs: StudyPlan::USUAL_RUNS, length },
            grid: None,
        })?;
        self.tab = Tab::Compare;
        self.comparison = Comparison::Study(StudyKind::Repeat);
        Ok(())
    }
}

fn settings_of(lesson: &Lesson) -> Result<Vec<Settings>, Message> {
    lesson.setups.iter().map(|setup| setup.get_ref().settings()).collect()
}
