//! `hormiga [FILE] [--run]`

use std::path::PathBuf;

use super::failure::{Failure, Outcome};
use super::search_flags::SearchFlags;
use super::signals;
use crate::formats::ImportOptions;
use crate::launch::Launch;
use crate::search::Limits;

#[derive(Debug, clap::Args)]
pub(super) struct WindowFlags {
    /// An instance or a saved run to open [default: an example]
    file: Option<PathBuf>,
    /// Start the colony at once
    #[arg(long)]
    run: bool,
    #[command(flatten)]
    search: SearchFlags,
    #[command(flatten)]
    import: ImportOptions,
}

impl WindowFlags {
    pub(super) fn run(self, open_window: impl FnOnce(Launch) -> anyhow::Result<()>) -> Outcome {
        let (settings, budget) = self.search.single()?;
        let threads = self.search.threads()?;
        if self.file.is_none() && self.import != ImportOptions::default() {
            return Err(Failure::Input("the instance flags need a FILE to apply to".to_owned()));
        }
        let launch = Launch {
            file: self.file,
            run: self.run,
            settings,
            limits: Limits { iterations: budget.iterations, time: budget.time },
            evaluations: budget.evaluations,
            threads,
            import: self.import,
            termination: signals::window_termination(),
        };
        open_window(launch).map_err(|error| Failure::Input(error.to_string()))
    }
}
