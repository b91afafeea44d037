//! Finding the cuts that a fractional design violates.

use rustc_hash::{FxHashMap, FxHashSet};

use super::cut::{Cut, Rule};
use super::cut_nodes::Support;
use super::max_flow::{End, MaxFlow};
use super::model::{Model, Role, Variable};
use crate::graph::{Disjoint, EdgeId, NodeId, UnionFind};
use crate::platform::Stop;
use crate::problem::Requirement;

/// A cut that is violated by less than this is not worth adding to the linear program.
pub(super) const LEAST_VIOLATION: f64 = 1e-4;
const MOST_NESTED: usize = 5;
/// The cut around a flow's sources is kept only if it encloses at most this many nodes. That side is often
/// most of the graph, and listing it for each pair would soon use up [`MOST_NODES_LISTED`].
const LARGEST_SOURCE_SIDE: usize = 300;
/// A round of searching for cuts ends once the cuts found hold this many nodes in all, which bounds its
/// memory.
pub(super) const MOST_NODES_LISTED: usize = 1_000_000;

/// An edge with its fractional value in each [`Role`]: on a cycle, as a forward bridge and as a backward
/// bridge.
type Share = (EdgeId, [f64; 3]);

/// Lists the cuts that the linear relaxation starts with, since it nearly always needs them. These are cuts
/// around single terminals. For node-disjoint paths, there are also cuts for the loss of each cut node in the
/// network of zero-cost edges.
pub(super) fn first_cuts(model: &Model, stop: &Stop) -> Vec<Cut> {
    let needs = model.graph.node_ids().zip(&model.need).filter(|&(_, &need)| need > 1);
    let survivable = needs.map(|(node, &need)| Cut::around(node, Rule::Paths(need)));
    let reached = model.rooted.iter().filter(|pair| pair.paths > 0);
    let mut cuts: Vec<Cut> = survivable.chain(reached.map(|pair| Cut::around(pair.b, Rule::Enter))).collect();
    if model.instance.disjoint() == Disjoint::Node {
        let taken = Support::of(model, model.taken.iter().map(|variable| (variable.edge(), 1.0)));
        let cuts_at = |lost| [taken.cuts_without(lost, stop), taken.nested_partitions(lost)].concat();
        cuts.extend(cuts_at_nodes(&taken, 2.0, cuts_at, stop));
    }
    cuts
}

/// Lists the cuts that the fractional solution `point` violates once some single node is lost.
///
/// Nodes of fractional degree 2 or less are skipped: a cut that is violated after the loss of one of them is
/// also violated with that node present.
pub(super) fn cuts_after_a_loss(
    model: &Model,
    variables: &[Variable],
    point: &[f64],
    stop: &Stop,
) -> Vec<Cut> {
    if model.instance.disjoint() == Disjoint::Edge {
        return Vec::new();
    }
    let bought = variables
        .iter()
        .zip(point)
        .filter(|&(variable, &value)| variable.role() == Role::OnCycle && value > 1e-9);
    let support = Support::of(model, bought.map(|(variable, &value)| (variable.edge(), value)));
    cuts_at_nodes(&support, 2.0 + LEAST_VIOLATION, |lost| support.cuts_without(lost, stop), stop)
}

/// Calls `cuts_at` for each node whose fractional degree in `support` is at least `least_degree`, and
/// collects the cuts.
fn cuts_at_nodes(
    support: &Support,
    least_degree: f64,
    cuts_at: impl Fn(NodeId) -> Vec<Cut>,
    stop: &Stop,
) -> Vec<Cut> {
    let mut cuts = Vec::new();
    let mut listed = 0;
    for lost in (0..support.degrees.len()).filter(|&node| support.degrees[node] >= least_degree) {
        if stop.is_due() || listed > MOST_NODES_LISTED {
            break;
        }
        let found = cuts_at(NodeId::new(lost));
        listed += found.iter().map(|cut| cut.inside.len()).sum::<usize>();
        cuts.extend(found);
    }
    cuts
}

