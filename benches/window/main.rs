//! The window's own work per frame, and what watching costs the colony: `cargo bench --bench window`.
//!
//! Frames are laid out and tessellated at 1366×768, sixty a second, but not rasterised.

mod screen;

use std::path::Path;
use std::sync::Arc;
use std::time::Instant;

use anyhow::{Result, ensure};
use egui::{Key, Modifiers};
use hormiga::{Colony, ImportOptions, Limits, Params, Stop};

use self::screen::{Screen, generate};

const ROUNDS: usize = 5;

fn frame_times(name: &str, file: &Path, flags: &str) -> Result<()> {
    let mut screen = Screen::open(&format!("{} --iterations 1000000 {flags}", file.display()))?;
    let start = Instant::now();
    screen.run_at_full_speed();
    while screen.window.progress().0 == 0 {
        screen.frame(&[]);
    }
    let first_design = start.elapsed().as_secs_f64();
    let mut times: Vec<f64> = (0..600).map(|_| screen.frame(&[]).as_secs_f64() * 1000.0).collect();
    times.sort_by(f64::total_cmp);
    println!(
        "frame at {name}: median {:.2} ms, 99th percentile {:.2} ms; first design after {first_design:.2} s",
        times[300], times[594]
    );
    if flags.contains("tuned") {
        screen.frame(&[(Modifiers::COMMAND, Key::Num2)]);
        let mut times: Vec<f64> = (0..600).map(|_| screen.frame(&[]).as_secs_f64() * 1000.0).collect();
        times.sort_by(f64::total_cmp);
        println!(
            "  in Inspect, while untangling: median {:.2} ms, 99th percentile {:.2} ms",
            times[300], times[594]
        );
    }
    Ok(())
}

fn full_speed(file: &Path, iterations: u64) -> Result<()> {
    let instance = Arc::new(hormiga::load(file, &ImportOptions::default())?.instance);
    let pool = rayon::ThreadPoolBuilder::new().num_threads(1).build()?;
    let mut ratios = Vec::new();
    for _ in 0..ROUNDS {
        let (mut colony, start) = (Colony::new(Arc::clone(&instance), Params::default())?, Instant::now());
        pool.install(|| {
            colony.run(Limits { iterations: Some(iterations), time: None }, &Stop::new(), |_, _| {})
        });
        let alone = start.elapsed();

        let mut screen = Screen::open(&format!("{} --threads 1 --iterations {iterations}", file.display()))?;
        screen.run_at_full_speed();
        let start = Instant::now();
        while screen.window.progress().1 {
            screen.frame(&[]);
        }
        ensure!(screen.window.progress().0 == iterations, "the window did not finish the run");
        ratios.push(start.elapsed().as_secs_f64() / alone.as_secs_f64());
    }
    ratios.sort_by(f64::total_cmp);
    println!(
        "full speed in the window: {:.3} times the time of solve, median of {ROUNDS}",
        ratios[ROUNDS / 2]
    );
    Ok(())
}

fn main() -> Result<()> {
    let (folder, hairball) = (tempfile::tempdir()?, Path::new("instances/like-100-10-a.json"));
    let large = folder.path().join("large.json");
    generate("--kind geometric --nodes 1000 --edges 5000 --terminals 100 --max-requirement 3", &large)?;

    frame_times("500 edges", hairball, "--threads 1")?;
    frame_times("5,000 edges", &large, "--threads 1")?;
    let mut streets: Vec<_> = std::fs::read_dir("../shared/data/streets")
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.path())
        .collect();
    streets.sort();
    for file in streets.iter().filter(|file| file.extension().is_some_and(|extension| extension == "json")) {
        frame_times(
            &file.file_stem().unwrap_or_default().to_string_lossy(),
            file,
            "--preset tuned --threads 1",
        )?;
    }
    full_speed(hairball, 500)
}
