//! Summaries of repeated runs.

use statrs::statistics::Statistics;

/// At least one finite value, in rising order.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Sample(Vec<f64>);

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
        self.0.iter().mean()
    }

    /// The sample standard deviation. One value has none.
    pub(crate) fn deviation(&self) -> Option<f64> {
        // Summing equal values leaves rounding noise, where the answer is exactly 0.
        let varies = self.0.first() != self.0.last();
        (self.len() > 1).then(|| if varies { self.0.iter().std_dev() } else { 0.0 })
    }

    /// Interpolates between neighbours, as spreadsheets and NumPy do.
    pub(crate) fn quantile(&self, share: f64) -> f64 {
        let place = share * (self.len() - 1) as f64;
        let (below, above) = (self.0[place.floor() as usize], self.0[place.ceil() as usize]);
        below + (above - below) * place.fract()
    }
}

/// The two-sided Mann–Whitney U test.
#[cfg(feature = "gui")]
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct RankTest {
    /// The chance of so large a difference between settings that are alike.
    pub(crate) p_value: f64,
    /// The chance that a run of the first is cheaper than one of the second, ties counting half.
    pub(crate) first_wins: f64,
}

#[cfg(feature = "gui")]
pub(crate) fn rank_test(first: &Sample, second: &Sample) -> RankTest {
    use statrs::stats_tests::Alternative;
    use statrs::stats_tests::mannwhitneyu::{MannWhitneyUMethod, mannwhitneyu};

    // Designs of equal cost can differ in the last bits of their sums, and must still tie.
    let ranked = |sample: &Sample| {
        sample.0.iter().map(|cost| format!("{cost:.11e}").parse().unwrap_or(*cost)).collect::<Vec<f64>>()
    };
    let (first, second) = (ranked(first), ranked(second));
    let method = if first.len().max(second.len()) > 8 {
        MannWhitneyUMethod::AsymptoticInclContinuityCorrection
    } else {
        MannWhitneyUMethod::Automatic
    };
    let pairs = (first.len() * second.len()) as f64;
    let (losses, p_value) =
        mannwhitneyu(&first, &second, method, Alternative::TwoSided).unwrap_or((pairs / 2.0, 1.0));
    RankTest { p_value: if p_value.is_nan() { 1.0 } else { p_value }, first_wins: 1.0 - losses / pairs }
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

    #[cfg(feature = "gui")]
    #[test]
    fn the_rank_test_matches_scipy() {
        let test = |first: &[f64], second: &[f64]| {
            rank_test(&Sample::new(first.to_vec()).unwrap(), &Sample::new(second.to_vec()).unwrap())
        };
        let apart = test(&[1.0, 2.0, 3.0, 4.0], &[5.0, 6.0, 7.0, 8.0]);
        assert!((apart.p_value - 2.0 / 70.0).abs() < 1e-9 && apart.first_wins == 1.0, "{apart:?}");
        let tied = test(&[1.0, 2.0, 2.0, 3.0, 5.0, 5.0], &[2.0, 4.0, 5.0, 6.0, 6.0, 7.0, 9.0]);
        assert!((tied.p_value - 0.050_835_582).abs() < 1e-6, "{tied:?}");
        assert_eq!(test(&[0.1 + 0.2; 10], &[0.3; 10]), RankTest { p_value: 1.0, first_wins: 0.5 });
    }
}
