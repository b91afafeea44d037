//! Summaries of repeated runs.

use statrs::statistics::Statistics;

use crate::problem::gap;
use crate::text::total;

/// One or more finite values, in ascending order.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Sample(pub(super) Vec<f64>);

impl Sample {
    pub(crate) fn new(values: impl IntoIterator<Item = f64>) -> Option<Self> {
        let mut values: Vec<f64> = values.into_iter().collect();
        values.sort_by(f64::total_cmp);
        (!values.is_empty()).then_some(Self(values))
    }

    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn mean(&self) -> f64 {
        total::mean(self.0.iter().copied())
    }

    /// The sample standard deviation, or `None` if there is only one value.
    pub(crate) fn deviation(&self) -> Option<f64> {
        // For equal values the deviation is exactly 0, but computing it would leave rounding noise.
        let varies = !is_same_cost(self.quantile(0.0), self.quantile(1.0));
        (self.len() > 1).then(|| if varies { self.0.iter().std_dev() } else { 0.0 })
    }

    /// The value below which lies this `share` of the sample. It interpolates between neighbours,
    /// as spreadsheets and NumPy do.
    pub(crate) fn quantile(&self, share: f64) -> f64 {
        let rank = share * (self.len() - 1) as f64;
        let below = self.0[rank.floor() as usize];
        let above = self.0[rank.ceil() as usize];
        below + (above - below) * rank.fract()
    }
}

/// Whether two costs differ only by rounding. Designs of equal cost can differ in the last bits of
/// their sums.
pub(super) fn is_same_cost(lower: f64, higher: f64) -> bool {
    gap(higher, lower) == Some(0.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn summaries_match_values_worked_by_hand() {
        let sample = Sample::new([9.0, 2.0, 4.0, 5.0]).unwrap();
        assert_eq!(
            [sample.mean(), sample.quantile(0.0), sample.quantile(0.25), sample.quantile(0.5)],
            [5.0, 2.0, 3.5, 4.5]
        );
        assert!((sample.deviation().unwrap() - (26.0_f64 / 3.0).sqrt()).abs() < 1e-12);
        assert_eq!(Sample::new([1.0]).unwrap().deviation(), None);
    }
}
