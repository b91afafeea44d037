//! Several settings, each run with several seeds, in the background.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use super::state::State;
use super::sweep::Axes;
use crate::experiment::{Finished, Record, Sample, Subject, Trial, run_trials};
use crate::formats::ImportOptions;
use crate::platform::Job;
use crate::search::{Limits, Settings};
use crate::text::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StudyKind {
    Repeat,
    Sweep,
}

/// How much each setting is run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct StudySize {
    pub(crate) runs: usize,
    pub(crate) budget: Budget,
}

/// The length of each run.
#[derive(Clone, Copy, Debug, PartialEq)]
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

#[derive(Clone, Debug)]
pub(crate) struct StudyPlan {
    pub(crate) settings: Vec<Settings>,
    pub(crate) size: StudySize,
    /// What a sweep varies.
    pub(crate) axes: Option<Axes>,
}

pub(crate) struct Study {
    pub(crate) id: u64,
    pub(crate) plan: StudyPlan,
    /// By setting.
    pub(crate) results: Vec<Vec<Finished>>,
    /// How many of them have been exported.
    pub(super) saved_runs: usize,
    arrivals: Receiver<Finished>,
    job: Option<Job<()>>,
}

impl StudyPlan {
    pub(crate) fn kind(&self) -> StudyKind {
        if self.axes.is_some() { StudyKind::Sweep } else { StudyKind::Repeat }
    }
}

impl Study {
    pub(super) fn start(ctx: &egui::Context, state: &State, plan: StudyPlan) -> Self {
        static STUDIES: AtomicU64 = AtomicU64::new(1);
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
                Trial { subject, settings, limits }
            };
            let trials: Vec<_> = (0..planned.len() * size.runs).map(seeded).collect();
            run_trials(&trials, threads, stop, |finished| {
                if sender.send(finished).is_ok() {
                    waker.request_repaint();
                }
            })
        });
        let results = vec![Vec::new(); plan.settings.len()];
        Self {
            id: STUDIES.fetch_add(1, Ordering::Relaxed),
            plan,
            results,
            saved_runs: 0,
            arrivals,
            job: Some(job),
        }
    }

    pub(crate) fn tick(&mut self) -> Result<(), Message> {
        let ended = Job::take(&mut self.job);
        for finished in self.arrivals.try_iter() {
            self.results[finished.trial % self.plan.settings.len()].push(finished);
        }
        ended.unwrap_or(Ok(()))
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

    /// Roughly.
    pub(crate) fn bytes(&self) -> usize {
        self.results.iter().flatten().map(|run| 512 + size_of_val(run.improvements.as_slice())).sum()
    }
}
