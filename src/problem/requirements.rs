//! How many disjoint paths each pair needs.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::graph::{Disjoint, NodeId, UnionFind};

/// Nodes `a` and `b` need `paths` disjoint paths.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Requirement {
    /// One terminal of the pair.
    pub a: NodeId,
    /// The other terminal of the pair.
    pub b: NodeId,
    /// How many disjoint paths the pair needs.
    pub paths: u32,
}

impl Requirement {
    /// The two ends, lower id first.
    pub(crate) fn ends(self) -> (NodeId, NodeId) {
        (self.a.min(self.b), self.a.max(self.b))
    }
}

/// A requirement on a group of terminals: every two of `members` need `paths` disjoint paths.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Group {
    /// The members, in id order and without repeats.
    pub(crate) members: Vec<NodeId>,
    pub(crate) paths: u32,
}

impl Group {
    fn covers(&self, a: NodeId, b: NodeId) -> bool {
        self.members.binary_search(&a).is_ok() && self.members.binary_search(&b).is_ok()
    }

    /// The pairs that each of the first `hubs` members forms with every later member.
    fn pairs_from(&self, hubs: usize) -> impl Iterator<Item = Requirement> + '_ {
        self.members.iter().enumerate().take(hubs).flat_map(move |(index, &a)| {
            self.members[index + 1..].iter().map(move |&b| Requirement { a, b, paths: self.paths })
        })
    }
}

/// The numbers of disjoint paths that single pairs and whole groups of terminals need. If a pair is covered
/// more than once, the highest number holds. A group is stored as its members, not as all its pairs.
///
/// ```
/// use hormiga::{NodeId, Requirements};
///
/// let [a, b, c] = [0, 1, 2].map(NodeId::new);
/// let mut requirements = Requirements::default();
/// requirements.require_among([a, b, c], 1);
/// requirements.require(a, b, 3);
/// assert_eq!([requirements.between(b, a), requirements.between(b, c)], [3, 1]);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Requirements {
    listed: Vec<Requirement>,
    index_of: FxHashMap<(NodeId, NodeId), usize>,
    groups: Vec<Group>,
}

impl Requirements {
    /// Requires at least `paths` between `a` and `b`.
    pub fn require(&mut self, a: NodeId, b: NodeId, paths: u32) {
        if paths == 0 {
            return;
        }
        let pair = Requirement { a, b, paths };
        let index = *self.index_of.entry(pair.ends()).or_insert(self.listed.len());
        match self.listed.get_mut(index) {
            Some(known) => known.paths = known.paths.max(paths),
            None => self.listed.push(pair),
        }
    }

    /// Requires at least `paths` between every two of `members`.
    pub fn require_among(&mut self, members: impl IntoIterator<Item = NodeId>, paths: u32) {
        let mut members: Vec<NodeId> = members.into_iter().collect();
        members.sort_unstable();
        members.dedup();
        if paths > 0 && members.len() > 1 {
            self.groups.push(Group { members, paths });
        }
    }

    /// The number of paths that `a` and `b` need, which is 0 if they have no requirement.
    pub fn between(&self, a: NodeId, b: NodeId) -> u32 {
        let in_groups =
            self.groups.iter().filter(|group| a != b && group.covers(a, b)).map(|group| group.paths);
        in_groups.chain(self.listed_between(a, b)).max().unwrap_or(0)
    }

