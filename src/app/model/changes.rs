//! The actions that replace an instance or a result. Each action stores what it replaces in the undo history.

use std::mem::{Discriminant, replace, take};
use std::sync::Arc;

use super::action::Tab;
use super::document::{Document, is_same_problem};
use super::edit::Edit;
use super::files::Replacement;
use super::prompts::{NoticeKind, Offer};
use super::run::{Command, Direction, Forced, Player, WhatIf};
use super::state::State;
use super::study::{Study, StudyPlan};
use super::undo::{Change, Part};
use super::wording::distinction;
use crate::algorithms::TUNED;
use crate::graph::EdgeId;
use crate::problem::{Design, EdgeStatus};
use crate::search::{Explanation, Schedule, Settings};
use crate::text::Message;

/// A kind of change that repeats while a value is dragged or typed. Changes of the same kind that follow each
/// other quickly are undone as one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Gesture {
    Edit(Discriminant<Edit>, [usize; 2]),
    SecondSetting,
}

const GESTURE_PAUSE_SECONDS: f64 = 1.0;

impl State {
    pub(super) fn step_history(&mut self, direction: Direction) {
        let change = if direction == Direction::Back { self.undo.undo() } else { self.undo.redo() };
        let Some(change) = change else { return };
        let mut change = change.borrow_mut();
        change.exchange_with(self);
        self.gesture = None;
        self.notice = None;
        // In the Edit tab the graph itself shows an undone or redone edit, so no notice is needed.
        if self.tab != Tab::Edit || !matches!(change.parts.first(), Some(Part::Instance(..))) {
            let what = change.name.clone();
            let line = if direction == Direction::Back {
                msg!("undone", what = what)
            } else {
                msg!("redone", what = what)
            };
            self.tell(NoticeKind::Done, vec![line], None);
        }
    }

    pub(super) fn play(&mut self, command: Command) {
        let player = &self.session.player;
        if let Command::Change(next) = command
            && !can_take_over(&next, &player.settings())
        {
            // The new algorithm gets a fresh run. Even an unfinished first iteration belongs to the old
            // algorithm, so the run restarts in that case too.
            if player.has_run() {
                self.pin();
            }
            return self.session.player.apply(Command::Restart(Schedule::new(next)));
        }
        if player.would_forget_iterations(&command) {
            let name =
                if matches!(command, Command::Change(_)) { msg!("step-branch") } else { msg!("step-reset") };
            self.record(name, vec![Part::Run(Box::new(player.suspended_copy()))]);
            self.offer_undo(msg!("run-set-aside"));
        }
        self.session.player.apply(command);
    }

    /// Switches the run to the `tuned` algorithm at once. The iteration under way is dropped, since a change
    /// of settings would otherwise wait for that iteration to end.
    pub(super) fn switch_to_tuned(&mut self) {
        let player = &self.session.player;
        let tuned = Settings::of(&TUNED).with_seed(player.settings().seed);
        let was_running = player.is_running();
        self.play(Command::Seek(player.iterations()));
        self.play(Command::Change(tuned));
        if was_running {
            self.play(Command::Run);
        }
    }

    pub(super) fn pin(&mut self) {
        self.record(msg!("step-pin"), self.run_and_pins());
        self.pin_and_reset();
    }

    /// Pins the run, which keeps its curve on the plot, and starts a new run. The caller must already have
    /// stored the run and the pins in the undo history.
    pub(super) fn pin_and_reset(&mut self) {
        let Some(dropped) = self.session.pin() else { return };
        let schedules: Vec<&Schedule> = self.session.pins.iter().map(|pin| &pin.run.schedule).collect();
        let what = distinction(&dropped.run.schedule, &schedules).unwrap_or_else(|| t!("plot-same"));
        self.tell(NoticeKind::Warning, vec![msg!("pin-dropped", what = what)], Some(Offer::Undo));
    }

    pub(super) fn clear_pins(&mut self) {
        let pins = take(&mut self.session.pins);
        self.record(msg!("step-unpin"), vec![Part::Pins(pins)]);
    }

