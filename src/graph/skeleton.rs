//! A compact form of a network for Yen's algorithm, in which each chain of degree-2 nodes is contracted to
//! one arc.

use std::ops::Range;

use super::ids::{EdgeId, NodeId};
use super::multigraph::{Link, Network};
use super::weights::Weights;

/// The weight of an arc that may not be used. It exceeds any path's weight, and yet `2 * BLOCKED` plus a
/// path's weight does not overflow.
pub(super) const BLOCKED: u64 = 1 << 62;

/// Each node's list of arcs is padded with unusable arcs to a multiple of this length. The branch predictor
/// then nearly always foresees where a loop over the list ends.
pub(super) const LANES: usize = 4;

/// A chain of edges, contracted to one directed arc between two junctions (the nodes that contraction keeps).
#[derive(Clone, Copy, Debug)]
pub(super) struct Arc {
    pub(super) weight: u64,
    pub(super) to: u32,
    /// The number of the arc that runs along the same chain in the other direction.
    pub(super) twin: u32,
}

/// A network with its chains of degree-2 nodes contracted. The nodes that remain are called junctions, and
/// each chain becomes one arc in each direction. Junctions and arcs are numbered from 0.
#[derive(Clone, Debug, Default)]
pub(crate) struct Skeleton {
    junctions: Vec<NodeId>,
    junction_of: Vec<u32>,
    /// The arcs that leave junction `j` are `arcs[first_arc[j]..first_arc[j + 1]]`.
    first_arc: Vec<u32>,
    pub(super) arcs: Vec<Arc>,
    /// Arc `a` runs along `edges[first_edge[a]..first_edge[a + 1]]`.
    first_edge: Vec<u32>,
    edges: Vec<EdgeId>,
    arc_along: Vec<u32>,
}

const NONE: u32 = u32::MAX;

impl Skeleton {
    /// Contracts the chains of `network`. The nodes that remain are those for which `may_end` holds, and
    /// those with one edge or more than two.
    pub(crate) fn of(network: &impl Network, weights: &Weights, may_end: impl Fn(NodeId) -> bool) -> Self {
        let graph = network.graph();
        let is_junction = |&node: &NodeId| may_end(node) || !matches!(network.links(node).len(), 0 | 2);
        let junctions: Vec<_> = graph.node_ids().filter(is_junction).collect();
        let slots = junctions.iter().map(|&node| network.links(node).len().next_multiple_of(LANES)).sum();
        let mut skeleton = Self {
            junctions: Vec::new(),
            junction_of: vec![NONE; graph.node_count()],
            first_arc: Vec::with_capacity(junctions.len() + 1),
            arcs: Vec::with_capacity(slots),
            first_edge: Vec::with_capacity(slots + 1),
            edges: Vec::with_capacity(2 * slots),
            arc_along: vec![NONE; graph.edge_count()],
        };
        for (junction, node) in junctions.iter().enumerate() {
            skeleton.junction_of[node.index()] = junction as u32;
        }
        skeleton.first_arc.push(0);
        skeleton.first_edge.push(0);
        for &node in &junctions {
            for &link in network.links(node) {
                skeleton.add_chain(network, weights, link);
            }
            while !skeleton.arcs.len().is_multiple_of(LANES) {
                skeleton.arcs.push(Arc { weight: BLOCKED, to: 0, twin: 0 });
                skeleton.first_edge.push(skeleton.edges.len() as u32);
            }
            skeleton.first_arc.push(skeleton.arcs.len() as u32);
        }
        Self { junctions, ..skeleton }
    }

    /// The two ends and the first edge of each chain, taken in one direction only.
    pub(crate) fn chains(&self) -> impl Iterator<Item = ([NodeId; 2], EdgeId)> {
        let one_way = self.arcs.iter().enumerate().filter(|(number, arc)| *number < arc.twin as usize);
        one_way.map(|(number, arc)| {
            let ends = [self.tail(number as u32), arc.to].map(|end| self.junctions[end as usize]);
            (ends, self.edges_along(number as u32)[0])
        })
    }

    pub(super) fn junction_count(&self) -> usize {
        self.junctions.len()
    }

    pub(super) fn junction(&self, node: NodeId) -> u32 {
        self.junction_of[node.index()]
    }

    /// The junction that `arc` leaves.
    #[inline]
    pub(super) fn tail(&self, arc: u32) -> u32 {
        self.arcs[self.arcs[arc as usize].twin as usize].to
    }

    /// The arcs that leave `junction`, in batches of [`LANES`]. Each batch comes with the number of
    /// its first arc.
    #[inline]
    pub(super) fn batches(&self, junction: u32) -> impl Iterator<Item = (u32, &[Arc; LANES])> {
        let arcs = span(&self.first_arc, junction);
        let first = arcs.start;
        self.arcs[arcs]
            .as_chunks()
            .0
            .iter()
            .enumerate()
            .map(move |(index, batch)| ((first + index * LANES) as u32, batch))
    }

    #[inline]
    pub(super) fn edges_along(&self, arc: u32) -> &[EdgeId] {
        &self.edges[span(&self.first_edge, arc)]
    }

    /// The two arcs, one for each direction, of the chain that holds `edge`.
    pub(super) fn arcs_along(&self, edge: EdgeId) -> Option<[u32; 2]> {
        let arc = self.arc_along[edge.index()];
        self.arcs.get(arc as usize).map(|found| [arc, found.twin])
    }

    fn add_chain(&mut self, network: &impl Network, weights: &Weights, mut link: Link) {
        let number = self.arcs.len() as u32;
        let twin = self.arc_along[link.edge.index()];
        let mut weight = 0;
        loop {
            weight += weights.edge(link.edge);
            self.edges.push(link.edge);
            self.arc_along[link.edge.index()] = number;
            match *network.links(link.to) {
                [one, other] if self.junction(link.to) == NONE => {
                    link = if one.edge == link.edge { other } else { one }
                }
                _ => break,
            }
        }
        self.arcs.push(Arc { weight, to: self.junction(link.to), twin });
        self.first_edge.push(self.edges.len() as u32);
        if twin != NONE {
            self.arcs[twin as usize].twin = number;
        }
    }
}

#[inline]
fn span(firsts: &[u32], index: u32) -> Range<usize> {
    firsts[index as usize] as usize..firsts[index as usize + 1] as usize
}
