//! Finds good designs quickly by removing part of a design and rebuilding it (ruin and repair), guided by the
//! linear relaxation.

use std::cell::OnceCell;

use rand::seq::IndexedRandom;

use super::proof::Incumbent;
use super::relaxation::Relaxation;
use crate::algorithms::colony::PairOrder;
use crate::algorithms::ruin_repair::{
    Cooling, Prices, Pruning, ReducedRequirements, Region, RuinAndRepair, WorkingDesign, recombine,
};
use crate::graph::{EdgeSet, Subgraph};
use crate::platform::Stop;
use crate::problem::{Design, EdgeStatus, Instance};
use crate::search::{Interrupt, Observer, Unfinished, random_stream};

/// When part of a design is rebuilt, each edge's cost is raised at random by up to this share.
const NOISE: f64 = 0.7;
/// The heuristic may run this many flow computations for each simplex pivot spent on the linear relaxation.
const FLOWS_PER_PIVOT: u64 = 3;
/// Simulated annealing starts only after this many simplex pivots. Most small instances are proven sooner,
/// and annealing would only delay the proof.
const PIVOTS_BEFORE_ANNEALING: u64 = 400;
/// Annealing waits this many further pivots for each edge that costs nothing. When much of a network is
/// already built, the linear relaxation is usually close to integral.
const PIVOTS_PER_FREE_EDGE: u64 = 3;
/// The heuristic's work is counted in flow computations. Setting up a round takes about as long as one of
/// them for each batch of this many edges in the instance.
const EDGES_PER_FLOW: usize = 16;
const TERMINALS_PER_REGION: usize = 20;
const COOLING: Cooling = Cooling { moves_per_path: 5, heat: 0.15 };

pub(super) struct Heuristic<'a> {
    instance: &'a Instance,
    pub(super) stop: &'a Stop,
    interrupt: Interrupt<'a>,
    /// The requirements in the form that ruin and repair need. They are computed on first use, since a large
    /// minimum spanning tree is proven optimal without them.
    required: OnceCell<ReducedRequirements>,
    /// The edges' costs without noise or discount. They measure distance when a region to improve is grown
    /// around a terminal.
    nearness: Option<Prices>,
    /// The work, in flow computations, that must still go into improving the best design before another
    /// design is built from scratch.
    building_debt: i64,
    rounds: u64,
    /// How many flows the heuristic may still compute. This measures work without a clock.
    credit: i64,
    /// The linear programs must take so many more pivots before the heuristic starts to anneal.
    pivots_before_annealing: u64,
}

impl<'a> Heuristic<'a> {
    pub(super) fn new(instance: &'a Instance, stop: &'a Stop) -> Self {
        let interrupt = Interrupt::at_once(stop);
        let free_edges = instance.graph().edges().iter().filter(|edge| edge.cost == 0.0).count();
        Self {
            instance,
            stop,
            interrupt,
            required: OnceCell::new(),
            nearness: None,
            building_debt: 0,
            rounds: 0,
            credit: 0,
            pivots_before_annealing: PIVOTS_BEFORE_ANNEALING + PIVOTS_PER_FREE_EDGE * free_edges as u64,
        }
    }

    /// Runs the heuristic for an amount of work in proportion to the simplex pivots since the last call. Half
    /// of the work builds new designs, and half improves regions of the best design.
    pub(super) fn keep_pace(&mut self, relaxation: &mut Relaxation, incumbent: &mut Incumbent) {
        let pivots = relaxation.program.take_pivots();
        self.pivots_before_annealing = self.pivots_before_annealing.saturating_sub(pivots);
        if self.is_waiting() {
            return;
        }
        self.credit += (pivots * FLOWS_PER_PIVOT) as i64;
        while self.credit > 0 && !incumbent.is_over() {
            let before = self.credit;
            if self.building_debt <= 0 {
                self.build(&relaxation.edge_shares(), incumbent);
                self.building_debt += before - self.credit;
            } else {
                self.improve(&incumbent.proof.design.clone(), TERMINALS_PER_REGION, None, incumbent);
                self.building_debt -= before - self.credit;
            }
        }
    }

    /// Whether annealing is still held back. A search that has taken so few simplex pivots may well prove the
    /// optimum without it.
    pub(super) fn is_waiting(&self) -> bool {
        self.pivots_before_annealing > 0
    }

    /// Buys the edges that `start` lacks to meet the requirements, and offers the design to `incumbent`
    /// without annealing it. Each edge's cost is discounted by the edge's value in `shares`, a fractional
    /// solution. An empty `shares` gives no discount.
    pub(super) fn complete(&mut self, start: Option<&Design>, shares: &[f64], incumbent: &mut Incumbent) {
        if !incumbent.is_over()
            && let Ok(design) = self.construct(start, shares)
        {
            incumbent.offer(design.edge_set());
        }
    }

