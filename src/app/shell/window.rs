//! The window's frame loop. Each frame collects the results of background work, lays out the panels, and
//! applies the actions that the panels ask for.

use std::io::Write;
use std::path::PathBuf;
use std::sync::Arc;

use egui::{Panel, Ui, ViewportCommand};

use super::dialogs::Dialogs;
use super::export;
use super::menus::menu_bar;
use super::notices::notices_ui;
use super::present::{self, FullScreen};
use super::run_toolbar::RunToolbar;
use super::shortcuts::read_shortcuts;
use super::typing::FinishTypingFirst;
use crate::app::model::action::{Action, Actions, Comparison, Tab};
use crate::app::model::document::Document;
use crate::app::model::file_jobs::FileJobs;
use crate::app::model::files::{Example, Export, Preferences, Purpose, Recovery};
use crate::app::model::prompts::Dialog;
use crate::app::model::run::Command;
use crate::app::model::state::State;
use crate::app::views::{Views, lesson_strip};
use crate::app::widgets::{focus_ring, install_style, panel_frame};
use crate::formats::ImportOptions;
use crate::launch::{Launch, Termination};
use crate::picture::Theme;
use crate::platform::{create_dir_all, dialogs};
use crate::text::Message;

/// The parts of the user's system that the window may use. The default, which tests use, allows none.
#[derive(Clone, Debug, Default)]
pub struct Environment {
    /// The folder for preferences, the last run and copies of unsaved edits.
    pub home: Option<PathBuf>,
    /// Whether to ask for files with the system's file dialog, before falling back on a text field.
    pub system_dialogs: bool,
}

/// The whole program, for `eframe` to run.
pub struct Window {
    pub(crate) state: State,
    pub(in crate::app) views: Views,
    run_toolbar: RunToolbar,
    full_screen: FullScreen,
    has_fitted_the_screen: bool,
    dialogs: Dialogs,
    recovery: Option<Recovery>,
    /// The file in which runs and designs are saved on quitting. It becomes `None` once saving has been
    /// tried.
    last_run: Option<PathBuf>,
    termination: Arc<Termination>,
    /// The latest time reported by `eframe`, which goes on reporting it while the window is minimised.
    now: f64,
    /// The path of the preferences file, and the preferences that the file now holds.
    stored: Option<(PathBuf, Preferences)>,
}

impl Window {
    /// Creates the window with the default example open, and starts loading the file that `launch` names.
    pub fn new(ctx: &egui::Context, launch: Launch, environment: Environment) -> Result<Self, Message> {
        install_style(ctx);
        ctx.add_plugin(FinishTypingFirst::default());
        let waker = ctx.clone();
        launch.termination.wake_with(move || waker.request_repaint());
        let home = environment.home.filter(|home| create_dir_all(home).is_ok());
        let mut stored = None;
        let mut unreadable = Ok(());
        if let Some(home) = &home {
            let path = home.join("settings.json");
            match Preferences::read(&path) {
                Ok(preferences) => stored = Some((path, preferences)),
                // The window then stores no preferences, so that it does not overwrite the file with defaults.
                Err(error) => unreadable = Err(msg!("settings-unreadable", reason = error.message())),
            }
        }
        let preferences = stored.as_ref().map(|(_, preferences)| preferences.clone()).unwrap_or_default();
        ctx.set_zoom_factor(preferences.zoom);

        let document = Document::of_example(Example::Uruguay)?;
        let mut state =
            State::new(ctx, &launch, preferences, document, FileJobs::new(ctx, environment.system_dialogs));
        state.show_error_of(unreadable);
        let recovery = home.as_deref().map(Recovery::new);
        state.dialogs.extend(recovery.as_ref().and_then(Recovery::orphan).map(Dialog::Recovery));
        if let Some(file) = launch.file {
            let decided = launch.run || launch.import != ImportOptions::default();
            state.file_jobs.open(file, decided.then_some(launch.import), &state.document.instance);
            state.run_once_open = launch.run;
        } else if launch.run {
            state.session.player.apply(Command::Run);
        }

        let last_run = home.map(|home| home.join("last-run.json"));
        Ok(Self {
            last_run,
            termination: launch.termination,
            now: 0.0,
            has_fitted_the_screen: false,
            views: Views::new(&state),
            state,
            run_toolbar: RunToolbar::default(),
            full_screen: FullScreen::default(),
            dialogs: Dialogs::default(),
            recovery,
            stored,
        })
    }

