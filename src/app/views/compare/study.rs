//! Several settings, each run with several seeds, in the background.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver};

use egui::{ProgressBar, Ui};

use crate::app::model::action::{Action, Actions};
use crate::app::model::files::{Output, Purpose};
use crate::app::model::state::State;
use crate::app::widgets::{Icon, IconButton};
use crate::colony::{Limits, Params};
use crate::experiment::{Finished, Record, Sample, Subject, Trial, run_trials};
use crate::formats::ImportOptions;
use crate::platform::Job;

/// How much each setting is run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct StudySize {
    pub(super) runs: usize,
    pub(super) iterations: u64,
}

pub(super) struct Study {
    pub(super) settings: Vec<Params>,
    pub(super) size: StudySize,
    /// By setting.
    pub(super) results: Vec<Vec<Finished>>,
    arrivals: Receiver<Finished>,
    job: Option<Job<()>>,
}

impl Study {
    pub(super) fn start(ctx: &egui::Context, state: &State, settings: Vec<Params>, size: StudySize) -> Self {
        let ((sender, arrivals), planned, waker) = (mpsc::channel(), settings.clone(), ctx.clone());
        let instance = Arc::clone(&state.document.instance);
        let plain_file =
            state.document.true_origin().filter(|(_, options)| *options == ImportOptions::default());
        let file = plain_file.map(|(path, _)| path.display().to_string());
        let optimum = state.proof().filter(|proof| proof.optimal).map(|proof| proof.design.cost());
        let threads = if state.threads > 0 {
            state.threads
        } else {
            std::thread::available_parallelism().map_or(1, usize::from)
        };
        let job = Job::spawn(ctx, move |stop| {
            let mut subject = Subject::new(instance, file.unwrap_or_default());
            subject.optimum = optimum;
            let (subject, limits) = (&subject, Limits { iterations: Some(size.iterations), time: None });
            // Round by round, so that all settings fill in together. No two runs share a seed,
            // since the rank test needs independent samples.
            let seeded = |place: usize| {
                let params = planned[place % planned.len()];
                Trial {
                    subject,
                    params: Params { seed: planned[0].seed.wrapping_add(place as u64), ..params },
                    limits,
                }
            };
            let trials: Vec<_> = (0..planned.len() * size.runs).map(seeded).collect();
            run_trials(&trials, threads, stop, |finished| {
                if sender.send(finished).is_ok() {
                    waker.request_repaint();
                }
            })
        });
        Self { results: vec![Vec::new(); settings.len()], settings, size, arrivals, job: Some(job) }
    }

    pub(super) fn tick(&mut self, actions: &mut Actions) {
        let ended = Job::take(&mut self.job);
        for finished in self.arrivals.try_iter() {
            self.results[finished.trial % self.settings.len()].push(finished);
        }
        actions.extend(ended.and_then(Result::err).map(Action::ShowError));
    }

    pub(super) fn is_running(&self) -> bool {
        self.job.is_some()
    }

    pub(super) fn costs(&self, setting: usize) -> Option<Sample> {
        Sample::new(self.results[setting].iter().map(|run| run.record.cost))
    }

    /// The parameters, seed included, of the setting's run with the median cost.
    pub(super) fn median_run(&self, setting: usize) -> Option<Params> {
        let mut runs: Vec<&Finished> = self.results[setting].iter().collect();
        runs.sort_by(|one, other| {
            one.record.cost.total_cmp(&other.record.cost).then(one.trial.cmp(&other.trial))
        });
        Some(Params {
            seed: runs.get(runs.len().saturating_sub(1) / 2)?.record.seed,
            ..self.settings[setting]
        })
    }

    pub(super) fn records(&self) -> Vec<Record> {
        let mut runs: Vec<&Finished> = self.results.iter().flatten().collect();
        runs.sort_by_key(|run| (run.trial % self.settings.len(), run.trial));
        runs.into_iter().map(|run| run.record.clone()).collect()
    }

    /// Progress and Cancel while it runs; then how far it got, and Export.
    pub(super) fn status_ui(&self, ui: &mut Ui, actions: &mut Actions) {
        let (done, planned) =
            (self.results.iter().map(Vec::len).sum::<usize>(), self.settings.len() * self.size.runs);
        let text = t!("study-progress", done = done, planned = planned);
        if let Some(job) = &self.job {
            if ui.button(t!("cancel")).clicked() {
                job.cancel();
            }
            ui.add(ProgressBar::new(done as f32 / planned as f32).text(text).desired_width(220.0));
        } else {
            if done > 0 && ui.button(t!("study-export")).clicked() {
                actions.push(Action::AskPath(Purpose::Save(Output::Study, "csv")));
            }
            ui.weak(text);
        }
    }
}

impl StudySize {
    /// The two fields and Start. Returns whether Start was pressed.
    pub(super) fn ui(&mut self, ui: &mut Ui, may_start: bool) -> bool {
        let start = IconButton::new(Icon::Play, t!("study-start")).primary();
        let pressed = ui.add_enabled(may_start, start).clicked();
        let label = ui.label(t!("study-runs"));
        ui.add(egui::DragValue::new(&mut self.runs).range(1..=1000)).labelled_by(label.id);
        let label = ui.label(t!("study-iterations"));
        ui.add(egui::DragValue::new(&mut self.iterations).range(1..=100_000)).labelled_by(label.id);
        pressed
    }
}
