use rand::RngExt;
use rand::seq::IndexedRandom;

use super::*;
use crate::exact::model::{Role, Variable};
use crate::exact::prove;
use crate::exact::separation::{cuts_after_a_loss, first_cuts, violated_cuts};
use crate::graph::Disjoint;
use crate::problem::testing::{all_designs, built_network, instance_of};
use crate::problem::{Design, Draft, EdgeStatus, Instance};
use crate::search::random_stream;

fn slack(cut: &Cut, model: &Model, share: impl Fn(EdgeId) -> f64) -> f64 {
    let terms = cut.terms(model).into_iter();
    terms.map(|(variable, times)| f64::from(times) * share(variable.edge())).sum::<f64>()
        - f64::from(cut.least(model))
}

fn feasible_designs(instance: &Instance) -> Vec<Design> {
    all_designs(instance).into_iter().filter(|design| instance.is_met_by(design)).collect()
}

/// Tells by brute force whether `shares` violates a cut of a pair that needs two paths. Every set of
/// nodes is tried, with each single node removed and with none.
fn has_a_thin_cut(model: &Model, shares: &[f64]) -> bool {
    let nodes: Vec<NodeId> = model.graph.node_ids().collect();
    let losses = nodes.iter().map(|&node| vec![node]).chain([Vec::new()]);
    losses.flat_map(|lost| (0..1_u32 << nodes.len()).map(move |bits| (lost.clone(), bits))).any(
        |(lost, bits)| {
            let is_inside = |node: &NodeId| bits >> node.index() & 1 == 1;
            let is_parted = |a, b| is_inside(&a) != is_inside(&b) && !lost.contains(&a) && !lost.contains(&b);
            let edges = model.graph.edges().iter().zip(shares);
            let crossing: f64 =
                edges.filter(|(edge, _)| is_parted(edge.source, edge.target)).map(|(_, share)| share).sum();
            crossing + (lost.len() as f64) < 1.99
                && model.survivable.iter().any(|pair| is_parted(pair.a, pair.b))
        },
    )
}

#[test]
fn the_additions_to_a_built_star_are_the_cheapest_tree_on_its_leaves() {
    let mut rng = random_stream(1, 0, 0);
    let mut edges: Vec<_> = (1..60).flat_map(|a| (1..a).map(move |b| (a, b, 0.0))).collect();
    for edge in &mut edges {
        edge.2 = f64::from(rng.random_range(1..1000));
    }
    edges.sort_by(|one, other| one.2.total_cmp(&other.2));
    let mut joined = UnionFind::new(60);
    let tree = edges.iter().filter(|&&(a, b, _)| joined.join(NodeId::new(a), NodeId::new(b)));
    let optimum: f64 = tree.map(|edge| edge.2).sum();

    edges.extend((1..60).map(|leaf| (0, leaf, 0.0)));
    let mut draft = Draft { disjoint: Disjoint::Node, ..instance_of(&edges, &[]).to_draft() };
    draft.requirements.require_among((0..60).map(NodeId::new), 2);
    let instance = Instance::new(draft).unwrap();
    let cuts = first_cuts(&Model::of(&instance), &Stop::new());
    assert_eq!(cuts.iter().filter(|cut| matches!(cut.rule, Rule::Join(_))).count(), 57);
    let proof = prove(&instance, &Stop::new(), |_| {}).unwrap();
    assert_eq!((proof.design.cost(), proof.optimal), (optimum, true));
}

#[test]
fn each_row_cuts_off_the_point_but_no_design_and_no_thin_cut_is_missed() {
    let mut partitions = 0;
    let mut only_after_a_loss = 0;
    let stop = Stop::new();
    for seed in 0..400 {
        let instance = built_network(seed, Disjoint::Node);
        let model = Model::of(&instance);
        let mut rng = random_stream(seed, 0, 0);
        let share = |edge| match instance.status(edge) {
            EdgeStatus::Built => 1.0,
            _ => *[0.0, 0.25, 0.5, 0.5, 0.75, 1.0].choose(&mut rng).unwrap(),
        };
        let shares: Vec<f64> = model.graph.edge_ids().map(share).collect();
        let variables: Vec<Variable> =
            model.variables().filter(|variable| variable.role() == Role::OnCycle).collect();
        let point: Vec<f64> = variables.iter().map(|variable| shares[variable.edge().index()]).collect();

        let cuts = cuts_after_a_loss(&model, &variables, &point, &stop);
        let designs = if cuts.is_empty() { Vec::new() } else { feasible_designs(&instance) };
        for cut in &cuts {
            let is_kept =
                |design: &Design| slack(cut, &model, |edge| f64::from(design.contains(edge))) >= 0.0;
            assert!(designs.iter().all(is_kept), "seed {seed}: {cut:?}");
            assert!(slack(cut, &model, |edge| shares[edge.index()]) < 0.0, "seed {seed}: {cut:?}");
            partitions += u32::from(matches!(cut.rule, Rule::Join(_)) && !designs.is_empty());
        }
        let others = violated_cuts(&model, &variables, &point, |_| 0.0, &stop);
        if !others.iter().any(|cut| cut.rule == Rule::Paths(2)) && has_a_thin_cut(&model, &shares) {
            assert!(!cuts.is_empty(), "seed {seed}");
            only_after_a_loss += 1;
        }
    }
    assert!(partitions > 30 && only_after_a_loss > 10, "{partitions} and {only_after_a_loss}");
}
