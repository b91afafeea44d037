//! Why a file could not be read.

use std::fmt::Display;
use std::io;
use std::path::Path;

use crate::platform::describe_io_error;
use crate::text::Message;
use crate::text::quote::excerpt;

/// Input that cannot be used: the file, the line if there is one, and the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message())]
pub struct ReadError {
    file: String,
    line: Option<usize>,
    cause: Message,
}

impl ReadError {
    /// Makes an error about `file`. `line` counts from 1.
    pub(crate) fn new(file: &Path, line: Option<usize>, cause: Message) -> Self {
        Self { file: file.display().to_string(), line, cause }
    }

    pub(crate) fn io(file: &Path, error: &io::Error) -> Self {
        Self::new(file, None, describe_io_error(error))
    }

    /// The whole error as one sentence.
    pub fn message(&self) -> Message {
        let file = &self.file;
        let cause = self.cause.clone();
        match self.line {
            Some(line) => msg!("read-error-at", file = file, line = line, cause = cause),
            None => msg!("read-error", file = file, cause = cause),
        }
    }
}

/// An error in some text: the cause and the line, without the name of the file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Fault {
    pub(super) line: Option<usize>,
    pub(super) cause: Message,
}

pub(super) type Reading<T = ()> = Result<T, Fault>;

impl Fault {
    pub(super) fn at(line: usize, cause: Message) -> Self {
        Self { line: Some(line), cause }
    }

    /// Makes the error for a file that has `found` on `line`, where the format requires `form`.
    pub(super) fn expected(form: &str, found: impl Display, line: usize) -> Self {
        Self::at(line, msg!("expected-form", form = form, found = excerpt(found)))
    }

    pub(super) fn json(error: &serde_json::Error) -> Self {
        let text = error.to_string();
        let detail = text.rsplit_once(" at line ").map_or(&*text, |(detail, _)| detail);
        let detail: String = detail.chars().take(200).collect();
        let cause = if error.is_eof() {
            msg!("file-cut-short")
        } else {
            msg!("json-invalid", column = error.column(), detail = detail)
        };
        Self { line: Some(error.line()).filter(|&line| line > 0), cause }
    }

    pub(super) fn in_file(self, file: &Path) -> ReadError {
        ReadError::new(file, self.line, self.cause)
    }
}

impl From<Message> for Fault {
    fn from(cause: Message) -> Self {
        Self { line: None, cause }
    }
}

pub(crate) fn json_error(file: &Path, error: &serde_json::Error) -> ReadError {
    Fault::json(error).in_file(file)
}
