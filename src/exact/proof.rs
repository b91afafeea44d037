//! The best design and the lower bound that the exact search has found so far.

use super::precision::Precision;
use crate::graph::EdgeSet;
use crate::platform::Stop;
use crate::problem::{Connectivity, Design, Instance};

/// A feasible design, and a lower bound on the cost of every feasible design.
///
/// ```
/// use hormiga::{ImportOptions, Stop, load, prove};
///
/// let instance = load("instances/trap.json".as_ref(), &ImportOptions::default())?.instance;
/// let proof = prove(&instance, &Stop::new(), |so_far| println!("at least {}", so_far.lower_bound))?;
/// assert_eq!((proof.design.cost(), proof.lower_bound, proof.gap()), (8.0, 8.0, 0.0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Proof {
    /// The best design found.
    pub design: Design,
    /// No feasible design costs less than this. It equals the cost of `design` once that design is proven
    /// optimal.
    pub lower_bound: f64,
    /// Whether no design is cheaper. Differences below one part in 10¹² do not count.
    pub optimal: bool,
}

impl Proof {
    /// The most by which the design's cost can exceed the optimum, as a share of the optimum. It is 0 if the
    /// design is proven optimal, and otherwise infinite while the lower bound is 0.
    pub fn gap(&self) -> f64 {
        if self.optimal { 0.0 } else { self.design.cost() / self.lower_bound - 1.0 }
    }
}

/// The best design and lower bound so far. Each design offered is checked for feasibility, and each
/// improvement is reported to `on_progress`.
pub(super) struct Incumbent<'a> {
    pub(super) instance: &'a Instance,
    pub(super) stop: &'a Stop,
    on_progress: &'a mut dyn FnMut(&Proof),
    pub(super) precision: Precision,
    pub(super) proof: Proof,
}

impl<'a> Incumbent<'a> {
    /// Starts with the design of all edges, which must meet the requirements.
    pub(super) fn new(
        instance: &'a Instance,
        stop: &'a Stop,
        on_progress: &'a mut dyn FnMut(&Proof),
    ) -> Self {
        let graph = instance.graph();
        let precision = Precision::of(&graph.edges().iter().map(|edge| edge.cost));
        let walkable = graph.edge_ids().filter(|&edge| !graph.edge(edge).is_loop());
        let design = Design::from_set(graph, EdgeSet::of(graph.edge_count(), walkable));
        let proof = Proof { design, lower_bound: 0.0, optimal: false };
        let mut incumbent = Self { instance, stop, on_progress, precision, proof };
        incumbent.publish();
        incumbent
    }

    pub(super) fn cost(&self) -> f64 {
        self.proof.design.cost()
    }

    /// The highest cost at which a design would still count as cheaper than the best.
    pub(super) fn cutoff(&self) -> f64 {
        self.precision.cutoff(self.cost())
    }

    pub(super) fn is_over(&self) -> bool {
        self.proof.optimal || self.stop.is_due()
    }

    /// Makes `edges` the best design if they meet the requirements and are cheaper than the best so far. At
    /// equal cost, the design with fewer edges wins.
    pub(super) fn offer(&mut self, edges: &EdgeSet) {
        let design = Design::from_set(self.instance.graph(), edges.clone());
        let rank = |design: &Design| (design.cost(), design.edge_set().len());
        if rank(&design) < rank(&self.proof.design) && self.confirms(&design) {
            self.proof.design = design;
            self.publish();
        }
    }

    /// Raises the lower bound, given that no design which improves on the best so far costs less than
    /// `bound`.
    pub(super) fn raise(&mut self, bound: f64) {
        let bound = if bound > self.cutoff() { self.cost() } else { self.precision.round_up(bound) };
        if bound > self.proof.lower_bound {
            self.proof.lower_bound = bound;
            self.publish();
        }
    }

    fn publish(&mut self) {
        if self.proof.lower_bound > self.cutoff() || self.cost() == 0.0 {
            self.proof.lower_bound = self.cost();
            self.proof.optimal = true;
        }
        (self.on_progress)(&self.proof);
    }

    fn confirms(&self, design: &Design) -> bool {
        let network = design.subgraph(self.instance.graph());
        let mut connectivity = Connectivity::new(&network, self.instance.disjoint());
        let mut pairs = self.instance.essential_pairs().iter();
        // A pair that needs at most two paths is checked in constant time, so `stop` is polled only before a
        // pair that needs more.
        pairs.all(|&pair| (pair.paths <= 2 || !self.stop.is_due()) && connectivity.found(pair) == pair.paths)
    }
}
