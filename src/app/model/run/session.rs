//! A session holds all the runs and results for one instance. An edit that changes the problem starts a new
//! session, so that nothing stale is shown, and Undo brings the old session back.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::axis::Axis;
use super::pins::{Pin, Pins};
use super::player::{Command, Player};
use super::prover::Prover;
use super::speed::Speed;
use super::unchanged::UnchangedRun;
use super::what_if::{Choices, WhatIf};
use crate::app::model::files::OptimumMode;
use crate::app::model::results::{Results, Source};
use crate::app::model::study::{Study, StudyKind};
use crate::platform::{Derived, Stop};
use crate::problem::{Design, Infeasible, Instance, find_again};
use crate::results::SavedRun;
use crate::search::Settings;
use crate::text::Message;

pub(crate) struct Session {
    /// A number that differs between any two sessions, so that views know when to forget their
    /// selections.
    pub(crate) id: u64,
    ctx: egui::Context,
    instance: Arc<Instance>,
    threads: usize,
    /// The feasible designs that the runs, studies and other searches of this session have found.
    pub(crate) results: Results,
    pub(crate) player: Player,
    /// A second run that shows how the run of `player` would have gone without the latest change of its
    /// settings.
    pub(crate) unchanged: Option<Box<UnchangedRun>>,
    /// The run of colony B, the second colony of the Compare tab. It is `None` until it is first needed.
    pub(crate) second: Option<Box<Player>>,
    /// The latest study (batch of runs) of each kind, indexed by `StudyKind`.
    pub(crate) studies: [Option<Box<Study>>; 2],
    /// The design that the user builds by hand in the "Beat the colony" tool. A design with no edges is
    /// stored as `None`.
    pub(crate) own_design: Option<Design>,
    /// The user's own design as it was last saved.
    pub(crate) saved_design: Option<Design>,
    pub(crate) prover: Prover,
    pub(crate) what_if: Option<Box<WhatIf>>,
    /// The design that has only the built edges or, if none is built, every edge that is not
    /// excluded.
    pub(crate) network: Option<Design>,
    feasibility: Derived<(), Option<Box<Infeasible>>>,
    pub(crate) pins: Pins,
    /// A design from a file, and the file's name.
    pub(crate) opened: Option<(String, Design)>,
    own_and_opened_are_feasible: [Derived<Design, bool>; 2],
    /// The runs that a lesson's page shows for comparison and that are still being computed. Each moves to
    /// `pins` when it reaches its limit.
    pub(crate) pins_to_come: Vec<Player>,
    /// Whether a lesson's page made this session. Reopening the page would give the same results, so they
    /// need no saving.
    pub(crate) is_a_scene: bool,
    /// Whether the user has declined the offer to replace a slow colony with the `tuned` algorithm.
    pub(crate) has_declined_tuned: bool,
    /// A saved run whose replay has not yet ended.
    replaying: Option<SavedRun>,
}

/// How the replay of a saved run ended.
pub(crate) enum Replay {
    Reproduced,
    /// The replay gave another cost, but the run was saved by another version of Hormiga, whose algorithm may
    /// differ. The message tells the user so.
    OfAnotherVersion(Message),
    Differs,
}

impl Session {
    pub(crate) fn new(
        ctx: &egui::Context,
        instance: &Arc<Instance>,
        settings: Settings,
        threads: usize,
    ) -> Self {
        static SESSIONS: AtomicU64 = AtomicU64::new(1);
        // Every design includes the built edges, so an empty list gives a design of only the built edges.
        let network = if instance.has_built_edges() {
            Design::new(instance, [])
        } else {
            Design::new(instance, instance.graph().edge_ids())
        };
        Self {
            id: SESSIONS.fetch_add(1, Ordering::Relaxed),
            ctx: ctx.clone(),
            instance: Arc::clone(instance),
            threads,
            results: Results::default(),
            own_and_opened_are_feasible: Default::default(),
            unchanged: None,
            second: None,
            studies: [None, None],
            own_design: None,
            saved_design: None,
            player: Player::new(ctx, Arc::clone(instance), settings, threads),
            prover: Prover::new(ctx, Arc::clone(instance)),
            what_if: None,
            network,
            feasibility: Derived::default(),
            pins: Pins::default(),
            opened: None,
            pins_to_come: Vec::new(),
            is_a_scene: false,
            has_declined_tuned: false,
            replaying: None,
        }
    }

