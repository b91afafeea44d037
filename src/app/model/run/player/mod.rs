//! The commands that move through a run: run, pause, step and scrub.

mod on_show;

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use super::cursor::Cursor;
use super::engine::Goal;
use super::pacing::Pacing;
use super::speed::{Pace, Speed};
use super::steps::{Follow, Unit};
use super::walkthrough::{Entry, Walkthrough};
use crate::problem::Instance;
use crate::search::{Budget, Event, Limits, Schedule, Settings};
use crate::text::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Back,
    Forward,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Command {
    Run,
    Pause,
    Step(Direction, Unit),
    /// Moves the run to the point at which this many iterations are finished.
    Seek(u64),
    /// Goes to the step with the index `step`, in the iteration that follows the first
    /// `iterations`.
    SeekStep {
        iterations: u64,
        step: usize,
    },
    /// Restarts the run from its first iteration, with the current settings.
    Reset,
    /// Restarts the run from its first iteration, with this schedule: the initial settings and any later
    /// changes.
    Restart(Schedule),
    /// Changes the settings from the next iteration on.
    Change(Settings),
    SetSpeed(Speed),
    SetFollow(Follow),
    /// Makes the run pause after this many iterations, or never if `None`. Any limit on the number of designs
    /// evaluated is removed.
    SetLimit(Option<u64>),
    /// Makes the run pause once it has evaluated this many designs. It replaces any limit on
    /// iterations.
    SetEvaluationLimit(u64),
    /// Sets whether the ants' choices and the pheromone updates are hidden until the user has predicted them.
    AskFirst(bool),
    /// Gives the user's answer to the question about the current step. `None` skips the question.
    Answer(Option<String>),
}

/// What the user has asked the player to do.
#[derive(Debug, PartialEq, Eq)]
enum Mode {
    Paused,
    /// The presses of the Step button that are waiting for the search's thread, oldest first. The queue is
    /// never empty.
    Stepping(VecDeque<(Direction, Unit)>),
    Playing,
}

/// A run as the user controls it. The player turns commands into requests to the search's thread.
pub(crate) struct Player {
    ctx: egui::Context,
    mode: Mode,
    cursor: Cursor,
    walkthrough: Walkthrough,
    pacing: Pacing,
    pub(crate) speed: Speed,
    pub(crate) follow: Follow,
    pub(crate) asks_first: bool,
    /// The limits at which the run pauses by itself.
    pub(crate) limits: Budget,
    /// The search time from which the time limit counts. It is 0 at first, and moves up whenever the user
    /// resumes a run that has hit the limit.
    time_counts_from: Duration,
}

const MOST_QUEUED_STEPS: usize = 8;
const PROGRESS_INTERVAL: Duration = Duration::from_millis(200);

impl Player {
    pub(crate) fn new(
        ctx: &egui::Context,
        instance: Arc<Instance>,
        settings: Settings,
        threads: usize,
    ) -> Self {
        Self {
            ctx: ctx.clone(),
            mode: Mode::Paused,
            cursor: Cursor::new(ctx, instance, Schedule::new(settings), threads),
            walkthrough: Walkthrough::default(),
            pacing: Pacing::default(),
            speed: Speed::default(),
            follow: Follow::default(),
            asks_first: false,
            limits: Budget::default(),
            time_counts_from: Duration::ZERO,
        }
    }

    /// Makes a paused player at `cursor`, with the same speed and limits as `self`.
    fn paused_at(&self, cursor: Cursor) -> Self {
        Self {
            ctx: self.ctx.clone(),
            mode: Mode::Paused,
            cursor,
            walkthrough: Walkthrough::default(),
            pacing: Pacing::default(),
            time_counts_from: Duration::ZERO,
            ..*self
        }
    }

    /// A copy of the run that is paused between iterations and has no thread.
    pub(crate) fn suspended_copy(&self) -> Self {
        Self { time_counts_from: self.time_counts_from, ..self.paused_at(self.cursor.suspended_copy()) }
    }

    pub(crate) fn suspend(&mut self) {
        *self = self.suspended_copy();
    }

