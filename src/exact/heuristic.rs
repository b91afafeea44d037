//! Good designs, quickly: ruin and repair, guided by the relaxation.

use std::cell::OnceCell;

use super::proof::Incumbent;
use super::relaxation::Relaxation;
use crate::algorithms::colony::PairOrder;
use crate::algorithms::ruin_repair::{Prices, ReducedRequirements, RuinAndRepair, WorkingDesign};
use crate::platform::Stop;
use crate::problem::{Design, EdgeStatus, Instance};
use crate::search::{Interrupt, Observer, Unfinished, random_stream};

/// A repair sees each cost raised by up to this share.
const NOISE: f64 = 0.7;
/// The heuristic earns so many flows for each pivot of the relaxation.
const FLOWS_PER_PIVOT: u64 = 2;
/// Setting up a round takes about as long as a flow for so many edges.
const EDGES_PER_FLOW: usize = 16;

pub(super) struct Heuristic<'a> {
    instance: &'a Instance,
    interrupt: Interrupt<'a>,
    /// Made when first needed, since a large spanning tree is proven without.
    required: OnceCell<ReducedRequirements>,
    next: Round,
    rounds: u64,
    /// The flows that it may still compute: a measure of work that does not depend on the clock.
    credit: i64,
}

enum Round {
    Build,
    ImproveBuilt(Design),
    ImproveBest,
}

impl<'a> Heuristic<'a> {
    pub(super) fn new(instance: &'a Instance, stop: &'a Stop) -> Self {
        let interrupt = Interrupt::at_once(stop);
        Self { instance, interrupt, required: OnceCell::new(), next: Round::Build, rounds: 0, credit: 0 }
    }

    /// Works in proportion to the relaxation, by turns on a new design and on the best known.
    pub(super) fn keep_pace(&mut self, relaxation: &mut Relaxation, incumbent: &mut Incumbent) {
        self.credit += (relaxation.program.take_pivots() * FLOWS_PER_PIVOT) as i64;
        while self.credit > 0 && !incumbent.is_over() {
            let (start, next) = match &self.next {
                Round::Build => return self.build(&relaxation.edge_shares(), incumbent),
                Round::ImproveBuilt(design) => (design.clone(), Round::ImproveBest),
                Round::ImproveBest => (incumbent.proof.design.clone(), Round::Build),
            };
            self.next = next;
            if let Ok(design) = self.round(Some(&start), &[]) {
                incumbent.offer(design.edge_set());
            }
        }
    }

    /// Builds a design in which each edge is cheaper by the share of it that the relaxation buys.
    pub(super) fn build(&mut self, shares: &[f64], incumbent: &mut Incumbent) {
        if let Ok(design) = self.round(None, shares) {
            incumbent.offer(design.edge_set());
            self.next = Round::ImproveBuilt(design);
        }
    }

    /// Edges that cost nothing can be part of an optimum without being of any use.
    pub(super) fn drop_free_edges(&self, incumbent: &mut Incumbent) {
        let best = &incumbent.proof.design;
        let is_free = |&edge: &_| {
            self.instance.edge(edge).cost == 0.0 && self.instance.status(edge) != EdgeStatus::Built
        };
        let free: Vec<_> = best.edges().filter(is_free).collect();
        if !free.is_empty() && !self.interrupt.is_due() {
            let mut working = self.working(Some(best));
            if working.route_all().is_ok()
                && free.iter().all(|&edge| working.toggle_if_feasible(&[edge]).is_ok())
            {
                incumbent.offer(working.design.edges());
            }
        }
    }

    /// Anneals all of `start`, or with none builds a design and prunes it.
    fn round(&mut self, start: Option<&Design>, shares: &[f64]) -> Result<Design, Unfinished> {
        let graph = self.instance.graph();
        let noise = if start.is_some() { NOISE } else { 0.0 };
        let prices = Prices::new(graph, noise, &self.interrupt, |edge, cost| {
            cost * shares.get(edge.index()).map_or(1.0, |share| (1.0 - share).max(1e-3))
        })?;
        let mut search = RuinAndRepair::new(self.working(start), random_stream(0, self.rounds, 0));
        let edges = start.into_iter().flat_map(Design::edges).map(|edge| graph.edge(edge));
        search.region.extend(edges.flat_map(|edge| [edge.source, edge.target]));
        search.build(&prices, PairOrder::Shuffled, &mut Observer::none())?;
        let moves = start.map_or(0, |design| design.edge_set().len() / 2);
        let design = search.anneal(&prices, moves, &mut Observer::none());
        self.credit -= (search.working.work as usize + 1 + graph.edge_count() / EDGES_PER_FLOW) as i64;
        self.rounds += 1;
        Ok(design)
    }

    fn working(&self, start: Option<&Design>) -> WorkingDesign<'_> {
        let required = self.required.get_or_init(|| ReducedRequirements::of(self.instance));
        WorkingDesign::new(self.instance, required, &self.interrupt, start)
    }
}
