//! The tuned colony and the exact search on networks of hundreds and thousands of nodes.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use statrs::statistics::Statistics;

use crate::data::{Case, large_cases, valued_cases};
use crate::program::{Finished, gaps, mean_gap, peak_memory, prove, run_all, run_on_each, solve};

/// Gives `tuned`, with three seeds, and `prove` the same time on each network.
pub(crate) fn networks() -> Result<()> {
    const SECONDS: u32 = 10;
    println!(
        "| Network | Nodes | Edges | Compared with | `tuned`, mean | `tuned`, worst | `prove` | Memory of `tuned` |"
    );
    println!("|---|--:|--:|---|--:|--:|--:|--:|");
    for case in large_cases()? {
        let mut jobs = vec![(&case, prove(SECONDS))];
        jobs.extend((1..=3).map(|seed| (&case, format!("{} --seed {seed}", solve("tuned", SECONDS)))));
        let runs = run_all(&jobs)?;
        let (exact, tuned) = runs.split_first().context("there are no runs")?;
        let instance = case.load()?;
        println!(
            "| `{}` | {} | {} | {} | {:.2} % | {:.2} % | {:.2} %{} | {} |",
            case.name(),
            instance.nodes().len(),
            instance.edges().len(),
            if case.optimum.is_some() { "the optimum" } else { "a lower bound" },
            mean_gap(tuned),
            Statistics::max(gaps(tuned)),
            exact.gap,
            if exact.proven { ", proven" } else { "" },
            peak_memory(tuned)
        );
    }
    Ok(())
}

/// Compares `tuned` with NetworkX on large Steiner trees.
pub(crate) fn trees() -> Result<()> {
    const SECONDS: u32 = 5;
    let cases = valued_cases("pace2018-sample", "track3")?;
    let row = |name: &str, seconds: f64, gaps: &[f64]| {
        println!("| {name} | {seconds:.1} s | {:.2} % | {:.2} % |", gaps.mean(), gaps.max());
    };
    println!("| Search | Mean time | Mean gap | Worst gap |\n|---|--:|--:|--:|");
    row("`tuned`", SECONDS.into(), &gaps(&run_on_each(&cases, &solve("tuned", SECONDS))?));

    let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/steiner_tree.py");
    let mut python = Command::new("python3");
    let output = python.arg(script).args(cases.iter().map(Case::path)).output().context("needs python3")?;
    let complaint = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{complaint}\nneeds: pip install networkx");
    let (costs, seconds): (Vec<f64>, Vec<f64>) = serde_json::from_slice(&output.stdout)?;
    let gaps: Vec<_> = cases.iter().zip(costs).map(|(case, cost)| case.gap(cost)).collect();
    row("NetworkX's `steiner_tree`", seconds.mean(), &gaps);
    Ok(())
}

/// Shows how near `prove` comes to a proof on the sets that `benches/exact.rs` leaves out.
pub(crate) fn proofs() -> Result<()> {
    println!("| Instances | Time limit | Proven | Widest gap between design and bound | Memory |");
    println!("|---|--:|--:|--:|--:|");
    let streets = valued_cases("streets", "")?;
    for (case, run) in streets.iter().zip(run_on_each(&streets, &prove(30))?) {
        proof_row(&format!("`{}`", case.name()), 30, &[run]);
    }
    proof_row("PACE track 1", 10, &run_on_each(&valued_cases("pace2018-sample", "track1")?, &prove(10))?);
    Ok(())
}

fn proof_row(name: &str, seconds: u32, runs: &[Finished]) {
    let proven = runs.iter().filter(|run| run.proven).count();
    let widest = runs.iter().map(|run| 100.0 * (run.cost / run.lower_bound - 1.0)).fold(0.0, f64::max);
    println!("| {name} | {seconds} s | {proven} of {} | {widest:.3} % | {} |", runs.len(), peak_memory(runs));
}
