//! Finds the K shortest paths by Yen's algorithm. They come from the cache, or from a search of a graph in
//! which each chain of degree-two nodes is contracted to one edge.

use super::path_cache::PathCache;
use super::pending_pairs::Round;
use crate::graph::{Blocks, EdgeId, Network, NodeId, PathList, PathQuery, Skeleton, Subgraph, Yen};
use crate::problem::Requirement;
use crate::search::{Candidate, Context, Unfinished};

pub(crate) struct PathFinder<'a> {
    context: Context<'a>,
    cache: &'a PathCache,
    /// The contracted network that Yen's algorithm searches. When the whole graph is searched, this field is
    /// `None` until the first query that misses the cache.
    skeleton: Option<Skeleton>,
    /// Whether local search has restricted the paths to the edges of one solution. The cache is not used
    /// then.
    is_restricted: bool,
    yen: Yen,
    query: PathQuery,
    /// The candidate paths of the latest query, followed by stale ones. The list never shrinks, so that the
    /// paths' memory is reused.
    candidates: Vec<Candidate>,
}

impl<'a> PathFinder<'a> {
    pub(crate) fn new(context: Context<'a>, k: usize, cache: &'a PathCache) -> Self {
        Self {
            context,
            cache,
            skeleton: None,
            is_restricted: false,
            yen: Yen::default(),
            query: PathQuery { k, ..PathQuery::default() },
            candidates: Vec::new(),
        }
    }

    /// Restricts all later searches to the edges of `solution`. Returns a `Round::Rebuilding` for local
    /// search, which lists the edges that the solution might do without.
    pub(crate) fn restrict_to(&mut self, solution: &Subgraph<'_>) -> Round {
        self.is_restricted = true;
        let is_terminal = |node| self.context.instance.node(node).terminal;
        let skeleton = self.skeleton.insert(Skeleton::of(solution, &self.cache.weights, is_terminal));
        Round::Rebuilding { spare: spare_edges(solution, skeleton, &self.cache.demand) }
    }

    /// Returns the K shortest paths for `pair` that avoid the `removed` edges, and possibly more that tie
    /// with the last. Only the `edges` field of each candidate is set.
    pub(crate) fn k_shortest_paths(
        &mut self,
        pair: Requirement,
        removed: &[EdgeId],
    ) -> Result<&mut [Candidate], Unfinished> {
        let Self { context, cache, query, candidates, .. } = self;
        context.interrupt.check()?;
        query.source = pair.a;
        query.target = pair.b;
        removed.clone_into(&mut query.closed);
        if !self.is_restricted {
            // Sorting makes the query the same in whatever order the earlier paths were found.
            query.closed.sort_unstable();
            if let Some(count) = cache.read(query, |paths| copy_paths(paths, candidates)) {
                return Ok(&mut candidates[..count]);
            }
        }
        let skeleton = self.skeleton.get_or_insert_with(|| cache.skeleton.clone());
        let paths = self.yen.paths(skeleton, &cache.weights, query, || context.interrupt.is_due());
        let paths = paths.ok_or(Unfinished::Stopped)?;
        if !self.is_restricted {
            cache.insert(query, paths);
        }
        let count = copy_paths(paths, candidates);
        Ok(&mut candidates[..count])
    }
}

/// Copies `paths` into the first entries of `candidates`, and returns the number of paths.
fn copy_paths(paths: &PathList, candidates: &mut Vec<Candidate>) -> usize {
    let count = paths.iter().len();
    candidates.resize_with(count.max(candidates.len()), Candidate::default);
    for (candidate, path) in candidates.iter_mut().zip(paths.iter()) {
        candidate.edges.clear();
        candidate.edges.extend_from_slice(path);
    }
    count
}

/// Lists one edge from each chain (a path through degree-two nodes) that `solution` might not need. A chain
/// is certainly needed if it is a bridge, or if it ends at a terminal that has no edge to spare.
fn spare_edges(solution: &Subgraph<'_>, skeleton: &Skeleton, demand: &[usize]) -> Vec<EdgeId> {
    let blocks = Blocks::of(solution);
    let has_slack = |node: NodeId| solution.links(node).len() > demand[node.index()];
    let is_spare = |[a, b]: [NodeId; 2]| {
        has_slack(a) && has_slack(b) && blocks.bridgeless_part(a) == blocks.bridgeless_part(b)
    };
    skeleton.chains().filter(|(ends, _)| is_spare(*ends)).map(|(_, edge)| edge).collect()
}
