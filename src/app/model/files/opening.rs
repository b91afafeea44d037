//! Opens whatever file the user brings: an instance, a saved run or a design.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::Deserialize;
use serde::de::IgnoredAny;

use super::kept_work::{self, RestoredWork};
use crate::app::model::document::Document;
use crate::formats::{ImportOptions, Imported, ReadError, Source, read_text};
use crate::problem::Instance;
use crate::results::{SavedDesign, SavedRun};

pub(crate) enum Opened {
    Instance(Box<Replacement>),
    /// The file cannot be imported until the user has chosen some import options.
    Undecided(PathBuf, Arc<Source>),
    /// The file holds a design. The instance is the one that the design was matched to, which was open when
    /// reading began.
    Design(PathBuf, SavedDesign, Arc<Instance>),
}

/// A document that is to replace the open document, with anything else that its file held.
#[derive(Clone, Debug)]
pub(crate) struct Replacement {
    pub(crate) document: Document,
    /// The file to add to the list of recent files.
    pub(crate) file: Option<PathBuf>,
    pub(crate) run: Option<SavedRun>,
    /// The results, earlier problems and lessons that were saved with the run on quitting, if any.
    pub(crate) work: Option<RestoredWork>,
}

impl Replacement {
    pub(crate) fn of(document: Document) -> Box<Self> {
        Box::new(Self { document, file: None, run: None, work: None })
    }
}

/// The top-level fields that tell whether a JSON file holds an instance, a saved run or a design.
#[derive(Default, Deserialize)]
struct Fields {
    nodes: Option<IgnoredAny>,
    params: Option<IgnoredAny>,
    cost: Option<IgnoredAny>,
    edges: Option<IgnoredAny>,
}

/// Reads the file at `path`. A design is matched to the `current` instance. If `options` is `None` and the
/// user must choose how to import the file, the result is `Opened::Undecided`.
pub(crate) fn open(
    path: &Path,
    options: Option<&ImportOptions>,
    current: Arc<Instance>,
) -> Result<Opened, ReadError> {
    // A file that cannot be read as text goes on to the instance reader, which either reads it or
    // gives the error.
    let text = read_text(path).unwrap_or_default();
    match serde_json::from_str(&text).unwrap_or_default() {
        Fields { nodes: None, params: Some(_), .. } => {
            let run = SavedRun::parse(path, &text)?;
            let (document, work) = kept_work::read(path, &text, &run)?;
            Ok(Opened::Instance(Box::new(Replacement {
                document,
                file: Some(path.to_owned()),
                run: Some(run),
                work,
            })))
        }
        Fields { nodes: None, cost: Some(_), edges: Some(_), .. } => {
            Ok(Opened::Design(path.to_owned(), SavedDesign::read_sound(path, &current)?, current))
        }
        _ => {
            drop(text);
            let source = Source::read(path)?;
            if options.is_none() && source.leaves_choices() {
                return Ok(Opened::Undecided(path.to_owned(), Arc::new(source)));
            }
            let options = options.cloned().unwrap_or_default();
            Ok(Opened::Instance(replacement(path, &source, &options, source.import(&options)?)))
        }
    }
}

/// Wraps `imported` in a new document. `imported` is the result of importing `source` with `options`.
pub(crate) fn replacement(
    path: &Path,
    source: &Source,
    options: &ImportOptions,
    imported: Imported,
) -> Box<Replacement> {
    let mut document = Document::new(Arc::new(imported.instance));
    document.report = imported.report;
    document.origin = Some((path.to_owned(), options.clone()));
    // An instance that was read with options differs from the one in the file, so Save must not
    // replace that file.
    if source.is_own_format() && *options == ImportOptions::default() {
        document.path = Some(path.to_owned());
    }
    Box::new(Replacement { document, file: Some(path.to_owned()), run: None, work: None })
}