    pub(crate) fn would_forget_iterations(&self, command: &Command) -> bool {
        match command {
            Command::Reset | Command::Restart(_) => self.has_run(),
            Command::Change(_) => self.cursor.next_open_iteration() < self.history().frontier(),
            _ => false,
        }
    }

    pub(crate) fn apply(&mut self, command: Command) {
        match command {
            Command::Run => self.run(),
            Command::Pause => self.pause(),
            Command::Step(direction, unit) => self.queue_step(direction, unit),
            Command::Seek(iterations) => {
                self.mode = Mode::Paused;
                self.go(iterations, Goal::Pause);
            }
            Command::SeekStep { iterations, step } => {
                self.mode = Mode::Paused;
                self.walkthrough = Walkthrough::Entering(Entry::At(step));
                self.go(iterations, Goal::Trace);
            }
            Command::Reset => self.apply(Command::Restart(Schedule::new(self.settings()))),
            Command::Restart(schedule) => *self = self.paused_at(self.cursor.restarted(schedule)),
            Command::Change(settings) => self.cursor.change(settings),
            Command::SetSpeed(speed) => {
                self.cursor.brake();
                self.speed = speed;
                self.pacing.forget_rate();
            }
            Command::SetFollow(follow) => {
                self.follow = follow;
                self.walkthrough.set_follow(follow, self.cursor.instance());
                self.show_step(Direction::Forward);
            }
            Command::AskFirst(asks_first) => {
                self.asks_first = asks_first;
                self.walkthrough.drop_questions();
                self.show_step(Direction::Forward);
            }
            Command::Answer(typed) => self.answer(typed.as_deref()),
            Command::SetLimit(iterations) => {
                self.cursor.brake();
                self.limits = Budget { iterations, evaluations: None, ..self.limits };
            }
            Command::SetEvaluationLimit(count) => {
                self.cursor.brake();
                self.limits = Budget { iterations: None, evaluations: Some(count), ..self.limits };
            }
        }
        self.ctx.request_repaint();
    }

    /// Takes in any answer from the search's thread, and advances the run if the next step is due. Call this
    /// every frame.
    pub(crate) fn tick(&mut self, now: f64) -> Result<(), Message> {
        self.pacing.set_clock(now);
        let has_news = self.cursor.receive();
        if has_news.is_err() {
            self.mode = Mode::Paused;
        }
        if has_news? {
            let trace = self.cursor.shown.trace.as_ref();
            if let Some(direction) =
                self.walkthrough.follow_engine(trace, self.follow, self.cursor.instance())
            {
                self.show_step(direction);
            }
        }
        self.take_queued_steps();
        if self.is_running() {
            self.pacing.measure(self.iterations());
            if self.cursor.has_arrived() {
                self.play_on();
            }
        }
        if !self.is_settled() {
            self.ctx.request_repaint_after(PROGRESS_INTERVAL);
        }
        Ok(())
    }

    /// Starts playing. If the run is at a limit, the limit is extended first.
    fn run(&mut self) {
        if self.is_at_iteration_limit() && !self.is_finished() {
            self.limits.iterations = Some(self.iterations().saturating_add(Limits::PAPER_ITERATIONS));
        }
        if self.is_at_evaluation_limit() && !self.is_finished() {
            self.limits.evaluations = Some(2 * self.search().evaluated());
        }
        if self.is_out_of_time() {
            self.time_counts_from = Duration::from_secs_f64(self.seconds());
            self.cursor.shown.is_out_of_time = false;
        }
        if !self.walkthrough.is_hidden() {
            self.walkthrough.drop_questions();
        }
        self.mode = Mode::Playing;
        self.pacing.start();
    }

    fn pause(&mut self) {
        if self.is_running() {
            self.mode = Mode::Paused;
        }
        self.cursor.brake();
    }

    fn queue_step(&mut self, direction: Direction, unit: Unit) {
        self.cursor.brake();
        match &mut self.mode {
            Mode::Stepping(queue) if queue.len() >= MOST_QUEUED_STEPS => {}
            Mode::Stepping(queue) => queue.push_back((direction, unit)),
            Mode::Paused | Mode::Playing => self.mode = Mode::Stepping([(direction, unit)].into()),
        }
    }

