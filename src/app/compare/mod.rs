//! The Compare view: two colonies side by side, repeated runs, and sweeps.

mod repeat;
mod study;
mod sweep;
mod twins;
mod view;

pub(super) use view::CompareView;
