//! Edge prices: the weights by which a repair chooses its paths. They may differ from the edges' real costs.

use rand::RngExt;
use rand::rngs::ChaCha8Rng;

use crate::graph::{EdgeId, Link, Network, NodeId};
use crate::search::{Interrupt, Unfinished};

pub(crate) struct Prices {
    /// The links of node `n` are `links[first[n]..first[n + 1]]`.
    first: Vec<usize>,
    links: Vec<PricedLink>,
    /// The largest share by which random noise may raise a price.
    pub(super) noise: f32,
}

#[derive(Clone, Copy)]
pub(super) struct PricedLink {
    pub(super) link: Link,
    pub(super) price: f32,
}

impl Prices {
    /// Prices the edges of `network` by calling `price` on each edge and its relative cost. That cost is a
    /// share of the most expensive edge's, so that the unit of cost does not matter.
    pub(crate) fn new(
        network: &impl Network,
        noise: f64,
        interrupt: &Interrupt<'_>,
        mut price: impl FnMut(EdgeId, f64) -> f64,
    ) -> Result<Self, Unfinished> {
        let graph = network.graph();
        let dearest = graph.edges().iter().map(|edge| edge.cost).fold(f64::MIN_POSITIVE, f64::max);
        let mut price = |edge: EdgeId| price(edge, graph.edge(edge).cost / dearest) as f32;
        let mut first = vec![0];
        let mut links = Vec::with_capacity(2 * graph.edge_count());
        for node in graph.node_ids() {
            if node.index() % 64 == 0 {
                interrupt.check()?;
            }
            let start = links.len();
            links
                .extend(network.links(node).iter().map(|&link| PricedLink { link, price: price(link.edge) }));
            links[start..].sort_unstable_by_key(|priced| (priced.price.to_bits(), priced.link.edge));
            first.push(links.len());
        }
        Ok(Self { first, links, noise: noise as f32 })
    }

    pub(super) fn node_count(&self) -> usize {
        self.first.len() - 1
    }

    /// Picks one of the `eligible` links at `node` at random, favouring the cheaper ones. By chance it may
    /// pick none.
    pub(super) fn draw(
        &self,
        node: NodeId,
        eligible: impl Fn(Link) -> bool,
        rng: &mut ChaCha8Rng,
    ) -> Option<Link> {
        const CHANCE_OF_EACH: f64 = 0.3;
        self.at(node)
            .iter()
            .map(|priced| priced.link)
            .find(|&link| eligible(link) && rng.random_bool(CHANCE_OF_EACH))
    }

    /// The edges at `node`, cheapest first.
    #[inline]
    pub(super) fn at(&self, node: NodeId) -> &[PricedLink] {
        &self.links[self.first[node.index()]..self.first[node.index() + 1]]
    }
}
