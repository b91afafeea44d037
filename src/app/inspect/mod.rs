//! The Inspect view: why a design is as it is, and what it withstands.

mod analysis;
mod findings;
mod matrix;
mod origin;
mod picture;
mod view;

pub(super) use view::InspectView;
