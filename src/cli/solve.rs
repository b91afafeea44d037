//! `hormiga solve`

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Instant;

use serde_json::json;

use super::colony_flags::ColonyFlags;
use super::failure::{Failure, Outcome};
use super::{console, input};
use crate::colony::Colony;
use crate::formats::{ImportOptions, write_atomically};
use crate::results::DesignFile;

#[derive(Debug, clap::Args)]
pub(super) struct Solve {
    /// The instance
    file: PathBuf,
    /// Save the best design found
    #[arg(long, value_name = "DESIGN.json")]
    out: Option<PathBuf>,
    /// Print the design as JSON, and nothing else
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    colony: ColonyFlags,
    #[command(flatten)]
    import: ImportOptions,
}

impl Solve {
    pub(super) fn run(self) -> Outcome {
        let (params, limits) = self.colony.single()?;
        self.colony.start_threads()?;
        let instance = Arc::new(input::load_feasible(&self.file, &self.import)?);
        let (start, stop) = (Instant::now(), console::stop_on_ctrl_c());
        let mut colony = Colony::new(Arc::clone(&instance), params)?;
        rayon::scope(|_| colony.run(limits, &stop, |_, _| {}));
        let best = colony.best().ok_or_else(|| Failure::Output("no design was built".to_owned()))?;
        let mut run = json!(params);
        run["iterations"] = colony.iterations().into();
        run["seconds"] = start.elapsed().as_secs_f64().into();
        let file = DesignFile::new(&instance, best, run);
        if let Some(path) = &self.out {
            write_atomically(path, |out| file.write(out))?;
        }
        if self.json { console::print_json(&file) } else { console::print(best.cost()) }
    }
}
