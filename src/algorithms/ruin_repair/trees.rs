//! Repairs a Steiner tree that has fallen into pieces by joining them up again, small pieces first.
//!
//! All pieces are explored up to a growing limit, and the repair ends when one piece is left. So the time of
//! a repair hardly depends on the size of the largest piece.

use super::connector::Connector;
use super::noise::NoisyPrices;
use super::working_design::WorkingDesign;
use crate::graph::{Network, NodeId, Subgraph};
use crate::search::Unfinished;

/// The first pass explores up to this many nodes of each piece of the broken tree. Each further pass explores
/// four times as many.
const FIRST_LIMIT: usize = 3;

#[derive(Default)]
pub(super) struct TreeRepair {
    connector: Connector,
    /// At least one node from each piece of the broken tree.
    gaps: Vec<NodeId>,
    /// For each node, the number of the last exploration that reached it.
    marks: Vec<u32>,
    mark: u32,
    piece: Vec<NodeId>,
}

impl TreeRepair {
    /// Joins the pieces of the broken tree up again. Fails if the design's cost would exceed `most`.
    pub(super) fn repair(
        &mut self,
        working: &mut WorkingDesign<'_>,
        prices: &NoisyPrices<'_>,
        most: f64,
    ) -> Result<(), Unfinished> {
        self.marks.resize(working.design.graph().node_count(), 0);
        self.gaps.clear();
        self.gaps.extend(working.touched.iter().filter(|&&node| working.holds(node)));
        let mut limit = FIRST_LIMIT;
        let mut index = 0;
        while self.gaps.len() > 1 {
            if index >= self.gaps.len() {
                limit *= 4;
                index = 0;
            }
            let start = self.gaps[index];
            let is_whole = self.explore(&working.design, start, limit);
            let is_outside = |node: NodeId| self.marks[node.index()] != self.mark;
            index = self.gaps[..index].iter().filter(|&&gap| is_outside(gap)).count();
            self.gaps.retain(|&gap| is_outside(gap));
            if !is_whole {
                self.gaps.insert(index, start);
                index += 1;
            } else if !self.gaps.is_empty() {
                let is_target = |node| is_outside(node) && working.holds(node);
                let budget = most - working.cost;
                let walk =
                    self.connector.find(&working.design, prices, start, budget, is_target, |_, _| false)?;
                working.buy(walk);
                working.check_interrupt()?;
            }
        }
        Ok(())
    }

    /// Marks the nodes of the connected piece that contains `start`, breadth first, expanding at most `limit`
    /// of them. Returns whether the piece has fewer than `limit` nodes, and so is sure to be fully marked.
    fn explore(&mut self, design: &Subgraph<'_>, start: NodeId, limit: usize) -> bool {
        self.mark += 1;
        self.marks[start.index()] = self.mark;
        self.piece.clear();
        self.piece.push(start);
        for next in 0..limit {
            let Some(&node) = self.piece.get(next) else { return true };
            for link in design.links(node) {
                if self.marks[link.to.index()] != self.mark {
                    self.marks[link.to.index()] = self.mark;
                    self.piece.push(link.to);
                }
            }
        }
        false
    }
}
