//! A reference version of the paper's ant without optimisations. It runs a max-flow for every pair, and a
//! textbook Yen's algorithm for every path.

use rand::RngExt;
use rand::rngs::ChaCha8Rng;

use super::{Run, assorted, read};
use crate::algorithms::colony::equations::{assign_probabilities, pick};
use crate::algorithms::colony::shortcuts::pair_queue::PairQueue;
use crate::api::{PairOrder, Params, Preset};
use crate::graph::plain_yen::plain_yen;
use crate::graph::{Disjoint, EdgeId, Flow, NodeId, Path, PathQuery, Subgraph, Weights};
use crate::problem::{Design, Instance, Requirement};
use crate::search::{Candidate, random_stream};

struct PlainAnt<'a> {
    instance: &'a Instance,
    params: Params,
    pheromone: &'a [f64],
    rng: ChaCha8Rng,
}

impl PlainAnt<'_> {
    fn work(&mut self) -> Design {
        let graph = self.instance.graph();
        let mut design = self.construct(&Subgraph::of(graph, graph.edge_ids()));
        while self.params.preset == Preset::PaperLs {
            let rebuilt = self.construct(&design.subgraph(graph));
            if rebuilt.cost() >= design.cost() {
                break;
            }
            design = rebuilt;
        }
        design
    }

    fn construct(&mut self, network: &Subgraph<'_>) -> Design {
        let graph = self.instance.graph();
        let mut bought: Vec<EdgeId> = Vec::new();
        for (pair, _) in PairQueue::new(self.instance.requirements(), self.params.order, &mut self.rng) {
            let before = Subgraph::of(graph, bought.iter().copied());
            let mut flow = Flow::new(graph, self.instance.disjoint());
            flow.count(&before, pair.a, pair.b, pair.paths);
            let mut paths = flow.paths(&before);
            while paths.len() < pair.paths as usize {
                let owned = [bought.clone(), paths.concat()].concat();
                if let Some(path) = self.build_path(network, &owned, pair, &paths) {
                    paths.push(path);
                    continue;
                }
                flow.reset(graph, pair.a, pair.b);
                for path in &paths {
                    flow.push(graph, path);
                }
                let price = |edge| if owned.contains(&edge) { 0.0 } else { graph.edge(edge).cost };
                flow.augment_cheapest(network, price).unwrap();
                paths = flow.paths(network);
            }
            bought.extend(paths.concat());
        }
        Design::new(self.instance, bought).unwrap()
    }

    fn build_path(
        &mut self,
        network: &Subgraph<'_>,
        owned: &[EdgeId],
        pair: Requirement,
        paths: &[Path],
    ) -> Option<Path> {
        let graph = self.instance.graph();
        let used = paths.concat();
        let ends = |edge: EdgeId| [graph.edge(edge).source, graph.edge(edge).target];
        let is_full = |node: &NodeId| {
            self.instance.disjoint() == Disjoint::Node
                && ![pair.a, pair.b].contains(node)
                && used.iter().any(|&edge| ends(edge).contains(node))
        };
        let closed = graph.edge_ids().filter(|edge| used.contains(edge) || ends(*edge).iter().any(is_full));
        let query =
            PathQuery { closed: closed.collect(), source: pair.a, target: pair.b, k: self.params.paths };
        let assess = |edges: Path| {
            let new: Vec<_> = edges.iter().copied().filter(|edge| !owned.contains(edge)).collect();
            let trail: f64 = new.iter().map(|edge| self.pheromone[edge.index()]).sum();
            let pheromone = (!new.is_empty()).then(|| trail / new.len() as f64);
            Candidate { edges, added_cost: graph.cost_of(new), pheromone, probability: 0.0 }
        };
        let mut candidates: Vec<_> =
            plain_yen(network, &query, &Weights::of(graph)).into_iter().map(assess).collect();
        candidates.first()?;
        assign_probabilities(&mut candidates, self.params.alpha, self.params.beta);
        Some(candidates[pick(&candidates, self.rng.random())].edges.clone())
    }
}

#[test]
fn the_fast_ant_builds_the_plain_ants_design() {
    let with_ties = read("instances/like-100-10-a.json", Disjoint::Edge);
    let mut with_group = with_ties.to_draft();
    with_group.requirements.require_among((0..100).step_by(7).map(NodeId::new), 2);
    for instance in assorted(300).chain([with_ties, Instance::new(with_group).unwrap()]) {
        for (preset, order, paths) in
            [(Preset::Paper, PairOrder::Listed, 2), (Preset::PaperLs, PairOrder::Shuffled, 10)]
        {
            let params = Params { ants: 2, order, paths, ..Params::of(preset) };
            let mut colony = Run::new(&instance, params);
            for iteration in 0..3 {
                let pheromone = &colony.pheromone().to_vec();
                for (ant, design) in colony.iterate(1)[0].designs.iter().enumerate() {
                    let rng = random_stream(params.seed, iteration, ant);
                    assert_eq!(*design, PlainAnt { instance: &instance, params, pheromone, rng }.work());
                }
            }
        }
    }
}
