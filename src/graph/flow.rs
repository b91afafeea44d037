//! Disjoint paths and smallest cuts, by unit-capacity flows.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hint::select_unpredictable;

use super::edge_set::EdgeSet;
use super::ids::{EdgeId, NodeId, Path};
use super::multigraph::{Graph, Network};
use super::residual::{Disjoint, Residual, SplitNode, UNUSED, entrance, exit};

/// Edges and nodes whose loss separates a pair of nodes. `nodes` is empty unless the pair's paths must be
/// node-disjoint.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Cut {
    pub(crate) edges: Vec<EdgeId>,
    pub(crate) nodes: Vec<NodeId>,
}

impl Cut {
    /// Tells for each node of `graph` whether `source` still reaches it once the cut's edges and nodes are lost.
    pub(crate) fn side_of(&self, source: NodeId, graph: &Graph) -> Vec<bool> {
        let lost_edges = EdgeSet::of(graph.edge_count(), self.edges.iter().copied());
        let mut is_near = vec![false; graph.node_count()];
        let mut stack = vec![source];
        while let Some(node) = stack.pop() {
            if !is_near[node.index()] && !self.nodes.contains(&node) {
                is_near[node.index()] = true;
                let links = graph.links(node).iter();
                stack.extend(links.filter(|link| !lost_edges.contains(link.edge)).map(|link| link.to));
            }
        }
        is_near
    }
}

/// A unit-capacity flow between two nodes, which gives their disjoint paths. The buffers are reused for the
/// next pair of nodes.
#[derive(Clone, Debug)]
pub(crate) struct Flow {
    residual: Residual,
    source: NodeId,
    value: u32,
    /// The edges that have carried flow since the last reset.
    touched: Vec<EdgeId>,
    /// For each node of the residual graph, the number of the last search that reached the node. Numbering
    /// the searches saves clearing this list before each one.
    reached_in: Vec<u64>,
    search: u64,
    came_from: Vec<(SplitNode, Option<EdgeId>)>,
    distance: Vec<f64>,
    /// The breadth-first queue of residual nodes, each with its predecessor and the edge from that
    /// predecessor.
    queue: Vec<(SplitNode, SplitNode, Option<EdgeId>)>,
    /// The latest augmenting path.
    walk: Path,
}

impl Flow {
    pub(crate) fn new(graph: &Graph, disjoint: Disjoint) -> Self {
        let split_nodes = 2 * graph.node_count();
        Self {
            residual: Residual::new(graph, disjoint),
            source: NodeId::default(),
            value: 0,
            touched: Vec::new(),
            reached_in: vec![0; split_nodes],
            search: 0,
            came_from: vec![(0, None); split_nodes],
            distance: vec![0.0; split_nodes],
            // The queue has a spare slot, since the search writes each arc to it before it knows
            // whether to keep the arc.
            queue: vec![(0, 0, None); split_nodes + 1],
            walk: Path::new(),
        }
    }

    /// The number of disjoint paths between two different nodes, counted up to `limit`.
    pub(crate) fn count(
        &mut self,
        network: &impl Network,
        source: NodeId,
        target: NodeId,
        limit: u32,
    ) -> u32 {
        self.reset(network.graph(), source, target);
        while self.value < limit && self.search_fewest_edges(network) {
            self.push_found_path(network.graph());
        }
        self.value
    }

    /// Empties the flow, and sets the two nodes that it will run between.
    pub(crate) fn reset(&mut self, graph: &Graph, source: NodeId, target: NodeId) {
        for edge in self.touched.drain(..) {
            let ends = graph.edge(edge);
            self.residual.tail[edge.index()] = UNUSED;
            self.residual.load[ends.source.index()] = 0;
            self.residual.load[ends.target.index()] = 0;
        }
        self.source = source;
        self.residual.target = target;
        self.value = 0;
    }

    /// Sends one more unit along `path`, which must lead from the source to the target. Where the
    /// path runs against the flow on an edge, the two cancel.
    pub(crate) fn push(&mut self, graph: &Graph, path: &[EdgeId]) {
        let mut from = self.source;
        for &edge in path {
            let to = graph.edge(edge).other(from);
            if self.residual.carries(edge) {
                self.residual.tail[edge.index()] = UNUSED;
                self.residual.load[from.index()] -= 1;
            } else {
                self.residual.tail[edge.index()] = from;
                self.residual.load[to.index()] += 1;
                self.touched.push(edge);
            }
            from = to;
        }
        debug_assert_eq!(from, self.residual.target, "a path must end at the flow's target");
        self.value += 1;
    }

