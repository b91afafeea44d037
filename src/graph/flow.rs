//! Disjoint paths and smallest cuts, by unit-capacity flows.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use serde::{Deserialize, Serialize};

use super::ids::{EdgeId, NodeId, Path};
use super::multigraph::{Graph, Network};

/// What two paths between the same pair may not share.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Disjoint {
    /// No edge, so the pair survives the loss of edges.
    #[default]
    Edge,
    /// No edge and no node but the two ends, so it also survives the loss of nodes.
    Node,
}

/// Edges and nodes whose loss separates a pair. Only node-disjoint cuts have nodes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Cut {
    pub(crate) edges: Vec<EdgeId>,
    pub(crate) nodes: Vec<NodeId>,
}

/// A place in the residual graph. A node that is full has two: `2n` to enter and `2n + 1` to leave.
type Gate = usize;

fn entrance(node: NodeId) -> Gate {
    2 * node.index()
}

fn exit(node: NodeId) -> Gate {
    2 * node.index() + 1
}

fn node_of(gate: Gate) -> NodeId {
    NodeId::new(gate / 2)
}

/// One pair's flow, with buffers that are reused from pair to pair.
#[derive(Clone, Debug)]
pub(crate) struct Flow {
    disjoint: Disjoint,
    source: NodeId,
    target: NodeId,
    value: u32,
    /// The end by which flow enters each edge.
    tail: Vec<Option<NodeId>>,
    /// Units that enter each node.
    load: Vec<u32>,
    touched: Vec<EdgeId>,
    /// Gates reached by the latest search hold its number.
    reached_in: Vec<u64>,
    search: u64,
    came_from: Vec<(Gate, Option<EdgeId>)>,
    distance: Vec<f64>,
    queue: Vec<Gate>,
}

