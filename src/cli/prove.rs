//! `hormiga prove`

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use serde_json::json;

use super::failure::Outcome;
use super::{console, input, outputs, signals};
use crate::exact::{Proof, prove};
use crate::formats::ImportOptions;
use crate::results::DesignFile;
use crate::text::number;

#[derive(Debug, clap::Args)]
pub(super) struct Prove {
    /// The instance
    file: PathBuf,
    /// Stop after this long, with the best design and bound so far [default: no limit]
    #[arg(long, value_name = "SECONDS", value_parser = console::parse_seconds)]
    time_limit: Option<Duration>,
    /// Save the best design found, with its lower bound. The names .csv, .graphml, .dot and .geojson give
    /// those formats, and any other JSON
    #[arg(long, value_name = "DESIGN.json")]
    out: Option<PathBuf>,
    #[command(flatten)]
    layout: outputs::LayoutFlag,
    #[command(flatten)]
    decimal: outputs::DecimalFlag,
    /// Print the design as JSON, and nothing else
    #[arg(long)]
    json: bool,
    /// Has no effect: the exact search uses one thread
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
    #[command(flatten)]
    import: ImportOptions,
}

impl Prove {
    pub(super) fn run(self) -> Outcome {
        outputs::check([&self.file], &self.import, &self.out)?;
        let instance = input::load(&self.file, &self.import)?;
        let start = Instant::now();
        let interrupt = signals::search_stop();
        let stop = self.time_limit.map_or_else(|| interrupt.clone(), |limit| interrupt.within(limit));
        let spinner = console::progress(None);
        if !spinner.is_hidden() {
            spinner.enable_steady_tick(Duration::from_millis(100));
        }
        let proof = prove(&instance, &stop, |proof| spinner.set_message(summary(proof)));
        spinner.finish_and_clear();
        let proof = proof?;

        let seconds = start.elapsed().as_secs_f64();
        let time_limit = self.time_limit.map(|limit| limit.as_secs_f64());
        let run = json!({
            "method": "branch-and-cut",
            "time_limit": time_limit,
            "seconds": seconds,
            "import": self.import.given(),
        });
        let mut file = DesignFile::new(&instance, &proof.design, run);
        file.set_lower_bound(proof.lower_bound);
        file.optimal = proof.optimal;
        // The result is printed before it is saved, so that a long search is not lost if the file cannot be
        // written.
        let printed = if self.json {
            console::print_json(&file)
        } else {
            let edges = console::edges_of(&instance, &proof.design);
            console::print(format_args!("{}\n{edges}, {seconds:.2} s", summary(&proof)))
        };
        if let Some(doubt) = instance.doubt_about_proof(&proof.design) {
            console::note(format_args!("warning: {doubt}"));
        }
        if let Some(path) = &self.out {
            let layout = self.layout.of(&instance, &proof.design, path);
            console::warn_of(
                path,
                &file.save(&instance, &proof.design, layout.as_ref(), path, self.decimal.mark)?,
            );
        }
        printed
    }
}

/// Says in one line what has been proven. The gap is rounded up, so that the sentence stays true.
fn summary(proof: &Proof) -> String {
    let cost = number::plain(proof.design.cost(), 12);
    if proof.optimal {
        format!("optimum: {cost} (proven)")
    } else if proof.lower_bound > 0.0 {
        let bound = number::plain(proof.lower_bound, 12);
        let percent = (proof.gap() * 1e4).ceil() / 100.0;
        format!("best found: {cost}, at most {percent:.2} % above the optimum (lower bound {bound})")
    } else {
        format!("best found: {cost} (no lower bound yet)")
    }
}
