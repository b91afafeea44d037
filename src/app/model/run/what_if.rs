//! The best design when some edges are forced in or out. The instance itself stays as it is.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::prover::Prover;
use crate::graph::EdgeId;
use crate::platform::Derived;
use crate::problem::{Design, EdgeStatus, Instance};
use crate::text::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Forced {
    /// The edge is bought, at its price.
    In,
    Out,
}

pub(crate) type Choices = BTreeMap<EdgeId, Forced>;

pub(crate) struct WhatIf {
    ctx: egui::Context,
    instance: Arc<Instance>,
    /// The instance with the forced edges built or excluded.
    pub(crate) variant: Arc<Instance>,
    /// The edges that are forced in or out. There is at least one, and each is a candidate edge.
    pub(crate) forced: Choices,
    pub(crate) prover: Prover,
    infeasibility: Derived<(), Option<Message>>,
    /// The best design that obeys the choices. It is a design of `instance` and not of `variant`,
    /// so that it pays for the edges forced in.
    best: Option<Design>,
    /// The revision of the list of results whose designs were last tried.
    pub(super) tried_revision: Option<u64>,
}

impl WhatIf {
    /// Starts a search with the `forced` choices. Those about edges that are not candidates are
    /// left out, and the result is `None` if that leaves none.
    pub(crate) fn new(
        ctx: &egui::Context,
        instance: &Arc<Instance>,
        mut forced: Choices,
    ) -> Result<Option<Box<Self>>, Message> {
        forced.retain(|&edge, _| {
            edge.index() < instance.edges().len() && instance.status(edge) == EdgeStatus::Candidate
        });
        if forced.is_empty() {
            return Ok(None);
        }
        let mut draft = instance.to_draft();
        for (&edge, &way) in &forced {
            draft.detail_mut(edge).status =
                if way == Forced::In { EdgeStatus::Built } else { EdgeStatus::Excluded };
        }
        let variant = Arc::new(Instance::new(draft)?);
        Ok(Some(Box::new(Self {
            ctx: ctx.clone(),
            instance: Arc::clone(instance),
            prover: Prover::new(ctx, Arc::clone(&variant)),
            variant,
            forced,
            infeasibility: Derived::default(),
            best: None,
            tried_revision: None,
        })))
    }

    pub(super) fn tick(&mut self) -> Result<(), Message> {
        let variant = Arc::clone(&self.variant);
        self.infeasibility
            .update(&self.ctx, &(), move |()| Ok(variant.check_feasible().err().map(|why| why.message)));
        self.prover.tick(self.infeasibility.value().is_some_and(Option::is_none))?;
        if let Some(found) = self.prover.proof().map(|proof| proof.design.clone()) {
            self.try_design(&found);
        }
        Ok(())
    }

    /// Adopts a feasible `design`, with the edges that are forced in added, if it avoids those that
    /// are forced out and is the cheapest so far. This gives an answer even if the exact search is
    /// cut short.
    pub(super) fn try_design(&mut self, design: &Design) {
        if self.edges(Forced::Out).any(|edge| design.contains(edge)) {
            return;
        }
        let Some(obedient) = Design::new(&self.instance, design.edges().chain(self.edges(Forced::In))) else {
            return;
        };
        if self.best.as_ref().is_none_or(|best| obedient.is_cheaper_than(best)) {
            self.best = Some(obedient);
        }
    }

    pub(crate) fn edges(&self, way: Forced) -> impl Iterator<Item = EdgeId> + '_ {
        self.forced.iter().filter(move |(_, own)| **own == way).map(|(&edge, _)| edge)
    }

    pub(crate) fn best(&self) -> Option<&Design> {
        self.best.as_ref()
    }

    /// Whether it is proven that no design with these choices is cheaper.
    pub(crate) fn is_optimal(&self) -> bool {
        self.prover.proof().is_some_and(|proof| proof.optimal)
    }

    /// Why no design can obey these choices, if none can.
    pub(crate) fn infeasibility(&self) -> Option<&Message> {
        self.infeasibility.value()?.as_ref()
    }
}
