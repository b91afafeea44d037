//! Which requirements a growing design is known to meet, so that most pairs need no flow.

use crate::graph::{Disjoint, EdgeId, Flow, Network, Subgraph, UnionFind};
use crate::problem::{Instance, Requirement};

/// Higher requirements are always counted by a flow.
const MOST_LEVELS: u32 = 16;

pub(super) struct Progress<'a> {
    instance: &'a Instance,
    /// For 1, 2, … paths, the nodes known to have them. Node-disjoint paths are not transitive,
    /// so they have only the first level.
    levels: Vec<UnionFind>,
    groups: Vec<GroupProgress>,
    purchases: usize,
}

#[derive(Clone, Default)]
struct GroupProgress {
    /// How many of the pairs that imply the group are met.
    met: usize,
    /// The number of purchases when the next one last fell short.
    stuck_at: usize,
}

impl<'a> Progress<'a> {
    pub(super) fn new(instance: &'a Instance) -> Self {
        let levels = match instance.disjoint() {
            Disjoint::Edge => {
                instance.essential_pairs().first().map_or(1, |pair| pair.paths.min(MOST_LEVELS))
            }
            Disjoint::Node => 1,
        };
        Self {
            instance,
            levels: vec![UnionFind::new(instance.nodes().len()); levels as usize],
            groups: vec![GroupProgress::default(); instance.requirements().groups().len()],
            purchases: 0,
        }
    }

    /// Whether `bought` gives the pair its paths. If not, `flow` holds those that it has.
    pub(super) fn meets(&mut self, bought: &Subgraph<'_>, pair: Requirement, flow: &mut Flow) -> bool {
        let Requirement { a, b, paths } = pair;
        if self.levels.get_mut(paths as usize - 1).is_some_and(|level| level.together(a, b)) {
            return true;
        }
        let connected = self.levels[0].together(a, b);
        let possible = if connected { bought.links(a).len().min(bought.links(b).len()) as u32 } else { 0 };
        let met = flow.count(bought, a, b, paths.min(possible)) == paths;
        if met {
            self.join(pair);
        }
        met
    }

    /// Notes that buying `edges` has given the pair its paths.
    pub(super) fn record(&mut self, pair: Requirement, edges: &[EdgeId]) {
        self.purchases += 1;
        self.join(pair);
        for edge in edges.iter().map(|&edge| self.instance.graph().edge(edge)) {
            self.levels[0].join(edge.source, edge.target);
        }
    }

    /// Whether every pair of the group at `place` has its paths. It may say no while it catches up.
    ///
    /// One member joined to all the others implies the rest; for `r` node-disjoint paths, `r` do.
    pub(super) fn meets_group(&mut self, bought: &Subgraph<'_>, place: usize, flow: &mut Flow) -> bool {
        const MOST_CHECKS_AT_ONCE: usize = 16;
        let group = &self.instance.requirements().groups()[place];
        let size = group.members.len();
        let hubs =
            if self.instance.disjoint() == Disjoint::Node { size.min(group.paths as usize) } else { 1 };
        for _ in 0..MOST_CHECKS_AT_ONCE {
            let GroupProgress { met, stuck_at } = self.groups[place];
            if met == hubs * size {
                return true;
            }
            if stuck_at == self.purchases {
                return false;
            }
            let (a, b) = (group.members[met / size], group.members[met % size]);
            if a >= b || self.meets(bought, Requirement { a, b, paths: group.paths }, flow) {
                self.groups[place].met += 1;
            } else {
                self.groups[place].stuck_at = self.purchases;
            }
        }
        false
    }

    fn join(&mut self, pair: Requirement) {
        for level in self.levels.iter_mut().take(pair.paths as usize) {
            level.join(pair.a, pair.b);
        }
    }
}
