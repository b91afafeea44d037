//! The best design when some edges are forced in or out. The instance itself stays as it is.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::prover::Prover;
use crate::graph::EdgeId;
use crate::platform::Derived;
use crate::problem::{Design, EdgeStatus, Instance};
use crate::text::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Forced {
    /// Bought, at its price.
    In,
    Out,
}

/// The cheapest design known before any edge was forced.
#[derive(Clone)]
pub(crate) struct Earlier {
    pub(crate) design: Design,
    pub(crate) is_optimal: bool,
}

pub(crate) struct WhatIf {
    ctx: egui::Context,
    instance: Arc<Instance>,
    /// The instance with the forced edges built or excluded.
    pub(crate) variant: Arc<Instance>,
    /// Only candidates, and never none.
    pub(crate) forced: BTreeMap<EdgeId, Forced>,
    pub(crate) earlier: Earlier,
    pub(crate) prover: Prover,
    infeasibility: Derived<(), Option<Message>>,
    /// Of `instance`, so that it pays for the edges forced in.
    best: Option<Design>,
}

impl WhatIf {
    pub(crate) fn new(
        ctx: &egui::Context,
        instance: &Arc<Instance>,
        forced: BTreeMap<EdgeId, Forced>,
        earlier: Earlier,
    ) -> Result<Self, Message> {
        let mut draft = instance.to_draft();
        for (&edge, &way) in &forced {
            draft.detail_mut(edge).status =
                if way == Forced::In { EdgeStatus::Built } else { EdgeStatus::Excluded };
        }
        let variant = Arc::new(Instance::new(draft)?);
        let mut what_if = Self {
            ctx: ctx.clone(),
            instance: Arc::clone(instance),
            prover: Prover::new(ctx, Arc::clone(&variant)),
            variant,
            forced,
            earlier,
            infeasibility: Derived::default(),
            best: None,
        };
        // A search that is cut short may not get as far as the earlier design did.
        if !what_if.edges(Forced::Out).any(|edge| what_if.earlier.design.contains(edge)) {
            what_if.best =
                Design::new(instance, what_if.earlier.design.edges().chain(what_if.edges(Forced::In)));
        }
        Ok(what_if)
    }

    pub(super) fn tick(&mut self) -> Result<(), Message> {
        let variant = Arc::clone(&self.variant);
        self.infeasibility
            .update(&self.ctx, &(), move |()| Ok(variant.check_feasible().err().map(|why| why.message)));
        self.prover.tick(self.infeasibility.value().is_some_and(Option::is_none))?;
        let found = self.prover.proof().and_then(|proof| Design::new(&self.instance, proof.design.edges()));
        if let Some(found) =
            found.filter(|found| self.best.as_ref().is_none_or(|best| found.cost() < best.cost()))
        {
            self.best = Some(found);
        }
        Ok(())
    }

    pub(crate) fn edges(&self, way: Forced) -> impl Iterator<Item = EdgeId> + '_ {
        self.forced.iter().filter(move |(_, own)| **own == way).map(|(&edge, _)| edge)
    }

    pub(crate) fn best(&self) -> Option<&Design> {
        self.best.as_ref()
    }

    /// Whether no design with these choices is cheaper.
    pub(crate) fn is_optimal(&self) -> bool {
        self.prover.proof().is_some_and(|proof| proof.optimal)
    }

    /// Why no design can keep to these choices.
    pub(crate) fn infeasibility(&self) -> Option<&Message> {
        self.infeasibility.value()?.as_ref()
    }
}
