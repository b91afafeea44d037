//! Linear programs with columns between 0 and 1 and rows of small whole numbers.
//!
//! The simplex method works in floating point, so its objective is no bound. Its dual values give a
//! [`Certificate`], which is computed in whole numbers and is valid even if they are inaccurate.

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
