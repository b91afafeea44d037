//! A smaller instance with the same optimum, and the way back to the user's edges.

mod blocks;
mod chains;
mod distances;
mod dominance;
mod owned;
mod stage;
#[cfg(test)]
mod tests;

use self::stage::{Fate, Stage};
use super::design::Design;
use super::details::EdgeStatus;
use super::instance::Instance;
use crate::graph::{EdgeId, EdgeSet};
use crate::platform::Stop;

/// The rules are repeated as long as a round removes more than one in this many edges.
const LEAST_GAIN: usize = 30;

pub(crate) struct Reduction<'a> {
    original: &'a Instance,
    pub(crate) instance: Instance,
    /// What has become of each original edge that took part. All others are dropped.
    fates: Vec<(EdgeId, Fate)>,
}

impl<'a> Reduction<'a> {
    /// Reduces the problem of choosing among the `open` edges, which together must meet the
    /// requirements. Every rule is applied, or fewer if `stop` falls due.
    pub(crate) fn of(original: &'a Instance, open: impl Iterator<Item = EdgeId>, stop: &Stop) -> Self {
        let (free, open): (Vec<_>, Vec<_>) =
            open.partition(|&edge| original.status(edge) == EdgeStatus::Built);
        Self::by(original, Stage::new(original, open, free), |stage| {
            distances::apply(stage, stop);
            dominance::apply(stage, stop);
            !stop.is_due()
        })
    }

    /// Reduces the problem of adding some `open` edges to those `owned`, using only the rules that
    /// take linear time. All these edges together must meet the requirements.
    pub(crate) fn given(original: &'a Instance, open: Vec<EdgeId>, owned: Vec<EdgeId>) -> Self {
        Self::by(original, Stage::new(original, open, owned), |_| true)
    }

    fn by(original: &'a Instance, mut stage: Stage, mut further: impl FnMut(&mut Stage) -> bool) -> Self {
        loop {
            let before = stage.graph.edge_count();
            owned::apply(&mut stage);
            blocks::apply(&mut stage);
            chains::apply(&mut stage);
            let goes_on = further(&mut stage);
            if !goes_on || (before - stage.graph.edge_count()) * LEAST_GAIN <= before {
                let (instance, fates) = stage.finish();
                return Self { original, instance, fates };
            }
        }
    }

    /// The original design that `edges` of the smaller instance stand for.
    pub(crate) fn expand(&self, edges: &EdgeSet) -> Design {
        let chosen = self.fates.iter().filter(|(_, fate)| match *fate {
            Fate::Bought => true,
            Fate::Dropped => false,
            Fate::PartOf(edge) => edges.contains(edge),
        });
        let graph = self.original.graph();
        Design::from_set(graph, EdgeSet::of(graph.edge_count(), chosen.map(|&(edge, _)| edge)))
    }

    /// The edges of the smaller instance whose parts are all in `design`. They may fall short of
    /// the requirements.
    pub(crate) fn project(&self, design: &Design) -> Design {
        let graph = self.instance.graph();
        let mut edges = EdgeSet::of(graph.edge_count(), graph.edge_ids());
        for &(part, fate) in &self.fates {
            if let Fate::PartOf(edge) = fate
                && !design.contains(part)
            {
                edges.remove(edge);
            }
        }
        Design::from_set(graph, edges)
    }

    /// The cost of the edges that the reduction has bought, which every expanded design has.
    pub(crate) fn fixed_cost(&self) -> f64 {
        self.expand(&EdgeSet::default()).decimal_cost()
    }

    /// The original edges that are not dropped. An optimal design lies within them.
    pub(crate) fn useful_edges(&self) -> impl Iterator<Item = EdgeId> + '_ {
        self.fates.iter().filter(|(_, fate)| *fate != Fate::Dropped).map(|&(edge, _)| edge)
    }
}
