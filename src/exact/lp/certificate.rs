//! Lower bounds in exact arithmetic.
//!
//! For any multipliers `y ≥ 0`, a point that meets `A x ≥ b` costs at least `y b + (c − y A) x`, and
//! the last term is smallest with each column at one of its limits.

/// A cost as a fixed-point integer, whose unit is called a tick. [`Scale`] converts to and from ordinary
/// costs.
pub(in crate::exact) type Ticks = i128;

/// The reference cost given to [`Scale::around`] becomes about `2^56` in fixed point, and about `2^13` in the
/// floating-point unit of the simplex method.
const REFERENCE_BITS: i32 = 56;
pub(super) const TICKS_PER_SIMPLEX_UNIT: f64 = (1_u64 << 43) as f64;

/// Converts costs to fixed-point integers ([`Ticks`]) and back. It always rounds down, so lower bounds stay
/// valid.
#[derive(Clone, Copy, Debug)]
pub(in crate::exact) struct Scale {
    /// The fixed-point value of a cost of 1. It is a power of two, so that multiplying by it is exact.
    ticks_per_cost: f64,
}

impl Scale {
    /// A scale for costs up to about `reference`.
    pub(in crate::exact) fn around(reference: f64) -> Self {
        let bits = (f64::from(REFERENCE_BITS) - reference.log2().ceil()).clamp(-1000.0, 1000.0);
        Self { ticks_per_cost: f64::from_bits(((1023.0 + bits) as u64) << 52) }
    }

    pub(in crate::exact) fn ticks(self, cost: f64) -> Ticks {
        (cost * self.ticks_per_cost) as Ticks
    }

    /// Converts a column's cost to fixed point, capped so that no sum can overflow. Capping a cost can only
    /// lower a bound, so the bound stays valid.
    pub(in crate::exact) fn price(self, cost: f64) -> Ticks {
        Ticks::from(((cost * self.ticks_per_cost) as i64).min(4 << REFERENCE_BITS))
    }

    pub(in crate::exact) fn cost(self, ticks: Ticks) -> f64 {
        (ticks as f64 / self.ticks_per_cost).next_down().max(0.0)
    }
}

/// A lower bound proven in exact arithmetic, with each column's reduced cost. Moving a column off its cheaper
/// limit (0 or 1) would raise the bound by the size of that reduced cost.
#[derive(Clone, Debug)]
pub(in crate::exact) struct Certificate {
    pub(in crate::exact) bound: Ticks,
    pub(in crate::exact) reduced: Vec<Ticks>,
}

impl Certificate {
    /// Begins a certificate whose reduced costs are the columns' `costs`. Call [`Self::charge`] for some
    /// rows, then [`Self::close`].
    pub(in crate::exact) fn open(costs: Vec<Ticks>) -> Self {
        Self { bound: 0, reduced: costs }
    }

    /// Applies a row with the multiplier `dual`: its right-hand side `least` raises the bound, and its
    /// `terms` are subtracted from the reduced costs.
    pub(in crate::exact) fn charge(
        &mut self,
        dual: f64,
        least: i32,
        terms: impl IntoIterator<Item = (usize, i32)>,
    ) {
        // The cast saturates and turns NaN into 0, so any dual value gives a valid multiplier.
        let multiplier = Ticks::from((dual * TICKS_PER_SIMPLEX_UNIT) as i64);
        if multiplier > 0 {
            self.bound += multiplier * Ticks::from(least);
            for (column, coefficient) in terms {
                self.reduced[column] -= multiplier * Ticks::from(coefficient);
            }
        }
    }

    /// Completes the bound by setting each column to 0 or 1, whichever its reduced cost makes cheaper. A
    /// column for which `fixed` gives a value takes that value instead.
    pub(in crate::exact) fn close(mut self, fixed: impl Fn(usize) -> Option<bool>) -> Self {
        for (column, reduced) in self.reduced.iter_mut().enumerate() {
            match fixed(column) {
                Some(value) => self.bound += Ticks::from(value) * std::mem::take(reduced),
                None => self.bound += (*reduced).min(0),
            }
        }
        self
    }

    /// Reduced-cost fixing: lists each column that has the same value in every integer solution that costs
    /// `cutoff` or less, with that value.
    pub(in crate::exact) fn forced(&self, cutoff: Ticks) -> impl Iterator<Item = (usize, bool)> + '_ {
        let gap = (cutoff - self.bound).max(0);
        let forced = self.reduced.iter().enumerate().filter(move |(_, reduced)| reduced.abs() > gap);
        forced.map(|(column, &reduced)| (column, reduced < 0))
    }
}
