//! Yen's K shortest loopless paths, over edge ids so that parallel edges stay distinct.
//!
//! One tree of shortest paths to the target bounds every spur search from below. A spur is looked
//! at only when its bound comes up, and needs a search (A*) only if the tree leads back into its root.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use super::edge_set::EdgeSet;
use super::ids::{EdgeId, NodeId};
use super::multigraph::{Graph, Link, Network};
use super::tree::{Tree, UNREACHED};
use super::weights::Weights;

/// The paths that are wanted.
#[derive(Clone, Copy)]
pub(crate) struct PathQuery<'a, N> {
    pub(crate) network: &'a N,
    pub(crate) closed: &'a EdgeSet,
    pub(crate) source: NodeId,
    pub(crate) target: NodeId,
    pub(crate) k: usize,
}

/// Buffers that are reused from query to query.
pub(crate) struct Yen<'w> {
    weights: &'w Weights,
    tree: Tree,
    /// The steps of every path built, one path after another.
    steps: Vec<Link>,
    found: Vec<Found>,
    spurs: Vec<Spur>,
    /// Each waiting spur's weight, or a lower bound on it, and its place in `spurs`.
    waiting: BinaryHeap<Reverse<(u64, u32)>>,
    /// The nodes of the root at hand hold `mark`.
    marks: Vec<u64>,
    mark: u64,
    /// The edges that found paths take from the end of the root at hand.
    taken: Vec<EdgeId>,
    detour: Detour,
}

#[derive(Clone)]
struct Found {
    steps: Range<usize>,
    /// It follows `parent` for this many steps.
    shared: usize,
    parent: Option<usize>,
}

/// The paths that follow `parent` for `shared` steps and then leave every path found.
#[derive(Clone)]
struct Spur {
    parent: usize,
    shared: usize,
    root_weight: u64,
    /// The way out with the lowest bound.
    exit: Link,
    /// The shortest of them, once a search has found it.
    steps: Option<Range<usize>>,
}

/// The state of an A* search.
struct Detour {
    /// The mark of the search that reached each node, its weight there and the step back.
    reached: Vec<(u64, u64, Link)>,
    frontier: BinaryHeap<Reverse<(u64, NodeId)>>,
}

impl<'w> Yen<'w> {
    pub(crate) fn new(graph: &Graph, weights: &'w Weights) -> Self {
        let nodes = graph.node_count();
        Self {
            weights,
            tree: Tree::new(nodes),
            steps: Vec::new(),
            found: Vec::new(),
            spurs: Vec::new(),
            waiting: BinaryHeap::new(),
            marks: vec![0; nodes],
            mark: 0,
            taken: Vec::new(),
            detour: Detour { reached: vec![(0, 0, Link::default()); nodes], frontier: BinaryHeap::new() },
        }
    }

    /// The `k` shortest paths that avoid the closed edges, shortest first, followed by the
    /// candidates of Yen's algorithm that cost the same as the last. `None` if `interrupted`.
    pub(crate) fn paths<N: Network>(
        &mut self,
        query: &PathQuery<'_, N>,
        interrupted: impl Fn() -> bool,
    ) -> Option<impl ExactSizeIterator<Item = &[Link]>> {
        self.start(query);
        let (mut last_cost, mut pops) = (u64::MAX, 0_u32);
        while let Some(Reverse((weight, place))) = self.waiting.pop() {
            if self.weights.units(weight) > last_cost {
                break;
            }
            pops += 1;
            if pops % 32 == 0 && interrupted() {
                return None;
            }
            let Some(found) = self.resolve(query, place) else { continue };
            self.found.push(found);
            if self.found.len() < query.k {
                self.branch(query);
            } else {
                last_cost = self.weights.units(weight);
            }
        }
        Some(self.found.iter().map(|found| &self.steps[found.steps.clone()]))
    }

    fn start<N: Network>(&mut self, query: &PathQuery<'_, N>) {
        self.steps.clear();
        self.found.clear();
        self.spurs.clear();
        self.waiting.clear();
        self.tree.grow(query.network, self.weights, query.closed, query.target, query.source);
        if self.tree.distance(query.source) != UNREACHED {
            self.steps.extend(self.tree.steps_from(query.source));
            self.found.push(Found { steps: 0..self.steps.len(), shared: 0, parent: None });
            if query.k > 1 {
                self.branch(query);
            }
        }
    }

    /// Queues the spurs of the latest path. Those before it left its parent are queued already.
    fn branch<N: Network>(&mut self, query: &PathQuery<'_, N>) {
        let parent = self.found.len() - 1;
        let Found { steps, shared: first, .. } = self.found[parent].clone();
        let mut node = self.mark_root(query.source, parent, first);
        let root = &self.steps[steps.start..][..first];
        let mut root_weight = root.iter().map(|step| self.weights.edge(step.edge)).sum();
        for shared in first..steps.len() {
            self.note_taken(parent, shared);
            let mut best = (UNREACHED, Link::default());
            for &link in query.network.links(node) {
                let bound = self.weights.edge(link.edge) + self.tree.distance(link.to);
                if bound < best.0 && self.is_open(query, link) && !self.taken.contains(&link.edge) {
                    best = (bound, link);
                }
            }
            if best.0 != UNREACHED {
                self.waiting.push(Reverse((root_weight + best.0, self.spurs.len() as u32)));
                self.spurs.push(Spur { parent, shared, root_weight, exit: best.1, steps: None });
            }
            let step = self.steps[steps.start + shared];
            root_weight += self.weights.edge(step.edge);
            node = step.to;
            self.marks[node.index()] = self.mark;
        }
    }