    /// Makes a session for `instance` that has no results, but the same parameters, speed and limits as
    /// `self`.
    pub(crate) fn successor(&self, instance: &Arc<Instance>) -> Self {
        let mut next = Self::new(&self.ctx, instance, self.player.settings(), self.threads);
        next.player.speed = self.player.speed;
        next.player.asks_first = self.player.asks_first;
        next.player.limits = self.player.limits;
        next
    }

    /// Copies from the session `old` what is still valid after an edit: the settings of the Compare tab's
    /// second colony, and the user's designs and forced edges as far as their edges still exist.
    pub(crate) fn carry_over(&mut self, old: &Self, old_instance: &Instance) {
        let restarted =
            |old: &Player| Player::new(&self.ctx, Arc::clone(&self.instance), old.settings(), self.threads);
        self.has_declined_tuned = old.has_declined_tuned;
        self.second = old.second.as_deref().map(restarted).map(Box::new);
        let carry = |design: &Design| design.carried_over(old_instance, &self.instance);
        self.own_design = old.own_design.as_ref().and_then(carry);
        self.opened = old.opened.as_ref().and_then(|(name, design)| Some((name.clone(), carry(design)?)));
        if let Some(what_if) = &old.what_if {
            let edges: Vec<_> = what_if.forced.keys().copied().collect();
            let found = find_again(&edges, old_instance, &self.instance, |_| true);
            let ways = what_if.forced.values();
            let forced: Choices =
                found.into_iter().zip(ways).filter_map(|(edge, &way)| Some((edge?, way))).collect();
            // Forcing edges in or out cannot make a valid instance invalid, so there is no error to show.
            self.what_if = WhatIf::new(&self.ctx, &self.instance, forced).unwrap_or_default();
        }
    }

    /// Ends the session's threads, and keeps what they have found.
    pub(crate) fn suspend(&mut self) {
        if self.feasibility.result().is_none() {
            self.feasibility = Derived::default();
        }
        self.player.suspend();
        self.unchanged = None;
        self.pins_to_come.iter_mut().for_each(Player::suspend);
        self.second.iter_mut().for_each(|second| second.suspend());
        self.studies.iter().flatten().for_each(|study| study.cancel());
        self.prover.stop();
        self.what_if.iter_mut().for_each(|what_if| what_if.prover.stop());
    }

    pub(crate) fn instance(&self) -> &Arc<Instance> {
        &self.instance
    }

    /// Whether the user has produced any result. The exact search's design does not count, since that search
    /// starts by itself.
    pub(crate) fn has_results(&self) -> bool {
        self.player.has_run()
            || self.has_more_than_a_run()
            || self.results.iter().any(|finding| finding.source != Source::Exact)
    }

    /// Whether the session holds work that rerunning from the seed would not reproduce, such as pinned runs
    /// or a design built by hand.
    pub(crate) fn has_more_than_a_run(&self) -> bool {
        if self.is_a_scene {
            return false;
        }
        !self.pins.is_empty()
            || self.studies.iter().any(Option::is_some)
            || self.what_if.is_some()
            || self.own_design.is_some()
            || self.opened.is_some()
    }

    pub(crate) fn has_unsaved_design(&self) -> bool {
        self.own_design.is_some() && self.own_design != self.saved_design && !self.is_a_scene
    }

    /// Roughly how many bytes the session holds.
    pub(crate) fn bytes(&self) -> usize {
        let runs =
            self.second.as_deref().into_iter().chain([&self.player]).map(|player| player.history().bytes());
        let designs = self.results.iter().count() * self.instance.edges().len() / 8;
        runs.chain([self.pins.bytes(), designs])
            .chain(self.studies.iter().flatten().map(|study| study.bytes()))
            .sum()
    }

