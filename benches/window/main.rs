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

const FRAMES: usize = 300;
const ROUNDS: usize = 3;

/// The median and the 99th percentile of the next frames' work, as a cell of the table.
fn frame_times(screen: &mut Screen) -> String {
    let mut times: Vec<f64> = (0..FRAMES).map(|_| screen.frame(&[]).as_secs_f64() * 1000.0).collect();
    times.sort_by(f64::total_cmp);
    format!("{:.1} / {:.1} ms", times[FRAMES / 2], times[FRAMES * 99 / 100])
}

fn row(name: &str, file: &Path, colony: &str) -> Result<()> {
    let flags = format!("--algorithm {colony} --iterations 1000000 --threads 1");
    let mut screen = Screen::open(&format!("{} {flags}", file.display()))?;
    let start = Instant::now();
    screen.run_at_full_speed();
    while screen.window.progress().0 == 0 {
        screen.frame(&[]);
    }
    let first_iteration = start.elapsed().as_secs_f64();
    let watching = frame_times(&mut screen);
    screen.frame(&[(Modifiers::COMMAND, Key::Num2)]);
    let inspecting = frame_times(&mut screen);
    println!("| {name} | `{colony}` | {first_iteration:.2} s | {watching} | {inspecting} |");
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
    println!("\n| Run | Time in the window, against no window |\n|---|--:|");
    println!("| `paper-ls` at full speed | {:.2} times |", ratios[ROUNDS / 2]);
    Ok(())
}

fn main() -> Result<()> {
    let (folder, hairball) = (tempfile::tempdir()?, Path::new("instances/like-100-10-a.json"));
    let large = folder.path().join("large.json");
    generate("--kind geometric --nodes 1000 --edges 5000 --terminals 100 --max-requirement 3", &large)?;

    println!(
        "| Network | Colony | First iteration after | A frame of Watch (median / 99 %) | A frame of Inspect (median / 99 %) |"
    );
    println!("|---|---|--:|--:|--:|");
    row("500 edges", hairball, "paper-ls")?;
    row("5,000 edges", &large, "paper-ls")?;
    let mut streets: Vec<_> = std::fs::read_dir("../shared/data/streets")
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.path())
        .collect();
    streets.sort();
    for file in streets.iter().filter(|file| file.extension().is_some_and(|extension| extension == "json")) {
        row(&format!("`{}`", file.file_stem().unwrap_or_default().display()), file, "tuned")?;
    }
    full_speed(hairball, 500)
}
