//! What the failure of each single edge and node does to a design.

use std::cmp::Reverse;

use super::design::Design;
use super::instance::Instance;
use super::pair_set::PairSet;
use super::requirements::Requirement;
use super::target::Target;
use crate::graph::{Blocks, Disjoint, Edge, EdgeId, Flow, Graph, Network, NodeId, Subgraph};
use crate::platform::Stop;
use crate::platform::parallel::*;

/// Counts the required pairs that have fewer paths than they need. In comparisons, the worse damage is the
/// greater.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Damage {
    /// The number of pairs with no path.
    pub(crate) cut_off: u64,
    /// The number of pairs with some paths, but fewer than they need.
    pub(crate) degraded: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct FailureRow {
    pub(crate) failed: Target,
    /// The pairs that lack paths after the failure, including those that lacked them before.
    pub(crate) damage: Damage,
    /// The number of required pairs that have the failed node as one end. No design can keep those pairs
    /// connected, so `damage.cut_off` includes them.
    pub(crate) own_pairs: u64,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct FailureTable {
    /// The pairs that lack paths even when nothing has failed.
    pub(crate) baseline: Damage,
    /// A row for each edge of the design and each node that those edges touch, the worst failure
    /// first.
    pub(crate) rows: Vec<FailureRow>,
}

impl FailureTable {
    /// Works out the damage from each single failure of an edge or node in `design`. Returns `None` if `stop`
    /// interrupts the work.
    pub(crate) fn of(instance: &Instance, design: &Design, stop: &Stop) -> Option<Self> {
        let network = DesignGraph::of(instance, design);
        let graph = &network.graph;
        let (cases, case_of) = network.distinct_failures();
        let damage_without = |working: &mut Subgraph<'_>, &failed: &Target| {
            if stop.is_due() {
                return None;
            }
            Some(without(working, failed, |rest| network.damage_up_to_two_paths(rest)))
        };
        let whole = Subgraph::of(graph, graph.edge_ids());
        let mut damages: Vec<Damage> =
            cases.par_iter().map_with(whole.clone(), damage_without).collect::<Option<_>>()?;
        let mut baseline = network.damage_up_to_two_paths(&whole);

        let mut working = whole;
        let mut flow = Flow::new(graph, instance.disjoint());
        let mut change = vec![0_i64; cases.len()];
        let mut short_before = 0;
        // Only pairs that need more than two paths require a maximum flow. Listing all pairs is slow for
        // large groups of terminals, so it is skipped if no pair needs that many.
        if instance.requirements().highest() > 2 {
            for pair in instance.requirements().pairs().filter(|pair| pair.paths > 2) {
                if stop.is_due() {
                    return None;
                }
                let pair = Requirement { a: network.node(pair.a), b: network.node(pair.b), ..pair };
                let is_short = |found: u32| i64::from((2..pair.paths).contains(&found));
                let found = flow.count(graph, pair.a, pair.b, pair.paths.saturating_add(1));
                short_before += is_short(found);
                for case in network.cases_that_matter(pair, &flow, &case_of) {
                    let left = without(&mut working, cases[case], |rest| {
                        flow.count(rest, pair.a, pair.b, pair.paths)
                    });
                    change[case] += is_short(left) - is_short(found);
                }
            }
        }
        baseline.degraded += short_before as u64;
        for (damage, change) in damages.iter_mut().zip(change) {
            damage.degraded += (short_before + change) as u64;
        }

        let edges = design.edges().zip(&case_of.edge).map(|(edge, &case)| FailureRow {
            failed: Target::Edge(edge),
            damage: damages[case],
            own_pairs: 0,
        });
        let own_pairs = network.required.pairs_at_each_node();
        let nodes = graph.node_ids().filter(|&node| !graph.links(node).is_empty()).map(|node| FailureRow {
            failed: Target::Node(network.nodes[node.index()]),
            damage: damages[case_of.node[node.index()]],
            own_pairs: own_pairs[node.index()],
        });
        let mut rows: Vec<_> = edges.chain(nodes).collect();
        rows.sort_by_key(|row| (Reverse(row.damage), row.own_pairs, row.failed));
        Some(Self { baseline, rows })
    }
}

