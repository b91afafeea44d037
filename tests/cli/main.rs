//! The commands, run as users run them.

mod algorithms;
mod cost_range;
mod designs;
mod expected;
mod experiment;
mod formats;
mod layout;
mod numbers;
mod outputs;
mod planning;
mod program;
mod prove;
mod replay;
mod sheet;
mod solve;
