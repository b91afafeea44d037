//! A refusal or a doubt names flags. Given those flags, the file is read as it was meant.

use clap::Parser;
use serde_json::json;

use super::*;
use crate::text::Message;

#[derive(Parser)]
struct Flags {
    #[command(flatten)]
    options: ImportOptions,
}

fn options(flags: &str) -> ImportOptions {
    let faults = sample_path("../faults/");
    let word = |word: &str| {
        if word.contains(".csv") { faults.join(word).display().to_string() } else { word.to_owned() }
    };
    Flags::parse_from(["hormiga"].into_iter().chain(flags.split_whitespace()).map(word)).options
}

fn fault(name: &str) -> Vec<u8> {
    std::fs::read(sample_path("../faults/").join(name)).unwrap()
}

/// The refusal, or else the doubts.
fn complaints(content: &[u8], flags: &str) -> Vec<Message> {
    match import(content, &options(flags)) {
        Ok(imported) => imported.report.into_iter().filter(Message::is_doubt).collect(),
        Err(error) => vec![error.message()],
    }
}

/// Follows the first advice of the complaint that `says` something, with `value` in place of a word in
/// capitals. The complaint must then be gone. Returns the numbers of nodes and edges, and their total cost.
#[track_caller]
fn follow(content: impl AsRef<[u8]>, flags: &str, says: &str, value: &str) -> (usize, usize, f64) {
    let content = content.as_ref();
    let before = complaints(content, flags);
    let complaint = before.iter().find(|complaint| complaint.to_string().contains(says));
    let advice =
        complaint.and_then(Message::flags).unwrap_or_else(|| panic!("no advice on “{says}” in {before:?}"));
    let (flag, argument) =
        advice.split(" or ").next().map(|way| way.split_once(' ').unwrap_or((way, ""))).unwrap();
    let mut kept: Vec<&str> = flags.split_whitespace().collect();
    if let Some(replaced) = kept.iter().position(|&word| word == flag) {
        kept.drain(replaced..replaced + 2);
    }
    let flags = format!("{} {flag} {}", kept.join(" "), if value.is_empty() { argument } else { value });
    let after = complaints(content, &flags);
    assert!(after.iter().all(|complaint| !complaint.to_string().contains(says)), "{flags}: {after:?}");
    let instance =
        import(content, &options(&flags)).unwrap_or_else(|error| panic!("{flags}: {error}")).instance;
    let total: f64 = instance.edges().iter().map(|edge| edge.cost).sum();
    (instance.nodes().len(), instance.edges().len(), (total * 10.0).round() / 10.0)
}

fn lines(crs: &str, features: &[(serde_json::Value, serde_json::Value)]) -> String {
    let feature = |(line, properties): &(_, _)| json!({"properties": properties, "geometry": {"type": "LineString", "coordinates": line}});
    json!({"crs": crs, "features": features.iter().map(feature).collect::<Vec<_>>()}).to_string()
}

