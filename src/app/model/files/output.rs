//! The kinds of file that the window can save, and the names that it proposes for them.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::handout::Handout;
use crate::app::model::action::Action;
use crate::app::model::lesson::LessonDraft;
use crate::app::model::study::StudyKind;
use crate::problem::{Design, Instance};
use crate::text::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Output {
    Instance,
    Design,
    /// The design that the user has built by hand in the "Beat the colony" tool, even if another view is on
    /// screen.
    OwnDesign,
    /// The table of what each single failure does to a design.
    Failures,
    /// The table of a design's edges, with the pairs of terminals that need each edge.
    Edges,
    Run,
    View,
    Plot,
    Animation,
    Lesson,
    /// The table of runs from a study, which is a repetition over seeds or a parameter sweep.
    Study(StudyKind),
    Handout(Handout),
}

/// The reason for which the user is asked to choose a file path.
#[derive(Clone, Debug)]
pub(crate) enum Purpose {
    Open,
    RequirementTable,
    NodeTable,
    Save(Export),
}

/// A function that writes one file on a background thread. It returns messages about any data that the format
/// could not hold.
pub(crate) type Writer = Arc<dyn Fn(&Path) -> Result<Vec<Message>, Message> + Send + Sync>;

/// One thing to save. Its content is captured when the user asks, so changes made while the file dialog is
/// open do not reach the file.
#[derive(Clone)]
pub(crate) struct Export {
    /// What the user is told is being saved, such as "Optimum: 2486".
    pub(crate) name: String,
    pub(crate) output: Output,
    /// The extension to propose for the file.
    pub(crate) extension: &'static str,
    pub(crate) write: Writer,
    pub(crate) work: Option<Work>,
    /// The action to take once the file has been written, such as quitting.
    pub(crate) then: Option<Box<Action>>,
}

/// The user's work that counts as saved once an export has been written.
#[derive(Clone, Debug)]
pub(crate) enum Work {
    Instance { document: u64, version: Arc<Instance> },
    Design(Design),
    Study { id: u64, runs: usize },
    Answers(Vec<String>),
    Draft(LessonDraft),
}

impl fmt::Debug for Export {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

impl Output {
    fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Instance => &["json", "graphml", "csv", "stp"],
            Self::Design | Self::OwnDesign => &["json", "graphml", "csv", "dot", "gv", "geojson"],
            Self::Run => &["json"],
            Self::View => &["png", "svg"],
            Self::Plot => &["png", "svg", "csv"],
            Self::Handout(handout) => handout.extensions(),
            Self::Animation => &["gif"],
            Self::Lesson => &["toml"],
            Self::Failures | Self::Edges | Self::Study(_) => &["csv"],
        }
    }
}

pub(crate) fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

impl Purpose {
    pub(crate) fn title(&self) -> String {
        match self {
            Self::Save(export) => t!("path-save-title", what = &export.name),
            _ => t!("path-open-title"),
        }
    }

    /// A name to propose for a file about the instance called `name`.
    pub(crate) fn file_name(&self, name: &str) -> String {
        let Self::Save(Export { output, extension, .. }) = self else { return String::new() };
        let words: Vec<_> = name
            .split(|letter: char| !letter.is_alphanumeric())
            .filter(|word| !word.is_empty())
            .take(8)
            .collect();
        let stem = if words.is_empty() { "hormiga".to_owned() } else { words.join("-").to_lowercase() };
        let suffix = match output {
            Output::Instance | Output::View | Output::Animation => "",
            Output::Design | Output::OwnDesign => "-design",
            Output::Failures => "-failures",
            Output::Edges => "-edges",
            Output::Handout(handout) => handout.suffix(),
            Output::Run => "-run",
            Output::Lesson => "-lesson",
            Output::Plot => "-plot",
            Output::Study(_) => "-runs",
        };
        format!("{stem}{suffix}.{extension}")
    }

    /// Adds the proposed extension to `path`, unless `path` already ends in an extension that this export can
    /// write. So `alpha-0.5` gets an extension, despite its dot.
    pub(crate) fn complete(&self, mut path: PathBuf) -> PathBuf {
        if let Self::Save(export) = self
            && !export.output.extensions().iter().any(|known| has_extension(&path, known))
        {
            path.add_extension(export.extension);
        }
        path
    }
}
