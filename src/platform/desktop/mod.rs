//! The platform on a desktop, with the system's own threads and files.

mod atomic;
mod destination;
#[cfg(feature = "gui")]
pub(crate) mod dialogs;
mod locked_folder;
pub(crate) mod threads;

pub(crate) use std::fs::{File, create_dir_all};
pub(crate) use std::time::Instant;

pub(crate) use atomic::{AtomicFile, discard_temporary_files, write_atomically};
pub(crate) use destination::{Destination, is_same_file, open_to_append};
pub(crate) use locked_folder::LockedFolder;
pub(crate) use rayon::prelude as parallel;

pub(crate) fn exists(path: &std::path::Path) -> bool {
    path.exists()
}
