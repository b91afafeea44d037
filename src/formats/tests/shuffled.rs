//! Tests that a table with shuffled and renamed columns gives the right graph, or an error that names the
//! ambiguity.

use rand::rngs::ChaCha8Rng;
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};

use super::*;

type Links = Vec<([String; 2], String)>;
/// A column of a test table: its heading, or `None` if it is to get a meaningless one, and its cells.
type Column = (Option<&'static str>, Vec<String>);

const END_HEADINGS: [[&str; 2]; 8] = [
    ["source", "target"],
    ["u", "v"],
    ["bus0", "bus1"],
    ["From Substation", "To Substation"],
    ["zone_1", "zone_2"],
    ["nodoOrigen", "nodoDestino"],
    ["A-End", "B-End"],
    ["upstream", "downstream"],
];

/// A connected graph with no parallel links.
fn random_links(rng: &mut ChaCha8Rng) -> Links {
    let size = rng.random_range(5..40);
    let mut pairs: Vec<[usize; 2]> = (1..size).map(|node| [rng.random_range(0..node), node]).collect();
    for _ in 0..rng.random_range(3..2 * size) {
        let [a, b] = [(); 2].map(|()| rng.random_range(0..size));
        if a != b && !pairs.contains(&[a, b]) && !pairs.contains(&[b, a]) {
            pairs.push([a, b]);
        }
    }
    if rng.random() {
        pairs.shuffle(rng);
    } else {
        for pair in &mut pairs {
            pair.sort_unstable();
        }
        pairs.sort_unstable();
    }
    let (prefix, first) = *[("", 0), ("", 1), ("", 500), ("Site ", 1), ("n", 0)].choose(rng).unwrap();
    let (most, divisor) = *[(20, 1.0), (900, 1.0), (9000, 100.0)].choose(rng).unwrap();
    let link = |pair: [usize; 2]| {
        (
            pair.map(|node| format!("{prefix}{}", node + first)),
            (f64::from(rng.random_range(2..most)) / divisor).to_string(),
        )
    };
    pairs.into_iter().map(link).collect()
}

fn irrelevant_column(rows: usize, rng: &mut ChaCha8Rng) -> Column {
    let kind = rng.random_range(0..8);
    let cell = |row: usize| match kind {
        0 => row.to_string(),
        1 => (row + 1).to_string(),
        2 => format!("L-{row}"),
        3 => rng.random_range(1..4).to_string(),
        4 => (*["110", "220", "380"].choose(rng).unwrap()).to_owned(),
        5 => (*["buried", "aerial", "leased"].choose(rng).unwrap()).to_owned(),
        6 => rng.random_range(1950..2020).to_string(),
        _ => format!("{:.2}", rng.random::<f64>()),
    };
    let heading = ["", "id", "name", "lanes", "kV", "laying", "year", "reliability"][kind];
    (Some(heading), (0..rows).map(cell).collect())
}

/// Writes `links` as a CSV table with shuffled and irrelevant columns. If `is_opaque`, all headings are
/// meaningless, except for the cost's heading in half the tables.
fn random_table(links: &Links, is_opaque: bool, rng: &mut ChaCha8Rng) -> String {
    let headings = *END_HEADINGS.choose(rng).unwrap();
    let end =
        |side: usize| (Some(headings[side]), links.iter().map(|(ends, _)| ends[side].clone()).collect());
    let mut columns: Vec<Column> = vec![end(0), end(1)];
    for _ in 0..rng.random_range(0..5) {
        columns.push(irrelevant_column(links.len(), rng));
    }
    for (heading, _) in &mut columns {
        heading.take_if(|_| is_opaque);
    }
    let cost = ["cost", "weight", "Length (km)", "distancia"].choose(rng).copied();
    columns.push((
        cost.filter(|_| !is_opaque || rng.random()),
        links.iter().map(|(_, cost)| cost.clone()).collect(),
    ));
    columns.shuffle(rng);
    let heading = |(place, (heading, _)): (usize, &Column)| {
        heading.map_or_else(|| format!("field{place}"), str::to_owned)
    };
    let header = columns.iter().enumerate().map(heading).collect::<Vec<_>>().join(",");
    let row = |row: usize| columns.iter().map(|(_, cells)| cells[row].as_str()).collect::<Vec<_>>().join(",");
    std::iter::once(header).chain((0..links.len()).map(row)).collect::<Vec<_>>().join("\n")
}

fn sorted(mut links: Links) -> Links {
    for (ends, _) in &mut links {
        ends.sort();
    }
    links.sort();
    links
}

/// Returns the share of random tables that were read. The rest must have been refused as ambiguous.
fn share_read(is_opaque: bool) -> f64 {
    let cases: u32 =
        std::env::var("HORMIGA_FUZZ_CASES").ok().and_then(|cases| cases.parse().ok()).unwrap_or(1000);
    let (mut read, mut faults) = (0_u32, Vec::new());
    for seed in 0..cases {
        let mut rng = ChaCha8Rng::seed_from_u64(u64::from(seed));
        let links = random_links(&mut rng);
        let table = random_table(&links, is_opaque, &mut rng);
        match import(&table, &ImportOptions::default()) {
            Ok(Imported { instance, interpretation, .. }) => {
                let link = |edge: &crate::Edge| {
                    ([edge.source, edge.target].map(|end| instance.label(end)), edge.cost.to_string())
                };
                read += 1;
                if sorted(instance.edges().iter().map(link).collect()) != sorted(links) {
                    faults.push(format!("seed {seed} gave another graph: {interpretation:?}\n{table}"));
                }
            }
            Err(refusal) if refusal.to_string().contains("; choose which (use --") => {}
            Err(refusal) => faults.push(format!("seed {seed}: {refusal}\n{table}")),
        }
    }
    faults.sort_by_key(String::len);
    assert!(
        faults.is_empty(),
        "{} faults, such as\n{}",
        faults.len(),
        faults[..faults.len().min(6)].join("\n")
    );
    println!("{read} of {cases} read");
    f64::from(read) / f64::from(cases)
}

#[test]
fn a_table_with_telling_headings_is_read_in_any_order_and_company() {
    assert!(share_read(false) > 0.98);
}

#[test]
fn a_table_with_meaningless_headings_gives_its_graph_or_names_the_doubt() {
    assert!(share_read(true) > 0.4);
}
