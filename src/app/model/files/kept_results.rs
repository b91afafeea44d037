//! The results for one problem, as they are stored in the file that is written on quitting or for crash
//! recovery.

use std::path::Path;
use std::sync::Arc;

use emath::Pos2;
use serde::{Deserialize, Serialize};

use crate::app::model::results::Source;
use crate::app::model::run::{Choices, Pin, Session};
use crate::app::model::study::StudyPlan;
use crate::app::model::untangling::Untangling;
use crate::experiment::Finished;
use crate::formats::ReadError;
use crate::graph::{EdgeId, EdgeSet};
use crate::picture::Layout;
use crate::problem::{Design, Instance};
use crate::results::RunSummary;
use crate::search::{HistoryRow, Settings};

/// A design in its stored form, a list of edge ids.
type Edges = Vec<EdgeId>;

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct KeptResults {
    designs: Vec<KeptDesign>,
    pins: Vec<KeptPin>,
    studies: Vec<KeptStudy>,
    what_if: Choices,
    own_design: Option<Edges>,
    /// The name of the file that a design was opened from, and that design.
    opened: Option<(String, Edges)>,
    second_setting: Option<Settings>,
    #[serde(default)]
    layouts: Vec<KeptLayout>,
}

/// A layout that was made to show one design clearly, and in which the user has then dragged nodes.
#[derive(Clone, Serialize, Deserialize)]
struct KeptLayout {
    edges: Edges,
    /// The position of each node.
    places: Vec<[f32; 2]>,
}

#[derive(Clone, Serialize, Deserialize)]
struct KeptDesign {
    source: Source,
    edges: Edges,
}

#[derive(Clone, Serialize, Deserialize)]
struct KeptPin {
    run: RunSummary,
    colour: usize,
    best: Option<Edges>,
    rows: Arc<[HistoryRow]>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct KeptStudy {
    pub(crate) plan: StudyPlan,
    pub(crate) runs: Vec<Finished>,
}

/// [`KeptResults`] that have been checked against the instance. Each list of edges has become a `Design`.
#[derive(Clone, Debug)]
pub(crate) struct CheckedResults {
    pub(crate) designs: Vec<(Source, Design)>,
    pub(crate) pins: Vec<Pin>,
    pub(crate) studies: Vec<KeptStudy>,
    pub(crate) what_if: Choices,
    pub(crate) own_design: Option<Design>,
    pub(crate) opened: Option<(String, Design)>,
    pub(crate) second_setting: Option<Settings>,
    /// The layouts in which the user dragged nodes. Each entry has the edges of the design that was laid out,
    /// and the position of every node.
    pub(crate) layouts: Vec<(EdgeSet, Vec<Option<Pos2>>)>,
}

fn edges_of(design: &Design) -> Edges {
    design.edges().collect()
}

impl KeptResults {
    /// Collects the results of `session` for saving. The exact search's design is left out, since the window
    /// runs that search again when the problem is reopened.
    pub(crate) fn of(session: &Session, untangling: &Untangling) -> Self {
        let found = session.results.iter().filter(|finding| finding.source != Source::Exact);
        let pin = |pin: &Pin| KeptPin {
            run: pin.run.clone(),
            colour: pin.colour,
            best: pin.best.as_ref().map(edges_of),
            rows: Arc::clone(&pin.rows),
        };
        let layout = |layout: &Layout| KeptLayout {
            edges: layout.untangled_edges().iter().flat_map(|edges| edges.iter()).collect(),
            places: layout.positions().iter().map(|place| [place.x, place.y]).collect(),
        };
        let studies = session.studies.iter().flatten().filter(|study| study.runs_done() > 0);
        Self {
            designs: found
                .map(|it| KeptDesign { source: it.source.clone(), edges: edges_of(&it.design) })
                .collect(),
            pins: session.pins.iter().map(pin).collect(),
            studies: studies
                .map(|it| KeptStudy { plan: it.plan.clone(), runs: it.results.concat() })
                .collect(),
            what_if: session.what_if.as_ref().map(|what_if| what_if.forced.clone()).unwrap_or_default(),
            own_design: session.own_design.as_ref().map(edges_of),
            opened: session.opened.as_ref().map(|(name, design)| (name.clone(), edges_of(design))),
            second_setting: session.second.as_ref().map(|second| second.settings()),
            layouts: untangling.all_dragged(session.instance()).map(layout).collect(),
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.designs.is_empty()
            && self.what_if.is_empty()
            && self.own_design.is_none()
            && self.opened.is_none()
            && self.layouts.is_empty()
    }

    /// Checks that the results read from `path` fit `instance`. The designs that were listed as found, or as
    /// a pinned run's best, must also be feasible.
    pub(super) fn check(self, path: &Path, instance: &Instance) -> Result<CheckedResults, ReadError> {
        let misfit = || ReadError::new(path, None, msg!("kept-result-misfit", name = instance.name()));
        let any_design = |edges: Edges| Design::new(instance, edges).ok_or_else(misfit);
        let feasible_design = |edges: Edges| {
            let design = any_design(edges)?;
            if instance.is_met_by(&design) { Ok(design) } else { Err(misfit()) }
        };
        if !self.studies.iter().all(|study| study.plan.is_sound()) {
            return Err(misfit());
        }
        let mut designs = Vec::new();
        for KeptDesign { source, edges } in self.designs {
            designs.push((source, feasible_design(edges)?));
        }
        let mut pins = Vec::new();
        for KeptPin { run, colour, best, rows } in self.pins {
            pins.push(Pin { run, rows, best: best.map(feasible_design).transpose()?, colour });
        }
        let opened = match self.opened {
            Some((name, edges)) => Some((name, any_design(edges)?)),
            None => None,
        };
        let mut layouts = Vec::new();
        for KeptLayout { edges, places } in self.layouts {
            if places.len() != instance.nodes().len()
                || edges.iter().any(|edge| edge.index() >= instance.edges().len())
            {
                return Err(misfit());
            }
            layouts.push((
                EdgeSet::of(instance.edges().len(), edges),
                places.into_iter().map(|place| Some(place.into())).collect(),
            ));
        }
        Ok(CheckedResults {
            layouts,
            designs,
            pins,
            studies: self.studies,
            what_if: self.what_if,
            own_design: self.own_design.map(any_design).transpose()?,
            opened,
            second_setting: self.second_setting,
        })
    }
}
