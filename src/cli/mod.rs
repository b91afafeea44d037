//! The command line. Its flags are a promise to users; these Rust items are not.

mod colony_flags;
mod console;
mod convert;
mod failure;
mod info;
mod input;
mod prove;
mod solve;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Watch an ant colony design a network that survives failures.
#[derive(Debug, Parser)]
#[command(name = "hormiga", version)]
pub struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Debug, Subcommand)]
enum Command {
    /// Run the colony
    Solve(solve::Solve),
    /// Find the optimum and prove it, or else a design and a lower bound
    Prove(prove::Prove),
    /// Show size, feasibility and import warnings
    Info(info::Info),
    /// Write an instance in another format
    Convert(convert::Convert),
}

impl Arguments {
    /// Runs the command.
    pub fn run(self) -> ExitCode {
        failure::exit_code(match self.command {
            Command::Solve(command) => command.run(),
            Command::Prove(command) => command.run(),
            Command::Info(command) => command.run(),
            Command::Convert(command) => command.run(),
        })
    }
}
