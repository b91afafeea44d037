//! The commands, run as users run them.

mod formats;
mod program;
mod prove;
