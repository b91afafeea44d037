//! Linear programs with columns between 0 and 1 and rows of small whole numbers.
//!
//! The simplex method works in floating point and is never believed. Its dual values only suggest
//! a [`Certificate`], which is worked out in whole numbers and holds whatever they are.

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