impl Flow {
    pub(crate) fn new(graph: &Graph, disjoint: Disjoint) -> Self {
        let gates = 2 * graph.node_count();
        Self {
            disjoint,
            source: NodeId::default(),
            target: NodeId::default(),
            value: 0,
            tail: vec![None; graph.edge_count()],
            load: vec![0; graph.node_count()],
            touched: Vec::new(),
            reached_in: vec![0; gates],
            search: 0,
            came_from: vec![(0, None); gates],
            distance: vec![0.0; gates],
            queue: Vec::new(),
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
        for edge in self.touched.drain(..) {
            let ends = network.graph().edge(edge);
            self.tail[edge.index()] = None;
            self.load[ends.source.index()] = 0;
            self.load[ends.target.index()] = 0;
        }
        (self.source, self.target, self.value) = (source, target, 0);
        while self.value < limit && self.search_fewest_edges(network) {
            self.push_found_path(network.graph());
        }
        self.value
    }

    /// Adds a path that is disjoint from the flow and runs from its source to its target.
    pub(crate) fn push(&mut self, graph: &Graph, path: &[EdgeId]) {
        let mut from = self.source;
        for &edge in path {
            let to = graph.edge(edge).other(from);
            if self.tail[edge.index()].take().is_some() {
                self.load[from.index()] -= 1;
            } else {
                self.tail[edge.index()] = Some(from);
                self.load[to.index()] += 1;
                self.touched.push(edge);
            }
            from = to;
        }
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
        // Floats that are not negative sort as their bits do.
        let mut frontier = BinaryHeap::from([Reverse((0, start))]);
        let mut steps = Vec::new();
        while let Some(Reverse((bits, gate))) = frontier.pop() {
            let here = f64::from_bits(bits);
            if gate == exit(self.target) {
                return Some(self.push_found_path(network.graph()));
            }
            if here > self.distance[gate] {
                continue;
            }
            steps.clear();
            self.each_step(network, gate, |next, edge| steps.push((next, edge)));
            for &(next, edge) in &steps {
                let there = here + edge.filter(|edge| self.tail[edge.index()].is_none()).map_or(0.0, &price);
                if !self.reached(next) || there < self.distance[next] {
                    self.reach(next, gate, edge);
                    self.distance[next] = there;
                    frontier.push(Reverse((there.to_bits(), next)));
                }
            }
        }
        None
    }

    /// The flow as loopless paths from the source. Cycles in the flow are left out.
    pub(crate) fn paths(&self, network: &impl Network) -> Vec<Path> {
        let mut walked = rustc_hash::FxHashSet::default();
        let mut walk = || {
            let (mut nodes, mut path, mut at) = (vec![self.source], Path::new(), self.source);
            while at != self.target {
                let mut links = network.links(at).iter();
                let link = links
                    .find(|link| self.tail[link.edge.index()] == Some(at) && walked.insert(link.edge))?;
                at = link.to;
                let revisited =
                    (self.load[at.index()] > 1).then(|| nodes.iter().position(|&node| node == at));
                if let Some(place) = revisited.flatten() {
                    nodes.truncate(place + 1);
                    path.truncate(place);
                } else {
                    nodes.push(at);
                    path.push(link.edge);
                }
            }
            Some(path)
        };
        (0..self.value).map_while(|_| walk()).collect()
    }

    /// The smallest cut nearest the source. The last [`Self::count`] must have fallen short of its limit.
    pub(crate) fn cut(&self, network: &impl Network) -> Cut {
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

    fn search_fewest_edges(&mut self, network: &impl Network) -> bool {
        let mut queue = std::mem::take(&mut self.queue);
        queue.clear();
        queue.push(self.begin_search());
        let mut came_from = std::mem::take(&mut self.came_from);
        let mut reached_in = std::mem::take(&mut self.reached_in);
        let mut head = 0;
        while head < queue.len() && reached_in[exit(self.target)] != self.search {
            let gate = queue[head];
            head += 1;
            self.each_step(network, gate, |next, edge| {
                if reached_in[next] != self.search {
                    reached_in[next] = self.search;
                    came_from[next] = (gate, edge);
                    queue.push(next);
                }
            });
        }
        (self.queue, self.came_from, self.reached_in) = (queue, came_from, reached_in);
        self.reached(exit(self.target))
    }

    /// The arcs of the residual graph that leave `gate`.
    #[inline]
    fn each_step(&self, network: &impl Network, gate: Gate, mut step: impl FnMut(Gate, Option<EdgeId>)) {
        let node = node_of(gate);
        let is_full = self.is_full(node);
        if is_full && gate == exit(node) {
            step(entrance(node), None);
        }
        for link in network.links(node) {
            match self.tail[link.edge.index()] {
                None if gate == exit(node) => {
                    step(
                        if self.is_full(link.to) { entrance(link.to) } else { exit(link.to) },
                        Some(link.edge),
                    );
                }
                Some(tail) if tail != node && (!is_full || gate == entrance(node)) => {
                    step(exit(link.to), Some(link.edge));
                }
                _ => {}
            }
        }
    }

    #[inline]
    fn is_full(&self, node: NodeId) -> bool {
        self.disjoint == Disjoint::Node && self.load[node.index()] > 0 && node != self.target
    }

    fn begin_search(&mut self) -> Gate {
        self.search += 1;
        let start = exit(self.source);
        self.reach(start, start, None);
        start
    }

    fn reach(&mut self, gate: Gate, from: Gate, edge: Option<EdgeId>) {
        self.reached_in[gate] = self.search;
        self.came_from[gate] = (from, edge);
    }

    fn reached(&self, gate: Gate) -> bool {
        self.reached_in[gate] == self.search
    }

    fn push_found_path(&mut self, graph: &Graph) -> Path {
        let (mut path, mut gate) = (Path::new(), exit(self.target));
        while gate != exit(self.source) {
            let (previous, edge) = self.came_from[gate];
            path.extend(edge);
            gate = previous;
        }
        path.reverse();
        self.push(graph, &path);
        path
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
        let (mut edges, mut inner) = (paths.concat(), Vec::new());
        for path in &paths {
            let mut nodes: Vec<_> = graph.nodes_along(flow.source, path).collect();
            assert_eq!(nodes.pop(), Some(flow.target));
            inner.extend(&nodes[1..]);
        }
        edges.sort_unstable();
        inner.sort_unstable();
        assert!(edges.windows(2).all(|two| two[0] != two[1]));
        assert!(flow.disjoint == Disjoint::Edge || inner.windows(2).all(|two: &[NodeId]| two[0] != two[1]));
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
            flow.count(graph, source, target, 0);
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
