//! A folder in the browser's storage that one open page holds a lock on.

use std::io;
use std::path::{Path, PathBuf};

use super::host;

pub(crate) struct LockedFolder {
    pub(crate) path: PathBuf,
}

impl LockedFolder {
    #[expect(clippy::unnecessary_wraps, reason = "it can fail on a desktop")]
    pub(crate) fn create_in(home: &Path) -> io::Result<Self> {
        Ok(Self { path: home.join(host::own_folder()) })
    }

    /// Looks for a file called `name` in the storage folders left by browser pages that are no longer open.
    pub(crate) fn find_abandoned(home: &Path, name: &str) -> Option<PathBuf> {
        host::abandoned_file(&home.to_string_lossy(), name).map(PathBuf::from)
    }

    /// Removes the folder that holds `file`.
    pub(crate) fn remove_abandoned(file: &Path) {
        if let Some(folder) = file.parent() {
            host::remove_folder(&folder.to_string_lossy());
        }
    }

    pub(crate) fn remove(self) {
        host::remove_folder(&self.path.to_string_lossy());
    }
}
