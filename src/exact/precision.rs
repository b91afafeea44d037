//! How much cheaper a design must be to count as cheaper.

/// Costs that differ by less than this share are equal: adding them up in floating point is not
/// much more accurate.
pub(super) const TOLERANCE: f64 = 1e-12;

const MOST_DECIMALS: i32 = 12;
const LARGEST_WHOLE: f64 = (1_u64 << 53) as f64;

/// The greatest decimal step that divides every edge's cost, and so every design's cost. The step is
/// `units / units_per_cost`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Precision {
    /// The costs' greatest common divisor after multiplying them by `units_per_cost`, a power of ten. It is 0
    /// if no power of ten that was tried makes all costs whole.
    units: f64,
    units_per_cost: f64,
}

impl Precision {
    pub(super) fn of(costs: &(impl Iterator<Item = f64> + Clone)) -> Self {
        let step_at = |decimals| {
            let units_per_cost = (0..decimals).fold(1.0, |power, _| power * 10.0);
            let units = costs.clone().try_fold(0, |common, cost| {
                let units = cost * units_per_cost;
                let is_whole = units < LARGEST_WHOLE && (units - units.round()).abs() <= units * 1e-15;
                is_whole.then(|| greatest_common_divisor(units.round() as u64, common))
            })?;
            Some(Self { units: units as f64, units_per_cost })
        };
        (0..=MOST_DECIMALS).find_map(step_at).unwrap_or(Self { units: 0.0, units_per_cost: 1.0 })
    }

    pub(super) fn step(self) -> f64 {
        self.units / self.units_per_cost
    }

    /// The most that a design can cost and still be cheaper than `cost`.
    pub(super) fn cutoff(self, cost: f64) -> f64 {
        let noise = cost * TOLERANCE;
        cost - noise.max(self.step() - noise)
    }

    /// The lowest cost that a design can have at or above `bound`.
    pub(super) fn round_up(self, bound: f64) -> f64 {
        let bound = bound * (1.0 - TOLERANCE);
        if self.units == 0.0 {
            return bound;
        }
        (bound / self.step()).ceil() * self.units / self.units_per_cost
    }
}

fn greatest_common_divisor(one: u64, other: u64) -> u64 {
    if other == 0 { one } else { greatest_common_divisor(other, one % other) }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn of(costs: &[f64]) -> Precision {
        Precision::of(&costs.iter().copied())
    }

    #[test]
    fn bounds_round_up_to_the_step_that_all_costs_share() {
        assert_eq!(of(&[300.0, 0.0, 500.0]).round_up(701.0), 800.0);
        assert_eq!(of(&[0.1, 0.25]).round_up(0.31), 0.35);
        assert_eq!(of(&[3e-6, 1e-6]).round_up(3.5e-6), 4e-6);
    }

    #[test]
    fn noise_above_a_step_does_not_reach_the_next() {
        assert_eq!(of(&[0.1, 0.2]).round_up(0.1 + 0.2), 0.3);
    }

    #[test]
    fn without_a_step_nothing_is_rounded_up() {
        let precision = of(&[2.0_f64.sqrt(), 1.0]);
        assert!(precision.round_up(1.5) <= 1.5);
        assert!(precision.cutoff(2.0) > 2.0 - 1e-11);
    }

    #[test]
    fn one_step_counts_beside_a_billion() {
        assert!(of(&[1e9, 1.0]).cutoff(2e9 + 1.0) >= 2e9);
    }
}
