//! How readable designs are in the given and the untangled layout, and what untangling takes:
//! `cargo bench --bench untangle`.
//!
//! The designs are the optima of `../shared/data`, or what the exact search has after a minute at the
//! paper's sizes and after five seconds on the streets. Graphviz's `neato` is measured too, if installed.
//! A cell of faults has the crossings, the overlapping nodes, and the edges that pass through a node.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use hormiga::bench::{Faults, Layouts};
use hormiga::{Design, ImportOptions, Instance, Stop, load, prove};
use peak_alloc::PeakAlloc;

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

struct Set {
    folder: &'static str,
    prefix: &'static str,
    seconds_to_prove: u64,
}

const SETS: [Set; 4] = [
    Set { folder: "gsp", prefix: "like-", seconds_to_prove: 60 },
    Set { folder: "orlib", prefix: "steinb", seconds_to_prove: 60 },
    Set { folder: "orlib", prefix: "steinc", seconds_to_prove: 60 },
    Set { folder: "streets", prefix: "streets-", seconds_to_prove: 5 },
];

fn main() -> Result<()> {
    println!("| Designs | Proven | Given | `neato` | Untangled | Slowest | Most memory |");
    println!("|---|--:|--:|--:|--:|--:|--:|");
    SETS.iter().try_for_each(measure)
}

fn measure(set: &Set) -> Result<()> {
    let files = files_of(set)?;
    let [mut given, mut untangled] = [Faults::default(); 2];
    let mut by_neato = Some(Faults::default());
    let (mut proven, mut slowest, mut most_memory) = (0, Duration::ZERO, 0.0_f32);
    for file in &files {
        let instance = load(file, &ImportOptions::default())?.instance;
        let proof = prove(&instance, &Stop::new().within(Duration::from_secs(set.seconds_to_prove)), |_| {})?;
        proven += usize::from(proof.optimal);
        let mut layouts = Layouts::new(&instance, &proof.design);
        given += layouts.faults();

        MEMORY.reset_peak_usage();
        let start = Instant::now();
        layouts.untangle();
        slowest = slowest.max(start.elapsed());
        most_memory = most_memory.max(MEMORY.peak_usage_as_mb());
        untangled += layouts.faults();

        match (&mut by_neato, neato(&instance, &proof.design)) {
            (Some(sum), Some(places)) => {
                layouts.place(&places);
                *sum += layouts.faults();
            }
            _ => by_neato = None,
        }
    }
    let cell = |faults: Faults| {
        format!("{} / {} / {}", faults.crossings, faults.overlapping_nodes, faults.edges_through_nodes)
    };
    println!(
        "| `{}/{}*` | {proven} of {} | {} | {} | {} | {:.2} s | {most_memory:.0} MB |",
        set.folder,
        set.prefix,
        files.len(),
        cell(given),
        by_neato.map_or("–".to_owned(), cell),
        cell(untangled),
        slowest.as_secs_f64()
    );
    Ok(())
}

fn files_of(set: &Set) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in std::fs::read_dir(Path::new("../shared/data").join(set.folder))? {
        let entry = entry?;
        if entry.file_name().to_string_lossy().starts_with(set.prefix) {
            files.push(entry.path());
        }
    }
    ensure!(!files.is_empty(), "no file of {} starts with {}", set.folder, set.prefix);
    files.sort();
    Ok(files)
}

/// Where `neato` puts each node of the design, by the node's index. It would take minutes over the streets.
fn neato(instance: &Instance, design: &Design) -> Option<Vec<(usize, [f32; 2])>> {
    if design.edges().count() > 500 {
        return None;
    }
    let mut child =
        Command::new("neato").arg("-Tplain").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().ok()?;
    let edges = design.edges().map(|id| &instance.edges()[id.index()]);
    let lines: Vec<_> =
        edges.map(|edge| format!("{} -- {};", edge.source.index(), edge.target.index())).collect();
    write!(child.stdin.take()?, "graph {{{}}}", lines.concat()).ok()?;
    let output = String::from_utf8(child.wait_with_output().ok()?.stdout).ok()?;
    let place = |line: &str| {
        let mut words = line.split(' ');
        Some((words.next()?.parse().ok()?, [words.next()?.parse().ok()?, words.next()?.parse().ok()?]))
    };
    output.lines().filter_map(|line| line.strip_prefix("node ")).map(place).collect()
}
