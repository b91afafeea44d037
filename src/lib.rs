//! An ant colony for the Generalized Steiner Problem: buy the cheapest edges that give each pair
//! of terminals its required number of disjoint paths.
//!
//! Each type in the middle column has an example.
//!
//! | To | Use | With |
//! |---|---|---|
//! | Read or write a file | [`Imported`] | [`load`], [`ImportOptions`], [`save`] |
//! | Build or change a problem | [`Draft`], [`Requirements`], [`Instance`] | [`Node`], [`Edge`] |
//! | Run a colony | [`Colony`], [`Params`] | [`Limits`], [`Iteration`] |
//! | Find the optimum | [`Proof`] | [`prove`] |
//! | Check a design | [`Design`] | [`Instance::unmet`] |
//! | End a search early | [`Stop`] | |
//!
//! With `default-features = false`, the crate builds without the window.

#![cfg_attr(
    not(feature = "gui"),
    allow(
        dead_code,
        unused_imports,
        reason = "only the window uses some items; the default build checks them all"
    )
)]
#![cfg_attr(
    target_family = "wasm",
    allow(dead_code, unused_imports, reason = "only the command line uses some items")
)]

#[macro_use]
mod text;

mod algorithms;
mod api;
#[cfg(feature = "gui")]
#[doc(hidden)]
pub mod app;
#[doc(hidden)]
pub mod bench;
#[cfg(not(target_family = "wasm"))]
#[doc(hidden)]
pub mod cli;
mod exact;
mod experiment;
mod formats;
mod graph;
#[doc(hidden)]
pub mod launch;
mod layout;
mod picture;
mod platform;
mod problem;
mod results;
mod search;
mod teaching;

pub use api::{Colony, Deposit, Iteration, Limits, PairOrder, Params, Preset};
pub use exact::{Proof, prove};

pub use formats::{
    CandidateLinks, CostSource, Counts, DecimalMark, FileFormat, HiddenRows, ImportOptions, Imported, NoLink,
    OppositeEdges, ReadError, Terminals, UnlistedNodes, load, save,
};

pub use graph::{Disjoint, Edge, EdgeId, NodeId};
pub use platform::{Stop, WriteError};
pub use problem::{
    Coordinates, Design, Draft, Infeasible, Instance, Node, NodeKey, Requirement, Requirements,
};
pub use text::{Language, Message};
