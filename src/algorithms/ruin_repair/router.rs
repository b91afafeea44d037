//! Finds augmenting paths for one pair of terminals. Edges that the design already has are free.
//!
//! Unlike [`Flow`](crate::graph::Flow), the router searches from both terminals at once. The search that
//! first runs out of free edges is on the smaller side of a cut, and only that search looks for new edges to
//! add.

use super::noise::NoisyPrices;
use super::path_search::{Frontier, PathBudget};
use crate::graph::{Disjoint, EdgeId, Graph, Link, Network, NodeId, Subgraph};
use crate::problem::Requirement;
use crate::search::Unfinished;

/// A vertex of the residual graph. Node `n` is gate `2n`. If paths must be node-disjoint and one already
/// passes through `n`, the node is split into the entry `2n` and the exit `2n + 1`.
type Gate = usize;
/// A direction of the bidirectional search: 0 is forwards from the pair's first terminal, and 1 is backwards
/// from its second.
type Side = usize;

const NO_NODE: NodeId = NodeId::new(u32::MAX as usize);
const NO_EDGE: EdgeId = EdgeId::new(u32::MAX as usize);

#[derive(Clone, Copy, Default)]
struct Visit {
    /// Tells which search last reached this vertex, and from which side. It is that search's number, which is
    /// always even, plus 0 for the forward side or 1 for the backward side.
    mark: u64,
    from: u32,
    edge: EdgeId,
}

/// A label of Dijkstra's algorithm: the cheapest way found so far to enter a vertex of the residual graph by
/// an edge outside the design.
#[derive(Clone, Copy, Default)]
struct Label {
    search: u64,
    price: f32,
    /// The share of the [`PathBudget`] that the path's new edges take.
    spent: f32,
    from: u32,
    edge: EdgeId,
}

#[derive(Clone)]
pub(super) struct Router<'a> {
    graph: &'a Graph,
    splits_nodes: bool,
    ends: [NodeId; 2],
    /// For each edge, the node at which flow enters it, or `NO_NODE` if it carries no flow.
    tail: Vec<NodeId>,
    /// How many units of flow pass through each node.
    load: Vec<u32>,
    loaded: Vec<Link>,
    /// The number of the current search, which is even and new for every search.
    search: u64,
    visits: Vec<Visit>,
    queues: [Vec<Gate>; 2],
    heads: [usize; 2],
    labels: Vec<Label>,
    frontier: Frontier,
    /// For each edge, the value of `write_count` when [`Self::write_paths`] last put the edge on a path.
    written_in: Vec<u64>,
    write_count: u64,
    /// The edges of the latest augmenting path, in order from the pair's first terminal.
    pub(super) walk: Vec<EdgeId>,
}

impl<'a> Router<'a> {
    pub(super) fn new(graph: &'a Graph, disjoint: Disjoint) -> Self {
        Self {
            graph,
            splits_nodes: disjoint == Disjoint::Node,
            ends: [NO_NODE; 2],
            tail: vec![NO_NODE; graph.edge_count()],
            load: vec![0; graph.node_count()],
            loaded: Vec::new(),
            search: 0,
            visits: vec![Visit::default(); 2 * graph.node_count()],
            queues: [Vec::new(), Vec::new()],
            heads: [0; 2],
            labels: vec![Label::default(); 2 * graph.node_count()],
            frontier: Frontier::default(),
            written_in: vec![0; graph.edge_count()],
            write_count: 0,
            walk: Vec::new(),
        }
    }

    /// Resets the flow for `pair` to those paths of `route` whose edges are all still in the design. Returns
    /// the number of those paths.
    pub(super) fn resume(&mut self, design: &Subgraph<'_>, pair: Requirement, route: &[Link]) -> u32 {
        for step in self.loaded.drain(..) {
            self.tail[step.edge.index()] = NO_NODE;
            self.load[step.to.index()] = 0;
        }
        self.ends = [pair.a, pair.b];
        let mut count = 0;
        for path in route.split_inclusive(|step| step.to == pair.b) {
            if path.iter().all(|step| design.contains(step.edge)) {
                path.iter().fold(pair.a, |from, &step| self.send(from, step));
                count += 1;
            }
        }
        count
    }

