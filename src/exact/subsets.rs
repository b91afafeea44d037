//! Dynamic programming over sets of terminals, for Steiner trees with few terminals.
//!
//! The method is Hougardy, Silvanus and Vygen's best-first form of the Dreyfus–Wagner recursion. A dual
//! ascent gives a lower bound on the rest of a tree, so only subtrees that could beat the best design are
//! made.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::dual_ascent::{DualAscent, FAR, Length};
use super::proof::Incumbent;
use crate::graph::{EdgeId, EdgeSet, Network, NodeId, distances};

/// A set of terminals, with one bit for each terminal but the root. Bit `i` stands for the terminal of
/// `DualAscent::moats[i]`.
type Terminals = u64;

/// The dynamic program is skipped if its table, with an entry for each node and terminal, would be larger
/// than this.
const MOST_TABLE_ENTRIES: usize = 4_000_000;
/// Work is counted in checks of whether two subtrees can be merged. Extending a subtree by one edge counts as
/// this many checks.
const MERGES_PER_SUBTREE: usize = 60;

/// The cheapest tree known that joins `node` to `terminals`.
#[derive(Clone, Copy)]
struct Subtree {
    node: NodeId,
    terminals: Terminals,
    cost: Length,
    origin: Origin,
}

/// How a subtree was made. Each `u32` is the index of an earlier subtree in [`Recursion::subtrees`].
#[derive(Clone, Copy)]
enum Origin {
    Terminal,
    Extended(u32, EdgeId),
    Merged(u32, u32),
}

struct Recursion<'a> {
    ascent: &'a DualAscent<'a>,
    cutoff: Length,
    /// Two lengths for each node and terminal. The dual ascent grew nested sets of nodes around the terminal,
    /// and the first length is the summed dual value of those sets that do not hold the node. The second is
    /// the distance between node and terminal.
    table: Vec<(Length, Length)>,
    /// For each terminal, the other terminals inside the nested sets that the dual ascent grew around it.
    /// Each comes with the summed dual value of the sets that were grown before it joined.
    in_moat: Vec<Vec<(Terminals, Length)>>,
    /// For each node, its distance from the root in true costs and in reduced costs.
    from_root: Vec<(Length, Length)>,
    subtrees: Vec<Subtree>,
    best_at: FxHashMap<(NodeId, Terminals), Length>,
    /// Two lengths for each set of terminals: the distance from the set to the nearest other terminal, and
    /// the lowest cost found for a tree that joins the set to another terminal. A subtree for the set that
    /// exceeds this cost is part of no optimum.
    limits: FxHashMap<Terminals, (Length, Length)>,
    queue: BinaryHeap<Reverse<(Length, Reverse<u32>)>>,
}

/// Runs the dynamic program until the optimum is proven or the work of making `most_subtrees` subtrees is
/// spent. The design and the lower bound go to `incumbent`.
pub(super) fn search(ascent: &DualAscent, most_subtrees: usize, incumbent: &mut Incumbent) {
    let graph = ascent.graph;
    let scale = ascent.scale;
    let count = ascent.moats.len();
    if count > Terminals::BITS as usize || count * graph.node_count() > MOST_TABLE_ENTRIES {
        return;
    }
    let Some(mut recursion) = Recursion::new(ascent, incumbent) else { return };
    let mut settled: Vec<Vec<(Terminals, u32)>> = vec![Vec::new(); graph.node_count()];
    let mut work = 0;
    for step in 0_usize.. {
        let Some(Reverse((bound, Reverse(index)))) = recursion.queue.pop() else {
            return incumbent.raise(f64::INFINITY);
        };
        let Subtree { node, terminals, cost, .. } = recursion.subtrees[index as usize];
        let is_whole = node == ascent.root && terminals.count_ones() as usize == count;
        if is_whole {
            incumbent.offer(&recursion.edges_of(index));
        }
        let is_last = is_whole || work / MERGES_PER_SUBTREE > most_subtrees;
        if is_last || step % 1024 == 0 {
            incumbent.raise(scale.cost(bound.into()));
            if is_last || incumbent.is_over() {
                return;
            }
        }
        if cost > recursion.best_at[&(node, terminals)] || cost > recursion.limits[&terminals].1 {
            continue;
        }
        for link in graph.links(node) {
            let cost = cost + scale.price(graph.edge(link.edge).cost) as Length;
            recursion.consider(Subtree {
                node: link.to,
                terminals,
                cost,
                origin: Origin::Extended(index, link.edge),
            });
        }
        work += MERGES_PER_SUBTREE * graph.links(node).len() + settled[node.index()].len();
        for &(others, other) in settled[node.index()].iter().filter(|(others, _)| others & terminals == 0) {
            let terminals = terminals | others;
            let cost = cost + recursion.subtrees[other as usize].cost;
            recursion.consider(Subtree { node, terminals, cost, origin: Origin::Merged(index, other) });
            work += MERGES_PER_SUBTREE / 2;
        }
        settled[node.index()].push((terminals, index));
    }
}

