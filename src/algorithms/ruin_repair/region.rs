//! Cuts a region out of a design as a small instance of its own, so that the time of an annealing move
//! depends only on the region's size.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rand::rngs::ChaCha8Rng;

use super::{Cooling, Prices, ReducedRequirements, RuinAndRepair, WorkingDesign};
use crate::algorithms::colony::PairOrder;
use crate::graph::{EdgeSet, Graph, Network, NodeId, Subgraph};
use crate::problem::{Design, Instance, Reduction};
use crate::search::{Interrupt, Observer, Unfinished};

/// In the search that grows a region, a node's cheapest edge has this length. Its next cheapest edge is
/// longer by 1, and so on.
const SHORTEST_STEP: usize = 3;

pub(crate) struct Region<'a> {
    instance: &'a Instance,
    required: &'a ReducedRequirements,
    reduction: Reduction<'a>,
    /// The starting design, expressed in the edge ids of the region's smaller instance.
    start: Design,
}

/// The result of a search in a region.
pub(crate) struct Annealed {
    /// The best design found, for the whole instance.
    pub(crate) design: Design,
    pub(crate) moves: u64,
    /// A measure of the search's running time that needs no clock. See [`WorkingDesign::work`].
    pub(crate) work: u64,
}

impl<'a> Region<'a> {
    /// Grows a region from the `seeds` nodes, along the edges listed in `prices`, until it holds `terminals`
    /// terminals. `design` must meet the requirements. Its paths that do not touch the region stay fixed.
    pub(crate) fn around(
        instance: &'a Instance,
        required: &'a ReducedRequirements,
        design: &Subgraph<'_>,
        seeds: &[NodeId],
        terminals: usize,
        prices: &Prices,
    ) -> Self {
        let graph = instance.graph();
        let is_key = |node| !matches!((design.links(node).len(), required.demand(node)), (0 | 2, 0));
        // A terminal whose edges are all free offers no saving, so it does not count towards the region's
        // size.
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
                    let links = design.links(step.to);
                    step = if links[0].edge == step.edge { links[1] } else { links[0] };
                }
            }
        }
        instance.built_edges().for_each(|edge| open.remove(edge));
        let design = Design::from_set(graph, design.edges().clone());
        let reduction =
            Reduction::given(instance, open.iter().collect(), design.edge_set().without(&open).collect());
        Self { instance, required, start: reduction.project(&design), reduction }
    }

    /// Returns the graph of the region's smaller instance. The prices given to [`Self::anneal`] must be for
    /// this graph.
    pub(crate) fn graph(&self) -> &Graph {
        self.reduction.instance.graph()
    }

    /// Anneals the region. `on_better`, if given, is called with each new best design.
    pub(crate) fn anneal(
        &self,
        prices: &Prices,
        cooling: Cooling,
        rng: ChaCha8Rng,
        interrupt: &Interrupt<'_>,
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

    /// Converts the region's `edges` to a design of the whole instance. Dead ends are trimmed, since a path
    /// outside the region may now lead nowhere.
    fn expand(&self, edges: &EdgeSet) -> Design {
        let graph = self.instance.graph();
        let mut design = self.reduction.expand(edges).subgraph(graph);
        design.trim_dead_ends(|node| self.required.demand(node) > 0);
        Design::from_set(graph, design.edges().clone())
    }
}

/// Searches outwards from `seeds` until it has reached `most` nodes for which `counts` is true. Returns for
/// each node whether it was reached.
///
/// An edge's length in this search is its rank by price at the node that it leaves. If the length were the
/// cost, a region would follow a cheap backbone far away and miss the expensive edges nearby, where the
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
    while let Some(Reverse((here, node))) = frontier.pop() {
        let is_seed = here == 0;
        if most == 0 && !is_seed {
            break;
        }
        if is_reached[node.index()] {
            continue;
        }
        is_reached[node.index()] = true;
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
