//! How the user chooses a file in a browser: with the file picker, or by dropping the file on the page.
//! Saving shows no dialog and starts a download.

use std::path::{Path, PathBuf};

use super::host;
use super::threads::wait_for;

/// Whether the system may lack a file dialog. A browser always has one, so a dialog that returns at once was
/// cancelled by the user.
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
