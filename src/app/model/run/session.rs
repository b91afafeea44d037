//! Every result about one instance. An edit that changes the problem starts a new session, so
//! nothing stale can be shown, and Undo brings the old one back.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::axis::Axis;
use super::player::{Command, Player};
use super::prover::Prover;
use super::speed::Speed;
use super::what_if::WhatIf;
use crate::app::model::study::{Study, StudyKind};
use crate::platform::{Derived, Stop};
use crate::problem::{Design, Infeasible, Instance};
use crate::results::SavedRun;
use crate::search::{HistoryRow, Schedule, Settings};
use crate::text::Message;

pub(crate) struct Session {
    /// Differs between any two sessions, so that views know when to forget their selections.
    pub(crate) id: u64,
    ctx: egui::Context,
    instance: Arc<Instance>,
    threads: usize,
    pub(crate) player: Player,
    /// Setting B's run, once Compare has been shown.
    pub(crate) second: Option<Box<Player>>,
    /// By kind.
    pub(crate) studies: [Option<Box<Study>>; 2],
    /// Built in "Beat the colony". Never empty.
    pub(crate) own_design: Option<Design>,
    /// The own design as it was last saved.
    pub(crate) saved_design: Option<Design>,
    pub(crate) prover: Prover,
    pub(crate) what_if: Option<Box<WhatIf>>,
    /// The built edges, or if there are none, all that are allowed.
    pub(crate) network: Option<Design>,
    feasibility: Derived<(), Option<Box<Infeasible>>>,
    pub(crate) pins: Vec<Pin>,
    /// A design from a file, and the file's name.
    pub(crate) opened: Option<(String, Design)>,
    /// Whether it was opened for "Beat the colony".
    pub(crate) is_puzzle: bool,
    /// Whether the user has turned down the tuned colony in place of a slow one.
    pub(crate) has_declined_tuned: bool,
    /// A saved run whose replay has not yet ended.
    replaying: Option<SavedRun>,
}

/// A run's curve, kept to compare with.
#[derive(Clone)]
pub(crate) struct Pin {
    pub(crate) schedule: Schedule,
    pub(crate) rows: Vec<HistoryRow>,
}

impl Pin {
    pub(crate) fn bytes(&self) -> usize {
        size_of_val(self.rows.as_slice())
    }
}

const MOST_PINS: usize = 5;

impl Session {
    pub(crate) fn new(
        ctx: &egui::Context,
        instance: &Arc<Instance>,
        settings: Settings,
        threads: usize,
    ) -> Self {
        static SESSIONS: AtomicU64 = AtomicU64::new(1);
        let has_built_edges = instance.has_built_edges();
        Self {
            id: SESSIONS.fetch_add(1, Ordering::Relaxed),
            ctx: ctx.clone(),
            instance: Arc::clone(instance),
            threads,
            second: None,
            studies: [None, None],
            own_design: None,
            saved_design: None,
            player: Player::new(ctx, Arc::clone(instance), settings, threads),
            prover: Prover::new(ctx, Arc::clone(instance)),
            what_if: None,
            network: Design::new(instance, instance.graph().edge_ids().filter(|_| !has_built_edges)),
            feasibility: Derived::default(),
            pins: Vec::new(),
            opened: None,
            is_puzzle: false,
            has_declined_tuned: false,
            replaying: None,
        }
    }

    /// A session for `instance` with no results, and with this one's parameters, speed and limits.
    pub(crate) fn successor(&self, instance: &Arc<Instance>) -> Self {
        let mut next = Self::new(&self.ctx, instance, self.player.settings(), self.threads);
        next.player.speed = self.player.speed;
        next.player.asks_first = self.player.asks_first;
        next.player.limits = self.player.limits;
        next
    }

    /// Takes what an edit leaves valid: B's setting, and the user's own and opened designs if their edges stay.
    pub(crate) fn carry_over(&mut self, old: &Self, old_instance: &Instance) {
        let restarted =
            |old: &Player| Player::new(&self.ctx, Arc::clone(&self.instance), old.settings(), self.threads);
        self.has_declined_tuned = old.has_declined_tuned;
        self.second = old.second.as_deref().map(restarted).map(Box::new);
        let carry = |design: &Design| design.carried_over(old_instance, &self.instance);
        self.own_design = old.own_design.as_ref().and_then(carry);
        self.opened = old.opened.as_ref().and_then(|(name, design)| Some((name.clone(), carry(design)?)));
    }

