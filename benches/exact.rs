//! Prints the table `exact` of `docs/benchmarks.md`. Words after `--` choose the sets whose titles hold them.
//!
//! It times `hormiga prove` on sets from `../shared/data/optima.csv` and on generated graphs. On the first set
//! it also runs HiGHS, through `benches/optimum.py`.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use statrs::statistics::Statistics;

/// Each set has a title, the start of its files' names, and the kinds of paths that it takes.
const SETS: [(&str, &str, &[&str]); 6] = [
    ("`like-*`", "gsp/like", &["edge"]),
    ("`like-*-a`, node-disjoint", "gsp/like", &["node"]),
    ("`thesis/`, with both kinds of paths", "thesis", &["edge", "node"]),
    ("OR-Library B", "orlib/steinb", &["edge"]),
    ("OR-Library C", "orlib/steinc", &["edge"]),
    ("A sample of SteinLib", "steinlib", &["edge"]),
];
const GENERATED: &str = "Generated, with 100 nodes, 500 edges and 25 terminals";
const HIGHS_MODELS: [(&str, &str); 2] =
    [("cuts", "A loop that adds violated cuts"), ("flow", "Multi-commodity flow")];
/// A HiGHS run that is cut off counts with the time it took, which can only favour HiGHS.
const SECONDS: &str = "10";
/// `optima.csv` rounds to four decimals.
const ROUNDING: f64 = 1e-4;

#[derive(Clone, Deserialize)]
struct Case {
    file: PathBuf,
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
    is_proven: bool,
    /// The time covers the whole process, from its start to its exit.
    seconds: f64,
}

#[derive(Deserialize)]
struct HighsRun {
    /// The time leaves out starting Python and reading the file.
    seconds: f64,
}

impl Case {
    fn path(&self) -> PathBuf {
        data_folder().join(&self.file)
    }
}

fn data_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/data")
}

/// Starts a command of the program just built, or of the one that `HORMIGA` names.
fn hormiga() -> Command {
    Command::new(std::env::var("HORMIGA").unwrap_or_else(|_| env!("CARGO_BIN_EXE_hormiga").to_owned()))
}

fn main() -> Result<()> {
    let words: Vec<String> = std::env::args().skip(1).filter(|word| !word.starts_with("--")).collect();
    let is_chosen = |title: &str| words.is_empty() || words.iter().any(|word| title.contains(word));
    let mut table =
        csv::Reader::from_path(data_folder().join("optima.csv")).context("needs ../shared/data")?;
    let known: Vec<Case> = table.deserialize().collect::<Result<_, _>>()?;
    let cases_of = |start: &str, kinds: &[&str]| -> Vec<Case> {
        let belongs =
            |case: &&Case| case.file.to_string_lossy().starts_with(start) && kinds.contains(&&*case.disjoint);
        known.iter().filter(belongs).cloned().collect()
    };

    println!("| Instances | Proven | Geometric mean | Slowest proof |\n|---|--:|--:|--:|");
    for (title, start, kinds) in SETS {
        if is_chosen(title) {
            print_row(title, &cases_of(start, kinds))?;
        }
    }
    if is_chosen(GENERATED) {
        let folder = tempfile::tempdir()?;
        print_row(GENERATED, &generate(folder.path())?)?;
    }
    if is_chosen("HiGHS") {
        let (_, start, kinds) = SETS[0];
        print_highs(&cases_of(start, kinds))?;
    }
    Ok(())
}

fn print_row(title: &str, cases: &[Case]) -> Result<()> {
    let runs: Vec<Run> = cases.iter().map(median_run).collect::<Result<_>>()?;
    let seconds: Vec<f64> = runs.iter().filter(|run| run.is_proven).map(|run| run.seconds).collect();
    let (mean, slowest) = ((&seconds).geometric_mean(), Statistics::max(&seconds));
    println!("| {title} | {} of {} | {mean:.3} s | {slowest:.3} s |", seconds.len(), runs.len());
    Ok(())
}

fn print_highs(cases: &[Case]) -> Result<()> {
    println!("\n| The model that HiGHS solves | Slower than `prove` on `like-*` by |\n|---|--:|");
    for (model, title) in HIGHS_MODELS {
        let ratio = |case| Ok(run_highs(case, model)?.seconds / median_run(case)?.seconds);
        let ratios: Vec<f64> = cases.iter().map(ratio).collect::<Result<_>>()?;
        println!("| {title} | {:.0} times |", ratios.geometric_mean());
    }
    Ok(())
}

/// Writes ten random and ten geometric graphs, with requirements of up to 3.
fn generate(folder: &Path) -> Result<Vec<Case>> {
    let mut cases = Vec::new();
    for kind in ["random", "geometric"] {
        for seed in 1..=10 {
            let file = folder.join(format!("{kind}-{seed}.json"));
            let size = "--nodes 100 --edges 500 --terminals 25 --max-requirement 3";
            let flags = format!("generate {size} --kind {kind} --seed {seed} --out");
            let output = hormiga().args(flags.split(' ')).arg(&file).output()?;
            ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
            cases.push(Case { file, disjoint: "edge".to_owned(), optimum: None });
        }
    }
    Ok(cases)
}

/// Gives the median of five runs, or the only one if it takes over a second.
fn median_run(case: &Case) -> Result<Run> {
    let mut runs = vec![run_hormiga(case)?];
    while runs[0].seconds < 1.0 && runs.len() < 5 {
        runs.push(run_hormiga(case)?);
    }
    runs.sort_by(|one, other| one.seconds.total_cmp(&other.seconds));
    Ok(runs.swap_remove(runs.len() / 2))
}

fn run_hormiga(case: &Case) -> Result<Run> {
    let mut command = hormiga();
    command.arg("prove").arg(case.path()).args([
        "--json",
        "--disjoint",
        &case.disjoint,
        "--time-limit",
        SECONDS,
    ]);
    let start = Instant::now();
    let output = command.output()?;
    let seconds = start.elapsed().as_secs_f64();
    let name = case.file.display();
    ensure!(output.status.success(), "{name}: {}", String::from_utf8_lossy(&output.stderr));

    let answer: Answer = serde_json::from_slice(&output.stdout)?;
    let allows = |optimum| (answer.lower_bound - ROUNDING..=answer.cost + ROUNDING).contains(&optimum);
    ensure!(case.optimum.is_none_or(allows), "{name} contradicts its known optimum");
    Ok(Run { is_proven: answer.optimal, seconds })
}

fn run_highs(case: &Case, model: &str) -> Result<HighsRun> {
    let mut command = Command::new("python3");
    command.arg(Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/optimum.py")).arg(case.path());
    let output = command.args(["--model", model, "--seconds", SECONDS]).output().context("needs python3")?;
    let complaint = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{complaint}\nHiGHS needs: pip install highspy networkx scipy");
    Ok(serde_json::from_slice(&output.stdout)?)
}
