//! The window. Its behaviour is a promise to users; these Rust items are not.

mod action;
mod chrome;
mod compare;
mod desk;
mod document;
mod edit;
mod editor;
mod export;
mod files;
mod inspect;
mod kit;
mod prompts;
mod run;
mod start;
mod state;
#[cfg(test)]
mod tests;
mod views;
mod watch;
mod window;
mod work;

pub use start::open_window;
pub use window::{Surroundings, Window};
