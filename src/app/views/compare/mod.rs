//! The Compare view: two colonies side by side, repeated runs, and parameter sweeps.

mod heat_map;
mod repeat;
mod side_by_side;
mod size_form;
mod sweep;
mod sweep_form;
mod verdict;
mod view;

pub(crate) use view::CompareView;
