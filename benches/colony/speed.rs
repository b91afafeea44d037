//! How fast the paper's colony is.

use std::time::Instant;

use anyhow::{Result, ensure};
use hormiga::{Disjoint, Instance, NodeId, Preset};

use crate::data::{Case, cases};
use crate::run::{Outcome, Run, Subject};

/// One graph of each of the paper's sizes.
const GRAPHS: [&str; 3] = ["like-50-15-a", "like-100-10-a", "like-75-25-a"];
const K: usize = 10;

fn papers_run(case: &Case, preset: Preset, threads: usize) -> Result<Outcome> {
    Run { threads, iterations: Some(500), ..Run::of(Subject::File(case.clone()), preset) }.measure()
}

pub(crate) fn table() -> Result<()> {
    println!("| Graph | `paper`, one thread | `paper-ls`, one thread | `paper-ls`, two threads | Memory |");
    println!("|---|--:|--:|--:|--:|");
    for graph in GRAPHS {
        let case = &cases(&format!("gsp/{graph}"), Disjoint::Edge)?[0];
        let plain = papers_run(case, Preset::Paper, 1)?;
        let one = papers_run(case, Preset::PaperLs, 1)?;
        let two = papers_run(case, Preset::PaperLs, 2)?;
        ensure!(one.cost == two.cost, "the thread count changed the result");
        println!(
            "| `{graph}` | {:.2} s | {:.2} s | {:.2} s | {} |",
            plain.seconds,
            one.seconds,
            two.seconds,
            two.memory()
        );
    }
    yen()
}

fn yen() -> Result<()> {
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
    println!("\n| Yen's algorithm, K = {K} | Time for one pair |\n|---|--:|");
    println!("| Ours | {ours:.1} µs |\n| The `pathfinding` crate's | {theirs:.0} µs |");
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