    /// Augments the flow by one path that uses only the design's edges. Returns whether there was such a
    /// path.
    pub(super) fn augment_free(&mut self, design: &Subgraph<'_>) -> bool {
        self.search += 2;
        self.heads = [0; 2];
        for side in 0..2 {
            self.queues[side].clear();
            let start = 2 * self.ends[side].index();
            self.enter(side, start, start, NO_EDGE);
        }
        loop {
            for side in 0..2 {
                if self.is_stuck(side) {
                    return false;
                }
                if self.advance(design, side) {
                    return true;
                }
            }
        }
    }

    /// Augments the flow by the path whose new edges are cheapest at `prices`. Call it only after
    /// [`Self::augment_free`] has failed. Fails if it finds no path whose new edges cost `budget` or less.
    pub(super) fn augment_priced(
        &mut self,
        design: &Subgraph<'_>,
        prices: &NoisyPrices<'_>,
        budget: f64,
    ) -> Result<(), Unfinished> {
        /// Before new edges are priced, the search from the opposite terminal expands this many more
        /// vertices. The more vertices it has reached, the sooner edges that are too expensive can be
        /// skipped.
        const FAR_SIDE_HEAD_START: usize = 64;
        debug_assert!(self.is_stuck(0) || self.is_stuck(1));
        let side = usize::from(!self.is_stuck(0));
        for _ in 0..FAR_SIDE_HEAD_START {
            if !self.is_stuck(1 - side) {
                self.advance(design, 1 - side);
            }
        }
        self.frontier.clear();
        let mut scanned = 0;
        let mut distance = 0.0;
        let mut best_price = f32::INFINITY;
        let budget = PathBudget::of(budget);
        let mut spent = 0.0;
        loop {
            while let Some(&gate) = self.queues[side].get(scanned) {
                scanned += 1;
                let node = NodeId::new(gate / 2);
                if gate != self.way_out(node, side) {
                    continue;
                }
                let least_factor = prices.least_factor(design, node);
                for priced in prices.base.at(node) {
                    if distance + priced.price * least_factor >= best_price {
                        break;
                    }
                    let next = self.way_in(priced.link.to, side);
                    let edge = priced.link.edge;
                    if self.is_reached(next, side) || design.contains(edge) {
                        continue;
                    }
                    let Some(spent) = budget.spend(spent, self.graph.edge(edge).cost) else { continue };
                    let price = distance + priced.price * prices.factor(design, node, priced.link);
                    if price < best_price
                        && (self.labels[next].search != self.search || price < self.labels[next].price)
                    {
                        self.labels[next] =
                            Label { search: self.search, price, spent, from: gate as u32, edge };
                        self.frontier.push(price, next);
                        if self.is_reached(next, 1 - side) {
                            best_price = price;
                        }
                    }
                }
            }
            let (_, gate) = self.frontier.pop().ok_or(Unfinished::Infeasible)?;
            let label = self.labels[gate];
            if !self.is_reached(gate, side) {
                distance = label.price;
                spent = label.spent;
            }
            let mut met = self.enter(side, gate, label.from as Gate, label.edge);
            while !met && !self.is_stuck(side) {
                met = self.advance(design, side);
            }
            if met {
                return Ok(());
            }
        }
    }

    /// Splits the flow into loopless paths and appends them to `out`. Every edge that carries flow must be in
    /// the design.
    pub(super) fn write_paths(&mut self, design: &Subgraph<'_>, out: &mut Vec<Link>) {
        self.write_count += 1;
        let [source, target] = self.ends;
        let mut at = source;
        let mut start = out.len();
        while let Some(&step) = design.links(at).iter().find(|link| {
            self.tail[link.edge.index()] == at && self.written_in[link.edge.index()] != self.write_count
        }) {
            self.written_in[step.edge.index()] = self.write_count;
            at = step.to;
            if at == target {
                out.push(step);
                at = source;
                start = out.len();
            } else if self.load[at.index()] > 1
                && let Some(first_visit) = out[start..].iter().position(|earlier| earlier.to == at)
            {
                out.truncate(start + first_visit + 1);
            } else {
                out.push(step);
            }
        }
    }

