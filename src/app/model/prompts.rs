//! What the window asks and tells.

use std::path::PathBuf;
use std::sync::Arc;

use super::action::{Action, Page};
use super::files::Purpose;
use crate::formats::{ImportOptions, Source};
use crate::text::Message;

pub(crate) enum Dialog {
    Page(Page),
    /// Stands in for the system's file dialog.
    Path(Purpose, PathBuf),
    Import {
        path: PathBuf,
        source: Arc<Source>,
        options: ImportOptions,
    },
    /// The action that would drop unsaved edits.
    Unsaved(Action),
    Recovery(PathBuf),
}

pub(crate) struct Notice {
    pub(crate) lines: Vec<Message>,
    pub(crate) kind: NoticeKind,
    pub(crate) since: f64,
    pub(crate) offers_report: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NoticeKind {
    /// Goes away by itself.
    Done,
    Warning,
    Error,
}
