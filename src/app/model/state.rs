//! All that the window shows, and the one place where it changes.

use std::path::PathBuf;
use std::sync::Arc;

use super::action::{Action, Actions, LessonStage, Tab};
use super::document::{Document, is_same_problem};
use super::file_jobs::{FileEvent, FileJobs};
use super::files::{Lesson, Opened, OptimumMode, Output, Purpose, Recovery, Replacement, Settings};
use super::prompts::{Dialog, Notice, NoticeKind};
use super::run::{Command, Session, Speed};
use crate::colony::{Limits, Params, Schedule};
use crate::exact::Proof;
use crate::formats::ImportOptions;
use crate::launch::Launch;
use crate::problem::Instance;
use crate::text::Message;

pub(crate) struct State {
    ctx: egui::Context,
    pub(crate) settings: Settings,
    pub(crate) document: Document,
    pub(crate) session: Session,
    pub(crate) tab: Tab,
    pub(crate) lesson: Option<LessonStage>,
    /// The last is on top.
    pub(crate) dialogs: Vec<Dialog>,
    pub(crate) notice: Option<Notice>,
    pub(crate) file_jobs: FileJobs,
    /// Threads for the colony; 0 for all cores.
    pub(crate) threads: usize,
    /// Counts the documents opened, so that views know when to start afresh.
    pub(crate) documents: u64,
    pub(crate) may_close: bool,
    /// Whether the user has built a design by hand and not saved it.
    pub(crate) has_unsaved_design: bool,
    /// `--run`, until the file is open.
    pub(crate) run_once_open: bool,
    /// The limits that each new document starts with.
    usual_limits: Limits,
    after_saving: Option<Action>,
}

impl State {
    pub(crate) fn new(
        ctx: &egui::Context,
        launch: &Launch,
        settings: Settings,
        document: Document,
        file_jobs: FileJobs,
    ) -> Self {
        let mut session = Session::new(ctx, &document.instance, launch.params, launch.threads);
        session.player.limits = launch.limits;
        Self {
            ctx: ctx.clone(),
            settings,
            document,
            session,
            tab: Tab::Watch,
            lesson: None,
            dialogs: Vec::new(),
            notice: None,
            file_jobs,
            threads: launch.threads,
            documents: 0,
            may_close: false,
            has_unsaved_design: false,
            run_once_open: false,
            usual_limits: launch.limits,
            after_saving: None,
        }
    }

    /// What the exact search knows, unless the teacher is keeping it back.
    pub(crate) fn proof(&self) -> Option<&Proof> {
        self.session.prover.proof().filter(|_| self.settings.optimum == OptimumMode::Shown)
    }

    /// Why the instance cannot be solved, with its nodes' present names.
    pub(crate) fn infeasibility(&self) -> Option<Message> {
        self.session.infeasible().map(|infeasible| {
            self.document.instance.explain(infeasible.pair, infeasible.found, &infeasible.cut)
        })
    }

    /// Takes in what the background threads have done since the last frame.
    pub(crate) fn tick(&mut self, actions: &mut Actions) {
        while let Some(event) = self.file_jobs.next_event() {
            let outcome = event.and_then(|event| self.handle(event, actions));
            self.show_error_of(outcome);
        }
        let outcome = self.session.tick(&self.ctx, self.settings.optimum != OptimumMode::Off);
        self.show_error_of(outcome);
        match self.session.replay_verdict() {
            Some(true) => self.tell(NoticeKind::Done, vec![msg!("replayed")]),
            Some(false) => self.tell(NoticeKind::Warning, vec![msg!("replay-differs")]),
            None => {}
        }
    }

    pub(crate) fn apply(&mut self, action: Action) {
        let outcome = if action.drops_edits() && (self.document.is_unsaved() || self.has_unsaved_design) {
            self.dialogs.retain(|dialog| !matches!(dialog, Dialog::Unsaved(_)));
            self.dialogs.push(Dialog::Unsaved(action));
            Ok(())
        } else {
            self.perform(action)
        };
        self.show_error_of(outcome);
        self.ctx.request_repaint();
    }