    /// Ends its threads, and keeps what they have found.
    pub(crate) fn suspend(&mut self) {
        if self.feasibility.result().is_none() {
            self.feasibility = Derived::default();
        }
        self.player.suspend();
        self.second.iter_mut().for_each(|second| second.suspend());
        self.studies.iter().flatten().for_each(|study| study.cancel());
        self.prover.stop();
        self.what_if.iter_mut().for_each(|what_if| what_if.prover.stop());
    }

    pub(crate) fn has_results(&self) -> bool {
        self.player.has_run()
            || !self.pins.is_empty()
            || self.second.as_ref().is_some_and(|second| second.has_run())
            || self.studies.iter().any(Option::is_some)
            || self.what_if.is_some()
            || self.own_design.is_some()
            || self.opened.is_some()
    }

    pub(crate) fn has_unsaved_design(&self) -> bool {
        self.own_design.is_some() && self.own_design != self.saved_design
    }

    /// Roughly.
    pub(crate) fn bytes(&self) -> usize {
        let runs =
            self.second.as_deref().into_iter().chain([&self.player]).map(|player| player.history().bytes());
        runs.chain(self.pins.iter().map(Pin::bytes))
            .chain(self.studies.iter().flatten().map(|study| study.bytes()))
            .sum()
    }

    pub(crate) fn study(&self, kind: StudyKind) -> Option<&Study> {
        self.studies[kind as usize].as_deref()
    }

    pub(crate) fn tick(&mut self, now: f64, proving: bool) -> Result<(), Message> {
        let instance = Arc::clone(&self.instance);
        // A check is stopped only when nobody waits for its answer.
        let check = move |(), stop: &Stop| Ok(instance.check_feasible_until(stop).and_then(Result::err));
        self.feasibility.update_until_dropped(&self.ctx, &(), check);
        if self.is_solvable() {
            self.player.tick(now)?;
        } else if self.feasibility.result().is_some() && self.player.is_running() {
            self.player.apply(Command::Pause);
        }
        self.studies.iter_mut().flatten().try_for_each(|study| study.tick())?;
        self.what_if.iter_mut().try_for_each(|what_if| what_if.tick())?;
        self.prover.tick(proving && self.is_solvable())
    }

    /// Takes B as far in its run, by `axis`, as A is in its own.
    pub(crate) fn advance_second(&mut self, now: f64, axis: Axis) -> Result<(), Message> {
        let is_solvable = self.is_solvable();
        let Some(second) = self.second.as_mut().filter(|_| is_solvable) else { return Ok(()) };
        second.tick(now)?;
        let goal = axis.after(self.player.iterations(), self.player.history().rows());
        let (rows, frontier) = (second.history().rows(), second.history().frontier());
        let reached = axis.after(frontier, rows);
        let iterations = if goal <= reached {
            // Once A has a design, B shows its first however long that took.
            axis.iterations_at(goal, rows).max(self.player.iterations().min(1))
        } else if second.is_finished() {
            second.iterations()
        } else if frontier == 0 {
            1
        } else {
            // In hops, so that a long way behind it still shows its progress.
            let needed = (frontier as f64 * goal / reached).round() as u64;
            needed.max(frontier.max(second.iterations()) + 1).min(frontier * 5 / 4 + 5)
        };
        if second.is_settled() && second.iterations() != iterations {
            second.apply(Command::Seek(iterations));
        }
        Ok(())
    }

    pub(crate) fn replay(&mut self, run: SavedRun) {
        self.player.apply(Command::Restart(run.schedule.clone()));
        if run.iterations > 0 {
            for command in
                [Command::SetLimit(Some(run.iterations)), Command::SetSpeed(Speed::FULL), Command::Run]
            {
                self.player.apply(command);
            }
            self.replaying = Some(run).filter(|run| !run.is_of_another_tuned_colony());
        }
    }

    /// Once, when a replay ends: whether it reached the cost that was saved.
    pub(crate) fn replay_verdict(&mut self) -> Option<bool> {
        self.replaying.take_if(|run| run.schedule != *self.player.schedule());
        let run = self.replaying.take_if(|run| run.iterations == self.player.iterations())?;
        Some(run.is_reproduced_by(self.player.best()))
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