    /// Runs one whole frame.
    pub fn show(&mut self, ui: &mut Ui) {
        self.advance(ui.ctx(), ui.input(|input| input.time));
        self.lay_out(ui);
    }

    /// The number of iterations finished, and whether the colony is running.
    pub fn progress(&self) -> (u64, bool) {
        (self.state.session.player.iterations(), self.state.session.player.is_running())
    }

    /// Whether the window is showing a single step within an iteration, such as one ant's choice.
    pub fn is_inside_an_iteration(&self) -> bool {
        self.state.session.player.current_step().is_some()
    }

    /// Does the part of a frame that must go on while the window is minimised: advancing runs and batches of
    /// runs, saving files, and closing.
    pub(crate) fn advance(&mut self, ctx: &egui::Context, now: f64) {
        let mut actions = Actions::new();
        self.state.preferences.language().make_current();
        self.state.tick(now, &mut actions);
        if self.termination.is_requested() {
            self.end_unasked();
            return ctx.send_viewport_cmd(ViewportCommand::Close);
        }
        let wants_to_close = ctx.input(|input| input.viewport().close_requested());
        let is_asking = matches!(self.state.dialogs.last(), Some(Dialog::Unsaved(Action::Quit)));
        if wants_to_close && !self.state.may_close && !is_asking {
            actions.push(Action::Quit);
        }
        self.apply(&mut actions);
        if self.state.may_close {
            self.keep_last_run();
        }
        let kept = self.persist(ctx);
        self.state.show_error_of(kept);

        if self.state.may_close && !self.state.file_jobs.is_saving() {
            self.recovery.take().into_iter().for_each(Recovery::release);
            ctx.send_viewport_cmd(ViewportCommand::Close);
        } else if wants_to_close {
            ctx.send_viewport_cmd(ViewportCommand::CancelClose);
            if !self.state.may_close {
                // Bring the window to the front, so that the user sees the question about unsaved work.
                ctx.send_viewport_cmd(ViewportCommand::Minimized(false));
                ctx.send_viewport_cmd(ViewportCommand::Focus);
            }
        }
    }

    fn lay_out(&mut self, ui: &mut Ui) {
        let mut actions = Actions::new();
        read_shortcuts(ui.ctx(), &self.state, self.run_toolbar.unit(&self.state), &mut actions);
        let dropped =
            ui.input(|input| input.raw.dropped_files.last().map(|file| dialogs::path_of_dropped(&**file)));
        actions.extend(dropped.map(Action::Open));
        self.apply(&mut actions);
        ui.set_theme(if self.state.preferences.theme == Theme::Dark {
            egui::Theme::Dark
        } else {
            egui::Theme::Light
        });
        if !self.state.is_presenting {
            self.bars_ui(ui, &mut actions);
        }
        if self.state.stage().is_none()
            && let Some(open) = &self.state.lesson
        {
            lesson_strip(ui, open, &mut actions);
        } else if self.state.is_presenting && self.state.stage().is_none() && self.state.tab != Tab::Watch {
            present::way_back_ui(ui, &mut actions);
        }
        self.views.ui(ui, &self.state, &mut actions);
        notices_ui(ui, &self.state, &mut actions);
        self.dialogs.ui(ui, &self.state, &self.views, &mut actions);
        focus_ring(ui);
        self.apply(&mut actions);
        if self.full_screen.follow(ui.ctx(), &self.state) {
            self.state.preferences.zoom = ui.zoom_factor();
        }
        self.fit_the_screen(ui.ctx());
    }

    /// Maximises the window if it nearly fills the screen, since only the window manager knows how much room
    /// its bars take. This is done once, as soon as the screen's size is known.
    fn fit_the_screen(&mut self, ctx: &egui::Context) {
        if !self.has_fitted_the_screen
            && let Some(screen) = ctx.input(|input| input.viewport().monitor_size)
        {
            self.has_fitted_the_screen = true;
            let size = ctx.content_rect().size();
            if size.x > screen.x || size.y > 0.9 * screen.y {
                ctx.send_viewport_cmd(ViewportCommand::Maximized(true));
            }
        }
    }

