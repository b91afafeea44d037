//! `hormiga solve`

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Instant;

use serde_json::{Value, json};

use super::failure::{Failure, Outcome};
use super::search_flags::SearchFlags;
use super::{console, input, outputs, signals};
use crate::formats::DecimalMark;
use crate::formats::{ImportOptions, read_text};
use crate::platform::{AtomicFile, WriteError};
use crate::problem::Design;
use crate::results::{DesignFile, RunSummary, SavedRun, write_trace};
use crate::search::{self, Algorithm, Budget, HistoryRow, Schedule, Search};
use crate::text::number;

#[derive(Debug, clap::Args)]
pub(super) struct Solve {
    /// The instance, or a saved run to replay
    file: PathBuf,
    /// Save the best design found. The names .csv, .graphml, .dot and .geojson give those formats, and
    /// any other JSON
    #[arg(long, value_name = "DESIGN.json")]
    out: Option<PathBuf>,
    #[command(flatten)]
    layout: outputs::LayoutFlag,
    #[command(flatten)]
    decimal: outputs::DecimalFlag,
    /// Save the costs, a row per iteration
    #[arg(long, value_name = "FILE.csv")]
    history: Option<PathBuf>,
    /// Save every decision, a line each
    #[arg(long, value_name = "FILE.jsonl")]
    trace: Option<PathBuf>,
    /// Print the design as JSON, and nothing else
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    search: SearchFlags,
    #[command(flatten)]
    import: ImportOptions,
}

impl Solve {
    pub(super) fn run(self) -> Outcome {
        let (settings, mut limits) = self.search.single()?;
        self.search.start_threads()?;
        outputs::check(
            [&self.file],
            &self.import,
            [&self.out, &self.history, &self.trace].into_iter().flatten(),
        )?;
        let saved = if SavedRun::is_in(&self.file) { Some(self.saved_run(&mut limits)?) } else { None };
        let (instance, schedule) = match &saved {
            Some(saved) => (Arc::clone(&saved.instance), saved.schedule.clone()),
            None => (Arc::new(input::load_feasible(&self.file, &self.import)?), Schedule::new(settings)),
        };
        let mut search = Search::unchecked(instance, &schedule.at(0));
        let mut recorder = Recorder::new(&self, &search)?;

        let start = Instant::now();
        let stop = signals::search_stop();
        let bar = console::progress(limits.iterations);
        let mut recorded = Ok(());
        // The search runs on a thread of the rayon pool, so that the main thread need not be woken to hand
        // out each iteration's ants.
        rayon::scope(|_| {
            search.run(&schedule, limits, &stop, |search, outcome| {
                if let Err(error) = recorder.record(search, &schedule, &outcome, start) {
                    recorded = Err(error);
                    stop.request();
                }
                if search.best_found_in() + 1 == search.iterations() {
                    bar.set_message(format!("best {}", number::plain(outcome.best().cost(), 9)));
                }
                bar.inc(1);
            });
        });
        bar.finish_and_clear();

        let seconds = start.elapsed().as_secs_f64();
        let was_stopped = stop.is_due() || limits.time.is_some_and(|limit| start.elapsed() >= limit);
        let summary = RunSummary::of(&search, &schedule, seconds);
        let mut run = summary.describe();
        run["repairs"] = search.repairs().into();
        run["evaluated"] = search.evaluated().into();
        run["import"] = self.import.given();
        if was_stopped && search.iterations() == 1 {
            run["cut_short"] = true.into();
        }
        if let Some(saved) =
            saved.filter(|saved| saved.iterations == search.iterations() || search.is_finished(&schedule))
        {
            run["replay"] = self.judge_replay(&saved, search.best());
        }
        let recorded = recorded.and_then(|()| recorder.commit());
        self.deliver(&search, &summary, run)?;
        Ok(recorded?)
    }

    /// Reads the input file as a saved run. The saved number of iterations becomes the limit, unless the user
    /// gave `--iterations` or `--evaluations`.
    fn saved_run(&self, limits: &mut Budget) -> Outcome<SavedRun> {
        let refuse =
            |reason| Err(Failure::Input(format!("{} is a saved run, {reason}", self.file.display())));
        if self.search.has_settings() || self.import != ImportOptions::default() {
            return refuse(
                "which fixes the instance, the algorithm, its parameters and the seed; leave those flags out",
            );
        }
        let saved = SavedRun::parse(&self.file, &read_text(&self.file)?)?;
        saved.instance.check_feasible()?;
        if !self.search.has_length() {
            if saved.iterations == 0 {
                return refuse("but of no iterations; give --iterations to run it");
            }
            limits.iterations = Some(saved.iterations);
        }
        Ok(saved)
    }

