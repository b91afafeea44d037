//! How loading time grows with size: `cargo bench --no-default-features --bench loading`.
//!
//! Each format holds the same random graph, with ten edges for each node and every node a terminal.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::time::Instant;

use hormiga::ImportOptions;
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

const SIZES: [usize; 2] = [10_000, 100_000];
const REPEATS: usize = 3;

fn main() -> Result<(), Box<dyn Error>> {
    let folders = [tempfile::tempdir()?, tempfile::tempdir()?];
    for (folder, nodes) in folders.iter().zip(SIZES) {
        write_files(folder.path(), nodes)?;
    }
    let plain = ImportOptions::default();
    let mut best_effort = plain.clone();
    (best_effort.require, best_effort.best_effort) = (Some(2), true);
    let cases = ["csv", "stp", "json", "gml", "graphml"].map(|extension| (extension, "", &plain));

    println!(
        "| Format | {} nodes | {} nodes | Ratio | Larger file |\n|---|--:|--:|--:|--:|",
        SIZES[0], SIZES[1]
    );
    for (extension, flags, options) in
        cases.into_iter().chain([("csv", " --require 2 --best-effort", &best_effort)])
    {
        let [small, large] =
            folders.each_ref().map(|folder| folder.path().join("net").with_extension(extension));
        let megabytes = large.metadata()?.len() / 1_000_000;
        let (small, large) = (seconds_to_load(&small, options)?, seconds_to_load(&large, options)?);
        println!(
            "| `.{extension}{flags}` | {small:.3} s | {large:.2} s | {:.1} | {megabytes} MB |",
            large / small
        );
    }
    Ok(())
}

/// The least of a few runs.
fn seconds_to_load(file: &Path, options: &ImportOptions) -> Result<f64, Box<dyn Error>> {
    let mut least = f64::INFINITY;
    for _ in 0..REPEATS {
        let start = Instant::now();
        std::hint::black_box(hormiga::load(file, options)?);
        least = least.min(start.elapsed().as_secs_f64());
    }
    Ok(least)
}

fn write_files(folder: &Path, nodes: usize) -> Result<(), Box<dyn Error>> {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let (mut csv, mut gml) = ("source,target,cost\n".to_owned(), "graph [\n".to_owned());
    for node in 0..nodes {
        writeln!(gml, "  node [ id {node} ]")?;
        // Every tenth node hangs by one edge, which gives best effort something to lower.
        for _ in 0..if node % 10 == 9 { 1 } else { 11 } {
            let other = rng.random_range(0..nodes / 10) * 10 + rng.random_range(0..9);
            let cost = f64::from(rng.random_range(100..100_000)) / 100.0;
            writeln!(csv, "{node},{other},{cost}")?;
            writeln!(gml, "  edge [ source {node} target {other} cost {cost} ]")?;
        }
    }
    std::fs::write(folder.join("net.csv"), csv)?;
    std::fs::write(folder.join("net.gml"), gml + "]\n")?;
    let instance = hormiga::load(&folder.join("net.csv"), &ImportOptions::default())?.instance;
    for name in ["net.stp", "net.json", "net.graphml"] {
        hormiga::save(&instance, &folder.join(name))?;
    }
    Ok(())
}