impl<'a> Recursion<'a> {
    /// Starts the recursion with a subtree for each terminal. Returns `None` if the search has been stopped
    /// or the optimum is already proven.
    fn new(ascent: &'a DualAscent<'a>, incumbent: &Incumbent) -> Option<Self> {
        let graph = ascent.graph;
        let count = ascent.moats.len();
        let distances_from = |node| {
            distances(graph, [node], FAR, |_, link| ascent.scale.price(graph.edge(link.edge).cost) as Length)
        };
        let mut table = vec![(FAR, FAR); count * graph.node_count()];
        let mut bits = vec![0; graph.node_count()];
        for (index, moat) in ascent.moats.iter().enumerate() {
            if incumbent.is_over() {
                return None;
            }
            bits[moat.nodes[0].0.index()] = 1 << index;
            for (node, distance) in distances_from(moat.nodes[0].0).into_iter().enumerate() {
                table[node * count + index] = (moat.width, distance);
            }
            moat.nodes.iter().for_each(|&(node, width)| table[node.index() * count + index].0 = width);
        }
        let in_moat = ascent.moats.iter().map(|moat| {
            let inside = moat.nodes[1..].iter().map(|&(node, width)| (bits[node.index()], width));
            inside.filter(|&(bit, _)| bit > 0).collect()
        });
        let mut recursion = Self {
            ascent,
            cutoff: ascent.scale.ticks(incumbent.cutoff()) as Length,
            table,
            in_moat: in_moat.collect(),
            from_root: distances_from(ascent.root).into_iter().zip(ascent.distances_from_root()).collect(),
            subtrees: Vec::new(),
            best_at: FxHashMap::default(),
            limits: FxHashMap::default(),
            queue: BinaryHeap::new(),
        };
        for node in ascent.moats.iter().map(|moat| moat.nodes[0].0) {
            recursion.consider(Subtree {
                node,
                terminals: bits[node.index()],
                cost: 0,
                origin: Origin::Terminal,
            });
        }
        Some(recursion)
    }

    /// Queues `subtree` if it may be part of a cheaper design.
    fn consider(&mut self, subtree: Subtree) {
        let Subtree { node, terminals, cost, .. } = subtree;
        let bound = cost + self.rest_at_least(node, terminals);
        if bound > self.cutoff {
            return;
        }
        let (apart, limit) = self.limits.get(&terminals).copied().unwrap_or_else(|| {
            let nodes = members(terminals).map(|index| self.ascent.moats[index].nodes[0].0);
            (nodes.map(|node| self.distance_to_others(node, terminals)).min().unwrap_or(FAR), FAR)
        });
        if cost > limit || self.best_at.get(&(node, terminals)).is_some_and(|&known| known <= cost) {
            return;
        }
        let joined = cost + apart.min(self.distance_to_others(node, terminals));
        self.limits.insert(terminals, (apart, limit.min(joined)));
        self.best_at.insert((node, terminals), cost);
        self.queue.push(Reverse((bound, Reverse(self.subtrees.len() as u32))));
        self.subtrees.push(subtree);
    }

    /// A lower bound on the cost of completing a subtree that joins `node` to `terminals`. The rest of the
    /// tree must enter every set of the dual ascent that holds `node` or a terminal outside the subtree.
    fn rest_at_least(&self, node: NodeId, terminals: Terminals) -> Length {
        let row = self.row(node);
        let spared = members(terminals).map(|index| {
            let outsider = self.in_moat[index].iter().find(|(bit, _)| bit & terminals == 0);
            outsider.map_or(FAR, |&(_, width)| width).min(row[index].0)
        });
        self.ascent.bound - spared.sum::<Length>() + self.from_root[node.index()].1
    }

    fn distance_to_others(&self, node: NodeId, terminals: Terminals) -> Length {
        let row = self.row(node);
        let others = members(!terminals).take_while(|&index| index < row.len());
        others.map(|index| row[index].1).fold(self.from_root[node.index()].0, Length::min)
    }

    fn row(&self, node: NodeId) -> &[(Length, Length)] {
        &self.table[node.index() * self.in_moat.len()..][..self.in_moat.len()]
    }

    fn edges_of(&self, subtree: u32) -> EdgeSet {
        let mut edges = EdgeSet::new(self.ascent.graph.edge_count());
        let mut stack = vec![subtree];
        while let Some(index) = stack.pop() {
            match self.subtrees[index as usize].origin {
                Origin::Terminal => {}
                Origin::Extended(from, edge) => {
                    edges.insert(edge);
                    stack.push(from);
                }
                Origin::Merged(one, other) => stack.extend([one, other]),
            }
        }
        edges
    }
}

/// The indices of the bits that are set, lowest first.
fn members(terminals: Terminals) -> impl Iterator<Item = usize> {
    let rests = std::iter::successors(Some(terminals), |rest| Some(rest & rest.wrapping_sub(1)));
    rests.take_while(|&rest| rest > 0).map(|rest| rest.trailing_zeros() as usize)
}
