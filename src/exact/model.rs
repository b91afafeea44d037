//! The integer program.
//!
//! An edge of a design either lies on a cycle or is a bridge. Only edges on cycles help a pair that
//! needs two paths or more. Bridges are directed away from a root, which makes the relaxation far
//! tighter for single paths. So an edge can be bought in up to three roles.

use crate::graph::{EdgeId, Graph, NodeId, UnionFind};
use crate::problem::{Instance, Requirement};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    OnCycle,
    /// The edge is a bridge, directed from its source to its target.
    Forward,
    Backward,
}

/// A 0–1 variable of the integer program. It says whether an edge is bought in one role: on a cycle, or as a
/// bridge in one direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Variable(u32);

impl Variable {
    pub(super) fn new(edge: EdgeId, role: Role) -> Self {
        Self(3 * edge.index() as u32 + role as u32)
    }

    pub(super) fn index(self) -> usize {
        self.0 as usize
    }

    pub(super) fn edge(self) -> EdgeId {
        EdgeId::new(self.index() / 3)
    }

    pub(super) fn role(self) -> Role {
        [Role::OnCycle, Role::Forward, Role::Backward][self.index() % 3]
    }
}

#[derive(Debug)]
pub(super) struct Model<'i> {
    pub(super) instance: &'i Instance,
    pub(super) graph: &'i Graph,
    /// Pairs that need two paths or more.
    pub(super) survivable: Vec<Requirement>,
    /// The terminals that a design may reach over a bridge. Each is the `b` of a pair whose `a` is the main
    /// root, a terminal that bridges point away from. Terminals that must be connected to each other form one
    /// run of the list.
    ///
    /// If a run needs no connection to the main root, its first terminal is a further root and has `paths` 0.
    /// In each component of a design, bridges point away from the earliest root, the main root being first.
    /// So each terminal is reached from a root that comes before it.
    pub(super) rooted: Vec<Requirement>,
    /// The pairs that need one path, and whose terminals need no connection to the main root (the `a` of the
    /// pairs in `rooted`).
    pub(super) unrooted: Vec<Requirement>,
    /// For each node, the highest number of paths that any of its pairs needs.
    pub(super) need: Vec<u32>,
    /// Variables that can be fixed at 1 without losing the optimum. Their edges cost nothing, and would close
    /// a cycle in every feasible design.
    pub(super) taken: Vec<Variable>,
}

impl<'i> Model<'i> {
    pub(super) fn of(instance: &'i Instance) -> Self {
        let graph = instance.graph();
        let pairs = instance.essential_pairs();
        let mut need = vec![0; graph.node_count()];
        for (node, paths) in instance.requirements().demands() {
            need[node.index()] = paths.max(need[node.index()]);
        }
        let (survivable, mut unrooted): (Vec<Requirement>, Vec<_>) =
            pairs.iter().partition(|pair| pair.paths > 1);
        let [mut joined, mut on_cycles] = [pairs, &survivable].map(|pairs| {
            let mut sets = UnionFind::new(graph.node_count());
            for pair in pairs {
                sets.join(pair.a, pair.b);
            }
            sets
        });
        let root = pairs.first().map(|pair| pair.a).unwrap_or_default();
        unrooted.retain(|pair| !joined.together(root, pair.a));
        let mut terminals: Vec<NodeId> = graph.node_ids().filter(|node| need[node.index()] > 0).collect();
        terminals.retain(|&node| {
            !on_cycles.together(root, node) && (joined.together(root, node) || !unrooted.is_empty())
        });
        terminals.sort_by_cached_key(|&node| (!joined.together(root, node), joined.find(node)));
        let mut rooted: Vec<Requirement> = Vec::new();
        for terminal in terminals {
            let previous = rooted.last().map_or(root, |pair| pair.b);
            let is_another_root = !joined.together(previous, terminal);
            rooted.push(Requirement { a: root, b: terminal, paths: u32::from(!is_another_root) });
        }
        let is_taken = |&id: &EdgeId| {
            let edge = graph.edge(id);
            edge.cost == 0.0 && !edge.is_loop() && on_cycles.together(edge.source, edge.target)
        };
        let taken =
            graph.edge_ids().filter(is_taken).map(|edge| Variable::new(edge, Role::OnCycle)).collect();
        Self { instance, graph, survivable, rooted, unrooted, need, taken }
    }

    pub(super) fn terminals(&self) -> Vec<NodeId> {
        self.graph.node_ids().filter(|node| self.need[node.index()] > 0).collect()
    }

    pub(super) fn has_cycles(&self) -> bool {
        !self.survivable.is_empty()
    }

    /// Whether the instance is a Steiner tree problem: all terminals must be connected, and no pair needs a
    /// second path.
    pub(super) fn is_tree(&self) -> bool {
        !self.has_cycles() && self.unrooted.is_empty()
    }

    pub(super) fn has_bridges(&self) -> bool {
        !(self.rooted.is_empty() && self.unrooted.is_empty())
    }

    /// The coefficient of a bridge in a cut inequality. It is 2 if any pair needs a cycle, since a cycle
    /// crosses a cut with two edges and one bridge must count as much. Otherwise it is 1.
    pub(super) fn bridge_worth(&self) -> i32 {
        1 + i32::from(self.has_cycles())
    }

    /// One more than the highest [`Variable::index`].
    pub(super) fn index_count(&self) -> usize {
        3 * self.graph.edge_count()
    }

    pub(super) fn variables_of(&self, edge: EdgeId) -> impl Iterator<Item = Variable> + use<> {
        let cycles = self.has_cycles();
        let bridges = self.has_bridges();
        let roles = [(Role::OnCycle, cycles), (Role::Forward, bridges), (Role::Backward, bridges)];
        roles.into_iter().filter_map(move |(role, is_used)| is_used.then_some(Variable::new(edge, role)))
    }

    pub(super) fn variables(&self) -> impl Iterator<Item = Variable> + '_ {
        let walkable = self.graph.edge_ids().filter(|&edge| !self.graph.edge(edge).is_loop());
        walkable.flat_map(|edge| self.variables_of(edge))
    }

    pub(super) fn cost(&self, variable: Variable) -> f64 {
        self.graph.edge(variable.edge()).cost
    }

    /// The variables for `edge` as a bridge that leaves `node`, and as one that enters it.
    pub(super) fn bridges_at(&self, edge: EdgeId, node: NodeId) -> [Variable; 2] {
        let [forward, backward] = [Role::Forward, Role::Backward].map(|role| Variable::new(edge, role));
        if self.graph.edge(edge).source == node { [forward, backward] } else { [backward, forward] }
    }
}
