//! Duin and Volgenant's distance tests, which drop or contract edges when no pair needs more than one path.
//!
//! Each test uses a strict inequality, so its conclusion holds for every optimal design. That lets all the
//! changes be made together.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::stage::{Stage, Verdict};
use crate::graph::{EdgeId, Graph, Nearest, Network, NodeId, UnionFind};
use crate::platform::Stop;
use crate::problem::Requirement;

/// The search for paths that are cheaper than a node's edges scans at most this many edges for each edge at
/// that node.
const SCANS_PER_EDGE: usize = 30;
/// A path counts as cheaper than an edge only if it is cheaper by this factor, so that rounding errors cannot
/// make a tie look like a saving.
const MARGIN: f64 = 1.0 + 1e-13;

type Terminals = Nearest<3>;

pub(super) fn apply(stage: &mut Stage, stop: &Stop) {
    if stage.highest() != 1 || stop.is_due() {
        return;
    }
    let graph = &stage.graph;
    let needs = stage.needs();
    let mut verdicts = vec![Verdict::Keep; graph.edge_count()];
    // The required pairs form a forest. If there is one more terminal than there are pairs, they form a
    // single tree, so all terminals must be connected.
    let is_tree = needs.iter().filter(|&&need| need > 0).count() == stage.pairs.len() + 1;
    let is_terminal = |node: NodeId| is_tree && needs[node.index()] > 0;
    if is_tree {
        let terminals = Terminals::of(graph, is_terminal);
        drop_by_bottlenecks(graph, &terminals, &mut verdicts);
        let needed: Vec<_> = nearest_nodes(graph, &terminals).chain(short_links(graph, &terminals)).collect();
        for edge in needed {
            verdicts[edge.index()] = Verdict::Contract;
            // The Steiner tree must include the contracted edge, so the merged node becomes a terminal.
            let (a, b) = (stage.pairs[0].a, graph.edge(edge).source);
            stage.pairs.push(Requirement { a, b, paths: 1 });
        }
    }
    drop_by_detours(graph, &mut verdicts, stop);
    stage.judge(&verdicts);
}

/// The bottleneck Steiner distance test: drops an edge if its ends are also linked by a path through
/// terminals, in which every stretch between terminals or ends is shorter than the edge.
fn drop_by_bottlenecks(graph: &Graph, terminals: &Terminals, verdicts: &mut [Verdict]) {
    let mut edges: Vec<EdgeId> = graph.edge_ids().collect();
    edges.sort_unstable_by_key(|&edge| graph.edge(edge).cost.to_bits());
    let mut stretches = terminals.neighbours(graph).into_iter().peekable();
    let mut linked = UnionFind::new(graph.node_count());
    for id in edges {
        let edge = graph.edge(id);
        while let Some((_, a, b)) = stretches.next_if(|(length, ..)| length * MARGIN < edge.cost) {
            linked.join(a, b);
        }
        let near = |end| terminals.to(end).iter().filter(|reach| reach.distance * MARGIN < edge.cost);
        if near(edge.source).any(|a| near(edge.target).any(|b| linked.together(a.centre, b.centre))) {
            verdicts[id.index()] = Verdict::Drop;
        }
    }
}

/// Drops an edge if a short search finds a cheaper path between its ends.
fn drop_by_detours(graph: &Graph, verdicts: &mut [Verdict], stop: &Stop) {
    let mut distance = vec![f64::INFINITY; graph.node_count()];
    let mut frontier = BinaryHeap::new();
    let mut reached = Vec::new();
    for source in graph.node_ids().take_while(|node| node.index() % 64 > 0 || !stop.is_due()) {
        let open = graph.links(source).iter().filter(|link| verdicts[link.edge.index()] == Verdict::Keep);
        let (count, dearest) =
            open.fold((0, 0.0), |(count, most), link| (count + 1, graph.edge(link.edge).cost.max(most)));
        let mut scans = count * SCANS_PER_EDGE;
        distance[source.index()] = 0.0;
        reached.push(source);
        frontier.clear();
        frontier.push(Reverse((0, source)));
        while scans > 0
            && let Some(Reverse((bits, node))) = frontier.pop()
        {
            let here = distance[node.index()];
            if bits != here.to_bits() {
                continue;
            }
            for link in graph.links(node).iter().take(scans) {
                scans -= 1;
                let there = here + graph.edge(link.edge).cost;
                if there < dearest && there < distance[link.to.index()] {
                    distance[link.to.index()] = there;
                    reached.push(link.to);
                    frontier.push(Reverse((there.to_bits(), link.to)));
                }
            }
        }
        for link in graph.links(source) {
            if distance[link.to.index()] * MARGIN < graph.edge(link.edge).cost {
                verdicts[link.edge.index()] = Verdict::Drop;
            }
        }
        reached.drain(..).for_each(|node| distance[node.index()] = f64::INFINITY);
    }
}

/// The nearest-vertex test, which lists edges that every optimal tree has. A terminal's cheapest edge is
/// listed if a path over that edge reaches another terminal for less than the terminal's second cheapest edge
/// costs.
fn nearest_nodes<'a>(graph: &'a Graph, terminals: &'a Terminals) -> impl Iterator<Item = EdgeId> + 'a {
    let is_terminal = |&node: &NodeId| terminals.to(node).first().is_some_and(|reach| reach.centre == node);
    graph.node_ids().filter(is_terminal).filter_map(|terminal| {
        let mut cheapest = TwoCheapest::NONE;
        graph.links(terminal).iter().for_each(|link| cheapest.see(graph, link.edge));
        let edge = graph.edge(cheapest.edge?);
        let onward = terminals.to(edge.other(terminal)).iter().find(|reach| reach.centre != terminal)?;
        cheapest.if_beats_second(edge.cost + onward.distance)
    })
}

/// The short-link test, which lists edges that every optimal tree has. The cheapest edge out of a terminal's
/// Voronoi region is listed if the path between two terminals over that edge costs less than the second
/// cheapest edge out of the region.
fn short_links<'a>(graph: &'a Graph, terminals: &'a Terminals) -> impl Iterator<Item = EdgeId> + 'a {
    let ends =
        |id| terminals.to(graph.edge(id).source).first().zip(terminals.to(graph.edge(id).target).first());
    let mut leaving = vec![TwoCheapest::NONE; graph.node_count()];
    for edge in graph.edge_ids() {
        if let Some((a, b)) = ends(edge).filter(|(a, b)| a.centre != b.centre) {
            leaving[a.centre.index()].see(graph, edge);
            leaving[b.centre.index()].see(graph, edge);
        }
    }
    leaving.into_iter().filter_map(move |cheapest| {
        let (a, b) = ends(cheapest.edge?)?;
        cheapest.if_beats_second(a.distance + cheapest.costs[0] + b.distance)
    })
}

#[derive(Clone, Copy)]
struct TwoCheapest {
    edge: Option<EdgeId>,
    costs: [f64; 2],
}

impl TwoCheapest {
    const NONE: Self = Self { edge: None, costs: [f64::INFINITY; 2] };

    fn see(&mut self, graph: &Graph, edge: EdgeId) {
        let cost = graph.edge(edge).cost;
        if cost < self.costs[0] {
            *self = Self { edge: Some(edge), costs: [cost, self.costs[0]] };
        } else {
            self.costs[1] = self.costs[1].min(cost);
        }
    }

    fn if_beats_second(self, length: f64) -> Option<EdgeId> {
        if length * MARGIN < self.costs[1] { self.edge } else { None }
    }
}
