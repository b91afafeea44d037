//! The Edit view: draw a network, or change one.

mod properties;
mod view;

pub(super) use view::EditView;
