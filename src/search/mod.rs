//! What all search algorithms share: their descriptions, their settings, and the loop that runs them.

mod algorithm;
mod cache;
mod event;
mod executor;
mod history;
mod interrupt;
mod limits;
mod parameter;
mod progress;
mod schedule;
mod settings;
mod solver;

pub(crate) use algorithm::{Algorithm, CodeLine, Explanation};
#[cfg(test)]
pub(crate) use cache::Cache;
pub(crate) use event::{Augmentation, Candidate, Choice, Event, Observer, Price, Role, Step};
pub(crate) use executor::Search;
pub(crate) use history::{HistoryRow, shares_of};
pub(crate) use interrupt::{Interrupt, Unfinished};
pub(crate) use limits::Budget;
pub use limits::Limits;
pub(crate) use parameter::{Alternative, Kind, Parameter, Prominence};
pub(crate) use progress::Progress;
pub(crate) use schedule::Schedule;
pub(crate) use settings::Settings;
pub(crate) use solver::{Context, Outcome, Solver, random_stream};
