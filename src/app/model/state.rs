//! The state behind everything that the window shows. `State::apply` changes it for the user's actions, and
//! `State::tick` for the results of background work.

use std::sync::Arc;

use super::action::{Action, Actions, Comparison, Tab};
use super::changes::Gesture;
use super::document::Document;
use super::file_jobs::FileJobs;
use super::files::{Export, OptimumMode, Preferences, Purpose, Recovery, Replacement};
use super::lesson::{LessonDraft, OpenLesson};
use super::prompts::{Dialog, Notice, NoticeKind, Offer};
use super::results::{self, Finding};
use super::run::{Axis, Direction, Player, Replay, Session};
use super::study::{StudyKind, subject_of};
use super::undo::UndoHistory;
use super::untangling::{Subject, Untangling};
use crate::exact::Proof;
use crate::launch::Launch;
use crate::search::Budget;
use crate::text::Message;

pub(crate) struct State {
    pub(super) ctx: egui::Context,
    /// Seconds since the window opened. Unlike egui's clock, it goes on while the window is minimised.
    pub(crate) now: f64,
    pub(crate) preferences: Preferences,
    pub(crate) document: Document,
    pub(crate) session: Session,
    pub(crate) undo: UndoHistory,
    pub(super) actions_applied: u64,
    pub(crate) untangling: Untangling,
    /// The kind and the time of the last change, if it was part of a drag or of typing. A quick change of the
    /// same kind then joins the same undo step.
    pub(super) gesture: Option<(Gesture, f64)>,
    pub(crate) tab: Tab,
    pub(crate) comparison: Comparison,
    pub(crate) lesson: Option<OpenLesson>,
    /// The lesson that a teacher is writing.
    pub(crate) lesson_draft: LessonDraft,
    /// The lesson being written, as it was last saved.
    pub(super) saved_draft: LessonDraft,
    /// Whether the window is in Present, the full-screen view for a lecture.
    pub(crate) is_presenting: bool,
    /// The x-axis of the plots of a run. Only the user's choice and lessons change it.
    pub(crate) run_axis: Axis,
    /// The open dialogs, with the one on top last.
    pub(crate) dialogs: Vec<Dialog>,
    pub(crate) notice: Option<Notice>,
    pub(crate) file_jobs: FileJobs,
    /// The number of threads for the colony, or 0 for one on each core.
    pub(crate) threads: usize,
    /// In a browser, the web page's address up to its `#`. On a desktop it is `None`.
    pub(crate) page: Option<String>,
    pub(crate) may_close: bool,
    /// Whether to start the run as soon as the file that is being opened is ready, as `--run` asks.
    pub(crate) run_once_open: bool,
    /// The limits on a run (iterations, time and designs evaluated) that each new document starts with.
    pub(super) usual_limits: Budget,
}

impl State {
    pub(crate) fn new(
        ctx: &egui::Context,
        launch: &Launch,
        preferences: Preferences,
        document: Document,
        file_jobs: FileJobs,
    ) -> Self {
        let mut session = Session::new(ctx, &document.instance, launch.settings, launch.threads);
        let usual_limits = Budget { evaluations: launch.evaluations, ..launch.limits.into() };
        session.player.limits = usual_limits;
        Self {
            ctx: ctx.clone(),
            now: 0.0,
            preferences,
            document,
            session,
            undo: UndoHistory::default(),
            untangling: Untangling::default(),
            gesture: None,
            tab: Tab::Watch,
            comparison: Comparison::default(),
            lesson: None,
            lesson_draft: LessonDraft::default(),
            saved_draft: LessonDraft::default(),
            actions_applied: 0,
            is_presenting: false,
            run_axis: Axis::Iterations,
            dialogs: Vec::new(),
            notice: None,
            file_jobs,
            threads: launch.threads,
            page: None,
            may_close: false,
            run_once_open: false,
            usual_limits,
        }
    }

    /// The exact search's design and lower bound, or `None` if there is none yet or the optimum is not to be
    /// shown.
    pub(crate) fn proof(&self) -> Option<&Proof> {
        if self.optimum_mode() == OptimumMode::Shown { self.session.prover.proof() } else { None }
    }

    /// The results that may be shown, oldest first.
    pub(crate) fn results(&self) -> impl DoubleEndedIterator<Item = &Finding> {
        self.session.results.iter().filter(|finding| finding.source.is_on_show(self.optimum_mode()))
    }

