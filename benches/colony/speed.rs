//! How fast the paper's colony is.

use std::time::Instant;

use anyhow::{Context, Result, ensure};
use hormiga::{Disjoint, Instance, NodeId, Preset};

use crate::data::{Case, cases};
use crate::run::{Outcome, Run, Subject};

/// The paper's three sizes.
const SIZES: [&str; 3] = ["like-50-15", "like-100-10", "like-75-25"];
const K: usize = 10;

fn papers_run(case: &Case, threads: usize) -> Result<Outcome> {
    Run { threads, iterations: Some(500), ..Run::of(Subject::File(case.clone()), Preset::PaperLs) }.measure()
}

fn of_size(size: &str) -> Result<Vec<Case>> {
    cases(&format!("gsp/{size}"), Disjoint::Edge)
}

pub(crate) fn paper_ls() -> Result<()> {
    for size in SIZES {
        let outcomes = of_size(size)?.iter().map(|case| papers_run(case, 2)).collect::<Result<Vec<_>>>()?;
        let times: Vec<_> = outcomes.iter().map(|outcome| format!("{:.2}", outcome.seconds)).collect();
        let largest =
            outcomes.iter().max_by_key(|outcome| outcome.megabytes.map(f64::to_bits)).context("no run")?;
        println!(
            "| `paper-ls`, 10 ants, 500 iterations, `{size}-*` | {} s; {} |",
            times.join(", "),
            largest.memory()
        );
    }
    Ok(())
}

pub(crate) fn threads() -> Result<()> {
    let mut seconds = [0.0; 2];
    for size in SIZES {
        let case = &of_size(size)?[0];
        let (one, two) = (papers_run(case, 1)?, papers_run(case, 2)?);
        ensure!(one.cost == two.cost, "the thread count changed the result");
        seconds = [seconds[0] + one.seconds, seconds[1] + two.seconds];
    }
    println!("| Two threads against one | {:.2} times |", seconds[0] / seconds[1]);
    Ok(())
}

pub(crate) fn yen() -> Result<()> {
    let (mut our_seconds, mut their_seconds, mut queries) = (0.0, 0.0, 0);
    for case in cases("gsp/like", Disjoint::Edge)? {
        let instance = case.load()?;
        let pairs: Vec<_> = instance.requirements().pairs().map(|pair| (pair.a, pair.b)).collect();
        let (ours, seconds) = fastest_of_five(|| hormiga::bench::shortest_costs(&instance, &pairs, K));
        our_seconds += seconds;
        let (theirs, seconds) = fastest_of_five(|| pathfinding_costs(&instance, &pairs));
        their_seconds += seconds;
        queries += pairs.len();
        // Where costs tie, that crate can pass over a shorter path.
        let (ours, theirs) = (ours.concat(), theirs.concat());
        let no_longer = ours.iter().zip(&theirs).all(|(&ours, &theirs)| cents(ours) <= theirs);
        ensure!(ours.len() == theirs.len() && no_longer, "our paths are longer on {}", case.file);
    }
    let [ours, theirs] = [our_seconds, their_seconds].map(|seconds| 1e6 * seconds / queries as f64);
    println!(
        "| Our Yen against the `pathfinding` crate's, K = {K} | {:.0} times: {ours:.1} µs a query against {theirs:.0} µs |",
        theirs / ours
    );
    Ok(())
}

fn pathfinding_costs(instance: &Instance, pairs: &[(NodeId, NodeId)]) -> Vec<Vec<u64>> {
    let mut neighbours = vec![Vec::new(); instance.nodes().len()];
    for edge in instance.edges() {
        neighbours[edge.source.index()].push((edge.target, cents(edge.cost)));
        neighbours[edge.target.index()].push((edge.source, cents(edge.cost)));
    }
    let costs = |(a, b): &(NodeId, NodeId)| {
        let paths = pathfinding::directed::yen::yen(
            a,
            |node| neighbours[node.index()].iter().copied(),
            |node| node == b,
            K,
        );
        paths.into_iter().map(|(_, cost)| cost).collect()
    };
    pairs.iter().map(costs).collect()
}

fn cents(cost: f64) -> u64 {
    (100.0 * cost).round() as u64
}

fn fastest_of_five<T>(work: impl Fn() -> T) -> (T, f64) {
    let timed = || {
        let start = Instant::now();
        (work(), start.elapsed().as_secs_f64())
    };
    (1..5).map(|_| timed()).fold(timed(), |best, next| if next.1 < best.1 { next } else { best })
}
