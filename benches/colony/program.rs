//! Runs of the whole program, each on one thread and two at a time.

use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use hormiga::{Design, EdgeId};
use rayon::prelude::*;
use statrs::statistics::Statistics;

use crate::data::{Case, ROUNDING};
use crate::memory::watch_memory;

/// The benchmarks' machine has two cores, and each run gets one of them.
const RUNS_AT_ONCE: usize = 2;

pub(crate) struct Finished {
    pub(crate) cost: f64,
    /// The percentage above the case's optimum, or else above its lower bound.
    pub(crate) gap: f64,
    pub(crate) reached_optimum: bool,
    /// The run's own lower bound, which is 0 unless the command was `prove`.
    pub(crate) lower_bound: f64,
    pub(crate) proven: bool,
    pub(crate) evaluated: f64,
    pub(crate) megabytes: Option<u64>,
}

/// The arguments that run an algorithm for so many seconds. `algorithm` may be followed by its flags.
pub(crate) fn solve(algorithm: &str, seconds: u32) -> String {
    format!("solve --threads 1 --time-limit {seconds} --algorithm {algorithm}")
}

pub(crate) fn prove(seconds: u32) -> String {
    format!("prove --time-limit {seconds}")
}

/// Runs each setting on each case with the seeds from 1 to `seeds`, and returns each setting's runs.
/// The settings take turns, so that a change in the machine's speed falls on all alike.
pub(crate) fn contest(cases: &[Case], settings: &[String], seeds: u64) -> Result<Vec<Vec<Finished>>> {
    let mut jobs = Vec::new();
    for case in cases {
        for seed in 1..=seeds {
            jobs.extend(settings.iter().map(|setting| (case, format!("{setting} --seed {seed}"))));
        }
    }
    let mut by_setting: Vec<Vec<Finished>> = settings.iter().map(|_| Vec::new()).collect();
    for (index, run) in run_all(&jobs)?.into_iter().enumerate() {
        by_setting[index % settings.len()].push(run);
    }
    Ok(by_setting)
}

/// Runs the same arguments once on each case.
pub(crate) fn run_on_each(cases: &[Case], arguments: &str) -> Result<Vec<Finished>> {
    run_all(&cases.iter().map(|case| (case, arguments.to_owned())).collect::<Vec<_>>())
}

/// Runs each job's arguments on its case, and returns the results in the jobs' order.
pub(crate) fn run_all(jobs: &[(&Case, String)]) -> Result<Vec<Finished>> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(RUNS_AT_ONCE).build()?;
    pool.install(|| jobs.par_iter().with_max_len(1).map(|(case, arguments)| run(case, arguments)).collect())
}

pub(crate) fn gaps(runs: &[Finished]) -> Vec<f64> {
    runs.iter().map(|run| run.gap).collect()
}

pub(crate) fn mean_gap(runs: &[Finished]) -> f64 {
    gaps(runs).mean()
}

/// The two-sided Mann–Whitney test of two settings' gaps, as a table shows it.
pub(crate) fn p_value(first: &[Finished], second: &[Finished]) -> Result<String> {
    let p_value = hormiga::bench::p_value(&gaps(first), &gaps(second)).context("there are no runs")?;
    Ok(if p_value < 0.001 { "< 0.001".to_owned() } else { format!("{p_value:.3}") })
}

pub(crate) fn peak_memory(runs: &[Finished]) -> String {
    let most = runs.iter().filter_map(|run| run.megabytes).max();
    most.map_or("–".to_owned(), |megabytes| format!("{megabytes} MB"))
}

/// Runs the program just built, or the one that `HORMIGA` names.
/// It fails if the design is infeasible, or if the run contradicts what is known of the case.
fn run(case: &Case, arguments: &str) -> Result<Finished> {
    let program = std::env::var("HORMIGA").unwrap_or_else(|_| env!("CARGO_BIN_EXE_hormiga").to_owned());
    let mut command = Command::new(program);
    command.args(arguments.split(' ')).arg("--json").arg(case.path());
    let child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    let process = child.id();
    let watcher = std::thread::spawn(move || watch_memory(process));
    let output = child.wait_with_output()?;
    ensure!(output.status.success(), "{}: {}", case.file, String::from_utf8_lossy(&output.stderr));

    let answer: serde_json::Value = serde_json::from_slice(&output.stdout)?;
    let instance = case.load()?;
    let indices = answer["edges"].as_array().into_iter().flatten().filter_map(|edge| edge["index"].as_u64());
    let design = Design::new(&instance, indices.map(|index| EdgeId::new(index as usize)));
    let cost = design.filter(|design| instance.is_met_by(design)).context("the design is infeasible")?.cost();
    ensure!(cost >= case.lower_bound - ROUNDING, "{}: the design costs less than a known bound", case.file);

    let lower_bound = answer["lower_bound"].as_f64().unwrap_or(0.0);
    let known = case.optimum.or(case.best_seen).unwrap_or(f64::INFINITY);
    ensure!(lower_bound <= known + ROUNDING, "{}: the bound exceeds a known design", case.file);
    Ok(Finished {
        cost,
        gap: case.gap(cost),
        reached_optimum: case.is_optimal(cost),
        lower_bound,
        proven: answer["optimal"] == true,
        evaluated: answer["run"]["evaluated"].as_f64().unwrap_or(0.0),
        megabytes: watcher.join().ok().flatten(),
    })
}
