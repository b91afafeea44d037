//! Opens the window or runs a command.

use std::process::ExitCode;

use clap::Parser;
#[cfg(feature = "gui")]
use hormiga::app::open_window;
use hormiga::cli::Arguments;

fn main() -> ExitCode {
    Arguments::parse().run(open_window)
}

#[cfg(not(feature = "gui"))]
fn open_window(_: hormiga::launch::Launch) -> anyhow::Result<()> {
    anyhow::bail!("this build has no window. Run `hormiga solve FILE`, or install it with the `gui` feature.")
}
