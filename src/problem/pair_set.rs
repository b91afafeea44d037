//! Counts the required pairs that a network connects. Pairs within a group of terminals are counted without
//! being listed one by one.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::requirements::Requirements;
use crate::graph::{Blocks, Disjoint, NodeId};

/// A set of pairs of nodes. Each pair is stored once: either in `listed`, or implicitly as two members of one
/// of the `groups`.
pub(super) struct PairSet {
    listed: Vec<(NodeId, NodeId)>,
    /// Sets of nodes in which every two form a pair. No two groups share more than one member.
    groups: Vec<Vec<NodeId>>,
    /// For each node, the groups that hold it.
    groups_of: Vec<Vec<usize>>,
}

impl PairSet {
    /// Collects the pairs that need at least `paths` paths. `renumber` maps their nodes to ids below
    /// `node_count`.
    pub(super) fn needing(
        paths: u32,
        requirements: &Requirements,
        node_count: usize,
        renumber: impl Fn(NodeId) -> NodeId,
    ) -> Self {
        let mut set =
            Self { listed: Vec::new(), groups: Vec::new(), groups_of: vec![Vec::new(); node_count] };
        let listed = requirements.listed().iter().filter(|pair| pair.paths >= paths);
        let mut listed: FxHashSet<_> = listed.map(|pair| pair.ends()).collect();
        let mut groups: Vec<_> = requirements.groups().iter().filter(|group| group.paths >= paths).collect();
        groups.sort_by_key(|group| Reverse(group.members.len()));
        for group in groups {
            let members: Vec<NodeId> = group.members.iter().map(|&member| renumber(member)).collect();
            match set.most_in_one_group(&members) {
                0 | 1 => set.add_group(members),
                shared if shared == members.len() => {}
                _ => {
                    for (index, &a) in group.members.iter().enumerate() {
                        listed.extend(group.members[index + 1..].iter().map(|&b| (a, b)));
                    }
                }
            }
        }
        let is_grouped = |&(a, b): &(NodeId, NodeId)| {
            set.groups_of[a.index()].iter().any(|group| set.groups_of[b.index()].contains(group))
        };
        set.listed = listed
            .into_iter()
            .map(|(a, b)| (renumber(a), renumber(b)))
            .filter(|pair| !is_grouped(pair))
            .collect();
        set
    }

    pub(super) fn len(&self) -> u64 {
        let grouped = self.groups.iter().map(|group| group.len() as u64).map(|size| size * (size - 1) / 2);
        self.listed.len() as u64 + grouped.sum::<u64>()
    }

    pub(super) fn pairs_at_each_node(&self) -> Vec<u64> {
        let partners =
            |groups: &Vec<usize>| groups.iter().map(|&group| self.groups[group].len() as u64 - 1).sum();
        let mut counts: Vec<u64> = self.groups_of.iter().map(partners).collect();
        for &(a, b) in &self.listed {
            counts[a.index()] += 1;
            counts[b.index()] += 1;
        }
        counts
    }

    /// How many of the pairs have a path in the network that `blocks` describes.
    pub(super) fn connected(&self, blocks: &Blocks) -> u64 {
        self.in_one_part(|node| blocks.component(node))
    }

    /// How many of the pairs have two disjoint paths in the network that `blocks` describes.
    pub(super) fn with_two_paths(&self, blocks: &Blocks, disjoint: Disjoint) -> u64 {
        if disjoint == Disjoint::Edge {
            return self.in_one_part(|node| blocks.bridgeless_part(node));
        }
        let listed = self.listed.iter().filter(|&&(a, b)| blocks.paths_up_to_two(a, b, disjoint) == 2);
        let sets = if self.groups.is_empty() { Vec::new() } else { blocks.biconnected_sets() };
        let memberships = sets.iter().enumerate().flat_map(|(part, set)| {
            set.iter().flat_map(|node| &self.groups_of[node.index()]).map(move |&group| (group, part))
        });
        listed.count() as u64 + equal_pairs(memberships)
    }

    fn in_one_part(&self, part_of: impl Fn(NodeId) -> NodeId + Copy) -> u64 {
        let listed = self.listed.iter().filter(|&&(a, b)| part_of(a) == part_of(b));
        let memberships =
            self.groups.iter().enumerate().flat_map(|(group, members)| {
                members.iter().map(move |&member| (group, part_of(member).index()))
            });
        listed.count() as u64 + equal_pairs(memberships)
    }

    fn most_in_one_group(&self, nodes: &[NodeId]) -> usize {
        let mut groups: Vec<usize> =
            nodes.iter().flat_map(|node| &self.groups_of[node.index()]).copied().collect();
        groups.sort_unstable();
        groups.chunk_by(PartialEq::eq).map(<[usize]>::len).max().unwrap_or(0)
    }

    fn add_group(&mut self, members: Vec<NodeId>) {
        for member in &members {
            self.groups_of[member.index()].push(self.groups.len());
        }
        self.groups.push(members);
    }
}

/// The number of ways to pick two equal items.
fn equal_pairs(items: impl Iterator<Item = (usize, usize)>) -> u64 {
    let mut seen: FxHashMap<(usize, usize), u64> = FxHashMap::default();
    let mut pairs = 0;
    for item in items {
        let earlier = seen.entry(item).or_default();
        pairs += *earlier;
        *earlier += 1;
    }
    pairs
}