    /// Builds and anneals a design like [`Self::build`], with `edges` at half their cost. No linear program
    /// has been solved yet, so the work is not deducted from `credit`.
    pub(super) fn build_within(&mut self, edges: &EdgeSet, incumbent: &mut Incumbent) {
        let shares: Vec<_> =
            self.instance.graph().edge_ids().map(|edge| 0.5 * f64::from(edges.contains(edge))).collect();
        self.build(&shares, incumbent);
        self.credit = 0;
    }

    /// Builds a design with each edge's cost discounted by the edge's value in `shares`, a fractional
    /// solution. The design is then annealed, using the edges of that solution and of the best design.
    pub(super) fn build(&mut self, shares: &[f64], incumbent: &mut Incumbent) {
        let graph = self.instance.graph();
        let bought = graph.edge_ids().filter(|edge| shares[edge.index()] > 1e-6);
        let core = Subgraph::of(graph, bought.chain(incumbent.proof.design.edges()));
        if !incumbent.is_over()
            && let Ok(design) = self.construct(None, shares)
        {
            let best = incumbent.proof.design.clone();
            incumbent.offer(design.edge_set());
            if !incumbent.is_over()
                && let Some(design) = self.improve(&design, usize::MAX, Some(&core), incumbent)
            {
                let mut working = self.working(Some(&incumbent.proof.design));
                let _ = working.route_all().and_then(|()| {
                    recombine(&mut working, &best, &design)?;
                    recombine(&mut working, &design, &best)
                });
                incumbent.offer(working.design.edges());
            }
        }
    }

    /// Drops from the best design the unneeded edges that cost nothing. Even an optimal design can have some.
    pub(super) fn drop_free_edges(&self, incumbent: &mut Incumbent) {
        let best = &incumbent.proof.design;
        let is_free = |&edge: &_| {
            self.instance.edge(edge).cost == 0.0 && self.instance.status(edge) != EdgeStatus::Built
        };
        let free: Vec<_> = best.edges().filter(is_free).collect();
        if !free.is_empty() && !self.interrupt.is_due() {
            let mut working = self.working(Some(best)).keeping_routes();
            if working.route_all().is_ok()
                && free.iter().all(|&edge| working.toggle_if_feasible(&[edge]).is_ok())
            {
                incumbent.offer(working.design.edges());
            }
        }
    }

    fn construct(&mut self, start: Option<&Design>, shares: &[f64]) -> Result<Design, Unfinished> {
        let graph = self.instance.graph();
        let prices = Prices::new(graph, 0.0, &self.interrupt, |edge, cost| {
            cost * shares.get(edge.index()).map_or(1.0, |share| (1.0 - share).max(1e-3))
        })?;
        let mut search = RuinAndRepair::new(self.working(start), random_stream(0, self.rounds, 0));
        search.build(&prices, PairOrder::Shuffled, &mut Observer::none())?;
        search.working.prune_everywhere(Pruning::All);
        let design = search.working.to_design();
        let work = search.working.work;
        self.pay(work);
        Ok(design)
    }

    /// Anneals the region of `design` around a random terminal, and offers the result to `incumbent`. If
    /// `core` is given, the region grows only along its edges.
    fn improve(
        &mut self,
        design: &Design,
        size: usize,
        core: Option<&Subgraph>,
        incumbent: &mut Incumbent,
    ) -> Option<Design> {
        let mut rng = random_stream(0, self.rounds, 0);
        self.pay(0);
        let centre = self.instance.essential_pairs().choose(&mut rng)?.b;
        let design = design.subgraph(self.instance.graph());
        let own =
            core.map(|core| Prices::new(core, 0.0, &self.interrupt, |_, cost| cost)).transpose().ok()?;
        if self.nearness.is_none() {
            self.nearness = Prices::new(self.instance.graph(), 0.0, &self.interrupt, |_, cost| cost).ok();
        }
        let prices = own.as_ref().or(self.nearness.as_ref())?;
        let region = Region::around(self.instance, self.required(), &design, &[centre], size, prices);
        let prices = Prices::new(region.graph(), NOISE, &self.interrupt, |_, cost| cost).ok()?;
        let annealed = region.anneal(&prices, COOLING, rng, &self.interrupt, None).ok()?;
        self.pay(annealed.work);
        incumbent.offer(annealed.design.edge_set());
        Some(annealed.design)
    }

    fn pay(&mut self, flows: u64) {
        self.credit -= (flows as usize + 1 + self.instance.edges().len() / EDGES_PER_FLOW) as i64;
        self.rounds += 1;
    }

    fn required(&self) -> &ReducedRequirements {
        self.required.get_or_init(|| ReducedRequirements::of(self.instance))
    }

    fn working(&self, start: Option<&Design>) -> WorkingDesign<'_> {
        WorkingDesign::new(self.instance, self.required(), &self.interrupt, start)
    }
}
