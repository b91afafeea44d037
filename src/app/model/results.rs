//! The single list of the designs found for a problem, whichever run, tool or search found them. Undo does
//! not change the list, so a design that was found stays known.

use serde::{Deserialize, Serialize};

use super::files::OptimumMode;
use super::run::{Choices, Pins};
use super::study::StudyKind;
use crate::problem::Design;
use crate::results::RunSummary;

/// The most results that the list keeps. A design takes one bit for each edge, so the list needs about 12 MB
/// for the largest instance.
pub(crate) const MOST_RESULTS: usize = 48;

/// Identifies an entry in the list of results. The id stays the same when the entry's run finds a better
/// design.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ResultId(u64);

/// The run, search, file or user that a design came from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Source {
    Run(RunSummary),
    /// The best run of a study, which is a batch of runs with several settings and seeds.
    Study {
        #[serde(skip)]
        id: u64,
        kind: StudyKind,
        run: RunSummary,
    },
    Exact,
    WhatIf(Choices),
    /// The design was opened from the file of this name.
    File(String),
    User,
}

/// A design that meets every requirement, and what found it.
#[derive(Clone, Debug)]
pub(crate) struct Finding {
    pub(crate) id: ResultId,
    pub(crate) source: Source,
    pub(crate) design: Design,
}

#[derive(Default)]
pub(crate) struct Results {
    /// The results, the oldest first.
    findings: Vec<Finding>,
    /// A count that rises whenever a design joins the list or replaces another.
    revision: u64,
}

impl Source {
    pub(crate) fn run(&self) -> Option<&RunSummary> {
        match self {
            Self::Run(run) | Self::Study { run, .. } => Some(run),
            _ => None,
        }
    }

    /// Whether a result from this source may be shown. The exact search's design is hidden unless `optimum`
    /// is `Shown`, so that a teacher can let the class guess first.
    pub(crate) fn is_on_show(&self, optimum: OptimumMode) -> bool {
        *self != Self::Exact || optimum == OptimumMode::Shown
    }

    pub(crate) fn is_among(&self, pins: &Pins) -> bool {
        matches!(self, Self::Run(run) if pins.iter().any(|pin| pin.run == *run))
    }
}

/// Whether the result `one` supersedes `other`: both come from the same search, and `one` costs no more. If
/// that search is a single run, `one` must also have got at least as far.
fn covers(one: (&Source, &Design), other: (&Source, &Design)) -> bool {
    let is_no_dearer = !other.1.is_cheaper_than(one.1);
    match (one.0, other.0) {
        (Source::Run(run), Source::Run(other)) => run.includes(other) && is_no_dearer,
        (Source::Study { id, .. }, Source::Study { id: other, .. }) => id == other && is_no_dearer,
        (source, other) => source == other && is_no_dearer,
    }
}

impl Results {
    /// Adds `design`, which must meet every requirement, to the list unless it is already known. It replaces
    /// earlier results of the same search, except the result of a run that is pinned to the plot.
    pub(super) fn report(&mut self, source: Source, design: &Design, pins: &Pins) {
        let is_known = |old: &Finding| {
            covers((&old.source, &old.design), (&source, design))
                && (old.source == source || !source.is_among(pins))
        };
        if self.findings.iter().any(is_known) {
            return;
        }
        let is_outdated = |old: &mut Finding| {
            covers((&source, design), (&old.source, &old.design)) && !old.source.is_among(pins)
        };
        let outdated = self.findings.extract_if(.., is_outdated).last();
        if outdated.as_ref().is_none_or(|old| old.design != *design) {
            self.revision += 1;
        }
        let id = outdated.map_or(ResultId(self.revision), |old| old.id);
        self.findings.push(Finding { id, source, design: design.clone() });
        self.forget_oldest(pins);
    }

    /// Adds a result that was read from a file. Unlike `report`, this never replaces an earlier result of the
    /// same search.
    pub(super) fn restore(&mut self, source: Source, design: Design, pins: &Pins) {
        if !self.findings.iter().any(|old| old.source == source && old.design == design) {
            self.revision += 1;
            self.findings.push(Finding { id: ResultId(self.revision), source, design });
            self.forget_oldest(pins);
        }
    }

    /// Drops the oldest result if the list is too long. The results of pinned runs are never dropped, nor is
    /// the cheapest design of each kind of source.
    fn forget_oldest(&mut self, pins: &Pins) {
        if self.findings.len() <= MOST_RESULTS {
            return;
        }
        let may_go = |finding: &Finding| {
            let kind = std::mem::discriminant(&finding.source);
            let cheapest = self.cheapest(|source| std::mem::discriminant(source) == kind);
            !finding.source.is_among(pins) && cheapest.is_none_or(|cheapest| cheapest.id != finding.id)
        };
        if let Some(index) = self.findings.iter().position(may_go) {
            self.findings.remove(index);
        }
    }

    pub(crate) fn iter(&self) -> impl DoubleEndedIterator<Item = &Finding> {
        self.findings.iter()
    }

    /// The cheapest design from the sources that `counts` accepts, or the oldest if several tie.
    pub(crate) fn cheapest(&self, counts: impl Fn(&Source) -> bool) -> Option<&Finding> {
        self.iter().filter(|finding| counts(&finding.source)).min_by(|a, b| a.design.compare_cost(&b.design))
    }

    pub(crate) fn revision(&self) -> u64 {
        self.revision
    }
}
