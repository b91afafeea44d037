//! Yen's K shortest loopless paths. Paths are lists of edge ids, so parallel edges stay distinct.
//!
//! Each further path shares a prefix (its root path) with an earlier path, and then leaves that path (its
//! spur). One tree of shortest paths to the target gives a lower bound for every spur. A spur is built only
//! when its bound is the lowest, and needs an A* search only if the tree leads back into the root path.

use super::detour::Detour;
use super::frontier::Frontier;
use super::ids::{EdgeId, NodeId};
use super::path_list::PathList;
use super::skeleton::{BLOCKED, Skeleton};
use super::tree::Tree;
use super::weights::Weights;

/// A request for the `k` shortest paths from `source` to `target`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct PathQuery {
    pub(crate) source: NodeId,
    pub(crate) target: NodeId,
    pub(crate) k: usize,
    /// The edges that the paths may not use.
    pub(crate) closed: Vec<EdgeId>,
}

/// Answers queries for paths, and reuses its buffers from one query to the next.
#[derive(Default)]
pub(crate) struct Yen {
    source: u32,
    tree: Tree,
    /// The arcs of every path built, one path after another.
    arcs: Vec<u32>,
    /// The paths found so far, and the candidate paths that deviate from them.
    branches: Vec<Branch>,
    found: Vec<u32>,
    /// The queue of candidate paths, as indices into `branches`. Each key is the path's weight or a lower
    /// bound on that weight.
    candidates: Frontier,
    /// The arcs that are temporarily blocked, each with the weight to restore.
    blocked: Vec<(u32, u64)>,
    detour: Detour,
    paths: PathList,
}

/// A found or candidate path in Yen's algorithm. It is the shortest path that follows the path `parent` for
/// `shared` arcs, and then takes an arc that no path found so far takes there.
#[derive(Clone, Copy, Default)]
struct Branch {
    parent: u32,
    shared: usize,
    root_weight: u64,
    /// The most promising arc by which this path can leave the path `parent`: the arc with the lowest bound
    /// on the weight to the target.
    exit: u32,
    /// Whether an A* search for this path has already given up at a weight limit. If so, the next search has
    /// no limit.
    postponed: bool,
    /// This path's arcs are `Yen::arcs[start..end]`. The range is empty until the path is built.
    start: usize,
    end: usize,
}

impl Yen {
    /// Finds the `k` shortest paths that avoid the edges in `query.closed`, shortest first. Further paths
    /// follow if they cost the same as the `k`th and were already queued as candidates.
    ///
    /// Returns `None` if `interrupted` returns true first. `skeleton` is left unchanged.
    pub(crate) fn paths(
        &mut self,
        skeleton: &mut Skeleton,
        weights: &Weights,
        query: &PathQuery,
        interrupted: impl Fn() -> bool,
    ) -> Option<&PathList> {
        for &edge in &query.closed {
            for arc in skeleton.arcs_along(edge).into_iter().flatten() {
                self.block(skeleton, arc);
            }
        }
        self.start(skeleton, query);
        let mut last_cost = u64::MAX;
        let mut pops = 0_u32;
        let finished = loop {
            let next = self.candidates.pop().filter(|(weight, _)| weights.units(*weight) <= last_cost);
            let Some((weight, branch)) = next else { break true };
            pops += 1;
            if pops.is_multiple_of(8) && interrupted() {
                break false;
            }
            self.ban_root(skeleton, branch);
            if self.build(skeleton, branch, self.last_weight_guess(weight, query.k)) {
                self.found.push(branch);
                if self.found.len() < query.k {
                    self.queue_spurs(skeleton, branch);
                } else {
                    last_cost = weights.units(weight);
                }
            }
        };
        self.unblock(skeleton, 0);
        self.paths.clear();
        for found in self.found.iter().map(|&branch| &self.branches[branch as usize]) {
            self.paths.push(self.arcs[found.start..found.end].iter().map(|&arc| skeleton.edges_along(arc)));
        }
        finished.then_some(&self.paths)
    }

