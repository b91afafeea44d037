//! `hormiga experiment`

use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::failure::{Failure, Outcome};
use super::search_flags::SearchFlags;
use super::{console, input, outputs, signals, summarise};
use crate::experiment::{Log, Record, Subject, Trial, run_trials};
use crate::formats::ImportOptions;
use crate::platform::Stop;
use crate::search::{Budget, Settings};
use crate::text::number;

#[derive(Debug, clap::Args)]
#[command(after_help = "Search flags take comma lists, which are crossed: --alpha 0,1,5 --ants 10,60")]
pub(super) struct Experiment {
    /// The instances
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Runs of each setting, with seeds counting up from --seed
    #[arg(long, default_value_t = 15, value_parser = clap::value_parser!(u64).range(1..))]
    runs: u64,
    /// The seeds to run, both ends included, in place of --seed and --runs
    #[arg(long, value_name = "FIRST-LAST", value_parser = parse_range, conflicts_with_all = ["runs", "seed"])]
    seeds: Option<RangeInclusive<u64>>,
    /// A row per run, added as each finishes. Runs already there are not repeated
    #[arg(long, value_name = "RUNS.csv")]
    out: Option<PathBuf>,
    /// How long to try to prove each instance's optimum, for the gap; 0 not to try
    #[arg(long, value_name = "SECONDS", default_value_t = 3)]
    prove_limit: u32,
    /// Print the table as JSON, and nothing else
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    decimal: outputs::DecimalFlag,
    #[command(flatten)]
    search: SearchFlags,
    #[command(flatten)]
    import: ImportOptions,
}

const MOST_RUNS: u64 = 1_000_000;

impl Experiment {
    pub(super) fn run(self) -> Outcome {
        let plans = self.seeded(&self.search.crossed()?)?;
        self.search.start_threads()?;
        outputs::check(&self.files, &self.import, &self.out)?;
        let mut subjects = self.files.iter().map(|file| self.subject(file)).collect::<Outcome<Vec<_>>>()?;
        let earlier = self.out.as_deref().map(Log::earlier_records).transpose()?.unwrap_or_default();
        let mut log = self
            .out
            .as_deref()
            .map(|path| Log::open(path, plans.iter().map(|plan| plan.0), self.decimal.mark))
            .transpose()?;

        let stop = signals::search_stop();
        subjects.par_iter_mut().for_each(|subject| subject.optimum = self.optimum(subject, &stop));
        let mut seen = FxHashSet::default();
        let trials = subjects.iter().flat_map(|subject| {
            plans.iter().map(move |&(settings, budget)| Trial { subject, settings, budget })
        });
        let trials: Vec<_> = trials.filter(|trial| seen.insert(trial.identity())).collect();

        let mut done: FxHashMap<String, Record> =
            earlier.into_iter().map(|record| (record.identity(), record)).collect();
        let pending: Vec<_> =
            trials.iter().copied().filter(|trial| !done.contains_key(&trial.identity())).collect();
        if pending.len() < trials.len() {
            console::note(format_args!(
                "resuming: {} of {} already done",
                trials.len() - pending.len(),
                number::counted(trials.len(), "run")
            ));
        }
        let bar = console::progress(Some(pending.len() as u64));
        let mut logged = Ok(());
        run_trials(&pending, rayon::current_num_threads(), &stop, |finished| {
            if let Some(Err(error)) = log.as_mut().map(|log| log.add(&finished.record)) {
                logged = Err(error);
                stop.request();
            }
            done.insert(finished.record.identity(), finished.record);
            bar.inc(1);
        })?;
        bar.finish_and_clear();

        let records: Vec<Record> = trials.iter().filter_map(|trial| done.remove(&trial.identity())).collect();
        if records.len() < trials.len() {
            let advice = if log.is_some() { "; the same command goes on from here" } else { "" };
            let planned = number::counted(trials.len(), "run");
            console::note(format_args!("stopped after {} of {planned}{advice}", records.len()));
        }
        summarise::print(&records, self.json)?;
        Ok(logged?)
    }

    /// Repeats each of `plans` with each of the seeds.
    fn seeded(&self, plans: &[(Settings, Budget)]) -> Outcome<Vec<(Settings, Budget)>> {
        let runs =
            self.seeds.as_ref().map_or(self.runs, |seeds| (seeds.end() - seeds.start()).saturating_add(1));
        if runs.saturating_mul((plans.len() * self.files.len()) as u64) > MOST_RUNS {
            return Err(Failure::Input(format!("that is more than {MOST_RUNS} runs; split it with --seeds")));
        }
        let with_seeds = |&(settings, budget): &(Settings, Budget)| {
            let first = self.seeds.as_ref().map_or(settings.seed, |seeds| *seeds.start());
            (0..runs).map(move |run| (settings.with_seed(first.wrapping_add(run)), budget))
        };
        Ok(plans.iter().flat_map(with_seeds).collect())
    }

    fn subject(&self, file: &Path) -> Outcome<Subject> {
        let instance = input::load(file, &self.import)?;
        instance
            .check_feasible()
            .map_err(|infeasible| Failure::Infeasible(format!("{}: {infeasible}", file.display())))?;
        Ok(Subject::new(Arc::new(instance), file.display().to_string()))
    }

    fn optimum(&self, subject: &Subject, stop: &Stop) -> Option<f64> {
        if self.prove_limit == 0 {
            return None;
        }
        let budget = Duration::from_secs(self.prove_limit.into());
        let proof = crate::exact::prove(&subject.instance, &stop.within(budget), |_| {}).ok()?;
        proof.optimal.then(|| proof.design.decimal_cost())
    }
}

fn parse_range(text: &str) -> Result<RangeInclusive<u64>, String> {
    let (first, last) = text.split_once('-').or_else(|| text.split_once("..")).unwrap_or((text, text));
    match (first.parse(), last.parse()) {
        (Ok(first), Ok(last)) if first <= last => Ok(first..=last),
        _ => Err("expected a seed, or a rising range such as 1-15".to_owned()),
    }
}
