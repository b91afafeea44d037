//! A place in a run, and the commands that move it: run, pause, step, scrub.
//!
//! The place is a number of finished iterations and, perhaps, a step inside the next one.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use super::edge_values::EdgeValues;
use super::engine::{Engine, Goal, Sample, Snapshot};
use super::history::History;
use super::long_iteration::{LongIteration, is_paper_too_slow};
use super::speed::{Pace, Speed, Speedometer};
use super::steps::{CurrentStep, Follow, StepList, Unit};
use crate::problem::{Design, Instance};
use crate::search::{Algorithm, Event, Limits, Outcome, Schedule, Search, Settings};
use crate::teaching::Quiz;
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
    /// Goes to where this many iterations are finished.
    Seek(u64),
    /// Back to the start, with the parameters now in force.
    Reset,
    /// Back to the start, with these parameters and changes.
    Restart(Schedule),
    /// From the next iteration on.
    Change(Settings),
    SetSpeed(Speed),
    SetFollow(Follow),
    SetLimit(Option<u64>),
    /// Whether choices and updates are hidden until they are predicted.
    AskFirst(bool),
    /// To the open question. None gives up on it.
    Answer(Option<String>),
}

pub(crate) struct Player {
    ctx: egui::Context,
    instance: Arc<Instance>,
    threads: usize,
    /// Started when first needed, since every edit makes a new player.
    engine: Option<Engine>,
    schedule: Schedule,
    shown: Snapshot,
    /// Where the engine was last sent; at full speed, where it was last seen.
    target: (u64, Goal),
    /// Whether the engine has yet to answer.
    waiting: bool,
    /// The step to show once a trace arrives.
    entry: Option<(Direction, Unit)>,
    queued_steps: VecDeque<(Direction, Unit)>,
    steps: Option<StepList>,
    current_step: Option<CurrentStep>,
    /// The clock when the place last changed, and at this frame.
    moved_at: f64,
    now: f64,
    running: bool,
    speedometer: Speedometer,
    pub(crate) speed: Speed,
    pub(crate) follow: Follow,
    pub(crate) asks_first: bool,
    /// Where the run pauses by itself.
    pub(crate) limits: Limits,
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
            shown: Snapshot::of(Search::unchecked(Arc::clone(&instance), &settings), History::default()),
            instance,
            threads,
            engine: None,
            schedule: Schedule::new(settings),
            target: (0, Goal::Pause),
            waiting: false,
            entry: None,
            queued_steps: VecDeque::new(),
            steps: None,
            current_step: None,
            moved_at: 0.0,
            now: 0.0,
            running: false,
            speedometer: Speedometer::default(),
            speed: Speed::default(),
            follow: Follow::default(),
            asks_first: false,
            limits: Limits::default(),
        }
    }

    /// The same run, paused between iterations and with no thread.
    pub(crate) fn suspended_copy(&self) -> Self {
        let mut shown = Snapshot { trace: None, sample: None, ..self.shown.clone() };
        shown.history.shrink();
        shown.search.clear_cache();
        Self {
            schedule: self.schedule.clone(),
            target: (self.iterations(), Goal::Pause),
            shown,
            ..self.restarted(self.schedule.clone())
        }
    }

    pub(crate) fn suspend(&mut self) {
        *self = self.suspended_copy();
    }

    pub(crate) fn would_forget_iterations(&self, command: &Command) -> bool {
        match command {
            Command::Reset | Command::Restart(_) => self.has_run(),
            Command::Change(_) => self.next_open_iteration() < self.history().frontier(),
            _ => false,
        }
    }

    pub(crate) fn apply(&mut self, command: Command) {
        match command {
            Command::Run => self.run(),
            Command::Pause => self.pause(),
            Command::Step(direction, unit) => {
                self.pause();
                if self.queued_steps.len() < MOST_QUEUED_STEPS {
                    self.queued_steps.push_back((direction, unit));
                }
            }
            Command::Seek(iterations) => self.seek(iterations),
            Command::Reset => self.apply(Command::Restart(Schedule::new(self.settings()))),
            Command::Restart(schedule) => *self = self.restarted(schedule),
            Command::Change(settings) => self.change(settings),
            Command::SetSpeed(speed) => {
                self.stop_full_speed();
                self.speed = speed;
                self.speedometer = Speedometer::default();
            }
            Command::SetFollow(follow) => self.set_follow(follow),
            Command::AskFirst(asks_first) => {
                self.asks_first = asks_first;
                self.ask();
            }
            Command::Answer(typed) => self.answer(typed.as_deref()),
            Command::SetLimit(iterations) => {
                self.stop_full_speed();
                self.limits.iterations = iterations;
            }
        }
        self.ctx.request_repaint();
    }

    /// Takes in the engine's answer and moves on if it is time. Call it every frame.
    pub(crate) fn tick(&mut self, now: f64) -> Result<(), Message> {
        self.now = now;
        if let Some(failure) = self.engine.as_mut().and_then(Engine::failure) {
            (self.engine, self.running, self.waiting) = (None, false, false);
            self.target =
                (self.iterations(), if self.current_step.is_some() { Goal::Trace } else { Goal::Pause });
            self.queued_steps.clear();
            return Err(failure);
        }
        if let Some(snapshot) = self.engine.as_ref().and_then(Engine::snapshot) {
            self.receive(snapshot);
        }
        let seconds = self.seconds();
        let is_up = |limit: &mut Duration| self.shown.is_out_of_time || seconds >= limit.as_secs_f64();
        if self.running && self.limits.time.take_if(is_up).is_some() {
            self.pause();
        }
        if self.running {
            self.speedometer.note(now, self.iterations());
        }
        while self.is_settled()
            && let Some((direction, unit)) = self.queued_steps.pop_front()
        {
            self.step(direction, unit);
        }
        if self.running && self.is_settled() {
            self.play_on();
        }
        if !self.is_settled() {
            self.ctx.request_repaint_after(PROGRESS_INTERVAL);
        }
        Ok(())
    }

    fn run(&mut self) {
        if self.is_at_limit() && !self.is_finished() {
            self.limits.iterations = Some(self.iterations().saturating_add(Limits::PAPER_ITERATIONS));
        }
        if let Some(current_step) = self.current_step.as_mut().filter(|it| !it.is_hidden()) {
            current_step.quiz = None;
        }
        self.running = true;
        self.moved_at = f64::NEG_INFINITY;
        self.speedometer = Speedometer::default();
    }

    fn pause(&mut self) {
        self.running = false;
        self.stop_full_speed();
    }

    fn stop_full_speed(&mut self) {
        match (self.target, &self.engine) {
            ((iterations, Goal::Run { .. }), _) if self.waiting => self.send(iterations, Goal::Pause),
            ((_, Goal::Run { .. }), Some(engine)) => engine.stop(),
            _ => {}
        }
    }

    fn seek(&mut self, iterations: u64) {
        self.running = false;
        self.queued_steps.clear();
        self.send(iterations, Goal::Pause);
    }

    fn restarted(&self, schedule: Schedule) -> Self {
        // A new engine has no history: the plot starts empty even if nothing changed.
        let fresh = Self::new(&self.ctx, Arc::clone(&self.instance), schedule.at(0), self.threads);
        Self {
            schedule,
            speed: self.speed,
            follow: self.follow,
            asks_first: self.asks_first,
            limits: self.limits,
            now: self.now,
            ..fresh
        }
    }

    fn change(&mut self, settings: Settings) {
        let from = self.next_open_iteration();
        self.schedule.change_from(from, settings);
        // What is shown must fit the schedule at once, in case it is saved before the engine answers.
        self.shown.history.forget_from(from);
        if from == 0 || self.iterations() > from {
            let earlier = self.shown.history.state_before(from + 1).cloned();
            let search = earlier
                .unwrap_or_else(|| Search::unchecked(Arc::clone(&self.instance), &self.schedule.at(0)));
            self.shown = Snapshot::of(search, std::mem::take(&mut self.shown.history));
        }
        if self.engine.is_some() {
            // A run at full speed that was paused a moment ago must not start again.
            let is_stopping = !self.running && matches!(self.target.1, Goal::Run { .. });
            self.send(self.target.0, if is_stopping { Goal::Pause } else { self.target.1 });
        }
    }

    fn set_follow(&mut self, follow: Follow) {
        self.follow = follow;
        if let Some(old) = self.steps.take() {
            self.steps = Some(StepList::new(old.trace, follow));
            self.show_step(Some(0), Direction::Forward);
        }
    }

    fn play_on(&mut self) {
        if self.is_at_limit() {
            (self.running, self.shown.sample) = (false, None);
            return;
        }
        let pace = self.speed.pace();
        if matches!(pace, Pace::Decisions { .. }) && self.quiz().is_some() {
            return;
        }
        let wait = self.moved_at - self.now
            + match pace {
                Pace::Decisions { seconds_each } if self.is_a_decision() => seconds_each,
                Pace::Decisions { seconds_each } => seconds_each / 2.0,
                Pace::Iterations { per_second } => 1.0 / per_second,
                Pace::Full => 0.0,
            };
        if wait > 0.0 {
            return self.ctx.request_repaint_after(Duration::from_secs_f64(wait));
        }
        match pace {
            Pace::Decisions { .. } => self.step(Direction::Forward, Unit::Decision),
            Pace::Iterations { per_second } => {
                self.send(self.iterations() + 1, Goal::Sample);
                // A frame seldom falls on the due time, so the next iteration makes up the delay.
                self.moved_at += wait.max(-1.0 / per_second);
            }
            Pace::Full => self.send(self.iterations(), Goal::Run { until: self.limits }),
        }
    }

    fn step(&mut self, direction: Direction, unit: Unit) {
        let is_hidden = self.current_step.as_ref().is_some_and(CurrentStep::is_hidden);
        if is_hidden && direction == Direction::Forward && unit != Unit::Iteration {
            return self.answer(None);
        }
        let here = self.iterations();
        let place = self.current_step.as_ref().map(|current_step| current_step.place);
        let next = self.steps.as_ref().and_then(|steps| match direction {
            Direction::Forward => steps.stops(unit).find(|&stop| Some(stop) > place),
            Direction::Back => steps.stops(unit).rfind(|&stop| Some(stop) < place),
        });
        if next.is_some() {
            return self.show_step(next, direction);
        }
        if direction == Direction::Forward && self.is_finished() {
            return;
        }
        let enters = place.is_none() && unit != Unit::Iteration;
        let iterations = match (direction, place) {
            (Direction::Forward, _) => here + u64::from(!enters),
            (Direction::Back, Some(_)) => here,
            (Direction::Back, None) if here == 0 => return,
            (Direction::Back, None) => here - 1,
        };
        self.entry = enters.then_some((direction, unit));
        self.send(iterations, if enters { Goal::Trace } else { Goal::Pause });
    }

    fn send(&mut self, iterations: u64, goal: Goal) {
        let engine = self.engine.get_or_insert_with(|| {
            Engine::start(&self.ctx, self.threads, self.schedule.clone(), self.shown.clone())
        });
        engine.request(&self.schedule, iterations, goal);
        if iterations != self.target.0 {
            self.moved_at = self.now;
        }
        (self.target, self.waiting) = ((iterations, goal), true);
    }

    fn receive(&mut self, snapshot: Snapshot) {
        self.waiting = false;
        self.target.0 = snapshot.search.iterations();
        if snapshot.settled && matches!(self.target.1, Goal::Run { .. }) {
            self.target.1 = Goal::Pause;
        }
        self.shown = snapshot;
        match (self.shown.trace.clone(), self.entry.take()) {
            (Some(trace), Some((direction, unit))) => {
                let steps = self.steps.insert(StepList::new(trace, self.follow));
                let place = if direction == Direction::Forward {
                    steps.stops(unit).next()
                } else {
                    steps.stops(unit).next_back()
                };
                self.show_step(place, direction);
            }
            (Some(_), None) => {}
            (None, _) => (self.steps, self.current_step) = (None, None),
        }
    }

    /// Going back asks nothing, since that step has been seen.
    fn show_step(&mut self, place: Option<usize>, direction: Direction) {
        self.current_step =
            self.steps.as_ref().zip(place).map(|(steps, place)| steps.current_step(place, &self.instance));
        if direction == Direction::Forward {
            self.ask();
        }
        self.moved_at = self.now;
        self.ctx.request_repaint();
    }

    fn ask(&mut self) {
        let Some(current_step) = &mut self.current_step else { return };
        current_step.quiz = if self.asks_first {
            current_step.new_quiz(&self.instance, &self.shown.edge_values)
        } else {
            None
        };
        self.moved_at = self.now;
    }

    fn answer(&mut self, typed: Option<&str>) {
        let Some(quiz) = self.current_step.as_mut().and_then(|it| it.quiz.as_mut()) else { return };
        match typed {
            Some(typed) => quiz.answer(typed),
            None => quiz.skip(),
        }
        // The ant sets out only once its choice may be seen.
        self.moved_at = self.now;
    }

    fn is_a_decision(&self) -> bool {
        self.current_step
            .as_ref()
            .is_some_and(|current_step| !matches!(current_step.event(), Some(Event::Satisfied { .. })))
    }

    /// The first iteration that has not begun.
    fn next_open_iteration(&self) -> u64 {
        self.target.0 + u64::from(self.target.1 == Goal::Trace)
    }
}

