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

/// The first branch-and-cut search is limited to this many variables for each node of the graph. If that
/// proves too few, the search is repeated with twice as many.
const VARIABLES_PER_NODE: usize = 30;
/// Costs are converted to fixed point at a scale fitted to the best design. The scale is fitted again once
/// the best design has become this many times cheaper.
const RESCALE_RATIO: f64 = 16.0;

/// Searches for the cheapest design until that design is proven optimal or `stop` ends the search.
///
/// The search runs on the calling thread, and calls `on_progress` whenever the design or the lower bound
/// improves. However early it is stopped, the design meets the requirements and the bound holds. To guarantee
/// that, it first runs [`Instance::check_feasible`] to the end, unless the answer is already known.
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

/// Looks for a cheaper design than the proven one, if that has an edge of huge cost such as 1e18. The
/// search's relative tolerance can then exceed all the ordinary costs. So a second search, with the huge
/// costs scaled down, chooses among the ordinary edges.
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

/// Reduces the instance to `edges`, which must contain an optimal design, and searches the smaller instance.
/// If `keeps_design` is true, the search starts from the best design in `outer`.
fn search_within(edges: &mut dyn Iterator<Item = EdgeId>, keeps_design: bool, outer: &mut Incumbent) {
    let stop = outer.stop;
    let precision = outer.precision;
    let reduction = Reduction::of(outer.instance, edges, stop);
    let start = keeps_design.then(|| reduction.project(&outer.proof.design));
    let fixed_cost = reduction.fixed_cost();
    let mut offered = f64::INFINITY;
    let mut pass_on = |proof: &Proof| {
        if proof.design.cost() < offered {
            outer.offer(reduction.expand(proof.design.edge_set()).edge_set());
        }
        offered = proof.design.cost();
        outer.raise(fixed_cost + proof.lower_bound);
    };
    let mut incumbent = Incumbent::new(&reduction.instance, stop, &mut pass_on);
    // The original costs' common divisor is kept for rounding bounds. The reduced instance's costs are
    // floating-point sums, whose rounding errors would hide that divisor.
    incumbent.precision = precision;

    let model = &Model::of(&reduction.instance);
    let mut heuristic = Heuristic::new(&reduction.instance, stop);
    incumbent.raise(opening::degree_bound(model, stop));
    opening::offer_spanning_tree(model, &mut incumbent);
    heuristic.complete(start.as_ref(), &[], &mut incumbent);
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

/// Chooses the fixed-point scale and the random perturbation of the linear program's costs, to suit the cost
/// of the best design.
pub(super) fn scaling(incumbent: &Incumbent) -> CostScaling {
    // Perturbing all costs by this share moves a bound by at most a hundredth of the costs' greatest common
    // divisor.
    let perturbation = (0.01 * incumbent.precision.step() / incumbent.cost()).min(1e-5);
    CostScaling { scale: Scale::around(incumbent.cost()), perturbation }
}
