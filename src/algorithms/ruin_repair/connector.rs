//! The cheapest path from one part of a design to another, by Dijkstra's algorithm.

use super::noise::NoisyPrices;
use super::path_search::{Frontier, PathBudget};
use crate::graph::{EdgeId, Link, Network, NodeId, Subgraph};
use crate::search::Unfinished;

#[derive(Clone, Copy, Default)]
struct Label {
    search: u32,
    price: f32,
    /// The share of the [`PathBudget`] that the path's new edges take.
    spent: f32,
    back: Link,
}

#[derive(Default)]
pub(super) struct Connector {
    search: u32,
    labels: Vec<Label>,
    frontier: Frontier,
    /// The nodes that were reached over the design's own edges, which add nothing to the price, and that wait
    /// to be expanded.
    free: Vec<NodeId>,
    walk: Vec<EdgeId>,
}

impl Connector {
    /// Finds the cheapest path from `start` to a target node, such that the path's new edges cost at most
    /// `budget`. Edges of the design are free, but the search skips any step along them for which `is_closed`
    /// is true.
    pub(super) fn find(
        &mut self,
        design: &Subgraph<'_>,
        prices: &NoisyPrices<'_>,
        start: NodeId,
        budget: f64,
        is_target: impl Fn(NodeId) -> bool,
        is_closed: impl Fn(NodeId, NodeId) -> bool,
    ) -> Result<&[EdgeId], Unfinished> {
        let graph = design.graph();
        self.search += 1;
        self.labels.resize(graph.node_count(), Label::default());
        self.labels[start.index()] = Label { search: self.search, ..Label::default() };
        self.frontier.clear();
        self.free.clear();
        self.free.push(start);
        let budget = PathBudget::of(budget);
        let mut best_price = f32::INFINITY;
        let mut node = loop {
            let node = self.next_node().ok_or(Unfinished::NoGain)?;
            if is_target(node) {
                break node;
            }
            let here = self.labels[node.index()];
            for &Link { edge, to } in design.links(node) {
                if here.price < self.price_of(to) && !is_closed(node, to) {
                    self.labels[to.index()] = Label { back: Link { edge, to: node }, ..here };
                    self.free.push(to);
                }
            }
            let least_factor = prices.least_factor(design, node);
            for priced in prices.base.at(node) {
                if here.price + priced.price * least_factor >= best_price {
                    break;
                }
                let Link { edge, to } = priced.link;
                let known = self.price_of(to);
                if known <= here.price || design.contains(edge) {
                    continue;
                }
                let price = here.price + priced.price * prices.factor(design, node, priced.link);
                if price < known.min(best_price)
                    && let Some(spent) = budget.spend(here.spent, graph.edge(edge).cost)
                {
                    self.labels[to.index()] = Label { price, spent, back: Link { edge, to: node }, ..here };
                    self.frontier.push(price, to.index());
                    if is_target(to) {
                        best_price = price;
                    }
                }
            }
        };
        self.walk.clear();
        while node != start {
            let back = self.labels[node.index()].back;
            self.walk.push(back.edge);
            node = back.to;
        }
        Ok(&self.walk)
    }

    #[inline]
    fn price_of(&self, node: NodeId) -> f32 {
        let label = &self.labels[node.index()];
        if label.search == self.search { label.price } else { f32::INFINITY }
    }

    #[inline]
    fn next_node(&mut self) -> Option<NodeId> {
        if let Some(node) = self.free.pop() {
            return Some(node);
        }
        loop {
            let (price, index) = self.frontier.pop()?;
            let is_outdated = self.labels[index].price != price;
            if !is_outdated {
                return Some(NodeId::new(index));
            }
        }
    }
}
