//! Undirected multigraphs and the algorithms on them. This module does not depend on the network design
//! problem or on the colony.

mod block_tree;
mod blocks;
mod detour;
mod edge_set;
mod flow;
mod frontier;
mod ids;
mod multigraph;
mod nearest;
mod path_list;
#[cfg(test)]
pub(crate) mod plain_yen;
mod residual;
mod search_tree;
mod separators;
mod shortest;
mod skeleton;
mod subgraph;
#[cfg(test)]
pub(crate) mod testing;
mod tree;
mod union_find;
mod units;
mod weights;
mod yen;

pub(crate) use block_tree::BlockTree;
pub(crate) use blocks::Blocks;
pub(crate) use edge_set::EdgeSet;
pub(crate) use flow::{Cut, Flow};
pub(crate) use ids::Path;
pub use ids::{EdgeId, NodeId};
pub use multigraph::Edge;
pub(crate) use multigraph::{Graph, Link, Network};
pub(crate) use nearest::Nearest;
pub(crate) use path_list::PathList;
pub use residual::Disjoint;
pub(crate) use separators::separators;
pub(crate) use shortest::{distances, distances_from};
pub(crate) use skeleton::Skeleton;
pub(crate) use subgraph::Subgraph;
pub(crate) use union_find::UnionFind;
pub(crate) use weights::Weights;
pub(crate) use yen::{PathQuery, Yen};
