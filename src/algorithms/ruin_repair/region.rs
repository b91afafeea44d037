//! Part of a design as a small instance of its own, in which a move costs only as much as that part.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rand::rngs::ChaCha8Rng;

use super::{Cooling, Prices, ReducedRequirements, RuinAndRepair, WorkingDesign};
use crate::algorithms::colony::PairOrder;
use crate::graph::{EdgeSet, Graph, Network, NodeId, Subgraph};
use crate::problem::{Design, Instance, Reduction};
use crate::search::{Interrupt, Observer, Unfinished};

/// The length that a node's cheapest edge has when a region spreads. Each dearer edge is longer by
/// 1.
const SHORTEST_STEP: usize = 3;

pub(crate) struct Region<'a> {
    instance: &'a Instance,
    required: &'a ReducedRequirements,
    reduction: Reduction<'a>,
    /// The design, in the reduction's edges.
    start: Design,
}

/// The result of a search in a region.
pub(crate) struct Annealed {
    /// The best design found, for the whole instance.
    pub(crate) design: Design,
    pub(crate) moves: u64,
    /// See [`WorkingDesign::work`].
    pub(crate) work: u64,
}

impl<'a> Region<'a> {
    /// The region that spreads from `seeds`, along the edges that have `prices`, until it holds so
    /// many `terminals`. The design must meet the requirements, and keeps every key path that lies
    /// outside.
    pub(crate) fn around(
        instance: &'a Instance,
        required: &'a ReducedRequirements,
        design: &Subgraph<'_>,
        (seeds, terminals): (&[NodeId], usize),
        prices: &Prices,
    ) -> Self {
        let graph = instance.graph();
        let is_key = |node| !matches!((design.links(node).len(), required.demand(node)), (0 | 2, 0));
        // A terminal whose edges are all free offers no saving, so it does not count.
        let counts = |node| {
            required.demand(node) > 0
                && design.links(node).iter().any(|link| graph.edge(link.edge).cost > 0.0)
        };
        let is_inside = nearest_nodes(prices, seeds, terminals, counts);
        let mut open = EdgeSet::new(graph.edge_count());
        for node in graph.node_ids().filter(|node| is_inside[node.index()]) {
            for priced in prices.at(node).iter().filter(|priced| is_inside[priced.link.to.index()]) {
                open.insert(priced.link.edge);
            }
            for &(mut step) in design.links(node) {
                while open.insert(step.edge) && !is_key(step.to) {
                    step = design.links(step.to)[usize::from(design.links(step.to)[0].edge == step.edge)];
                }
            }
        }
        instance.built_edges().for_each(|edge| open.remove(edge));
        let design = Design::from_set(graph, design.edges().clone());
        let reduction =
            Reduction::given(instance, open.iter().collect(), design.edge_set().without(&open).collect());
        Self { instance, required, start: reduction.project(&design), reduction }
    }

    /// The graph that prices are needed for.
    pub(crate) fn graph(&self) -> &Graph {
        self.reduction.instance.graph()
    }

    /// Anneals the region. If given, `on_better` sees each design that beats those before it.
    pub(crate) fn anneal(
        &self,
        prices: &Prices,
        cooling: Cooling,
        (rng, interrupt): (ChaCha8Rng, &Interrupt<'_>),
        mut on_better: Option<&mut dyn FnMut(Design)>,
    ) -> Result<Annealed, Unfinished> {
        let smaller = &self.reduction.instance;
        let required = ReducedRequirements::of(smaller);
        let mut search =
            RuinAndRepair::new(WorkingDesign::new(smaller, &required, interrupt, Some(&self.start)), rng);
        search.build(prices, PairOrder::Shuffled, &mut Observer::none())?;
        let (best, moves) = search.anneal(prices, cooling, |edges| {
            if let Some(see) = &mut on_better {
                see(self.expand(edges));
            }
        });
        Ok(Annealed { design: self.expand(&best), moves, work: search.working.work })
    }

    /// The design of the whole instance that `edges` of the region stand for. Dead ends are
    /// trimmed, since a key path outside the region may have lost what it led to.
    fn expand(&self, edges: &EdgeSet) -> Design {
        let graph = self.instance.graph();
        let mut design = self.reduction.expand(edges).subgraph(graph);
        design.trim_dead_ends(|node| self.required.demand(node) > 0);
        Design::from_set(graph, design.edges().clone())
    }
}

/// Tells for each node whether a search from `seeds` reaches it before it has met `most` nodes that
/// count.
///
/// An edge's length is its rank by price at the node that it leaves. Measured by cost, a region
/// would follow a cheap backbone far away, and leave out the dear edges next door, where the
/// savings are.
fn nearest_nodes(
    prices: &Prices,
    seeds: &[NodeId],
    mut most: usize,
    counts: impl Fn(NodeId) -> bool,
) -> Vec<bool> {
    let mut is_reached = vec![false; prices.node_count()];
    let mut distance = vec![usize::MAX; prices.node_count()];
    let mut frontier: BinaryHeap<_> = seeds.iter().map(|&seed| Reverse((0, seed))).collect();
    while let Some(Reverse((here, node))) = frontier.pop().filter(|Reverse((here, _))| most > 0 || *here == 0)
    {
        if std::mem::replace(&mut is_reached[node.index()], true) {
            continue;
        }
        most = most.saturating_sub(usize::from(counts(node)));
        let links = prices.at(node).iter().map(|priced| priced.link);
        for (there, link) in (here + SHORTEST_STEP..).zip(links) {
            if there < distance[link.to.index()] {
                distance[link.to.index()] = there;
                frontier.push(Reverse((there, link.to)));
            }
        }
    }
    is_reached
}
