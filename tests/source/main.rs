//! Checks on the source itself.

mod languages;
mod layers;
mod reading;
