//! The true optimum, or a lower bound on it, by branch and cut.

mod branching;
mod cut;
mod cut_nodes;
mod dual_ascent;
mod frontier;
mod heuristic;
mod lp;
mod max_flow;
mod model;
mod opening;
mod parity;
mod precision;
mod pricing;
mod proof;
mod relaxation;
mod search;
mod separation;
mod steiner_tree;
mod subsets;
#[cfg(test)]
mod tests;
mod tree;

pub use proof::Proof;
pub use search::prove;
