//! How a command can fail, and the exit code for each way.

use std::process::ExitCode;

use crate::formats::ReadError;
use crate::platform::WriteError;
use crate::problem::Infeasible;
use crate::text::Message;

#[derive(Debug)]
pub(super) enum Failure {
    /// The design fails verification, or output could not be written.
    Output(String),
    /// The command was used wrongly, or its input could not be read.
    Input(String),
    Infeasible(String),
}

pub(super) type Outcome<T = ()> = Result<T, Failure>;

impl Failure {
    pub(super) fn exit_code_and_reason(self) -> (ExitCode, String) {
        let (code, reason) = match self {
            Self::Output(reason) => (1, reason),
            Self::Input(reason) => (2, reason),
            Self::Infeasible(reason) => (3, format!("the instance is infeasible: {reason}")),
        };
        (ExitCode::from(code), reason)
    }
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
