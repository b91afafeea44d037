//! The commands, run as users run them.

mod formats;
mod designs;
mod experiment;
mod program;
mod prove;
mod solve;
