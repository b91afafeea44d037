//! Peels a graph: repeatedly removes nodes with one or two neighbours, those with the shortest edges first.
//!
//! If a drawing has no crossings, such a node can be put back without making one. So only the remaining
//! nodes, called the kernel, need a search for a good drawing. A tree or a chain of rings needs no search at
//! all.

use crate::graph::{Graph, Network};

/// An entry in a node's adjacency list. It is one edge, or it stands for a chain of edges whose inner nodes
/// have been removed.
#[derive(Clone, Copy, Debug)]
pub(super) struct Tie {
    pub(super) to: usize,
    /// The total length of the original edges that this entry stands for.
    pub(super) length: f32,
}

#[derive(Clone, Debug)]
pub(super) struct Removal {
    pub(super) node: usize,
    /// The edges to the one or two neighbours that the node had when it was removed.
    pub(super) ties: Vec<Tie>,
    /// Whether a new edge between the two neighbours took the node's place.
    pub(super) left_an_edge: bool,
}

pub(super) struct Peeling {
    pub(super) kernel: Vec<usize>,
    /// The adjacency list of each node in the graph that is left after peeling (the kernel).
    pub(super) ties: Vec<Vec<Tie>>,
    /// The removed nodes, grouped into layers in the order in which they are put back. No two nodes of a
    /// layer are neighbours.
    pub(super) layers: Vec<Vec<Removal>>,
}

impl Peeling {
    /// Repeatedly removes the nodes of `graph` that have one or two neighbours. The graph must be connected
    /// and simple, and its costs are edge lengths, which must be at least 1.
    pub(super) fn of(graph: &Graph) -> Self {
        debug_assert!(graph.edges().iter().all(|edge| edge.cost >= 1.0 && !edge.is_loop()));
        let ties_of = |node| {
            let links = graph.links(node).iter();
            links.map(|link| Tie { to: link.to.index(), length: graph.edge(link.edge).cost as f32 }).collect()
        };
        let mut peeling = Self {
            kernel: (0..graph.node_count()).collect(),
            ties: graph.node_ids().map(ties_of).collect(),
            layers: Vec::new(),
        };
        let mut longest = 1.0;
        while peeling.kernel.iter().any(|&node| (1..=2).contains(&peeling.ties[node].len())) {
            peeling.take_layer(longest);
            longest *= 1.5;
        }
        peeling.layers.reverse();
        peeling
    }

    /// Every node, in the order in which it is added to the drawing.
    pub(super) fn order(&self) -> impl Iterator<Item = usize> + '_ {
        self.kernel.iter().copied().chain(self.layers.iter().flatten().map(|removal| removal.node))
    }

    /// Returns how many layers of removed nodes can be put back before the drawing has more than `most_nodes`
    /// nodes.
    pub(super) fn layers_within(&self, most_nodes: usize) -> usize {
        let mut count = self.kernel.len();
        let is_within = |layer: &&Vec<Removal>| {
            count += layer.len();
            count <= most_nodes
        };
        self.layers.iter().take_while(is_within).count()
    }

    /// Removes one layer of nodes, each with one or two edges whose mean length is at most `longest`.
    fn take_layer(&mut self, longest: f32) {
        let mut must_stay = vec![false; self.ties.len()];
        let mut layer = Vec::new();
        for node in std::mem::take(&mut self.kernel) {
            let ties = &self.ties[node];
            let is_small = ties.iter().map(|tie| tie.length).sum::<f32>() <= longest * ties.len() as f32;
            if must_stay[node] || !(1..=2).contains(&ties.len()) || !is_small {
                self.kernel.push(node);
                continue;
            }
            for tie in ties {
                must_stay[tie.to] = true;
            }
            layer.push(self.remove(node));
        }
        if !layer.is_empty() {
            layer.reverse();
            self.layers.push(layer);
        }
    }

    fn remove(&mut self, node: usize) -> Removal {
        let ties = std::mem::take(&mut self.ties[node]);
        for tie in &ties {
            self.ties[tie.to].retain(|back| back.to != node);
        }
        let mut left_an_edge = false;
        if let [a, b] = ties[..]
            && self.ties[a.to].iter().all(|tie| tie.to != b.to)
        {
            let length = a.length + b.length;
            self.ties[a.to].push(Tie { to: b.to, length });
            self.ties[b.to].push(Tie { to: a.to, length });
            left_an_edge = true;
        }
        Removal { node, ties, left_an_edge }
    }
}