/// Lists the cuts that `point` violates. `point` holds the values of `variables`, which must be sorted.
///
/// The search adds `creep(column)` to each column's value, which favours some cuts and may miss others.
/// Suppose that `creep` is 0 and the search is not stopped. If neither this function nor
/// [`cuts_after_a_loss`] then finds a cut, every pair has its required flow.
pub(super) fn violated_cuts(
    model: &Model,
    variables: &[Variable],
    point: &[f64],
    creep: impl Fn(usize) -> f64,
    stop: &Stop,
) -> Vec<Cut> {
    debug_assert!(variables.is_sorted());
    let mut shares: Vec<Share> = Vec::new();
    let raised = point.iter().enumerate().map(|(column, value)| value + creep(column));
    for (variable, value) in variables.iter().zip(raised).filter(|&(_, value)| value > 1e-9) {
        if shares.last().is_none_or(|&(edge, _)| edge != variable.edge()) {
            shares.push((variable.edge(), [0.0; 3]));
        }
        if let Some((_, by_role)) = shares.last_mut() {
            by_role[variable.role() as usize] = value;
        }
    }
    let mut round = Round { model, shares, stop, cuts: Vec::new(), seen: FxHashSet::default(), listed: 0 };
    // Only pairs that need three or more node-disjoint paths require a flow in which each node is split in
    // two to limit its capacity. Those pairs come first in the list.
    let split_count = model.survivable.partition_point(|pair| splits_nodes(model, pair));
    for pairs in [&model.survivable[..split_count], &model.survivable[split_count..]] {
        round.separate_pairs(pairs, |paths| [Rule::Paths(paths); 2], |[cycle, ..]| [cycle; 2]);
    }
    round.separate_pairs(
        &model.rooted,
        |_| [Rule::Leave, Rule::Enter],
        |[cycle, forward, backward]| [cycle / 2.0 + forward, cycle / 2.0 + backward],
    );
    round.separate_pairs(
        &model.unrooted,
        |_| [Rule::Cross; 2],
        |[cycle, forward, backward]| [cycle / 2.0 + forward + backward; 2],
    );
    round.separate_dead_ends();
    round.cuts
}

fn splits_nodes(model: &Model, pair: &Requirement) -> bool {
    pair.paths > 2 && model.instance.disjoint() == Disjoint::Node
}

struct Round<'r> {
    model: &'r Model<'r>,
    shares: Vec<Share>,
    stop: &'r Stop,
    cuts: Vec<Cut>,
    seen: FxHashSet<Cut>,
    listed: usize,
}

