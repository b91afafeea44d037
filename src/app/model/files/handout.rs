//! The things that a teacher can export.

use crate::teaching::Edition;
use crate::text::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Handout {
    Exercise(Edition),
    Slide(Slide),
    /// Of the run, and of the lesson if one is open.
    Report,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Slide {
    ChoiceTable,
    Equations,
}

impl Handout {
    pub(crate) fn name(self) -> String {
        match self {
            Self::Exercise(Edition::Sheet) => t!("handout-sheet"),
            Self::Exercise(Edition::Key) => t!("handout-key"),
            Self::Slide(Slide::ChoiceTable) => t!("handout-table"),
            Self::Slide(Slide::Equations) => t!("equations"),
            Self::Report => t!("handout-report"),
        }
    }

    /// What to do first, when there is nothing to export.
    pub(crate) fn why_missing(self) -> Message {
        match self {
            Self::Slide(Slide::ChoiceTable) => msg!("handout-no-table"),
            Self::Slide(Slide::Equations) => msg!("handout-no-equations"),
            Self::Exercise(_) | Self::Report => msg!("nothing-run"),
        }
    }

    pub(super) fn extensions(self) -> &'static [&'static str] {
        if matches!(self, Self::Slide(_)) { &["png", "svg"] } else { &["html", "htm"] }
    }

    /// Ends the file name that is proposed.
    pub(super) fn suffix(self) -> &'static str {
        match self {
            Self::Exercise(Edition::Sheet) => "-sheet",
            Self::Exercise(Edition::Key) => "-key",
            Self::Slide(Slide::ChoiceTable) => "-table",
            Self::Slide(Slide::Equations) => "-equations",
            Self::Report => "-report",
        }
    }
}
