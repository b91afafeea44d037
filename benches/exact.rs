//! The figures in `docs/exact.md`: `cargo bench --no-default-features --bench exact [-- FILTER...]`.
//!
//! Runs `hormiga prove` on the rows of `../shared/data/optima.csv` whose `file:disjoint` contains a
//! filter, and `benches/optimum.py` (HiGHS) beside it on the nine edge-disjoint `like-*` instances.

#[path = "shared/memory.rs"]
mod memory;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use serde::Deserialize;

const HIGHS_MODELS: [&str; 2] = ["cuts", "flow"];
/// A HiGHS run that is cut off counts with the time it took, which can only favour HiGHS.
const HIGHS_SECONDS: &str = "20";
/// `optima.csv` rounds to four decimals.
const ROUNDING: f64 = 1e-4;

#[derive(Deserialize)]
struct Known {
    file: String,
    disjoint: String,
    optimum: Option<f64>,
}

#[derive(Deserialize)]
struct Answer {
    cost: f64,
    lower_bound: f64,
    optimal: bool,
}

struct Run {
    answer: Answer,
    /// The whole process, from start to exit.
    seconds: f64,
    peak_megabytes: Option<u64>,
}

#[derive(Deserialize)]
struct HighsRun {
    optimum: Option<f64>,
    /// Without starting Python or reading the file.
    seconds: f64,
}

impl Known {
    fn path(&self) -> PathBuf {
        data_folder().join(&self.file)
    }

    fn time_limit(&self) -> u32 {
        match &self.file {
            file if file.contains("regional-300") => 60,
            file if file.contains("regional") || file.starts_with("thesis") => 30,
            _ => 10,
        }
    }

    /// The instance's folder, or for our own and OR-Library's its series.
    fn set(&self) -> String {
        let end = self.file.find(|letter: char| letter == '-' || letter.is_ascii_digit());
        match self.file.split_once('/').zip(end) {
            Some((("gsp" | "orlib", _), end)) => format!("{}:{}", &self.file[..end], self.disjoint),
            _ => self.file.split('/').take(1).collect(),
        }
    }
}

fn data_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/data")
}

fn main() -> Result<()> {
    let filters: Vec<String> = std::env::args().skip(1).filter(|word| !word.starts_with("--")).collect();
    let mut table =
        csv::Reader::from_path(data_folder().join("optima.csv")).context("needs ../shared/data")?;
    let (mut runs, mut ratios) = (Vec::new(), [Vec::new(), Vec::new()]);
    for row in table.deserialize() {
        let known: Known = row?;
        let name = format!("{}:{}", known.file, known.disjoint);
        if !filters.is_empty() && !filters.iter().any(|filter| name.contains(filter)) {
            continue;
        }
        let run = median_run(&known)?;
        print!("{name:40} {:8.3} s  {}", run.seconds, describe(&run));
        if known.set() == "gsp/like:edge" {
            for (model, ratios) in HIGHS_MODELS.iter().zip(&mut ratios) {
                let highs = run_highs(&known, model)?;
                print!(
                    "  HiGHS {model} {}{:.2} s",
                    if highs.optimum.is_some() { "" } else { ">" },
                    highs.seconds
                );
                ratios.push(highs.seconds / run.seconds);
            }
        }
        println!();
        runs.push((known.set(), run));
    }
    summarise(runs);
    for (model, ratios) in HIGHS_MODELS.iter().zip(ratios).filter(|(_, ratios)| !ratios.is_empty()) {
        println!("{:.0} times as fast as HiGHS with {model} (geometric mean)", geometric_mean(&ratios));
    }
    Ok(())
}

fn summarise(mut runs: Vec<(String, Run)>) {
    runs.sort_by(|one, other| one.0.cmp(&other.0));
    println!("\n{:20} {:>8} {:>16} {:>10}", "set", "proven", "geometric mean", "slowest");
    for set in runs.chunk_by(|one, other| one.0 == other.0) {
        let proven = set.iter().filter(|(_, run)| run.answer.optimal);
        let seconds: Vec<f64> = proven.map(|(_, run)| run.seconds).collect();
        print!("{:20} {:>8}", set[0].0, format!("{} of {}", seconds.len(), set.len()));
        match seconds.iter().copied().reduce(f64::max) {
            Some(slowest) => println!(" {:14.3} s {slowest:8.3} s", geometric_mean(&seconds)),
            None => println!(),
        }
    }
}

fn describe(Run { answer, peak_megabytes, .. }: &Run) -> String {
    if answer.optimal {
        return format!("optimum {:12.2}", answer.cost);
    }
    let gap = 100.0 * (answer.cost / answer.lower_bound - 1.0);
    let memory = peak_megabytes.map(|megabytes| format!(", {megabytes} MB")).unwrap_or_default();
    format!("best found {:.2}, bound {:.2}, gap {gap:.2} %{memory}", answer.cost, answer.lower_bound)
}

fn geometric_mean(values: &[f64]) -> f64 {
    (values.iter().map(|value| value.ln()).sum::<f64>() / values.len() as f64).exp()
}

/// The median of five runs, or the only one if it takes over a second.
fn median_run(known: &Known) -> Result<Run> {
    let mut runs = vec![run_hormiga(known)?];
    while runs[0].seconds < 1.0 && runs.len() < 5 {
        runs.push(run_hormiga(known)?);
    }
    runs.sort_by(|one, other| one.seconds.total_cmp(&other.seconds));
    Ok(runs.swap_remove(runs.len() / 2))
}

fn run_hormiga(known: &Known) -> Result<Run> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_hormiga"));
    command.arg("prove").arg(known.path()).args(["--json", "--disjoint", &known.disjoint]);
    command.args(["--time-limit", &known.time_limit().to_string()]);
    let start = Instant::now();
    let child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    let process = child.id();
    let watcher = std::thread::spawn(move || memory::watch_memory(process));
    let output = child.wait_with_output()?;
    let seconds = start.elapsed().as_secs_f64();
    ensure!(output.status.success(), "{}: {}", known.file, String::from_utf8_lossy(&output.stderr));

    let answer: Answer = serde_json::from_slice(&output.stdout)?;
    let allows = |optimum| (answer.lower_bound - ROUNDING..=answer.cost + ROUNDING).contains(&optimum);
    ensure!(known.optimum.is_none_or(allows), "{} contradicts its known optimum", known.file);
    Ok(Run { answer, seconds, peak_megabytes: watcher.join().ok().flatten() })
}

fn run_highs(known: &Known, model: &str) -> Result<HighsRun> {
    let mut command = Command::new("python3");
    command.arg(Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/optimum.py")).arg(known.path());
    let output =
        command.args(["--model", model, "--seconds", HIGHS_SECONDS]).output().context("needs python3")?;
    let complaint = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{complaint}\nHiGHS needs: pip install highspy networkx scipy");
    Ok(serde_json::from_slice(&output.stdout)?)
}
