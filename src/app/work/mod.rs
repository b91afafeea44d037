//! Background work, so that the window never waits.

mod derived;
mod job;

pub(super) use derived::Derived;
pub(super) use job::{Feed, Job};
