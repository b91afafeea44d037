//! Pedemonte and Cancela's ant colony: HCF-MMAS with local search.

mod agenda;
mod ant;
mod atlas;
mod choice;
mod event;
mod halt;
mod limits;
mod params;
mod pheromone;
mod progress;
mod schedule;
mod scout;
mod search;
#[cfg(test)]
mod tests;
mod tuned;
mod world;

pub(crate) use choice::{Candidate, assign_probabilities};
pub(crate) use event::{Augmentation, Choice, Event};
pub use limits::Limits;
pub use params::{Deposit, PairOrder, Params, Preset};
pub(crate) use schedule::Schedule;
pub(crate) use search::State;
pub use search::{Colony, Iteration};
