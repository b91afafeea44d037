//! The exact search, on one thread beside the colony. The colony never hears of it.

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
    /// The time allowed to the latest attempt, or zero before the first.
    budget: Duration,
}

const FIRST_BUDGET: Duration = Duration::from_secs(10);
/// How long an attempt waits before it begins. While a cost is being dragged, each instance lives
/// for one frame and is not worth a search.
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

    /// Starts the first attempt if `enabled`, stops any if not, and takes in its latest proof.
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

    /// Ends the attempt under way. It is made again at the next tick that is enabled.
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
            // An infeasible instance has no proof, and the session already says why.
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

/// Combines the better design and the better bound of two proofs. A new attempt starts from
/// nothing, and what the last one showed still holds meanwhile.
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
