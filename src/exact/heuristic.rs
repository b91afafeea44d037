//! Good designs, quickly: cheapest augmenting paths, pruning, and ruin and repair.

use std::rc::Rc;

use rand::rngs::ChaCha8Rng;
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};

use super::model::Model;
use super::proof::Record;
use super::relaxation::Relaxation;
use crate::graph::{EdgeId, EdgeSet, Flow, Network, NodeId, Subgraph};
use crate::problem::Requirement;
use crate::stop::Stop;

/// A repair sees each cost raised by up to this share.
const NOISE: f64 = 0.4;
/// The heuristic earns one flow for this many pivots of the relaxation.
const PIVOTS_PER_FLOW: u64 = 2;

/// Methods that return an `Option` give `None` when stopped, and leave the design unusable.
pub(super) struct Heuristic<'a> {
    model: &'a Model<'a>,
    pairs: &'a [Requirement],
    stop: &'a Stop,
    /// Paths keep to these edges where they can.
    shortlist: Subgraph<'a>,
    design: Subgraph<'a>,
    /// The sorted edges of each pair's paths. Only pairs that use an edge can miss it.
    routes: Vec<Rc<[EdgeId]>>,
    flow: Flow,
    rng: ChaCha8Rng,
    /// The flows that it may still compute: a measure of work that does not depend on the clock.
    credit: i64,
    /// Attempts left on the design in hand.
    patience: usize,
    holds_best: bool,
}

impl<'a> Heuristic<'a> {
    pub(super) fn new(model: &'a Model<'a>, shortlist: &EdgeSet, stop: &'a Stop) -> Self {
        let pairs = model.instance.essential_pairs();
        Self {
            model,
            pairs,
            stop,
            shortlist: Subgraph::of(model.graph, shortlist.iter()),
            design: Subgraph::empty(model.graph),
            routes: vec![Rc::default(); pairs.len()],
            flow: Flow::new(model.graph, model.instance.disjoint()),
            rng: ChaCha8Rng::seed_from_u64(0),
            credit: 0,
            patience: 0,
            holds_best: true,
        }
    }

    /// Works in proportion to the relaxation, by turns on a new design and on the best known.
    pub(super) fn keep_pace(&mut self, relaxation: &mut Relaxation, record: &mut Record) -> Option<()> {
        self.credit += (relaxation.program.take_pivots() / PIVOTS_PER_FLOW) as i64;
        while self.credit > 0 && !record.is_over() {
            if self.patience > 0 {
                self.patience -= 1;
                self.try_change(record)?;
            } else if self.holds_best {
                self.build(&relaxation.edge_shares(), record)?;
            } else {
                self.adopt_best(record)?;
            }
        }
        Some(())
    }

    /// Builds a design in which each edge is cheaper by the share of it that the relaxation buys.
    pub(super) fn build(&mut self, shares: &[f64], record: &mut Record) -> Option<()> {
        let graph = self.model.graph;
        for edge in graph.edge_ids().filter(|edge| shares[edge.index()] > 0.0) {
            self.shortlist.insert(edge);
        }
        let price = |edge: EdgeId| graph.edge(edge).cost * (1.0 - shares[edge.index()]).max(1e-3);
        self.become_design(&EdgeSet::new(graph.edge_count()));
        self.connect((0..self.pairs.len()).collect(), price)?;
        record.offer(self.design.edges());
        self.prune(self.design.edges().iter().collect(), price)?;
        record.offer(self.design.edges());
        (self.patience, self.holds_best) = (self.design.edges().len() / 2, false);
        Some(())
    }

    /// Edges that cost nothing can be part of an optimum without being of any use.
    pub(super) fn drop_free_edges(&mut self, record: &mut Record) -> Option<()> {
        let is_free = |&edge: &EdgeId| self.model.graph.edge(edge).cost == 0.0;
        let free: Vec<EdgeId> = record.proof.design.edges().filter(is_free).collect();
        if !free.is_empty() && !self.stop.is_due() {
            self.adopt_best(record)?;
            self.prune(free, |_| 0.0)?;
            record.offer(self.design.edges());
        }
        Some(())
    }

    /// Goes on from the best design known.
    fn adopt_best(&mut self, record: &Record) -> Option<()> {
        self.become_design(record.proof.design.edge_set());
        (self.patience, self.holds_best) = (self.design.edges().len() / 2, true);
        self.connect((0..self.pairs.len()).collect(), |_| 0.0)
    }

    /// Tears out a small part of the design and repairs it. The change stays unless it costs more.
    fn try_change(&mut self, record: &mut Record) -> Option<()> {
        let graph = self.model.graph;
        let (before, routes) = (self.design.edges().clone(), self.routes.clone());
        let ruined = self.ruin()?;
        let salt = self.rng.random::<u64>() | 1;
        let price = |edge: EdgeId| {
            let draw = ((edge.index() as u64 + 1).wrapping_mul(salt) >> 56) as f64 / 256.0;
            graph.edge(edge).cost * (1.0 + NOISE * draw + f64::from(ruined.contains(&edge)) * draw)
        };
        self.connect(self.pairs_using(&ruined), price)?;
        if *self.design.edges() != before {
            let changed = self.design.edges().without(&before).chain(ruined.iter().copied());
            let ends = changed.flat_map(|edge| [graph.edge(edge).source, graph.edge(edge).target]);
            let nearby = ends.flat_map(|node| self.design.links(node)).map(|link| link.edge);
            self.prune(nearby.collect(), |edge| graph.edge(edge).cost)?;
        }
        if graph.cost_of(self.design.edges().iter()) > graph.cost_of(before.iter()) {
            self.become_design(&before);
            self.routes = routes;
        } else {
            record.offer(self.design.edges());
        }
        Some(())
    }