    /// Resets the buffers for `query`, and queues the shortest path as the first candidate.
    fn start(&mut self, skeleton: &Skeleton, query: &PathQuery) {
        self.source = skeleton.junction(query.source);
        self.tree.compute(skeleton, skeleton.junction(query.target), self.source);
        let weight = self.tree.distance[self.source as usize];
        self.arcs.clear();
        self.found.clear();
        self.branches.clear();
        self.branches.push(Branch { exit: self.tree.next[self.source as usize], ..Branch::default() });
        self.candidates.clear();
        self.candidates.push_if(weight < BLOCKED, weight, 0);
    }

    /// Guesses the weight of the `k`th path, supposing that weights keep growing as they have from
    /// the shortest path to `weight`.
    fn last_weight_guess(&self, weight: u64, k: usize) -> u64 {
        let growth = (weight - self.tree.distance[self.source as usize]) / self.found.len().max(1) as u64;
        weight.saturating_add(growth.saturating_mul(k.saturating_sub(self.found.len()) as u64))
    }

    /// Bans exactly the nodes of the prefix that the candidate path `branch` shares with its parent, so that
    /// the rest of the path cannot loop back to them.
    fn ban_root(&mut self, skeleton: &Skeleton, branch: u32) {
        let Branch { parent, shared, .. } = self.branches[branch as usize];
        self.tree.unban_all();
        for &arc in &self.arcs[self.branches[parent as usize].start..][..shared] {
            self.tree.ban(skeleton.arcs[arc as usize].to);
        }
    }

    /// Works out the arcs of the candidate path `number`, and returns whether its key in the queue was its
    /// true weight. If the path may be heavier, it is queued again with its new weight or lower bound.
    fn build(&mut self, skeleton: &mut Skeleton, number: u32, last_weight_guess: u64) -> bool {
        let branch = self.branches[number as usize];
        if branch.start != branch.end {
            return true;
        }
        let start = self.arcs.len();
        let root = self.branches[branch.parent as usize].start;
        self.arcs.extend_from_within(root..root + branch.shared);
        let on_tree = self.tree.follow(skeleton, branch.exit, &mut self.arcs);
        if !on_tree {
            let closed = self.block_taken(skeleton, branch.parent, branch.shared);
            let limit = if branch.postponed { u64::MAX } else { last_weight_guess - branch.root_weight };
            if let Some(weight) =
                self.detour.search(skeleton, &self.tree, skeleton.tail(branch.exit), limit, &mut self.arcs)
            {
                self.candidates.push_if(true, branch.root_weight + weight, number);
            }
            self.unblock(skeleton, closed);
            if self.arcs.len() == start + branch.shared {
                self.arcs.truncate(start);
            }
        }
        self.branches[number as usize] = Branch { start, end: self.arcs.len(), postponed: true, ..branch };
        on_tree
    }

    /// Queues a candidate that deviates from the newly found path `parent` at each of its arcs. The prefix
    /// that `parent` shares with an earlier path is skipped, since those deviations are queued already.
    fn queue_spurs(&mut self, skeleton: &mut Skeleton, parent: u32) {
        let Branch { shared: first, mut root_weight, start, end, exit, .. } = self.branches[parent as usize];
        let mut junction = skeleton.tail(exit);
        let closed = if parent == 0 {
            self.blocked.len()
        } else {
            self.block_taken(skeleton, self.branches[parent as usize].parent, first)
        };
        for shared in first..end - start {
            let own = self.arcs[start + shared];
            let (least, exit) = self.tree.best_exit(skeleton, junction, own);
            self.candidates.push_if(least < BLOCKED, root_weight + least, self.branches.len() as u32);
            self.branches.push(Branch { parent, shared, root_weight, exit, ..Branch::default() });
            root_weight += skeleton.arcs[own as usize].weight;
            junction = skeleton.arcs[own as usize].to;
            self.tree.ban(junction);
        }
        self.unblock(skeleton, closed);
    }

    /// For each path found so far that begins with the first `shared` arcs of `path`, blocks its next arc.
    /// Returns the earlier length of `blocked`, to be given to [`Self::unblock`].
    fn block_taken(&mut self, skeleton: &mut Skeleton, mut path: u32, shared: usize) -> usize {
        let before = self.blocked.len();
        loop {
            let branch = self.branches[path as usize];
            self.block(skeleton, self.arcs[branch.start + shared]);
            if path == 0 || branch.shared != shared {
                return before;
            }
            path = branch.parent;
        }
    }

