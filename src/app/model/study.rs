//! Studies: batches of background runs in which several settings are each run with several seeds.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::files::KeptStudy;
use super::run::Axis;
use super::state::State;
use super::sweep::Grid;
use crate::experiment::{Finished, Record, Sample, Subject, Trial, run_trials};
use crate::formats::ImportOptions;
use crate::platform::{Job, threads};
use crate::problem::Design;
use crate::results::RunSummary;
use crate::search::{Budget, Schedule, Settings};
use crate::text::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum StudyKind {
    Repeat,
    Sweep,
}

/// The size of a batch of runs: how many runs each setting gets, and how long each run is.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct StudySize {
    pub(crate) runs: usize,
    pub(crate) length: RunLength,
}

/// The limit that ends each run of a batch.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum RunLength {
    Iterations(u64),
    Evaluations(u64),
    Seconds(f64),
}

impl RunLength {
    /// A run length that gives all `settings` equal work. It is `iterations` iterations if an iteration is
    /// the same work in all. Otherwise it is about the number of designs that `iterations` would evaluate.
    pub(crate) fn fair(settings: &[Settings], iterations: u64) -> Self {
        if Axis::fair_for(settings) == Axis::Evaluated {
            Self::Evaluations(iterations.saturating_mul(settings[0].algorithm().usual_evaluations))
        } else {
            Self::Iterations(iterations)
        }
    }

    pub(crate) fn axis(self) -> Axis {
        match self {
            Self::Iterations(_) => Axis::Iterations,
            Self::Evaluations(_) => Axis::Evaluated,
            Self::Seconds(_) => Axis::Seconds,
        }
    }