    /// Restarts colony B, the second colony of the Compare tab, with `settings`. Unlike the main colony, B
    /// cannot change its settings in mid-run.
    pub(super) fn set_second(&mut self, settings: Settings) {
        let player = Player::new(&self.ctx, Arc::clone(&self.document.instance), settings, self.threads);
        let old = self.session.second.replace(Box::new(player));
        if old.is_some() && !self.continues(Some(Gesture::SecondSetting)) {
            self.record(msg!("step-second"), vec![Part::SecondRun(old)]);
        }
        self.gesture = Some((Gesture::SecondSetting, self.now));
    }

    pub(super) fn start_study(&mut self, plan: StudyPlan) -> Result<(), Message> {
        plan.settings.iter().try_for_each(Settings::check)?;
        let kind = plan.kind();
        let study = Study::start(&self.ctx, self, plan);
        let old = self.session.studies[kind as usize].replace(Box::new(study));
        self.record(msg!("step-study"), vec![Part::Study(kind, old)]);
        Ok(())
    }

    pub(super) fn set_own_design(&mut self, design: Option<Design>) {
        let design = design.filter(|design| design.edges().next().is_some());
        if design != self.session.own_design {
            let old = replace(&mut self.session.own_design, design);
            self.record(msg!("step-own-design"), vec![Part::OwnDesign(old)]);
        }
    }

    pub(super) fn force(&mut self, edge: EdgeId, way: Option<Forced>) -> Result<(), Message> {
        let instance = &self.document.instance;
        if instance.status(edge) != EdgeStatus::Candidate {
            let line = msg!("what-if-marked", edge = instance.edge_label(edge));
            self.tell(NoticeKind::Warning, vec![line], None);
            return Ok(());
        }
        let mut forced = self.session.what_if.as_ref().map(|it| it.forced.clone()).unwrap_or_default();
        match way {
            Some(way) => forced.insert(edge, way),
            None => forced.remove(&edge),
        };
        let old = replace(&mut self.session.what_if, WhatIf::new(&self.ctx, instance, forced)?);
        self.record(msg!("step-what-if"), vec![Part::WhatIf(old)]);
        Ok(())
    }

    pub(super) fn show_opened_design(&mut self, file: String, design: Design) {
        let old = self.session.opened.replace((file, design));
        self.record(msg!("step-open-design"), vec![Part::OpenedDesign(old)]);
        self.tab = Tab::Inspect;
        self.notice = None;
    }

    /// Applies an edit. If the edit changes the problem, the runs and results move to the undo history and a
    /// new session starts. An edit that fails, or changes nothing, is not recorded.
    pub(super) fn edit(&mut self, edit: Edit) -> Result<(), Message> {
        let gesture = edit.gesture();
        let Some((instance, layout)) = self.document.edit(edit)? else { return Ok(()) };
        let changes_problem = !is_same_problem(&instance, &self.document.instance);
        let clears_results = changes_problem && self.session.has_results();
        let mut parts = vec![Part::Instance(Arc::clone(&instance), layout)];
        if changes_problem {
            let mut session = self.session.successor(&self.document.instance);
            session.carry_over(&self.session, &instance);
            parts.push(Part::Session(Box::new(replace(&mut self.session, session))));
        }
        if !self.continues(gesture) {
            self.record(msg!("step-edit"), parts);
            if clears_results {
                self.offer_undo(msg!("results-set-aside"));
            }
        }
        self.gesture = gesture.map(|gesture| (gesture, self.now));
        Ok(())
    }

    pub(super) fn open(&mut self, mut replacement: Replacement) -> Result<(), Message> {
        match replacement.work.take() {
            Some(work) => self.restore_work(replacement, work)?,
            None => self.replace_document(replacement),
        }
        Ok(())
    }

