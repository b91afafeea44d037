//! `hormiga solve`

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Instant;

use super::colony_flags::ColonyFlags;
use super::failure::{Failure, Outcome};
use super::{console, input, outputs, signals};
use crate::colony::{Colony, Iteration, Params, Schedule};
use crate::formats::{AtomicFile, ImportOptions, WriteError, write_atomically};
use crate::problem::Instance;
use crate::results::{DesignFile, Progress, describe_run, write_trace};
use crate::text::number;

#[derive(Debug, clap::Args)]
pub(super) struct Solve {
    /// The instance
    file: PathBuf,
    /// Save the best design found
    #[arg(long, value_name = "DESIGN.json")]
    out: Option<PathBuf>,
    /// Save the costs, a row per iteration
    #[arg(long, value_name = "FILE.csv")]
    history: Option<PathBuf>,
    /// Save every decision of every ant, a line each
    #[arg(long, value_name = "FILE.jsonl")]
    trace: Option<PathBuf>,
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
        outputs::check(
            [&self.file],
            &self.import,
            [&self.out, &self.history, &self.trace].into_iter().flatten(),
        )?;
        let instance = Arc::new(input::load_feasible(&self.file, &self.import)?);
        let mut recorder = Recorder::new(&self, &instance, params)?;

        let (start, stop, bar) =
            (Instant::now(), signals::search_stop(), console::progress(limits.iterations));
        let mut colony = Colony::new(Arc::clone(&instance), params)?;
        let mut recorded = Ok(());
        // From inside the pool, handing out the ants costs no wake-up of this thread.
        rayon::scope(|_| {
            colony.run(limits, &stop, |colony, iteration| {
                if let Err(error) = recorder.record(colony, iteration, start) {
                    recorded = Err(error);
                    stop.request();
                }
                if colony.state().best_found_in + 1 == colony.iterations() {
                    bar.set_message(format!("best {}", number::plain(iteration.best().cost(), 9)));
                }
                bar.inc(1);
            });
        });
        bar.finish_and_clear();

        let (seconds, was_stopped) = (
            start.elapsed().as_secs_f64(),
            stop.is_due() || limits.time.is_some_and(|limit| start.elapsed() >= limit),
        );
        let mut run = describe_run(&Schedule::new(params), colony.iterations(), seconds);
        run["repairs"] = colony.state().repairs.into();
        run["import"] = self.import.given();
        if was_stopped && colony.iterations() == 1 {
            run["cut_short"] = true.into();
        }
        let recorded = recorded.and_then(|()| recorder.commit());
        self.deliver(&instance, &colony, params, seconds, run)?;
        Ok(recorded?)
    }

    fn deliver(
        &self,
        instance: &Instance,
        colony: &Colony,
        params: Params,
        seconds: f64,
        run: serde_json::Value,
    ) -> Outcome {
        let best = colony.best().ok_or_else(|| Failure::Output("no design was built".to_owned()))?;
        let state = colony.state();
        let file = DesignFile::new(instance, best, run);
        let saved = self.out.as_ref().map_or(Ok(()), |path| write_atomically(path, |out| file.write(out)));
        let printed = if self.json {
            console::print_json(&file)
        } else {
            console::print(format_args!(
                "{}: best found {} with {}\n{}, seed {}: {} in {seconds:.2} s, best after {}; {} repaired",
                instance.name(),
                number::plain(best.cost(), 12),
                number::counted(best.edges().count(), "edge"),
                params.preset,
                params.seed,
                number::counted(state.iterations, "iteration"),
                state.best_found_in + 1,
                number::counted(state.repairs, "dead end"),
            ))
        };
        saved?;
        printed
    }
}

/// Writes `--history` and `--trace` as the run goes.
struct Recorder<'a> {
    instance: &'a Instance,
    params: Params,
    history: Option<AtomicFile>,
    /// With a second colony, one iteration behind, that replays the ants.
    trace: Option<(AtomicFile, Colony)>,
}

impl<'a> Recorder<'a> {
    fn new(command: &Solve, instance: &'a Arc<Instance>, params: Params) -> Outcome<Self> {
        let mut recorder = Self { instance, params, history: None, trace: None };
        if let Some(path) = &command.history {
            recorder.history.insert(AtomicFile::create(path)?).append(Progress::write_header)?;
        }
        if let Some(path) = &command.trace {
            recorder.trace = Some((AtomicFile::create(path)?, Colony::new(Arc::clone(instance), params)?));
        }
        Ok(recorder)
    }

    fn record(&mut self, colony: &Colony, iteration: &Iteration, start: Instant) -> Result<(), WriteError> {
        if let Some(file) = &mut self.history {
            file.append(|out| Progress::after(colony, iteration, start.elapsed().as_secs_f64()).write(out))?;
        }
        if let Some((file, behind)) = &mut self.trace {
            file.append(|out| write_trace(self.instance, &self.params, behind, iteration, out))?;
            behind.restore(colony.state().clone());
        }
        Ok(())
    }

    fn commit(self) -> Result<(), WriteError> {
        self.history.into_iter().chain(self.trace.map(|(file, _)| file)).try_for_each(AtomicFile::commit)
    }
}
