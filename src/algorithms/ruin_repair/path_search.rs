//! The parts of Dijkstra's algorithm that [`Router`](super::router::Router) and
//! [`Connector`](super::connector::Connector) share. Both minimise a path's noisy price, and limit its real cost.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The vertices that wait to be expanded, cheapest first.
///
/// A price and a vertex are packed in one integer, which compares faster than a pair. Prices are never
/// negative, so their bits sort like the numbers.
#[derive(Clone, Default)]
pub(super) struct Frontier(BinaryHeap<Reverse<u64>>);

impl Frontier {
    pub(super) fn clear(&mut self) {
        self.0.clear();
    }

    #[inline]
    pub(super) fn push(&mut self, price: f32, vertex: usize) {
        debug_assert!(price >= 0.0 && u32::try_from(vertex).is_ok());
        self.0.push(Reverse(u64::from(price.to_bits()) << 32 | vertex as u64));
    }

    /// Removes the cheapest vertex, and returns it after the price with which it was pushed.
    #[inline]
    pub(super) fn pop(&mut self) -> Option<(f32, usize)> {
        let Reverse(packed) = self.0.pop()?;
        Some((f32::from_bits((packed >> 32) as u32), packed as u32 as usize))
    }
}

/// The most that the new edges of a path may really cost. Spending is counted as a share of the budget, so
/// that it fits in an `f32` whatever the unit of cost.
#[derive(Clone, Copy)]
pub(super) struct PathBudget {
    share_per_cost: f64,
}

impl PathBudget {
    pub(super) fn of(cost: f64) -> Self {
        Self { share_per_cost: cost.max(f64::MIN_POSITIVE).recip() }
    }

    /// Adds an edge of `cost` to a path that has `spent` a share of the budget. Returns the new share, or
    /// `None` if that exceeds the budget by more than a rounding error.
    #[inline]
    pub(super) fn spend(self, spent: f32, cost: f64) -> Option<f32> {
        let spent = spent + (cost * self.share_per_cost) as f32;
        if spent <= 1.0 + 1e-5 { Some(spent) } else { None }
    }
}
