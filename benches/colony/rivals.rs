//! The paper's colony, the priced ants and our reconstructed rivals at equal time, as in the paper's table 2.

use anyhow::Result;
use hormiga::Disjoint;
use statrs::statistics::Statistics;

use crate::data::cases;
use crate::program::{Finished, contest, mean_gap, p_value, solve};

/// None of these graphs was used to choose an algorithm's defaults.
const GRAPHS: [&str; 3] = ["like-50-15-a", "like-100-10-a", "like-75-25-a"];
/// The others are tested against the first, which is the paper's strongest rival.
const ALGORITHMS: [&str; 10] =
    ["chc", "paper-ls", "priced-ants", "chc-ls", "sa", "ga-sa", "ga", "pso", "edge-ants", "greedy"];
const SECONDS: u32 = 5;
const SEEDS: u64 = 6;

pub(crate) fn table() -> Result<()> {
    let settings = ALGORITHMS.map(|algorithm| solve(algorithm, SECONDS));
    let mut by_graph: Vec<Vec<Vec<Finished>>> = Vec::new();
    for graph in GRAPHS {
        by_graph.push(contest(&cases(&format!("gsp/{graph}"), Disjoint::Edge)?, &settings, SEEDS)?);
    }

    let headings = GRAPHS.map(|graph| format!("`{graph}` | p")).join(" | ");
    println!("| Algorithm | {headings} | Optimal | Designs evaluated |");
    println!("|---|{}--:|--:|", "--:|--:|".repeat(GRAPHS.len()));
    for (index, algorithm) in ALGORITHMS.iter().enumerate() {
        print!("| `{algorithm}` |");
        for runs in &by_graph {
            let p_value = if index == 0 { String::new() } else { p_value(&runs[index], &runs[0])? };
            print!(" {:.1} % | {p_value} |", mean_gap(&runs[index]));
        }
        let runs: Vec<&Finished> = by_graph.iter().flat_map(|runs| &runs[index]).collect();
        let optimal = runs.iter().filter(|run| run.reached_optimum).count();
        let evaluated = runs.iter().map(|run| run.evaluated).mean();
        println!(" {optimal} of {} | {} |", runs.len(), roughly(evaluated));
    }
    Ok(())
}

fn roughly(count: f64) -> String {
    match count {
        ..1e3 => format!("{count:.0}"),
        1e3..1e6 => format!("{:.0},000", count / 1e3),
        _ => format!("{:.1} million", count / 1e6),
    }
}
