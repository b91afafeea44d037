//! The exact search from start to end.

use super::heuristic::Heuristic;
use super::lp::{Scale, Ticks};
use super::model::{Model, Variable};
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
/// However early it is stopped, the design meets the requirements and the bound holds. Only its first
/// step, [`Instance::check_feasible`], cannot be cut short.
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
    Ok(search(&Model::of(instance), VARIABLES_PER_NODE, costing, stop, &mut on_progress))
}

pub(super) fn search(
    model: &Model,
    variables_per_node: usize,
    costing: impl Fn(&Record) -> Costing,
    stop: &Stop,
    on_progress: &mut dyn FnMut(&Proof),
) -> Proof {
    let graph = model.graph;
    let useful = model.variables().map(Variable::edge);
    let everything = Design::from_set(graph, EdgeSet::of(graph.edge_count(), useful));
    let mut record = Record::new(model.instance, everything, stop, on_progress);
    record.publish();
    record.raise(opening::degree_bound(model, stop));
    opening::offer_spanning_tree(model, &mut record);
    let shortlist = opening::shortlist(model, stop);
    let mut heuristic = Heuristic::new(model.instance, stop);
    if !record.is_over() {
        heuristic.build(&[], &mut record);
    }

    let mut most_variables = variables_per_node * graph.node_count();
    while !record.is_over() {
        let (reference, costing) = (record.cost(), costing(&record));
        let mut root = Root::new(model, &shortlist, costing, &record, stop);
        root.solve(&mut heuristic, &mut record);
        if record.is_over() {
            break;
        }
        let (relaxation, beyond) = root.narrow(most_variables, &record);
        let needs_rescaling = |record: &Record| record.cost() * RESCALE_RATIO < reference;
        let mut tree = Tree { model, stop, scale: costing.scale, relaxation, heuristic: &mut heuristic };
        tree.search(root.bound(), beyond, &mut record, |record| record.is_over() || needs_rescaling(record));
        if beyond == Ticks::MAX && !needs_rescaling(&record) {
            break;
        }
        most_variables *= 2;
    }
    heuristic.drop_free_edges(&mut record);
    record.proof
}

/// Fits the program's costs to the best design known.
pub(super) fn costing(record: &Record) -> Costing {
    // Shaking all costs by this share moves no bound by more than a hundredth of a step.
    let shake = (0.01 * record.precision.step() / record.cost()).min(1e-5);
    Costing { scale: Scale::around(record.cost()), shake }
}
