//! How loading time grows with size: `cargo bench --no-default-features --bench loading`.
//!
//! Each format holds the same random graph, with ten edges for each node and every node a terminal. The
//! places are as many as its nodes, and the matrix has as many cells as it has edges. The streets are a
//! town of as many junctions, whose lines must be cut and merged. In the plain `.geojson` every line crosses
//! the whole map, which is the worst case for finding what lies on a line.

use std::error::Error;
use std::fmt::Write;
use std::fs::File;
use std::io::Write as _;
use std::path::Path;
use std::time::Instant;

use hormiga::{CandidateLinks, ImportOptions, Instance};
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};
use zip::write::{SimpleFileOptions, ZipWriter};

const SIZES: [usize; 2] = [10_000, 100_000];
const REPEATS: usize = 3;

fn main() -> Result<(), Box<dyn Error>> {
    // A word after `--` keeps only the formats that have it.
    let wanted = std::env::args().skip(1).find(|word| !word.starts_with('-')).unwrap_or_default();
    let folders = [tempfile::tempdir()?, tempfile::tempdir()?];
    for (folder, nodes) in folders.iter().zip(SIZES) {
        write_files(folder.path(), nodes)?;
    }
    let plain = ImportOptions::default();
    let mut best_effort = plain.clone();
    best_effort.require = Some(2);
    best_effort.best_effort = true;
    let mut nearest = plain.clone();
    nearest.links = Some(CandidateLinks::Nearest(10));
    let mut snapping = plain.clone();
    snapping.snap = Some(5.0);
    let as_they_are =
        ["csv", "stp", "json", "gml", "graphml", "xlsx", "geojson", "streets.geojson", "matrix.csv"];
    let with_flags = [
        ("streets.geojson", " --snap 5", &snapping),
        ("csv", " --require 2 --best-effort", &best_effort),
        ("places.csv", " --links nearest:10", &nearest),
    ];

    println!(
        "| Format | {} nodes | {} nodes | Ratio | Size of the larger file |\n|---|--:|--:|--:|--:|",
        SIZES[0], SIZES[1]
    );
    for (extension, flags, options) in as_they_are
        .map(|extension| (extension, "", &plain))
        .into_iter()
        .chain(with_flags)
        .filter(|(extension, ..)| extension.contains(&wanted))
    {
        let [small, large] =
            folders.each_ref().map(|folder| folder.path().join("net").with_extension(extension));
        let megabytes = large.metadata()?.len() / 1_000_000;
        let small = seconds_to_load(&small, options)?;
        let large = seconds_to_load(&large, options)?;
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
    let mut csv = "source,target,cost\n".to_owned();
    let mut gml = "graph [\n".to_owned();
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
    write_workbook(&folder.join("net.xlsx"), &instance)?;
    write_maps(folder, &instance, &mut rng)?;
    write_streets(&folder.join("net.streets.geojson"), nodes)?;
    let side = instance.edges().len().isqrt();
    let cost = |a: usize, b: usize| (a.abs_diff(b) * (1 + a * b % 97)).to_string();
    let row = |a| (0..side).map(|b| cost(a, b)).collect::<Vec<_>>().join(",") + "\n";
    Ok(std::fs::write(folder.join("net.matrix.csv"), (0..side).map(row).collect::<String>())?)
}

fn write_maps(folder: &Path, instance: &Instance, rng: &mut ChaCha8Rng) -> Result<(), Box<dyn Error>> {
    let mut degrees = || f64::from(rng.random_range(0..4_000_000)) / 1e5;
    let points: Vec<String> =
        instance.nodes().iter().map(|_| format!("{},{}", degrees(), degrees())).collect();
    std::fs::write(folder.join("net.places.csv"), format!("lon,lat\n{}", points.join("\n")))?;
    let feature = |edge: &hormiga::Edge| {
        let [from, to] = [edge.source, edge.target].map(|end| &points[end.index()]);
        format!(
            r#"{{"properties":{{"cost":{}}},"geometry":{{"type":"LineString","coordinates":[[{from}],[{to}]]}}}}"#,
            edge.cost
        )
    };
    let features = instance.edges().iter().map(feature).collect::<Vec<_>>().join(",\n");
    Ok(std::fs::write(folder.join("net.geojson"), format!(r#"{{"features":[{features}]}}"#))?)
}

/// Avenues run across the whole town with a vertex at each end only. Side streets end on them, every third
/// is listed twice, and every seventh stops 2 m short.
fn write_streets(file: &Path, junctions: usize) -> Result<(), Box<dyn Error>> {
    let side = junctions.isqrt();
    // The town is turned, so that no line runs along an axis.
    let point = |x: f64, y: f64| format!("[{:.3},{:.3}]", 5e5 + 0.8 * x - 0.6 * y, 6e6 + 0.6 * x + 0.8 * y);
    let mut lines = Vec::new();
    for row in 0..side {
        let y = 100.0 * row as f64;
        lines.push([point(0.0, y), point(100.0 * side as f64, y)].join(","));
        if row + 1 == side {
            break;
        }
        for column in 1..side {
            let x = 100.0 * column as f64;
            let length = if column % 7 == 0 { 98.0 } else { 100.0 };
            let street =
                [point(x, y), point(x + 9.0, y + 30.0), point(x + 9.0, y + 60.0), point(x, y + length)]
                    .join(",");
            lines.extend(std::iter::repeat_n(street, if column % 3 == 0 { 2 } else { 1 }));
        }
    }
    let feature = |line: &String| format!(r#"{{"geometry":{{"type":"LineString","coordinates":[{line}]}}}}"#);
    let features = lines.iter().map(feature).collect::<Vec<_>>().join(",\n");
    Ok(std::fs::write(file, format!(r#"{{"crs":"EPSG:32721","features":[{features}]}}"#))?)
}

/// The least that makes a workbook of one sheet.
fn write_workbook(file: &Path, instance: &Instance) -> Result<(), Box<dyn Error>> {
    const TYPES: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let relation = |kind, target| {
        format!(
            r#"<Relationships><Relationship Id="r1" Type="{TYPES}/{kind}" Target="{target}"/></Relationships>"#
        )
    };
    let mut sheet = "<worksheet><sheetData>".to_owned();
    for edge in instance.edges() {
        let source = edge.source.index();
        let target = edge.target.index();
        let cost = edge.cost;
        write!(sheet, "<row><c><v>{source}</v></c><c><v>{target}</v></c><c><v>{cost}</v></c></row>")?;
    }
    let book = format!(
        r#"<workbook xmlns:r="{TYPES}"><sheets><sheet name="Links" sheetId="1" r:id="r1"/></sheets></workbook>"#
    );
    let mut archive = ZipWriter::new(File::create(file)?);
    for (name, content) in [
        ("_rels/.rels", relation("officeDocument", "xl/workbook.xml")),
        ("xl/workbook.xml", book),
        ("xl/_rels/workbook.xml.rels", relation("worksheet", "sheet.xml")),
        ("xl/sheet.xml", sheet + "</sheetData></worksheet>"),
    ] {
        archive.start_file(name, SimpleFileOptions::default())?;
        archive.write_all(content.as_bytes())?;
    }
    archive.finish()?;
    Ok(())
}
