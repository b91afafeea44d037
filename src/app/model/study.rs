//! Several settings, each run with several seeds, in the background.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::files::KeptStudy;
use super::state::State;
use super::sweep::Axes;
use crate::experiment::{Finished, Record, Sample, Subject, Trial, run_trials};
use crate::formats::ImportOptions;
use crate::platform::Job;
use crate::problem::Design;
use crate::results::RunSummary;
use crate::search::{Limits, Schedule, Settings};
use crate::text::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum StudyKind {
    Repeat,
    Sweep,
}

/// How much each setting is run.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct StudySize {
    pub(crate) runs: usize,
    pub(crate) budget: Budget,
}

/// The length of each run.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Budget {
    Iterations(u64),
    Seconds(f64),
}

impl Budget {
    fn limits(self) -> Limits {
        match self {
            Self::Iterations(iterations) => Limits { iterations: Some(iterations), time: None },
            Self::Seconds(seconds) => {
                Limits { iterations: None, time: Some(Duration::from_secs_f64(seconds)) }
            }
        }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct StudyPlan {
    pub(crate) settings: Vec<Settings>,
    pub(crate) size: StudySize,
    /// What a sweep varies.
    pub(crate) axes: Option<Axes>,
}

pub(crate) struct Study {
    pub(crate) id: u64,
    pub(crate) plan: StudyPlan,
    /// The finished runs of each setting.
    pub(crate) results: Vec<Vec<Finished>>,
    /// The cheapest design of any run, and that run.
    pub(crate) best: Option<(RunSummary, Design)>,
    /// How many runs have been exported.
    pub(super) saved_runs: usize,
    arrivals: Receiver<Finished>,
    job: Option<Job<()>>,
}

impl StudyPlan {
    pub(crate) fn kind(&self) -> StudyKind {
        if self.axes.is_some() { StudyKind::Sweep } else { StudyKind::Repeat }
    }

    /// Whether the window could have made this plan. One from a file must be checked.
    pub(crate) fn is_sound(&self) -> bool {
        let Some(&first) = self.settings.first() else { return false };
        let is_whole_grid = self.axes.is_none_or(|axes| axes.settings(first).len() == self.settings.len());
        let has_budget = match self.size.budget {
            Budget::Iterations(iterations) => iterations > 0,
            Budget::Seconds(seconds) => Duration::try_from_secs_f64(seconds).is_ok(),
        };
        is_whole_grid && has_budget && self.settings.len() > 1 && (1..=1000).contains(&self.size.runs)
    }
}

impl Study {
    pub(super) fn start(ctx: &egui::Context, state: &State, plan: StudyPlan) -> Self {
        let (sender, arrivals) = mpsc::channel();
        let (planned, size, waker) = (plan.settings.clone(), plan.size, ctx.clone());
        let instance = Arc::clone(&state.document.instance);
        let plain_file =
            state.document.true_origin().filter(|(_, options)| *options == ImportOptions::default());
        let file = plain_file.map(|(path, _)| path.display().to_string());
        let optimum = state.proof().filter(|proof| proof.optimal).map(|proof| proof.design.cost());
        let threads = crate::platform::threads::count(state.threads);
        let job = Job::spawn(ctx, move |stop| {
            let mut subject = Subject::new(instance, file.unwrap_or_default());
            subject.optimum = optimum;
            let (subject, limits) = (&subject, size.budget.limits());
            // Round by round, so that all settings fill in together. No two runs share a seed,
            // since the rank test needs independent samples.
            let seeded = |place: usize| {
                let settings =
                    planned[place % planned.len()].with_seed(planned[0].seed.wrapping_add(place as u64));
                Trial { subject, settings, budget: limits.into() }
            };
            let trials: Vec<_> = (0..planned.len() * size.runs).map(seeded).collect();
            run_trials(&trials, threads, stop, |finished| {
                if sender.send(finished).is_ok() {
                    waker.request_repaint();
                }
            })
        });
        Self { arrivals, job: Some(job), ..Self::with_no_runs(plan) }
    }

    fn with_no_runs(plan: StudyPlan) -> Self {
        static STUDIES: AtomicU64 = AtomicU64::new(1);
        Self {
            id: STUDIES.fetch_add(1, Ordering::Relaxed),
            results: vec![Vec::new(); plan.settings.len()],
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

    /// The runs that have ended stay.
    pub(crate) fn cancel(&self) {
        self.job.iter().for_each(Job::cancel);
    }

    pub(crate) fn is_running(&self) -> bool {
        self.job.is_some()
    }

    pub(crate) fn costs(&self, setting: usize) -> Option<Sample> {
        Sample::new(self.results[setting].iter().map(|run| run.record.cost))
    }

    /// The setting's run with the median cost.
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

    /// The memory that it holds, roughly.
    pub(crate) fn bytes(&self) -> usize {
        self.results.iter().flatten().map(|run| 512 + size_of_val(run.improvements.as_slice())).sum()
    }
}