    fn take_queued_steps(&mut self) {
        debug_assert!(!matches!(&self.mode, Mode::Stepping(queue) if queue.is_empty()));
        while self.cursor.has_arrived()
            && let Mode::Stepping(queue) = &mut self.mode
            && let Some((direction, unit)) = queue.pop_front()
        {
            if queue.is_empty() {
                self.mode = Mode::Paused;
            }
            self.step(direction, unit);
        }
    }

    fn play_on(&mut self) {
        if self.is_at_limit() {
            self.mode = Mode::Paused;
            self.cursor.shown.sample = None;
            return;
        }
        let pace = self.speed.pace();
        if matches!(pace, Pace::Decisions { .. }) && self.quiz().is_some() {
            return;
        }
        let wait = self.pacing.wait(pace, self.shows_a_decision());
        if wait > 0.0 {
            return self.ctx.request_repaint_after(Duration::from_secs_f64(wait));
        }
        match pace {
            Pace::Decisions { .. } => self.step(Direction::Forward, Unit::Decision),
            Pace::Iterations { per_second } => {
                self.cursor.go(self.iterations() + 1, Goal::Sample);
                self.pacing.note_iteration(per_second);
            }
            Pace::Full => {
                let until = Budget { time: self.deadline(), ..self.limits };
                self.cursor.go(self.iterations(), Goal::Run { until });
            }
        }
    }

    fn step(&mut self, direction: Direction, unit: Unit) {
        if self.walkthrough.is_hidden() && direction == Direction::Forward && unit != Unit::Iteration {
            return self.answer(None);
        }
        if self.walkthrough.step(direction, unit, self.cursor.instance()) {
            return self.show_step(direction);
        }
        let here = self.iterations();
        let is_inside = self.current_step().is_some();
        let enters = !is_inside && unit != Unit::Iteration;
        let iterations = match direction {
            Direction::Forward if self.is_finished() => return,
            Direction::Forward if enters => here,
            Direction::Forward => here + 1,
            Direction::Back if is_inside => here,
            Direction::Back if here == 0 => return,
            Direction::Back => here - 1,
        };
        if enters {
            self.walkthrough = Walkthrough::Entering(Entry::Stepping(direction, unit));
        }
        self.go(iterations, if enters { Goal::Trace } else { Goal::Pause });
    }

    fn go(&mut self, iterations: u64, goal: Goal) {
        if iterations != self.iterations() {
            self.pacing.note_move();
        }
        self.cursor.go(iterations, goal);
    }

    /// Starts the animation of the current step, and asks the user to predict the step if that option is on.
    /// Stepping back asks nothing, since the user has already seen that step.
    fn show_step(&mut self, direction: Direction) {
        if self.current_step().is_none() {
            return;
        }
        if self.asks_first && direction == Direction::Forward {
            self.walkthrough.ask(self.cursor.instance(), &self.cursor.shown.edge_values);
        }
        self.pacing.note_move();
        self.ctx.request_repaint();
    }

    fn answer(&mut self, typed: Option<&str>) {
        let Some(quiz) = self.walkthrough.quiz_mut() else { return };
        match typed {
            Some(typed) => quiz.answer(typed),
            None => quiz.skip(),
        }
        // The question hid the ant's choice, so the animation of its move starts now.
        self.pacing.note_move();
    }

    fn shows_a_decision(&self) -> bool {
        self.current_step().is_some_and(|step| !matches!(step.event(), Some(Event::Satisfied { .. })))
    }

    /// The search time, counted from the start of the run, at which the run pauses.
    fn deadline(&self) -> Option<Duration> {
        Some(self.time_counts_from.saturating_add(self.limits.time?))
    }

    /// Whether the time limit has been reached. A run always gets its first iteration, so that
    /// there is a design.
    fn is_out_of_time(&self) -> bool {
        let Some(deadline) = self.deadline() else { return false };
        self.iterations() > 0
            && (self.cursor.shown.is_out_of_time || self.seconds() >= deadline.as_secs_f64())
    }

    fn is_at_evaluation_limit(&self) -> bool {
        self.limits.evaluations.is_some_and(|limit| self.search().evaluated() >= limit)
    }

    fn is_at_iteration_limit(&self) -> bool {
        self.limits.iterations.is_some_and(|limit| self.iterations() >= limit)
    }
}
