//! The "What if" tool, which finds the best design when the user forces some edges in or out. The instance
//! itself stays as it is.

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
    /// The design must include the edge and pay its cost.
    In,
    Out,
}

pub(crate) type Choices = BTreeMap<EdgeId, Forced>;

pub(crate) struct WhatIf {
    ctx: egui::Context,
    instance: Arc<Instance>,
    /// A copy of the instance in which the edges forced in are marked as built, and those forced out as
    /// excluded.
    pub(crate) variant: Arc<Instance>,
    /// The edges that are forced in or out. There is at least one, and each is a candidate edge.
    pub(crate) forced: Choices,
    pub(crate) prover: Prover,
    infeasibility: Derived<(), Option<Message>>,
    /// The cheapest known design that respects the forced edges. It is a design of `instance`, since in
    /// `variant` the edges forced in count as built and cost nothing.
    best: Option<Design>,
    /// The value of `Results::revision` when the known designs were last passed to `try_design`.
    pub(super) tried_revision: Option<u64>,
}

impl WhatIf {
    /// Starts a search for the best design with the `forced` edges in or out. Edges that are already built or
    /// excluded are ignored, and the result is `None` if no forced edge remains.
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

    /// Adds the edges that are forced in to the feasible `design`, and keeps the result if it is the cheapest
    /// so far. A design with an edge that is forced out is ignored. This gives an answer even if the exact
    /// search is cut short.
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

    /// Whether the exact search has proven that no cheaper design respects the forced edges.
    pub(crate) fn is_optimal(&self) -> bool {
        self.prover.proof().is_some_and(|proof| proof.optimal)
    }

    /// The reason why no feasible design respects the forced edges, if that is the case.
    pub(crate) fn infeasibility(&self) -> Option<&Message> {
        self.infeasibility.value()?.as_ref()
    }
}
