//! Tests of the window. They run with no display, find widgets by their labels, and send clicks and keys.

mod algorithms;
mod claims;
mod comparing;
mod course;
mod driver;
mod editing;
mod exports;
mod files;
mod handouts;
mod importing;
mod input;
mod inspecting;
mod keeping;
mod layout;
mod links;
mod minimised;
mod planning;
mod plots;
mod predicting;
mod random_use;
mod results;
mod teaching;
mod tweaking;
mod undo;
mod untangling;
mod watching;
