//! Our reconstructed rivals, and the paper's colony beside another build. These rows run the whole program:
//! the one just built, or the one that `HORMIGA` names.

use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use hormiga::Disjoint;
use statrs::statistics::Statistics;

use crate::data::{Case, cases};
use crate::memory::watch_memory;

struct Finished {
    cost: f64,
    seconds: f64,
    evaluated: f64,
    megabytes: Option<u64>,
}

fn program() -> String {
    std::env::var("HORMIGA").unwrap_or_else(|_| env!("CARGO_BIN_EXE_hormiga").to_owned())
}

/// On one thread. The design is checked.
fn solve(program: &str, case: &Case, flags: &str) -> Result<Finished> {
    let mut command = Command::new(program);
    command.arg("solve").arg(case.path()).args(["--json", "--threads", "1"]).args(flags.split(' '));
    let child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    let process = child.id();
    let watcher = std::thread::spawn(move || watch_memory(process));
    let output = child.wait_with_output()?;
    ensure!(output.status.success(), "{}: {}", case.file, String::from_utf8_lossy(&output.stderr));

    let (answer, instance): (serde_json::Value, _) = (serde_json::from_slice(&output.stdout)?, case.load()?);
    let indices = answer["edges"].as_array().into_iter().flatten().filter_map(|edge| edge["index"].as_u64());
    let design = hormiga::Design::new(&instance, indices.map(|index| hormiga::EdgeId::new(index as usize)));
    let design = design.filter(|design| instance.is_met_by(design)).context("the design is infeasible")?;
    let [seconds, evaluated] =
        ["seconds", "evaluated"].map(|name| answer["run"][name].as_f64().unwrap_or(0.0));
    Ok(Finished { cost: design.cost(), seconds, evaluated, megabytes: watcher.join().ok().flatten() })
}

pub(crate) fn gaps() -> Result<()> {
    println!(
        "\n| Algorithm | Goal | Mean gap | Worst gap | Designs evaluated | Memory |\n|---|--:|--:|--:|--:|--:|"
    );
    let cases = cases("gsp/like", Disjoint::Edge)?;
    for (name, goal) in [
        ("ga", "37 %"),
        ("ga-sa", "31 %"),
        ("chc", "9 %"),
        ("sa", "8 %"),
        ("chc-ls", "4 %"),
        ("pso", ""),
        ("edge-ants", ""),
        ("greedy", ""),
    ] {
        let flags = format!("--algorithm {name} --time-limit 10");
        let runs = cases.iter().map(|case| solve(&program(), case, &flags)).collect::<Result<Vec<_>>>()?;
        let gaps: Vec<f64> = cases.iter().zip(&runs).map(|(case, run)| case.gap(run.cost)).collect();
        let memory = runs.iter().filter_map(|run| run.megabytes).max();
        println!(
            "| `{name}` | {goal} | {:.1} % | {:.1} % | {:.0} | {} |",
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
            costs[place % NAMES.len()].push(solve(&program(), case, &flags)?.cost);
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
    let Ok(released) = std::env::var("HORMIGA_RELEASED") else {
        println!("| Against the release | | not run: set HORMIGA_RELEASED to its program |");
        return Ok(());
    };
    for (preset, iterations) in [("paper", 200), ("paper-ls", 40)] {
        let (flags, mut totals) = (format!("--preset {preset} --iterations {iterations}"), [0.0; 2]);
        for case in cases("gsp/like", Disjoint::Edge)?.iter().filter(|case| case.file.ends_with("-a.json")) {
            let mut fastest = [f64::INFINITY; 2];
            for _ in 0..5 {
                let (ours, theirs) = (solve(&program(), case, &flags)?, solve(&released, case, &flags)?);
                ensure!(ours.cost == theirs.cost, "the result has changed");
                fastest = [fastest[0].min(ours.seconds), fastest[1].min(theirs.seconds)];
            }
            totals = [totals[0] + fastest[0], totals[1] + fastest[1]];
        }
        println!(
            "| `{preset}` against release 0.1.0, one thread | no slower | {:.2} times its time |",
            totals[0] / totals[1]
        );
    }
    Ok(())
}
