//! One ant: the paper's algorithm 2 and its local search.

use rand::RngExt;
use rand::rngs::ChaCha8Rng;

use super::agenda::Agenda;
use super::choice::{Candidate, assign_probabilities, pick};
use super::event::{Augmentation, Choice, Event, Observer};
use super::halt::Halt;
use super::params::{Params, Preset};
use super::pheromone::Pheromone;
use super::progress::Progress;
use crate::graph::{Disjoint, EdgeId, EdgeSet, Flow, Network, Path, PathQuery, Subgraph, Weights, Yen};
use crate::problem::{Design, Instance, Requirement};

/// What all the ants of an iteration see.
#[derive(Clone, Copy)]
pub(super) struct World<'a> {
    pub(super) instance: &'a Instance,
    pub(super) params: &'a Params,
    pub(super) pheromone: &'a Pheromone,
    pub(super) halt: &'a Halt<'a>,
}

pub(super) struct Ant<'a> {
    world: World<'a>,
    rng: ChaCha8Rng,
    flow: Flow,
    yen: Yen<'a>,
    closed: EdgeSet,
    /// The edges bought for the pair at hand.
    fresh: Vec<EdgeId>,
    /// Only grows, so that its paths keep their memory.
    candidates: Vec<Candidate>,
    /// Dead ends met so far.
    pub(super) repairs: u64,
}

impl<'a> Ant<'a> {
    pub(super) fn new(world: World<'a>, weights: &'a Weights, rng: ChaCha8Rng) -> Self {
        let graph = world.instance.graph();
        Self {
            world,
            rng,
            flow: Flow::new(graph, world.instance.disjoint()),
            yen: Yen::new(graph, weights),
            closed: EdgeSet::new(graph.edge_count()),
            fresh: Vec::new(),
            candidates: Vec::new(),
            repairs: 0,
        }
    }

    /// The ant's design, or `None` if it was halted before it had one.
    pub(super) fn work(&mut self, observer: &mut impl Observer) -> Option<Design> {
        let design = self.construct(self.world.instance.graph(), observer)?;
        self.world.halt.design_exists();
        Some(if self.world.params.preset == Preset::Paper {
            design
        } else {
            self.search_locally(design, observer)
        })
    }

    /// Builds again with the design as the graph, while the cost falls.
    fn search_locally(&mut self, mut design: Design, observer: &mut impl Observer) -> Design {
        loop {
            let rebuilt = self.construct(&design.subgraph(self.world.instance.graph()), &mut ());
            let Some(cheaper) = rebuilt.filter(|rebuilt| rebuilt.cost() < design.cost()) else {
                observer.see(|| Event::Search { dropped: Vec::new(), added: Vec::new() });
                return design;
            };
            observer.see(|| Event::between(design.edge_set(), cheaper.edge_set()));
            design = cheaper;
        }
    }

    /// Algorithm 2, on the edges of `network`.
    fn construct(&mut self, network: &impl Network, observer: &mut impl Observer) -> Option<Design> {
        let World { instance, params, halt, .. } = self.world;
        let mut bought = Subgraph::empty(instance.graph());
        let mut progress = Progress::new(instance);
        let mut agenda = Agenda::new(instance.requirements(), params.order, &mut self.rng);
        let mut visited = 0_u64;
        while let Some((pair, group)) = agenda.next() {
            if visited.is_multiple_of(16) && halt.is_due() {
                return None;
            }
            visited += 1;
            if progress.meets(&bought, pair, &mut self.flow) {
                observer.see(|| Event::Satisfied(pair));
            } else {
                self.connect(network, &mut bought, pair, observer)?;
                progress.record(pair, &self.fresh);
            }
            if let Some(group) = group.filter(|&group| progress.meets_group(&bought, group, &mut self.flow)) {
                agenda.discard(group);
            }
        }
        Some(Design::from_set(instance.graph(), bought.edges().clone()))
    }

    /// Adds to the paths in the flow until the pair has enough.
    fn connect(
        &mut self,
        network: &impl Network,
        bought: &mut Subgraph<'_>,
        pair: Requirement,
        observer: &mut impl Observer,
    ) -> Option<()> {
        let mut paths = self.flow.paths(bought);
        self.fresh.clear();
        while paths.len() < pair.paths as usize {
            self.close(network, pair, &paths);
            let count = self.list_candidates(network, bought, pair)?;
            if count == 0 {
                paths = self.repair(network, bought, pair, paths, observer)?;
            } else {
                let path = self.choose(count, pair, &paths, observer);
                self.fresh.extend(path.iter().filter(|&&edge| bought.insert(edge)));
                paths.push(path);
            }
        }
        Some(())
    }

    /// Closes what the pair's next path may not share with `paths`.
    fn close(&mut self, network: &impl Network, pair: Requirement, paths: &[Path]) {
        self.closed.clear();
        for path in paths {
            for &edge in path {
                self.closed.insert(edge);
            }
            if self.world.instance.disjoint() == Disjoint::Node {
                let inner = network.graph().nodes_along(pair.a, path).take(path.len()).skip(1);
                for link in inner.flat_map(|node| network.links(node)) {
                    self.closed.insert(link.edge);
                }
            }
        }
    }

    /// The first half of the paper's `buildPath`. Returns how many candidates there are.
    fn list_candidates(
        &mut self,
        network: &impl Network,
        bought: &Subgraph<'_>,
        pair: Requirement,
    ) -> Option<usize> {
        let World { params, pheromone, halt, .. } = self.world;
        let query =
            PathQuery { network, closed: &self.closed, source: pair.a, target: pair.b, k: params.paths };
        let shortest = self.yen.paths(&query, || halt.is_due())?;
        let count = shortest.len();
        self.candidates.resize_with(count.max(self.candidates.len()), Candidate::default);
        for (candidate, path) in self.candidates.iter_mut().zip(shortest) {
            candidate.assess(path.iter().map(|step| step.edge), bought, pheromone);
        }
        Some(count)
    }

    /// The second half: draws one of the first `count` candidates by equation 1.
    fn choose(
        &mut self,
        count: usize,
        pair: Requirement,
        existing: &[Path],
        observer: &mut impl Observer,
    ) -> Path {
        let candidates = &mut self.candidates[..count];
        assign_probabilities(candidates, self.world.params.alpha, self.world.params.beta);
        let draw = self.rng.random();
        let chosen = pick(candidates, draw);
        observer.see(|| {
            Event::Choice(Choice {
                pair,
                existing: existing.to_vec(),
                candidates: candidates.to_vec(),
                draw,
                chosen,
            })
        });
        candidates[chosen].edges.clone()
    }

    /// Adds the cheapest augmenting path, and gives back the fresh edges that it makes needless.
    fn repair(
        &mut self,
        network: &impl Network,
        bought: &mut Subgraph<'_>,
        pair: Requirement,
        existing: Vec<Path>,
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
        let dropped: Vec<_> = self.fresh.extract_if(.., |edge| !used.contains(edge)).collect();
        for &edge in &dropped {
            bought.remove(edge);
        }
        self.fresh.extend(used.iter().filter(|&&edge| bought.insert(edge)));
        observer.see(|| Event::Repair(Augmentation { pair, existing, walk, paths: paths.clone(), dropped }));
        Some(paths)
    }
}
