//! One ant: the paper's algorithm 2 and its local search.

use rand::RngExt;
use rand::rngs::ChaCha8Rng;

use super::agenda::Agenda;
use super::atlas::Atlas;
use super::choice::{assign_probabilities, pick};
use super::event::{Augmentation, Choice, Event, Observer};
use super::params::Preset;
use super::progress::Progress;
use super::scout::Scout;
use super::world::World;
use crate::graph::{Blocks, EdgeId, Flow, Network, NodeId, Path, Subgraph};
use crate::problem::{Design, Requirement};

pub(super) struct Ant<'a> {
    world: World<'a>,
    rng: ChaCha8Rng,
    flow: Flow,
    scout: Scout<'a>,
    /// The edges bought for the pair at hand.
    fresh: Vec<EdgeId>,
    /// Dead ends met so far.
    pub(super) repairs: u64,
}

impl<'a> Ant<'a> {
    pub(super) fn new(world: World<'a>, atlas: &'a Atlas, rng: ChaCha8Rng) -> Self {
        let flow = Flow::new(world.instance.graph(), world.instance.disjoint());
        Self { world, rng, flow, scout: Scout::new(world, atlas), fresh: Vec::new(), repairs: 0 }
    }

    /// The ant's design, or `None` if it was halted before it had one.
    pub(super) fn work(&mut self, observer: &mut impl Observer) -> Option<Design> {
        let design = self.construct(self.world.instance.graph(), |_| false, observer)?;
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
            let network = design.subgraph(self.world.instance.graph());
            let mut spare = self.enter(&network);
            // With every spare edge bought again, the round can only end in the same design.
            let is_futile = |bought: &Subgraph<'_>| {
                while spare.pop_if(|edge| bought.contains(*edge)).is_some() {}
                spare.is_empty()
            };
            let rebuilt = self.construct(&network, is_futile, &mut ());
            let Some(cheaper) = rebuilt.filter(|rebuilt| rebuilt.cost() < design.cost()) else {
                observer.see(|| Event::Search { dropped: Vec::new(), added: Vec::new() });
                return design;
            };
            observer.see(|| Event::between(design.edge_set(), cheaper.edge_set()));
            design = cheaper;
        }
    }

    /// Confines the ant to `design`. Returns an edge of each chain that it might do without: not
    /// a bridge, and not at a terminal with just the edges that it needs.
    fn enter(&mut self, design: &Subgraph<'_>) -> Vec<EdgeId> {
        let blocks = Blocks::of(design);
        let has_slack = |node: NodeId| design.links(node).len() > self.world.demand[node.index()];
        let is_spare = |[a, b]: [NodeId; 2]| {
            has_slack(a) && has_slack(b) && blocks.bridgeless_part(a) == blocks.bridgeless_part(b)
        };
        self.scout
            .confine(design)
            .chains()
            .filter(|(ends, _)| is_spare(*ends))
            .map(|(_, edge)| edge)
            .collect()
    }

    /// Algorithm 2, on the edges of `network`. `None` if halted, or once it is futile.
    fn construct(
        &mut self,
        network: &impl Network,
        mut is_futile: impl FnMut(&Subgraph<'_>) -> bool,
        observer: &mut impl Observer,
    ) -> Option<Design> {
        let World { instance, params, halt, .. } = self.world;
        let mut bought = Subgraph::empty(instance.graph());
        let mut progress = Progress::new(instance);
        let mut agenda = Agenda::new(instance.requirements(), params.order, &mut self.rng);
        let mut visited = 0_u64;
        while let Some((pair, group)) = agenda.next() {
            if is_futile(&bought) || visited.is_multiple_of(16) && halt.is_due() {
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
            let candidates = self.scout.candidates(network, bought, pair, &paths)?;
            if candidates.is_empty() {
                paths = self.repair(network, bought, pair, paths, observer)?;
                continue;
            }
            assign_probabilities(candidates, self.world.params.alpha, self.world.params.beta);
            let draw = self.rng.random();
            let chosen = pick(candidates, draw);
            observer.see(|| {
                Event::Choice(Choice {
                    pair,
                    existing: paths.clone(),
                    candidates: candidates.to_vec(),
                    draw,
                    chosen,
                })
            });
            let path = candidates[chosen].edges.clone();
            self.fresh.extend(path.iter().filter(|&&edge| bought.insert(edge)));
            paths.push(path);
        }
        Some(())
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
