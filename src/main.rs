//! Opens the window or runs a command.

use std::process::ExitCode;

use clap::Parser;
use hormiga::cli::Arguments;

fn main() -> ExitCode {
    Arguments::parse().run()
}
