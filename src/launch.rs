//! What the command line asks of the window.

use std::path::PathBuf;

use crate::formats::ImportOptions;
use crate::search::{Limits, Settings};

/// How the window starts.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Launch {
    /// The file to open in place of the default example.
    pub file: Option<PathBuf>,
    /// Whether the colony starts at once.
    pub run: bool,
    /// The algorithm and its first parameters.
    pub(crate) settings: Settings,
    /// When the run pauses by itself.
    pub limits: Limits,
    /// Threads for the colony; 0 for all cores.
    pub threads: usize,
    /// Choices for reading `file`.
    pub import: ImportOptions,
}
