//! One run of a whole program: the one just built, or a release to compare with.

use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use hormiga::{Design, EdgeId};

use crate::data::Case;
use crate::memory::watch_memory;

pub(crate) struct Finished {
    pub(crate) cost: f64,
    /// 0 unless the command gives one.
    pub(crate) lower_bound: f64,
    pub(crate) optimal: bool,
    pub(crate) seconds: f64,
    pub(crate) iterations: f64,
    pub(crate) evaluated: f64,
    pub(crate) megabytes: Option<u64>,
}

/// The program just built, unless `HORMIGA` names another.
pub(crate) fn current() -> String {
    std::env::var("HORMIGA").unwrap_or_else(|_| env!("CARGO_BIN_EXE_hormiga").to_owned())
}

pub(crate) fn released() -> Option<String> {
    std::env::var("HORMIGA_RELEASED").ok()
}

/// On one thread.
pub(crate) fn solve(program: &str, case: &Case, flags: &str) -> Result<Finished> {
    run(program, case, &format!("solve --threads 1 {flags}"))
}

/// Fails if the design is infeasible, or the bound exceeds a design that is known.
pub(crate) fn run(program: &str, case: &Case, arguments: &str) -> Result<Finished> {
    let mut command = Command::new(program);
    command.args(arguments.split(' ')).arg("--json").arg(case.path());
    let child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    let process = child.id();
    let watcher = std::thread::spawn(move || watch_memory(process));
    let output = child.wait_with_output()?;
    ensure!(output.status.success(), "{}: {}", case.file, String::from_utf8_lossy(&output.stderr));

    let (answer, instance): (serde_json::Value, _) = (serde_json::from_slice(&output.stdout)?, case.load()?);
    let indices = answer["edges"].as_array().into_iter().flatten().filter_map(|edge| edge["index"].as_u64());
    let design = Design::new(&instance, indices.map(|index| EdgeId::new(index as usize)));
    let design = design.filter(|design| instance.is_met_by(design)).context("the design is infeasible")?;
    let [seconds, iterations, evaluated] =
        ["seconds", "iterations", "evaluated"].map(|name| answer["run"][name].as_f64().unwrap_or(0.0));
    let (lower_bound, optimal) = (answer["lower_bound"].as_f64().unwrap_or(0.0), answer["optimal"] == true);
    let known = case.optimum.or(case.best_seen).unwrap_or(f64::INFINITY);
    ensure!(lower_bound <= known + 1e-4, "{}: the bound exceeds a known design", case.file);
    let megabytes = watcher.join().ok().flatten();
    Ok(Finished { cost: design.cost(), lower_bound, optimal, seconds, iterations, evaluated, megabytes })
}
