//! Finds the optimum, or a lower bound on it, by branch and cut.
//!
//! # The integer program
//!
//! Each edge has up to three variables that are 0 or 1 (`model`). The variable *z* says that the edge lies on a
//! cycle of the design. One variable *y* for each direction says that the edge is a bridge, directed away from
//! a root terminal. In the table, δ(S) is the set of edges that leave the set of nodes S.
//!
//! | Constraint | What it demands | Found in |
//! |---|---|---|
//! | *z*(δ(S)) ≥ r | If S separates a pair that needs r ≥ 2 paths, at least r edges leave S | `separation` |
//! | *z*(δ(S) in G − Z) ≥ r − \|Z\| | A pair with r node-disjoint paths keeps r − \|Z\| when the nodes Z are lost | `separation`, `cut_nodes` |
//! | *z*(between d parts of G − v) ≥ d − 1 | When the node v is lost, d − 1 edges join the d parts that must stay connected | `cut_nodes` |
//! | *z*(δ(S))/2 + *y*(into S) ≥ 1 | The design enters every S that holds a terminal but not that terminal's root | `separation` |
//! | *z*(δ(S))/2 + *y*(δ(S)) ≥ 1 | A pair that needs one path is joined, even if it need not reach the first root | `separation` |
//! | No dead ends | A cycle leaves each node that it enters, and the design goes on beyond a bridge into a Steiner node | `separation` |
//! | {0, ½}-cuts | Edges come in whole numbers | `parity` |
//!
//! # The steps of the search
//!
//! 1. The search reduces the instance, and builds a first design from cheapest paths (`search`, `opening`).
//! 2. For a Steiner tree, a dual ascent gives a bound and rules out edges, and a dynamic program solves
//!    instances with few terminals (`steiner_tree`).
//! 3. The search solves the linear relaxation. It starts with each node's cheapest edges, and adds violated
//!    constraints and the edges whose reduced cost is negative (`pricing`).
//! 4. The search drops the variables whose reduced cost exceeds the gap between the bound and the best design.
//! 5. The search branches on a fractional variable, and takes the subproblem with the lowest bound first
//!    (`tree`). Meanwhile a heuristic builds designs from the relaxation's values (`heuristic`).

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