    pub(super) fn replace_document(&mut self, Replacement { document, file, run, .. }: Replacement) {
        if run.is_some() && is_same_problem(&document.instance, &self.document.instance) {
            self.make_way_for_a_saved_run(document);
        } else {
            self.set_problem_aside_for(document);
        }
        self.notice = None;
        self.gesture = None;
        self.dialogs.retain(super::prompts::Dialog::outlasts_the_document);

        let needs_editing = self.document.instance.essential_pairs().is_empty() || self.document.is_unsaved();
        let shows_weak_points =
            self.document.instance.has_built_edges() && run.is_none() && !self.run_once_open;
        self.tab = match (needs_editing, shows_weak_points) {
            (true, _) => Tab::Edit,
            (false, true) => Tab::Inspect,
            (false, false) => Tab::Watch,
        };
        if let Some(file) = file {
            self.preferences.remember(&file);
        }
        if !self.document.report.is_empty() {
            let line = msg!("opened-with-assumptions", count = self.document.report.len());
            self.tell(NoticeKind::Done, vec![line], Some(Offer::ImportReport));
        }
        let run_now = take(&mut self.run_once_open);
        if let Some(run) = run {
            self.session.replay(run);
        } else if run_now {
            self.session.player.apply(Command::Run);
        }
    }

    /// Moves the current run to the undo history, to make way for a saved run of the same problem. The pinned
    /// runs and the other results stay, since they are still valid.
    fn make_way_for_a_saved_run(&mut self, document: Document) {
        let mut parts = self.run_and_pins();
        parts.push(Part::Tab(self.tab));
        if document.instance == self.document.instance && !document.is_unsaved() {
            self.document.recovered_from = document.recovered_from;
        } else {
            parts.push(Part::Document(Box::new(replace(&mut self.document, document))));
        }
        if self.session.has_results() || !self.undo.is_empty() {
            self.record(msg!("step-open-run"), parts);
        }
    }

    fn set_problem_aside_for(&mut self, document: Document) {
        // A document with no edits and no results, such as the example shown at start-up, is not worth an
        // entry in the undo history.
        let is_untouched = self.undo.is_empty()
            && self.lesson.is_none()
            && !self.session.has_results()
            && !self.document.is_unsaved();
        let mut session = self.session.successor(&document.instance);
        session.player.limits = self.usual_limits;
        let parts = vec![
            Part::Document(Box::new(replace(&mut self.document, document))),
            Part::Session(Box::new(replace(&mut self.session, session))),
            Part::Lesson(self.lesson.clone()),
            Part::Tab(self.tab),
        ];
        self.leave_lesson();
        if !is_untouched {
            self.record(msg!("step-open"), parts);
        }
    }

    pub(super) fn start_from_nothing(&mut self) -> Result<(), Message> {
        let had_results = self.session.has_results();
        self.replace_document(*Replacement::of(Document::empty()?));
        if had_results {
            self.offer_undo(msg!("instance-set-aside"));
        }
        Ok(())
    }

    pub(super) fn run_and_pins(&self) -> Vec<Part> {
        vec![
            Part::Run(Box::new(self.session.player.suspended_copy())),
            Part::Pins(self.session.pins.clone()),
            Part::Lesson(self.lesson.clone()),
        ]
    }

    fn continues(&self, gesture: Option<Gesture>) -> bool {
        self.gesture.is_some_and(|(last, at)| Some(last) == gesture && self.now - at < GESTURE_PAUSE_SECONDS)
    }

    pub(super) fn record(&mut self, name: Message, parts: Vec<Part>) {
        self.undo.push(Change { name, parts });
        self.gesture = None;
        // An earlier notice with an Undo button is removed, since that button would now undo this newer
        // change.
        if self.notice.as_ref().is_some_and(|notice| notice.offer == Some(Offer::Undo)) {
            self.notice = None;
        }
    }

    pub(super) fn offer_undo(&mut self, line: Message) {
        self.tell(NoticeKind::Done, vec![line], Some(Offer::Undo));
    }
}

/// Whether a run made with the settings `current` can continue with the settings `next`. One ant colony can
/// continue from another's pheromone. Any other change of algorithm needs a new run, or the new algorithm
/// would be credited with a best design that it did not find.
fn can_take_over(next: &Settings, current: &Settings) -> bool {
    let is_colony = |settings: &Settings| matches!(settings.algorithm().explanation, Explanation::Ants);
    next.algorithm() == current.algorithm() || (is_colony(next) && is_colony(current))
}
