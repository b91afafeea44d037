//! The command line. Its flags are a stable interface, but the Rust items in this module are not.

mod algorithms;
mod console;
mod convert;
mod experiment;
mod failure;
mod generate;
mod info;
mod input;
mod outputs;
mod prove;
mod render;
mod search_flags;
mod sheet;
mod signals;
mod solve;
mod summarise;
mod verify;
mod window;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::launch::Launch;

/// Watch an ant colony design a network that survives failures.
///
/// With no command, it opens the window.
#[derive(Debug, Parser)]
#[command(name = "hormiga", version, args_conflicts_with_subcommands = true)]
pub struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    window: window::WindowFlags,
}

#[derive(Debug, Subcommand)]
enum Command {
    /// Run the colony or another algorithm, or replay a saved run
    Solve(solve::Solve),
    /// List the algorithms with their parameters, ranges and defaults
    Algorithms(algorithms::Algorithms),
    /// Find the optimum and prove it, or else a design and a lower bound
    Prove(prove::Prove),
    /// Check a design, and report what single failures do to it
    Verify(verify::Verify),
    /// Show size, feasibility and import warnings
    Info(info::Info),
    /// Write an instance in another format
    Convert(convert::Convert),
    /// Draw an instance or a design as SVG or PNG
    Render(render::Render),
    /// Write exercise sheets and their answer keys, for one student or a class
    Sheet(sheet::Sheet),
    /// Make a feasible random instance
    Generate(generate::Generate),
    /// Run instances, settings and seeds, and print the statistics
    Experiment(experiment::Experiment),
    /// Print the statistics of experiments' files together
    #[command(alias = "summarize")]
    Summarise(summarise::Summarise),
}

impl Arguments {
    /// Runs the command, or `open_window` if there is none.
    pub fn run(self, open_window: impl FnOnce(Launch) -> anyhow::Result<()>) -> ExitCode {
        if let Err(error) = signals::install() {
            console::note(format_args!("warning: Ctrl-C will not keep the best design: {error}"));
        }
        let outcome = match self.command {
            None => self.window.run(open_window),
            Some(Command::Solve(command)) => command.run(),
            Some(Command::Algorithms(command)) => command.run(),
            Some(Command::Prove(command)) => command.run(),
            Some(Command::Verify(command)) => command.run(),
            Some(Command::Info(command)) => command.run(),
            Some(Command::Convert(command)) => command.run(),
            Some(Command::Render(command)) => command.run(),
            Some(Command::Sheet(command)) => command.run(),
            Some(Command::Generate(command)) => command.run(),
            Some(Command::Experiment(command)) => command.run(),
            Some(Command::Summarise(command)) => command.run(),
        };
        let Err((code, reason)) = outcome.map_err(failure::Failure::exit_code_and_reason) else {
            return ExitCode::SUCCESS;
        };
        console::note(format_args!("error: {reason}"));
        code
    }
}
