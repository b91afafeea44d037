//! How soon the tuned colony reaches the optimum of small graphs.

use anyhow::Result;
use hormiga::{Disjoint, Preset};
use statrs::statistics::Statistics;

use crate::data::cases;
use crate::run::{Run, Subject};

const SECONDS: f64 = 3.0;

pub(crate) fn table() -> Result<()> {
    println!("| Instances | Optimal | Mean gap | Mean time |\n|---|--:|--:|--:|");
    row("`like-*`", "gsp/like", Disjoint::Edge)?;
    row("`like-*-a`, node-disjoint", "gsp/like", Disjoint::Node)?;
    row("`thesis/`", "thesis/", Disjoint::Edge)?;
    row("`thesis/`, node-disjoint", "thesis/", Disjoint::Node)?;
    row("OR-Library B", "orlib/steinb", Disjoint::Edge)?;
    row("OR-Library C", "orlib/steinc", Disjoint::Edge)
}

fn row(name: &str, prefix: &str, disjoint: Disjoint) -> Result<()> {
    let mut optimal = 0;
    let mut gaps = Vec::new();
    let mut seconds = Vec::new();
    for case in cases(prefix, disjoint)? {
        let run = Run { seconds: Some(SECONDS), ..Run::of(Subject::File(case.clone()), Preset::Tuned) };
        let outcome = run.measure()?;
        optimal += u32::from(case.is_optimal(outcome.cost));
        gaps.push(case.gap(outcome.cost));
        seconds.push(outcome.seconds);
    }
    let count = gaps.len();
    println!("| {name} | {optimal} of {count} | {:.3} % | {:.2} s |", gaps.mean(), seconds.mean());
    Ok(())
}