    /// Adds the cheapest augmenting path and returns it. Walking back along an edge that
    /// carries flow is free and releases the edge. Prices must not be negative.
    pub(crate) fn augment_cheapest(
        &mut self,
        network: &impl Network,
        price: impl Fn(EdgeId) -> f64,
    ) -> Option<Path> {
        let start = self.begin_search();
        self.distance[start] = 0.0;
        // The heap holds distances as bit patterns, since non-negative floats sort in the same order as their
        // bits.
        let mut frontier = BinaryHeap::from([Reverse((0, start))]);
        let mut steps = Vec::new();
        while let Some(Reverse((bits, at))) = frontier.pop() {
            let here = f64::from_bits(bits);
            if at == exit(self.residual.target) {
                self.push_found_path(network.graph());
                return Some(self.walk.clone());
            }
            if here > self.distance[at] {
                continue;
            }
            steps.clear();
            self.residual.each_step(network, at, |is_open, next, edge| {
                if is_open {
                    steps.push((next, edge));
                }
            });
            for &(next, edge) in &steps {
                let there = match edge {
                    Some(edge) if !self.residual.carries(edge) => here + price(edge),
                    _ => here,
                };
                debug_assert!(there >= here, "a price must not be negative");
                if !self.reached(next) || there < self.distance[next] {
                    self.reach(next, at, edge);
                    self.distance[next] = there;
                    frontier.push(Reverse((there.to_bits(), next)));
                }
            }
        }
        None
    }

    /// The flow as loopless paths from the source. Cycles in the flow are left out.
    pub(crate) fn paths(&self, network: &impl Network) -> Vec<Path> {
        const USUAL_LENGTH: usize = 16;
        let mut walked = EdgeSet::new(network.graph().edge_count());
        let mut nodes = Vec::with_capacity(USUAL_LENGTH);
        let mut walk = || {
            let mut path = Path::with_capacity(USUAL_LENGTH);
            let mut at = self.source;
            nodes.clear();
            nodes.push(at);
            while at != self.residual.target {
                let mut links = network.links(at).iter();
                let link = links
                    .find(|link| self.residual.tail[link.edge.index()] == at && walked.insert(link.edge))?;
                at = link.to;
                if self.residual.load[at.index()] > 1
                    && let Some(first_visit) = nodes.iter().position(|&node| node == at)
                {
                    nodes.truncate(first_visit + 1);
                    path.truncate(first_visit);
                } else {
                    nodes.push(at);
                    path.push(link.edge);
                }
            }
            Some(path)
        };
        (0..self.value).map_while(|_| walk()).collect()
    }

    /// The minimum cut nearest the source. The flow must be a maximum one: the last [`Self::count`] must have
    /// found fewer paths than its limit.
    pub(crate) fn cut(&self, network: &impl Network) -> Cut {
        debug_assert!(!self.reached(exit(self.residual.target)), "the flow must be a maximum one");
        let mut cut = Cut::default();
        for node in network.graph().node_ids() {
            if self.reached(exit(node)) {
                let beyond = |to| !self.reached(entrance(to)) && !self.reached(exit(to));
                cut.edges
                    .extend(network.links(node).iter().filter(|link| beyond(link.to)).map(|link| link.edge));
            } else if self.reached(entrance(node)) {
                cut.nodes.push(node);
            }
        }
        cut.edges.sort_unstable();
        cut
    }

