//! Repeated runs, their records and their statistics.

mod log;
#[cfg(feature = "gui")]
mod rank_test;
mod record;
mod runner;
mod statistics;
mod table;

pub(crate) use log::{Log, read_records};
pub(crate) use record::{Record, Subject};
pub(crate) use runner::{Trial, run_trials};
pub(crate) use table::Table;
#[cfg(feature = "gui")]
pub(crate) use {log::write_records, rank_test::rank_test, runner::Finished, statistics::Sample};
