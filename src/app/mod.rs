//! The window. Its behaviour is a promise to users; these Rust items are not.

mod model;
mod shell;
#[cfg(test)]
mod tests;
mod views;
mod widgets;

#[cfg(not(target_family = "wasm"))]
pub use shell::start::open_window;
pub use shell::window::{Environment, Window};
