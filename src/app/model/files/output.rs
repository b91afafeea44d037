//! The kinds of file that the window writes, and the system's dialog for choosing one.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::problem::Instance;
use crate::text::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Output {
    Instance,
    Design,
    /// The one built in "Beat the colony", whichever view is on show.
    OwnDesign,
    Run,
    View,
    Plot,
    Animation,
    /// The runs of a repetition or a sweep.
    Study,
}

/// What a path is wanted for. Saving comes with the extension to propose.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    Open,
    RequirementTable,
    NodeTable,
    Save(Output, &'static str),
}

/// Writes one file, off the window's thread.
pub(crate) type Writer = Box<dyn FnOnce(&Path) -> Result<Saved, Message> + Send>;

#[derive(Default)]
pub(crate) struct Saved {
    /// What the format could not hold.
    pub(crate) losses: Vec<Message>,
    /// The instance, if the file now holds all of it.
    pub(crate) whole_instance: Option<Arc<Instance>>,
}

impl Purpose {
    /// A name to propose for a file about the instance called `name`.
    pub(crate) fn file_name(self, name: &str) -> String {
        let Self::Save(output, extension) = self else { return String::new() };
        let words: Vec<_> = name
            .split(|letter: char| !letter.is_alphanumeric())
            .filter(|word| !word.is_empty())
            .take(8)
            .collect();
        let stem = if words.is_empty() { "hormiga".to_owned() } else { words.join("-").to_lowercase() };
        let suffix = match output {
            Output::Instance | Output::View | Output::Animation => "",
            Output::Design | Output::OwnDesign => "-design",
            Output::Run => "-run",
            Output::Plot => "-plot",
            Output::Study => "-runs",
        };
        format!("{stem}{suffix}.{extension}")
    }

    /// A name typed with no extension gets the proposed one.
    pub(crate) fn complete(self, mut path: PathBuf) -> PathBuf {
        if let (Self::Save(_, extension), None) = (self, path.extension()) {
            path.set_extension(extension);
        }
        path
    }
}
