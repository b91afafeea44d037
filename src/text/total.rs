//! Adds up costs without visible floating-point noise: 0.1 + 0.2 is written 0.3, and no significant digit is
//! lost.

use std::cmp::Ordering;

/// A floating-point sum that knows its rounding error.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Total {
    sum: f64,
    /// The accumulated rounding error of the additions, which `sum` lacks.
    correction: f64,
    /// The sum of the terms' absolute values.
    magnitude: f64,
    /// The smallest term above 0, or infinity if there is none.
    smallest: f64,
}

impl Total {
    /// The plain floating-point sum of the terms from left to right. Searches compare this value, so changing
    /// even its last bit could change the run that a seed gives.
    pub(crate) fn raw(self) -> f64 {
        self.sum
    }

    /// Orders two totals by their plain floating-point sums. If a sum is so large that rounding may have
    /// swallowed whole terms, the tracked rounding errors are taken into account too.
    pub(crate) fn compare(self, other: Self) -> Ordering {
        if self.sum.max(other.sum) * 1e-13 < self.smallest.min(other.smallest) {
            return self.sum.total_cmp(&other.sum);
        }
        (self.sum - other.sum).total_cmp(&(other.correction - self.correction))
    }

    /// The sum with the rounding errors of the additions put back.
    pub(crate) fn corrected(self) -> f64 {
        self.sum + self.correction
    }

    /// The sum without the spurious last digits of binary arithmetic. This is the value that is written to
    /// files.
    pub(crate) fn decimal(self) -> f64 {
        without_noise(self.corrected(), self.magnitude * f64::EPSILON)
    }
}

impl FromIterator<f64> for Total {
    fn from_iter<I: IntoIterator<Item = f64>>(terms: I) -> Self {
        let empty = Self { sum: 0.0, correction: 0.0, magnitude: 0.0, smallest: f64::INFINITY };
        terms.into_iter().fold(empty, |total, term| {
            // Knuth's two-sum gives the error of one addition exactly.
            let sum = total.sum + term;
            let added = sum - total.sum;
            let error = (total.sum - (sum - added)) + (term - added);
            let smallest = if term > 0.0 { total.smallest.min(term) } else { total.smallest };
            Self {
                sum,
                correction: total.correction + error,
                magnitude: total.magnitude + term.abs(),
                smallest,
            }
        })
    }
}

/// The mean of one or more values, without the spurious last digits of binary arithmetic.
pub(crate) fn mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    debug_assert!(values.len() > 0);
    let count = values.len() as f64;
    let mean = values.collect::<Total>().decimal() / count;
    without_noise(mean, mean.abs() * f64::EPSILON)
}

/// Rounds `value` to the decimal places that are reliable, given that it may be off by up to `error`.
pub(crate) fn without_noise(value: f64, error: f64) -> f64 {
    if value.fract() == 0.0 || error == 0.0 {
        return value;
    }
    let decimals = -(2.0 * error).log10() as usize;
    let rounded: f64 = format!("{value:.decimals$}").parse().unwrap_or(value);
    if (rounded - value).abs() <= error { rounded } else { value }
}

#[cfg(test)]
mod tests {
    use rand::rngs::ChaCha8Rng;
    use rand::{RngExt, SeedableRng};

    use super::*;

    fn decimal(terms: &[f64]) -> f64 {
        terms.iter().copied().collect::<Total>().decimal()
    }

    #[test]
    fn decimals_add_up_as_whole_numbers_of_their_unit_do() {
        let mut rng = ChaCha8Rng::seed_from_u64(1);
        for _ in 0..2000 {
            let places = rng.random_range(0..20);
            let most = 10_u64.pow(rng.random_range(1..12));
            let units: Vec<u64> = (0..rng.random_range(1..1000)).map(|_| rng.random_range(0..most)).collect();
            let cost = |units: u64| format!("{units}e-{places}").parse::<f64>().unwrap();
            let costs: Vec<f64> = units.iter().copied().map(cost).collect();
            assert_eq!(decimal(&costs), cost(units.iter().sum()));
        }
    }

    #[test]
    fn small_costs_survive_beside_large_ones() {
        assert_eq!(decimal(&[1e9, 1e-6, 1e9, 1e-6]), 2_000_000_000.000_002);
        assert_eq!(decimal(&[9e15, 1.0]), 9_000_000_000_000_001.0);
        let [cheap, dear] = [[1e18, 10.0, 20.0], [31.0, 0.0, 1e18]].map(Total::from_iter);
        assert_eq!([cheap.compare(dear), cheap.compare(cheap)], [Ordering::Less, Ordering::Equal]);
    }

    #[test]
    fn differences_and_means_have_no_noise() {
        assert_eq!(decimal(&[100.1, -100.0]), 0.1);
        assert_eq!(mean([1310.13; 7].into_iter()), 1310.13);
        assert_eq!(mean([0.1, 0.2, 0.3].into_iter()), 0.2);
    }
}
