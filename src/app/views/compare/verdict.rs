//! What a study's numbers allow one to say.

use crate::app::model::study::{RunLength, Study};
use crate::experiment::{Finished, RankTest, Sample, rank_test, unequal_work};
use crate::text::number;

const SIGNIFICANCE: f64 = 0.05;

pub(super) fn letter(setting: usize) -> String {
    char::from(b'A' + (setting % 26) as u8).to_string()
}

/// The finding that some settings of a study did more work than others.
pub(super) struct UnequalWork {
    /// The setting that worked most.
    busiest: usize,
    ratio: f64,
    /// Whether the work is measured in time, as it must be between algorithms, or in designs evaluated.
    is_time: bool,
}

impl UnequalWork {
    /// Compares the work of those of `settings` that have runs, and returns `None` if it is about
    /// equal. Runs of equal time count as equal work.
    pub(super) fn of(study: &Study, settings: impl IntoIterator<Item = usize>) -> Option<Self> {
        if matches!(study.plan.size.length, RunLength::Seconds(_)) {
            return None;
        }
        let settings: Vec<usize> = settings.into_iter().collect();
        let algorithm = |setting: usize| study.plan.settings[setting].algorithm();
        let is_time = settings.iter().any(|&setting| algorithm(setting) != algorithm(settings[0]));
        let work = |run: &Finished| if is_time { run.record.seconds } else { run.evaluated as f64 };
        let mean_work =
            |setting: usize| Some((setting, Sample::new(study.results[setting].iter().map(work))?.mean()));
        let means: Vec<(usize, f64)> = settings.into_iter().filter_map(mean_work).collect();
        let ratio = unequal_work(means.iter().map(|&(_, mean)| mean))?;
        let (busiest, _) = means.into_iter().max_by(|one, other| one.1.total_cmp(&other.1))?;
        Some(Self { busiest, ratio, is_time })
    }

    fn of_pair(&self) -> String {
        let busiest = letter(self.busiest);
        let ratio = number::significant(self.ratio, 2);
        if self.is_time {
            t!("verdict-unequal-time", busiest = busiest, ratio = ratio)
        } else {
            t!("verdict-unequal-work", busiest = busiest, ratio = ratio)
        }
    }

    pub(super) fn of_cells(&self) -> String {
        t!("sweep-unequal-work", ratio = number::significant(self.ratio, 2))
    }
}

/// A line for each pair of settings, whose final costs are `samples`.
pub(super) fn verdicts(study: &Study, samples: &[Sample]) -> Vec<String> {
    // Looking at a test again and again as runs come in would find differences that are not there.
    if study.is_running() {
        return vec![t!("verdict-waiting")];
    }
    let pairs: Vec<_> =
        (0..samples.len()).flat_map(|second| (0..second).map(move |first| (first, second))).collect();
    // Testing many pairs would also find differences that are not there, unless each test is
    // stricter (Bonferroni).
    let significance = SIGNIFICANCE / pairs.len() as f64;
    let verdict = |&(first, second): &(usize, usize)| {
        let test = rank_test(&samples[first], &samples[second]);
        let p = if test.p_value < 0.001 {
            "p < 0.001".to_owned()
        } else {
            format!("p = {}", number::significant(test.p_value, 2))
        };
        let (winner, loser) = if test.first_wins > 0.5 { (first, second) } else { (second, first) };
        let unequal = UnequalWork::of(study, [first, second]);
        let mut line = if test.p_value >= significance {
            t!("verdict-alike", p = p)
        } else if unequal.as_ref().is_some_and(|work| work.busiest == winner) {
            t!("verdict-ends-cheaper", winner = letter(winner), p = p)
        } else {
            let [wins, ties, losses] = tally(&samples[winner], &samples[loser], &test);
            t!(
                "verdict-differ",
                winner = letter(winner),
                pairings = wins + ties + losses,
                wins = wins,
                ties = ties,
                losses = losses,
                p = p
            )
        };
        if let Some(unequal) = unequal {
            line = format!("{line} {}", unequal.of_pair());
        }
        if pairs.len() == 1 { line } else { format!("{}–{}: {line}", letter(first), letter(second)) }
    };
    pairs.iter().map(verdict).collect()
}

/// How many pairings of runs the `winner` of `test` wins, ties and loses.
fn tally(winner: &Sample, loser: &Sample, test: &RankTest) -> [usize; 3] {
    let pairings = winner.len() * loser.len();
    // The test's share counts a tie as half a win.
    let share = test.first_wins.max(1.0 - test.first_wins);
    let wins = (share * pairings as f64 - test.tied as f64 / 2.0).round() as usize;
    [wins, test.tied, pairings - wins - test.tied]
}

/// How the study was run, whatever the controls say now.
pub(super) fn how_it_ran(study: &Study) -> String {
    let length = match study.plan.size.length {
        RunLength::Iterations(count) => t!("budget-iterations", count = count),
        RunLength::Evaluations(count) => t!("budget-evaluations", count = count),
        RunLength::Seconds(seconds) => format!("{} s", number::cost(seconds)),
    };
    let seed = study.plan.settings[0].seed.to_string();
    t!("study-summary", progress = progress(study), runs = study.plan.size.runs, length = length, seed = seed)
}

pub(super) fn progress(study: &Study) -> String {
    t!("study-progress", done = study.runs_done(), planned = study.plan.run_count())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tie_is_not_counted_as_a_win() {
        let costs =
            |optimal: usize| Sample::new((0..15).map(|run| if run < optimal { 1.0 } else { 2.0 })).unwrap();
        let (winner, loser) = (costs(14), costs(8));
        for test in [rank_test(&winner, &loser), rank_test(&loser, &winner)] {
            assert_eq!(tally(&winner, &loser, &test), [14 * 7, 14 * 8 + 7, 8]);
        }
    }
}
