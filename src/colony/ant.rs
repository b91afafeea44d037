//! One ant: the paper's algorithm 2 and its local search.

use rand::RngExt;
use rand::rngs::ChaCha8Rng;
use rand::seq::SliceRandom;

use super::choice::{Candidate, assign_probabilities, pick};
use super::event::{Augmentation, Choice, Event, Observer};
use super::params::{PairOrder, Params, Preset};
use super::pheromone::Pheromone;
use crate::graph::{Disjoint, EdgeId, EdgeSet, Flow, Network, Path, Subgraph, Yen};
use crate::problem::{Design, Instance, Requirement};
use crate::stop::Stop;

pub(super) struct Ant<'a> {
    pub(super) instance: &'a Instance,
    pub(super) params: &'a Params,
    pub(super) pheromone: &'a Pheromone,
    pub(super) stop: &'a Stop,
    pub(super) rng: ChaCha8Rng,
    pub(super) flow: Flow,
    pub(super) yen: Yen<'a>,
    pub(super) repairs: u64,
}

impl Ant<'_> {
    /// The ant's design, or `None` if it was stopped.
    pub(super) fn work(&mut self, observer: &mut impl Observer) -> Option<Design> {
        let design = self.construct(self.instance.graph(), observer)?;
        if self.params.preset == Preset::Paper { Some(design) } else { self.search_locally(design, observer) }
    }

    /// Builds again with the design as the graph, while the cost falls.
    fn search_locally(&mut self, mut design: Design, observer: &mut impl Observer) -> Option<Design> {
        loop {
            let rebuilt = self.construct(&design.subgraph(self.instance.graph()), &mut ())?;
            let kept = if rebuilt.cost() < design.cost() { &rebuilt } else { &design };
            observer.see(|| Event::Search {
                dropped: design.edge_set().without(kept.edge_set()).collect(),
                added: Vec::new(),
            });
            if rebuilt.cost() >= design.cost() {
                return Some(design);
            }
            design = rebuilt;
        }
    }

    fn construct(&mut self, network: &impl Network, observer: &mut impl Observer) -> Option<Design> {
        let graph = self.instance.graph();
        let mut pairs: Vec<Requirement> = self.instance.requirements().pairs().collect();
        if self.params.order == PairOrder::Shuffled {
            pairs.shuffle(&mut self.rng);
        }
        let mut bought = Subgraph::empty(graph);
        for pair in pairs {
            if self.stop.is_due() {
                return None;
            }
            if self.flow.count(&bought, pair.a, pair.b, pair.paths) == pair.paths {
                observer.see(|| Event::Satisfied(pair));
            } else {
                self.connect(network, &mut bought, pair, observer)?;
            }
        }
        Some(Design::from_set(graph, bought.edges().clone()))
    }

    fn connect(
        &mut self,
        network: &impl Network,
        bought: &mut Subgraph<'_>,
        pair: Requirement,
        observer: &mut impl Observer,
    ) -> Option<()> {
        let mut paths = self.flow.paths(bought);
        let mut fresh: Vec<EdgeId> = Vec::new();
        while paths.len() < pair.paths as usize {
            if let Some(path) = self.build_path(network, bought, pair, &paths, observer) {
                fresh.extend(path.iter().filter(|&&edge| bought.insert(edge)));
                paths.push(path);
            } else {
                paths = self.repair(network, bought, pair, paths, &mut fresh, observer)?;
            }
        }
        Some(())
    }

    /// The paper's `buildPath`. `None` at a dead end.
    fn build_path(
        &mut self,
        network: &impl Network,
        bought: &Subgraph<'_>,
        pair: Requirement,
        existing: &[Path],
        observer: &mut impl Observer,
    ) -> Option<Path> {
        let graph = network.graph();
        let mut closed = EdgeSet::of(graph.edge_count(), existing.concat());
        if self.instance.disjoint() == Disjoint::Node {
            for node in
                existing.iter().flat_map(|path| graph.nodes_along(pair.a, path).take(path.len()).skip(1))
            {
                for link in network.links(node) {
                    closed.insert(link.edge);
                }
            }
        }
        let shortest = self.yen.paths(network, &closed, pair.a, pair.b, self.params.paths);
        let mut candidates: Vec<_> =
            shortest.into_iter().map(|path| Candidate::new(path, bought, self.pheromone)).collect();
        if candidates.is_empty() {
            return None;
        }
        assign_probabilities(&mut candidates, self.params.alpha, self.params.beta);
        let draw = self.rng.random();
        let chosen = pick(&candidates, draw);
        let path = candidates[chosen].edges.clone();
        observer
            .see(|| Event::Choice(Choice { pair, existing: existing.to_vec(), candidates, draw, chosen }));
        Some(path)
    }

    /// Adds the cheapest augmenting path, and gives back the `fresh` edges that it makes needless.
    fn repair(
        &mut self,
        network: &impl Network,
        bought: &mut Subgraph<'_>,
        pair: Requirement,
        existing: Vec<Path>,
        fresh: &mut Vec<EdgeId>,
        observer: &mut impl Observer,
    ) -> Option<Vec<Path>> {
        let graph = network.graph();
        self.repairs += 1;
        self.flow.count(network, pair.a, pair.b, 0);
        for path in &existing {
            self.flow.push(graph, path);
        }
        let walk = self.flow.augment_cheapest(network, |edge| {
            if bought.contains(edge) { 0.0 } else { graph.edge(edge).cost }
        })?;
        let paths = self.flow.paths(network);
        let used = paths.concat();
        let dropped: Vec<_> = fresh.extract_if(.., |edge| !used.contains(edge)).collect();
        for &edge in &dropped {
            bought.remove(edge);
        }
        fresh.extend(used.iter().filter(|&&edge| bought.insert(edge)));
        observer.see(|| Event::Repair(Augmentation { pair, existing, walk, paths: paths.clone(), dropped }));
        Some(paths)
    }
}
