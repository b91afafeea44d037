//! How a command can fail, and the exit code for each way.

use std::process::ExitCode;

use super::console;
use crate::formats::{ReadError, WriteError};
use crate::problem::Infeasible;
use crate::text::Message;

#[derive(Debug)]
pub(super) enum Failure {
    /// The design fails verification, or output could not be written.
    Output(String),
    /// Bad usage or unreadable input.
    Input(String),
    Infeasible(String),
}

pub(super) type Outcome<T = ()> = Result<T, Failure>;

/// Says what went wrong, if anything did.
pub(super) fn exit_code(outcome: Outcome) -> ExitCode {
    let (code, reason) = match outcome {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::Output(reason)) => (1, reason),
        Err(Failure::Input(reason)) => (2, reason),
        Err(Failure::Infeasible(reason)) => (3, format!("the instance is infeasible: {reason}")),
    };
    console::note(format_args!("error: {reason}"));
    ExitCode::from(code)
}

impl From<Message> for Failure {
    fn from(message: Message) -> Self {
        Self::Input(message.to_string())
    }
}

impl From<ReadError> for Failure {
    fn from(error: ReadError) -> Self {
        Self::Input(error.to_string())
    }
}

impl From<WriteError> for Failure {
    fn from(error: WriteError) -> Self {
        Self::Output(error.to_string())
    }
}

impl From<Box<Infeasible>> for Failure {
    fn from(infeasible: Box<Infeasible>) -> Self {
        Self::Infeasible(infeasible.to_string())
    }
}