impl Round<'_> {
    /// Runs a maximum flow for each of `pairs`, and records the violated cuts. `rules` gives the kinds of
    /// inequality for a cut around the pair's first node and around its second. `capacities` gives an edge's
    /// capacity in each direction.
    fn separate_pairs(
        &mut self,
        pairs: &[Requirement],
        rules: impl Fn(u32) -> [Rule; 2],
        capacities: impl Fn([f64; 3]) -> [f64; 2],
    ) {
        let Some(first) = pairs.first() else { return };
        // To give nodes a capacity, each node is split in two: flow enters at `index` and leaves at
        // `index + shift`.
        let is_split = splits_nodes(self.model, first);
        let shift = if is_split { self.model.graph.node_count() } else { 0 };
        let mut flow = self.network(shift, capacities);
        // Edge connectivity is transitive, so once a pair has been checked, later flows can treat its two
        // ends as one node.
        let mut sets = UnionFind::new(self.model.graph.node_count());
        let mut members: FxHashMap<NodeId, Vec<usize>> = FxHashMap::default();
        for pair in pairs {
            if self.stop.is_due() || self.listed > MOST_NODES_LISTED {
                return;
            }
            if sets.together(pair.a, pair.b) {
                continue;
            }
            let [mut sources, mut targets] = [(pair.a, shift), (pair.b, 0)].map(|(node, shift)| {
                members.remove(&sets.find(node)).unwrap_or_else(|| vec![node.index() + shift])
            });
            // The larger of the two sets of merged nodes becomes the sources. Direction matters only if
            // `pair.a` is the root that bridges point away from, and the root's set is never the smaller.
            if sources.len() < targets.len() {
                std::mem::swap(&mut sources, &mut targets);
            }
            flow.start(&sources, &targets);
            self.separate_flow(&mut flow, pair.paths, shift, rules(pair.paths));
            if !is_split {
                sets.join(pair.a, pair.b);
                sources.append(&mut targets);
                members.insert(sets.find(pair.a), sources);
            }
        }
    }

    /// Records violated cuts of `flow`: a few nested cuts around the targets, and the cut nearest the
    /// sources.
    fn separate_flow(&mut self, flow: &mut MaxFlow, paths: u32, shift: usize, rules: [Rule; 2]) {
        for depth in 0..MOST_NESTED {
            if flow.reaches(f64::from(paths) - LEAST_VIOLATION, self.stop) {
                return;
            }
            self.keep(read_cut(flow, End::Targets, shift, rules[1]));
            if depth == 0 && flow.source_count() <= LARGEST_SOURCE_SIDE {
                flow.search(End::Sources, LARGEST_SOURCE_SIDE);
                if flow.reached().len() <= LARGEST_SOURCE_SIDE {
                    self.keep(read_cut(flow, End::Sources, shift, rules[0]));
                }
                flow.search(End::Targets, usize::MAX);
            }
            flow.widen_cut();
        }
    }

    fn network(&self, shift: usize, capacities: impl Fn([f64; 3]) -> [f64; 2]) -> MaxFlow {
        let mut flow = MaxFlow::new(self.model.graph.node_count() + shift);
        for node in 0..shift {
            flow.link(node, node + shift, 1.0, 0.0);
        }
        for &(edge, by_role) in &self.shares {
            let (edge, [along, back]) = (self.model.graph.edge(edge), capacities(by_role));
            let (source, target) = (edge.source.index(), edge.target.index());
            if shift > 0 && along > 0.0 {
                flow.link(source + shift, target, along, 0.0);
                flow.link(target + shift, source, back, 0.0);
            } else if along + back > 0.0 {
                flow.link(source, target, along, back);
            }
        }
        flow
    }

    /// Records a violated cut around each node at which the fractional design has a dead end: a cycle that
    /// does not continue, or a bridge into a Steiner node that nothing leaves.
    fn separate_dead_ends(&mut self) {
        #[derive(Clone, Copy, Default)]
        struct Load {
            on_cycles: f64,
            heaviest: (f64, EdgeId),
            bridges_out: f64,
        }
        let mut loads = vec![Load::default(); self.model.graph.node_count()];
        for &(id, by_role) in &self.shares {
            let edge = self.model.graph.edge(id);
            let cycle = by_role[Role::OnCycle as usize];
            let along = by_role[Role::Forward as usize] - by_role[Role::Backward as usize];
            for (node, out) in [(edge.source, along), (edge.target, -along)] {
                let load = &mut loads[node.index()];
                load.on_cycles += cycle;
                load.bridges_out += out;
                if cycle > load.heaviest.0 {
                    load.heaviest = (cycle, id);
                }
            }
        }
        for (node, load) in self.model.graph.node_ids().zip(loads) {
            if load.on_cycles < 2.0 * load.heaviest.0 - LEAST_VIOLATION {
                self.keep(Cut::around(node, Rule::Return(load.heaviest.1)));
            }
            if self.model.need[node.index()] == 0
                && load.on_cycles / 2.0 + load.bridges_out < -LEAST_VIOLATION
            {
                self.keep(Cut::around(node, Rule::LeadOn));
            }
        }
    }

    fn keep(&mut self, cut: Cut) {
        if self.seen.insert(cut.clone()) {
            self.listed += cut.inside.len();
            self.cuts.push(cut);
        }
    }
}

/// Makes the cut around the nodes that the flow's latest search reached from `end`. Where nodes are split in
/// two, a node with only one half reached lies in the cut itself, and counts as lost.
fn read_cut(flow: &MaxFlow, end: End, shift: usize, rule: Rule) -> Cut {
    let mut nodes: Vec<usize> =
        flow.reached().iter().map(|&gate| if gate >= shift { gate - shift } else { gate }).collect();
    nodes.sort_unstable();
    nodes.dedup();
    let far_half = if end == End::Sources { shift } else { 0 };
    let (inside, lost) =
        nodes.into_iter().map(NodeId::new).partition(|node| flow.has_reached(node.index() + far_half));
    Cut::new(rule, inside, lost)
}
