//! The window's state. Views only read the state, and queue actions for `State::apply` to carry out.

pub(super) mod action;
mod changes;
pub(super) mod document;
pub(super) mod edit;
mod file_events;
pub(super) mod file_jobs;
pub(super) mod files;
mod keeping;
pub(super) mod lesson;
pub(super) mod link;
pub(super) mod origin;
pub(super) mod prompts;
pub(super) mod results;
pub(super) mod run;
pub(super) mod state;
pub(super) mod study;
pub(super) mod sweep;
mod undo;
pub(super) mod untangling;
pub(super) mod wording;
