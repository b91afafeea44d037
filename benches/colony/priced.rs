//! The priced ants beside the rivals, and beside themselves without pheromone.

use std::path::Path;

use anyhow::{Context, Result};
use hormiga::Disjoint;
use statrs::statistics::Statistics;

use crate::data::{Case, cases};
use crate::program::{current, run, solve};

const PRICED: &str = "--algorithm priced-ants";
const RIVALS: [&str; 3] = ["sa", "chc", "paper-ls"];
/// Without pheromone the ants get whichever of these suits them best.
const NOISES: [f64; 3] = [0.15, 0.3, 0.5];
const SEEDS: u64 = 2;

/// The runs of one set of flags.
struct Contender {
    name: String,
    flags: String,
    gaps: Vec<f64>,
    optimal: usize,
    megabytes: u64,
}

impl Contender {
    fn new(name: String, flags: String) -> Self {
        Self { name, flags, gaps: Vec::new(), optimal: 0, megabytes: 0 }
    }

    fn without_pheromone(noise: f64) -> Self {
        Self::new(format!("`priced-ants`, α = 0, σ = {noise}"), format!("{PRICED} --alpha 0 --noise {noise}"))
    }

    fn rival(name: &str) -> Self {
        Self::new(format!("`{name}`"), format!("--algorithm {name}"))
    }

    fn mean_gap(&self) -> f64 {
        (&self.gaps).mean()
    }
}

/// The priced ants, the same at α = 0 with each noise, and then `rivals`, all run on `cases`.
/// They take turns, so that a change of load falls on all alike.
fn contest(cases: &[Case], rivals: &[&str], seconds: u32, seeds: u64) -> Result<Vec<Contender>> {
    let mut contenders = vec![Contender::new("`priced-ants`".to_owned(), PRICED.to_owned())];
    contenders.extend(NOISES.map(Contender::without_pheromone));
    contenders.extend(rivals.iter().copied().map(Contender::rival));
    for case in cases {
        for seed in 1..=seeds {
            for contender in &mut contenders {
                let flags = format!("{} --time-limit {seconds} --seed {seed}", contender.flags);
                let finished = solve(&current(), case, &flags)?;
                contender.gaps.push(case.gap(finished.cost));
                contender.optimal += usize::from(case.is_optimal(finished.cost));
                contender.megabytes = contender.megabytes.max(finished.megabytes.unwrap_or(0));
            }
        }
    }
    Ok(contenders)
}

pub(crate) fn like() -> Result<()> {
    let contenders = contest(&cases("gsp/like", Disjoint::Edge)?, &RIVALS, 2, SEEDS)?;
    let ours = &contenders[0];
    println!(
        "\n| `like-*`, 2 s, one thread | Mean gap | Worst gap | Optimal | Memory | p against `priced-ants` |"
    );
    println!("|---|--:|--:|--:|--:|--:|");
    for (place, contender) in contenders.iter().enumerate() {
        let p_value = hormiga::bench::p_value(&contender.gaps, &ours.gaps).context("no runs")?;
        println!(
            "| {} | {:.3} % | {:.2} % | {} of {} | {} MB | {} |",
            contender.name,
            contender.mean_gap(),
            Statistics::max(&contender.gaps),
            contender.optimal,
            contender.gaps.len(),
            contender.megabytes,
            if place == 0 { String::new() } else { format!("{p_value:.1e}") },
        );
    }
    let blind = contenders[1..=NOISES.len()].iter().map(Contender::mean_gap).fold(f64::INFINITY, f64::min);
    println!("\n| Work | Measured |\n|---|---|");
    println!(
        "| The least mean gap at α = 0, against that with pheromone | {:.0} times |",
        blind / ours.mean_gap()
    );
    uruguay()
}

fn uruguay() -> Result<()> {
    let case = Case::of_file(&Path::new(env!("CARGO_MANIFEST_DIR")).join("instances/uruguay.json"));
    let proof = run(&current(), &case, "prove")?;
    anyhow::ensure!(proof.optimal, "the optimum of Uruguay was not proven");
    let mut optimal = 0;
    for seed in 1..=10 {
        let cost = solve(&current(), &case, &format!("{PRICED} --iterations 200 --seed {seed}"))?.cost;
        optimal += u32::from(cost <= proof.cost + 1e-6);
    }
    println!("| `priced-ants`, Uruguay, 200 iterations | the optimum on {optimal} of 10 seeds |");
    Ok(())
}

pub(crate) fn regional() -> Result<()> {
    println!("\n| 10 s, one thread | Algorithm | Above the best known | Memory |\n|---|---|--:|--:|");
    for case in cases("gsp/regional", Disjoint::Edge)? {
        for contender in contest(std::slice::from_ref(&case), &["paper-ls", "tuned"], 10, 1)? {
            let (name, gap) = (&contender.name, contender.mean_gap());
            println!("| `{}` | {name} | {gap:.1} % | {} MB |", case.name(), contender.megabytes);
        }
    }
    Ok(())
}
