//! A folder that one running program holds a lock on. If the lock is free, the folder was left by a
//! program that died.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

const PREFIX: &str = "unsaved-";
const LOCK: &str = "lock";

/// A folder that this process holds a lock on. Only [`Self::remove`] deletes the folder, so its contents
/// survive a panic or the loss of the display, which merely free the lock.
pub(crate) struct LockedFolder {
    lock: File,
    pub(crate) path: PathBuf,
}

impl LockedFolder {
    pub(crate) fn create_in(home: &Path) -> io::Result<Self> {
        let path = tempfile::Builder::new().prefix(PREFIX).tempdir_in(home)?.keep();
        let lock = File::create(path.join(LOCK))?;
        lock.lock()?;
        Ok(Self { lock, path })
    }

    /// Looks in `home` for a file called `name` inside a folder that a crashed process left behind, which
    /// shows by the folder's lock being free.
    pub(crate) fn find_abandoned(home: &Path, name: &str) -> Option<PathBuf> {
        let entries = fs::read_dir(home).ok()?.flatten();
        let mut folders = entries
            .filter(|entry| entry.file_name().to_string_lossy().starts_with(PREFIX))
            .map(|entry| entry.path());
        let is_abandoned = |folder: &PathBuf| {
            folder.join(name).is_file()
                && File::open(folder.join(LOCK)).is_ok_and(|lock| lock.try_lock().is_ok())
        };
        Some(folders.find(is_abandoned)?.join(name))
    }

    /// Removes the abandoned folder that holds `file`. A failure is ignored: the folder is merely found again
    /// later.
    pub(crate) fn remove_abandoned(file: &Path) {
        let _ = file.parent().map(fs::remove_dir_all);
    }

    pub(crate) fn remove(self) {
        drop(self.lock);
        Self::remove_abandoned(&self.path.join(LOCK));
    }
}
