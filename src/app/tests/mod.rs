//! The window, driven by labels and keys with no display.

mod driver;
mod editing;
mod files;
mod inspecting;
mod lessons;
mod monkey;
mod watching;