    /// Removes the chains met by a short random walk, and those beside them at some of its stops.
    fn ruin(&mut self) -> Option<Vec<EdgeId>> {
        let edges: Vec<EdgeId> = self.design.edges().iter().collect();
        let mut edge = *edges.choose(&mut self.rng)?;
        let mut ruined = Vec::new();
        for _ in 0..self.rng.random_range(1..=3) {
            let (chain, ends) = self.chain(edge);
            ruined.extend(chain);
            let links = self.design.links(*ends.choose(&mut self.rng)?);
            if self.rng.random_bool(0.3) {
                ruined.extend(links.iter().flat_map(|link| self.chain(link.edge).0));
            }
            edge = links.choose(&mut self.rng)?.edge;
        }
        for &edge in &ruined {
            self.design.remove(edge);
        }
        Some(ruined)
    }

    /// Gives each of `pairs` its paths, buying what they lack at `price`.
    fn connect(&mut self, mut pairs: Vec<usize>, price: impl Fn(EdgeId) -> f64) -> Option<()> {
        pairs.shuffle(&mut self.rng);
        pairs.sort_by_key(|&pair| std::cmp::Reverse(self.pairs[pair].paths));
        for pair in pairs {
            for _ in 0..self.missing_paths(pair)? {
                let price = |edge| if self.design.contains(edge) { 0.0 } else { price(edge) };
                let near = self.flow.augment_cheapest(&self.shortlist, price);
                let path = near.or_else(|| self.flow.augment_cheapest(self.model.graph, price))?;
                for edge in path {
                    self.design.insert(edge);
                    self.shortlist.insert(edge);
                }
                self.credit -= 4;
                (!self.stop.is_due()).then_some(())?;
            }
            self.note_route(pair);
        }
        Some(())
    }

    /// Removes those chains through `edges` that no pair needs, the dearest by `price` first.
    fn prune(&mut self, mut edges: Vec<EdgeId>, price: impl Fn(EdgeId) -> f64) -> Option<()> {
        let mut chains = Vec::new();
        let mut seen = EdgeSet::new(self.model.graph.edge_count());
        while let Some(edge) = edges.pop() {
            if !seen.contains(edge) {
                let chain = self.chain(edge).0;
                for &edge in &chain {
                    seen.insert(edge);
                }
                chains.push((chain.iter().map(|&edge| price(edge)).sum::<f64>(), edge));
            }
        }
        chains.sort_by(|one, other| other.0.total_cmp(&one.0));
        for (_, edge) in chains {
            if self.design.contains(edge) {
                self.remove_if_spare(edge)?;
            }
        }
        Some(())
    }

    fn remove_if_spare(&mut self, edge: EdgeId) -> Option<()> {
        let (chain, ends) = self.chain(edge);
        if ends.iter().any(|&end| self.design.links(end).len() <= self.model.need[end.index()] as usize) {
            return Some(());
        }
        for &edge in &chain {
            self.design.remove(edge);
        }
        for pair in self.pairs_using(&[edge]) {
            if self.missing_paths(pair)? > 0 {
                for &edge in &chain {
                    self.design.insert(edge);
                }
                break;
            }
            self.note_route(pair);
        }
        Some(())
    }

    /// The longest path through `edge` whose inner nodes are Steiner nodes of degree 2, and its ends.
    fn chain(&self, edge: EdgeId) -> (Vec<EdgeId>, [NodeId; 2]) {
        let (mut chain, first) = (vec![edge], self.model.graph.edge(edge));
        let ends = [first.source, first.target].map(|mut node| {
            let mut last = edge;
            while let (&[one, other], 0) = (self.design.links(node), self.model.need[node.index()]) {
                let next = if one.edge == last { other } else { one };
                if next.edge == edge {
                    break;
                }
                chain.push(next.edge);
                (node, last) = (next.to, next.edge);
            }
            node
        });
        (chain, ends)
    }

    fn pairs_using(&self, edges: &[EdgeId]) -> Vec<usize> {
        let uses = |&pair: &usize| edges.iter().any(|edge| self.routes[pair].binary_search(edge).is_ok());
        (0..self.pairs.len()).filter(uses).collect()
    }

    fn missing_paths(&mut self, pair: usize) -> Option<u32> {
        let Requirement { a, b, paths } = self.pairs[pair];
        self.credit -= 1;
        // From `b`: groups share their `a`, so that is usually the end with much to explore.
        (!self.stop.is_due()).then(|| paths - self.flow.count(&self.design, b, a, paths))
    }

    fn note_route(&mut self, pair: usize) {
        let mut route = self.flow.paths(&self.design).concat();
        route.sort_unstable();
        self.routes[pair] = route.into();
    }

    fn become_design(&mut self, edges: &EdgeSet) {
        let now = self.design.edges().clone();
        now.without(edges).for_each(|edge| self.design.remove(edge));
        for edge in edges.without(&now) {
            self.design.insert(edge);
            self.shortlist.insert(edge);
        }
    }
}
