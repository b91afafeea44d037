//! Makes an infeasible instance feasible, by lowering each pair's required number of paths to the number that
//! the graph has.

use std::collections::BTreeMap;

use super::connectivity::Connectivity;
use super::draft::Draft;
use super::instance::Instance;
use super::labels::distinct_labels;
use super::requirements::{Group, Requirement, Requirements};
use crate::graph::{Blocks, Disjoint, Flow, Graph, Network, NodeId};
use crate::platform::threads::give_way;
use crate::text::Message;
use crate::text::quote::some_of;

/// Counting three or more node-disjoint paths takes one maximum flow for every pair. Lowering an instance's
/// requirements to feasible ones fails if it would take more flows than this.
const MOST_PAIRS_BY_FLOW: usize = 500_000;

impl Instance {
    /// Lowers each pair's requirement to the number of disjoint paths that the graph has for the pair, and
    /// describes the changes in `report`.
    ///
    /// A requirement on a whole group of terminals is split into smaller groups rather than into pairs. So
    /// for one or two paths, time and memory are linear.
    pub(crate) fn lowered_to_feasible(self, report: &mut Vec<Message>) -> Result<Self, Message> {
        let mut connectivity = Connectivity::new(self.graph(), self.disjoint());
        if connectivity.first_unmet(self.essential_pairs()).is_none() {
            return Ok(self);
        }
        let mut requirements = Requirements::default();
        let labels = distinct_labels(self.nodes());
        let mut lowered = Vec::new();
        for &pair in self.requirements().listed() {
            let found = connectivity.found(pair);
            requirements.require(pair.a, pair.b, found);
            if found < pair.paths {
                lowered.push((pair, found));
            }
        }
        if !lowered.is_empty() {
            let describe = |&(Requirement { a, b, paths }, found): &(Requirement, u32)| {
                format!("{}–{} ({paths} → {found})", labels[a.index()], labels[b.index()])
            };
            report.push(msg!(
                "lowered-pairs",
                count = lowered.len(),
                list = some_of(lowered.iter().map(describe))
            ));
        }
        let mut splitter = Splitter::new(self.graph(), self.disjoint());
        for group in self.requirements().groups() {
            let core = splitter.lower(group, &mut requirements)?;
            report.extend(describe_lowered(group, &core, &labels));
        }
        let tally = requirements.pairs_by_paths();
        let dropped =
            self.requirements().pairs_by_paths().values().sum::<u64>() - tally.values().sum::<u64>();
        let mut levels: Vec<_> = tally.into_iter().rev().collect();
        if dropped > 0 {
            levels.push((0, dropped));
        }
        for (paths, count) in levels {
            report.push(msg!("lowered-tally", count = count, paths = paths));
        }
        Self::new(Draft { requirements, ..self.to_draft() })
    }
}

/// Makes a message that names the members of `group` outside `core`, or `None` if there are none. No pair
/// within `core` had its requirement lowered, so every lowered pair includes a named member.
fn describe_lowered(group: &Group, core: &[NodeId], labels: &[String]) -> Option<Message> {
    debug_assert!(core.is_sorted());
    if core.len() == group.members.len() {
        return None;
    }
    let outside = group.members.iter().filter(|member| core.binary_search(member).is_err());
    let list = some_of(outside.map(|node| &labels[node.index()]));
    Some(msg!("lowered-group", paths = group.paths, kept = core.len(), list = list))
}

/// Splits a group of terminals by connectivity: into the largest subsets in which every pair has one path,
/// then two paths, and so on.
struct Splitter<'g> {
    graph: &'g Graph,
    disjoint: Disjoint,
    blocks: Blocks,
    /// For each node, the numbers of the biconnected sets that hold it.
    biconnected: Vec<Vec<usize>>,
    flow: Flow,
    pairs_by_flow: usize,
}

impl<'g> Splitter<'g> {
    fn new(graph: &'g Graph, disjoint: Disjoint) -> Self {
        let blocks = Blocks::of(graph);
        let mut biconnected = vec![Vec::new(); graph.node_count()];
        for (number, set) in blocks.biconnected_sets().into_iter().enumerate() {
            for node in set {
                biconnected[node.index()].push(number);
            }
        }
        Self { graph, disjoint, blocks, biconnected, flow: Flow::new(graph, disjoint), pairs_by_flow: 0 }
    }

    /// Adds to `requirements` the paths that `group` asks for, lowered to what the graph has. Returns the
    /// largest set of members found in which no pair had to be lowered. For three or more node-disjoint
    /// paths, only whole biconnected sets are tried, so a larger set may exist.
    fn lower(&mut self, group: &Group, requirements: &mut Requirements) -> Result<Vec<NodeId>, Message> {
        let mut core = Vec::new();
        let mut pending = vec![(group.members.clone(), 0)];
        while let Some((set, paths)) = pending.pop() {
            let subsets = match (paths, self.disjoint) {
                _ if paths == group.paths => Vec::new(),
                (0, _) => split_by(&set, |node| [self.blocks.component(node)]),
                (1, Disjoint::Edge) => split_by(&set, |node| [self.blocks.bridgeless_part(node)]),
                (1, Disjoint::Node) => split_by(&set, |node| &self.biconnected[node.index()]),
                (_, Disjoint::Edge) => self.split_by_cuts(&set, paths + 1),
                (_, Disjoint::Node) => {
                    let is_kept = self.require_by_flow(&set, group.paths, requirements)?;
                    if is_kept && set.len() > core.len() {
                        core.clone_from(&set);
                    }
                    Vec::new()
                }
            };
            if subsets.first().is_none_or(|subset| subset.len() < set.len()) {
                requirements.require_among(set.iter().copied(), paths);
            }
            if paths == group.paths && set.len() > core.len() {
                core = set;
            }
            pending.extend(subsets.into_iter().rev().map(|subset| (subset, paths + 1)));
        }
        Ok(core)
    }

