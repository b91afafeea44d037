//! The platform layer for a browser. Background jobs take turns on the page's one thread, and files come from
//! the user or from the browser's storage.

#[cfg(feature = "gui")]
pub(crate) mod dialogs;
mod files;
pub(crate) mod host;
mod locked_folder;
pub(crate) mod parallel;
pub(crate) mod threads;

pub(crate) use files::{File, HOME, create_dir_all, exists, write_atomically};
pub(crate) use locked_folder::LockedFolder;
pub(crate) use web_time::Instant;
