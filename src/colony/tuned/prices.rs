//! What edges look like they cost to a tuned ant: cheaper along pheromone.

use rand::RngExt;
use rand::rngs::ChaCha8Rng;

use crate::colony::world::World;
use crate::graph::{EdgeId, Link, Network, NodeId};

/// A trail counts as at least this, which keeps prices finite.
const FAINTEST_TRAIL: f64 = 1e-9;
/// The most that noise adds to a price when no exponent is above 1, as a share of it.
const NOISE: f64 = 3.5;

/// One iteration's prices. An edge's is 1/(τ^α · η^β), to the power that brings the larger
/// exponent down to 1. The same power scales the noise, so larger exponents make ants greedier.
pub(super) struct Prices {
    /// Node `n` owns `offers[first[n]..first[n + 1]]`.
    first: Vec<usize>,
    offers: Vec<Offer>,
    /// The most that noise adds to a price, as a share of it.
    pub(super) noise: f32,
}

#[derive(Clone, Copy)]
pub(super) struct Offer {
    pub(super) link: Link,
    pub(super) price: f32,
}

impl Prices {
    /// `None` if halted.
    pub(super) fn new(world: World<'_>, alpha: f64) -> Option<Self> {
        let World { instance, params, pheromone, halt, .. } = world;
        let graph = instance.graph();
        let power = alpha.max(params.beta).max(1.0).recip();
        let dearest = graph.edges().iter().map(|edge| edge.cost).fold(f64::MIN_POSITIVE, f64::max);
        let (mut of_cost, mut of_trail) = (raiser(params.beta * power), raiser(-alpha * power));
        let mut price = |edge: EdgeId| {
            of_cost(graph.edge(edge).cost / dearest) * of_trail(pheromone.on(edge).max(FAINTEST_TRAIL))
        };
        let (mut first, mut offers) = (vec![0], Vec::with_capacity(2 * graph.edge_count()));
        for node in graph.node_ids() {
            if node.index() % 64 == 0 && halt.is_due() {
                return None;
            }
            let start = offers.len();
            offers
                .extend(graph.links(node).iter().map(|&link| Offer { link, price: price(link.edge) as f32 }));
            offers[start..].sort_unstable_by_key(|offer| (offer.price.to_bits(), offer.link.edge));
            first.push(offers.len());
        }
        Some(Self { first, offers, noise: (NOISE * power) as f32 })
    }

    /// One of the cheaper links at `node` that are `eligible`.
    pub(super) fn draw(
        &self,
        node: NodeId,
        eligible: impl Fn(Link) -> bool,
        rng: &mut ChaCha8Rng,
    ) -> Option<Link> {
        const CHANCE_OF_EACH: f64 = 0.3;
        self.at(node)
            .iter()
            .map(|offer| offer.link)
            .find(|&link| eligible(link) && rng.random_bool(CHANCE_OF_EACH))
    }

    /// The edges at `node`, cheapest first.
    #[inline]
    pub(super) fn at(&self, node: NodeId) -> &[Offer] {
        &self.offers[self.first[node.index()]..self.first[node.index() + 1]]
    }
}

/// Raises to `exponent`, remembering the last answer, since most edges have the same trail.
fn raiser(exponent: f64) -> impl FnMut(f64) -> f64 {
    let mut last = (1.0, 1.0);
    move |base| {
        if base != last.0 {
            last = (base, if exponent == 1.0 { base } else { base.powf(exponent) });
        }
        last.1
    }
}
