//! The Compare view: two colonies side by side, repeated runs, and sweeps.

mod repeat;
mod side_by_side;
mod sweep;
mod view;

pub(crate) use view::CompareView;
