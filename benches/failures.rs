//! The time to tabulate every single failure of a design:
//! `cargo bench --no-default-features --bench failures`.
//!
//! The designs are what the exact search has after a few seconds, on `../shared/data/streets`.

use std::error::Error;
use std::time::{Duration, Instant};

use hormiga::{ImportOptions, Stop, bench, load, prove};

const GOAL: Duration = Duration::from_secs(2);

fn main() -> Result<(), Box<dyn Error>> {
    let mut files = std::fs::read_dir("../shared/data/streets")?
        .map(|entry| Ok(entry?.path()))
        .collect::<std::io::Result<Vec<_>>>()?;
    files.retain(|file| file.extension().is_some_and(|extension| extension == "json"));
    files.sort();
    println!("| Instance | Design's edges | Rows | Seconds |\n|---|--:|--:|--:|");
    for file in files {
        let instance = load(&file, &ImportOptions::default())?.instance;
        let design = prove(&instance, &Stop::new().within(Duration::from_secs(5)), |_| {})?.design;
        let start = Instant::now();
        let rows = bench::failure_rows(&instance, &design);
        let time = start.elapsed();
        println!("| {} | {} | {rows} | {:.3} |", instance.name(), design.edges().count(), time.as_secs_f64());
        if time > GOAL {
            return Err(format!("{} took more than {GOAL:?}", instance.name()).into());
        }
    }
    Ok(())
}
