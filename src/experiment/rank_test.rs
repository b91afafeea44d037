//! Whether two settings really differ: the two-sided Mann–Whitney U test.

use std::cell::RefCell;

use statrs::distribution::{Binomial, Discrete};
use statrs::function::erf::erfc;

use super::statistics::{Sample, is_same_cost};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct RankTest {
    /// The probability of a difference at least this large if the two settings were alike.
    pub(crate) p_value: f64,
    /// The probability that a run of the first setting is cheaper than one of the second, with a
    /// tie counting as half.
    pub(crate) first_wins: f64,
    /// The number of pairs of runs, one from each setting, whose costs are equal.
    pub(crate) tied: usize,
}

/// The most steps that the exact test may take, which is enough for 100 runs with distinct costs and for far
/// more with ties. Samples that need more steps are varied enough for the normal approximation.
const MOST_STEPS: usize = 4_000_000;

/// A set of runs that have the same cost.
#[derive(Clone, Copy, PartialEq)]
struct Tie {
    size: usize,
    /// How many of these tied runs belong to the first sample.
    in_first: usize,
    /// Twice the mean rank of these tied runs, with ranks counted from 0. Doubling makes it a whole number.
    double_rank: usize,
}

pub(crate) fn rank_test(first: &Sample, second: &Sample) -> RankTest {
    thread_local! {
        /// Caches the latest input and its p-value, because the window asks for the same test on every frame.
        static LATEST: RefCell<(Vec<Tie>, f64)> = RefCell::default();
    }
    let ties = ties(first, second);
    let pairings = (first.len() * second.len()) as f64;
    let losses = (observed(&ties) - first.len() * (first.len() - 1)) as f64 / 2.0;
    let p_value = LATEST.with_borrow_mut(|latest| {
        if latest.0 != ties {
            let p_value = exact_p_value(&ties, first.len());
            *latest = (ties.clone(), p_value.unwrap_or_else(|| normal_p_value(&ties, losses, pairings)));
        }
        latest.1
    });
    let tied = ties.iter().map(|tie| tie.in_first * (tie.size - tie.in_first)).sum();
    RankTest { p_value: p_value.min(1.0), first_wins: 1.0 - losses / pairings, tied }
}

/// All runs grouped by cost, cheapest first.
fn ties(first: &Sample, second: &Sample) -> Vec<Tie> {
    let mut runs: Vec<(f64, bool)> = first.0.iter().map(|&cost| (cost, true)).collect();
    runs.extend(second.0.iter().map(|&cost| (cost, false)));
    runs.sort_by(|one, other| one.0.total_cmp(&other.0));
    let mut ties = Vec::new();
    let mut cheaper = 0;
    for equal in runs.chunk_by(|one, next| is_same_cost(one.0, next.0)) {
        let in_first = equal.iter().filter(|(_, is_first)| *is_first).count();
        ties.push(Tie { size: equal.len(), in_first, double_rank: 2 * cheaper + equal.len() - 1 });
        cheaper += equal.len();
    }
    ties
}

/// The sum of the first sample's doubled ranks.
fn observed(ties: &[Tie]) -> usize {
    ties.iter().map(|tie| tie.in_first * tie.double_rank).sum()
}

/// Returns the exact p-value, or `None` if that would take more than [`MOST_STEPS`] steps. The p-value is
/// twice the smaller tail of the rank sum, over all ways to choose the first sample from the runs. The exact
/// method of `statrs` is no use here, since it allows no ties.
fn exact_p_value(ties: &[Tie], first_size: usize) -> Option<f64> {
    let mut runs_left: usize = ties.iter().map(|tie| tie.size).sum();
    // The test counts the ways to choose `first_size` of the runs, and such counts would overflow. So each run
    // is chosen with the probability `share` instead, which makes all choices of one size equally likely.
    let share = first_size as f64 / runs_left as f64;
    // `chances[k]` lists the possible rank sums when k runs have been chosen so far, each with its
    // probability.
    let mut chances = vec![vec![(0, 1.0)]];
    // The largest group of tied runs is handled last, which saves work: the number of runs chosen from the
    // last group is fixed by the earlier groups.
    let mut by_size = ties.to_vec();
    by_size.sort_by_key(|tie| tie.size);
    let mut steps = 0;
    for tie in by_size {
        runs_left -= tie.size;
        let binomial = Binomial::new(share, tie.size as u64).ok()?;
        let mut next = vec![Vec::new(); first_size + 1];
        for (chosen, sums) in next.iter_mut().enumerate().skip(first_size.saturating_sub(runs_left)) {
            for (before, earlier) in
                chances.iter().enumerate().take(chosen + 1).skip(chosen.saturating_sub(tie.size))
            {
                let added = (chosen - before) * tie.double_rank;
                let factor = binomial.pmf((chosen - before) as u64);
                sums.extend(earlier.iter().map(|&(sum, chance)| (sum + added, chance * factor)));
            }
            steps += sums.len();
            if steps > MOST_STEPS {
                return None;
            }
            sums.sort_by_key(|&(sum, _)| sum);
            let merge = |equal: &[(usize, f64)]| (equal[0].0, equal.iter().map(|(_, chance)| chance).sum());
            *sums = sums.chunk_by(|one, other| one.0 == other.0).map(merge).collect();
        }
        chances = next;
    }
    let observed = observed(ties);
    let [below, above, total] = [0..=observed, observed..=usize::MAX, 0..=usize::MAX].map(|sums| {
        chances[first_size]
            .iter()
            .filter(|(sum, _)| sums.contains(sum))
            .map(|(_, chance)| chance)
            .sum::<f64>()
    });
    Some(2.0 * below.min(above) / total)
}

