//! How close the tuned colony gets, with pheromone and without.

use anyhow::Result;
use hormiga::{Disjoint, Params, Preset};

use crate::data::{Case, cases};
use crate::run::{Run, Subject};

/// Sums over the runs on a set of instances.
#[derive(Default)]
struct Score {
    runs: u32,
    /// Those with a known optimum, and those that reached it.
    judged: u32,
    optimal: u32,
    gap: f64,
    seconds: f64,
}

impl Score {
    fn of(cases: &[Case], seconds: f64, alpha: f64, seeds: u64) -> Result<Self> {
        let mut score = Self::default();
        for case in cases {
            for seed in 1..=seeds {
                let mut run = tuned(case, seconds);
                (run.params.seed, run.params.alpha) = (seed, alpha);
                let outcome = run.measure()?;
                score.runs += 1;
                score.judged += u32::from(case.optimum.is_some());
                score.optimal += u32::from(case.is_optimal(outcome.cost));
                score.gap += case.gap(outcome.cost);
                score.seconds += outcome.seconds;
            }
        }
        Ok(score)
    }

    fn describe(&self) -> String {
        let Self { runs, judged, optimal, .. } = *self;
        let (gap, seconds) = (self.gap / f64::from(runs), self.seconds / f64::from(runs));
        if judged == 0 {
            return format!("mean gap {gap:.3} %");
        }
        format!("optimal on {optimal} of {judged}, mean gap {gap:.3} %, mean time {seconds:.2} s")
    }
}

fn tuned(case: &Case, seconds: f64) -> Run {
    Run { seconds: Some(seconds), ..Run::of(Subject::File(case.clone()), Preset::Tuned) }
}

fn row(name: &str, prefix: &str, disjoint: Disjoint, seconds: f64) -> Result<()> {
    let score = Score::of(&cases(prefix, disjoint)?, seconds, Params::of(Preset::Tuned).alpha, 1)?;
    println!("| `tuned`, {seconds} s, {name} | {} |", score.describe());
    Ok(())
}

pub(crate) fn like() -> Result<()> {
    row("`like-*`", "gsp/like", Disjoint::Edge, 2.0)
}

pub(crate) fn thesis() -> Result<()> {
    let (proven, open): (Vec<_>, Vec<_>) =
        cases("thesis/", Disjoint::Edge)?.into_iter().partition(|case| case.optimum.is_some());
    let alpha = Params::of(Preset::Tuned).alpha;
    println!("| `tuned`, 3 s, `thesis/` | {} |", Score::of(&proven, 3.0, alpha, 1)?.describe());
    let (count, score) = (open.len(), Score::of(&open, 3.0, alpha, 1)?);
    println!(
        "| The {count} of them with no known optimum, against their lower bounds | {} |",
        score.describe()
    );
    Ok(())
}

pub(crate) fn node_disjoint() -> Result<()> {
    row("`like-*`, node-disjoint", "gsp/like", Disjoint::Node, 5.0)?;
    row("`thesis/`, node-disjoint", "thesis/", Disjoint::Node, 3.0)
}

pub(crate) fn or_library() -> Result<()> {
    row("OR-Library B", "orlib/steinb", Disjoint::Edge, 1.0)?;
    row("OR-Library C", "orlib/steinc", Disjoint::Edge, 5.0)
}

pub(crate) fn regional() -> Result<()> {
    for (name, seconds) in [("regional-300", 10.0), ("regional-1000", 30.0)] {
        let case = &cases(&format!("gsp/{name}"), Disjoint::Edge)?[0];
        let outcome = tuned(case, seconds).measure()?;
        println!(
            "| `tuned`, {seconds} s, `{name}` | {:.2}, {:.1} % above the lower bound; {} |",
            outcome.cost,
            100.0 * (outcome.cost / case.lower_bound - 1.0),
            outcome.memory()
        );
    }
    Ok(())
}

pub(crate) fn pheromone() -> Result<()> {
    let alpha = Params::of(Preset::Tuned).alpha;
    println!("\n| Instances | Limit | Seeds | α = {alpha} | α = 0 |\n|---|---|---|---|---|");
    for (name, prefix, disjoint, seconds, seeds) in [
        ("`like-*`", "gsp/like", Disjoint::Edge, 1.0, 5),
        ("`thesis/`, node-disjoint", "thesis/", Disjoint::Node, 1.0, 5),
        ("OR-Library C", "orlib/steinc", Disjoint::Edge, 1.0, 5),
    ] {
        let cases = cases(prefix, disjoint)?;
        let (with, without) =
            (Score::of(&cases, seconds, alpha, seeds)?, Score::of(&cases, seconds, 0.0, seeds)?);
        println!("| {name} | {seconds} s | {seeds} | {} | {} |", with.describe(), without.describe());
    }
    Ok(())
}
