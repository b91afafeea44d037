//! Our reconstructed rivals, and the paper's colony beside a release.

use anyhow::{Context, Result, ensure};
use hormiga::Disjoint;
use statrs::statistics::Statistics;

use crate::data::cases;
use crate::program::{current, released, solve};

pub(crate) fn gaps() -> Result<()> {
    println!("\n| Algorithm | Mean gap | Worst gap | Designs evaluated | Memory |\n|---|--:|--:|--:|--:|");
    let cases = cases("gsp/like", Disjoint::Edge)?;
    for name in ["ga", "ga-sa", "chc", "sa", "chc-ls", "pso", "edge-ants", "greedy"] {
        let flags = format!("--algorithm {name} --time-limit 10");
        let runs = cases.iter().map(|case| solve(&current(), case, &flags)).collect::<Result<Vec<_>>>()?;
        let gaps: Vec<f64> = cases.iter().zip(&runs).map(|(case, run)| case.gap(run.cost)).collect();
        let memory = runs.iter().filter_map(|run| run.megabytes).max();
        println!(
            "| `{name}` | {:.1} % | {:.1} % | {:.0} | {} |",
            (&gaps).mean(),
            Statistics::max(&gaps),
            runs.iter().map(|run| run.evaluated).mean(),
            memory.map_or(String::new(), |megabytes| format!("{megabytes} MB")),
        );
    }
    Ok(())
}

/// The comparison of the paper's table 2, with our rivals and graphs, at equal time.
/// Runs take turns, so that a change of load falls on all alike.
pub(crate) fn table_2() -> Result<()> {
    const NAMES: [&str; 6] = ["chc", "ga", "ga-sa", "sa", "chc-ls", "paper-ls"];
    const RUNS: usize = 8;
    println!("\n| Graph (optimum) | Algorithm | Mean | Std. dev. | Best | Mean gap | p against `chc` |");
    println!("|---|---|--:|--:|--:|--:|--:|");
    for graph in ["like-100-10-a", "like-75-25-a", "like-50-15-a"] {
        let case = &cases(&format!("gsp/{graph}"), Disjoint::Edge)?[0];
        let mut costs = NAMES.map(|_| Vec::new());
        for place in 0..RUNS * NAMES.len() {
            let flags =
                format!("--algorithm {} --time-limit 5 --seed {}", NAMES[place % NAMES.len()], place + 1);
            costs[place % NAMES.len()].push(solve(&current(), case, &flags)?.cost);
        }
        for (name, own) in NAMES.iter().zip(&costs) {
            let (title, p_value) = if *name == NAMES[0] {
                (format!("`{graph}` ({})", case.optimum.context("no optimum")?), String::new())
            } else {
                (String::new(), format!("{:.4}", hormiga::bench::p_value(own, &costs[0]).context("no runs")?))
            };
            let (mean, deviation, best) = (own.mean(), own.std_dev(), Statistics::min(own));
            println!(
                "| {title} | `{name}` | {mean:.1} | {deviation:.1} | {best:.2} | {:.1} % | {p_value} |",
                case.gap(mean)
            );
        }
    }
    Ok(())
}

/// The time against that of the program that `HORMIGA_RELEASED` names, each the fastest of five turns.
pub(crate) fn against_release() -> Result<()> {
    let Some(released) = released() else {
        println!("| Against the release | not run: set HORMIGA_RELEASED to its program |");
        return Ok(());
    };
    for (preset, iterations) in [("paper", 200), ("paper-ls", 40)] {
        let (flags, mut totals) = (format!("--preset {preset} --iterations {iterations}"), [0.0; 2]);
        for case in cases("gsp/like", Disjoint::Edge)?.iter().filter(|case| case.file.ends_with("-a.json")) {
            let mut fastest = [f64::INFINITY; 2];
            for _ in 0..5 {
                let (ours, theirs) = (solve(&current(), case, &flags)?, solve(&released, case, &flags)?);
                ensure!(ours.cost == theirs.cost, "the result has changed");
                fastest = [fastest[0].min(ours.seconds), fastest[1].min(theirs.seconds)];
            }
            totals = [totals[0] + fastest[0], totals[1] + fastest[1]];
        }
        println!(
            "| `{preset}` against the release, one thread | {:.2} times its time |",
            totals[0] / totals[1]
        );
    }
    Ok(())
}