    /// The cheapest result that may be shown, among those whose source `counts` accepts.
    pub(crate) fn cheapest_result(&self, counts: impl Fn(&results::Source) -> bool) -> Option<&Finding> {
        self.session.results.cheapest(|source| source.is_on_show(self.optimum_mode()) && counts(source))
    }

    /// Explains why the instance is infeasible, if it is. The message uses the nodes' current names.
    pub(crate) fn infeasibility(&self) -> Option<Message> {
        self.session.infeasible().map(|infeasible| {
            self.document.instance.explain(infeasible.pair, infeasible.found, &infeasible.cut)
        })
    }

    /// The player of colony B, the second colony, while the Compare tab shows it beside the main colony.
    pub(crate) fn second_on_show(&self) -> Option<&Player> {
        let is_shown = self.tab == Tab::Compare && self.comparison == Comparison::SideBySide;
        if is_shown { self.session.second.as_deref() } else { None }
    }

    /// The x-axis of the plots on screen. A study (a batch of runs) has its own axis, apart from that of
    /// single runs.
    pub(crate) fn axis(&self) -> Axis {
        match self.study_on_show().and_then(|kind| self.session.study(kind)) {
            Some(study) => study.axis,
            None => self.run_axis,
        }
    }

    fn set_axis(&mut self, axis: Axis) {
        match self.study_on_show().and_then(|kind| self.session.studies[kind as usize].as_mut()) {
            Some(study) => study.axis = axis,
            None => self.run_axis = axis,
        }
    }

    fn study_on_show(&self) -> Option<StudyKind> {
        match (self.tab, self.comparison) {
            (Tab::Compare, Comparison::Study(kind)) => Some(kind),
            _ => None,
        }
    }

    /// Takes in what the background threads have done since the last call.
    pub(crate) fn tick(&mut self, now: f64, actions: &mut Actions) {
        self.now = now;
        while let Some(event) = self.file_jobs.next_event() {
            let outcome = event.and_then(|event| self.handle_file_event(event, actions));
            self.show_error_of(outcome);
        }
        let mut outcome = self.session.tick(now, self.optimum_mode());
        outcome = outcome.and(self.session.follow_unchanged(!self.preferences.hides_unchanged_run));
        if self.second_on_show().is_some() {
            outcome = outcome.and(self.session.advance_second(now, self.axis()));
        }
        self.show_error_of(outcome);
        self.session.gather_results(self.optimum_mode());
        self.note_progress_in_lesson();
        match self.session.replay_verdict() {
            Some(Replay::Reproduced) => self.tell(NoticeKind::Done, vec![msg!("replayed")], None),
            Some(Replay::OfAnotherVersion(note)) => self.tell(NoticeKind::Warning, vec![note], None),
            Some(Replay::Differs) => self.tell(NoticeKind::Warning, vec![msg!("replay-differs")], None),
            None => {}
        }
    }

    /// Updates the untangled layout for `subject`, the edges that the current view wants laid out. The Edit
    /// tab passes `None`, since it never untangles.
    pub(crate) fn lay_out(&mut self, subject: Option<&Subject>) {
        let outcome = self.untangling.follow(&self.ctx, self.now, subject, &mut self.document);
        self.show_error_of(outcome);
    }

    /// Carries out `action`, or first asks about the unsaved work that it would drop. A failure
    /// becomes a notice.
    pub(crate) fn apply(&mut self, action: Action) {
        self.actions_applied += 1;
        if self.unsaved_before(&action).is_empty() {
            let outcome = self.perform(action);
            self.show_error_of(outcome);
        } else {
            self.dialogs.retain(|dialog| !matches!(dialog, Dialog::Unsaved(_)));
            self.dialogs.push(Dialog::Unsaved(action));
        }
        self.ctx.request_repaint();
    }

