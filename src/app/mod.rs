//! The program's window. What the window does for users is kept stable, but this module's Rust API is not.

mod model;
mod shell;
#[cfg(test)]
mod tests;
mod views;
mod widgets;

#[cfg(not(target_family = "wasm"))]
pub use shell::start::open_window;
pub use shell::window::{Environment, Window};
