//! The Generalized Steiner Problem: instances, designs, and what a design withstands.

mod best_effort;
mod connectivity;
mod design;
mod details;
mod draft;
mod edge_table;
mod failure_table;
mod failures;
mod feasibility;
mod generator;
mod guesses;
mod huge_costs;
mod instance;
mod labels;
mod matching;
mod pair_set;
mod reduction;
mod requirements;
mod tally;
mod target;
#[cfg(test)]
pub(crate) mod testing;
mod weak_points;

pub(crate) use connectivity::Connectivity;
pub use design::Design;
pub(crate) use design::gap;
pub(crate) use details::{Course, EdgeDetail, EdgeStatus};
pub use draft::{Coordinates, Draft, Node, NodeKey};
pub(crate) use edge_table::{EdgeRow, MOST_PAIRS, edge_rows, pairs_needing};
pub(crate) use failure_table::{Damage, FailureRow, FailureTable};
pub(crate) use failures::Failures;
pub use feasibility::Infeasible;
pub(crate) use generator::{GraphKind, Recipe};
pub use instance::Instance;
pub(crate) use labels::distinct_labels;
pub(crate) use matching::{EdgeMatching, ListedEdge, find_again};
pub(crate) use reduction::Reduction;
pub(crate) use requirements::Group;
pub use requirements::{Requirement, Requirements};
pub(crate) use target::Target;
pub(crate) use weak_points::WeakPoints;
