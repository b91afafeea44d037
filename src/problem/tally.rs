//! Counts how many pairs need each number of paths, without listing the pairs.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::requirements::{Group, Requirement, Requirements};
use crate::graph::NodeId;

impl Requirements {
    /// The sum of the requirements of all pairs.
    pub fn sum(&self) -> u64 {
        let paths_by_level =
            self.pairs_by_paths().into_iter().map(|(paths, pairs)| pairs.saturating_mul(paths.into()));
        paths_by_level.fold(0, u64::saturating_add)
    }

    /// How many pairs need each number of paths above 0.
    pub(crate) fn pairs_by_paths(&self) -> BTreeMap<u32, u64> {
        tally(self.listed(), self.groups())
    }
}

/// Counts the pairs that need each number of paths, by building the requirement matrix one row at a time.
/// Nodes in the same groups of terminals are visited one after another, so a large group is written into the
/// row only once for all of them.
fn tally(listed: &[Requirement], groups: &[Group]) -> BTreeMap<u32, u64> {
    let mut groups: Vec<&Group> = groups.iter().collect();
    groups.sort_by_key(|group| Reverse(group.members.len()));
    let members = groups.iter().flat_map(|group| group.members.iter().copied());
    let ends = listed.iter().flat_map(|pair| [pair.a, pair.b]);
    let mut nodes = vec![Mentions::default(); members.chain(ends).max().map_or(0, |last| last.index() + 1)];
    for (number, group) in groups.iter().enumerate() {
        for member in &group.members {
            nodes[member.index()].groups.push(number);
        }
    }
    for &Requirement { a, b, paths } in listed {
        nodes[a.index()].partners.push((b, paths));
        nodes[b.index()].partners.push((a, paths));
    }
    let mut order: Vec<usize> = (0..nodes.len()).collect();
    order.sort_by_key(|&node| &nodes[node].groups);

    let mut row = Row { paths: vec![0; nodes.len()], ..Row::default() };
    // The groups of terminals whose requirements are now written in `row`. Each comes with the earlier length
    // of `row.changes`, so that it can be undone.
    let mut applied: Vec<(usize, usize)> = Vec::new();
    let mut tally = BTreeMap::new();
    for node in order {
        let Mentions { groups: own, partners } = &nodes[node];
        let shared = applied.iter().zip(own).take_while(|((applied, _), own)| applied == *own).count();
        if let Some((_, before)) = applied.drain(shared..).next() {
            row.undo_to(before);
        }
        for &number in &own[shared..] {
            applied.push((number, row.changes.len()));
            for &member in &groups[number].members {
                row.raise(member, groups[number].paths);
            }
        }
        let before = row.changes.len();
        for &(partner, paths) in partners {
            row.raise(partner, paths);
        }
        for (&paths, &count) in &row.counts {
            *tally.entry(paths).or_default() += count - u64::from(row.paths[node] == paths);
        }
        row.undo_to(before);
    }
    // Each pair was counted from both ends.
    tally
        .into_iter()
        .filter(|&(_, ends): &(_, u64)| ends > 0)
        .map(|(paths, ends)| (paths, ends / 2))
        .collect()
}

#[derive(Clone, Default)]
struct Mentions {
    groups: Vec<usize>,
    partners: Vec<(NodeId, u32)>,
}

/// One node's row of the requirement matrix.
#[derive(Default)]
struct Row {
    paths: Vec<u32>,
    /// How often each value above 0 is in `paths`.
    counts: BTreeMap<u32, u64>,
    /// The undo log: each entry of `paths` that was raised, with its former value.
    changes: Vec<(NodeId, u32)>,
}

impl Row {
    fn raise(&mut self, node: NodeId, paths: u32) {
        if paths > self.paths[node.index()] {
            self.changes.push((node, self.paths[node.index()]));
            self.set(node, paths);
        }
    }

    fn undo_to(&mut self, change_count: usize) {
        for (node, paths) in self.changes.split_off(change_count).into_iter().rev() {
            self.set(node, paths);
        }
    }

    fn set(&mut self, node: NodeId, paths: u32) {
        let former = std::mem::replace(&mut self.paths[node.index()], paths);
        match self.counts.get_mut(&former) {
            Some(1) => _ = self.counts.remove(&former),
            Some(count) => *count -= 1,
            None => {}
        }
        if paths > 0 {
            *self.counts.entry(paths).or_default() += 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use rand::rngs::ChaCha8Rng;
    use rand::{RngExt, SeedableRng};

    use super::*;

    #[test]
    fn agrees_with_listing_every_pair() {
        let mut rng = ChaCha8Rng::seed_from_u64(1);
        for _ in 0..500 {
            let mut requirements = Requirements::default();
            for _ in 0..rng.random_range(0..6) {
                let a = rng.random_range(1..12);
                let paths = rng.random_range(0..4);
                requirements.require(
                    NodeId::new(a),
                    NodeId::new(rng.random_range(0..a)),
                    rng.random_range(0..4),
                );
                requirements.require_among((0..12).filter(|_| rng.random_bool(0.4)).map(NodeId::new), paths);
            }
            let mut expected = BTreeMap::new();
            for pair in requirements.pairs() {
                *expected.entry(pair.paths).or_default() += 1;
            }
            assert_eq!(requirements.pairs_by_paths(), expected);
        }
    }
}
