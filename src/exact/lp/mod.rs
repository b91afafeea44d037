//! Linear programs whose variables lie between 0 and 1, and whose constraints have small integer
//! coefficients.
//!
//! The simplex method works in floating point, so its objective is not a proven lower bound. The bound comes
//! from a [`Certificate`], which is computed from the dual values in integers and is valid even if those
//! values are inaccurate.
//!
//! The simplex method is our own, because the search needs dual values and must remove constraints, and the
//! crate `microlp` 0.7 offers neither. Linking HiGHS would make `cargo install` need `CMake`.

mod certificate;
mod factor;
mod pivot;
mod program;
mod row;
mod sparse;
#[cfg(test)]
mod tests;

pub(super) use certificate::{Certificate, Scale, Ticks};
pub(super) use pivot::{Budget, Outcome};
pub(super) use program::{Basis, Program};
pub(super) use row::Row;