    #[inline]
    fn block(&mut self, skeleton: &mut Skeleton, arc: u32) {
        self.blocked.push((arc, std::mem::replace(&mut skeleton.arcs[arc as usize].weight, BLOCKED)));
    }

    #[inline]
    fn unblock(&mut self, skeleton: &mut Skeleton, down_to: usize) {
        for &(arc, weight) in self.blocked[down_to..].iter().rev() {
            skeleton.arcs[arc as usize].weight = weight;
        }
        self.blocked.truncate(down_to);
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::graph::plain_yen::plain_yen;
    use crate::graph::testing::{all_paths, random_multigraph};
    use crate::graph::{Edge, Graph, Path};

    fn fast_yen(graph: &Graph, query: &PathQuery) -> Vec<Path> {
        let weights = Weights::of(graph);
        let mut skeleton = Skeleton::of(graph, &weights, |node| [query.source, query.target].contains(&node));
        let mut yen = Yen::default();
        // A different query runs first, to check that it leaves no state behind in `yen` or `skeleton`.
        yen.paths(&mut skeleton, &weights, &PathQuery { closed: vec![EdgeId::new(1)], ..*query }, || false);
        yen.paths(&mut skeleton, &weights, query, || false).unwrap().iter().map(<[_]>::to_vec).collect()
    }

    #[test]
    fn agrees_with_enumeration_and_keeps_only_ties_beyond_k() {
        let mut with_ties = 0;
        for seed in 0..1000 {
            let graph = random_multigraph(seed);
            let source = NodeId::new(0);
            let target = NodeId::new(1);
            let k = 1 + seed as usize % 6;
            let cost = |path: &Path| graph.cost_of(path.iter().copied());
            let every = all_paths(&graph, source, target);
            let mut costs: Vec<f64> = every.iter().map(cost).collect();
            costs.sort_by(f64::total_cmp);

            let found = fast_yen(&graph, &PathQuery { source, target, k, closed: Vec::new() });
            assert!(found.len() >= k.min(every.len()), "seed {seed}");
            assert_eq!(found.iter().map(cost).collect::<Vec<_>>(), costs[..found.len()], "seed {seed}");
            assert!(found.iter().skip(k).all(|path| cost(path) == costs[k - 1]));
            assert!(found.iter().all(|path| every.contains(path)));
            assert_eq!(found.iter().collect::<BTreeSet<_>>().len(), found.len());
            with_ties += u32::from(found.len() > k);
        }
        assert!(with_ties > 10, "ties must be exercised, got {with_ties}");
    }

    #[test]
    fn agrees_with_the_plain_algorithm_path_for_path_when_edges_are_closed() {
        for seed in 0..3000 {
            let graph = random_multigraph(seed);
            let closed = graph.edge_ids().take(seed as usize % 3).collect();
            let source = NodeId::new(1);
            let target = NodeId::new(0);
            let k = 1 + seed as usize % 11;
            let query = PathQuery { source, target, k, closed };
            assert_eq!(
                fast_yen(&graph, &query),
                plain_yen(&graph, &query, &Weights::of(&graph)),
                "seed {seed}"
            );
        }
    }

    #[test]
    fn agrees_with_the_plain_algorithm_on_a_large_grid_full_of_ties() {
        let node = |x: usize, y: usize| NodeId::new(15 * (y % 15) + x % 15);
        let edges = (0..450).map(|at| {
            let x = at / 2 % 15;
            let y = at / 30;
            let down = at % 2;
            Edge { source: node(x, y), target: node(x + 1 - down, y + down), cost: (1 + at * at % 3) as f64 }
        });
        let graph = Graph::new(225, edges.collect());
        for k in [1, 10, 60] {
            let query =
                PathQuery { source: node(0, 1), target: node(7, 6), k, closed: vec![EdgeId::new(30)] };
            assert_eq!(fast_yen(&graph, &query), plain_yen(&graph, &query, &Weights::of(&graph)));
        }
    }
}
