//! The exact search from start to end.

use super::heuristic::Heuristic;
use super::lp::{Scale, Ticks};
use super::model::{Model, Variable};
use super::opening;
use super::pricing::Root;
use super::proof::{Incumbent, Proof};
use super::relaxation::CostScaling;
use super::tree::Tree;
use crate::graph::EdgeSet;
use crate::platform::Stop;
use crate::problem::{Design, Infeasible, Instance};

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
    let mut proof = search(&Model::of(instance), VARIABLES_PER_NODE, scaling, stop, &mut on_progress);
    if let Some(design) = cheaper_beside_huge_costs(instance, &proof, stop) {
        proof.lower_bound = design.cost();
        proof.design = design;
        on_progress(&proof);
    }
    Ok(proof)
}

/// When the optimum needs a huge edge, the search's tolerance can exceed all the ordinary costs.
/// A second search, with the huge costs reduced, then chooses the ordinary edges.
fn cheaper_beside_huge_costs(instance: &Instance, proof: &Proof, stop: &Stop) -> Option<Design> {
    if !proof.optimal {
        return None;
    }
    let reduced = instance.with_huge_costs_reduced(100.0)?;
    if proof.design.edges().all(|edge| reduced.graph().edge(edge) == instance.graph().edge(edge)) {
        return None;
    }
    let second = search(&Model::of(&reduced), VARIABLES_PER_NODE, scaling, stop, &mut |_| {});
    Some(second.design.priced_in(instance)).filter(|design| design.is_cheaper_than(&proof.design))
}

pub(super) fn search(
    model: &Model,
    variables_per_node: usize,
    scaling: impl Fn(&Incumbent) -> CostScaling,
    stop: &Stop,
    on_progress: &mut dyn FnMut(&Proof),
) -> Proof {
    let graph = model.graph;
    let useful = model.variables().map(Variable::edge);
    let everything = Design::from_set(graph, EdgeSet::of(graph.edge_count(), useful));
    let mut incumbent = Incumbent::new(model.instance, everything, stop, on_progress);
    incumbent.publish();
    incumbent.raise(opening::degree_bound(model, stop));
    opening::offer_spanning_tree(model, &mut incumbent);
    let shortlist = opening::shortlist(model, stop);
    let mut heuristic = Heuristic::new(model.instance, stop);
    if !incumbent.is_over() {
        heuristic.build(&[], &mut incumbent);
    }

    let mut most_variables = variables_per_node * graph.node_count();
    while !incumbent.is_over() {
        let (reference, scaling) = (incumbent.cost(), scaling(&incumbent));
        let mut root = Root::new(model, &shortlist, scaling, &incumbent, stop);
        root.solve(&mut heuristic, &mut incumbent);
        if incumbent.is_over() {
            break;
        }
        let (relaxation, beyond) = root.narrow(most_variables, &incumbent);
        let needs_rescaling = |incumbent: &Incumbent| incumbent.cost() * RESCALE_RATIO < reference;
        let mut tree = Tree { model, stop, scale: scaling.scale, relaxation, heuristic: &mut heuristic };
        tree.search(root.bound(), beyond, &mut incumbent, |incumbent| {
            incumbent.is_over() || needs_rescaling(incumbent)
        });
        if beyond == Ticks::MAX && !needs_rescaling(&incumbent) {
            break;
        }
        most_variables *= 2;
    }
    heuristic.drop_free_edges(&mut incumbent);
    incumbent.proof
}

/// Fits the program's costs to the best design known.
pub(super) fn scaling(incumbent: &Incumbent) -> CostScaling {
    // Perturbing all costs by this share moves no bound by more than a hundredth of a step.
    let perturbation = (0.01 * incumbent.precision.step() / incumbent.cost()).min(1e-5);
    CostScaling { scale: Scale::around(incumbent.cost()), perturbation }
}