    /// The spur's shortest path, if it weighs what it was queued with. Otherwise it is queued again.
    fn resolve<N: Network>(&mut self, query: &PathQuery<'_, N>, place: u32) -> Option<Found> {
        let Spur { parent, shared, root_weight, exit, steps } = self.spurs[place as usize].clone();
        let found = |steps| Found { steps, shared, parent: Some(parent) };
        if steps.is_some() {
            return steps.map(found);
        }
        let node = self.mark_root(query.source, parent, shared);
        let (start, root) = (self.steps.len(), self.found[parent].steps.start);
        self.steps.extend_from_within(root..root + shared);
        if self.tree_avoids_root(exit.to) {
            self.steps.push(exit);
            self.steps.extend(self.tree.steps_from(exit.to));
            return Some(found(start..self.steps.len()));
        }
        self.note_taken(parent, shared);
        if let Some(weight) = self.search_detour(query, node) {
            self.spurs[place as usize].steps = Some(start..self.steps.len());
            self.waiting.push(Reverse((root_weight + weight, place)));
        } else {
            self.steps.truncate(start);
        }
        None
    }

    /// Appends the shortest way from the root's end to the target, and returns its weight.
    fn search_detour<N: Network>(&mut self, query: &PathQuery<'_, N>, start: NodeId) -> Option<u64> {
        self.detour.frontier.clear();
        let (mut node, mut here) = (start, 0);
        while node == start || !self.tree_avoids_root(node) {
            for &link in query.network.links(node) {
                let (there, rest) = (here + self.weights.edge(link.edge), self.tree.distance(link.to));
                let (mark, known, _) = self.detour.reached[link.to.index()];
                if self.is_open(query, link)
                    && (mark != self.mark || there < known)
                    && rest != UNREACHED
                    && (node != start || !self.taken.contains(&link.edge))
                {
                    self.detour.reached[link.to.index()] = (self.mark, there, Link { to: node, ..link });
                    self.detour.frontier.push(Reverse((there + rest, link.to)));
                }
            }
            (node, here) = loop {
                let Reverse((bound, next)) = self.detour.frontier.pop()?;
                let known = self.detour.reached[next.index()].1;
                if bound == known + self.tree.distance(next) {
                    break (next, known);
                }
            };
        }
        let (first, mut at) = (self.steps.len(), node);
        while at != start {
            let back = self.detour.reached[at.index()].2;
            self.steps.push(Link { to: at, ..back });
            at = back.to;
        }
        self.steps[first..].reverse();
        self.steps.extend(self.tree.steps_from(node));
        Some(here + self.tree.distance(node))
    }

    /// Marks the nodes of a found path's first `length` steps, and returns the last.
    fn mark_root(&mut self, source: NodeId, path: usize, length: usize) -> NodeId {
        self.mark += 1;
        self.marks[source.index()] = self.mark;
        let root = &self.steps[self.found[path].steps.start..][..length];
        for step in root {
            self.marks[step.to.index()] = self.mark;
        }
        root.last().map_or(source, |step| step.to)
    }

    fn note_taken(&mut self, path: usize, shared: usize) {
        self.taken.clear();
        let mut next = Some(path);
        while let Some(found) = next.map(|path| &self.found[path]) {
            self.taken.push(self.steps[found.steps.start + shared].edge);
            next = found.parent.filter(|_| found.shared == shared);
        }
    }

    #[inline]
    fn is_open<N>(&self, query: &PathQuery<'_, N>, link: Link) -> bool {
        self.marks[link.to.index()] != self.mark && !query.closed.contains(link.edge)
    }

    #[inline]
    fn tree_avoids_root(&self, from: NodeId) -> bool {
        self.tree.steps_from(from).all(|step| self.marks[step.to.index()] != self.mark)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::graph::Path;
    use crate::graph::plain_yen::plain_yen;
    use crate::graph::testing::{all_paths, random_multigraph};

    fn fast_yen(query: &PathQuery<'_, Graph>) -> Vec<Path> {
        let weights = Weights::of(query.network);
        let mut yen = Yen::new(query.network, &weights);
        let paths = yen.paths(query, || false).unwrap();
        paths.map(|path| path.iter().map(|step| step.edge).collect()).collect()
    }

    #[test]
    fn agrees_with_enumeration_and_keeps_only_ties_beyond_k() {
        let mut with_ties = 0;
        for seed in 0..1000 {
            let graph = random_multigraph(seed);
            let (source, target, k) = (NodeId::new(0), NodeId::new(1), 1 + seed as usize % 6);
            let cost = |path: &Path| graph.cost_of(path.iter().copied());
            let every = all_paths(&graph, source, target);
            let mut costs: Vec<f64> = every.iter().map(cost).collect();
            costs.sort_by(f64::total_cmp);

            let closed = &EdgeSet::new(graph.edge_count());
            let found = fast_yen(&PathQuery { network: &graph, closed, source, target, k });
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
            let closed = &EdgeSet::of(graph.edge_count(), graph.edge_ids().take(seed as usize % 3));
            let (source, target, k) = (NodeId::new(1), NodeId::new(0), 1 + seed as usize % 11);
            let query = PathQuery { network: &graph, closed, source, target, k };
            assert_eq!(fast_yen(&query), plain_yen(&query, &Weights::of(&graph)), "seed {seed}");
        }
    }
}
