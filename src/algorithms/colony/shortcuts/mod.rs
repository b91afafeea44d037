//! Optimisations of the paper's colony that do not change its results. The reference ant in
//! `algorithms/tests/plain.rs` uses only `pair_queue.rs` from this module, and builds identical solutions.

pub(crate) mod pair_queue;
mod path_cache;
mod path_finder;
mod pending_pairs;
mod solution;

pub(crate) use path_cache::PathCache;
pub(super) use path_finder::PathFinder;
pub(super) use pending_pairs::PendingPairs;
pub(crate) use pending_pairs::Round;
pub(super) use solution::Solution;
