//! Fuzzes the readers with seeded mutations of every sample file. Each mutant must be refused, or give an
//! instance that survives saving and reloading.
//!
//! For a longer run, set `HORMIGA_FUZZ_CASES` (for each sample), `HORMIGA_FUZZ_SEED` and
//! `HORMIGA_FUZZ_SAMPLE` (part of a sample's name).

use std::panic::catch_unwind;
use std::time::{Duration, Instant};

use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use super::*;
use crate::formats::CostSource;
use crate::graph::Disjoint;

#[rustfmt::skip]
const SNIPPETS: [&str; 44] = [
    "0", "1", "2", "-1", "9", "1999", "4294967296", "18446744073709551615", "1e308", "-1e308", "1e-320", "NaN",
    "1,234", "\n", "\r", " ", "\t", ",", ";", ":", "\"", "'", "#", "\\", "[", "]", "{", "}", "(", ")", "<", ">", "/",
    "&", "&#0;", "ñ", "\u{feff}", "\u{a0}", "null", "END", "EOF", "GEO", "sep=", "directed 1",
];

fn mutate(bytes: &mut Vec<u8>, other: &[u8], rng: &mut ChaCha8Rng) {
    // Picks a random range of the input: a few bytes, a word or a line.
    let span = |bytes: &[u8], rng: &mut ChaCha8Rng| {
        let at = rng.random_range(0..=bytes.len());
        let is_edge: fn(&u8) -> bool = match rng.random_range(0..3) {
            0 => return at..bytes.len().min(at + rng.random_range(0..4)),
            1 => |byte| !byte.is_ascii_alphanumeric(),
            _ => |byte| *byte == b'\n',
        };
        let start = bytes[..at].iter().rposition(is_edge).map_or(0, |edge| edge + 1);
        let end = bytes[at..].iter().position(is_edge).map_or(bytes.len(), |edge| at + edge);
        start..bytes.len().min(end + usize::from(rng.random_bool(0.3)))
    };
    let target = span(bytes, rng);
    let replacement = match rng.random_range(0..12) {
        0..4 => SNIPPETS[rng.random_range(0..SNIPPETS.len())].into(),
        4..7 => bytes[span(bytes, rng)].to_vec(),
        7 => bytes[target.clone()].repeat(rng.random_range(2..5)),
        8 => other[span(other, rng)].to_vec(),
        9 => vec![rng.random()],
        _ => Vec::new(),
    };
    bytes.splice(target, replacement);
    if rng.random_bool(0.02) {
        bytes.truncate(rng.random_range(0..=bytes.len()));
    }
}

fn random_options(rng: &mut ChaCha8Rng) -> ImportOptions {
    ImportOptions {
        require: rng.random_bool(0.2).then(|| rng.random_range(1..5)),
        best_effort: rng.random_bool(0.3),
        disjoint: rng.random_bool(0.2).then_some(Disjoint::Node),
        cost: rng.random_bool(0.1).then_some(CostSource::Distance),
        ..ImportOptions::default()
    }
}

/// Imports the mutated file, checks any instance that results, and returns whether the import succeeded. A
/// table of nodes or requirements is imported together with the graph `edges`.
fn check(name: &str, mutant: &[u8], mut options: ImportOptions, edges: &Source, table: &Path) -> bool {
    let imported = if let "nodes.csv" | "pairs.csv" | "matrix.csv" = name {
        std::fs::write(table, mutant).unwrap();
        *if name == "nodes.csv" { &mut options.node_table } else { &mut options.requirements } =
            Some(table.to_owned());
        edges.import(&options)
    } else {
        Source::from_bytes(Path::new(name), mutant).and_then(|source| source.import(&options))
    };
    let Ok(Imported { instance, .. }) = imported else { return false };
    assert!(!options.best_effort || instance.check_feasible().is_ok());
    assert!(open(as_json(&instance)).instance == instance);
    true
}

#[test]
fn a_mutated_sample_is_refused_or_read_but_never_panics() {
    let setting = |name| std::env::var(format!("HORMIGA_FUZZ_{name}")).unwrap_or_default();
    let (cases, seed) = (setting("CASES").parse().unwrap_or(400), setting("SEED").parse().unwrap_or(1));
    let files = std::fs::read_dir(sample_path("")).unwrap();
    let mut names: Vec<String> = files.map(|file| file.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    let samples: Vec<String> = names.iter().map(|name| sample(name)).collect();
    let edges = Source::read(&sample_path("edges.csv")).unwrap();
    let table = tempfile::NamedTempFile::new().unwrap();
    for (name, text) in names.iter().zip(&samples).filter(|(name, _)| name.contains(&setting("SAMPLE"))) {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let (mut accepted, mut slowest) = (0, Duration::ZERO);
        for _ in 0..cases {
            let mut mutant = text.clone().into_bytes();
            for _ in 0..1 << rng.random_range(0..4) {
                mutate(&mut mutant, samples[rng.random_range(0..samples.len())].as_bytes(), &mut rng);
            }
            let (options, start) = (random_options(&mut rng), Instant::now());
            let outcome = catch_unwind(|| check(name, &mutant, options.clone(), &edges, table.path()));
            let shown = |_| panic!("{name} with {options:?}:\n{}", String::from_utf8_lossy(&mutant));
            accepted += u32::from(outcome.unwrap_or_else(shown));
            slowest = slowest.max(start.elapsed());
        }
        println!("{name}: {accepted} of {cases} accepted, slowest {slowest:.1?}");
        assert!(0 < accepted && accepted < cases, "{name}: both outcomes must be exercised");
    }
}
