//! Repeated runs, their records and their statistics.

mod log;
mod rank_test;
mod record;
mod runner;
mod statistics;
mod success;
mod table;

#[cfg(not(target_family = "wasm"))]
pub(crate) use log::Log;
pub(crate) use log::{read_records, write_records};
#[cfg(feature = "gui")]
pub(crate) use rank_test::RankTest;
pub(crate) use rank_test::rank_test;
pub(crate) use record::{Record, Subject};
pub(crate) use runner::{Finished, Trial, run_trials};
pub(crate) use statistics::Sample;
pub(crate) use success::{Goal, Success, unequal_work};
pub(crate) use table::Table;
