//! Prints the tables of `docs/benchmarks.md`.
//!
//! `cargo bench --bench colony --no-default-features -- [ROW]...` runs the rows whose names
//! contain one of the words given, or all of them. It needs `../shared/data`.

mod data;
mod growth;
mod large;
#[path = "../shared/memory.rs"]
mod memory;
mod priced;
mod program;
mod quality;
mod rivals;
mod run;
mod speed;

use anyhow::{Result, bail};

type Row = fn() -> Result<()>;

const ROWS: [(&str, Row); 20] = [
    ("paper-ls", speed::paper_ls),
    ("threads", speed::threads),
    ("released", rivals::against_release),
    ("yen", speed::yen),
    ("priced-like", priced::like),
    ("priced-regional", priced::regional),
    ("tuned-like", quality::like),
    ("tuned-thesis", quality::thesis),
    ("tuned-node", quality::node_disjoint),
    ("tuned-orlib", quality::or_library),
    ("tuned-regional", quality::regional),
    ("pheromone", quality::pheromone),
    ("trails", large::trails),
    ("streets", large::streets),
    ("seeds", large::streets_by_seed),
    ("pace-1", large::pace_exact),
    ("pace-3", large::pace_heuristic),
    ("growth", growth::table),
    ("rivals", rivals::gaps),
    ("table-2", rivals::table_2),
];

fn main() -> Result<()> {
    let words: Vec<String> = std::env::args().skip(1).filter(|word| word != "--bench").collect();
    if let [flag, run] = &words[..]
        && flag == run::CHILD_FLAG
    {
        return run::as_child(run);
    }
    if let Some(word) = words.iter().find(|word| !ROWS.iter().any(|(name, _)| name.contains(*word))) {
        bail!("no row is named {word}; the rows are {}", ROWS.map(|(name, _)| name).join(", "));
    }
    println!("| Work | Measured |\n|---|---|");
    for (name, row) in ROWS {
        if words.is_empty() || words.iter().any(|word| name.contains(word)) {
            row()?;
        }
    }
    Ok(())
}
