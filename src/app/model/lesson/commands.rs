//! The commands that a student can give in a lesson, and how they are carried out.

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
    /// Switches to the lesson's set-up (an instance with algorithm settings) at this index.
    Setup(usize),
    /// Restarts the run with these settings. The other curves on the page's plot stay.
    Try(Settings),
    /// Replaces the text that the student has typed as the answer to the current question.
    Type(String),
    /// Picks the multiple-choice answer at this index. The answer is judged at once, unless the question is a
    /// prediction that a later page judges.
    Choose(usize),
    SetStudent(String),
    /// Judges or reveals the answer to the current question. If no question is waiting, turns the page.
    Next,
    Back,
    /// Goes to the page at this index, and sets up the screen as that page describes.
    GoTo(usize),
    /// With `true`, the window shows only the controls that the page asks for. With `false`, it shows all.
    Stage(bool),
    RepeatOverSeeds,
    Close,
}

impl LessonCommand {
    /// Whether this command can replace the open instance with another.
    pub(crate) fn may_replace_instance(&self) -> bool {
        matches!(self, Self::Setup(_) | Self::Next | Self::Back | Self::GoTo(_))
    }
}

impl State {
    /// Returns the action that moves the lesson forward: judging the current answer, turning the page, or
    /// opening the next built-in lesson.
    pub(crate) fn next_in_lesson(&self) -> Option<Action> {
        let open = self.lesson.as_ref()?;
        if open.awaits_verdict() || !open.is_last_page() {
            return Some(Action::InLesson(LessonCommand::Next));
        }
        Some(Action::OpenLesson(open.lesson.in_course()?.neighbour(1)?.lesson()))
    }

    /// Returns the action of the Space key, which is usually to run or pause. When a lesson's run has reached
    /// its limit, Space restarts that run.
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

    /// Updates the student's progress: whether anything has been run, whether the puzzle is solved, and
    /// whether the lesson is finished. Progress is read from the state, so it counts whichever button or key
    /// led to it.
    pub(in crate::app::model) fn note_progress_in_lesson(&mut self) {
        let solution = self.solution_of_puzzle();
        let (Some(open), player) = (&mut self.lesson, &self.session.player) else { return };
        if !open.has_run && (player.has_run() || player.current_step().is_some()) {
            open.has_run = true;
            // If no page so far has a `scene`, starting a run skips ahead to the page that asks for a run.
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

    /// Returns the cost of the student's cheapest design, if the page is a puzzle and that design is cheaper
    /// than the algorithm's best.
    pub(crate) fn solution_of_puzzle(&self) -> Option<f64> {
        self.lesson.as_ref().filter(|open| open.view() == View::Build)?;
        let cost = self.cheapest_result(|source| *source == Source::User)?.design.cost();
        let target = self.session.player.best()?.cost();
        if gap(target, cost) == Some(0.0) { None } else { Some(cost) }
    }
}

/// Plans a batch of runs, over many seeds, of the page's own settings and of the others on the page's plot.
/// If no page so far has a `scene`, the batch covers all the settings in the lesson.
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
        // An iteration is more work under some of these settings than under others. So each run is limited to
        // about the number of designs that the run with the most iterations evaluates.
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
