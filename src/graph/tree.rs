//! The shortest paths from every node to one root, by whole-number weights.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::edge_set::EdgeSet;
use super::ids::NodeId;
use super::multigraph::{Link, Network};
use super::weights::Weights;

/// Above any path's weight, yet safe to add one to.
pub(super) const UNREACHED: u64 = 1 << 63;

pub(super) struct Tree {
    root: NodeId,
    distance: Vec<u64>,
    next: Vec<Link>,
    frontier: BinaryHeap<Reverse<u64>>,
}

impl Tree {
    pub(super) fn new(node_count: usize) -> Self {
        Self {
            root: NodeId::default(),
            distance: vec![UNREACHED; node_count],
            next: vec![Link::default(); node_count],
            frontier: BinaryHeap::new(),
        }
    }

    /// Finds the paths that avoid `closed` and do not pass through `leaf`.
    pub(super) fn grow(
        &mut self,
        network: &impl Network,
        weights: &Weights,
        closed: &EdgeSet,
        root: NodeId,
        leaf: NodeId,
    ) {
        // A key is a distance with the node in its lowest bits. A node that this makes come up
        // too early simply comes up again.
        let node_bits = self.distance.len().next_power_of_two() as u64 - 1;
        let key = |distance: u64, node: NodeId| distance & !node_bits | node.index() as u64;
        self.root = root;
        self.distance.fill(UNREACHED);
        self.distance[root.index()] = 0;
        self.frontier.push(Reverse(key(0, root)));
        while let Some(Reverse(popped)) = self.frontier.pop() {
            let node = NodeId::new((popped & node_bits) as usize);
            let here = self.distance[node.index()];
            if popped != key(here, node) || node == leaf {
                continue;
            }
            for link in network.links(node) {
                let there = here + weights.edge(link.edge);
                if there < self.distance[link.to.index()] && !closed.contains(link.edge) {
                    self.distance[link.to.index()] = there;
                    self.next[link.to.index()] = Link { edge: link.edge, to: node };
                    self.frontier.push(Reverse(key(there, link.to)));
                }
            }
        }
    }

    #[inline]
    pub(super) fn distance(&self, node: NodeId) -> u64 {
        self.distance[node.index()]
    }

    /// The way to the root from a node that was reached.
    #[inline]
    pub(super) fn steps_from(&self, mut node: NodeId) -> impl Iterator<Item = Link> {
        std::iter::from_fn(move || {
            let step = (node != self.root).then(|| self.next[node.index()])?;
            node = step.to;
            Some(step)
        })
    }
}
