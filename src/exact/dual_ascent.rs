//! Wong's dual ascent for Steiner trees: a strong bound with no linear program, in whole numbers.
//!
//! The tree is directed away from a root. A set that holds a terminal and not the root must be entered,
//! so the cheapest arc into it can be added to the bound and taken off all those arcs.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::cut::{Cut, Rule};
use super::lp::Scale;
use crate::graph::{EdgeId, EdgeSet, Graph, Network, NodeId, distances};
use crate::platform::Stop;

/// A cost in ticks. No edge has more than 2^58, so a few can be added without overflow.
pub(super) type Length = i64;
pub(super) const FAR: Length = 1 << 60;

/// The ascent ends early once its sets list this many nodes, which bounds its memory.
const MOST_NODES_LISTED: usize = 4_000_000;

/// The nested sets that grew around one terminal.
pub(super) struct Moat {
    /// The nodes inside the moat, the terminal first. Each comes with the moat's width at the time
    /// it joined.
    pub(super) nodes: Vec<(NodeId, Length)>,
    /// What these sets add to the bound.
    pub(super) width: Length,
}

pub(super) struct DualAscent<'a> {
    pub(super) graph: &'a Graph,
    pub(super) scale: Scale,
    pub(super) root: NodeId,
    pub(super) bound: Length,
    /// A moat for each terminal but the root.
    pub(super) moats: Vec<Moat>,
    /// What is left of each edge's cost, from its source and from its target.
    reduced: Vec<[Length; 2]>,
}

impl<'a> DualAscent<'a> {
    /// Runs the ascent from `root`. The terminals must be connected, and `scale` must suit the cost
    /// of some tree.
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
        // Sets with few arcs go first, since they use up the least.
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

    /// Widens `moat` until more than `most_arcs` arcs enter it, and returns their number. Returns
    /// `None` if it meets an active terminal first, which then takes over.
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

    /// What a tree must pay beyond the bound to reach each node.
    pub(super) fn distances_from_root(&self) -> Vec<Length> {
        distances(self.graph, [self.root], FAR, |node, link| self.reduced_from(node, link.edge))
    }

    /// For each edge, the least by which a tree that needs it exceeds the bound.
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

    /// The edges with an arc that is used up. Good trees lie mostly within them.
    pub(super) fn tight_edges(&self) -> EdgeSet {
        let tight = self.graph.edge_ids().filter(|edge| self.reduced[edge.index()].contains(&0));
        EdgeSet::of(self.graph.edge_count(), tight)
    }

    /// The sets that added to the bound, as rows for a linear program with the same root.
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
