//! The exact search from start to end.

use super::heuristic::Heuristic;
use super::lp::{Scale, Ticks};
use super::model::Model;
use super::opening;
use super::pricing::Root;
use super::proof::{Proof, Record};
use super::relaxation::Costing;
use super::tree::Tree;
use crate::graph::EdgeSet;
use crate::problem::{Design, Infeasible, Instance};
use crate::stop::Stop;

/// The first tree takes up to this many variables for each node. Each further one takes twice as many.
const VARIABLES_PER_NODE: usize = 30;
/// A design this many times cheaper calls for a finer scale.
const RESCALE_RATIO: f64 = 16.0;

/// Searches for the cheapest design until it is proven optimal or `stop` falls due.
///
/// It works on the calling thread, and calls `on_progress` whenever the design or the bound improves.
/// However early it is stopped, the design meets the requirements and the bound holds.
///
/// ```
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// use std::time::Duration;
/// use hormiga::{ImportOptions, Stop, load, prove};
///
/// let instance = load("instances/like-50-15-a.json".as_ref(), &ImportOptions::default())?.instance;
/// let proof = prove(&instance, &Stop::new().within(Duration::from_secs(60)), |_| {})?;
/// assert!(proof.optimal && instance.is_met_by(&proof.design));
/// # Ok(())
/// # }
/// ```
pub fn prove(
    instance: &Instance,
    stop: &Stop,
    mut on_progress: impl FnMut(&Proof),
) -> Result<Proof, Box<Infeasible>> {
    instance.check_feasible()?;
    Ok(search(&Model::of(instance), VARIABLES_PER_NODE, stop, &mut on_progress))
}

fn search(
    model: &Model,
    variables_per_node: usize,
    stop: &Stop,
    on_progress: &mut dyn FnMut(&Proof),
) -> Proof {
    let graph = model.graph;
    let everything = EdgeSet::of(graph.edge_count(), model.variables().map(|variable| variable.edge()));
    let mut record = Record::new(model.instance, Design::from_set(graph, everything), stop, on_progress);
    record.publish();
    record.raise(opening::degree_bound(model, stop));
    opening::offer_spanning_tree(model, &mut record);
    if record.is_over() {
        return record.proof;
    }
    let shortlist = opening::shortlist(model, stop);
    let mut heuristic = Heuristic::new(model, &shortlist, stop);
    heuristic.build(&vec![0.0; graph.edge_count()], &mut record);

    let mut most_variables = variables_per_node * graph.node_count();
    while !record.is_over() {
        let reference = record.cost();
        let scale = Scale::around(reference);
        // Shaking all costs by this share moves no bound by more than a hundredth of a step.
        let shake = (0.01 * record.precision.step() / reference).min(1e-5);
        let mut root = Root::new(model, &shortlist, Costing { scale, shake }, &record, stop);
        root.solve(&mut heuristic, &mut record);
        if record.is_over() {
            break;
        }
        let (relaxation, beyond) = root.narrow(most_variables, &record);
        let needs_rescaling = |record: &Record| record.cost() * RESCALE_RATIO < reference;
        let mut tree = Tree { model, stop, scale, relaxation, heuristic: &mut heuristic };
        tree.search(root.bound(), beyond, &mut record, |record| record.is_over() || needs_rescaling(record));
        if beyond == Ticks::MAX && !needs_rescaling(&record) {
            break;
        }
        most_variables *= 2;
    }
    record.proof
}

#[cfg(test)]
mod tests {
    use rand::rngs::ChaCha8Rng;
    use rand::seq::IndexedRandom;
    use rand::{RngExt, SeedableRng};

    use super::*;
    use crate::graph::Disjoint;
    use crate::problem::Draft;
    use crate::problem::testing::{instance_of, optimum_by_enumeration, random_instance};

    fn repriced(instance: &Instance, mut cost: impl FnMut() -> f64) -> Instance {
        let mut draft = instance.to_draft();
        draft.edges.iter_mut().for_each(|edge| edge.cost = cost());
        Instance::new(draft).unwrap()
    }

    /// Returns whether the instance is feasible.
    fn assert_agrees_with_enumeration(instance: &Instance, seed: u64) -> bool {
        let mut reports: Vec<Proof> = Vec::new();
        let outcome = prove(instance, &Stop::new(), |proof| reports.push(proof.clone()));
        let Some(optimum) = optimum_by_enumeration(instance) else {
            assert!(outcome.is_err(), "seed {seed}");
            return false;
        };
        let (proof, highest) = (outcome.unwrap(), optimum * (1.0 + 1e-12));
        assert!(proof.optimal && proof.design.cost() <= highest, "seed {seed}: {proof:?}, not {optimum}");
        assert_eq!(reports.last(), Some(&proof), "seed {seed}");
        for report in &reports {
            assert!(
                report.lower_bound <= highest && instance.unmet(&report.design).is_empty(),
                "seed {seed}"
            );
        }
        true
    }

    fn each_random_instance(seeds: u64, change: impl Fn(Instance, &mut ChaCha8Rng) -> Instance) {
        let mut feasible = 0;
        for seed in 0..seeds {
            for disjoint in [Disjoint::Edge, Disjoint::Node] {
                let instance = change(random_instance(seed, disjoint), &mut ChaCha8Rng::seed_from_u64(seed));
                feasible += u64::from(assert_agrees_with_enumeration(&instance, seed));
            }
        }
        assert!(feasible > seeds / 3, "only {feasible} instances were feasible");
    }

    #[test]
    fn agrees_with_enumeration_on_random_multigraphs() {
        each_random_instance(300, |instance, _| instance);
    }

    #[test]
    fn agrees_with_enumeration_when_costs_span_fifteen_orders_of_magnitude() {
        each_random_instance(150, |instance, rng| {
            repriced(&instance, || {
                [1e-6, 1e-6, 1.0, 1e9].choose(rng).unwrap() * f64::from(rng.random_range(1..4))
            })
        });
    }

    #[test]
    fn agrees_with_enumeration_when_costs_share_no_step() {
        each_random_instance(150, |instance, rng| {
            let size = [1e-200, 1e-6, 1.0, 1e9, 1e90].choose(rng).unwrap();
            repriced(&instance, || size * f64::from(rng.random_range(1..6)).sqrt())
        });
    }

    #[test]
    fn nothing_required_costs_nothing() {
        let no_nodes = Instance::new(Draft::default()).unwrap();
        let no_pairs = instance_of(&[(0, 1, 2.0), (1, 1, 1.0)], &[]);
        let no_edges = Instance::new(Draft { edges: Vec::new(), ..no_pairs.to_draft() }).unwrap();
        for instance in [no_nodes, no_pairs, no_edges] {
            let proof = prove(&instance, &Stop::new(), |_| {}).unwrap();
            assert_eq!((proof.design.edges().count(), proof.lower_bound, proof.optimal), (0, 0.0, true));
        }
    }
}
