//! Counts the disjoint paths between each pair of terminals in a design, after some edges or nodes fail.

use std::collections::BTreeSet;

use super::lengths::{Lengths, short_paths};
use crate::graph::{Blocks, Cut, EdgeId, NodeId, Path, Subgraph};
use crate::problem::{
    Connectivity, Design, Failures, Instance, MOST_PAIRS, Requirement, WeakPoints, pairs_needing,
};

/// The matrix of paths between terminals shows at most this many terminals.
const MOST_TERMINALS: usize = 200;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Network {
    pub(super) design: Design,
    pub(super) failures: Failures,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Health {
    Intact,
    /// The pair is connected, but by fewer paths than it needs.
    Degraded,
    CutOff,
}

impl Health {
    pub(super) fn of(required: u32, found: u32) -> Self {
        match found {
            _ if found >= required => Self::Intact,
            0 => Self::CutOff,
            _ => Self::Degraded,
        }
    }
}

/// Which required pairs of terminals have all their paths, which have too few, and which are cut off.
#[derive(Debug)]
pub(super) struct Analysis {
    pub(super) terminals: Vec<NodeId>,
    /// The number of disjoint paths between every two `terminals`, as a triangular matrix: `achieved[i][j]`
    /// with `i > j`.
    achieved: Vec<Vec<u32>>,
    /// The number of required pairs in each state of [`Health`].
    pub(super) pairs: [usize; 3],
    /// The first few pairs that have too few paths, each with the number of paths that it does have.
    pub(super) unmet: Vec<(Requirement, u32)>,
    /// The terminals to blame for the pairs that are connected by too few paths (see `weaker_ends`).
    /// Terminals in `cut_off` are left out.
    pub(super) degraded: Vec<NodeId>,
    /// The terminals that are cut off from a required partner, apart from those in the connected component
    /// with the most terminals.
    pub(super) cut_off: Vec<NodeId>,
    pub(super) weak: WeakPoints,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Selection {
    Pair(NodeId, NodeId),
    Edge(EdgeId),
}

#[derive(Debug)]
pub(super) enum Detail {
    Pair {
        ends: (NodeId, NodeId),
        paths: Vec<Path>,
        cut: Cut,
        lengths: Lengths,
    },
    /// A selected edge, with the terminal pairs that would lose a required path if the edge failed.
    Edge {
        edge: EdgeId,
        needed_by: Vec<Requirement>,
    },
}

impl Network {
    pub(super) fn analysis(&self, instance: &Instance) -> Analysis {
        let working = self.working(instance);
        let mut connectivity = Connectivity::new(&working, instance.disjoint());
        let mut pairs = [0; 3];
        let mut unmet = Vec::new();
        let mut degraded = Vec::new();
        let mut cut_off = BTreeSet::new();
        for pair in instance.requirements().pairs().take(MOST_PAIRS) {
            let found = connectivity.found(pair);
            pairs[Health::of(pair.paths, found) as usize] += 1;
            if found == 0 {
                cut_off.extend([pair.a, pair.b]);
            } else if found < pair.paths {
                degraded.push([pair.a, pair.b]);
            }
            if found < pair.paths && unmet.len() < 8 {
                unmet.push((pair, found));
            }
        }
        let terminals: Vec<NodeId> = instance.terminals().take(MOST_TERMINALS).collect();
        let mut row = |index: usize| {
            terminals[..index]
                .iter()
                .map(|&b| connectivity.found(Requirement { a: terminals[index], b, paths: u32::MAX }))
                .collect()
        };
        let achieved = (0..terminals.len()).map(&mut row).collect();
        let cut_off = outside_main_part(cut_off, instance, &Blocks::of(&working));
        let degraded = weaker_ends(&degraded, instance)
            .into_iter()
            .filter(|node| cut_off.binary_search(node).is_err())
            .collect();
        let weak = WeakPoints::of_network(instance, &working);
        Analysis { terminals, achieved, pairs, unmet, degraded, cut_off, weak }
    }

    pub(super) fn detail(&self, instance: &Instance, selection: Selection) -> Detail {
        let working = self.working(instance);
        match selection {
            Selection::Pair(a, b) => {
                let (paths, cut) = Connectivity::new(&working, instance.disjoint()).paths_and_cut(a, b);
                let paths = short_paths(instance, &working, a, b, paths.len());
                Detail::Pair { ends: (a, b), paths, cut, lengths: Lengths::of(instance, &working, a, b) }
            }
            Selection::Edge(edge) => {
                Detail::Edge { edge, needed_by: pairs_needing(instance, &working, edge, usize::MAX) }
            }
        }
    }

    fn working<'g>(&self, instance: &'g Instance) -> Subgraph<'g> {
        Subgraph::of(instance.graph(), self.failures.survivors(instance.graph(), &self.design))
    }
}

