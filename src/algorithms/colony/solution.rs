//! The solution that an ant is building, with the requirements that it is known to meet, so that
//! most pairs need no flow.

use super::pair_queue::PairQueue;
use crate::graph::{Disjoint, EdgeId, Flow, Network, Subgraph, UnionFind};
use crate::problem::{Instance, Requirement};
use crate::search::{Interrupt, Unfinished};

/// Higher requirements are always counted by a flow.
const MOST_LEVELS: u32 = 16;

pub(super) struct Solution<'a> {
    instance: &'a Instance,
    interrupt: &'a Interrupt<'a>,
    pub(super) edges: Subgraph<'a>,
    /// Those that were added for the current pair.
    new_edges: Vec<EdgeId>,
    /// For 1, 2, … paths, the nodes known to have them. Node-disjoint paths are not transitive,
    /// so they have only the first level.
    levels: Vec<UnionFind>,
    groups: Vec<GroupProgress>,
    /// The group that the current pair comes from.
    current_group: Option<usize>,
    pairs_seen: u64,
    /// The pairs that needed new edges.
    purchases: usize,
}

#[derive(Clone, Default)]
struct GroupProgress {
    /// How many of the pairs that imply the group are met.
    met: usize,
    /// The number of purchases when the next one last fell short.
    stuck_at: usize,
}

impl<'a> Solution<'a> {
    pub(super) fn empty(instance: &'a Instance, interrupt: &'a Interrupt<'a>) -> Self {
        let levels = match instance.disjoint() {
            Disjoint::Edge => {
                instance.essential_pairs().first().map_or(1, |pair| pair.paths.min(MOST_LEVELS))
            }
            Disjoint::Node => 1,
        };
        Self {
            instance,
            interrupt,
            edges: Subgraph::empty(instance.graph()),
            new_edges: Vec::new(),
            levels: vec![UnionFind::new(instance.nodes().len()); levels as usize],
            groups: vec![GroupProgress::default(); instance.requirements().groups().len()],
            current_group: None,
            pairs_seen: 0,
            purchases: 0,
        }
    }

    /// The next of `pairs`. The rest of a group is skipped once the solution meets all of it.
    #[inline]
    pub(super) fn next_pair(
        &mut self,
        pairs: &mut PairQueue<'_>,
        flow: &mut Flow,
    ) -> Result<Option<Requirement>, Unfinished> {
        if let Some(group) = self.current_group
            && self.meets_group(group, flow)
        {
            pairs.discard(group);
        }
        let Some((pair, group)) = pairs.next() else { return Ok(None) };
        // Reading the clock takes longer than most pairs do.
        if self.pairs_seen.is_multiple_of(16) {
            self.interrupt.check()?;
        }
        self.pairs_seen += 1;
        self.current_group = group;
        Ok(Some(pair))
    }

    /// Whether the pair has its paths, by Ford and Fulkerson. If not, `flow` holds those that it has.
    #[inline]
    pub(super) fn induces_enough_paths(&mut self, pair: Requirement, flow: &mut Flow) -> bool {
        let Requirement { a, b, paths } = pair;
        if self.levels.get_mut(paths as usize - 1).is_some_and(|level| level.together(a, b)) {
            return true;
        }
        let connected = self.levels[0].together(a, b);
        let possible =
            if connected { self.edges.links(a).len().min(self.edges.links(b).len()) as u32 } else { 0 };
        let met = flow.count(&self.edges, a, b, paths.min(possible)) == paths;
        if met {
            self.join(pair);
        }
        met
    }

    pub(super) fn add_edges(&mut self, edges: &[EdgeId]) {
        self.new_edges.extend(edges.iter().filter(|&&edge| self.edges.insert(edge)));
    }

    /// Adds `edges`, and drops and returns any others that were added for the current pair.
    pub(super) fn replace_new_edges(&mut self, edges: &[EdgeId]) -> Vec<EdgeId> {
        let dropped: Vec<_> = self.new_edges.extract_if(.., |edge| !edges.contains(edge)).collect();
        for &edge in &dropped {
            self.edges.remove(edge);
        }
        self.add_edges(edges);
        dropped
    }

    /// Notes that the new edges have given the pair its paths.
    pub(super) fn note_met(&mut self, pair: Requirement) {
        self.purchases += 1;
        self.join(pair);
        for edge in self.new_edges.drain(..).map(|edge| self.instance.graph().edge(edge)) {
            self.levels[0].join(edge.source, edge.target);
        }
    }

    /// Whether every pair of the group at `place` has its paths. It may say no while it catches up.
    ///
    /// One member joined to all the others implies the rest; for `r` node-disjoint paths, `r` do.
    fn meets_group(&mut self, place: usize, flow: &mut Flow) -> bool {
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
            if a >= b || self.induces_enough_paths(Requirement { a, b, paths: group.paths }, flow) {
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