    /// Searches breadth first for an augmenting path, and returns whether there is one.
    #[expect(clippy::needless_bitwise_bool, reason = "a branch here could not be predicted")]
    fn search_fewest_edges(&mut self, network: &impl Network) -> bool {
        let start = self.begin_search();
        self.queue[0] = (start, start, None);
        let reached_in = &mut self.reached_in[..];
        let queue = &mut self.queue[..];
        let goal = exit(self.residual.target);
        let search = self.search;
        let (mut head, mut end) = (0, 1);
        while head < end && reached_in[goal] != search {
            let (at, from, edge) = queue[head];
            self.came_from[at] = (from, edge);
            head += 1;
            self.residual.each_step(network, at, |is_open, next, edge| {
                let last_reached = reached_in[next];
                reached_in[next] = select_unpredictable(is_open, search, last_reached);
                queue[end] = (next, at, edge);
                end += usize::from(is_open & (last_reached != search));
            });
        }
        let Some(&(_, from, edge)) = queue[head..end].iter().rfind(|(at, ..)| *at == goal) else {
            return false;
        };
        self.came_from[goal] = (from, edge);
        true
    }

    fn begin_search(&mut self) -> SplitNode {
        self.search += 1;
        let start = exit(self.source);
        self.reach(start, start, None);
        start
    }

    fn reach(&mut self, at: SplitNode, from: SplitNode, edge: Option<EdgeId>) {
        self.reached_in[at] = self.search;
        self.came_from[at] = (from, edge);
    }

    fn reached(&self, at: SplitNode) -> bool {
        self.reached_in[at] == self.search
    }

    fn push_found_path(&mut self, graph: &Graph) {
        let mut path = std::mem::take(&mut self.walk);
        let mut at = exit(self.residual.target);
        path.clear();
        while at != exit(self.source) {
            let (previous, edge) = self.came_from[at];
            path.extend(edge);
            at = previous;
        }
        path.reverse();
        self.push(graph, &path);
        self.walk = path;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::Subgraph;
    use crate::graph::testing::{random_multigraph, smallest_cut};

    fn each_case(check: impl Fn(&Graph, &mut Flow, NodeId, NodeId, u32)) {
        for graph in (0..400).map(random_multigraph) {
            for disjoint in [Disjoint::Edge, Disjoint::Node] {
                let mut flow = Flow::new(&graph, disjoint);
                let source = NodeId::new(0);
                for target in graph.node_ids().skip(1) {
                    check(&graph, &mut flow, source, target, smallest_cut(&graph, source, target, disjoint));
                }
            }
        }
    }

    fn assert_disjoint_paths(graph: &Graph, flow: &Flow, expected: u32) {
        let paths = flow.paths(graph);
        assert_eq!(paths.len(), expected as usize);
        let mut edges = paths.concat();
        let mut inner = Vec::new();
        for path in &paths {
            let mut nodes: Vec<_> = graph.nodes_along(flow.source, path).collect();
            assert_eq!(nodes.pop(), Some(flow.residual.target));
            inner.extend(&nodes[1..]);
        }
        edges.sort_unstable();
        inner.sort_unstable();
        assert!(edges.windows(2).all(|two| two[0] != two[1]));
        assert!(
            flow.residual.disjoint == Disjoint::Edge
                || inner.windows(2).all(|two: &[NodeId]| two[0] != two[1])
        );
    }

    #[test]
    fn finds_as_many_paths_as_the_smallest_enumerated_cut() {
        each_case(|graph, flow, source, target, expected| {
            assert_eq!(flow.count(graph, source, target, u32::MAX), expected);
            assert_disjoint_paths(graph, flow, expected);
        });
    }

    #[test]
    fn cheapest_augmenting_paths_reach_the_same_maximum() {
        each_case(|graph, flow, source, target, expected| {
            flow.reset(graph, source, target);
            while flow.augment_cheapest(graph, |edge| graph.edge(edge).cost).is_some() {}
            assert_disjoint_paths(graph, flow, expected);
        });
    }

    #[test]
    fn the_cut_is_smallest_and_separates_the_pair() {
        each_case(|graph, flow, source, target, expected| {
            flow.count(graph, source, target, u32::MAX);
            let cut = flow.cut(graph);
            assert_eq!(cut.edges.len() + cut.nodes.len(), expected as usize);
            let survives = |&id: &EdgeId| {
                let edge = graph.edge(id);
                !cut.edges.contains(&id)
                    && !cut.nodes.contains(&edge.source)
                    && !cut.nodes.contains(&edge.target)
            };
            assert_eq!(
                flow.count(&Subgraph::of(graph, graph.edge_ids().filter(survives)), source, target, 1),
                0
            );
        });
    }
}
