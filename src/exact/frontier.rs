//! The queue of branch-and-bound subproblems that wait to be explored.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use fixedbitset::FixedBitSet;

use super::lp::Ticks;

/// Once the waiting subproblems take this many bytes, or number [`MOST_WAITING`], the search goes depth
/// first, which needs next to no memory.
const MOST_BYTES: usize = 256 << 20;
const MOST_WAITING: usize = 200_000;

/// The columns of the linear program that are fixed at 0 or at 1. Each column has one bit for each value.
#[derive(Clone, Debug)]
pub(super) struct Fixings(FixedBitSet);

impl Fixings {
    pub(super) fn none(column_count: usize) -> Self {
        Self(FixedBitSet::with_capacity(2 * column_count))
    }

    pub(super) fn hold(&mut self, column: usize, value: bool) {
        self.0.insert(2 * column + usize::from(value));
    }

    pub(super) fn holds(&self, column: usize, value: bool) -> bool {
        self.0.contains(2 * column + usize::from(value))
    }
}

/// The branching step that made a subproblem: `column` had the value `from` in the parent, and is now fixed
/// at `to`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Branch {
    pub(super) column: usize,
    pub(super) from: f64,
    pub(super) to: bool,
    /// The objective of the parent's relaxation.
    pub(super) objective: f64,
}

#[derive(Clone, Debug)]
pub(super) struct Subproblem {
    pub(super) bound: Ticks,
    pub(super) fixings: Fixings,
    pub(super) branch: Option<Branch>,
}

#[derive(Debug, Default)]
pub(super) struct Frontier {
    /// The subproblems in the order of exploring: the lowest bound first, and among equals the
    /// newest.
    by_bound: BTreeMap<(Ticks, Reverse<u64>), Subproblem>,
    overflow: Vec<Subproblem>,
    arrivals: u64,
}

impl Frontier {
    pub(super) fn push(&mut self, subproblem: Subproblem) {
        self.arrivals += 1;
        if self.by_bound.len() < MOST_WAITING.min(MOST_BYTES / (subproblem.fixings.0.len() / 8 + 1)) {
            self.by_bound.insert((subproblem.bound, Reverse(self.arrivals)), subproblem);
        } else {
            self.overflow.push(subproblem);
        }
    }

    pub(super) fn pop(&mut self) -> Option<Subproblem> {
        self.overflow.pop().or_else(|| self.by_bound.pop_first().map(|(_, subproblem)| subproblem))
    }

    /// The lowest bound of all the subproblems that wait.
    pub(super) fn bound(&self) -> Ticks {
        let candidates = self.by_bound.values().take(1).chain(&self.overflow);
        candidates.map(|subproblem| subproblem.bound).min().unwrap_or(Ticks::MAX)
    }
}
