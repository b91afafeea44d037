//! File work in progress: choosing a path, opening, saving.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use super::document::Document;
use super::files::{self, Export, Opened, Purpose, Replacement};
use super::lesson::Lesson;
use crate::formats::{self, ImportOptions};
use crate::platform::{Instant, Job, dialogs};
use crate::problem::{Instance, Recipe};
use crate::text::Message;

pub(crate) struct FileJobs {
    ctx: egui::Context,
    /// Whether to try the system's file dialog. This becomes false once the dialog has turned out to be
    /// missing.
    system_dialogs: bool,
    choosing: Option<Job<FileEvent>>,
    /// The job that is opening a file. Opening another file replaces the job.
    opening: Option<Job<FileEvent>>,
    /// The jobs that are saving files. None of them is ever abandoned.
    saving: Vec<Option<Job<FileEvent>>>,
}

pub(crate) enum FileEvent {
    /// The user has chosen a path, or has cancelled if this is `None`.
    Chosen(Option<(Purpose, PathBuf)>),
    NoSystemDialog(Purpose, PathBuf),
    /// An extension was added to the name that the user chose, and a file with the resulting name exists. The
    /// user has yet to agree to overwrite that file.
    Unconfirmed(Purpose, PathBuf),
    Opened(Opened),
    OpenedLesson(PathBuf, Arc<Lesson>),
    /// An export has been written. The messages list the data that the file's format could not hold.
    Saved(PathBuf, Export, Vec<Message>),
}

/// If the system's file dialog returns no path sooner than this, the system is taken to have no dialog. A
/// missing dialog gives the same answer as Cancel, but faster than any person could.
const QUICKEST_CANCEL: Duration = Duration::from_millis(400);

impl FileJobs {
    pub(crate) fn new(ctx: &egui::Context, system_dialogs: bool) -> Self {
        Self { ctx: ctx.clone(), system_dialogs, choosing: None, opening: None, saving: Vec::new() }
    }

    pub(crate) fn is_opening(&self) -> bool {
        self.opening.is_some()
    }

    pub(crate) fn is_saving(&self) -> bool {
        !self.saving.is_empty()
    }

    pub(crate) fn next_event(&mut self) -> Option<Result<FileEvent, Message>> {
        let event =
            [&mut self.choosing, &mut self.opening].into_iter().chain(&mut self.saving).find_map(Job::take);
        self.saving.retain(Option::is_some);
        self.system_dialogs &= !matches!(event, Some(Ok(FileEvent::NoSystemDialog(..))));
        event
    }

    pub(crate) fn ask_path(&mut self, purpose: Purpose, proposal: PathBuf) {
        let system_dialogs = self.system_dialogs;
        let title = purpose.title();
        self.choosing.get_or_insert_with(|| {
            Job::spawn(&self.ctx, move |_| {
                let start = Instant::now();
                let chosen = match &purpose {
                    _ if !system_dialogs => None,
                    Purpose::Save(export) => {
                        dialogs::choose_name_to_save(&title, &proposal, export.extension)
                    }
                    _ => dialogs::choose_file(&title, &proposal),
                };
                let Some(typed) = chosen else {
                    let is_missing = dialogs::MAY_BE_MISSING && start.elapsed() < QUICKEST_CANCEL;
                    return Ok(if is_missing {
                        FileEvent::NoSystemDialog(purpose, proposal)
                    } else {
                        FileEvent::Chosen(None)
                    });
                };
                let path = purpose.complete(typed.clone());
                Ok(if path != typed && path.exists() {
                    FileEvent::Unconfirmed(purpose, path)
                } else {
                    FileEvent::Chosen(Some((purpose, path)))
                })
            })
        });
    }

    pub(crate) fn open(&mut self, path: PathBuf, options: Option<ImportOptions>, current: &Arc<Instance>) {
        if files::has_extension(&path, "toml") {
            self.opening = Some(Job::spawn(&self.ctx, move |_| {
                let lesson = formats::read_text(&path).and_then(|text| Lesson::parse(&path, &text));
                Ok(FileEvent::OpenedLesson(path, Arc::new(lesson.map_err(|error| error.message())?)))
            }));
            return;
        }
        let current = Arc::clone(current);
        self.start_opening(move || {
            files::open(&path, options.as_ref(), current).map_err(|error| error.message())
        });
    }

    pub(crate) fn generate(&mut self, recipe: Recipe) {
        self.start_opening(move || {
            Ok(Opened::Instance(Replacement::of(Document::new(Arc::new(recipe.generate()?)))))
        });
    }

    pub(crate) fn recover(&mut self, copy: PathBuf, current: &Arc<Instance>) {
        let current = Arc::clone(current);
        self.start_opening(move || {
            let mut opened = files::open(&copy, Some(&ImportOptions::default()), current)
                .map_err(|error| error.message())?;
            if let Opened::Instance(replacement) = &mut opened {
                let document = &mut replacement.document;
                // The recovery file is about to be deleted, so neither Save nor the list of recent files may
                // point to it.
                replacement.file = None;
                document.path = None;
                document.origin = None;
                document.recovered_from = Some(copy);
                if replacement.work.as_ref().is_none_or(|work| work.has_unsaved_edits) {
                    document.saved = None;
                }
            }
            Ok(opened)
        });
    }

    pub(crate) fn save(&mut self, path: PathBuf, export: Export) {
        self.saving.push(Some(Job::spawn(&self.ctx, move |_| {
            let losses = (export.write)(&path)?;
            Ok(FileEvent::Saved(path, export, losses))
        })));
    }

    fn start_opening(&mut self, work: impl FnOnce() -> Result<Opened, Message> + Send + 'static) {
        self.opening = Some(Job::spawn(&self.ctx, move |_| work().map(FileEvent::Opened)));
    }
}
