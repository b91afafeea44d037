//! The Inspect view: why a design is as it is, and what it withstands.

mod analysis;
mod findings;
mod inspection;
mod matrix;
mod picture;
mod tools;
mod view;

pub(crate) use view::InspectView;
