//! `hormiga summarise`

use std::path::PathBuf;

use super::console;
use super::failure::Outcome;
use crate::experiment::{Record, Table, read_records};

#[derive(Debug, clap::Args)]
pub(super) struct Summarise {
    /// Files that `experiment --out` wrote
    #[arg(required = true, value_name = "RUNS.csv")]
    files: Vec<PathBuf>,
    /// Print the table as JSON, and nothing else
    #[arg(long)]
    json: bool,
}

impl Summarise {
    pub(super) fn run(self) -> Outcome {
        let records = self.files.iter().map(|file| read_records(file)).collect::<Result<Vec<_>, _>>()?;
        print(&records.concat(), self.json)
    }
}

pub(super) fn print(records: &[Record], json: bool) -> Outcome {
    let table = Table::of(records);
    if json { console::print_json(&table) } else { console::print(table) }
}
