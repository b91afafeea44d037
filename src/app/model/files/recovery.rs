//! A copy of unsaved edits, to offer after a crash.
//!
//! Each window keeps its copy in a folder of its own and holds a lock in it. A folder whose lock
//! is free was left by a window that died.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use tempfile::TempDir;

use crate::app::model::document::Document;
use crate::formats::{WriteError, write_atomically, write_json};
use crate::platform::Job;
use crate::problem::Instance;
use crate::text::Message;

const FOLDER_PREFIX: &str = "unsaved-";
const COPY: &str = "instance.json";
const LOCK: &str = "lock";
/// Keeps a drag from writing the file sixty times a second.
const PAUSE_AFTER_WRITING: Duration = Duration::from_millis(300);

pub(crate) struct Recovery {
    home: PathBuf,
    /// The lock comes first, to be released before its folder is removed.
    own: Option<(File, TempDir)>,
    copied: Option<Arc<Instance>>,
    writing: Option<Job<()>>,
}

impl Recovery {
    pub(crate) fn new(home: &Path) -> Self {
        Self { home: home.to_owned(), own: None, copied: None, writing: None }
    }

    /// A copy that a crashed window left behind.
    pub(crate) fn orphan(&self) -> Option<PathBuf> {
        let folders = fs::read_dir(&self.home).ok()?.flatten();
        let mut folders = folders
            .filter(|entry| entry.file_name().to_string_lossy().starts_with(FOLDER_PREFIX))
            .map(|entry| entry.path());
        let is_orphan = |folder: &PathBuf| {
            folder.join(COPY).is_file()
                && File::open(folder.join(LOCK)).is_ok_and(|lock| lock.try_lock().is_ok())
        };
        Some(folders.find(is_orphan)?.join(COPY))
    }

    /// Deletes an [`Self::orphan`] that has been restored or refused.
    pub(crate) fn discard(orphan: &Path) {
        // If it cannot be removed it is offered again, which loses nothing.
        let _ = orphan.parent().map(fs::remove_dir_all);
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
            self.own = None;
            return Ok(());
        };
        let path = self.own_folder().map_err(|error| WriteError::io(&self.home, &error).0)?.join(COPY);
        let superseded = document.recovered_from.take();
        self.writing = Some(Job::spawn(ctx, move |_| {
            write_atomically(&path, |out| write_json(&instance, out)).map_err(|error| error.0)?;
            if let Some(orphan) = superseded {
                Self::discard(&orphan);
            }
            std::thread::sleep(PAUSE_AFTER_WRITING);
            Ok(())
        }));
        Ok(())
    }

    fn own_folder(&mut self) -> std::io::Result<PathBuf> {
        if let Some((_, folder)) = &self.own {
            return Ok(folder.path().to_owned());
        }
        let folder = tempfile::Builder::new().prefix(FOLDER_PREFIX).tempdir_in(&self.home)?;
        let (path, lock) = (folder.path().to_owned(), File::create(folder.path().join(LOCK))?);
        lock.lock()?;
        self.own = Some((lock, folder));
        Ok(path)
    }

    /// The user has saved the edits or chosen to drop them.
    pub(crate) fn release(&mut self) {
        if let Some(job) = self.writing.take() {
            job.wait(Duration::from_millis(50));
        }
        self.own = None;
    }
}

impl Drop for Recovery {
    /// Only [`Self::release`] removes the copy: a panic, or the loss of the display, also ends here.
    fn drop(&mut self) {
        if let Some((_, folder)) = &mut self.own {
            folder.disable_cleanup(true);
        }
    }
}
