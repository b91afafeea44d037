//! Networks of thousands of nodes, beside the release that `HORMIGA_RELEASED` names and beside NetworkX.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use hormiga::Disjoint;
use statrs::statistics::Statistics;

use crate::data::{Case, cases, valued_cases};
use crate::program::{self, Finished};

const SEEDS: u64 = 10;

/// Runs the two programs by turns on each case, so that both meet the same load.
fn row(
    work: &str,
    cases: &[Case],
    arguments: &str,
    describe: fn(&[(&Case, Finished)]) -> String,
) -> Result<()> {
    let (mut current, mut released) = (Vec::new(), Vec::new());
    for case in cases {
        current.push((case, program::run(&program::current(), case, arguments)?));
        if let Some(program) = program::released() {
            released.push((case, program::run(&program, case, arguments)?));
        }
    }
    let released = if released.is_empty() { "set HORMIGA_RELEASED".to_owned() } else { describe(&released) };
    println!("| {work} | {} | {released} |", describe(&current));
    Ok(())
}

fn heading() {
    println!("\n| Work | This build | The release |\n|---|---|---|");
}

fn gaps(runs: &[(&Case, Finished)]) -> String {
    mean_and_worst(&runs.iter().map(|(case, run)| case.gap(run.cost)).collect::<Vec<_>>())
}

fn mean_and_worst(gaps: &[f64]) -> String {
    format!("mean gap {:.2} %, worst {:.2} %", gaps.mean(), gaps.max())
}

fn each_name(cases: &[Case]) -> impl Iterator<Item = (String, &[Case])> {
    cases.chunks(1).map(|case| (case[0].name(), case))
}

pub(crate) fn streets() -> Result<()> {
    heading();
    for (name, case) in each_name(&valued_cases("streets", "")?) {
        let arguments = "solve --preset tuned --time-limit 10 --threads 2";
        row(&format!("`{name}`, `tuned`, 10 s, two threads"), case, arguments, |runs| {
            let ((case, run), megabytes) = (&runs[0], runs[0].1.megabytes.unwrap_or(0));
            format!("gap {:.3} %, {} iterations, {megabytes} MB", case.gap(run.cost), run.iterations)
        })?;
        row(&format!("`{name}`, `prove`, 30 s"), case, "prove --time-limit 30", |runs| {
            let run = &runs[0].1;
            format!("{:.3} % between design and bound", 100.0 * (run.cost / run.lower_bound - 1.0))
        })?;
    }
    Ok(())
}

/// How much one run's result owes to its seed.
pub(crate) fn streets_by_seed() -> Result<()> {
    heading();
    for case in valued_cases("streets", "")? {
        let gap = |seed| -> Result<String> {
            let arguments = format!("solve --preset tuned --time-limit 10 --threads 2 --seed {seed}");
            Ok(format!("{:.2}", case.gap(program::run(&program::current(), &case, &arguments)?.cost)))
        };
        let gaps = (2..=5).map(gap).collect::<Result<Vec<_>>>()?.join(", ");
        println!("| `{}`, `tuned`, 10 s, seeds 2 to 5 | gaps {gaps} % | |", case.name());
    }
    Ok(())
}

pub(crate) fn pace_exact() -> Result<()> {
    heading();
    row(
        "PACE track 1, `prove`, 10 s",
        &valued_cases("pace2018-sample", "track1")?,
        "prove --time-limit 10",
        |runs| {
            let proven = runs.iter().filter(|(_, run)| run.optimal).count();
            let lowest = runs.iter().map(|(case, run)| -case.gap(run.lower_bound)).fold(0.0, f64::max);
            format!("{proven} of {} proven, no bound more than {lowest:.1} % low", runs.len())
        },
    )
}

pub(crate) fn pace_heuristic() -> Result<()> {
    heading();
    let cases = valued_cases("pace2018-sample", "track3")?;
    row(
        "PACE track 3, `tuned`, 10 s, one thread",
        &cases,
        "solve --preset tuned --time-limit 10 --threads 1",
        gaps,
    )?;

    let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/steiner_tree.py");
    let output = Command::new("python3")
        .arg(script)
        .args(cases.iter().map(Case::path))
        .output()
        .context("needs python3")?;
    ensure!(
        output.status.success(),
        "{}\nneeds: pip install networkx",
        String::from_utf8_lossy(&output.stderr)
    );
    let (costs, seconds): (Vec<f64>, Vec<f64>) = serde_json::from_slice(&output.stdout)?;
    let gaps: Vec<_> = cases.iter().zip(costs).map(|(case, cost)| case.gap(cost)).collect();
    println!(
        "| The same by NetworkX's `steiner_tree`, in a mean of {:.1} s | {} | |",
        seconds.mean(),
        mean_and_worst(&gaps)
    );
    Ok(())
}

pub(crate) fn trails() -> Result<()> {
    println!("\n| Instance | Mean gap, α = 3 | Mean gap, α = 0 | p |\n|---|--:|--:|--:|");
    for case in [cases("gsp/regional", Disjoint::Edge)?, valued_cases("streets", "")?].concat() {
        let (mut with, mut without) = (Vec::new(), Vec::new());
        for seed in 1..=SEEDS {
            for (alpha, costs) in [(3, &mut with), (0, &mut without)] {
                let arguments =
                    format!("solve --preset tuned --time-limit 2 --threads 2 --alpha {alpha} --seed {seed}");
                costs.push(program::run(&program::current(), &case, &arguments)?.cost);
            }
        }
        let p_value = hormiga::bench::p_value(&with, &without).context("no runs")?;
        println!(
            "| `{}` | {:.3} % | {:.3} % | {p_value:.2} |",
            case.name(),
            case.gap(with.mean()),
            case.gap(without.mean())
        );
    }
    Ok(())
}
