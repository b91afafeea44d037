//! The solution that an ant is building. It remembers which requirements it already meets, so that most pairs
//! of terminals need no max-flow computation.

use crate::graph::{Disjoint, EdgeId, EdgeSet, Flow, Network, Path, Subgraph, UnionFind};
use crate::problem::{Instance, Requirement};

/// The solution remembers that it meets a requirement only if that asks for at most this many paths. Higher
/// requirements are always checked by max-flow.
const MOST_LEVELS: u32 = 16;

pub(crate) struct Solution<'a> {
    instance: &'a Instance,
    edges: Subgraph<'a>,
    flow: Flow,
    /// The pair whose paths are stored in `flow`, or `None` if the solution's edges have changed since.
    pair_in_flow: Option<Requirement>,
    /// The edges that were added for the current pair.
    new_edges: Vec<EdgeId>,
    /// `levels[i]` groups the nodes that are known to have `i + 1` disjoint paths between them. For
    /// node-disjoint paths only `levels[0]` exists, because having two such paths is not transitive.
    levels: Vec<UnionFind>,
    groups: Vec<GroupProgress>,
    /// The number of pairs so far that needed new edges.
    purchases: usize,
}

#[derive(Clone, Default)]
struct GroupProgress {
    /// The position of the next pair of terminals that `meets_group` will check in this group. All the pairs
    /// before that position have their paths.
    met: usize,
    /// The value of `Solution::purchases` when a pair of the group was last found to lack paths. Checking
    /// again is pointless until more edges are added.
    stuck_at: usize,
}

impl<'a> Solution<'a> {
    pub(crate) fn empty(instance: &'a Instance) -> Self {
        let levels = match instance.disjoint() {
            Disjoint::Edge => {
                instance.essential_pairs().first().map_or(1, |pair| pair.paths.min(MOST_LEVELS))
            }
            Disjoint::Node => 1,
        };
        Self {
            instance,
            edges: Subgraph::empty(instance.graph()),
            flow: Flow::new(instance.graph(), instance.disjoint()),
            pair_in_flow: None,
            new_edges: Vec::new(),
            levels: vec![UnionFind::new(instance.nodes().len()); levels as usize],
            groups: vec![GroupProgress::default(); instance.requirements().groups().len()],
            purchases: 0,
        }
    }

    pub(crate) fn edges(&self) -> &EdgeSet {
        self.edges.edges()
    }

    /// The number of disjoint paths that the solution gives the pair, counted by Ford and
    /// Fulkerson's method up to the pair's requirement.
    #[inline]
    pub(crate) fn induced_disjoint_paths(&mut self, pair: Requirement) -> u32 {
        let Requirement { a, b, paths } = pair;
        if self.levels.get_mut(paths as usize - 1).is_some_and(|level| level.together(a, b)) {
            return paths;
        }
        let count = self.run_flow(pair);
        if count == paths {
            self.join(pair);
        }
        count
    }

    /// Returns the paths that [`Self::induced_disjoint_paths`] counts, each listed from the pair's first
    /// terminal.
    pub(crate) fn edges_induced_disjoint_paths(&mut self, pair: Requirement) -> Vec<Path> {
        if self.pair_in_flow != Some(pair) {
            self.run_flow(pair);
        }
        self.flow.paths(&self.edges)
    }

    fn run_flow(&mut self, pair: Requirement) -> u32 {
        let Requirement { a, b, paths } = pair;
        let connected = self.levels[0].together(a, b);
        let possible =
            if connected { self.edges.links(a).len().min(self.edges.links(b).len()) as u32 } else { 0 };
        self.pair_in_flow = Some(pair);
        self.flow.count(&self.edges, a, b, paths.min(possible))
    }

    pub(crate) fn add_edges(&mut self, edges: &[EdgeId]) {
        self.pair_in_flow = None;
        self.new_edges.extend(edges.iter().filter(|&&edge| self.edges.insert(edge)));
    }

    /// Replaces the edges that were added for the current pair with `edges`. Returns the edges that this
    /// removes from the solution.
    pub(crate) fn replace_new_edges(&mut self, edges: &[EdgeId]) -> Vec<EdgeId> {
        let dropped: Vec<_> = self.new_edges.extract_if(.., |edge| !edges.contains(edge)).collect();
        for &edge in &dropped {
            self.edges.remove(edge);
        }
        self.add_edges(edges);
        dropped
    }

    /// Records that `pair` has all its required paths, now that edges have been added for it.
    pub(crate) fn note_met(&mut self, pair: Requirement) {
        self.purchases += 1;
        self.join(pair);
        for edge in self.new_edges.drain(..).map(|edge| self.instance.graph().edge(edge)) {
            self.levels[0].join(edge.source, edge.target);
        }
    }

    /// Whether every pair in the group of terminals at `index` is known to have its paths. Each call checks
    /// only a few more pairs, so the result can stay `false` for a while after the group is satisfied.
    ///
    /// For edge-disjoint paths, it is enough that one member has its paths to all the others. For `r`
    /// node-disjoint paths, `r` members must have their paths to all the others.
    pub(super) fn meets_group(&mut self, index: usize) -> bool {
        const MOST_CHECKS_AT_ONCE: usize = 16;
        let group = &self.instance.requirements().groups()[index];
        let size = group.members.len();
        let hubs =
            if self.instance.disjoint() == Disjoint::Node { size.min(group.paths as usize) } else { 1 };
        for _ in 0..MOST_CHECKS_AT_ONCE {
            let GroupProgress { met, stuck_at } = self.groups[index];
            if met == hubs * size {
                return true;
            }
            if stuck_at == self.purchases {
                return false;
            }
            let a = group.members[met / size];
            let b = group.members[met % size];
            if a >= b || self.induced_disjoint_paths(Requirement { a, b, paths: group.paths }) == group.paths
            {
                self.groups[index].met += 1;
            } else {
                self.groups[index].stuck_at = self.purchases;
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
