//! Repairs a design in which pairs of terminals need at most two edge-disjoint paths.
//!
//! A break in a ring cuts the paths of all the ring's terminals. Repairing them pair by pair is slow, and
//! each pair considers only its own stretch of the ring. This module instead closes the ring with one path
//! between two loose ends.

use std::ops::Range;

use rand::RngExt;
use rand::rngs::ChaCha8Rng;

use super::bridges::Bridges;
use super::connector::Connector;
use super::noise::NoisyPrices;
use super::working_design::WorkingDesign;
use crate::graph::NodeId;
use crate::search::Unfinished;

/// A part of the design that needs another edge. It is either a component that is cut off from terminals it
/// must reach, or all that lies beyond the outermost bridge between terminals that need two paths.
struct LooseEnd {
    start: NodeId,
    /// The loose end consists of the nodes whose depth-first visit numbers are in `ranks` and not in
    /// `without`.
    ranks: Range<usize>,
    without: Range<usize>,
    component: usize,
}

#[derive(Default)]
pub(super) struct RingRepair {
    loose_ends: Vec<LooseEnd>,
    /// The nodes at which the new path may end. Each entry stands for the depth-first visit numbers that are
    /// in its first range and not in its second.
    targets: Vec<[Range<usize>; 2]>,
    connector: Connector,
}

impl RingRepair {
    /// Adds paths until every pair of terminals has the paths that it requires. Fails if the design's cost
    /// would exceed `most`.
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
            // The new path must bypass the bridges between terminals that need two paths, so it may follow
            // such a bridge only back towards `start`.
            let origin = bridges.rank(start).unwrap_or(0);
            let is_closed = |from, to| bridges.leads_away(from, to, origin);
            let budget = most - working.cost;
            let walk = self.connector.find(&working.design, prices, start, budget, is_target, is_closed)?;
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
                let has_weak_branch_below =
                    weak.peek().is_some_and(|next| branch.ranks.contains(&next.ranks.start));
                if !has_weak_branch_below {
                    self.loose_ends.push(LooseEnd {
                        start: branch.lower,
                        ranks: branch.ranks.clone(),
                        without: 0..0,
                        component,
                    });
                }
                let are_all_below_the_first =
                    weak.peek().is_none() && first.ranks.contains(&branch.ranks.start);
                if are_all_below_the_first {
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

    /// Picks at random a loose end (a part of the design that needs another edge), fills `targets` with the
    /// nodes where its new path may end, and returns the path's start. The largest loose end is avoided,
    /// since searching from it would be slow.
    fn choose(&mut self, bridges: &Bridges, rng: &mut ChaCha8Rng) -> Option<NodeId> {
        let ends = &mut self.loose_ends;
        let largest =
            (0..ends.len()).max_by_key(|&index| ends[index].ranks.len() - ends[index].without.len())?;
        ends.swap(0, largest);
        let eligible = if ends.len() > 1 { 1..ends.len() } else { 0..1 };
        let chosen = ends.swap_remove(rng.random_range(eligible));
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
