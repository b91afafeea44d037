//! Reading and writing as a whole, on the samples in `tests/data/formats`.

pub(crate) mod advice;
mod choices;
mod doubts;
mod drawn_networks;
mod maps;
mod mutations;
mod readers;
mod refusals;
mod round_trips;
mod shapes;
mod shuffled;
mod tables;
mod workbooks;

use std::path::{Path, PathBuf};

use super::{ImportOptions, Imported, ReadError, Source};
use crate::problem::Instance;

/// Most samples hold the same four nodes and these five edges.
const EDGES: [(usize, usize, f64); 5] =
    [(0, 1, 378.5), (1, 2, 118.0), (2, 3, 335.25), (3, 0, 1501.0), (0, 2, 496.0)];

fn sample_path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data/formats").join(name)
}

fn sample(name: &str) -> String {
    super::read_text(&sample_path(name)).unwrap()
}

/// Imports `content` as a file with no extension, so that only the content tells its format.
fn import(content: impl AsRef<[u8]>, options: &ImportOptions) -> Result<Imported, ReadError> {
    Source::from_bytes(Path::new("net"), content.as_ref())?.import(options)
}

fn open(content: impl AsRef<[u8]>) -> Imported {
    import(&content, &ImportOptions::default())
        .unwrap_or_else(|error| panic!("{error}\n{}", String::from_utf8_lossy(content.as_ref())))
}

fn refusal(content: impl AsRef<[u8]>) -> String {
    let imported = import(&content, &ImportOptions::default());
    imported.expect_err(&String::from_utf8_lossy(content.as_ref())).to_string()
}

fn edges_of(instance: &Instance) -> Vec<(usize, usize, f64)> {
    instance.edges().iter().map(|edge| (edge.source.index(), edge.target.index(), edge.cost)).collect()
}

fn reports(imported: &Imported, key: &str) -> bool {
    imported.report.iter().any(|message| message.key() == key)
}

fn as_json(instance: &Instance) -> String {
    let mut bytes = Vec::new();
    super::write_json(instance, &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}
