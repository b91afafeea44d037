//! `hormiga [FILE] [--run]`

use std::path::PathBuf;

use super::colony_flags::ColonyFlags;
use super::failure::{Failure, Outcome};
use crate::formats::ImportOptions;
use crate::launch::Launch;

#[derive(Debug, clap::Args)]
pub(super) struct WindowFlags {
    /// An instance or a saved run to open [default: an example]
    file: Option<PathBuf>,
    /// Start the colony at once
    #[arg(long)]
    run: bool,
    #[command(flatten)]
    colony: ColonyFlags,
    #[command(flatten)]
    import: ImportOptions,
}

impl WindowFlags {
    pub(super) fn run(self, open_window: impl FnOnce(Launch) -> anyhow::Result<()>) -> Outcome {
        let ((params, limits), threads) = (self.colony.single()?, self.colony.threads()?);
        if self.file.is_none() && self.import != ImportOptions::default() {
            return Err(Failure::Input("the instance flags need a FILE to apply to".to_owned()));
        }
        let launch = Launch { file: self.file, run: self.run, params, limits, threads, import: self.import };
        open_window(launch).map_err(|error| Failure::Input(error.to_string()))
    }
}
