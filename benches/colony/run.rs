//! One run of the colony, in a process of its own so that its peak memory is its own.

use std::process::Command;
use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use hormiga::{Colony, Limits, Params, Preset, Stop};
use serde::{Deserialize, Serialize};

use crate::data::Case;

pub(crate) const CHILD_FLAG: &str = "--run";

#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum Subject {
    File(Case),
    Generated { nodes: usize },
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Run {
    pub(crate) subject: Subject,
    pub(crate) params: Params,
    pub(crate) threads: usize,
    pub(crate) iterations: Option<u64>,
    /// A run with a time limit also ends on reaching a known optimum, since it can get no better.
    pub(crate) seconds: Option<f64>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Outcome {
    pub(crate) cost: f64,
    pub(crate) iterations: u64,
    /// From when the instance is in memory.
    pub(crate) seconds: f64,
    /// The part of them spent checking feasibility and preparing, before any time limit starts.
    pub(crate) set_up: f64,
    /// The most that was resident, on Linux.
    pub(crate) megabytes: Option<f64>,
}

impl Run {
    /// The preset's defaults on two threads, with no limit yet.
    pub(crate) fn of(subject: Subject, preset: Preset) -> Self {
        Self { subject, params: Params::of(preset), threads: 2, iterations: None, seconds: None }
    }

    pub(crate) fn measure(&self) -> Result<Outcome> {
        let output = Command::new(std::env::current_exe()?)
            .args([CHILD_FLAG, &serde_json::to_string(self)?])
            .output()?;
        ensure!(output.status.success(), "a run failed: {}", String::from_utf8_lossy(&output.stderr));
        Ok(serde_json::from_slice(&output.stdout)?)
    }
}

impl Outcome {
    pub(crate) fn memory(&self) -> String {
        self.megabytes.map_or("memory unknown".to_owned(), |megabytes| format!("{megabytes:.0} MB"))
    }
}

pub(crate) fn as_child(run: &str) -> Result<()> {
    let run: Run = serde_json::from_str(run)?;
    let instance = Arc::new(match &run.subject {
        Subject::File(case) => case.load()?,
        Subject::Generated { nodes } => hormiga::bench::geometric(*nodes)?,
    });
    let is_done =
        |cost| matches!(&run.subject, Subject::File(case) if run.seconds.is_some() && case.is_optimal(cost));
    let limits = Limits { iterations: run.iterations, time: run.seconds.map(Duration::from_secs_f64) };
    let pool = rayon::ThreadPoolBuilder::new().num_threads(run.threads).build()?;

    let (start, stop) = (Instant::now(), Stop::new());
    let mut colony = Colony::new(Arc::clone(&instance), run.params)?;
    let set_up = start.elapsed().as_secs_f64();
    pool.install(|| {
        colony.run(limits, &stop, |_, iteration| {
            if is_done(iteration.best().cost()) {
                stop.request();
            }
        });
    });
    let seconds = start.elapsed().as_secs_f64();

    let best = colony.best().context("no design")?;
    ensure!(instance.is_met_by(best), "the design is infeasible");
    let outcome = Outcome {
        cost: best.cost(),
        iterations: colony.iterations(),
        seconds,
        set_up,
        megabytes: peak_megabytes(),
    };
    println!("{}", serde_json::to_string(&outcome)?);
    Ok(())
}

fn peak_megabytes() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(line.split_whitespace().next()?.parse::<f64>().ok()? * 1024.0 / 1e6)
}