    /// The largest subsets of `set` in which every pair has `paths` edge-disjoint paths. Edge connectivity is
    /// transitive, so each flow either adds a node to a subset or finds a cut that splits the remaining
    /// nodes.
    fn split_by_cuts(&mut self, set: &[NodeId], paths: u32) -> Vec<Vec<NodeId>> {
        let mut subsets = Vec::new();
        let mut pending = vec![self.with_degree(set, paths)];
        while let Some(mut untested) = pending.pop() {
            let Some(first) = untested.pop() else { continue };
            let mut subset = vec![first];
            while let Some(&node) = untested.last() {
                // Any node already in the subset will do as the other end of the flow, and the one added last
                // is often the nearest.
                let partner = subset[subset.len() - 1];
                give_way();
                if self.flow.count(self.graph, partner, node, paths) == paths {
                    subset.extend(untested.pop());
                } else {
                    let near = self.flow.cut(self.graph).side_of(partner, self.graph);
                    pending.push(untested.extract_if(.., |node| !near[node.index()]).collect());
                }
            }
            subset.sort_unstable();
            if subset.len() > 1 {
                subsets.push(subset);
            }
        }
        subsets
    }

    /// Requires of each pair in `set` the node-disjoint paths that it has, if that is three or more, up to
    /// `most`. Returns whether every pair has `most` paths.
    fn require_by_flow(
        &mut self,
        set: &[NodeId],
        most: u32,
        requirements: &mut Requirements,
    ) -> Result<bool, Message> {
        let nodes = self.with_degree(set, 3);
        self.pairs_by_flow += nodes.len() * nodes.len().saturating_sub(1) / 2;
        if self.pairs_by_flow > MOST_PAIRS_BY_FLOW {
            return Err(msg!("lowered-too-many", most = MOST_PAIRS_BY_FLOW));
        }
        let mut has_all_paths = nodes.len() == set.len();
        for (index, &a) in nodes.iter().enumerate() {
            for &b in &nodes[index + 1..] {
                give_way();
                let found = self.flow.count(self.graph, a, b, most);
                has_all_paths &= found == most;
                if found > 2 {
                    requirements.require(a, b, found);
                }
            }
        }
        Ok(has_all_paths)
    }

    fn with_degree(&self, set: &[NodeId], least: u32) -> Vec<NodeId> {
        set.iter().copied().filter(|&node| self.graph.links(node).len() >= least as usize).collect()
    }
}

/// Groups the nodes of `set` by the keys that `parts_of` gives them, and keeps the groups of two or more. A
/// node with several keys joins several groups.
fn split_by<P: IntoIterator<Item: Ord>>(set: &[NodeId], parts_of: impl Fn(NodeId) -> P) -> Vec<Vec<NodeId>> {
    let mut subsets: BTreeMap<P::Item, Vec<NodeId>> = BTreeMap::new();
    for &node in set {
        for part in parts_of(node) {
            subsets.entry(part).or_default().push(node);
        }
    }
    subsets.into_values().filter(|subset| subset.len() > 1).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::testing::smallest_cut;
    use crate::problem::testing::random_instance;

    #[test]
    fn each_pair_gets_the_lesser_of_its_requirement_and_its_smallest_enumerated_cut() {
        for seed in 0..400 {
            for disjoint in [Disjoint::Edge, Disjoint::Node] {
                let mut draft = random_instance(seed, disjoint).to_draft();
                let members =
                    (0..draft.nodes.len()).filter(|&node| node as u64 != seed % 11).map(NodeId::new);
                draft.requirements.require_among(members, seed as u32 % 5);
                let asked = Instance::new(draft).unwrap();
                let mut report = Vec::new();
                let lowered = asked.clone().lowered_to_feasible(&mut report).unwrap();
                for a in asked.graph().node_ids() {
                    for b in asked.graph().node_ids().filter(|&b| b > a) {
                        let expected = asked.requirements().between(a, b).min(smallest_cut(
                            asked.graph(),
                            a,
                            b,
                            disjoint,
                        ));
                        assert_eq!(lowered.requirements().between(a, b), expected, "seed {seed}");
                    }
                }
                assert_eq!(report.is_empty(), asked.check_feasible().is_ok());
                let is_lowered = |group: &&Group| {
                    let has_its_paths = |a, b| a == b || lowered.requirements().between(a, b) >= group.paths;
                    !group.members.iter().all(|&a| group.members.iter().all(|&b| has_its_paths(a, b)))
                };
                assert_eq!(
                    report.iter().filter(|message| message.key() == "lowered-group").count(),
                    asked.requirements().groups().iter().filter(is_lowered).count(),
                    "seed {seed}"
                );
            }
        }
    }
}
