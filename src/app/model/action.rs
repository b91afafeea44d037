//! The actions that views ask for. A view only reads the state and pushes these, and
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

/// The dialogs that a view can ask for by name.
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
    /// Shows Inspect, with the colony's design compared with the exact search's.
    ShowOptimum,
    Play(Command),
    Pin,
    ClearPins,
    ProveLonger,
    SetOwnDesign(Option<Design>),
    /// Forces an edge in or out in the What if tool. `None` frees the edge.
    Force(EdgeId, Option<Forced>),
    SearchWhatIfLonger,
    SetAxis(Axis),
    SetComparison(Comparison),
    /// Changes the settings of colony B, which Compare runs beside the main one.
    SetSecond(Settings),
    StartStudy(StudyPlan),
    CancelStudy(StudyKind),
    /// Makes the runs that a stopped study still lacks.
    ResumeStudy(StudyKind),
    Configure(Preferences),
    FitView,
    /// Untangles the design on show, or stops that, or puts the nodes back. See
    /// [`Offer`](super::untangling::Offer).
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
    /// Saves the instance. The window replaces this, `Export` and `SaveThen` by an action that
    /// holds what is then on show, usually `SaveOneOf`.
    Save,
    /// Exports something, and proposes a file name with this extension.
    Export(Output, &'static str),
    SaveOneOf(Vec<Export>),
    AskPath(Purpose),
    UsePath(Purpose, PathBuf),
    Quit,

    OpenPage(Page),
    CloseDialog,
    /// This and `DiscardThen` answer "save your edits first?", and hold the action that raised the
    /// question.
    SaveThen(Box<Action>),
    DiscardThen(Box<Action>),
    ShowError(Message),
    DismissNotice,
    /// Answers whether to go on with the tuned colony, which is offered where the paper's is too
    /// slow.
    AnswerOfferOfTuned(bool),
}

pub(crate) type Actions = Vec<Action>;

impl Action {
    pub(crate) fn drops_edits(&self) -> bool {
        matches!(self, Self::New | Self::OpenExample(_) | Self::OpenLesson(_) | Self::Replace(_) | Self::Quit)
            || matches!(self, Self::OpenLink(link) if link.replaces_instance())
            || matches!(self, Self::InLesson(command) if command.may_replace_instance())
    }

    /// Whether node and edge ids may mean something else afterwards.
    pub(crate) fn replaces_instance(&self) -> bool {
        self.drops_edits() || matches!(self, Self::Undo | Self::Redo | Self::DiscardThen(_))
    }
}
