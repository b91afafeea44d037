//! What differs between a desktop and a browser: the clock, threads and background jobs, files and dialogs.
//! The modules `desktop` and `browser` give the window's code the same interface.

#[cfg(target_family = "wasm")]
mod browser;
#[cfg(feature = "gui")]
mod derived;
#[cfg(not(target_family = "wasm"))]
mod desktop;
mod error;
#[cfg(feature = "gui")]
mod job;
mod stop;

#[cfg(target_family = "wasm")]
pub(crate) use browser::*;
#[cfg(all(test, feature = "gui"))]
pub(crate) use derived::testing::has_waited;
#[cfg(not(target_family = "wasm"))]
pub(crate) use desktop::*;
pub use error::WriteError;
pub(crate) use error::describe_io_error;
pub use stop::Stop;
#[cfg(feature = "gui")]
pub(crate) use {
    derived::Derived,
    job::{Job, Latest},
};
