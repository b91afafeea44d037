//! The teaching material that can be exported: exercise sheets with their answer keys, slides and reports.

use crate::teaching::Edition;
use crate::text::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Handout {
    Exercise(Edition),
    Slide(Slide),
    /// A report on the run, and on the lesson if one is open.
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

    /// A message that tells the user what to do first, when there is nothing to export yet.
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

    /// The ending of the file name that is proposed for this handout.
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
