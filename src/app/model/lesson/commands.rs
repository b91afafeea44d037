//! What can be done in a lesson.

use super::page::View;
use super::progress::OpenLesson;
use crate::algorithms::colony::parameters::ANTS;
use crate::app::model::action::{Action, Comparison, Tab};
use crate::app::model::results::Source;
use crate::app::model::run::{Axis, Command};
use crate::app::model::state::State;
use crate::app::model::study::{RunLength, StudyKind, StudyPlan, StudySize};
use crate::problem::gap;
use crate::search::{Schedule, Settings};
use crate::text::{Message, number};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum LessonCommand {
    /// Switches to the set-up of this index.
    Setup(usize),
    /// Runs from the start with other settings, beside the page's curves.
    Try(Settings),
    /// Changes the typed answer to the question on show.
    Type(String),
    /// Picks the choice of this index. Unless it is a prediction, it is judged at once.
    Choose(usize),
    SetStudent(String),
    /// Judges or shows the answer on show, or else turns the page.
    Next,
    Back,
    /// Sets the scene of the page of this index.
    GoTo(usize),
    /// Hides or shows the controls that the page does not ask for.
    Stage(bool),
    RepeatOverSeeds,
    Close,
}

impl LessonCommand {
    /// Whether it can open another instance in place of the one on show.
    pub(crate) fn may_replace_instance(&self) -> bool {
        matches!(self, Self::Setup(_) | Self::Next | Self::Back | Self::GoTo(_))
    }
}

impl State {
    /// Returns the action that leads on from the page on show: its verdict, the next page or the next lesson.
    pub(crate) fn next_in_lesson(&self) -> Option<Action> {
        let open = self.lesson.as_ref()?;
        if open.awaits_verdict() || !open.is_last_page() {
            return Some(Action::InLesson(LessonCommand::Next));
        }
        Some(Action::OpenLesson(open.lesson.in_course()?.neighbour(1)?.lesson()))
    }

    /// Returns what Space does. At the end of a page's run, Space starts that run again.
    pub(crate) fn run_or_pause(&self) -> Action {
        let player = &self.session.player;
        if player.is_running() {
            Action::Play(Command::Pause)
        } else if player.is_at_limit() && self.stage().is_some() {
            Action::InLesson(LessonCommand::Try(player.settings()))
        } else {
            Action::Play(Command::Run)
        }
    }

    pub(in crate::app::model) fn act_in_lesson(&mut self, command: LessonCommand) -> Result<(), Message> {
        let Some(open) = &mut self.lesson else { return Ok(()) };
        let page = open.page;
        let is_open_question = !open.answer().is_settled;
        match command {
            LessonCommand::Setup(setup) if setup < open.lesson.setups.len() => self.switch_setup(setup)?,
            LessonCommand::Try(settings) => {
                self.session.player.apply(Command::Restart(Schedule::new(settings)));
                self.session.player.apply(Command::Run);
            }
            LessonCommand::Type(text) if is_open_question => open.answers[page].given = text,
            LessonCommand::Choose(choice) if is_open_question => {
                open.answers[page].given = (choice + 1).to_string();
                if open.awaits_verdict() {
                    open.check_answer();
                }
            }
            LessonCommand::Next if open.awaits_verdict() => open.check_answer(),
            LessonCommand::Next if open.may_turn_page() && !open.is_last_page() => self.turn_to(page + 1)?,
            LessonCommand::Back if page > 0 => self.turn_to(page - 1)?,
            LessonCommand::GoTo(page) if page < open.lesson.pages.len() => self.turn_to(page)?,
            LessonCommand::Stage(is_on_stage) => {
                open.is_on_stage = is_on_stage;
                self.tab = open.view().tab();
            }
            LessonCommand::SetStudent(name) => open.student = name,
            LessonCommand::RepeatOverSeeds => {
                let plan = plan_of_repetition(open);
                if let Some(&second) = plan.settings.get(1) {
                    self.set_second(second);
                }
                self.start_study(plan)?;
                self.tab = Tab::Compare;
                self.comparison = Comparison::Study(StudyKind::Repeat);
            }
            LessonCommand::Close => {
                self.record(msg!("step-lesson"), self.run_and_pins());
                self.leave_lesson();
                self.offer_undo(msg!("lesson-set-aside"));
            }
            _ => {}
        }
        self.note_progress_in_lesson();
        Ok(())
    }

    /// Takes note of a run, of a solved puzzle and of the lesson's end, however the student got there.
    pub(in crate::app::model) fn note_progress_in_lesson(&mut self) {
        let solution = self.solution_of_puzzle();
        let (Some(open), player) = (&mut self.lesson, &self.session.player) else { return };
        if !open.has_run && (player.has_run() || player.current_step().is_some()) {
            open.has_run = true;
            // In a lesson with no scenes, running is the step after predicting.
            let task = open.lesson.pages.iter().position(|page| page.run_first);
            if let Some(task) = task
                && open.scene().is_none()
            {
                open.page = open.page.max(task);
                open.reached = open.reached.max(task);
            }
        }
        if let Some(cost) = solution {
            let answer = &mut open.answers[open.page];
            answer.given = number::plain(cost, 12);
            answer.is_settled = true;
        }
        if open.is_finished() && !self.preferences.finished_lessons.contains(open.lesson.tick()) {
            self.preferences.finished_lessons.insert(open.lesson.tick().to_owned());
        }
    }

    /// Returns the cost of the student's cheapest design, if the page is a puzzle and that design beats the target.
    pub(crate) fn solution_of_puzzle(&self) -> Option<f64> {
        self.lesson.as_ref().filter(|open| open.view() == View::Build)?;
        let cost = self.cheapest_result(|source| *source == Source::User)?.design.cost();
        let target = self.session.player.best()?.cost();
        if gap(target, cost) == Some(0.0) { None } else { Some(cost) }
    }
}

/// The study repeats the page's own set-up and then the others on its plot. With no scene, it repeats all set-ups.
fn plan_of_repetition(open: &OpenLesson) -> StudyPlan {
    let lesson = &open.lesson;
    let setups: Vec<_> = match open.scene() {
        Some(scene) => {
            let indices =
                [scene.setup_index()].into_iter().chain(scene.beside.iter().map(|number| number - 1));
            indices.map(|index| &lesson.setups[index]).collect()
        }
        None => lesson.setups.iter().collect(),
    };
    let settings: Vec<Settings> = setups.iter().map(|setup| setup.settings).collect();
    let iterations = setups.iter().map(|setup| setup.iterations).max().unwrap_or(1);
    let is_one_algorithm = settings.iter().all(|other| other.algorithm() == settings[0].algorithm());
    let length = match setups.iter().find(|setup| setup.iterations == iterations) {
        // Settings that differ in work all get the designs that the longest run on the page evaluated.
        Some(longest) if is_one_algorithm && Axis::fair_for(&settings) == Axis::Evaluated => {
            match longest.settings.find(&ANTS) {
                Some(ants) => RunLength::Evaluations(iterations.saturating_mul(ants as u64)),
                None => RunLength::fair(&settings, iterations),
            }
        }
        _ if is_one_algorithm => RunLength::Iterations(iterations),
        _ => RunLength::Seconds(0.5),
    };
    StudyPlan { settings, size: StudySize { runs: StudyPlan::USUAL_RUNS, length }, grid: None }
}
