//! File work in progress: choosing a path, opening, saving.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::document::Document;
use super::files::{self, Opened, Purpose, Replacement, Saved, Writer};
use super::work::Job;
use crate::formats::{self, ImportOptions};
use crate::problem::{Instance, Recipe};
use crate::text::Message;

pub(crate) struct Desk {
    ctx: egui::Context,
    /// False once the system has shown that it has no file dialog.
    system_dialogs: bool,
    choosing: Option<Job<News>>,
    /// A newer file to open replaces an older one.
    opening: Option<Job<News>>,
    /// Saving is never abandoned.
    saving: Vec<Option<Job<News>>>,
}

pub(super) enum News {
    /// Nothing if the user cancelled.
    Chosen(Option<(Purpose, PathBuf)>),
    NoSystemDialog(Purpose, PathBuf),
    /// The extension that was added makes it the name of a file that exists.
    Unconfirmed(Purpose, PathBuf),
    Opened(Opened),
    Saved(PathBuf, Saved),
}

/// A missing dialog answers like Cancel, but sooner than any person could.
const QUICKEST_CANCEL: Duration = Duration::from_millis(400);

impl Desk {
    pub(super) fn new(ctx: &egui::Context, system_dialogs: bool) -> Self {
        Self { ctx: ctx.clone(), system_dialogs, choosing: None, opening: None, saving: Vec::new() }
    }

    pub(crate) fn is_opening(&self) -> bool {
        self.opening.is_some()
    }

    pub(crate) fn is_saving(&self) -> bool {
        !self.saving.is_empty()
    }

    pub(super) fn news(&mut self) -> Option<Result<News, Message>> {
        let news =
            [&mut self.choosing, &mut self.opening].into_iter().chain(&mut self.saving).find_map(Job::take);
        self.saving.retain(Option::is_some);
        self.system_dialogs &= !matches!(news, Some(Ok(News::NoSystemDialog(..))));
        news
    }

    pub(super) fn ask_path(&mut self, purpose: Purpose, proposal: PathBuf) {
        let system_dialogs = self.system_dialogs;
        self.choosing.get_or_insert_with(|| {
            Job::spawn(&self.ctx, move |_| {
                let (folder, name) = match purpose {
                    Purpose::Save(..) => (
                        proposal.parent().unwrap_or(Path::new(".")),
                        proposal.file_name().unwrap_or_default(),
                    ),
                    _ => (proposal.as_path(), "".as_ref()),
                };
                let start = Instant::now();
                Ok(
                    match system_dialogs
                        .then(|| files::pick_path(purpose, folder, &name.to_string_lossy()))
                        .flatten()
                    {
                        None if start.elapsed() < QUICKEST_CANCEL => News::NoSystemDialog(purpose, proposal),
                        Some(path)
                            if purpose.complete(path.clone()) != path
                                && purpose.complete(path.clone()).exists() =>
                        {
                            News::Unconfirmed(purpose, purpose.complete(path))
                        }
                        chosen => News::Chosen(chosen.map(|path| (purpose, purpose.complete(path)))),
                    },
                )
            })
        });
    }

    pub(super) fn open(&mut self, path: PathBuf, options: Option<ImportOptions>, current: &Arc<Instance>) {
        let current = Arc::clone(current);
        self.start_opening(move || {
            files::open(&path, options.as_ref(), current).map_err(|error| error.message())
        });
    }

    pub(super) fn generate(&mut self, recipe: Recipe) {
        self.start_opening(move || {
            Ok(Opened::Instance(Replacement::of(Document::new(Arc::new(recipe.generate()?)))))
        });
    }

    pub(super) fn recover(&mut self, copy: PathBuf) {
        self.start_opening(move || {
            let imported =
                formats::load(&copy, &ImportOptions::default()).map_err(|error| error.message())?;
            let mut document = Document::new(Arc::new(imported.instance));
            (document.saved, document.rescued_from) = (None, Some(copy));
            Ok(Opened::Instance(Replacement::of(document)))
        });
    }

    pub(super) fn save_instance(&mut self, path: PathBuf, instance: &Arc<Instance>) {
        let instance = Arc::clone(instance);
        self.save(
            path,
            Box::new(move |path| {
                let losses = formats::save(&instance, path).map_err(|error| error.0)?;
                let is_whole =
                    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json"));
                Ok(Saved { losses, whole_instance: is_whole.then_some(instance) })
            }),
        );
    }

    pub(super) fn save(&mut self, path: PathBuf, writer: Writer) {
        self.saving
            .push(Some(Job::spawn(&self.ctx, move |_| writer(&path).map(|saved| News::Saved(path, saved)))));
    }

    fn start_opening(&mut self, work: impl FnOnce() -> Result<Opened, Message> + Send + 'static) {
        self.opening = Some(Job::spawn(&self.ctx, move |_| work().map(News::Opened)));
    }
}
