//! A design that is being changed. Changes can be undone.
//!
//! The methods that find paths are in `routing.rs`, and those that remove needless paths are in `pruning.rs`.

use super::check::Check;
use super::key_path::KeyPath;
use super::requirements::ReducedRequirements;
use super::router::Router;
use super::routes::Routes;
use crate::graph::{Blocks, Disjoint, EdgeId, Network, NodeId, Subgraph};
use crate::problem::{Design, Instance, Requirement};
use crate::search::{Interrupt, Unfinished};

#[derive(Clone)]
pub(crate) struct WorkingDesign<'a> {
    pub(crate) required: &'a ReducedRequirements,
    pub(super) disjoint: Disjoint,
    interrupt: &'a Interrupt<'a>,
    pub(crate) design: Subgraph<'a>,
    /// The design's cost, kept as a running sum.
    pub(crate) cost: f64,
    committed_cost: f64,
    pub(super) router: Router<'a>,
    /// The stored paths of each pair of terminals. They are kept up to date only if `check` is
    /// `Check::Routes`.
    pub(super) routes: Routes,
    pub(super) check: Check,
    /// The edges that were added or removed since the last commit.
    pub(super) toggled: Vec<EdgeId>,
    /// The nodes at which a path was removed from the design or added to it since the last commit. A node may
    /// be listed twice.
    pub(super) touched: Vec<NodeId>,
    /// The key paths (chains between terminals and junctions) that pruning may be able to remove. Each entry
    /// holds a path's cost and one of its edges.
    pub(super) prunable: Vec<(f64, EdgeId)>,
    /// A buffer for the pairs to reroute.
    pub(super) affected: Vec<usize>,
    /// The number of calls of [`Self::check_interrupt`], about one for each pair of terminals routed. It
    /// measures running time without a clock.
    pub(crate) work: u64,
}

impl<'a> WorkingDesign<'a> {
    /// Makes a working design with the edges of `start`, or with no edges. No pair's paths are stored yet.
    pub(crate) fn new(
        instance: &'a Instance,
        required: &'a ReducedRequirements,
        interrupt: &'a Interrupt<'a>,
        start: Option<&Design>,
    ) -> Self {
        let graph = instance.graph();
        let cost = start.map_or(0.0, Design::cost);
        Self {
            required,
            disjoint: instance.disjoint(),
            interrupt,
            design: Subgraph::of(graph, start.into_iter().flat_map(Design::edges)),
            cost,
            committed_cost: cost,
            router: Router::new(graph, instance.disjoint()),
            routes: Routes::new(required.pairs.len()),
            check: Check::of(instance, &required.pairs),
            toggled: Vec::new(),
            touched: Vec::new(),
            prunable: Vec::new(),
            affected: Vec::new(),
            work: 0,
        }
    }

    /// Makes the design check feasibility by storing each pair's paths, whatever the requirements are. That
    /// check is quicker when most changes cut no path.
    pub(crate) fn keeping_routes(self) -> Self {
        Self { check: Check::Routes, ..self }
    }

    /// Commits the changes, and recomputes the cost from the edges so that rounding errors do not pile up.
    pub(super) fn recount(&mut self) {
        self.cost = self.design.graph().cost_of(self.design.edges().iter());
        self.commit();
    }

    pub(super) fn commit(&mut self) {
        self.committed_cost = self.cost;
        self.routes.commit();
        self.toggled.clear();
        self.touched.clear();
    }

    pub(crate) fn undo(&mut self) {
        self.rewind(0, self.committed_cost);
        self.routes.undo();
        self.touched.clear();
    }

    #[inline]
    pub(super) fn degree(&self, node: NodeId) -> usize {
        self.design.links(node).len()
    }

    /// Whether the design has an edge at `node` that costs nothing, such as an edge that is already built.
    pub(super) fn has_free_edge(&self, node: NodeId) -> bool {
        self.design.links(node).iter().any(|link| self.design.graph().edge(link.edge).cost == 0.0)
    }

    /// Whether `node` is a terminal or has an edge of the design.
    #[inline]
    pub(super) fn holds(&self, node: NodeId) -> bool {
        self.degree(node) + self.required.demand(node) > 0
    }

    /// Whether an end of the pair with this `index` has fewer edges than the pair needs paths.
    #[inline]
    pub(super) fn lacks_edges(&self, index: usize) -> bool {
        let pair = self.required.pairs[index];
        self.degree(pair.a).min(self.degree(pair.b)) < pair.paths as usize
    }

    /// Fills `nodes` with the ends of the design's key paths (chains between terminals and junctions) that
    /// cost more than 0. Returns the number of those paths.
    pub(super) fn list_priced_key_nodes(&self, nodes: &mut Vec<NodeId>) -> usize {
        nodes.clear();
        let mut ends = 0;
        for node in self.design.graph().node_ids() {
            if (self.degree(node), self.required.demand(node)) != (2, 0) {
                let links = self.design.links(node).iter();
                let priced = links.filter(|link| self.key_path(link.edge).cost > 0.0).count();
                if priced > 0 {
                    nodes.push(node);
                }
                ends += priced;
            }
        }
        ends / 2
    }

    /// Removes the key path (the chain between terminals or junctions) that contains `edge`, and any dead
    /// ends that this leaves. Returns the two nodes at which the removal stopped.
    pub(super) fn remove_key_path(&mut self, edge: EdgeId) -> [NodeId; 2] {
        let path = self.key_path(edge);
        self.sell(path);
        let ends = path.ends.map(|end| self.trim(end));
        self.touched.extend(ends);
        ends
    }

