//! What differs between a desktop and a browser: the clock, background jobs, files and dialogs.

#[cfg(feature = "gui")]
mod derived;
#[cfg(feature = "gui")]
pub(crate) mod dialogs;
#[cfg(feature = "gui")]
mod job;

pub(crate) use std::time::Instant;

#[cfg(feature = "gui")]
pub(crate) use {
    derived::Derived,
    job::{Job, Latest},
};