    /// Expands the next queued vertex of the search from `side`, using only the design's edges. Returns
    /// whether the two searches met and so completed a path.
    #[inline]
    fn advance(&mut self, design: &Subgraph<'_>, side: Side) -> bool {
        let gate = self.queues[side][self.heads[side]];
        self.heads[side] += 1;
        let node = NodeId::new(gate / 2);
        let may_leave = gate == self.way_out(node, side);
        let may_return = gate == self.way_in(node, side);
        if !may_return && self.enter(side, gate ^ 1, gate, NO_EDGE) {
            return true;
        }
        for link in design.links(node) {
            let tail = self.tail[link.edge.index()];
            let next = if tail == NO_NODE && may_leave {
                self.way_in(link.to, side)
            } else if tail == [link.to, node][side] && may_return {
                self.way_out(link.to, side)
            } else {
                continue;
            };
            if self.enter(side, next, gate, link.edge) {
                return true;
            }
        }
        false
    }

    /// Marks the residual vertex `gate` as reached by the search from `side`. If the opposite search has
    /// already reached it, this completes an augmenting path and returns `true`.
    #[inline]
    fn enter(&mut self, side: Side, gate: Gate, from: Gate, edge: EdgeId) -> bool {
        if self.visits[gate].mark < self.search {
            self.visits[gate] = Visit { mark: self.search + side as u64, from: from as u32, edge };
            self.queues[side].push(gate);
        } else if self.is_reached(gate, 1 - side) {
            self.complete(if side == 0 { [from, gate] } else { [gate, from] }, edge);
            return true;
        }
        false
    }

    /// Sends a unit of flow along the path found where the two searches meet. `tips` holds the last vertex of
    /// each search, and `bridge` is the edge between those two vertices.
    fn complete(&mut self, tips: [Gate; 2], bridge: EdgeId) {
        let mut walk = std::mem::take(&mut self.walk);
        walk.clear();
        for (side, mut gate) in tips.into_iter().enumerate() {
            while gate != 2 * self.ends[side].index() {
                walk.push(self.visits[gate].edge);
                gate = self.visits[gate].from as Gate;
            }
            if side == 0 {
                walk.reverse();
                walk.push(bridge);
            }
        }
        walk.retain(|&edge| edge != NO_EDGE);
        walk.iter().fold(self.ends[0], |from, &edge| {
            self.send(from, Link { edge, to: self.graph.edge(edge).other(from) })
        });
        self.walk = walk;
    }

    /// Sends a unit of flow from `from` along `step`, or cancels the unit that flows the opposite way.
    /// Returns the node reached.
    #[inline]
    fn send(&mut self, from: NodeId, step: Link) -> NodeId {
        if self.tail[step.edge.index()] == NO_NODE {
            self.tail[step.edge.index()] = from;
            self.load[step.to.index()] += u32::from(step.to != self.ends[1]);
            self.loaded.push(step);
        } else {
            self.tail[step.edge.index()] = NO_NODE;
            self.load[from.index()] -= 1;
        }
        step.to
    }

    /// Returns the residual vertex at which the search from `side` enters `node` by an edge without flow.
    #[inline]
    fn way_in(&self, node: NodeId, side: Side) -> Gate {
        let enters_by_the_exit = side == 1 && self.is_full(node);
        2 * node.index() + usize::from(enters_by_the_exit)
    }

    /// Returns the residual vertex from which the search from `side` can leave `node` by an edge without
    /// flow.
    #[inline]
    fn way_out(&self, node: NodeId, side: Side) -> Gate {
        self.way_in(node, 1 - side)
    }

    #[inline]
    fn is_full(&self, node: NodeId) -> bool {
        self.splits_nodes && self.load[node.index()] > 0
    }

    #[inline]
    fn is_reached(&self, gate: Gate, side: Side) -> bool {
        self.visits[gate].mark == self.search + side as u64
    }

    #[inline]
    fn is_stuck(&self, side: Side) -> bool {
        self.heads[side] == self.queues[side].len()
    }
}
