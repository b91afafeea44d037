//! How the user names a file: by the browser's picker or by a drop. Saving asks nothing, and downloads.

use std::path::{Path, PathBuf};

use super::host;
use super::threads::wait_for;

/// A browser always has a picker, so a quick Cancel is no sign of a missing one.
pub(crate) const MAY_BE_MISSING: bool = false;

pub(crate) fn choose_file(_: &str, _: &Path) -> Option<PathBuf> {
    wait_for(&host::pick_file())?.ok()?.as_string().map(PathBuf::from)
}

pub(crate) fn choose_name_to_save(_: &str, proposal: &Path, _: &str) -> Option<PathBuf> {
    proposal.file_name().map(PathBuf::from)
}

pub(crate) fn path_of_dropped(file: &dyn egui::DroppedFile) -> PathBuf {
    if let Some(file) = file.web_file() {
        host::accept_file(file);
    }
    file.path().to_owned()
}
