//! The paper's `buildPath`, section 4.2: list the K shortest paths, and draw one.

use rand::RngExt;
use rand::rngs::ChaCha8Rng;

use super::ant::{BuildPath, PathRequest};
use super::equations::{assign_probabilities, pick};
use super::parameters::{ALPHA, BETA, PATHS};
use super::path_cache::PathCache;
use super::pheromone::Pheromone;
use crate::graph::{Disjoint, EdgeId, Network, Path, PathList, PathQuery, Skeleton, Subgraph, Yen};
use crate::search::{Candidate, Choice, Context, Event, Observer, Unfinished};

pub(crate) struct ShortestPaths<'a> {
    context: Context<'a>,
    alpha: f64,
    beta: f64,
    pheromone: &'a Pheromone,
    pub(super) cache: &'a PathCache,
    /// The network as Yen's algorithm needs it. None while that is the whole graph and the cache has sufficed.
    skeleton: Option<Skeleton>,
    /// Whether the network is a solution under local search, to which the cache does not apply.
    is_restricted: bool,
    yen: Yen,
    query: PathQuery,
    /// Only grows, so that its paths keep their memory.
    candidates: Vec<Candidate>,
}

impl BuildPath for ShortestPaths<'_> {
    fn build_path(
        &mut self,
        request: &PathRequest<'_, impl Network>,
        rng: &mut ChaCha8Rng,
        events: &mut Observer<'_, Event>,
    ) -> Result<Option<Path>, Unfinished> {
        let (alpha, beta) = (self.alpha, self.beta);
        let candidates = self.k_shortest_paths(request)?;
        if candidates.is_empty() {
            return Ok(None);
        }
        assign_probabilities(candidates, alpha, beta);
        let draw = rng.random();
        let chosen = pick(candidates, draw);
        events.see(|| {
            let (existing, candidates) = (request.used.to_vec(), candidates.to_vec());
            Event::Choice(Choice { pair: request.pair, existing, candidates, draw, chosen })
        });
        Ok(Some(candidates[chosen].edges.clone()))
    }
}

impl<'a> ShortestPaths<'a> {
    pub(crate) fn new(context: Context<'a>, pheromone: &'a Pheromone, cache: &'a PathCache) -> Self {
        Self {
            context,
            alpha: context.settings.get(&ALPHA),
            beta: context.settings.get(&BETA),
            pheromone,
            cache,
            skeleton: None,
            is_restricted: false,
            yen: Yen::default(),
            query: PathQuery { k: context.settings.whole(&PATHS), ..PathQuery::default() },
            candidates: Vec::new(),
        }
    }

    /// From now on, looks only within `solution`.
    pub(super) fn restrict_to(&mut self, solution: &Subgraph<'_>) -> &Skeleton {
        self.is_restricted = true;
        let is_terminal = |node| self.context.instance.node(node).terminal;
        self.skeleton.insert(Skeleton::of(solution, &self.cache.weights, is_terminal))
    }

    /// Yen's K shortest paths over the available edges, and their ties, each with its τ and η.
    fn k_shortest_paths(
        &mut self,
        request: &PathRequest<'_, impl Network>,
    ) -> Result<&mut [Candidate], Unfinished> {
        let Self { context, pheromone, cache, query, candidates, .. } = self;
        context.interrupt.check()?;
        query.source = request.pair.a;
        query.target = request.pair.b;
        request.list_unavailable(context.instance.disjoint(), &mut query.closed);
        let mut assess = |paths: &PathList| {
            let count = paths.iter().len();
            candidates.resize_with(count.max(candidates.len()), Candidate::default);
            for (candidate, path) in candidates.iter_mut().zip(paths.iter()) {
                candidate.assess(path, request.solution, pheromone);
            }
            count
        };
        if !self.is_restricted {
            // The cache should know the query again whatever the order of the paths.
            query.closed.sort_unstable();
            if let Some(count) = cache.read(query, &mut assess) {
                return Ok(&mut candidates[..count]);
            }
        }
        let skeleton = self.skeleton.get_or_insert_with(|| cache.skeleton.clone());
        let paths = self.yen.paths(skeleton, &cache.weights, query, || context.interrupt.is_due());
        let paths = paths.ok_or(Unfinished::Stopped)?;
        if !self.is_restricted {
            cache.insert(query, paths);
        }
        let count = assess(paths);
        Ok(&mut candidates[..count])
    }
}

impl<N: Network> PathRequest<'_, N> {
    /// The edges that are not in Ea: Eu, and for node-disjoint paths all edges at its inner nodes.
    pub(crate) fn list_unavailable(&self, disjoint: Disjoint, edges: &mut Vec<EdgeId>) {
        edges.clear();
        for path in self.used {
            edges.extend(path);
            if disjoint == Disjoint::Node {
                let inner = self.network.graph().nodes_along(self.pair.a, path).take(path.len()).skip(1);
                edges.extend(inner.flat_map(|node| self.network.links(node)).map(|link| link.edge));
            }
        }
    }
}
