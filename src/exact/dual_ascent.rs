//! Wong's dual ascent for Steiner trees, which gives a strong lower bound in whole numbers without a linear
//! program.
//!
//! The tree is directed away from a root, so it must enter every set that holds a terminal and not the root.
//! The cost of the cheapest arc into the set is added to the bound, and subtracted from every arc into the
//! set.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::cut::{Cut, Rule};
use super::lp::Scale;
use crate::graph::{EdgeId, EdgeSet, Graph, Network, NodeId, distances};
use crate::platform::Stop;

/// A cost in fixed point, as [`Scale`] converts it. No edge's cost exceeds 2^58, so a few costs can be added
/// without overflow.
pub(super) type Length = i64;
pub(super) const FAR: Length = 1 << 60;

/// The dual ascent ends early once the sets grown around terminals hold this many nodes in all, which bounds
/// its memory.
const MOST_NODES_LISTED: usize = 4_000_000;

/// The nested sets of nodes that the dual ascent grew around one terminal. The moat's width is the sum of
/// their dual values.
pub(super) struct Moat {
    /// The nodes inside the moat, the terminal first. Each comes with the moat's width at the time
    /// it joined.
    pub(super) nodes: Vec<(NodeId, Length)>,
    /// The amount that this moat adds to the lower bound.
    pub(super) width: Length,
}

pub(super) struct DualAscent<'a> {
    pub(super) graph: &'a Graph,
    pub(super) scale: Scale,
    pub(super) root: NodeId,
    pub(super) bound: Length,
    /// For each terminal but the root, the nested sets of nodes that grew around that terminal.
    pub(super) moats: Vec<Moat>,
    /// The reduced costs of each edge's two arcs: first the arc from the edge's source, then the arc from its
    /// target.
    reduced: Vec<[Length; 2]>,
}

impl<'a> DualAscent<'a> {
    /// Runs the dual ascent from `root`. The terminals must be connected. `scale` must come from
    /// [`Scale::around`], given about the cost of some Steiner tree.
    pub(super) fn new(
        graph: &'a Graph,
        terminals: &[NodeId],
        root: NodeId,
        scale: Scale,
        stop: &Stop,
    ) -> Self {
        let reduced = graph.edges().iter().map(|edge| [scale.price(edge.cost) as Length; 2]).collect();
        let mut ascent = Self { graph, scale, root, bound: 0, moats: Vec::new(), reduced };
        let others = terminals.iter().filter(|&&terminal| terminal != root);
        let mut moats: Vec<_> =
            others.map(|&terminal| Moat { nodes: vec![(terminal, 0)], width: 0 }).collect();
        let mut is_active = vec![false; graph.node_count()];
        let mut joined_at = vec![FAR; graph.node_count()];
        for terminal in terminals {
            is_active[terminal.index()] = true;
        }
        // The set with the fewest entering arcs grows first, since it lowers the fewest reduced costs.
        let mut queue: BinaryHeap<_> = (0..moats.len()).map(|index| Reverse((0, index))).collect();
        let mut listed = 0;
        while let Some(Reverse((_, index))) = queue.pop() {
            if listed >= MOST_NODES_LISTED || stop.is_due() {
                break;
            }
            let most_arcs = queue.peek().map_or(usize::MAX, |Reverse((arcs, _))| arcs + arcs / 4);
            let moat = &mut moats[index];
            let before = moat.nodes.len();
            match ascent.grow(moat, most_arcs, &is_active, &mut joined_at) {
                Some(arcs) => queue.push(Reverse((arcs, index))),
                None => is_active[moat.nodes[0].0.index()] = false,
            }
            listed += moat.nodes.len() - before;
        }
        Self { bound: moats.iter().map(|moat| moat.width).sum(), moats, ..ascent }
    }

