//! Costs as whole numbers, so that paths rank the same however their edges are added up.

use super::ids::EdgeId;
use super::multigraph::Graph;

/// Each edge's cost in the high bits, and a tie-breaker made from its index in the low bits.
///
/// Costs count in their smallest decimal unit, so 0.1 + 0.2 ties with 0.3. Tie-breakers are
/// positive, and a whole path's add up to less than one unit of cost.
#[derive(Clone, Debug)]
pub(crate) struct Weights {
    of_edge: Vec<u64>,
    tie_bits: u32,
}

/// A path's weight fits in this many bits, which leaves room to add two of them.
const PATH_BITS: u32 = 62;
const LEAST_TIE_BITS_PER_EDGE: u32 = 6;

impl Weights {
    pub(crate) fn of(graph: &Graph) -> Self {
        let hop_bits = graph.node_count().max(2).ilog2() + 1;
        let dearest = graph.edges().iter().map(|edge| edge.cost).fold(0.0, f64::max);
        let longest = graph.cost_of(graph.edge_ids()).min(dearest * graph.node_count() as f64);
        let most_units = f64::from(PATH_BITS - 1 - hop_bits - LEAST_TIE_BITS_PER_EDGE).exp2();
        let scale = decimal_scale(graph, (most_units / longest).min(1e300));

        let cost_bits = ((longest * scale) as u64 + graph.node_count() as u64 + 1).ilog2() + 1;
        let tie_bits = PATH_BITS - cost_bits;
        let weigh = |id: EdgeId| {
            let units = (graph.edge(id).cost * scale).round() as u64;
            units << tie_bits | (scramble(id.index() as u64) >> (64 + hop_bits - tie_bits)).max(1)
        };
        Self { of_edge: graph.edge_ids().map(weigh).collect(), tie_bits }
    }

    #[inline]
    pub(crate) fn edge(&self, edge: EdgeId) -> u64 {
        self.of_edge[edge.index()]
    }

    /// A path's weight without its tie-breakers: equal for paths of equal cost.
    #[inline]
    pub(crate) fn units(&self, weight: u64) -> u64 {
        weight >> self.tie_bits
    }
}

/// The smallest power of ten that makes every cost whole, or else `largest`.
fn decimal_scale(graph: &Graph, largest: f64) -> f64 {
    let is_whole = |units: f64| (units - units.round()).abs() <= units * 1e-15;
    std::iter::successors(Some(1.0), |scale| Some(scale * 10.0))
        .take_while(|&scale| scale <= largest)
        .find(|scale| graph.edges().iter().all(|edge| is_whole(edge.cost * scale)))
        .unwrap_or(largest)
}

/// The `SplitMix64` finaliser: sums of consecutive indices would tie again.
fn scramble(index: u64) -> u64 {
    let mut bits = (index + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    bits = (bits ^ bits >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ bits >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ bits >> 31
}