/// The design and the terminals as a graph of their own, which is often far smaller than the instance.
struct DesignGraph {
    graph: Graph,
    disjoint: Disjoint,
    /// The id that each node has in the instance, in ascending order.
    nodes: Vec<NodeId>,
    is_terminal: Vec<bool>,
    required: PairSet,
    /// The pairs that need two paths or more.
    survivable: PairSet,
}

/// For each edge and node, the index of an equivalent failure in the list from
/// [`DesignGraph::distinct_failures`].
struct CaseOf {
    edge: Vec<usize>,
    node: Vec<usize>,
}

impl DesignGraph {
    fn of(instance: &Instance, design: &Design) -> Self {
        let ends = design.edges().flat_map(|id| [instance.edge(id).source, instance.edge(id).target]);
        let mut nodes: Vec<NodeId> = ends.chain(instance.terminals()).collect();
        nodes.sort_unstable();
        nodes.dedup();
        let renumber = |node| index_in(&nodes, node);
        let edges = design.edges().map(|id| instance.edge(id));
        let edges =
            edges.map(|edge| Edge { source: renumber(edge.source), target: renumber(edge.target), ..*edge });
        let [required, survivable] =
            [1, 2].map(|paths| PairSet::needing(paths, instance.requirements(), nodes.len(), renumber));
        Self {
            graph: Graph::new(nodes.len(), edges.collect()),
            disjoint: instance.disjoint(),
            is_terminal: nodes.iter().map(|&node| instance.node(node).terminal).collect(),
            nodes,
            required,
            survivable,
        }
    }

    fn node(&self, in_instance: NodeId) -> NodeId {
        index_in(&self.nodes, in_instance)
    }

    /// The failures that need to be tried, called cases. Along a chain of Steiner nodes with two
    /// edges each, every failure does the same damage, so one case stands for the whole chain.
    fn distinct_failures(&self) -> (Vec<Target>, CaseOf) {
        const NONE: usize = usize::MAX;
        let graph = &self.graph;
        let mut case_of =
            CaseOf { edge: vec![NONE; graph.edge_count()], node: vec![NONE; graph.node_count()] };
        let mut cases = Vec::new();
        for first in graph.edge_ids() {
            if case_of.edge[first.index()] != NONE {
                continue;
            }
            let mut chain = vec![first];
            while let Some(edge) = chain.pop() {
                case_of.edge[edge.index()] = cases.len();
                let ends = graph.edge(edge);
                for end in [ends.source, ends.target] {
                    let is_inner =
                        !ends.is_loop() && !self.is_terminal[end.index()] && graph.links(end).len() == 2;
                    if is_inner && case_of.node[end.index()] == NONE {
                        case_of.node[end.index()] = cases.len();
                        chain.extend(graph.links(end).iter().map(|link| link.edge));
                    }
                }
            }
            cases.push(Target::Edge(first));
        }
        for (node, case) in graph.node_ids().zip(&mut case_of.node).filter(|(_, case)| **case == NONE) {
            *case = cases.len();
            cases.push(Target::Node(node));
        }
        (cases, case_of)
    }

    /// Counts the pairs that lack paths in `working`, looking at no more than two paths per pair, which needs
    /// no maximum flow. So a pair counts as degraded only if it has one path and needs more.
    fn damage_up_to_two_paths(&self, working: &Subgraph<'_>) -> Damage {
        let blocks = Blocks::of(working);
        Damage {
            cut_off: self.required.len() - self.required.connected(&blocks),
            degraded: self.survivable.connected(&blocks)
                - self.survivable.with_two_paths(&blocks, self.disjoint),
        }
    }

