//! The system's file dialogs. Each blocks until the user has chosen, and gives `None` for Cancel
//! or if the system has no dialog.

use std::path::{Path, PathBuf};

use rfd::FileDialog;

pub(crate) const MAY_BE_MISSING: bool = true;

pub(crate) fn choose_file(title: &str, folder: &Path) -> Option<PathBuf> {
    FileDialog::new().set_title(title).set_directory(folder).pick_file()
}

pub(crate) fn choose_name_to_save(title: &str, proposal: &Path, extension: &str) -> Option<PathBuf> {
    FileDialog::new()
        .set_title(title)
        .set_directory(proposal.parent().unwrap_or(Path::new(".")))
        .set_file_name(proposal.file_name().unwrap_or_default().to_string_lossy())
        .add_filter(extension.to_uppercase(), &[extension])
        .save_file()
}

pub(crate) fn path_of_dropped(file: &dyn egui::DroppedFile) -> PathBuf {
    file.path().to_owned()
}
