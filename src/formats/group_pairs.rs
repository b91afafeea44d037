//! Expands groups of terminals that must all be connected into pairs, for programs that read only the list of
//! pairs in `graph.requirements`.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use crate::graph::Disjoint;
use crate::problem::{Group, Requirement, Requirements};

/// Whether the groups of terminals are small enough for [`group_pairs`] to list every pair in them.
pub(super) fn spells_every_pair(requirements: &Requirements) -> bool {
    const MOST_SPELLED: u64 = 50_000;
    requirements.most_pairs() - requirements.listed().len() as u64 <= MOST_SPELLED
}

/// The number of members of a group of terminals that must be paired with all the others, for those pairs to
/// imply the requirement of the whole group.
pub(super) fn hubs(group: &Group, disjoint: Disjoint) -> usize {
    if disjoint == Disjoint::Node { group.members.len().min(group.paths as usize) } else { 1 }
}

/// Expands the groups of terminals in `requirements` into pairs. Together with the explicitly listed pairs,
/// the result demands the same connectivity as `requirements`.
pub(super) fn group_pairs(requirements: &Requirements, disjoint: Disjoint) -> Vec<Requirement> {
    let every_pair = spells_every_pair(requirements);
    let mut groups: Vec<&Group> = requirements.groups().iter().collect();
    groups.sort_by_key(|group| Reverse(group.paths));
    let mut said: FxHashMap<_, _> =
        requirements.listed().iter().map(|pair| (pair.ends(), pair.paths)).collect();
    let mut pairs = Vec::new();
    for group in groups {
        let hubs = if every_pair { usize::MAX } else { hubs(group, disjoint) };
        for (place, &a) in group.members.iter().enumerate().take(hubs) {
            for &b in &group.members[place + 1..] {
                let paths = said.entry((a, b)).or_default();
                if *paths < group.paths {
                    *paths = group.paths;
                    pairs.push(Requirement { a, b, paths: group.paths });
                }
            }
        }
    }
    pairs
}
