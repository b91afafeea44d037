//! A cache of the shortest paths that ants have already found in the whole graph, with other data about the
//! graph that all ants share.

use std::sync::{PoisonError, RwLock};

use rustc_hash::FxHashMap;

use crate::algorithms::ruin_repair::highest_requirements;
use crate::graph::{PathList, PathQuery, Skeleton, Weights};
use crate::problem::Instance;

/// The cache is emptied when it takes about this many bytes.
const MOST_BYTES: usize = 16 << 20;

pub(crate) struct PathCache {
    pub(super) weights: Weights,
    pub(super) skeleton: Skeleton,
    /// The fewest edges that each node has in any feasible design, which is its highest
    /// requirement.
    pub(super) demand: Vec<usize>,
    answers: RwLock<Answers>,
}

/// The cached paths for each query. Paths are ranked by their full costs, regardless of which edges an ant
/// already has, so a query always has the same answer.
#[derive(Default)]
struct Answers {
    paths: FxHashMap<PathQuery, PathList>,
    bytes: usize,
}

impl PathCache {
    pub(crate) fn of(instance: &Instance) -> Self {
        let weights = Weights::of(instance.graph());
        let skeleton = Skeleton::of(instance.graph(), &weights, |node| instance.node(node).terminal);
        Self { weights, skeleton, demand: highest_requirements(instance), answers: RwLock::default() }
    }

    /// Calls `read` on the answer to `query`, or returns `None` if that is not cached.
    pub(super) fn read<T>(&self, query: &PathQuery, read: impl FnOnce(&PathList) -> T) -> Option<T> {
        self.answers.read().unwrap_or_else(PoisonError::into_inner).paths.get(query).map(read)
    }

    pub(super) fn insert(&self, query: &PathQuery, paths: &PathList) {
        const BYTES_PER_ENTRY: usize = 2 * size_of::<(PathQuery, PathList)>();
        let query = query.clone();
        let paths = paths.clone();
        let mut answers = self.answers.write().unwrap_or_else(PoisonError::into_inner);
        if answers.bytes > MOST_BYTES {
            answers.paths.clear();
            answers.bytes = 0;
        }
        answers.bytes += BYTES_PER_ENTRY + size_of_val(&query.closed[..]) + paths.bytes();
        answers.paths.insert(query, paths);
    }
}
