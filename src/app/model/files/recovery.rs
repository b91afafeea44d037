//! A copy of unsaved edits, to offer after a crash.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use crate::app::model::document::Document;
use crate::formats::write_json;
use crate::platform::{Job, LockedFolder, WriteError, threads, write_atomically};
use crate::problem::Instance;
use crate::text::Message;

const COPY: &str = "instance.json";
/// Keeps a drag from writing the file sixty times a second.
const PAUSE_AFTER_WRITING: Duration = Duration::from_millis(300);

pub(crate) struct Recovery {
    home: PathBuf,
    own: Option<LockedFolder>,
    copied: Option<Arc<Instance>>,
    writing: Option<Job<()>>,
}

impl Recovery {
    pub(crate) fn new(home: &Path) -> Self {
        Self { home: home.to_owned(), own: None, copied: None, writing: None }
    }

    /// A copy that a crashed window left behind.
    pub(crate) fn orphan(&self) -> Option<PathBuf> {
        LockedFolder::find_abandoned(&self.home, COPY)
    }

    /// Deletes an [`Self::orphan`] that has been restored or refused.
    pub(crate) fn discard(orphan: &Path) {
        LockedFolder::remove_abandoned(orphan);
    }

    /// Keeps the copy equal to the document, and removes it once that is saved.
    pub(crate) fn keep(&mut self, ctx: &egui::Context, document: &mut Document) -> Result<(), Message> {
        let unsaved = document.is_unsaved().then_some(&document.instance);
        Job::take(&mut self.writing).transpose()?;
        if self.writing.is_some() || unsaved.map(Arc::as_ptr) == self.copied.as_ref().map(Arc::as_ptr) {
            return Ok(());
        }
        self.copied = unsaved.cloned();
        let Some(instance) = unsaved.cloned() else {
            self.own.take().into_iter().for_each(LockedFolder::remove);
            return Ok(());
        };
        let path = self.own_folder().map_err(|error| WriteError::io(&self.home, &error).0)?.join(COPY);
        let superseded = document.recovered_from.take();
        self.writing = Some(Job::spawn(ctx, move |_| {
            write_atomically(&path, |out| write_json(&instance, out)).map_err(|error| error.0)?;
            if let Some(orphan) = superseded {
                Self::discard(&orphan);
            }
            threads::sleep(PAUSE_AFTER_WRITING);
            Ok(())
        }));
        Ok(())
    }

    fn own_folder(&mut self) -> std::io::Result<PathBuf> {
        let folder = self.own.take().map_or_else(|| LockedFolder::create_in(&self.home), Ok)?;
        Ok(self.own.insert(folder).path.clone())
    }

    /// The user has saved the edits or chosen to drop them.
    pub(crate) fn release(&mut self) {
        if let Some(job) = self.writing.take() {
            job.wait(Duration::from_millis(50));
        }
        self.own.take().into_iter().for_each(LockedFolder::remove);
    }
}