/// What is on show.
impl Player {
    pub(crate) fn search(&self) -> &Search {
        &self.shown.search
    }

    pub(crate) fn edge_values(&self) -> EdgeValues<'_> {
        EdgeValues { levels: &self.shown.edge_values, is_pheromone: self.search().pheromone().is_some() }
    }

    pub(crate) fn iterations(&self) -> u64 {
        self.shown.search.iterations()
    }

    pub(crate) fn best(&self) -> Option<&Design> {
        self.shown.search.best()
    }

    pub(crate) fn has_run(&self) -> bool {
        self.history().frontier() > 0
    }

    /// The iterations and best cost of the whole run, wherever the timeline is.
    pub(crate) fn end(&self) -> (u64, Option<f64>) {
        match self.history().rows().last() {
            Some(last) if self.history().frontier() > self.iterations() => {
                (self.history().frontier(), Some(last.best_so_far))
            }
            _ => (self.iterations(), self.best().map(Design::decimal_cost)),
        }
    }

    /// As measured, while it runs.
    pub(crate) fn iterations_per_second(&self) -> Option<f64> {
        self.speedometer.rate().filter(|_| self.running)
    }

    pub(crate) fn long_iteration(&self) -> Option<LongIteration> {
        self.engine.as_ref()?.stopwatch.long_iteration()
    }

    pub(crate) fn is_paper_too_slow(&self) -> bool {
        let (here, settings) = (self.iterations(), self.settings());
        let is_comparable = here > 0 && self.schedule.at(here - 1).algorithm() == settings.algorithm();
        let latest = self.history().seconds_of(here).filter(|_| is_comparable);
        is_paper_too_slow(&self.instance, &settings, latest, self.long_iteration())
    }

    pub(crate) fn last_iteration(&self) -> Option<&Outcome> {
        self.shown.last.as_ref()
    }

    pub(crate) fn history(&self) -> &History {
        &self.shown.history
    }

    pub(crate) fn sample(&self) -> Option<&Sample> {
        self.shown.sample.as_deref()
    }

    pub(crate) fn current_step(&self) -> Option<&CurrentStep> {
        self.current_step.as_ref()
    }

    /// The questions about the step on show. A slow run waits until they are answered and it is told to go on.
    pub(crate) fn quiz(&self) -> Option<&Quiz> {
        self.current_step.as_ref()?.quiz.as_ref()
    }

    pub(crate) fn schedule(&self) -> &Schedule {
        &self.schedule
    }

    /// The parameters of the next iteration to begin.
    pub(crate) fn settings(&self) -> Settings {
        self.schedule.at(self.next_open_iteration())
    }

    /// That of the step on show, or else of the next iteration.
    pub(crate) fn algorithm_on_show(&self) -> &'static Algorithm {
        self.current_step.as_ref().map_or(self.settings(), |step| step.trace.settings).algorithm()
    }

    /// The time spent searching up to here.
    pub(crate) fn seconds(&self) -> f64 {
        self.history().rows_within(self.iterations()).last().map_or(0.0, |row| row.seconds)
    }

    /// How far the current step's animation has got, from 0 to 1.
    pub(crate) fn progress(&self) -> f32 {
        let seconds = match self.speed.pace() {
            Pace::Decisions { seconds_each } if self.running => 0.85 * seconds_each,
            _ => 1.2,
        };
        ((self.now - self.moved_at) / seconds).clamp(0.0, 1.0) as f32
    }

    pub(crate) fn is_running(&self) -> bool {
        self.running
    }

    /// Whether the engine is idle and what is shown is what was asked for.
    pub(crate) fn is_settled(&self) -> bool {
        !self.waiting && !matches!(self.target.1, Goal::Run { .. })
    }

    /// Whether more iterations would only repeat the last.
    pub(crate) fn is_finished(&self) -> bool {
        self.search().is_finished(&self.schedule)
    }

    pub(crate) fn is_at_limit(&self) -> bool {
        self.is_finished() || self.limits.iterations.is_some_and(|limit| self.iterations() >= limit)
    }
}
