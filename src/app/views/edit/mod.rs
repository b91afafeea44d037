//! The Edit view: draw a network, or change one.

mod properties;
mod view;

pub(crate) use view::EditView;
