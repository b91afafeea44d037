//! The files that the window reads and writes, and the built-in example instances.

mod examples;
mod handout;
mod kept_results;
mod kept_work;
mod opening;
mod output;
mod preferences;
mod recovery;

pub(crate) use examples::Example;
pub(crate) use handout::{Handout, Slide};
pub(crate) use kept_results::{CheckedResults, KeptResults, KeptStudy};
pub(crate) use kept_work::{KeptProblem, KeptWork, RestoredWork};
pub(crate) use opening::{Opened, Replacement, open, replacement};
pub(crate) use output::{Export, Output, Purpose, Work, Writer, has_extension};
pub(crate) use preferences::{Layers, OptimumMode, Preferences};
pub(crate) use recovery::Recovery;