    /// Saves the runs and designs on quitting, without asking. At the next start, the file is listed in File
    /// › Open recent.
    fn keep_last_run(&mut self) {
        if let Some((path, work)) = self.last_run_to_write() {
            self.state.apply(Action::UsePath(Purpose::Save(work), path));
        }
    }

    fn last_run_to_write(&mut self) -> Option<(PathBuf, Export)> {
        self.last_run.as_ref()?;
        let work = export::capture_work(&self.state)?;
        let path = self.last_run.take()?;
        self.state.preferences.remember(&path);
        Some((path, work))
    }

    /// Saves the user's work when the system ends the program (a signal, or Cmd+Q on macOS) and no dialog can
    /// be shown. Unsaved changes are offered for recovery at the next start.
    pub(in crate::app) fn end_unasked(&mut self) {
        let mut outcome = Ok(());
        if let Some((path, work)) = self.last_run_to_write() {
            outcome = (work.write)(&path).map(drop);
        }
        match self.recovery.take() {
            Some(recovery) if self.state.unsaved_before(&Action::Quit).is_empty() => recovery.release(),
            Some(recovery) => outcome = outcome.and(recovery.leave_behind(&self.state)),
            None => {}
        }
        if let Err(message) = outcome.and(self.store_preferences()) {
            // The window is gone, so the error goes to stderr. Unlike `eprintln!`, this does not panic if the
            // terminal is closed.
            let _ = writeln!(std::io::stderr(), "error: {message}");
        }
    }

    fn bars_ui(&mut self, ui: &mut Ui, actions: &mut Actions) {
        let state = &self.state;
        Panel::top("menus")
            .show_separator_line(false)
            .frame(panel_frame(ui, 8, 4))
            .show(ui, |ui| menu_bar(ui, state, actions));
        if state.stage().is_some() {
            return;
        }
        Panel::top("toolbar").exact_size(42.0).frame(panel_frame(ui, 14, 0)).show(ui, |ui| {
            ui.horizontal_centered(|ui| match (state.tab, state.comparison) {
                (Tab::Edit, _) => self.views.edit.toolbar_ui(ui, state, actions),
                (Tab::Compare, Comparison::Study(kind)) => {
                    self.views.compare.toolbar_ui(ui, kind, state, actions)
                }
                _ => self.run_toolbar.ui(ui, state, actions),
            })
        });
    }

    pub(super) fn apply(&mut self, actions: &mut Actions) {
        self.follow_state();
        let mut ids_have_shifted = false;
        for action in actions.drain(..) {
            // If an earlier action may have replaced the instance, skip the actions that refer to nodes or
            // edges by their old ids.
            if ids_have_shifted
                && matches!(
                    action,
                    Action::Edit(_) | Action::MoveInPicture(..) | Action::SetOwnDesign(_) | Action::Force(..)
                )
            {
                continue;
            }
            ids_have_shifted |= action.replaces_instance();
            self.views.notice(&action, &self.state);
            self.state.apply(export::capture(action, &self.state, &self.views));
            self.follow_state();
        }
    }

    fn follow_state(&mut self) {
        self.views.follow(&self.state);
        self.state.lay_out(self.views.subject(&self.state).as_ref());
    }

    fn persist(&mut self, ctx: &egui::Context) -> Result<(), Message> {
        self.store_preferences()?;
        self.recovery.as_mut().map_or(Ok(()), |recovery| recovery.keep(ctx, &mut self.state))
    }

    fn store_preferences(&mut self) -> Result<(), Message> {
        let preferences = &self.state.preferences;
        if let Some((path, stored)) = self.stored.as_mut().filter(|(_, stored)| stored != preferences) {
            stored.clone_from(preferences);
            preferences.write(path).map_err(|error| error.0)?;
        }
        Ok(())
    }
}

impl eframe::App for Window {
    fn raw_input_hook(&mut self, _: &egui::Context, input: &mut egui::RawInput) {
        self.now = input.time.unwrap_or(self.now);
    }

    fn logic(&mut self, ctx: &egui::Context, _: &mut eframe::Frame) {
        self.advance(ctx, self.now);
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.lay_out(ui);
    }

    fn on_exit(&mut self, _: Option<&eframe::glow::Context>) {
        self.end_unasked();
    }

    fn persist_egui_memory(&self) -> bool {
        false
    }
}
