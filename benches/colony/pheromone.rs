//! Each colony with its defaults, beside itself with α = 0, at which the ants ignore their trails.

use std::slice;

use anyhow::{Context, Result};
use hormiga::Disjoint;

use crate::data::{Case, cases, large_cases};
use crate::program::{contest, mean_gap, p_value, solve};

const WITHOUT_PHEROMONE: [&str; 1] = ["--alpha 0"];
/// The priced ants' default noise suits strong trails, so without trails they get the best of three lower ones.
const WITH_LESS_NOISE: [&str; 3] =
    ["--alpha 0 --noise 0.15", "--alpha 0 --noise 0.3", "--alpha 0 --noise 0.5"];

struct Trial<'a> {
    name: &'a str,
    cases: &'a [Case],
    seconds: u32,
    seeds: u64,
}

pub(crate) fn table() -> Result<()> {
    println!("| Colony | Instances | Runs | Mean gap with pheromone | Mean gap at α = 0 | p |");
    println!("|---|---|---|--:|--:|--:|");
    let like = Trial { name: "like-*", cases: &cases("gsp/like", Disjoint::Edge)?, seconds: 2, seeds: 2 };
    row("paper-ls", &WITHOUT_PHEROMONE, &like)?;
    row("priced-ants", &WITH_LESS_NOISE, &like)?;
    // With more time, the tuned colony would reach the optimum either way.
    row("tuned", &WITHOUT_PHEROMONE, &Trial { seconds: 1, ..like })?;
    for case in large_cases()? {
        let trial = Trial { name: &case.name(), cases: slice::from_ref(&case), seconds: 4, seeds: 6 };
        row("tuned", &WITHOUT_PHEROMONE, &trial)?;
    }
    Ok(())
}

/// Compares the colony's defaults with whichever of `blind_flags` does best.
fn row(colony: &str, blind_flags: &[&str], trial: &Trial) -> Result<()> {
    let mut settings = vec![solve(colony, trial.seconds)];
    settings.extend(blind_flags.iter().map(|flags| solve(&format!("{colony} {flags}"), trial.seconds)));
    let runs = contest(trial.cases, &settings, trial.seeds)?;
    let with = &runs[0];
    let without = runs[1..].iter().min_by(|one, other| mean_gap(one).total_cmp(&mean_gap(other)));
    let without = without.context("there is no setting without pheromone")?;
    println!(
        "| `{colony}` | `{}` | {} × {} s | {:.2} % | {:.2} % | {} |",
        trial.name,
        with.len(),
        trial.seconds,
        mean_gap(with),
        mean_gap(without),
        p_value(with, without)?
    );
    Ok(())
}