    /// Compares the cost of the replay's `best` design with the saved cost, and warns if they differ. Returns
    /// the `replay` field of the design file.
    fn judge_replay(&self, saved: &SavedRun, best: Option<&Design>) -> Value {
        let agrees = saved.is_reproduced_by(best);
        if let Some(note) = saved.note_on_version() {
            if !agrees {
                console::note(format_args!("warning: {}: {note}", self.file.display()));
            }
            return json!({"saved_cost": saved.best_cost, "agrees": agrees, "saved_by": saved.version});
        }
        if !agrees {
            let [found, saved] = [best.map(Design::cost), saved.best_cost]
                .map(|cost| cost.map_or("no design".to_owned(), |cost| number::plain(cost, 12)));
            console::note(format_args!(
                "warning: {}: the replay ends at {found}, but the run was saved at {saved}; the file was changed, or saved by a version whose algorithm differs",
                self.file.display()
            ));
        }
        json!({"saved_cost": saved.best_cost, "agrees": agrees})
    }

    fn deliver(&self, search: &Search, summary: &RunSummary, run: Value) -> Outcome {
        let best = search.best().ok_or_else(|| Failure::Output("no design was built".to_owned()))?;
        let instance = search.instance();
        let settings = summary.schedule.at(0);
        let file = DesignFile::new(instance, best, run);
        let saved = self.out.as_ref().map_or(Ok(()), |path| {
            let layout = self.layout.of(instance, best, path);
            file.save(instance, best, layout.as_ref(), path, self.decimal.mark)
                .map(|lost| console::warn_of(path, &lost))
        });
        let printed = if self.json {
            console::print_json(&file)
        } else {
            let work = match search.pheromone() {
                Some(_) => format!("{} repaired", number::counted(search.repairs(), "dead end")),
                None => format!("{} evaluated", number::counted(search.evaluated(), "design")),
            };
            console::print(format_args!(
                "{}: best found {} with {}\n{}, seed {}: {} in {:.2} s, best after {}; {work}",
                instance.name(),
                number::plain(best.cost(), 12),
                console::edges_of(instance, best),
                algorithms_of(summary),
                settings.seed,
                number::counted(search.iterations(), "iteration"),
                summary.seconds,
                search.best_found_in() + 1,
            ))
        };
        saved?;
        printed
    }
}

/// Names the run's algorithm. If the run switched algorithms, names each of them and says which one found the
/// best design.
fn algorithms_of(summary: &RunSummary) -> String {
    let algorithms = summary.algorithms();
    let name = |&(from, algorithm): &(u64, &Algorithm)| match from {
        0 => algorithm.name.to_owned(),
        _ => format!("{} from iteration {}", algorithm.name, from + 1),
    };
    let names = algorithms.iter().map(name).collect::<Vec<_>>().join(", then ");
    if algorithms.len() == 1 { names } else { format!("{names} (best found by {})", summary.finder().name) }
}

/// Writes `--history` and `--trace` as the run goes.
struct Recorder {
    history: Option<AtomicFile>,
    mark: DecimalMark,
    /// The trace file, and a copy of the search from before the latest iteration. That iteration is replayed
    /// on the copy to get its events.
    trace: Option<(AtomicFile, Search)>,
}

impl Recorder {
    fn new(command: &Solve, search: &Search) -> Outcome<Self> {
        let mark = command.decimal.mark;
        let mut recorder = Self { history: None, mark, trace: None };
        if let Some(path) = &command.history {
            recorder
                .history
                .insert(AtomicFile::create(path)?)
                .append(|out| mark.write_table(out, HistoryRow::write_header))?;
        }
        if let Some(path) = &command.trace {
            recorder.trace = Some((AtomicFile::create(path)?, search.clone()));
        }
        Ok(recorder)
    }

    fn record(
        &mut self,
        search: &Search,
        schedule: &Schedule,
        outcome: &search::Outcome,
        start: Instant,
    ) -> Result<(), WriteError> {
        if let Some(file) = &mut self.history {
            let row = HistoryRow::of(search, outcome, start.elapsed().as_secs_f64());
            file.append(|out| self.mark.write_table(out, |out| row.write(out)))?;
        }
        if let Some((file, before)) = &mut self.trace {
            file.append(|out| write_trace(before, schedule, outcome, out))?;
            *before = search.clone();
        }
        Ok(())
    }

    fn commit(self) -> Result<(), WriteError> {
        self.history.into_iter().chain(self.trace.map(|(file, _)| file)).try_for_each(AtomicFile::commit)
    }
}