/// Picks the terminal to blame for each of `pairs`, which have too few paths. It is the end with the greater
/// share of its own required pairs in `pairs`, or both ends on a tie.
///
/// A badly connected terminal lacks paths to every other terminal, so blaming both ends of each pair would
/// blame them all.
fn weaker_ends(pairs: &[[NodeId; 2]], instance: &Instance) -> BTreeSet<NodeId> {
    let mut required = vec![0_u64; instance.nodes().len()];
    let mut among = required.clone();
    for end in instance.requirements().pairs().take(MOST_PAIRS).flat_map(|pair| [pair.a, pair.b]) {
        required[end.index()] += 1;
    }
    for end in pairs.as_flattened() {
        among[end.index()] += 1;
    }
    let is_no_stronger = |one: NodeId, other: NodeId| {
        among[one.index()] * required[other.index()] >= among[other.index()] * required[one.index()]
    };
    let both_ways = pairs.iter().flat_map(|&[a, b]| [(a, b), (b, a)]);
    both_ways.filter(|&(one, other)| is_no_stronger(one, other)).map(|(one, _)| one).collect()
}

fn outside_main_part(nodes: BTreeSet<NodeId>, instance: &Instance, blocks: &Blocks) -> Vec<NodeId> {
    let mut parts: Vec<NodeId> = instance.terminals().map(|node| blocks.component(node)).collect();
    parts.sort_unstable();
    let joined = parts.chunk_by(PartialEq::eq).filter(|part| part.len() > 1);
    let main = joined.max_by_key(|part| part.len()).map(|part| part[0]);
    nodes.into_iter().filter(|&node| Some(blocks.component(node)) != main).collect()
}

impl Analysis {
    /// The number of paths between the terminals at two different indices of `terminals`.
    pub(super) fn achieved(&self, one: usize, other: usize) -> u32 {
        debug_assert_ne!(one, other);
        self.achieved[one.max(other)][one.min(other)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::Disjoint;
    use crate::graph::testing::smallest_cut;
    use crate::problem::testing::{instance_of, random_instance};

    #[test]
    fn only_the_end_of_a_spur_is_marked_as_degraded() {
        let ring_and_spur = [(0, 1, 1.0), (1, 2, 1.0), (2, 0, 1.0), (2, 3, 1.0)];
        let instance = instance_of(&ring_and_spur, &[(0, 1, 2), (0, 2, 2), (1, 2, 2), (0, 3, 2), (1, 3, 2)]);
        let design = Design::new(&instance, instance.graph().edge_ids()).unwrap();
        let analysis = Network { design, failures: Failures::default() }.analysis(&instance);
        assert_eq!((analysis.degraded, analysis.cut_off), (vec![NodeId::new(3)], Vec::new()));
    }

    #[test]
    fn pairs_and_needed_edges_agree_with_enumerated_cuts_under_failures() {
        for seed in 0..120 {
            let disjoint = if seed % 2 == 0 { Disjoint::Edge } else { Disjoint::Node };
            let instance = random_instance(seed, disjoint);
            let graph = instance.graph();
            let lost = NodeId::new(seed as usize % 9);
            let failures = Failures { edges: [EdgeId::new(0)].into(), nodes: [lost].into() };
            let network = Network { design: Design::new(&instance, graph.edge_ids()).unwrap(), failures };
            let paths = |a, b, without: EdgeId| {
                let works = |&id: &EdgeId| {
                    id.index() > 0
                        && id != without
                        && graph.edge(id).source != lost
                        && graph.edge(id).target != lost
                };
                smallest_cut(&Subgraph::of(graph, graph.edge_ids().filter(works)), a, b, disjoint)
            };
            let analysis = network.analysis(&instance);
            let none = EdgeId::new(0);
            let edge = EdgeId::new(1);
            for (one, &a) in analysis.terminals.iter().enumerate() {
                for (other, &b) in analysis.terminals[..one].iter().enumerate() {
                    assert_eq!(analysis.achieved(one, other), paths(a, b, none), "seed {seed}");
                }
            }
            let needs = |pair: &Requirement| {
                paths(pair.a, pair.b, edge) < paths(pair.a, pair.b, none).min(pair.paths)
            };
            let expected: Vec<_> = instance.requirements().pairs().filter(needs).collect();
            assert!(
                matches!(network.detail(&instance, Selection::Edge(edge)), Detail::Edge { needed_by, .. } if needed_by == expected)
            );
        }
    }
}