/// Returns the p-value by the normal approximation, corrected for ties and for continuity. `losses` is the U
/// statistic, and `pairings` is the product of the samples' sizes.
fn normal_p_value(ties: &[Tie], losses: f64, pairings: f64) -> f64 {
    let runs = ties.iter().map(|tie| tie.size as f64).sum::<f64>();
    let tied = ties.iter().map(|tie| (tie.size as f64).powi(3) - tie.size as f64).sum::<f64>();
    let variance = pairings / 12.0 * (runs + 1.0 - tied / (runs * (runs - 1.0)));
    erfc(((losses - pairings / 2.0).abs() - 0.5) / (2.0 * variance).sqrt())
}

#[cfg(test)]
mod tests {
    use std::iter::repeat_n;

    use rand::rngs::ChaCha8Rng;
    use rand::{RngExt, SeedableRng};

    use super::*;

    fn test(first: impl IntoIterator<Item = u32>, second: impl IntoIterator<Item = u32>) -> RankTest {
        rank_test(
            &Sample::new(first.into_iter().map(f64::from)).unwrap(),
            &Sample::new(second.into_iter().map(f64::from)).unwrap(),
        )
    }

    fn assert_p_value(test: RankTest, expected: f64) {
        assert!((test.p_value - expected).abs() < 1e-8, "{} is not {expected}", test.p_value);
    }

    #[test]
    fn agrees_with_enumerating_every_sample() {
        let mut rng = ChaCha8Rng::seed_from_u64(1);
        for _ in 0..200 {
            let runs = rng.random_range(2..11);
            let most = rng.random_range(1..12);
            let costs: Vec<u32> = (0..runs).map(|_| rng.random_range(0..most)).collect();
            let size = rng.random_range(1..runs);
            let half_wins = |sample: u32| {
                let (inside, outside): (Vec<_>, Vec<_>) = (0..runs).partition(|run| sample >> run & 1 == 1);
                let against =
                    |&a: &usize| outside.iter().map(|&b| 1 + costs[b].cmp(&costs[a]) as i32).sum::<i32>();
                inside.iter().map(against).sum::<i32>()
            };
            let all: Vec<_> = (0..1 << runs)
                .filter(|sample: &u32| sample.count_ones() == size as u32)
                .map(half_wins)
                .collect();
            let below = all.iter().filter(|&&wins| wins <= all[0]).count();
            let above = all.iter().filter(|&&wins| wins >= all[0]).count();
            let found = test(costs[..size].to_vec(), costs[size..].to_vec());
            assert_p_value(found, (2.0 * below.min(above) as f64 / all.len() as f64).min(1.0));
            assert!((found.first_wins - f64::from(all[0]) / (2 * size * (runs - size)) as f64).abs() < 1e-12);
        }
    }

    /// When the runs have only two distinct costs, the rank test equals Fisher's exact test. The
    /// expected p-values are `2 * scipy.stats.hypergeom.cdf`.
    #[test]
    fn many_ties_stay_exact_in_large_samples() {
        let runs = |cheap, dear| repeat_n(272, cheap).chain(repeat_n(273, dear));
        assert_p_value(test(runs(21, 0), runs(17, 4)), 0.106_941_839);
        assert_p_value(test(runs(999, 1), runs(993, 7)), 0.069_765_764);
    }

    #[test]
    fn varied_costs_match_scipy_exactly_and_then_by_approximation() {
        let [even, odd] = [0, 13].map(|first| move |runs| (0..runs).map(move |run| first + 2 * run));
        assert_p_value(test(even(50), odd(50)), 0.036_017_808);
        assert_p_value(test((0..150).map(|run| run / 2), (12..162).map(|run| run / 2)), 0.021_466_163);
    }

    #[test]
    fn costs_that_differ_only_by_the_order_of_summing_tie() {
        // The two costs of the second pair are almost equal, but would differ if they were rounded to twelve
        // digits.
        let halfway = 1.000_000_000_005_f64;
        for costs in [[0.1 + 0.2, 0.3], [halfway.next_down(), halfway.next_up()]] {
            let [first, second] = costs.map(|cost| Sample::new(vec![cost; 50]).unwrap());
            let test = rank_test(&first, &second);
            assert_eq!((test.p_value, test.first_wins), (1.0, 0.5));
            assert_eq!(Sample::new(costs).unwrap().deviation(), Some(0.0));
        }
    }
}
