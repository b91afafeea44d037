//! The actions that views ask for. A view only reads the state and queues actions, and
//! [`State::apply`](crate::app::model::state::State::apply) carries them out.

use std::path::PathBuf;
use std::sync::Arc;

use emath::Pos2;

use super::edit::Edit;
use super::files::{Example, Export, Output, Preferences, Purpose, Replacement};
use super::lesson::{Lesson, LessonCommand, LessonDraft};
use super::link::Link;
use super::run::{Axis, Command, Forced};
use super::study::{StudyKind, StudyPlan};
use crate::formats::ImportOptions;
use crate::graph::{EdgeId, NodeId};
use crate::problem::{Design, Recipe};
use crate::search::Settings;
use crate::text::Message;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Tab {
    #[default]
    Watch,
    Inspect,
    Edit,
    Compare,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Comparison {
    #[default]
    SideBySide,
    Study(StudyKind),
}

/// The dialogs that a view can open with `Action::OpenPage`. They are unrelated to the pages of a lesson.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Page {
    Generator,
    ImportReport,
    LessonEditor,
    Help,
}

#[derive(Clone, Debug)]
pub(crate) enum Action {
    Show(Tab),
    /// Opens the Inspect tab, where the colony's design is compared with the exact search's design.
    ShowOptimum,
    Play(Command),
    Pin,
    ClearPins,
    ProveLonger,
    SetOwnDesign(Option<Design>),
    /// Forces an edge into or out of the design in the "What if" tool. `None` frees the edge again.
    Force(EdgeId, Option<Forced>),
    SearchWhatIfLonger,
    SetAxis(Axis),
    SetComparison(Comparison),
    /// Changes the settings of colony B, the second colony that the Compare tab runs beside the main one.
    SetSecond(Settings),
    StartStudy(StudyPlan),
    CancelStudy(StudyKind),
    /// Resumes a study (a batch of runs) that was stopped, and makes only the runs that are missing.
    ResumeStudy(StudyKind),
    Configure(Preferences),
    FitView,
    /// Presses the Untangle button, which rearranges the nodes to make the shown design easier to read. A
    /// later press stops that work or puts the nodes back: see [`Offer`](super::untangling::Offer).
    ToggleUntangling,
    Present(bool),

    Edit(Edit),
    Undo,
    Redo,
    /// Moves a node in the picture only, and leaves the instance as it is.
    MoveInPicture(NodeId, Pos2),

    New,
    OpenExample(Example),
    OpenLesson(Arc<Lesson>),
    InLesson(LessonCommand),
    SetLessonDraft(LessonDraft),
    #[cfg_attr(
        not(any(test, target_family = "wasm")),
        expect(dead_code, reason = "only a page has an address")
    )]
    OpenLink(Link),
    CopyLink,
    Generate(Recipe),
    Open(PathBuf),
    Recover(PathBuf),
    ForgetRecovery(PathBuf),
    SetImportOptions(Box<ImportOptions>),
    Replace(Box<Replacement>),
    /// Saves the instance. The window first replaces `Save`, `Export` and `SaveThen` with an action, usually
    /// `SaveOneOf`, that holds a copy of the data to write.
    Save,
    /// Exports the given kind of output. The string is the extension of the proposed file name.
    Export(Output, &'static str),
    SaveOneOf(Vec<Export>),
    AskPath(Purpose),
    UsePath(Purpose, PathBuf),
    Quit,

    OpenPage(Page),
    CloseDialog,
    /// `SaveThen` and `DiscardThen` are the two answers to "save your edits first?". Each holds the action
    /// that raised the question.
    SaveThen(Box<Action>),
    DiscardThen(Box<Action>),
    ShowError(Message),
    DismissNotice,
    /// Accepts or declines the offer to switch to the `tuned` algorithm. The window makes the offer when the
    /// paper's colony is too slow on the open instance.
    AnswerOfferOfTuned(bool),
}

pub(crate) type Actions = Vec<Action>;

impl Action {
    pub(crate) fn drops_edits(&self) -> bool {
        matches!(self, Self::New | Self::OpenExample(_) | Self::OpenLesson(_) | Self::Replace(_) | Self::Quit)
            || matches!(self, Self::OpenLink(link) if link.replaces_instance())
            || matches!(self, Self::InLesson(command) if command.may_replace_instance())
    }

    /// Whether this action may replace the instance, so that node and edge ids mean something else
    /// afterwards.
    pub(crate) fn replaces_instance(&self) -> bool {
        self.drops_edits() || matches!(self, Self::Undo | Self::Redo | Self::DiscardThen(_))
    }
}
