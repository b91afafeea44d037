//! The window's dialogs, which ask the user something, and its notices, which only inform.

use std::path::PathBuf;
use std::sync::Arc;

use super::action::{Action, Page};
use super::files::{Export, Purpose};
use crate::formats::{ImportOptions, Source};
use crate::text::Message;

pub(crate) enum Dialog {
    Page(Page),
    /// Asks for a path in a text field, in place of the system's file dialog.
    Path(Purpose, PathBuf),
    Import {
        path: PathBuf,
        source: Arc<Source>,
        options: Box<ImportOptions>,
    },
    /// Asks which of several things on screen the user wants to save.
    Which(Vec<Export>),
    /// Asks whether to save first, since this action would drop unsaved work.
    Unsaved(Action),
    Recovery(PathBuf),
}

impl Dialog {
    pub(super) fn outlasts_the_document(&self) -> bool {
        matches!(self, Self::Recovery(_))
    }
}

pub(crate) struct Notice {
    pub(crate) lines: Vec<Message>,
    pub(crate) kind: NoticeKind,
    pub(crate) since: f64,
    pub(crate) offer: Option<Offer>,
}

/// The button that a notice offers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Offer {
    ImportReport,
    Undo,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NoticeKind {
    /// A confirmation, which goes away by itself.
    Done,
    Warning,
    Error,
}
