//! The speed-ups of the paper's colony, which change no result. The plain ant in
//! `algorithms/tests/plain.rs` uses none of them but `pair_queue.rs`, and builds the very same
//! solutions.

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
