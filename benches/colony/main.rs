//! Prints the searches' tables of `docs/benchmarks.md`.
//!
//! `cargo bench --bench colony -- [TABLE]...` prints the tables that are named, or all of them.
//! All but `growth` need `../shared/data`.

mod data;
mod growth;
mod large;
#[path = "../shared/memory.rs"]
mod memory;
mod pheromone;
mod program;
mod quality;
mod rivals;
mod run;
mod speed;

use anyhow::{Result, bail};

type PrintTable = fn() -> Result<()>;

const TABLES: [(&str, PrintTable); 8] = [
    ("speed", speed::table),
    ("tuned", quality::table),
    ("rivals", rivals::table),
    ("pheromone", pheromone::table),
    ("large", large::networks),
    ("trees", large::trees),
    ("growth", growth::table),
    ("proofs", large::proofs),
];

fn main() -> Result<()> {
    let words: Vec<String> = std::env::args().skip(1).filter(|word| word != "--bench").collect();
    if let [flag, run] = &words[..]
        && flag == run::CHILD_FLAG
    {
        return run::as_child(run);
    }
    let names = TABLES.map(|(name, _)| name);
    if let Some(word) = words.iter().find(|word| !names.contains(&word.as_str())) {
        bail!("no table is named {word}; the tables are {}", names.join(", "));
    }
    for (name, print) in TABLES {
        if words.is_empty() || words.iter().any(|word| word == name) {
            print()?;
            println!();
        }
    }
    Ok(())
}
