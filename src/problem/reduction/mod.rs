//! Reduces an instance to a smaller one with the same optimum, and maps the smaller instance's designs back
//! to the original edges.
//!
//! | Module | Reduction | Requirements for which it holds |
//! |---|---|---|
//! | `blocks` | Drops the biconnected blocks that no pair needs, and buys the bridges that some pair needs | Any |
//! | `chains` | Replaces a chain of Steiner nodes by one edge, drops surplus parallel edges, and merges neighbouring terminals that each need both of their edges | Any |
//! | `owned` | Merges the ends of paid edges, or shrinks a biconnected block of paid edges to a ring | Up to two paths |
//! | `dominance` | Drops an edge if one that costs no more bypasses the same weak points of the paid network | Up to two paths |
//! | `distances` | Drops or buys edges by Duin and Volgenant's distance tests | Single paths |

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

/// The reduction rules are repeated as long as a round removes more than one in this many edges.
const LEAST_GAIN: usize = 30;

pub(crate) struct Reduction<'a> {
    original: &'a Instance,
    pub(crate) instance: Instance,
    /// Tells for each original edge given to the reduction whether it was dropped, bought or made part of an
    /// edge of the smaller instance. Edges not listed count as dropped.
    fates: Vec<(EdgeId, Fate)>,
}

impl<'a> Reduction<'a> {
    /// Reduces the problem of choosing among the `open` edges, which together must meet the requirements. All
    /// reduction rules are applied, unless `stop` ends the work early.
    pub(crate) fn of(original: &'a Instance, open: impl Iterator<Item = EdgeId>, stop: &Stop) -> Self {
        let (free, open): (Vec<_>, Vec<_>) =
            open.partition(|&edge| original.status(edge) == EdgeStatus::Built);
        Self::by(original, Stage::new(original, open, free), |stage| {
            distances::apply(stage, stop);
            dominance::apply(stage, stop);
            !stop.is_due()
        })
    }

    /// Reduces the problem of adding some of the `open` edges to the `owned` ones, which are already paid
    /// for. Only the linear-time rules are used. Both lists together must meet the requirements.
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

    /// Maps a `design` of the original instance to the smaller one. An edge is included if all the original
    /// edges that it stands for are in `design`. The result may not meet the requirements.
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

    /// The cost of the edges that the reduction has already bought. Every design from [`Self::expand`]
    /// includes them.
    pub(crate) fn fixed_cost(&self) -> f64 {
        self.expand(&EdgeSet::default()).decimal_cost()
    }

    /// The original edges that the reduction has not dropped. Some optimal design uses only these edges.
    pub(crate) fn useful_edges(&self) -> impl Iterator<Item = EdgeId> + '_ {
        self.fates.iter().filter(|(_, fate)| *fate != Fate::Dropped).map(|&(edge, _)| edge)
    }
}
