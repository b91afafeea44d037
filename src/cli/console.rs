//! The terminal: results on standard output, and everything else on standard error.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use super::failure::{Failure, Outcome};
use crate::problem::{Design, EdgeStatus, Instance};
use crate::text::{Message, number};

/// Prints a result to standard output. A broken pipe, as when `head` exits early, is not an error.
pub(super) fn print(result: impl Display) -> Outcome {
    match writeln!(io::stdout().lock(), "{result}") {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::Output(format!("could not write to standard output: {error}")))
        }
        _ => Ok(()),
    }
}

pub(super) fn print_json(document: &impl serde::Serialize) -> Outcome {
    print(serde_json::to_string_pretty(document).map_err(|error| Failure::Output(error.to_string()))?)
}

pub(super) fn note(text: impl Display) {
    // A failed write to standard error is ignored, since there is nowhere left to report it.
    let _ = writeln!(io::stderr(), "{text}");
}

/// Reports what was assumed in reading `file`, or lost in writing it.
pub(super) fn warn_of(file: &Path, messages: &[Message]) {
    for message in messages {
        note(format_args!("warning: {}: {message}", file.display()));
    }
}

/// Says how many edges a design has, such as `66 edges` or `5 new edges and 61 built`.
pub(super) fn edges_of(instance: &Instance, design: &Design) -> String {
    let count = design.edges().count();
    match instance.edges_with(EdgeStatus::Built).count() {
        0 => number::counted(count, "edge"),
        built => format!("{} and {built} built", number::counted(count - built, "new edge")),
    }
}

/// A progress bar of `steps` steps, or a spinner if their number is unknown. It shows only on a
/// terminal.
pub(super) fn progress(steps: Option<u64>) -> ProgressBar {
    let (bar, template) = match steps {
        Some(steps) => (ProgressBar::new(steps), "{bar:30} {pos}/{len} {elapsed} {msg}"),
        None => (ProgressBar::new_spinner(), "{spinner} {elapsed} {msg}"),
    };
    bar.with_style(ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar()))
}

/// Parses the value of `--time-limit`, a number of seconds above 0.
pub(super) fn parse_seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds.filter(|limit| !limit.is_zero()).ok_or_else(|| "expected a number of seconds above 0".to_owned())
}
