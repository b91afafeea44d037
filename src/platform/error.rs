//! Turns the operating system's file errors into messages for the user.

use std::io;
use std::path::Path;

use crate::text::Message;

/// The error when an output file could not be written. A file that was to be replaced is still intact, unless
/// it had to be overwritten in place.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct WriteError(pub(crate) Message);

impl WriteError {
    pub(crate) fn new(file: &Path, cause: Message) -> Self {
        Self(msg!("write-error", file = file.display().to_string(), cause = cause))
    }

    pub(crate) fn io(file: &Path, error: &io::Error) -> Self {
        Self::new(file, describe_io_error(error))
    }

    /// The whole error as one sentence.
    pub fn message(&self) -> Message {
        self.0.clone()
    }
}

pub(crate) fn describe_io_error(error: &io::Error) -> Message {
    match error.kind() {
        io::ErrorKind::NotFound => msg!("io-not-found"),
        io::ErrorKind::PermissionDenied => msg!("io-denied"),
        io::ErrorKind::IsADirectory => msg!("io-is-folder"),
        io::ErrorKind::StorageFull => msg!("io-full"),
        _ => msg!("io-other", detail = error.to_string()),
    }
}