    /// Grows the set of nodes around one terminal until more than `most_arcs` arcs enter the set, and returns
    /// their number. Returns `None` if the set first reaches the root or a terminal whose own set still
    /// grows.
    fn grow(
        &mut self,
        moat: &mut Moat,
        most_arcs: usize,
        is_active: &[bool],
        joined_at: &mut [Length],
    ) -> Option<usize> {
        moat.nodes.iter().for_each(|(node, _)| joined_at[node.index()] = 0);
        let mut frontier = Vec::new();
        for &(node, _) in &moat.nodes {
            let entering = self.graph.links(node).iter().filter(|link| joined_at[link.to.index()] == FAR);
            frontier.extend(entering.map(|link| Reverse((self.reduced_from(link.to, link.edge), link.to))));
        }
        let mut arcs = frontier.len();
        let mut frontier = BinaryHeap::from(frontier);
        let mut radius = 0;
        let outcome = loop {
            let Some(Reverse((distance, node))) = frontier.pop() else { break None };
            if joined_at[node.index()] < FAR {
                continue;
            }
            if distance > radius && arcs > most_arcs {
                break Some(arcs);
            }
            radius = distance;
            if is_active[node.index()] {
                break None;
            }
            joined_at[node.index()] = radius;
            moat.nodes.push((node, moat.width + radius));
            for link in self.graph.links(node) {
                if joined_at[link.to.index()] < FAR {
                    arcs -= 1;
                } else {
                    arcs += 1;
                    frontier.push(Reverse((radius + self.reduced_from(link.to, link.edge), link.to)));
                }
            }
        };
        for &(node, _) in moat.nodes.iter().filter(|(node, _)| joined_at[node.index()] < radius) {
            for link in self.graph.links(node) {
                let side = usize::from(self.graph.edge(link.edge).source == node);
                self.reduced[link.edge.index()][side] -=
                    (joined_at[link.to.index()].min(radius) - joined_at[node.index()]).max(0);
            }
        }
        moat.nodes.iter().for_each(|(node, _)| joined_at[node.index()] = FAR);
        moat.width += radius;
        outcome
    }

    fn reduced_from(&self, node: NodeId, edge: EdgeId) -> Length {
        self.reduced[edge.index()][usize::from(self.graph.edge(edge).source != node)]
    }

    /// Each node's distance from the root in reduced costs. A tree that reaches the node exceeds the lower
    /// bound by at least that much.
    pub(super) fn distances_from_root(&self) -> Vec<Length> {
        distances(self.graph, [self.root], FAR, |node, link| self.reduced_from(node, link.edge))
    }

    /// Gives an excess for each edge. A Steiner tree that needs the edge costs at least `bound` plus that
    /// excess.
    pub(super) fn excesses(&self) -> Vec<Length> {
        let from_root = self.distances_from_root();
        let terminals = self.moats.iter().map(|moat| moat.nodes[0].0);
        let onward = distances(self.graph, terminals, FAR, |_, link| self.reduced_from(link.to, link.edge));
        let through = |tail: NodeId, edge, head: NodeId| {
            let to_head =
                if head == self.root { FAR } else { from_root[tail.index()] + self.reduced_from(tail, edge) };
            to_head + onward[head.index()]
        };
        let edges = self.graph.edge_ids().zip(self.graph.edges());
        edges
            .map(|(id, edge)| {
                through(edge.source, id, edge.target).min(through(edge.target, id, edge.source))
            })
            .collect()
    }

    /// The edges whose reduced cost is 0 in at least one direction. Good Steiner trees consist mostly of
    /// these edges.
    pub(super) fn tight_edges(&self) -> EdgeSet {
        let tight = self.graph.edge_ids().filter(|edge| self.reduced[edge.index()].contains(&0));
        EdgeSet::of(self.graph.edge_count(), tight)
    }

    /// Gives a cut for each set of nodes that raised the lower bound. The cuts are valid in a linear program
    /// that directs the tree away from the same root.
    pub(super) fn cuts(&self) -> impl Iterator<Item = Cut> + '_ {
        self.moats.iter().flat_map(|moat| {
            let width_after = |count: usize| moat.nodes.get(count).map_or(moat.width, |&(_, width)| width);
            (1..=moat.nodes.len()).filter(move |&count| width_after(count) > moat.nodes[count - 1].1).map(
                |count| {
                    let mut inside: Vec<_> = moat.nodes[..count].iter().map(|&(node, _)| node).collect();
                    inside.sort_unstable();
                    Cut::new(Rule::Enter, inside, Vec::new())
                },
            )
        })
    }
}
