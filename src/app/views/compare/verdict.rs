//! Puts into words the statistical conclusions of a study, which is a batch of runs with different settings.

use crate::app::model::study::{RunLength, Study};
use crate::experiment::{Finished, RankTest, Sample, rank_test, unequal_work};
use crate::text::number;

const SIGNIFICANCE: f64 = 0.05;

pub(super) fn letter(setting: usize) -> String {
    char::from(b'A' + (setting % 26) as u8).to_string()
}

/// Records that the runs of some settings in a study (a batch of runs) did more work than those of others.
pub(super) struct UnequalWork {
    /// The index of the setting whose runs did the most work.
    busiest: usize,
    ratio: f64,
    /// Whether work is measured in seconds, as it must be between different algorithms. If not, it is
    /// measured in designs evaluated.
    is_time: bool,
}

impl UnequalWork {
    /// Compares the mean work per run of the study's settings at the indices `settings`, skipping any with no
    /// finished run. Returns `None` if the work is about equal, or if the runs were limited by time.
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

/// Returns a line for each pair of settings that says which did better, if either. `samples` holds each
/// setting's final costs.
pub(super) fn verdicts(study: &Study, samples: &[Sample]) -> Vec<String> {
    // Wait for all the runs, since repeating a significance test as results arrive gives false positives.
    if study.is_running() {
        return vec![t!("verdict-waiting")];
    }
    let pairs: Vec<_> =
        (0..samples.len()).flat_map(|second| (0..second).map(move |first| (first, second))).collect();
    // Bonferroni correction: testing many pairs gives false positives unless each test is made stricter.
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

/// Pairs every run of `winner` with every run of `loser`, and returns how many of those pairings `winner`
/// wins, ties and loses.
fn tally(winner: &Sample, loser: &Sample, test: &RankTest) -> [usize; 3] {
    let pairings = winner.len() * loser.len();
    // `first_wins` counts a tie as half a win, so the ties are subtracted to get the outright wins.
    let share = test.first_wins.max(1.0 - test.first_wins);
    let wins = (share * pairings as f64 - test.tied as f64 / 2.0).round() as usize;
    [wins, test.tied, pairings - wins - test.tied]
}

/// Describes the number and length of the study's runs, which may differ from what the controls now say.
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
