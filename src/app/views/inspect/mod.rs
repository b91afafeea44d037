//! The Inspect view: why a design is as it is, and what it withstands.

mod analysis;
mod edge_list;
mod failure_list;
mod findings;
mod inspection;
mod lengths;
mod matrix;
mod picture;
mod staged;
mod tools;
mod view;
mod what_if;

pub(crate) use view::InspectView;
