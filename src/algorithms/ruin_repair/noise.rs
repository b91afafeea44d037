//! Random changes to the edge prices that guide a repair. They are drawn anew for each repair.

use rand::RngExt;
use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;

use super::prices::Prices;
use super::requirements::ReducedRequirements;
use super::working_design::WorkingDesign;
use crate::graph::{EdgeId, Link, Network, NodeId, Subgraph};

const MOST_SHORTAGE_DISCOUNT: f32 = 0.6;
const AVOIDING_CHANCE: f64 = 0.8;
const AVOIDING_FACTOR: f32 = 100.0;
const JUNCTION_CHANCE: f64 = 0.3;
const JUNCTION_FACTOR: f32 = 0.4;

pub(crate) struct NoisyPrices<'a> {
    pub(super) base: &'a Prices,
    required: &'a ReducedRequirements,
    /// The random number from which each edge's noise is derived.
    salt: u64,
    noise: f32,
    /// A discount factor on an edge's price, applied once for each end that has fewer edges than it needs.
    /// Such a node must get an edge anyway, so a path through it meets two needs at once.
    shortage_factor: f32,
    /// A just-removed edge whose price is raised, so that the repair does not simply put it back.
    avoided: Option<EdgeId>,
    /// A node outside the design whose edges are discounted. This encourages a new junction there, which no
    /// single path would find worth its cost.
    junction: Option<NodeId>,
    /// The limit on the design's total cost. A repair adds no path that would exceed it.
    pub(super) most_cost: f64,
}

impl<'a> NoisyPrices<'a> {
    pub(crate) fn without_noise(required: &'a ReducedRequirements, base: &'a Prices) -> Self {
        Self {
            base,
            required,
            salt: 0,
            noise: 0.0,
            shortage_factor: 1.0,
            avoided: None,
            junction: None,
            most_cost: f64::INFINITY,
        }
    }

    pub(super) fn new(working: &WorkingDesign<'a>, base: &'a Prices, rng: &mut ChaCha8Rng) -> Self {
        let to_junction = match working.touched.choose(rng) {
            Some(&gap) if rng.random_bool(JUNCTION_CHANCE) => {
                base.draw(gap, |link| working.degree(link.to) == 0, rng)
            }
            _ => None,
        };
        Self {
            base,
            required: working.required,
            salt: rng.random::<u64>() | 1,
            noise: base.noise * rng.random::<f32>(),
            shortage_factor: 1.0 - MOST_SHORTAGE_DISCOUNT * rng.random::<f32>(),
            avoided: match working.toggled.first() {
                Some(&removed) if rng.random_bool(AVOIDING_CHANCE) => Some(removed),
                _ => None,
            },
            junction: to_junction.map(|link| link.to),
            most_cost: f64::INFINITY,
        }
    }

    pub(super) fn up_to(self, most_cost: f64) -> Self {
        Self { most_cost, ..self }
    }

    #[inline]
    fn factor_at(&self, design: &Subgraph<'_>, node: NodeId) -> f32 {
        if design.links(node).len() < self.required.demand(node) {
            self.shortage_factor
        } else if self.junction == Some(node) {
            JUNCTION_FACTOR
        } else {
            1.0
        }
    }

    /// Returns the factor by which noise and discounts multiply the base price of `link`.
    #[inline]
    pub(super) fn factor(&self, design: &Subgraph<'_>, from: NodeId, link: Link) -> f32 {
        let mixed = (link.edge.index() as u64 + 1).wrapping_mul(self.salt);
        let uniform = ((mixed ^ mixed >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 48) as f32 / 65536.0;
        let noise =
            if self.avoided == Some(link.edge) { AVOIDING_FACTOR } else { 1.0 + self.noise * uniform };
        noise * self.factor_at(design, from) * self.factor_at(design, link.to)
    }

    /// A lower bound on [`Self::factor`] for every link at `from`.
    #[inline]
    pub(super) fn least_factor(&self, design: &Subgraph<'_>, from: NodeId) -> f32 {
        self.factor_at(design, from)
            * self.shortage_factor.min(self.junction.map_or(1.0, |_| JUNCTION_FACTOR))
    }
}
