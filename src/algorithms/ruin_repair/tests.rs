//! Tests the bridge search, the repairs and the annealing of regions against max-flow computations.

use rand::RngExt;

use super::check::Check;
use super::{Cooling, Prices, ReducedRequirements, Region};
use crate::graph::{Disjoint, Flow, Network, NodeId, Subgraph};
use crate::platform::Stop;
use crate::problem::testing::{built_network, optimum_by_enumeration, sparse_instance};
use crate::problem::{Design, GraphKind, Instance, Recipe};
use crate::search::{Interrupt, random_stream};

fn is_met_by_flows(instance: &Instance, design: &Subgraph<'_>) -> bool {
    let mut flow = Flow::new(instance.graph(), instance.disjoint());
    instance.requirements().pairs().all(|pair| flow.count(design, pair.a, pair.b, pair.paths) == pair.paths)
}

#[test]
fn one_search_for_bridges_tells_what_is_met_and_what_is_spare() {
    let mut met = 0;
    let mut unmet = 0;
    for seed in 0..4000 {
        let instance = sparse_instance(seed, Disjoint::Edge);
        let mut rng = random_stream(seed, 0, 0);
        let graph = instance.graph();
        let required = ReducedRequirements::of(&instance);
        let Check::Bridges(mut bridges) = Check::of(&instance, &required.pairs) else { continue };
        let bought = graph.edge_ids().filter(|&edge| !graph.edge(edge).is_loop() && rng.random_bool(0.9));
        let mut design = Subgraph::of(graph, bought);
        let is_met = bridges.search(&design, &graph.node_ids().collect::<Vec<_>>());
        assert_eq!(is_met, is_met_by_flows(&instance, &design), "seed {seed}");
        if !is_met {
            unmet += 1;
            continue;
        }
        met += 1;
        let mut listed = Vec::new();
        bridges.list_spare(|edge| listed.push(edge));
        let mut spare = Vec::new();
        for edge in design.edges().clone().iter() {
            design.remove(edge);
            spare.extend(is_met_by_flows(&instance, &design).then_some(edge));
            design.insert(edge);
        }
        assert!(listed.iter().all(|edge| spare.contains(edge)), "seed {seed}");
        assert_eq!(listed.is_empty(), spare.is_empty(), "seed {seed}");
    }
    assert!(met > 200 && unmet > 200, "{met} met, {unmet} unmet");
}

#[test]
fn annealing_finds_the_best_additions_to_a_built_network() {
    let stop = Stop::new();
    let interrupt = Interrupt::at_once(&stop);
    let mut feasible = 0;
    let mut optimal = 0;
    for seed in 0..400 {
        let instance = built_network(seed, Disjoint::Node);
        let Some(optimum) = optimum_by_enumeration(&instance) else { continue };
        let graph = instance.graph();
        let required = ReducedRequirements::of(&instance);
        let prices_of = |graph| Prices::new(graph, 0.5, &interrupt, |_, cost| cost).unwrap();
        let nodes: Vec<NodeId> = graph.node_ids().collect();
        let everything = Design::new(&instance, graph.edge_ids()).unwrap().subgraph(graph);
        let region = Region::around(&instance, &required, &everything, &nodes, 0, &prices_of(graph));
        let prices = Prices::new(region.graph(), 0.5, &interrupt, |_, cost| cost).unwrap();
        let cooling = Cooling { moves_per_path: 20, heat: 0.2 };
        let rng = random_stream(seed, 0, 0);
        let mut check =
            |better: Design| assert!(is_met_by_flows(&instance, &better.subgraph(graph)), "seed {seed}");
        let design = region.anneal(&prices, cooling, rng, &interrupt, Some(&mut check)).unwrap().design;
        feasible += 1;
        optimal += u32::from(design.cost() == optimum);
    }
    assert!(feasible > 200 && 100 * optimal >= 97 * feasible, "{optimal} of {feasible}");
}

#[test]
fn annealing_a_region_keeps_every_pair_met_and_changes_nothing_far_away() {
    let stop = Stop::new();
    let interrupt = Interrupt::at_once(&stop);
    for seed in 0..36 {
        let max_requirement = 1 + seed as u32 % 3;
        let kind = GraphKind::Geometric;
        let mut draft = Recipe { nodes: 90, edges: 260, terminals: 24, max_requirement, seed, kind }
            .generate()
            .unwrap()
            .to_draft();
        draft.disjoint = [Disjoint::Edge, Disjoint::Node][seed as usize % 2];
        let instance = Instance::new(draft).unwrap();
        if instance.check_feasible().is_err() {
            continue;
        }
        let graph = instance.graph();
        let required = ReducedRequirements::of(&instance);
        let prices_of = |graph| Prices::new(graph, 0.5, &interrupt, |_, cost| cost).unwrap();
        let mut design = Design::new(&instance, graph.edge_ids()).unwrap();
        for (turn, terminals) in [4, 24, 4, 4].into_iter().enumerate() {
            let seeds = [NodeId::new(20 * turn)];
            let region = Region::around(
                &instance,
                &required,
                &design.subgraph(graph),
                &seeds,
                terminals,
                &prices_of(graph),
            );
            let prices = Prices::new(region.graph(), 0.5, &interrupt, |_, cost| cost).unwrap();
            let cooling = Cooling { moves_per_path: 4, heat: 0.2 };
            let rng = random_stream(seed, 0, turn);
            let mut check =
                |better: Design| assert!(is_met_by_flows(&instance, &better.subgraph(graph)), "seed {seed}");
            let next = region.anneal(&prices, cooling, rng, &interrupt, Some(&mut check)).unwrap().design;
            assert!(
                is_met_by_flows(&instance, &next.subgraph(graph)) && next.cost() <= design.cost() + 1e-9,
                "seed {seed}"
            );
            if turn == 0 {
                // The starting design has every edge, so the annealing would most likely drop an edge far
                // from the seeds if the region reached that far.
                let position = |node: NodeId| instance.node(node).pos.unwrap();
                let distance = |node| instance.coordinates().distance(position(node), position(seeds[0]));
                let mut edges: Vec<_> = graph.edge_ids().collect();
                let ends = |edge| [graph.edge(edge).source, graph.edge(edge).target];
                edges.retain(|&edge| ends(edge).iter().all(|&end| graph.links(end).len() > 1));
                edges.sort_by_key(|&edge| ends(edge).map(|end| distance(end) as u64).into_iter().min());
                assert!(edges[..30].iter().any(|&near| !next.contains(near)), "seed {seed}");
                assert!(edges[edges.len() - 60..].iter().all(|&far| next.contains(far)), "seed {seed}");
            }
            design = next;
        }
    }
}