    /// Every pair with a requirement, once each. The single pairs come first, as they were listed,
    /// and then the pairs of each group.
    pub fn pairs(&self) -> impl Iterator<Item = Requirement> + '_ {
        let grouped = self.groups.iter().enumerate().flat_map(move |(index, group)| {
            group.pairs_from(usize::MAX).filter(move |&Requirement { a, b, .. }| {
                self.listed_between(a, b).is_none()
                    && !self.groups[..index].iter().any(|earlier| earlier.covers(a, b))
            })
        });
        let pairs = self.listed.iter().copied().chain(grouped);
        pairs.map(|pair| Requirement { paths: self.between(pair.a, pair.b), ..pair })
    }

    /// The highest requirement, or 0 if there is none.
    pub fn highest(&self) -> u32 {
        self.demands().map(|(_, paths)| paths).max().unwrap_or(0)
    }

    /// An upper bound on the number of required pairs, found without listing them. The bound is exact unless
    /// some pair is covered more than once.
    pub(crate) fn most_pairs(&self) -> u64 {
        let pairs_in = |group: &Group| group.members.len() as u64 * (group.members.len() as u64 - 1) / 2;
        self.listed.len() as u64 + self.groups.iter().map(pairs_in).sum::<u64>()
    }

    pub(crate) fn listed(&self) -> &[Requirement] {
        &self.listed
    }

    pub(crate) fn groups(&self) -> &[Group] {
        &self.groups
    }

    /// Each node of each single pair and of each group, with the number of paths required there. A
    /// node may come more than once.
    pub(crate) fn demands(&self) -> impl Iterator<Item = (NodeId, u32)> + '_ {
        let listed = self.listed.iter().flat_map(|pair| [(pair.a, pair.paths), (pair.b, pair.paths)]);
        listed
            .chain(self.groups.iter().flat_map(|group| group.members.iter().map(|&node| (node, group.paths))))
    }

    /// A short list of pairs, highest requirement first. A design that gives these pairs their paths meets
    /// all requirements.
    ///
    /// Edge connectivity is transitive, so a maximum spanning forest of the requirements is enough. Node
    /// connectivity is not transitive. But if two nodes each have `r` paths to the same `r` partners, they
    /// have `r` paths to each other, since a cut of fewer than `r` nodes must spare one of the partners.
    pub(crate) fn essential(&self, node_count: usize, disjoint: Disjoint) -> Vec<Requirement> {
        let hubs = |group: &Group| if disjoint == Disjoint::Node { group.paths as usize } else { 1 };
        let mut pairs = self.listed.clone();
        pairs.extend(self.groups.iter().flat_map(|group| group.pairs_from(hubs(group))));
        pairs.sort_by_key(|pair| Reverse(pair.paths));

        let mut connected = UnionFind::new(node_count);
        let mut partners: FxHashMap<NodeId, FxHashSet<NodeId>> = FxHashMap::default();
        pairs.retain(|&Requirement { a, b, paths }| {
            let were_apart = connected.join(a, b);
            if disjoint == Disjoint::Edge || paths == 1 {
                return were_apart;
            }
            let implied = partners.get(&a).zip(partners.get(&b)).is_some_and(|(of_a, of_b)| {
                of_a.contains(&b) || of_a.intersection(of_b).nth(paths as usize - 1).is_some()
            });
            if !implied {
                partners.entry(a).or_default().insert(b);
                partners.entry(b).or_default().insert(a);
            }
            !implied
        });
        pairs
    }

    fn listed_between(&self, a: NodeId, b: NodeId) -> Option<u32> {
        self.index_of.get(&(a.min(b), a.max(b))).map(|&index| self.listed[index].paths)
    }
}

impl FromIterator<Requirement> for Requirements {
    fn from_iter<I: IntoIterator<Item = Requirement>>(pairs: I) -> Self {
        let mut requirements = Self::default();
        for Requirement { a, b, paths } in pairs {
            requirements.require(a, b, paths);
        }
        requirements
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_highest_of_overlapping_requirements_holds_and_each_pair_counts_once() {
        let [a, b, c, d] = [0, 1, 2, 3].map(NodeId::new);
        let mut requirements = Requirements::default();
        requirements.require(b, a, 1);
        requirements.require_among([a, b, c], 2);
        requirements.require_among([b, c, d], 3);
        assert_eq!([(a, b), (c, b), (a, d)].map(|(x, y)| requirements.between(x, y)), [2, 3, 0]);
        assert_eq!(requirements.pairs().count(), 5);
        assert_eq!(requirements.pairs().map(|pair| pair.paths).sum::<u32>(), 2 + 2 + 3 + 3 + 3);
    }
}