#[test]
fn the_advice_on_maps_works() {
    assert_eq!(follow(fault("gap-a.geojson"), "", "2 near misses", ""), (4, 3, 198.0));
    assert_eq!(follow(fault("station-beside-a.geojson"), "", "0.4–0.5 m", ""), (4, 3, 1000.0));
    assert_eq!(follow(fault("shared-trench-named.geojson"), "", "18.65 km", ""), (4, 4, 121.2));
    assert_eq!(follow(fault("straight-spur.geojson"), "--strengthen", "straight line", ""), (4, 6, 1112.0));
    let mislabelled = lines("EPSG:32721", &[(json!([[0, 0], [1, 0]]), json!({}))]);
    assert_eq!(follow(mislabelled, "", "look like degrees", ""), (2, 1, 111.2));
    let unnamed_end = [
        (json!([[0, 0], [500, 0]]), json!({"from": "a", "to": "b"})),
        (json!([[500, 0], [500, 100]]), json!({"from": "b", "to": "c"})),
        (json!([[500, 100], [900, 100]]), json!({"from": "c"})),
    ];
    assert_eq!(follow(lines("EPSG:32721", &unnamed_end), "", "has no “to”", ""), (4, 3, 1000.0));
    let wide_gap = [(json!([[0, 0], [900, 0]]), json!({})), (json!([[400, 60], [400, 900]]), json!({}))];
    assert_eq!(follow(lines("EPSG:32721", &wide_gap), "", "60 m", ""), (4, 3, 1800.0));
    let passed_point = r#"{"features": [{"geometry": {"type": "Point", "coordinates": [0.5, 0]}},
        {"properties": {"from": "a", "to": "b"}, "geometry": {"type": "LineString", "coordinates": [[0, 0], [1, 0]]}}]}"#;
    assert_eq!(follow(passed_point, "", "1 point lies", ""), (3, 2, 111.2));
    let wrong_length = [(json!([[0, 0], [500, 0]]), json!({"length_km": 500}))];
    assert_eq!(follow(lines("EPSG:32721", &wrong_length), "", "disagrees", ""), (2, 1, 500.0));
    let stray = [(0, 500), (500, 500), (1000, 1)]
        .map(|(x, length)| (json!([[x, 0], [x + 500, 0]]), json!({"length": length})));
    assert_eq!(follow(lines("EPSG:32721", &stray), "", "for 1 link", ""), (4, 3, 1500.0));
}

#[test]
fn a_near_miss_is_not_widened_by_the_end_of_the_line_that_it_misses() {
    for overhang in [10, 20, 60] {
        let main = (json!([[0, 500], [1000, 500]]), json!({}));
        let branch = (json!([[overhang, 502], [overhang, 1500]]), json!({}));
        let tee = lines("EPSG:32721", &[main.clone(), branch]);
        assert_eq!(follow(tee, "", "is 2 m", ""), (4, 3, 2000.0), "{overhang}");
        let bypass = (json!([[overhang, 501], [overhang, 1500], [940, 1500], [940, 507]]), json!({}));
        let (nodes, edges, _) = follow(lines("EPSG:32721", &[main, bypass]), "", "1–7 m", "");
        assert_eq!((nodes, edges), (4, 4), "{overhang}");
    }
}

#[test]
fn the_advice_on_nodes_works() {
    assert_eq!(follow(fault("case-slip-a.csv"), "", "differ only", ""), (5, 6, 37.0));
    assert_eq!(
        follow("from,to,km\nSan José,Ｂ１,1\nB1,Cía.,2\ncia,San  Jose,3\n", "", "2 more names", ""),
        (3, 3, 6.0)
    );
    assert_eq!(follow(fault("json-undeclared-a.json"), "", "no node “Elm”", ""), (5, 6, 37.0));
    let slip =
        r#"{"nodes": [{"id": "a"}, {"id": "b"}], "edges": [{"source": "a", "target": "B", "cost": 2}]}"#;
    assert_eq!(follow(slip, "", "no node “B”", ""), (2, 1, 2.0));
    let table = "--node-table partial-nodes-a-nodes.csv";
    assert_eq!(follow(fault("partial-nodes-a.csv"), table, "“Elm” is not in", ""), (5, 6, 37.0));
    let at_origin = "name,x,y\nAlder,900,901\nBirch,0,0\nCedar,901,904\nDogwood,903,902\n";
    assert_eq!(follow(at_origin, "--links complete", "0, 0", "partial-nodes-a-nodes.csv"), (4, 6, 27.3));
    assert_eq!(follow(fault("bare-latlon-a.csv"), "", "no links", "").1, 6);
    assert_eq!(follow("a,0.5,100\nb,1.5,100\n", "--links complete", "could be degrees", ""), (2, 1, 111.2));
}