    fn perform(&mut self, action: Action) -> Result<(), Message> {
        let now = self.now();
        match action {
            Action::Show(tab) => (self.tab, self.notice) = (tab, None),
            Action::ShowOptimum => self.tab = Tab::Inspect,
            Action::Play(command) => self.session.player.apply(command),
            Action::Pin => self.session.pin(),
            Action::ClearPins => self.session.pins.clear(),
            Action::ProveLonger => self.session.prover.try_longer(),
            Action::Configure(settings) => self.settings = settings,
            Action::FitView => {}

            Action::Edit(edit) => self.change_document(|document| document.edit(edit, now))?,
            Action::Undo => self.change_document(Document::undo),
            Action::Redo => self.change_document(Document::redo),
            Action::MoveInPicture(node, to) => Arc::make_mut(&mut self.document.layout).move_node(node, to),

            Action::New => self.replace(*Replacement::of(Document::empty()?)),
            Action::OpenExample(example) => {
                self.replace(*Replacement::of(Document::new(example.instance()?)))
            }
            Action::OpenLesson(stage) => self.open_lesson(stage)?,
            Action::CloseLesson => self.close_lesson(),
            Action::Generate(recipe) => self.file_jobs.generate(recipe),
            Action::Open(path) | Action::UsePath(Purpose::Open, path) => {
                self.file_jobs.open(path, None, &self.document.instance)
            }
            Action::Recover(copy) => self.file_jobs.recover(copy),
            Action::ForgetRecovery(copy) => Recovery::discard(&copy),
            Action::SetImportOptions(new) => self.change_import(|options| *options = new),
            Action::UsePath(Purpose::RequirementTable, path) => {
                self.change_import(|options| options.requirements = Some(path))
            }
            Action::UsePath(Purpose::NodeTable, path) => {
                self.change_import(|options| options.node_table = Some(path))
            }
            Action::Replace(replacement) => self.replace(*replacement),
            Action::Save => self.save(),
            // Other outputs show what a view shows, so the window has taken them already.
            Action::UsePath(Purpose::Save(..), path) => {
                self.file_jobs.save_instance(path, &self.document.instance)
            }
            Action::AskPath(purpose) => self.file_jobs.ask_path(purpose, self.proposed_path(purpose)),
            Action::Quit => self.may_close = true,

            Action::OpenPage(page) => self.dialogs = vec![Dialog::Page(page)],
            Action::CloseDialog => drop(self.dialogs.pop()),
            Action::CancelDialog => (_, self.after_saving) = (self.dialogs.pop(), None),
            Action::SaveThen(next) => {
                let design = Purpose::Save(Output::OwnDesign, "json");
                if self.document.is_unsaved() {
                    self.save()
                } else {
                    self.file_jobs.ask_path(design, self.proposed_path(design))
                }
                self.after_saving = Some(*next);
            }
            Action::DiscardThen(next) => return self.perform(*next),
            Action::ShowError(message) => return Err(message),
            Action::DismissNotice => self.notice = None,
        }
        Ok(())
    }

    fn save(&mut self) {
        let purpose = Purpose::Save(Output::Instance, "json");
        match self.document.path.clone() {
            Some(path) => self.file_jobs.save_instance(path, &self.document.instance),
            None => self.file_jobs.ask_path(purpose, self.proposed_path(purpose)),
        }
    }

    fn handle(&mut self, event: FileEvent, actions: &mut Actions) -> Result<(), Message> {
        match event {
            FileEvent::Opened(Opened::Instance(replacement)) => self.apply(Action::Replace(replacement)),
            FileEvent::Opened(Opened::Undecided(path, source)) => {
                let options =
                    ImportOptions { require: Some(2), best_effort: true, ..ImportOptions::default() };
                self.dialogs = vec![Dialog::Import { path, source, options }];
            }
            FileEvent::Opened(Opened::Design(path, design, instance)) => {
                if !is_same_problem(&instance, &self.document.instance) {
                    return Err(msg!("design-outdated"));
                }
                self.session.opened =
                    Some((path.file_name().unwrap_or_default().display().to_string(), design));
                (self.tab, self.notice) = (Tab::Inspect, None);
            }
            FileEvent::NoSystemDialog(purpose, proposal) | FileEvent::Unconfirmed(purpose, proposal) => {
                self.dialogs.push(Dialog::Path(purpose, proposal))
            }
            FileEvent::Chosen(None) => self.after_saving = None,
            FileEvent::Chosen(Some((purpose, path))) => actions.push(Action::UsePath(purpose, path)),
            FileEvent::Saved(path, saved) => {
                let kind = if saved.losses.is_empty() { NoticeKind::Done } else { NoticeKind::Warning };
                self.tell(
                    kind,
                    [vec![msg!("saved", file = path.display().to_string())], saved.losses].concat(),
                );
                if let Some(instance) = saved.whole_instance {
                    self.settings.remember(&path);
                    self.document.mark_saved(&path, instance);
                }
                if let Some(next) = self.after_saving.take() {
                    self.apply(next);
                }
            }
        }
        Ok(())
    }

