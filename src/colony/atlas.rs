//! What the paper's ants share about the whole graph. None of it changes a result.

use std::sync::{PoisonError, RwLock};

use rustc_hash::FxHashMap;

use crate::graph::{PathList, PathQuery, Skeleton, Weights};
use crate::problem::Instance;

/// The remembered paths are forgotten when they take about this much.
const MOST_BYTES: usize = 16 << 20;

#[derive(Debug)]
pub(super) struct Atlas {
    pub(super) weights: Weights,
    pub(super) skeleton: Skeleton,
    memory: RwLock<Memory>,
}

/// Full costs rank the paths, so the same query always has the same answer.
#[derive(Debug, Default)]
struct Memory {
    answers: FxHashMap<PathQuery, PathList>,
    bytes: usize,
}

impl Atlas {
    pub(super) fn of(instance: &Instance) -> Self {
        let weights = Weights::of(instance.graph());
        let skeleton = Skeleton::of(instance.graph(), &weights, |node| instance.node(node).terminal);
        Self { weights, skeleton, memory: RwLock::default() }
    }

    /// What `read` makes of the answer to `query`, if that is remembered.
    pub(super) fn recall<T>(&self, query: &PathQuery, read: impl FnOnce(&PathList) -> T) -> Option<T> {
        self.memory.read().unwrap_or_else(PoisonError::into_inner).answers.get(query).map(read)
    }

    pub(super) fn remember(&self, query: &PathQuery, paths: &PathList) {
        const BYTES_PER_ENTRY: usize = 2 * size_of::<(PathQuery, PathList)>();
        let (query, paths) = (query.clone(), paths.clone());
        let mut memory = self.memory.write().unwrap_or_else(PoisonError::into_inner);
        if memory.bytes > MOST_BYTES {
            memory.answers.clear();
            memory.bytes = 0;
        }
        memory.bytes += BYTES_PER_ENTRY + size_of_val(&query.closed[..]) + paths.bytes();
        memory.answers.insert(query, paths);
    }
}