    fn perform(&mut self, action: Action) -> Result<(), Message> {
        if matches!(action, Action::Edit(_) | Action::Undo | Action::Redo | Action::SetOwnDesign(_)) {
            // A request to quit may still be waiting for an export to finish. The user agreed to quit before
            // making this change, so the request is cancelled.
            self.may_close = false;
        }
        match action {
            Action::Show(tab) => {
                self.tab = tab;
                self.notice = None;
            }
            Action::ShowOptimum => self.tab = Tab::Inspect,
            Action::Play(command) => self.play(command),
            Action::Pin => self.pin(),
            Action::ClearPins => self.clear_pins(),
            Action::ProveLonger => self.session.prover.try_longer(),
            Action::SetOwnDesign(design) => self.set_own_design(design),
            Action::Force(edge, way) => self.force(edge, way)?,
            Action::SearchWhatIfLonger => {
                self.session.what_if.iter_mut().for_each(|what_if| what_if.prover.try_longer())
            }
            Action::SetAxis(axis) => self.set_axis(axis),
            Action::Present(on) => {
                self.is_presenting = on;
                if self.stage().is_none() {
                    self.tab = Tab::Watch;
                }
            }
            Action::SetComparison(comparison) => self.comparison = comparison,
            Action::SetSecond(settings) => self.set_second(settings),
            Action::StartStudy(plan) => self.start_study(plan)?,
            Action::CancelStudy(kind) => self.session.study(kind).iter().for_each(|study| study.cancel()),
            Action::ResumeStudy(kind) => {
                let subject = subject_of(self);
                if let Some(study) = &mut self.session.studies[kind as usize] {
                    study.go_on(&self.ctx, subject, self.threads);
                }
            }
            Action::Configure(preferences) => self.preferences = preferences,
            // These actions depend on what the views show, so the window has already handled them.
            Action::FitView | Action::Save | Action::Export(..) | Action::SaveThen(_) => {}

            Action::Edit(edit) => self.edit(edit)?,
            Action::Undo => self.step_history(Direction::Back),
            Action::Redo => self.step_history(Direction::Forward),
            Action::MoveInPicture(node, to) => {
                if !self.untangling.move_node(node, to) {
                    Arc::make_mut(&mut self.document.layout).move_node(node, to);
                }
            }
            Action::ToggleUntangling => self.untangling.toggle(),

            Action::New => self.start_from_nothing()?,
            Action::OpenExample(example) => {
                self.replace_document(*Replacement::of(Document::of_example(example)?))
            }
            Action::OpenLesson(lesson) => self.open_lesson(lesson)?,
            Action::SetLessonDraft(draft) => self.lesson_draft = draft,
            Action::OpenLink(link) => self.open_link(link)?,
            Action::CopyLink => self.copy_link(),
            Action::InLesson(command) => self.act_in_lesson(command)?,
            Action::Generate(recipe) => self.file_jobs.generate(recipe),
            Action::Open(path) | Action::UsePath(Purpose::Open, path) => {
                self.file_jobs.open(path, None, &self.document.instance)
            }
            Action::Recover(copy) => self.file_jobs.recover(copy, &self.document.instance),
            Action::ForgetRecovery(copy) => Recovery::discard(&copy),
            Action::SetImportOptions(new) => self.change_import(|options| *options = *new),
            Action::UsePath(Purpose::RequirementTable, path) => {
                self.change_import(|options| options.requirements = Some(path))
            }
            Action::UsePath(Purpose::NodeTable, path) => {
                self.change_import(|options| options.node_table = Some(path))
            }
            Action::Replace(replacement) => self.open(*replacement)?,
            Action::SaveOneOf(exports) => match <[Export; 1]>::try_from(exports) {
                Ok([only]) => return self.perform(Action::AskPath(Purpose::Save(only))),
                Err(several) => self.dialogs.push(Dialog::Which(several)),
            },
            Action::AskPath(purpose) => {
                let proposal = self.proposed_path(&purpose);
                self.file_jobs.ask_path(purpose, proposal)
            }
            Action::UsePath(Purpose::Save(export), path) => self.file_jobs.save(path, export),
            Action::Quit => self.may_close = true,

            Action::OpenPage(page) => self.dialogs = vec![Dialog::Page(page)],
            Action::CloseDialog => drop(self.dialogs.pop()),
            Action::DiscardThen(next) => return self.perform(*next),
            Action::ShowError(message) => return Err(message),
            Action::DismissNotice => self.notice = None,
            Action::AnswerOfferOfTuned(true) => self.switch_to_tuned(),
            Action::AnswerOfferOfTuned(false) => self.session.has_declined_tuned = true,
        }
        Ok(())
    }

    pub(crate) fn show_error_of(&mut self, outcome: Result<(), Message>) {
        if let Err(message) = outcome {
            self.run_once_open = false;
            self.may_close = false;
            self.tell(NoticeKind::Error, vec![message], None);
        }
    }

    pub(super) fn tell(&mut self, kind: NoticeKind, lines: Vec<Message>, offer: Option<Offer>) {
        self.notice = Some(Notice { lines, kind, since: self.now, offer });
    }
}
