//! What differs between a desktop and a browser: the clock, threads and background jobs, files and dialogs.

mod atomic;
#[cfg(feature = "gui")]
mod derived;
mod destination;
#[cfg(feature = "gui")]
pub(crate) mod dialogs;
mod error;
#[cfg(feature = "gui")]
mod job;
mod locked_folder;
mod stop;
pub(crate) mod threads;

pub(crate) use std::fs::File;
pub(crate) use std::time::Instant;

pub(crate) use atomic::{AtomicFile, discard_temporary_files, write_atomically};
pub(crate) use destination::{Destination, is_same_file, open_to_append};
pub use error::WriteError;
pub(crate) use error::describe_io_error;
pub(crate) use locked_folder::LockedFolder;
pub use stop::Stop;
#[cfg(feature = "gui")]
pub(crate) use {
    derived::Derived,
    job::{Job, Latest},
};
