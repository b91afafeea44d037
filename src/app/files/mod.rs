//! What the window reads and writes, and what is built into it.

mod examples;
mod lessons;
mod opening;
mod output;
mod recovery;
mod settings;

pub(super) use examples::Example;
pub(super) use lessons::Lesson;
pub(super) use opening::{Opened, Replacement, import, open};
pub(super) use output::{Output, Purpose, Saved, Writer, pick_path};
pub(super) use recovery::Recovery;
pub(super) use settings::{Layers, OptimumMode, Settings};
