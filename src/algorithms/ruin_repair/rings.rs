//! Repair where pairs need at most two edge-disjoint paths.
//!
//! A gap in a ring cuts the routes of all its terminals, so mending it pair by pair is slow, and each
//! pair sees only its own stretch. Here one path closes the ring from one loose end to another.

use std::ops::Range;

use rand::RngExt;
use rand::rngs::ChaCha8Rng;

use super::bridges::Bridges;
use super::connector::Connector;
use super::noise::NoisyPrices;
use super::working_design::WorkingDesign;
use crate::graph::NodeId;
use crate::search::Unfinished;

/// Part of the design that needs another edge: all beyond an outermost weak bridge, or a loose component.
struct LooseEnd {
    start: NodeId,
    /// The loose end's nodes are those with a rank in `ranks` and not in `without`.
    ranks: Range<usize>,
    without: Range<usize>,
    component: usize,
}

#[derive(Default)]
pub(super) struct RingRepair {
    loose_ends: Vec<LooseEnd>,
    /// Where the path may end: for each entry, at the ranks of the first range that are not in the
    /// second.
    targets: Vec<[Range<usize>; 2]>,
    connector: Connector,
}

impl RingRepair {
    /// Buys paths until every pair has its own. Fails rather than take the cost above `most`.
    pub(super) fn repair(
        &mut self,
        working: &mut WorkingDesign<'_>,
        prices: &NoisyPrices<'_>,
        most: f64,
        rng: &mut ChaCha8Rng,
    ) -> Result<(), Unfinished> {
        while let Some(bridges) = working.check.bridges()
            && !bridges.search(&working.design, &working.touched)
        {
            self.list_loose_ends(bridges);
            let start = self.choose(bridges, rng).ok_or(Unfinished::NoGain)?;
            let holds = |rank| {
                self.targets.iter().any(|[ranks, without]| ranks.contains(&rank) && !without.contains(&rank))
            };
            let is_target = |node| bridges.rank(node).is_some_and(holds);
            // A weak bridge is of use only on the way back, since the path must not share it.
            let origin = bridges.rank(start).unwrap_or(0);
            let is_closed = |from, to| bridges.leads_away(from, to, origin);
            let ends = (start, most - working.cost);
            let walk = self.connector.find((&working.design, prices), ends, is_target, is_closed)?;
            working.buy(walk);
            working.check_interrupt()?;
        }
        Ok(())
    }

    fn list_loose_ends(&mut self, bridges: &Bridges) {
        self.loose_ends.clear();
        for branches in bridges.branches.chunk_by(|one, other| one.component == other.component) {
            let whole = &branches[0];
            let component = branches[0].component;
            let mut weak = branches.iter().filter(|branch| branch.is_weak).peekable();
            let Some(&first) = weak.peek() else {
                if whole.signature[0] != 0 {
                    self.loose_ends.push(LooseEnd {
                        start: whole.lower,
                        ranks: whole.ranks.clone(),
                        without: 0..0,
                        component,
                    });
                }
                continue;
            };
            while let Some(branch) = weak.next() {
                if weak.peek().is_none_or(|next| !branch.ranks.contains(&next.ranks.start)) {
                    self.loose_ends.push(LooseEnd {
                        start: branch.lower,
                        ranks: branch.ranks.clone(),
                        without: 0..0,
                        component,
                    });
                }
                if weak.peek().is_none() && first.ranks.contains(&branch.ranks.start) {
                    let without = first.first_rank..first.ranks.end;
                    self.loose_ends.push(LooseEnd {
                        start: first.upper,
                        ranks: whole.ranks.clone(),
                        without,
                        component,
                    });
                }
            }
        }
    }

    /// Draws a loose end other than the largest, whose search would be slow, and lists where its path may end.
    fn choose(&mut self, bridges: &Bridges, rng: &mut ChaCha8Rng) -> Option<NodeId> {
        let ends = &mut self.loose_ends;
        let largest =
            (0..ends.len()).max_by_key(|&index| ends[index].ranks.len() - ends[index].without.len())?;
        ends.swap(0, largest);
        let chosen = ends.swap_remove(rng.random_range(usize::from(ends.len() > 1)..ends.len()));
        let branches = &bridges.branches;
        let is_bridged = chosen.ranks != branches[chosen.component].ranks || !chosen.without.is_empty();
        self.targets.clear();
        self.targets.extend(ends.iter().filter_map(|end| {
            let whole = &branches[end.component];
            if end.component == chosen.component {
                Some([end.ranks.clone(), end.without.clone()])
            } else {
                (whole.signature[usize::from(is_bridged)] != 0).then(|| [whole.ranks.clone(), 0..0])
            }
        }));
        Some(chosen.start)
    }
}
