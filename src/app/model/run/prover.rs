//! Runs the exact search on one background thread while the colony runs. Its results are never passed to the
//! colony.

use std::sync::Arc;
use std::time::Duration;

use crate::exact::{Proof, prove};
use crate::platform::{Job, Latest, threads};
use crate::problem::Instance;
use crate::text::Message;

pub(crate) struct Prover {
    ctx: egui::Context,
    instance: Arc<Instance>,
    job: Option<Job<()>>,
    latest: Latest<Proof>,
    proof: Option<Proof>,
    /// The time limit of the latest attempt at the exact search, or zero before the first attempt.
    budget: Duration,
}

const FIRST_BUDGET: Duration = Duration::from_secs(10);
/// The delay before the exact search begins. While the user drags a cost, every frame makes a new instance,
/// and none of those is worth a search.
const SETTLING_TIME: Duration = Duration::from_millis(120);

impl Prover {
    pub(super) fn new(ctx: &egui::Context, instance: Arc<Instance>) -> Self {
        Self {
            ctx: ctx.clone(),
            instance,
            job: None,
            latest: Latest::new(ctx),
            proof: None,
            budget: Duration::ZERO,
        }
    }

    /// Starts the exact search if it is `enabled` and has not been tried yet, or stops it if it is not
    /// `enabled`. Then takes in the search's latest result.
    pub(super) fn tick(&mut self, enabled: bool) -> Result<(), Message> {
        if !enabled {
            self.stop();
        } else if self.budget.is_zero() {
            self.try_longer();
        }
        let ended = Job::take(&mut self.job);
        if let Some(proof) = self.latest.take() {
            self.proof = Some(stronger(self.proof.take(), proof));
        }
        ended.unwrap_or(Ok(()))
    }

    /// Stops the exact search if it is running. The next call of `tick` with `enabled` set starts it afresh.
    pub(crate) fn stop(&mut self) {
        if self.job.take().is_some() {
            self.budget = Duration::ZERO;
        }
    }

    pub(crate) fn try_longer(&mut self) {
        self.budget = self.next_budget();
        let instance = Arc::clone(&self.instance);
        let latest = self.latest.clone();
        let budget = self.budget;
        self.job = Some(Job::spawn(&self.ctx, move |stop| {
            threads::sleep(SETTLING_TIME);
            // `prove` fails on an infeasible instance. That error is ignored, since the window already
            // explains the infeasibility.
            if !stop.is_due()
                && let Ok(proof) =
                    prove(&instance, &stop.within(budget), |proof| latest.publish(proof.clone()))
            {
                latest.publish(proof);
            }
            Ok(())
        }));
    }

    pub(crate) fn next_budget(&self) -> Duration {
        FIRST_BUDGET.max(self.budget.saturating_mul(6))
    }

    pub(crate) fn is_searching(&self) -> bool {
        self.job.is_some()
    }

    pub(crate) fn proof(&self) -> Option<&Proof> {
        self.proof.as_ref()
    }
}

/// Combines the cheaper design and the higher lower bound of two results of the exact search. A new attempt
/// starts from scratch, so the old attempt's result may be the better one for a while.
fn stronger(old: Option<Proof>, mut new: Proof) -> Proof {
    match old {
        Some(old) if old.optimal => old,
        Some(old) if !new.optimal => {
            new.lower_bound = new.lower_bound.max(old.lower_bound);
            if old.design.cost() < new.design.cost() {
                new.design = old.design;
            }
            new
        }
        _ => new,
    }
}
