//! Prints the table of additions to a built network in `docs/benchmarks.md`.
//!
//! Each network must survive the loss of any town. `prove`, `tuned` and HiGHS take turns, each on one thread.
//! The benchmark needs `../shared`, and Python with `highspy` and `networkx`.

#[path = "../shared/memory.rs"]
mod memory;
mod networks;

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use serde::Deserialize;

use self::networks::{Built, Towns, network};

const GENERATED: [(&str, Towns, usize, Built); 6] = [
    ("400 scattered towns", Towns::Scattered, 400, Built::Tree),
    ("400 clustered towns", Towns::Clustered, 400, Built::Tree),
    ("400 towns on a grid", Towns::OnAGrid, 400, Built::Tree),
    ("1,000 scattered towns", Towns::Scattered, 1000, Built::Tree),
    ("400 scattered towns, with 40 rings", Towns::Scattered, 400, Built::Rings(40)),
    ("400 scattered towns, in 20 pieces", Towns::Scattered, 400, Built::Pieces(20)),
];

#[derive(Deserialize)]
struct Answer {
    cost: f64,
    lower_bound: Option<f64>,
    optimal: Option<bool>,
}

struct Run {
    answer: Answer,
    /// The time covers the whole process, from its start to its exit.
    seconds: f64,
    megabytes: Option<u64>,
}

#[derive(Deserialize)]
struct HighsRun {
    optimum: Option<f64>,
    /// The time leaves out starting Python and building the model.
    seconds: f64,
}

fn main() -> Result<()> {
    let shared = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared");
    let peer = shared.join("tools/augment.py");
    println!(
        "| Built network | HiGHS | `prove` | Memory of `prove` | Gap of `tuned` after 10 s |\n|---|--:|--:|--:|--:|"
    );
    for name in ["pr226", "pr439"] {
        print_row(&format!("`{name}`"), &shared.join(format!("data/augmentation/{name}.csv")), Some(&peer))?;
    }
    let folder = tempfile::tempdir()?;
    let file = folder.path().join("links.csv");
    for (name, towns, count, built) in GENERATED {
        std::fs::write(&file, network(towns, count, built))?;
        // The peer's model holds only for a built tree.
        print_row(name, &file, (built == Built::Tree).then_some(&peer))?;
    }
    Ok(())
}

fn print_row(name: &str, file: &Path, peer: Option<&Path>) -> Result<()> {
    let exact = run_hormiga("prove --time-limit 30", file)?;
    let tuned = run_hormiga("solve --algorithm tuned --threads 1 --time-limit 10", file)?;
    let bound = exact.answer.lower_bound.context("prove gave no bound")?;
    ensure!(bound <= tuned.answer.cost, "{name}: the bound exceeds a design");

    let mut peer_time = "–".to_owned();
    if let Some(peer) = peer {
        let HighsRun { optimum, seconds } = run_highs(peer, file)?;
        let agrees = |optimum| (bound..=exact.answer.cost).contains(&optimum);
        ensure!(optimum.is_none_or(agrees), "{name}: prove contradicts HiGHS");
        peer_time = format!("{}{seconds:.1} s", if optimum.is_some() { "" } else { "no proof in " });
    }
    let gap = |run: &Run| 100.0 * (run.answer.cost / bound - 1.0);
    let proof = if exact.answer.optimal == Some(true) {
        format!("{:.2} s", exact.seconds)
    } else {
        format!("gap {:.2} % after 30 s", gap(&exact))
    };
    let memory = exact.megabytes.map_or("–".to_owned(), |megabytes| format!("{megabytes} MB"));
    println!("| {name} | {peer_time} | {proof} | {memory} | {:.2} % |", gap(&tuned));
    Ok(())
}

/// Runs the program just built, or the one that `HORMIGA` names.
fn run_hormiga(arguments: &str, file: &Path) -> Result<Run> {
    let program = std::env::var("HORMIGA").unwrap_or_else(|_| env!("CARGO_BIN_EXE_hormiga").to_owned());
    let mut command = Command::new(program);
    command.args(arguments.split(' ')).arg(file).args(["--require", "2", "--disjoint", "node", "--json"]);
    let start = Instant::now();
    let child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    let process = child.id();
    let watcher = std::thread::spawn(move || memory::watch_memory(process));
    let output = child.wait_with_output()?;
    let seconds = start.elapsed().as_secs_f64();
    ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Ok(Run {
        answer: serde_json::from_slice(&output.stdout)?,
        seconds,
        megabytes: watcher.join().ok().flatten(),
    })
}

fn run_highs(peer: &Path, file: &Path) -> Result<HighsRun> {
    let output = Command::new("python3").arg(peer).arg(file).output().context("needs python3")?;
    let complaint = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{complaint}\nHiGHS needs: pip install highspy networkx");
    Ok(serde_json::from_slice(&output.stdout)?)
}
