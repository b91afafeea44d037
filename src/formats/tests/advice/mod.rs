//! Tests that every import error and warning suggests a fix, and that the fix gives the intended graph.

mod case;
mod files;
mod maps;
mod tables;

use std::collections::BTreeSet;

use self::case::{Case, complaints};
use super::*;

/// The keys of the messages that only report an assumption. Every other import message needs a test case.
const NOTES: &str = "attribute-foreign cost-candidates cost-filler cost-from-attribute cost-from-course \
    cost-from-course-kilometres cost-from-distances cost-from-kilometres cost-from-unit \
    cost-off-the-ground costs-filled costs-not-needed costs-zero geographic-by-lengths \
    geographic-by-range geojson-by-coordinates geojson-mercator geojson-not-degrees \
    geojson-projected geojson-skipped geojson-split graphs-nested graphs-several \
    groups-combined groups-ignored json-ends-by-place labels-before-ids lengths-converted \
    lines-skipped links-added links-added-kilometres links-added-scaled links-added-unit \
    map-stretches-merged marks-read matrix-margins matrix-numbered matrix-read \
    matrix-unlabelled names-joined nodes-added nodes-left-out nodes-placed number-assumed \
    opposite-merged opposite-unequal orlib-problem read-as-undirected require-one \
    require-two requirements-from-column requirements-one-each sheet-hidden-columns \
    sheet-hidden-skipped sheet-of-nodes sheet-read sheets-skipped sndlib-demands \
    status-ignored stp-after-eof stp-fixed-cost stp-section-skipped table-adjacency \
    table-columns-ignored table-columns-unnamed table-ends-assumed table-no-header \
    terminals-all tsplib-section-ignored";

/// The keys of the messages that only give another message's location or unit.
const PARTS: &str = "json-table-note length-units sheet-note-at table-note";

/// The three sample files below hold the same triangle, whose sides cost 3, 4 and 5.
const TRIANGLE: &str = "from,to,cost\na,b,3\nb,c,4\nc,a,5\n";
const JSON: &str = r#"{"graph": {"format": 2, "requirements": [["a", "b", 1]]},
    "nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}],
    "edges": [{"source": "a", "target": "b", "cost": 3},
        {"source": "b", "target": "c", "cost": 4},
        {"source": "c", "target": "a", "cost": 5}]}"#;
const MAP: &str = r#"{"crs": "EPSG:32721", "features": [
    {"geometry": {"type": "LineString", "coordinates": [[100, 200], [103, 200]]}},
    {"geometry": {"type": "LineString", "coordinates": [[103, 200], [103, 204]]}},
    {"geometry": {"type": "LineString", "coordinates": [[103, 204], [100, 200]]}}]}"#;

fn fault(name: &str) -> Vec<u8> {
    std::fs::read(sample_path("../faults/").join(name)).unwrap()
}

pub(crate) fn cases() -> Vec<Case> {
    let groups = [
        files::of_other_kinds(),
        files::of_damage(),
        files::of_limits(),
        tables::of_rows_and_columns(),
        tables::of_workbooks(),
        tables::of_nodes(),
        tables::of_costs(),
        tables::of_marks_and_directions(),
        maps::of_joining(),
        maps::of_positions(),
    ];
    groups.into_iter().flatten().collect()
}

/// The keys of the messages that the source under `path` makes, leaving out the writers and the tests.
fn keys_in(path: &Path) -> BTreeSet<String> {
    if ["write", "tests"].iter().any(|name| path.ends_with(name)) {
        return BTreeSet::new();
    }
    if path.is_dir() {
        return path.read_dir().unwrap().flat_map(|entry| keys_in(&entry.unwrap().path())).collect();
    }
    let source = std::fs::read_to_string(path).unwrap();
    let calls = source.split("msg!").skip(1);
    calls.map(|call| call.split('"').nth(1).unwrap().to_owned()).collect()
}

#[test]
fn every_refusal_and_doubt_has_a_way_out_that_works() {
    let folder = tempfile::tempdir().unwrap();
    let mut untried = keys_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/formats"));
    for key in NOTES.split(' ').chain(PARTS.split(' ')) {
        assert!(untried.remove(key), "{key} is no longer a message of the readers");
    }
    let mut failures = Vec::new();
    for case in cases() {
        match case.settle(folder.path()) {
            Ok(complaint) => untried.retain(|key| !complaint.keys().contains(&key.as_str())),
            Err(failure) => failures.push(failure),
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
    assert!(untried.is_empty(), "these need a case, unless they are mere notes: {untried:?}");
}

#[test]
fn full_width_letters_are_joined_with_plain_ones() {
    let options = ImportOptions { join_names: true, ..ImportOptions::default() };
    assert_eq!(import("from,to,km\na,Ｂ１,3\nB1,c,4\n", &options).unwrap().instance.nodes().len(), 3);
}

#[test]
fn quotation_marks_are_advised_only_where_they_can_help() {
    assert!(refusal("from,to,cost\na,b,1\nb,c,2\nc,d,e,3\n").contains("quotation marks"));
    let as_in_a_sheet = refusal("from\tto\tcost\na\tb\t1\nb\tc\t2\nc\td\t3\t4\n");
    assert!(as_in_a_sheet.contains("clear the extra cells") && !as_in_a_sheet.contains("quotation"));
}

#[test]
fn a_complaint_gives_the_size_or_the_place_of_the_fault() {
    for (name, detail) in [
        ("gap-a.geojson", "2 near misses"),
        ("station-beside-a.geojson", "0.4–0.5 m"),
        ("shared-trench-named.geojson", "18.65 km"),
        ("one-trench.geojson", "0.3 m apart and for as long as 1000 m"),
        ("formula-xlsxwriter.xlsx", "E2, E3"),
        ("formula.xls", "C2, C3"),
        ("hidden-rows.xls", "row 3 is hidden"),
    ] {
        let complaints = complaints(&fault(name), &ImportOptions::default());
        assert!(complaints[0].to_string().contains(detail), "{}", complaints[0]);
    }
}

#[test]
fn formats_that_are_not_read_are_named_with_a_way_to_convert_them() {
    let esri = r#"{"features": [{"attributes": {}, "geometry": {"paths": [[[0, 0], [1, 1]]]}}]}"#;
    let cases: [(&[u8], &str); 5] = [
        (esri.as_bytes(), "Esri JSON"),
        (br#"{"type": "Topology", "arcs": [[[0, 0], [1, 1]]], "objects": {}}"#, "TopoJSON"),
        (b"\0\0\x27\x0a\0\0\0\0\0\0\0\0", "Shapefile"),
        (b"SQLite format 3\0\x10\0", "GeoPackage"),
        (b"LINESTRING (0 0, 1 1)\nLINESTRING (1 1, 2 0)\n", "WKT"),
    ];
    for (content, name) in cases {
        let refusal = refusal(content);
        assert!(refusal.contains(name) && refusal.contains("GeoJSON"), "{refusal}");
    }
}

#[test]
fn a_sound_file_raises_no_doubt() {
    for name in [
        "tee-a.geojson",
        "mercator-a.geojson",
        "three-rings.geojson",
        "json-ends-a.json",
        "merged-status.xlsx",
    ] {
        assert_eq!(complaints(&fault(name), &ImportOptions::default()), [], "{name}");
    }
}