    fn budget(self) -> Budget {
        match self {
            Self::Iterations(count) => Budget { iterations: Some(count), ..Budget::UNLIMITED },
            Self::Evaluations(count) => Budget { evaluations: Some(count), ..Budget::UNLIMITED },
            Self::Seconds(seconds) => {
                Budget { time: Some(Duration::from_secs_f64(seconds)), ..Budget::UNLIMITED }
            }
        }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct StudyPlan {
    pub(crate) settings: Vec<Settings>,
    pub(crate) size: StudySize,
    /// The grid of a parameter sweep, whose valid cells are the `settings`. It is `None` for a study that
    /// only repeats settings over seeds.
    pub(crate) grid: Option<Grid>,
}

pub(crate) struct Study {
    pub(crate) id: u64,
    pub(crate) plan: StudyPlan,
    /// The finished runs, with one list for each entry of `plan.settings`.
    pub(crate) results: Vec<Vec<Finished>>,
    /// The cheapest design of any run, and that run.
    pub(crate) best: Option<(RunSummary, Design)>,
    /// The axis that the study's curves are drawn against. At first it is the measure that limits
    /// its runs.
    pub(crate) axis: Axis,
    /// How many runs have been exported.
    pub(super) saved_runs: usize,
    arrivals: Receiver<Finished>,
    job: Option<Job<()>>,
}

impl StudyPlan {
    /// The number of runs that the paper makes of each setting.
    pub(crate) const USUAL_RUNS: usize = 15;

    pub(crate) fn kind(&self) -> StudyKind {
        if self.grid.is_some() { StudyKind::Sweep } else { StudyKind::Repeat }
    }

    pub(crate) fn run_count(&self) -> usize {
        self.settings.len() * self.size.runs
    }

    /// The settings, with the seed, of run number `trial`. The settings take turns, so that all gain results
    /// at the same rate. No two runs share a seed, since the statistical test that compares settings needs
    /// independent samples.
    fn settings_of(&self, trial: usize) -> Settings {
        self.settings[trial % self.settings.len()].with_seed(self.settings[0].seed.wrapping_add(trial as u64))
    }

    /// Plans a study that tests `self.settings[setting]` against its algorithm's defaults, at equal work and
    /// on seeds that this plan does not use. Returns `None` if those settings are the defaults.
    pub(crate) fn test_against_defaults(&self, setting: usize) -> Option<Self> {
        let seed = self.settings_of(self.run_count()).seed;
        let candidate = self.settings[setting].with_seed(seed);
        let defaults = Settings::of(candidate.algorithm()).with_seed(seed);
        if candidate == defaults {
            return None;
        }
        let settings = vec![defaults, candidate];
        let length = match self.size.length {
            RunLength::Iterations(count) => RunLength::fair(&settings, count),
            other => other,
        };
        Some(Self { settings, size: StudySize { runs: Self::USUAL_RUNS, length }, grid: None })
    }

    /// Whether the plan is valid, as any plan made in the window is. A plan read from a file must pass this
    /// check.
    pub(crate) fn is_sound(&self) -> bool {
        let has_settings = match &self.grid {
            Some(grid) => !self.settings.is_empty() && grid.gives(&self.settings),
            None => self.settings.len() > 1,
        };
        let has_length = match self.size.length {
            RunLength::Iterations(count) | RunLength::Evaluations(count) => count > 0,
            RunLength::Seconds(seconds) => Duration::try_from_secs_f64(seconds).is_ok(),
        };
        has_settings && has_length && (1..=1000).contains(&self.size.runs)
    }
}

/// Describes the open problem for a study's records: the instance, its file, and its optimum if that is
/// proven.
pub(super) fn subject_of(state: &State) -> Subject {
    let plain_file = state.document.true_origin().filter(|(_, options)| *options == ImportOptions::default());
    let file = plain_file.map(|(path, _)| path.display().to_string());
    let mut subject = Subject::new(Arc::clone(&state.document.instance), file.unwrap_or_default());
    subject.optimum = state.proof().filter(|proof| proof.optimal).map(|proof| proof.design.decimal_cost());
    subject
}

impl Study {
    pub(super) fn start(ctx: &egui::Context, state: &State, plan: StudyPlan) -> Self {
        let mut study = Self::with_no_runs(plan);
        study.go_on(ctx, subject_of(state), state.threads);
        study
    }

    /// Starts the study's missing runs. Each gets the seed that it would have had if the study had never been
    /// stopped.
    pub(super) fn go_on(&mut self, ctx: &egui::Context, subject: Subject, threads: usize) {
        if self.is_running() {
            return;
        }
        let done: FxHashSet<usize> = self.results.iter().flatten().map(|run| run.trial).collect();
        let missing: Vec<usize> = (0..self.plan.run_count()).filter(|trial| !done.contains(trial)).collect();
        let (sender, arrivals) = mpsc::channel();
        let plan = self.plan.clone();
        let waker = ctx.clone();
        self.arrivals = arrivals;
        self.job = Some(Job::spawn(ctx, move |stop| {
            let budget = plan.size.length.budget();
            let trial =
                |&trial: &usize| Trial { subject: &subject, settings: plan.settings_of(trial), budget };
            let trials: Vec<_> = missing.iter().map(trial).collect();
            run_trials(&trials, threads::count(threads), stop, |finished| {
                if sender.send(Finished { trial: missing[finished.trial], ..finished }).is_ok() {
                    waker.request_repaint();
                }
            })
        }));
    }

    fn with_no_runs(plan: StudyPlan) -> Self {
        static STUDIES: AtomicU64 = AtomicU64::new(1);
        Self {
            id: STUDIES.fetch_add(1, Ordering::Relaxed),
            results: vec![Vec::new(); plan.settings.len()],
            axis: plan.size.length.axis(),
            plan,
            best: None,
            saved_runs: 0,
            arrivals: mpsc::channel().1,
            job: None,
        }
    }

    pub(super) fn restored(KeptStudy { plan, runs }: KeptStudy) -> Self {
        let mut study = Self::with_no_runs(plan);
        for finished in runs {
            study.add(finished);
        }
        study
    }

    pub(crate) fn tick(&mut self) -> Result<(), Message> {
        let ended = Job::take(&mut self.job);
        while let Ok(finished) = self.arrivals.try_recv() {
            self.add(finished);
        }
        ended.unwrap_or(Ok(()))
    }

    fn add(&mut self, mut finished: Finished) {
        if let Some(design) = finished.best.take()
            && self.best.as_ref().is_none_or(|(_, best)| design.is_cheaper_than(best))
        {
            let run = RunSummary {
                schedule: Schedule::new(finished.record.settings),
                iterations: finished.record.iterations,
                seconds: finished.record.seconds,
                found_in: finished.improvements.last().map_or(0, |row| row.iteration),
            };
            self.best = Some((run, design));
        }
        self.results[finished.trial % self.plan.settings.len()].push(finished);
    }

    /// Stops the study. The runs that have finished are kept.
    pub(crate) fn cancel(&self) {
        self.job.iter().for_each(Job::cancel);
    }

    pub(crate) fn is_running(&self) -> bool {
        self.job.is_some()
    }

    pub(crate) fn costs(&self, setting: usize) -> Option<Sample> {
        Sample::new(self.results[setting].iter().map(|run| run.record.cost))
    }

    /// The run with the median cost among the finished runs of `plan.settings[setting]`.
    pub(crate) fn median_run(&self, setting: usize) -> Option<&Record> {
        let mut runs: Vec<&Finished> = self.results[setting].iter().collect();
        runs.sort_by(|one, other| {
            one.record.cost.total_cmp(&other.record.cost).then(one.trial.cmp(&other.trial))
        });
        Some(&runs.get(runs.len().saturating_sub(1) / 2)?.record)
    }

    pub(crate) fn records(&self) -> Vec<Record> {
        let mut runs: Vec<&Finished> = self.results.iter().flatten().collect();
        runs.sort_by_key(|run| (run.trial % self.plan.settings.len(), run.trial));
        runs.into_iter().map(|run| run.record.clone()).collect()
    }

    pub(crate) fn runs_done(&self) -> usize {
        self.results.iter().map(Vec::len).sum()
    }

    pub(super) fn is_unsaved(&self) -> bool {
        self.runs_done() > self.saved_runs
    }

    /// Roughly how many bytes the study holds.
    pub(crate) fn bytes(&self) -> usize {
        self.results.iter().flatten().map(|run| 512 + size_of_val(run.improvements.as_slice())).sum()
    }
}
