//! The exact search from start to end.

use super::heuristic::Heuristic;
use super::lp::{Scale, Ticks};
use super::model::Model;
use super::opening;
use super::pricing::Root;
use super::proof::{Incumbent, Proof};
use super::relaxation::CostScaling;
use super::steiner_tree;
use super::tree::Tree;
use crate::graph::EdgeId;
use crate::platform::Stop;
use crate::problem::{Design, Infeasible, Instance, Reduction};

/// The first tree of branch and cut takes up to this many variables for each node of the graph.
/// Each further tree takes twice as many.
const VARIABLES_PER_NODE: usize = 30;
/// The scale of costs is made finer once the best design is this many times cheaper than the one
/// that it was made for.
const RESCALE_RATIO: f64 = 16.0;

/// Searches for the cheapest design until it is proven optimal or `stop` falls due.
///
/// It works on the calling thread, and calls `on_progress` whenever the design or the bound improves.
/// However early it is stopped, the design meets the requirements and the bound holds. So it waits for
/// [`Instance::check_feasible`], unless that has been called before.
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
    let mut proof = search(instance, stop, &mut on_progress);
    if let Some(design) = cheaper_beside_huge_costs(instance, &proof, stop) {
        proof.lower_bound = design.cost();
        proof.design = design;
        on_progress(&proof);
    }
    Ok(proof)
}

/// Looks for a design that is cheaper than the proven one in its ordinary edges. When the optimum
/// needs a huge edge, the search's tolerance can exceed all the ordinary costs. A second search,
/// with the huge costs reduced, then chooses among those.
fn cheaper_beside_huge_costs(instance: &Instance, proof: &Proof, stop: &Stop) -> Option<Design> {
    if !proof.optimal {
        return None;
    }
    let reduced = instance.with_huge_costs_reduced(100.0)?;
    if proof.design.edges().all(|edge| reduced.graph().edge(edge) == instance.graph().edge(edge)) {
        return None;
    }
    let second = search(&reduced, stop, &mut |_| {});
    Some(second.design.priced_in(instance)).filter(|design| design.is_cheaper_than(&proof.design))
}

fn search(instance: &Instance, stop: &Stop, on_progress: &mut dyn FnMut(&Proof)) -> Proof {
    let mut incumbent = Incumbent::new(instance, stop, on_progress);
    search_within(&mut instance.graph().edge_ids(), false, &mut incumbent);
    Heuristic::new(instance, stop).drop_free_edges(&mut incumbent);
    incumbent.proof
}

/// Reduces the instance to `edges`, which must hold an optimum, and searches what is left.
/// With `keeps_design`, that search starts from the best design so far.
fn search_within(edges: &mut dyn Iterator<Item = EdgeId>, keeps_design: bool, outer: &mut Incumbent) {
    let stop = outer.stop;
    let precision = outer.precision;
    let reduction = Reduction::of(outer.instance, edges, stop);
    let start = keeps_design.then(|| reduction.project(&outer.proof.design));
    let fixed_cost = reduction.fixed_cost();
    let mut offered = f64::INFINITY;
    let mut pass_on = |proof: &Proof| {
        if std::mem::replace(&mut offered, proof.design.cost()) > proof.design.cost() {
            outer.offer(reduction.expand(proof.design.edge_set()).edge_set());
        }
        outer.raise(fixed_cost + proof.lower_bound);
    };
    let mut incumbent = Incumbent::new(&reduction.instance, stop, &mut pass_on);
    // The reduced instance's edges are sums, which hide the step that the original costs share.
    incumbent.precision = precision;

    let model = &Model::of(&reduction.instance);
    let mut heuristic = Heuristic::new(&reduction.instance, stop);
    incumbent.raise(opening::degree_bound(model, stop));
    opening::offer_spanning_tree(model, &mut incumbent);
    heuristic.complete(start.as_ref(), &mut incumbent);
    if model.is_tree()
        && !incumbent.is_over()
        && let Some(kept) = steiner_tree::narrow(model, &mut heuristic, &mut incumbent, stop)
    {
        return search_within(&mut kept.iter(), true, &mut incumbent);
    }
    branch_and_cut(model, VARIABLES_PER_NODE, scaling, &mut heuristic, &mut incumbent);
}

pub(super) fn branch_and_cut<'a>(
    model: &'a Model<'a>,
    variables_per_node: usize,
    scaling: impl Fn(&Incumbent) -> CostScaling,
    heuristic: &mut Heuristic<'a>,
    incumbent: &mut Incumbent,
) {
    let graph = model.graph;
    let stop = heuristic.stop;
    let shortlist = opening::shortlist(model, stop);
    let mut most_variables = variables_per_node * graph.node_count();
    while !incumbent.is_over() {
        let reference = incumbent.cost();
        let scaling = scaling(incumbent);
        let mut root = Root::new(model, &shortlist, scaling, incumbent, stop);
        root.solve(heuristic, incumbent);
        if incumbent.is_over() {
            break;
        }
        let (relaxation, beyond) = root.narrow(most_variables, incumbent);
        let needs_rescaling = |incumbent: &Incumbent| incumbent.cost() * RESCALE_RATIO < reference;
        let mut tree = Tree { model, stop, scale: scaling.scale, relaxation, heuristic };
        tree.search(root.bound(), beyond, incumbent, |incumbent| {
            incumbent.is_over() || needs_rescaling(incumbent)
        });
        if beyond == Ticks::MAX && !needs_rescaling(incumbent) {
            break;
        }
        most_variables *= 2;
    }
}

/// Fits the program's costs to the best design known.
pub(super) fn scaling(incumbent: &Incumbent) -> CostScaling {
    // Perturbing all costs by this share moves no bound by more than a hundredth of a step.
    let perturbation = (0.01 * incumbent.precision.step() / incumbent.cost()).min(1e-5);
    CostScaling { scale: Scale::around(incumbent.cost()), perturbation }
}