    pub(crate) fn study(&self, kind: StudyKind) -> Option<&Study> {
        self.studies[kind as usize].as_deref()
    }

    pub(crate) fn tick(&mut self, now: f64, optimum: OptimumMode) -> Result<(), Message> {
        let instance = Arc::clone(&self.instance);
        // The feasibility check is cancelled only when its answer is no longer wanted, so it does not matter
        // that a cancelled check returns `None`.
        let check = move |(), stop: &Stop| Ok(instance.check_feasible_until(stop).and_then(Result::err));
        self.feasibility.update_until_dropped(&self.ctx, &(), check);
        if self.is_solvable() {
            self.player.tick(now)?;
            self.advance_pins_to_come(now)?;
        } else if self.feasibility.result().is_some() && self.player.is_running() {
            self.player.apply(Command::Pause);
        }
        self.studies.iter_mut().flatten().try_for_each(|study| study.tick())?;
        self.what_if.iter_mut().try_for_each(|what_if| what_if.tick())?;
        self.prover.tick(optimum != OptimumMode::Off && self.is_solvable())
    }

    /// Maintains `unchanged`, the run as it would have gone without the latest change of settings. That run
    /// is extended to the real run's length if `is_wanted`, and dropped otherwise.
    pub(crate) fn follow_unchanged(&mut self, is_wanted: bool) -> Result<(), Message> {
        if !is_wanted {
            self.unchanged = None;
            return Ok(());
        }
        UnchangedRun::follow(&mut self.unchanged, &self.player, &self.ctx, self.threads)
    }

    /// Adds every newly found design to the list of results. Call this after each call of `tick`.
    pub(crate) fn gather_results(&mut self, optimum: OptimumMode) {
        let results = &mut self.results;
        let pins = &self.pins;
        for pin in pins.iter() {
            if let Some(best) = &pin.best {
                results.report(Source::Run(pin.run.clone()), best, pins);
            }
        }
        for player in self.second.as_deref().into_iter().chain([&self.player]) {
            if let Some((run, best)) = player.whole_run() {
                results.report(Source::Run(run), best, pins);
            }
        }
        for study in self.studies.iter().flatten() {
            if let Some((run, best)) = &study.best {
                results.report(
                    Source::Study { id: study.id, kind: study.plan.kind(), run: run.clone() },
                    best,
                    pins,
                );
            }
        }
        if let Some(proof) = self.prover.proof() {
            results.report(Source::Exact, &proof.design, pins);
        }
        let own = self.own_design.as_ref().map(|design| (Source::User, design));
        let opened = self.opened.as_ref().map(|(name, design)| (Source::File(name.clone()), design));
        for (given, is_feasible) in [own, opened].into_iter().zip(&mut self.own_and_opened_are_feasible) {
            let Some((source, design)) = given else { continue };
            let instance = Arc::clone(&self.instance);
            is_feasible.update(&self.ctx, design, move |design| Ok(instance.is_met_by(&design)));
            if is_feasible.value() == Some(&true) {
                results.report(source, design, pins);
            }
        }
        let Some(what_if) = &mut self.what_if else { return };
        if what_if.tried_revision != Some(results.revision()) {
            what_if.tried_revision = Some(results.revision());
            for finding in results.iter().filter(|finding| finding.source.is_on_show(optimum)) {
                what_if.try_design(&finding.design);
            }
        }
        if let Some(best) = what_if.best() {
            results.report(Source::WhatIf(what_if.forced.clone()), best, pins);
        }
    }

    pub(crate) fn pin_when_run(&mut self, settings: Settings, iterations: u64) {
        let mut player = Player::new(&self.ctx, Arc::clone(&self.instance), settings, self.threads);
        player.limits.iterations = Some(iterations);
        player.speed = Speed::FULL;
        self.pins_to_come.push(player);
    }