    fn replace(&mut self, Replacement { document, file, run }: Replacement) {
        self.close_lesson();
        (self.document, self.notice) = (document, None);
        self.dialogs.retain(|dialog| matches!(dialog, Dialog::Recovery(_)));
        self.start_session();
        self.session.player.limits = self.usual_limits;
        self.documents += 1;
        self.tab = if self.document.instance.essential_pairs().is_empty() || self.document.is_unsaved() {
            Tab::Edit
        } else {
            Tab::Watch
        };
        if let Some(file) = file {
            self.settings.remember(&file);
        }
        if !self.document.report.is_empty() {
            let lines = vec![msg!("opened-with-assumptions", count = self.document.report.len())];
            self.notice =
                Some(Notice { lines, kind: NoticeKind::Done, since: self.now(), offers_report: true });
        }
        let run_now = std::mem::take(&mut self.run_once_open);
        if let Some(run) = run {
            self.session.replay(run);
        } else if run_now {
            self.session.player.apply(Command::Run);
        }
    }

    fn open_lesson(&mut self, stage: LessonStage) -> Result<(), Message> {
        let lesson = &Lesson::all()[stage.lesson];
        let (setup, instance) = (&lesson.setups[stage.setup], lesson.setups[stage.setup].example.instance()?);
        if self.lesson.is_some_and(|open| open.lesson == stage.lesson) && instance == self.document.instance {
            self.session.pin();
        } else {
            self.replace(*Replacement::of(Document::new(instance)));
        }
        let schedule = Schedule::new(setup.params());
        self.session.pins.retain(|pin| pin.schedule != schedule);
        for command in [
            Command::Restart(schedule),
            Command::SetSpeed(lesson.speed),
            Command::SetLimit(Some(lesson.iterations)),
        ] {
            self.session.player.apply(command);
        }
        (self.lesson, self.tab) = (Some(stage), Tab::Watch);
        Ok(())
    }

    /// A lesson's odd parameters must not follow the user to the next instance.
    fn close_lesson(&mut self) {
        if self.lesson.take().is_some() {
            let player = &mut self.session.player;
            (player.limits, player.speed) = (self.usual_limits, Speed::default());
            player.apply(Command::Restart(Schedule::new(Params::default())));
            self.session.pins.clear();
        }
    }

    fn change_document<T>(&mut self, change: impl FnOnce(&mut Document) -> T) -> T {
        let before: Arc<Instance> = Arc::clone(&self.document.instance);
        let outcome = change(&mut self.document);
        // Quitting may be waiting for an export, and was agreed to without this change.
        self.may_close = false;
        if !is_same_problem(&before, &self.document.instance) {
            self.start_session();
        }
        outcome
    }

    fn start_session(&mut self) {
        let old = &self.session.player;
        let mut session = Session::new(&self.ctx, &self.document.instance, old.params(), self.threads);
        (session.player.speed, session.player.limits) = (old.speed, old.limits);
        self.session = session;
    }

    fn change_import(&mut self, change: impl FnOnce(&mut ImportOptions)) {
        if let Some(Dialog::Import { options, .. }) = self.dialogs.first_mut() {
            change(options);
        }
    }

    fn proposed_path(&self, purpose: Purpose) -> PathBuf {
        let recent = self.settings.recent.first().and_then(|file| Some(file.parent()?.to_owned()));
        let folder = recent.or_else(|| std::env::current_dir().ok()).unwrap_or_default();
        folder.join(purpose.file_name(self.document.instance.name()))
    }

    pub(crate) fn show_error_of(&mut self, outcome: Result<(), Message>) {
        if let Err(message) = outcome {
            (self.after_saving, self.run_once_open) = (None, false);
            self.tell(NoticeKind::Error, vec![message]);
        }
    }

    fn tell(&mut self, kind: NoticeKind, lines: Vec<Message>) {
        self.notice = Some(Notice { lines, kind, since: self.now(), offers_report: false });
    }

    fn now(&self) -> f64 {
        self.ctx.input(|input| input.time)
    }
}