    /// Removes each of `edges` that the design has and adds the others, unless the result is infeasible.
    /// Returns whether the change was made. Every pair's stored paths must be up to date.
    pub(crate) fn toggle_if_feasible(&mut self, edges: &[EdgeId]) -> Result<bool, Unfinished> {
        for &edge in edges {
            flip(&mut self.design, edge);
        }
        self.toggled.extend(edges);
        // Most infeasible changes leave some node with too few edges, which is quicker to test than a flow.
        let ends = edges.iter().map(|&edge| self.design.graph().edge(edge));
        let ends: Vec<_> = ends.flat_map(|edge| [edge.source, edge.target]).collect();
        let is_short = ends.iter().any(|&end| self.degree(end) < self.required.demand(end));
        let rerouted = if is_short { Err(Unfinished::Infeasible) } else { self.confirm(edges, &ends) };
        if rerouted.is_ok() {
            self.recount()
        } else {
            self.undo()
        }
        if rerouted == Err(Unfinished::Stopped) { Err(Unfinished::Stopped) } else { Ok(rerouted.is_ok()) }
    }

    /// The edges that were added or removed since the last commit, in order.
    pub(crate) fn changed_edges(&self) -> &[EdgeId] {
        &self.toggled
    }

    pub(crate) fn to_design(&self) -> Design {
        Design::from_set(self.design.graph(), self.design.edges().clone())
    }

    /// Checks the design after a change to `edges`, whose end nodes are `ends`. Fails if some pair of
    /// terminals now has too few paths.
    pub(super) fn confirm(&mut self, edges: &[EdgeId], ends: &[NodeId]) -> Result<(), Unfinished> {
        let is_met = match &mut self.check {
            Check::Routes => return self.reroute_users(edges),
            Check::Bridges(bridges) => bridges.search(&self.design, ends),
            Check::Blocks(_) => self.short_pairs(&Blocks::of(&self.design)).next().is_none(),
        };
        self.interrupt.check()?;
        if is_met { Ok(()) } else { Err(Unfinished::Infeasible) }
    }

    /// Lists the pairs that have too few paths, judging by the design's biconnected `blocks`. No pair may
    /// need more than two paths.
    pub(super) fn short_pairs(&self, blocks: &Blocks) -> impl Iterator<Item = Requirement> {
        debug_assert!(self.required.pairs.first().is_none_or(|pair| pair.paths <= 2));
        let is_short =
            |pair: &Requirement| blocks.paths_up_to_two(pair.a, pair.b, self.disjoint) < pair.paths;
        self.required.pairs.iter().copied().filter(is_short)
    }

    /// Fails if the search is stopped. It reads the clock only now and then, but once it has failed
    /// it always fails.
    pub(crate) fn check_interrupt(&mut self) -> Result<(), Unfinished> {
        if self.work.is_multiple_of(16) {
            self.interrupt.check()?;
        }
        self.work += 1;
        Ok(())
    }

    /// Adds to the design the edges of `walk` that it does not have yet.
    pub(super) fn buy(&mut self, walk: &[EdgeId]) {
        let graph = self.design.whole();
        let first = self.toggled.len();
        self.toggled.extend(walk.iter().filter(|&&edge| !self.design.contains(edge)));
        for edge in self.toggled[first..].iter().map(|&edge| graph.edge(edge)) {
            self.cost += edge.cost;
            let is_junction =
                |node: &NodeId| !self.design.links(*node).is_empty() || self.required.demand(*node) > 0;
            self.touched.extend([edge.source, edge.target].into_iter().filter(is_junction));
        }
        for &edge in &self.toggled[first..] {
            self.design.insert(edge);
        }
    }

    pub(super) fn sell(&mut self, path: KeyPath) {
        let mut step = path.first;
        self.cost -= path.cost;
        loop {
            self.design.remove(step.edge);
            self.toggled.push(step.edge);
            if step.to == path.ends[1] {
                return;
            }
            step = self.design.links(step.to)[0];
        }
    }

    /// If `node` is a non-terminal with only one edge, removes the dead-end chain that it ends. Returns the
    /// node at which the removal stopped.
    pub(super) fn trim(&mut self, mut node: NodeId) -> NodeId {
        while let (&[step], 0) = (self.design.links(node), self.required.demand(node)) {
            self.cost -= self.design.graph().edge(step.edge).cost;
            self.design.remove(step.edge);
            self.toggled.push(step.edge);
            node = step.to;
        }
        node
    }

    /// Takes back all but the first `toggles` changes since the last commit, and sets the running
    /// cost to `cost`.
    pub(super) fn rewind(&mut self, toggles: usize, cost: f64) {
        for edge in self.toggled.drain(toggles..).rev() {
            flip(&mut self.design, edge);
        }
        self.cost = cost;
    }

    pub(super) fn key_path(&self, edge: EdgeId) -> KeyPath {
        KeyPath::through(edge, &self.design, self.required)
    }
}

/// Adds `edge` to the design if it is absent, and otherwise removes it. Returns whether the design now has
/// the edge.
fn flip(design: &mut Subgraph<'_>, edge: EdgeId) -> bool {
    let is_new = design.insert(edge);
    if !is_new {
        design.remove(edge);
    }
    is_new
}