#[test]
fn the_advice_on_costs_works() {
    assert_eq!(follow(fault("blank-length-a.csv"), "", "has no “length”", "0"), (5, 6, 30.0));
    assert_eq!(follow("from,to,km\na,b,4\nb,c,NA\nc,a,2\n", "", "has no “km”", "1"), (3, 3, 7.0));
    assert_eq!(follow(fault("length-l-a.gml"), "", "DN, L", "L"), (5, 6, 37.0));
    assert_eq!(follow(fault("formula-xlsxwriter.xlsx"), "", "E2, E3", ""), (4, 4, 35.0));
    let weighed = "from,to,condition_weight,distance_km\na,b,3,10\nb,c,1,20\n";
    assert_eq!(follow(weighed, "", "“condition_weight”", ""), (3, 2, 30.0));
    assert_eq!(follow("from,to,cost_km,toll\na,b,3,10\nb,c,1,20\n", "", "may be a rate", ""), (3, 2, 30.0));
    assert_eq!(follow("from,to,toll\na,b,3\nb,c,7\n", "", "only column", ""), (3, 2, 10.0));
    assert_eq!(follow("from;to;cost\na;b;1.250\nb;c;2\n", "", "thousands", ""), (3, 2, 3.3));
}

#[test]
fn the_advice_on_tables_works() {
    assert_eq!(follow(fault("sentinel-a.csv"), "", "999999", ""), (5, 4, 20.0));
    assert_eq!(follow(",a,b,c\na,0,4,-99\nb,4,0,7\nc,-99,7,0\n", "", "-99", ""), (3, 2, 11.0));
    assert_eq!(follow(fault("zero-twin-a.csv"), "", "cost of 0", ""), (4, 6, 270.0));
    assert_eq!(follow("9 9\n0 1 4\n1 2 7\n2 0 3\n2 3 6\n", "", "counts here", ""), (4, 4, 20.0));
    assert_eq!(follow(",a,b,c\na,0,4,2\nb,4,0,7\nd,2,7,\n", "", "looks like a matrix", ""), (3, 3, 13.0));
    assert_eq!(follow("from,to,cost,km\na,b,ask,3\nb,c,5,4\n", "", "not a number", ""), (3, 2, 7.0));
    let stp = "SECTION Graph\nNodes 3\nEdges 5\nE 1 2 4\nE 2 3 7\nEND\nEOF\n";
    assert_eq!(follow(stp, "", "calls for 5", ""), (3, 2, 11.0));
    assert_eq!(
        follow("p,q,h\n1,2,3\n2,3,1\n3,1,2\n1,3,4\n4,2,1\n", "", "ends could be", "p,q"),
        (4, 5, 11.0)
    );
    assert_eq!(follow(fault("hidden-rows.xlsx"), "", "row 3 is hidden", ""), (3, 2, 40.0));
    assert_eq!(follow(fault("hidden-rows.xls"), "", "row 3 is hidden", ""), (3, 2, 40.0));
    assert_eq!(follow(fault("hidden-rows.ods"), "", "row 3 is hidden", ""), (3, 2, 40.0));
}

#[test]
fn what_a_workbook_hides_is_not_used_in_silence() {
    for name in ["hidden-cost.xlsx", "hidden-cost.ods", "hidden-cost.xls"] {
        assert_eq!(follow(fault(name), "", "which is hidden", ""), (3, 2, 50.0), "{name}");
        assert_eq!(follow(fault(name), "", "which is hidden", "cost"), (3, 2, 3.0), "{name}");
    }
    let doubts = complaints(&fault("hidden-nodes-only.xlsx"), "");
    assert!(matches!(&doubts[..], [only] if only.to_string().contains("it is hidden")), "{doubts:?}");
}

#[test]
fn quotation_marks_are_advised_only_where_they_can_help() {
    assert!(refusal("from,to,cost\na,b,1\nb,c,2\nc,d,e,3\n").contains("quotation marks"));
    let as_in_a_sheet = refusal("from\tto\tcost\na\tb\t1\nb\tc\t2\nc\td\t3\t4\n");
    assert!(as_in_a_sheet.contains("clear the extra cells") && !as_in_a_sheet.contains("quotation"));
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
        assert_eq!(complaints(&fault(name), ""), [], "{name}");
    }
}
