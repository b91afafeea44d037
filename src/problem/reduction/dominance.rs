//! Drops the edges that a cheaper edge can replace, given the edges that are owned (already paid for).
//!
//! Where pairs need two paths at most, a design must survive the loss of any one edge or node. If the owned
//! edges already connect two nodes, a new edge between them helps only by bypassing the bridges and cut nodes
//! on the way. So another edge that bypasses all of those and costs no more can always take its place.

use std::ops::Range;

use super::stage::{Stage, Verdict};
use crate::graph::{BlockTree, Blocks, Disjoint, EdgeId, Graph, NodeId, Subgraph};
use crate::platform::Stop;

/// The search for a cheaper edge that can replace a given edge scans at most this many vertices of the block
/// forest.
const MOST_SCANNED: usize = 2000;

pub(super) fn apply(stage: &mut Stage, stop: &Stop) {
    if stage.highest() != 2 || !stage.is_owned.contains(&true) {
        return;
    }
    let graph = &stage.graph;
    let owned = stage.owned();
    let blocks = Blocks::of(&owned);
    let forest = BlockForest::of(graph, &owned);
    let mut open: Vec<EdgeId> = graph.edge_ids().filter(|&edge| !owned.contains(edge)).collect();
    open.sort_unstable_by_key(|&edge| (graph.edge(edge).cost.to_bits(), edge));

    let mut verdicts = vec![Verdict::Keep; graph.edge_count()];
    // For each vertex of the block forest, the vertices that the edges kept so far join it to. Vertices are
    // given by their preorder positions.
    let mut partners: Vec<Vec<usize>> = vec![Vec::new(); forest.vertices.len()];
    for (count, id) in open.into_iter().enumerate() {
        if count % 1024 == 0 && stop.is_due() {
            break;
        }
        let edge = graph.edge(id);
        let is_needless = match blocks.paths_up_to_two(edge.source, edge.target, Disjoint::Node) {
            0 => continue,
            1 => has_replacement(&forest, &partners, edge.source, edge.target),
            _ => true,
        };
        if is_needless {
            verdicts[id.index()] = Verdict::Drop;
        } else {
            let [a, b] = [edge.source, edge.target].map(|end| forest.vertices[end.index()].ranks.start);
            partners[a].push(b);
            partners[b].push(a);
        }
    }
    stage.judge(&verdicts);
}

/// Tells whether an edge that is already kept, as listed in `partners`, bypasses every bridge and cut node
/// between `a` and `b`.
fn has_replacement(forest: &BlockForest, partners: &[Vec<usize>], a: NodeId, b: NodeId) -> bool {
    let mut sides = [forest.side(a, b), forest.side(b, a)];
    sides.sort_by_key(|[first, second]| first.len() + second.len());
    let [[first, second], far] = sides;
    let mut reached = first.chain(second).take(MOST_SCANNED).flat_map(|rank| &partners[rank]);
    reached.any(|rank| far[0].contains(rank) || far[1].contains(rank))
}

/// The block forest of the edges already paid for. It has a vertex for each node and for each biconnected
/// block, and joins each block to its nodes. The nodes' vertices come first, in id order.
struct BlockForest {
    vertices: Vec<Vertex>,
}

#[derive(Clone, Default)]
struct Vertex {
    parent: Option<usize>,
    /// The vertex's children, sorted by preorder position.
    children: Vec<usize>,
    /// The preorder positions of this vertex's subtree. The vertex itself has the first.
    ranks: Range<usize>,
    root: usize,
}

impl BlockForest {
    fn of(graph: &Graph, owned: &Subgraph<'_>) -> Self {
        let tree = BlockTree::of(owned);
        let node_count = graph.node_count();
        let mut vertices = vec![Vertex::default(); 2 * node_count + 1];
        for node in graph.node_ids() {
            let block = tree.above(node);
            if block.number > 0 {
                vertices[node.index()].parent = Some(node_count + block.number);
                vertices[node_count + block.number].parent = Some(block.head.index());
            }
        }
        for child in 0..vertices.len() {
            if let Some(parent) = vertices[child].parent {
                vertices[parent].children.push(child);
            }
        }
        let mut forest = Self { vertices };
        let mut next_rank = 0;
        for root in 0..node_count {
            if forest.vertices[root].parent.is_none() {
                next_rank = forest.rank_tree(root, next_rank);
            }
        }
        forest
    }

    /// Numbers the tree under `root` in preorder, starting at `rank`, and returns the next free number.
    fn rank_tree(&mut self, root: usize, mut rank: usize) -> usize {
        let mut stack = vec![(root, 0)];
        while let Some((index, entered)) = stack.pop() {
            let vertex = &mut self.vertices[index];
            if entered == 0 {
                vertex.root = root;
                vertex.ranks.start = rank;
                rank += 1;
            }
            vertex.ranks.end = rank;
            if let Some(&child) = vertex.children.get(entered) {
                stack.extend([(index, entered + 1), (child, 0)]);
            }
        }
        rank
    }

    /// Cuts the forest's path from `from` to `to` just after its first block, and gives the vertices on the
    /// side of `from` as two ranges of preorder positions.
    fn side(&self, from: NodeId, to: NodeId) -> [Range<usize>; 2] {
        let block = self.step(from.index(), to);
        let beyond = self.step(block, to);
        let block_ranks = &self.vertices[block].ranks;
        let beyond_ranks = &self.vertices[beyond].ranks;
        if self.vertices[block].parent == Some(beyond) {
            return [block_ranks.clone(), 0..0];
        }
        let whole = &self.vertices[self.vertices[block].root].ranks;
        [whole.start..beyond_ranks.start, beyond_ranks.end..whole.end]
    }

    /// Gives the neighbour of `from` that lies towards `to`, which must be another vertex of the same tree.
    fn step(&self, from: usize, to: NodeId) -> usize {
        let vertex = &self.vertices[from];
        let goal = self.vertices[to.index()].ranks.start;
        match vertex.parent {
            Some(parent) if !vertex.ranks.contains(&goal) => parent,
            _ => {
                vertex.children
                    [vertex.children.partition_point(|&child| self.vertices[child].ranks.end <= goal)]
            }
        }
    }
}