    /// Advances the runs that a lesson's page will pin to the plot. They run one after another, so that they
    /// finish in a fixed order and each always gets the same colour.
    fn advance_pins_to_come(&mut self, now: f64) -> Result<(), Message> {
        let Some(player) = self.pins_to_come.first_mut() else { return Ok(()) };
        if !player.is_running() && !player.is_at_limit() {
            player.apply(Command::Run);
        }
        player.tick(now)?;
        if player.is_at_limit() && player.is_settled() {
            if let Some(pin) = Pin::of(&self.pins_to_come.remove(0)) {
                self.pins.add(pin);
            }
            self.ctx.request_repaint();
        }
        Ok(())
    }

    /// Moves the Compare tab's second colony (B) as far in its run as the main colony (A) is in its own,
    /// measured on `axis`.
    pub(crate) fn advance_second(&mut self, now: f64, axis: Axis) -> Result<(), Message> {
        if !self.is_solvable() {
            return Ok(());
        }
        let Some(second) = &mut self.second else { return Ok(()) };
        second.tick(now)?;
        let goal = axis.after(self.player.iterations(), self.player.history().rows());
        let rows = second.history().rows();
        let frontier = second.history().frontier();
        let reached = axis.after(frontier, rows);
        let iterations = if goal <= reached {
            // Once colony A has a design, colony B shows at least its first iteration, even if that puts B
            // ahead on the axis.
            axis.iterations_at(goal, rows).max(self.player.iterations().min(1))
        } else if second.is_finished() {
            second.iterations()
        } else if frontier == 0 {
            1
        } else {
            // Colony B catches up with A a few iterations at a time, so that B's progress shows even when it
            // is far behind.
            let needed = (frontier as f64 * goal / reached).round() as u64;
            needed.max(frontier.max(second.iterations()) + 1).min(frontier * 5 / 4 + 5)
        };
        if second.is_settled() && second.iterations() != iterations {
            second.apply(Command::Seek(iterations));
        }
        Ok(())
    }

    pub(crate) fn replay(&mut self, run: SavedRun) {
        self.replaying = None;
        self.player.apply(Command::Restart(run.schedule.clone()));
        if run.iterations > 0 {
            // A replay must reach the saved number of iterations, so no time limit applies.
            self.player.limits.time = None;
            for command in
                [Command::SetLimit(Some(run.iterations)), Command::SetSpeed(Speed::FULL), Command::Run]
            {
                self.player.apply(command);
            }
            self.replaying = Some(run);
        }
    }

    /// The saved run that is being replayed, while the player has yet to get to its end.
    pub(crate) fn unfinished_replay(&self) -> Option<&SavedRun> {
        self.replaying.as_ref()
    }

    /// Reports whether the replay of a saved run reproduced the saved cost. Only the first call after the
    /// replay ends gives a verdict. There is none if the user has changed the run's settings.
    pub(crate) fn replay_verdict(&mut self) -> Option<Replay> {
        let run = self.replaying.as_ref()?;
        let is_same_run = run.schedule == *self.player.schedule();
        if is_same_run && self.player.iterations() < run.iterations && !self.player.is_finished() {
            return None;
        }
        let run = self.replaying.take()?;
        if !is_same_run || self.player.iterations() > run.iterations {
            return None;
        }
        if run.is_reproduced_by(self.player.best()) {
            return Some(Replay::Reproduced);
        }
        Some(run.note_on_version().map_or(Replay::Differs, Replay::OfAnotherVersion))
    }

    /// Pins the run so far, which keeps its curve on the plot, and starts a new run. Returns the oldest pin
    /// if it was removed to make room.
    pub(crate) fn pin(&mut self) -> Option<Pin> {
        let dropped = Pin::of(&self.player).and_then(|pin| self.pins.add(pin));
        self.player.apply(Command::Reset);
        dropped
    }

    pub(crate) fn infeasible(&self) -> Option<&Infeasible> {
        self.feasibility.value()?.as_deref()
    }

    /// Whether the instance requires at least one path and is known to be feasible.
    pub(crate) fn is_solvable(&self) -> bool {
        !self.instance.essential_pairs().is_empty() && self.feasibility.value().is_some_and(Option::is_none)
    }
}
