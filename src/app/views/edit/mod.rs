//! The Edit view: draw a network, or change one.

mod position;
mod properties;
mod selection;
mod view;

pub(crate) use view::EditView;
