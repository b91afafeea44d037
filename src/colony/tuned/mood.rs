//! How an ant bends the prices while it mends one gap.

use rand::RngExt;
use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;

use super::needs::Needs;
use super::router::Taste;
use super::site::Site;
use crate::graph::{EdgeId, Link, Network, NodeId, Subgraph};

const MOST_THRIFT: f32 = 0.6;
const SHUNNING_CHANCE: f64 = 0.8;
const SHUNNING_FACTOR: f32 = 100.0;
const MAGNET_CHANCE: f64 = 0.3;
const MAGNET_FACTOR: f32 = 0.4;

pub(super) struct Mood<'a> {
    needs: &'a Needs,
    /// Fixes each edge's noise.
    salt: u64,
    noise: f32,
    /// The factor for each end that lacks edges anyway, since one purchase then serves two needs.
    thrift: f32,
    /// Dearer, so that the ant does not just put back what it tore out.
    shunned: Option<EdgeId>,
    /// A node outside the design whose edges are cheaper, since no single path would pay for a new junction.
    magnet: Option<NodeId>,
}

impl<'a> Mood<'a> {
    pub(super) fn new(site: &Site<'a>, rng: &mut ChaCha8Rng) -> Self {
        let gap = site.touched.choose(rng).filter(|_| rng.random_bool(MAGNET_CHANCE));
        let to_magnet = gap.and_then(|&node| site.prices.draw(node, |link| site.degree(link.to) == 0, rng));
        Self {
            needs: site.needs,
            salt: rng.random::<u64>() | 1,
            noise: site.prices.noise * rng.random::<f32>(),
            thrift: 1.0 - MOST_THRIFT * rng.random::<f32>(),
            shunned: site.toggled.first().copied().filter(|_| rng.random_bool(SHUNNING_CHANCE)),
            magnet: to_magnet.map(|link| link.to),
        }
    }

    #[inline]
    fn factor_at(&self, design: &Subgraph<'_>, node: NodeId) -> f32 {
        if design.links(node).len() < self.needs.demand(node) {
            self.thrift
        } else if self.magnet == Some(node) {
            MAGNET_FACTOR
        } else {
            1.0
        }
    }
}

impl Taste for Mood<'_> {
    #[inline]
    fn factor(&self, design: &Subgraph<'_>, from: NodeId, link: Link) -> f32 {
        let mixed = (link.edge.index() as u64 + 1).wrapping_mul(self.salt);
        let uniform = ((mixed ^ mixed >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 48) as f32 / 65536.0;
        let noise =
            if self.shunned == Some(link.edge) { SHUNNING_FACTOR } else { 1.0 + self.noise * uniform };
        noise * self.factor_at(design, from) * self.factor_at(design, link.to)
    }

    #[inline]
    fn least_factor(&self, design: &Subgraph<'_>, from: NodeId) -> f32 {
        self.factor_at(design, from) * self.thrift.min(self.magnet.map_or(1.0, |_| MAGNET_FACTOR))
    }
}