    /// Lists the failures that could take a required path from `pair`, as indices into the list of distinct
    /// failures. `flow` must hold all the pair's disjoint paths, or one more than the pair needs.
    fn cases_that_matter(&self, pair: Requirement, flow: &Flow, case_of: &CaseOf) -> Vec<usize> {
        let paths = flow.paths(&self.graph);
        let mut cases = Vec::new();
        for path in &paths {
            cases.extend(self.graph.nodes_along(pair.a, path).map(|node| case_of.node[node.index()]));
            if paths.len() <= pair.paths as usize {
                cases.extend(path.iter().map(|edge| case_of.edge[edge.index()]));
            }
        }
        cases.sort_unstable();
        // If the pair has a path to spare, a failure matters only if it breaks two paths, at a node that both
        // pass through.
        let least_paths = if paths.len() > pair.paths as usize { 2 } else { 1 };
        cases.chunk_by(PartialEq::eq).filter(|same| same.len() >= least_paths).map(|same| same[0]).collect()
    }
}

fn index_in(nodes: &[NodeId], node: NodeId) -> NodeId {
    NodeId::new(nodes.partition_point(|&other| other < node))
}

/// Removes the `failed` edge or node from `working`, calls `look` on the remaining graph, and then restores
/// `working`. `working` must hold every edge.
fn without<T>(working: &mut Subgraph<'_>, failed: Target, look: impl FnOnce(&Subgraph<'_>) -> T) -> T {
    let lost: Vec<EdgeId> = match failed {
        Target::Edge(edge) => vec![edge],
        Target::Node(node) => working.links(node).iter().map(|link| link.edge).collect(),
    };
    for &edge in &lost {
        working.remove(edge);
    }
    let seen = look(working);
    for edge in lost {
        working.insert(edge);
    }
    seen
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::testing::smallest_cut;
    use crate::problem::testing::random_marked_instance;

    fn damage_by_enumerated_cuts(instance: &Instance, design: &Design, failed: Option<Target>) -> Damage {
        let works = |&id: &EdgeId| {
            let edge = instance.edge(id);
            ![Target::Edge(id), Target::Node(edge.source), Target::Node(edge.target)]
                .map(Some)
                .contains(&failed)
        };
        let rest = Subgraph::of(instance.given_graph(), design.edges().filter(works));
        let mut damage = Damage::default();
        for pair in instance.requirements().pairs() {
            let found = smallest_cut(&rest, pair.a, pair.b, instance.disjoint());
            damage.cut_off += u64::from(found == 0);
            damage.degraded += u64::from((1..pair.paths).contains(&found));
        }
        damage
    }

    #[test]
    fn agrees_with_removing_each_edge_and_node_in_turn() {
        for seed in 0..400 {
            let mut draft =
                random_marked_instance(seed, [Disjoint::Edge, Disjoint::Node][seed as usize % 2]).to_draft();
            // Adds requirements on groups of terminals that may nest, overlap or share one node.
            for step in 0..seed % 3 {
                let members =
                    (0..draft.nodes.len()).filter(|node| (seed * (37 + 64 * step)) >> (node + 2) & 1 == 1);
                draft.requirements.require_among(members.map(NodeId::new), (seed / 3 + step) as u32 % 4 + 1);
            }
            let instance = Instance::new(draft).unwrap();
            let edges = instance.graph().edge_ids().filter(|edge| edge.index() as u64 != seed % 7);
            let design = Design::new(&instance, edges).unwrap();
            let table = FailureTable::of(&instance, &design, &Stop::new()).unwrap();

            assert_eq!(table.baseline, damage_by_enumerated_cuts(&instance, &design, None), "seed {seed}");
            for row in &table.rows {
                let expected = damage_by_enumerated_cuts(&instance, &design, Some(row.failed));
                let is_own = |pair: &Requirement| [pair.a, pair.b].map(Target::Node).contains(&row.failed);
                let own_pairs = instance.requirements().pairs().filter(is_own).count() as u64;
                assert_eq!((row.damage, row.own_pairs), (expected, own_pairs), "seed {seed}: {row:?}");
            }
            let network = design.subgraph(instance.graph());
            let touched = instance.graph().node_ids().filter(|&node| !network.links(node).is_empty());
            assert_eq!(table.rows.len(), design.edges().count() + touched.count());
            assert!(table.rows.is_sorted_by_key(|row| Reverse(row.damage)));
        }
    }
}
