//! Every result about one instance. An edit that changes the problem starts a new session, so
//! nothing stale can be shown.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::player::{Command, Player};
use super::prover::Prover;
use super::speed::Speed;
use crate::colony::{Params, Schedule};
use crate::platform::Derived;
use crate::problem::{Design, Infeasible, Instance};
use crate::results::{Progress, SavedRun};
use crate::text::Message;

pub(crate) struct Session {
    /// Differs between any two sessions, so that views know when to forget their selections.
    pub(crate) id: u64,
    instance: Arc<Instance>,
    pub(crate) player: Player,
    pub(crate) prover: Prover,
    feasibility: Derived<(), Option<Box<Infeasible>>>,
    pub(crate) pins: Vec<Pin>,
    /// A design from a file, and the file's name.
    pub(crate) opened: Option<(String, Design)>,
    /// A saved run whose replay has not yet ended.
    replaying: Option<SavedRun>,
}

/// A run's curve, kept to compare with.
pub(crate) struct Pin {
    pub(crate) schedule: Schedule,
    pub(crate) rows: Vec<Progress>,
}

const MOST_PINS: usize = 5;

impl Session {
    pub(crate) fn new(ctx: &egui::Context, instance: &Arc<Instance>, params: Params, threads: usize) -> Self {
        static SESSIONS: AtomicU64 = AtomicU64::new(1);
        Self {
            id: SESSIONS.fetch_add(1, Ordering::Relaxed),
            instance: Arc::clone(instance),
            player: Player::new(ctx, Arc::clone(instance), params, threads),
            prover: Prover::new(ctx, Arc::clone(instance)),
            feasibility: Derived::default(),
            pins: Vec::new(),
            opened: None,
            replaying: None,
        }
    }

    pub(crate) fn tick(&mut self, ctx: &egui::Context, proving: bool) -> Result<(), Message> {
        let instance = Arc::clone(&self.instance);
        self.feasibility.update(ctx, &(), move |()| Ok(instance.check_feasible().err()));
        if self.is_solvable() {
            self.player.tick(ctx.input(|input| input.time))?;
        } else if self.feasibility.result().is_some() && self.player.is_running() {
            self.player.apply(Command::Pause);
        }
        self.prover.tick(proving && self.is_solvable())
    }

    pub(crate) fn replay(&mut self, run: SavedRun) {
        self.player.apply(Command::Restart(run.schedule.clone()));
        if run.iterations > 0 {
            for command in
                [Command::SetLimit(Some(run.iterations)), Command::SetSpeed(Speed::FULL), Command::Run]
            {
                self.player.apply(command);
            }
            self.replaying = Some(run);
        }
    }

    /// Once, when a replay ends: whether it reached the cost that was saved.
    pub(crate) fn replay_verdict(&mut self) -> Option<bool> {
        self.replaying.take_if(|run| run.schedule != *self.player.schedule());
        let run = self.replaying.take_if(|run| run.iterations == self.player.iterations())?;
        Some(self.player.best().map(Design::cost) == run.best_cost)
    }

    /// Keeps the run so far on the plot, and starts another.
    pub(crate) fn pin(&mut self) {
        let rows = self.player.history().rows().to_vec();
        if !rows.is_empty() {
            let schedule = self.player.schedule().clone();
            self.pins.retain(|pin| pin.schedule != schedule);
            self.pins.drain(..self.pins.len().saturating_sub(MOST_PINS - 1));
            self.pins.push(Pin { schedule, rows });
        }
        self.player.apply(Command::Reset);
    }

    pub(crate) fn infeasible(&self) -> Option<&Infeasible> {
        self.feasibility.value()?.as_deref()
    }

    /// Whether something is required, and the instance is known to be feasible.
    pub(crate) fn is_solvable(&self) -> bool {
        !self.instance.essential_pairs().is_empty() && self.feasibility.value().is_some_and(Option::is_none)
    }
}
