//! Sets up the window for a page of a lesson: the instance, the run, the tab and the plot.

use std::sync::Arc;

use super::file::Lesson;
use super::progress::OpenLesson;
use crate::app::model::files::{OptimumMode, Replacement};
use crate::app::model::run::{Axis, Command, Follow, Pins, Speed};
use crate::app::model::state::State;
use crate::search::{Budget, Schedule, Settings};
use crate::text::Message;

impl State {
    /// Returns the open lesson if the window is showing only the controls that the lesson's page asks for.
    pub(crate) fn stage(&self) -> Option<&OpenLesson> {
        self.lesson.as_ref().filter(|open| open.is_on_stage && self.tab == open.view().tab())
    }

    /// Whether the optimum is shown, hidden or not computed. A lesson's page can override the preference,
    /// since the optimum may be the answer to the page's question.
    pub(crate) fn optimum_mode(&self) -> OptimumMode {
        match self.lesson.as_ref().and_then(OpenLesson::scene) {
            Some(scene) if scene.shows_optimum => OptimumMode::Shown,
            Some(_) if self.stage().is_some() => OptimumMode::Hidden,
            _ => self.preferences.optimum,
        }
    }

    /// Opens `lesson` at its first page. The student's name is carried over from any lesson that was open.
    pub(in crate::app::model) fn open_lesson(&mut self, lesson: Arc<Lesson>) -> Result<(), Message> {
        let student = self.lesson.as_ref().map(|open| open.student.clone()).unwrap_or_default();
        self.set_scene(OpenLesson { student, ..OpenLesson::new(lesson) })
    }

    pub(super) fn turn_to(&mut self, page: usize) -> Result<(), Message> {
        let Some(mut open) = self.lesson.clone() else { return Ok(()) };
        let earlier_scene = open.page_of_scene();
        open.page = page;
        open.reached = open.reached.max(page);
        for prediction in open.predictions_explained() {
            open.answers[prediction].is_settled = true;
        }
        if open.current_page().scene.is_some() || open.page_of_scene() != earlier_scene {
            return self.set_scene(open);
        }
        self.lesson = Some(open);
        Ok(())
    }

    /// Sets up the window for the current page of the lesson `open`. The problem is loaded afresh, so that no
    /// result from another page can give an answer away.
    pub(in crate::app::model) fn set_scene(&mut self, mut open: OpenLesson) -> Result<(), Message> {
        let lesson = Arc::clone(&open.lesson);
        let scene = open.scene().cloned();
        open.setup = scene.as_ref().map_or(open.setup, super::page::Scene::setup_index);
        open.is_on_stage = true;
        self.replace_document(*Replacement::of(lesson.setups[open.setup].document()?));
        self.session.is_a_scene = scene.is_some();
        self.start_setup(open);
        let Some(scene) = scene else { return Ok(()) };
        for number in scene.beside {
            let setup = &lesson.setups[number - 1];
            self.session.pin_when_run(setup.settings, setup.iterations);
        }
        let player = &mut self.session.player;
        if let Some(step) = scene.step {
            player.apply(Command::SeekStep { iterations: scene.after, step: step - 1 });
        } else if scene.after > 0 {
            player.apply(Command::Seek(scene.after));
        }
        if scene.play {
            player.apply(Command::Run);
        }
        Ok(())
    }

    /// Switches to entry `setup` of the lesson's `setups`. If the instance stays the same, the run so far
    /// stays on the plot.
    pub(super) fn switch_setup(&mut self, setup: usize) -> Result<(), Message> {
        let Some(open) = self.lesson.clone() else { return Ok(()) };
        let document = open.lesson.setups[setup].document()?;
        if document.instance == self.document.instance {
            self.record(msg!("step-lesson"), self.run_and_pins());
            self.pin_and_reset();
        } else {
            self.replace_document(*Replacement::of(document));
        }
        self.start_setup(OpenLesson { setup, ..open });
        Ok(())
    }

    fn start_setup(&mut self, open: OpenLesson) {
        let schedule = Schedule::new(open.lesson.setups[open.setup].settings);
        self.session.pins.remove(&schedule);
        let player = &mut self.session.player;
        player.apply(Command::Restart(schedule));
        player.limits = open.limits();
        player.speed = open.speed();
        player.follow = Follow::EachInTurn;
        self.run_axis = open.axis();
        self.tab = open.view().tab();
        self.lesson = Some(open);
    }

    /// Closes any open lesson and restores the default settings, so that the lesson's unusual parameters do
    /// not affect later runs.
    pub(in crate::app::model) fn leave_lesson(&mut self) {
        if self.lesson.take().is_some() {
            let player = &mut self.session.player;
            player.limits = self.usual_limits;
            player.speed = Speed::default();
            player.apply(Command::Restart(Schedule::new(Settings::default())));
            self.session.pins = Pins::default();
            self.session.pins_to_come.clear();
            self.session.is_a_scene = false;
            self.run_axis = Axis::Iterations;
        }
    }
}

impl OpenLesson {
    pub(crate) fn limits(&self) -> Budget {
        Budget { iterations: Some(self.lesson.setups[self.setup].iterations), ..Budget::UNLIMITED }
    }

    /// The x-axis for the lesson's plots: the one that the page's scene names, or else the one that the lesson
    /// names, or else iterations. A lesson with no scenes and several algorithms defaults to seconds, since an
    /// iteration is different work in each algorithm.
    fn axis(&self) -> Axis {
        if let Some(scene) = self.scene() {
            return scene.axis.or(self.lesson.axis).unwrap_or(Axis::Iterations);
        }
        let first = self.lesson.setups[0].settings.algorithm();
        let has_rivals = self.lesson.setups.iter().any(|setup| setup.settings.algorithm() != first);
        self.lesson.axis.unwrap_or(if has_rivals { Axis::Seconds } else { Axis::Iterations })
    }

    pub(crate) fn speed(&self) -> Speed {
        self.scene().and_then(|scene| scene.speed).unwrap_or(self.lesson.speed)
    }
}
