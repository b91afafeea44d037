//! The options that the command line passes to the window when it opens.

use std::fmt;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};

use crate::formats::ImportOptions;
use crate::search::{Limits, Settings};

/// How the window starts.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Launch {
    /// The file to open in place of the default example.
    pub file: Option<PathBuf>,
    /// Whether the search starts as soon as the window has opened.
    pub run: bool,
    /// The algorithm that is selected when the window opens, with its seed and parameter values.
    pub(crate) settings: Settings,
    /// The limits on iterations and time at which the run pauses by itself.
    pub limits: Limits,
    /// The run pauses once it has evaluated this many designs, even if `limits` are not reached.
    pub(crate) evaluations: Option<u64>,
    /// The number of threads for the search, or 0 for one on each core.
    pub threads: usize,
    /// How `file` is to be read.
    pub import: ImportOptions,
    /// The handler of a termination signal uses this to tell the window to keep its unsaved work and close.
    pub(crate) termination: Arc<Termination>,
}

/// A request that the window close. Making the request also wakes the window if it is idle.
#[derive(Default)]
pub(crate) struct Termination {
    is_requested: AtomicBool,
    wake: OnceLock<Box<dyn Fn() + Send + Sync>>,
}

impl Termination {
    pub(crate) fn wake_with(&self, wake: impl Fn() + Send + Sync + 'static) {
        self.wake.get_or_init(|| Box::new(wake));
    }

    pub(crate) fn request(&self) {
        self.is_requested.store(true, Ordering::Relaxed);
        if let Some(wake) = self.wake.get() {
            wake();
        }
    }

    pub(crate) fn is_requested(&self) -> bool {
        self.is_requested.load(Ordering::Relaxed)
    }
}

impl fmt::Debug for Termination {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Termination").field(&self.is_requested).finish()
    }
}
