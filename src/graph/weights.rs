//! What paths are ranked by: their cost, and then a fixed tie-breaker.

use super::ids::EdgeId;
use super::multigraph::Graph;
use super::units::Units;

/// An integer weight for each edge. The high bits hold the edge's cost, and the low bits a tie-breaker hashed
/// from the edge's index.
///
/// Costs count in their smallest decimal unit, so 0.1 + 0.2 ties with 0.3. Tie-breakers are positive, and
/// those of a whole path add up to less than one unit of cost.
#[derive(Clone, Debug)]
pub(crate) struct Weights {
    of_edge: Vec<u64>,
    tie_bits: u32,
}

/// A path's weight fits in this many bits, so two weights can be added without overflow.
const PATH_BITS: u32 = 62;
const LEAST_TIE_BITS_PER_EDGE: u32 = 6;

impl Weights {
    pub(crate) fn of(graph: &Graph) -> Self {
        let hop_bits = graph.node_count().max(2).ilog2() + 1;
        let most_units = f64::from(PATH_BITS - 1 - hop_bits - LEAST_TIE_BITS_PER_EDGE).exp2();
        let units = Units::of(graph, most_units);
        let cost_bits = (units.longest + 1).ilog2() + 1;
        let tie_bits = PATH_BITS - cost_bits;
        let weigh = |id: EdgeId| {
            let tie_breaker = (scramble(id.index() as u64) >> (64 + hop_bits - tie_bits)).max(1);
            units.of_edge[id.index()] << tie_bits | tie_breaker
        };
        Self { of_edge: graph.edge_ids().map(weigh).collect(), tie_bits }
    }

    #[inline]
    pub(crate) fn edge(&self, edge: EdgeId) -> u64 {
        self.of_edge[edge.index()]
    }

    /// A path's weight without its tie-breakers. Paths of equal cost get the same value.
    #[inline]
    pub(crate) fn units(&self, weight: u64) -> u64 {
        weight >> self.tie_bits
    }
}

/// Scrambles an index with the `SplitMix64` finaliser. Plain indices would be poor tie-breakers,
/// since their sums often tie too.
fn scramble(index: u64) -> u64 {
    let mut bits = (index + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    bits = (bits ^ bits >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ bits >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ bits >> 31
}
