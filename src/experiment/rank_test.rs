//! Whether two settings really differ: the two-sided Mann–Whitney U test.

use statrs::stats_tests::Alternative;
use statrs::stats_tests::mannwhitneyu::{MannWhitneyUMethod, mannwhitneyu};

use super::statistics::Sample;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct RankTest {
    /// The chance of so large a difference between settings that are alike.
    pub(crate) p_value: f64,
    /// The chance that a run of the first is cheaper than one of the second, ties counting half.
    pub(crate) first_wins: f64,
}

/// With more runs than this in all, the normal approximation is as good and far quicker.
const MOST_RUNS_FOR_EXACT: usize = 40;

pub(crate) fn rank_test(first: &Sample, second: &Sample) -> RankTest {
    // Designs of equal cost can differ in the last bits of their sums, and must still tie.
    let rounded = |sample: &Sample| {
        sample.0.iter().map(|cost| format!("{cost:.11e}").parse().unwrap_or(*cost)).collect::<Vec<f64>>()
    };
    let (first, second) = (rounded(first), rounded(second));
    let pairings = (first.len() * second.len()) as f64;
    let approximate = mannwhitneyu(
        &first,
        &second,
        MannWhitneyUMethod::AsymptoticInclContinuityCorrection,
        Alternative::TwoSided,
    );
    let (losses, p_value) = approximate.unwrap_or((pairings / 2.0, 1.0));
    let p_value = if first.len() + second.len() <= MOST_RUNS_FOR_EXACT {
        exact_p_value(&first, &second)
    } else {
        p_value
    };
    // When every cost is the same the approximation gives no number, and `min` gives 1.
    RankTest { p_value: p_value.min(1.0), first_wins: 1.0 - losses / pairings }
}

/// Counts the ways to deal the ranks. The exact method of `statrs` takes no ties, which runs that
/// reach the same design are full of.
fn exact_p_value(first: &[f64], second: &[f64]) -> f64 {
    let all = [first, second].concat();
    // Twice the mid-rank is a whole number.
    let rank = |cost: &f64| {
        all.iter().map(|other| usize::from(other < cost) + usize::from(other <= cost)).sum::<usize>()
    };
    let mut ways = vec![vec![0.0; 2 * all.len() * first.len() + 1]; first.len() + 1];
    ways[0][0] = 1.0;
    for rank in all.iter().map(rank) {
        for dealt in (1..=first.len()).rev() {
            for sum in rank..ways[dealt].len() {
                ways[dealt][sum] += ways[dealt - 1][sum - rank];
            }
        }
    }
    let (by_sum, observed) = (&ways[first.len()], first.iter().map(rank).sum::<usize>());
    let [below, above, total] =
        [&by_sum[..=observed], &by_sum[observed..], by_sum].map(|part| part.iter().sum::<f64>());
    2.0 * below.min(above) / total
}

#[cfg(test)]
mod tests {
    use super::*;

    fn test(first: impl IntoIterator<Item = u32>, second: impl IntoIterator<Item = u32>) -> RankTest {
        rank_test(
            &Sample::new(first.into_iter().map(f64::from)).unwrap(),
            &Sample::new(second.into_iter().map(f64::from)).unwrap(),
        )
    }

    #[test]
    fn samples_that_do_not_overlap_are_two_of_seventy_deals() {
        assert_eq!(test(1..=4, 5..=8), RankTest { p_value: 2.0 / 70.0, first_wins: 1.0 });
        assert_eq!(test(5..=8, 1..=4), RankTest { p_value: 2.0 / 70.0, first_wins: 0.0 });
    }

    #[test]
    fn ties_match_scipy_by_permutation_and_by_approximation() {
        assert!((test([1, 2, 2, 3, 5, 5], [2, 4, 5, 6, 6, 7, 9]).p_value - 0.044_289_044).abs() < 1e-8);
        assert!(
            (test((0..30).map(|run| run / 2), (6..36).map(|run| run / 2)).p_value - 0.016_762_536).abs()
                < 1e-8
        );
    }

    #[test]
    fn equal_costs_show_no_difference_whatever_their_rounding() {
        for runs in [10, 50] {
            let [first, second] = [0.1 + 0.2, 0.3].map(|cost| Sample::new(vec![cost; runs]).unwrap());
            assert_eq!(rank_test(&first, &second), RankTest { p_value: 1.0, first_wins: 0.5 });
        }
    }
}
