//! Test cases for the advice given on files that are damaged, too large, or in an unsupported format.

use super::case::{Case, case, damaged};
use super::{JSON, MAP, TRIANGLE, fault};
use crate::formats::tests::workbooks::{archive, workbook};

const STP: &str = "SECTION Graph\nNodes 3\nEdges 3\nE 1 2 3\nE 2 3 4\nE 3 1 5\nEND\n\
    SECTION Terminals\nTerminals 2\nT 1\nT 3\nEND\nEOF\n";
const ORLIB: &str = "3 3\n1 2 3\n2 3 4\n3 1 5\n2\n1 3\n";
const TSPLIB: &str = "TYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\n\
    EDGE_WEIGHT_SECTION\n0 3 5\n3 0 4\n5 4 0\nEOF\n";
const SNDLIB: &str = "?SNDlib native format; type: network\nNODES (\na\nb\nc\n)\n\
    LINKS (\nL1 ( a b ) 0 0 0 3 ( )\nL2 ( b c ) 0 0 0 4 ( )\nL3 ( c a ) 0 0 0 5 ( )\n)\n";
const GRAPHML: &str = r#"<graphml><key id="k" for="edge" attr.name="cost"/>
    <graph><node id="a"/><node id="b"/><node id="c"/>
    <edge source="a" target="b"><data key="k">3</data></edge>
    <edge source="b" target="c" cost="4"/><edge source="c" target="a" cost="5"/>
    </graph></graphml>"#;

pub(super) fn of_other_kinds() -> Vec<Case> {
    let esri = r#"{"features": [{"attributes": {}, "geometry": {"paths": [[[0, 0], [1, 1]]]}}]}"#;
    let gexf =
        r#"<gexf><graph><nodes><node id="a"><nodes><node id="b"/></nodes></node></nodes></graph></gexf>"#;
    let latin = b"from,to,cost\nPaysand\xfa,b,3\nb,c,4\nc,Paysand\xfa,5\n";
    vec![
        case("file-empty", " \n").replace_by(TRIANGLE),
        case("file-not-text", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR").replace_by(TRIANGLE),
        case("file-is-archive", b"PK\x03\x04").replace_by(TRIANGLE),
        case("file-is-compressed", b"\x1f\x8b\x08").replace_by(TRIANGLE),
        case("file-is-cad", "ISO-10303-21;\nHEADER;\n").replace_by(TRIANGLE),
        case("file-other-format", "graph G {\n a -- b\n}\n").replace_by(GRAPHML),
        case("file-other-map", esri).replace_by(MAP),
        case("file-is-overpass", r#"{"elements": [{"type": "way", "id": 9, "nodes": [1, 2]}]}"#)
            .replace_by(MAP),
        case("file-is-wkt", fault("wkt-a.csv")).replace_by(MAP),
        case("file-is-epanet", fault("epanet-a.inp")).replace_by(TRIANGLE.replace("cost", "length")),
        case("json-shape", r#"{"title": "Plan"}"#)
            .replace_by(r#"[["a", "b", 3], ["b", "c", 4], ["c", "a", 5]]"#),
        case("json-is-design", r#"{"format": 1, "cost": 3, "edges": []}"#).replace_by(JSON),
        case("gexf-nested", gexf).replace_by(GRAPHML),
        case("geojson-empty", r#"{"features": []}"#).replace_by(MAP),
        damaged("sndlib-not-network", SNDLIB, "network", "model"),
        damaged("format-unknown", JSON, "\"format\": 2", "\"format\": 9"),
        damaged("stp-directed", STP, "E 1 2", "A 1 2"),
        damaged("stp-prizes", STP, "T 1\nT 3", "TP 1 20\nTP 3 9"),
        damaged("stp-other-variant", STP, "E 1 2", "HopLimit 2\nE 1 2"),
        damaged("tsplib-unsupported", TSPLIB, "EXPLICIT", "XRAY1"),
        damaged("graphml-hyperedge", GRAPHML, "<graph>", "<graph><hyperedge/>"),
        case("encoding-unknown", TRIANGLE).given("--encoding morse").choose(""),
        case("encoding-broken", latin).given("--encoding UTF-8").follow_with("windows-1252"),
        case("encoding-guessed", latin).follow_with("windows-1252"),
        case("file-has-no-sheets", TRIANGLE).given("--sheet Links").choose(""),
        case("file-has-no-crs", TRIANGLE).given("--crs EPSG:3857").choose(""),
        case("file-has-no-end-columns", STP).given("--ends 1,2").choose(""),
        case("orlib-no-such-problem", ORLIB).given("--problem 2").choose("--problem 1"),
    ]
}

pub(super) fn of_damage() -> Vec<Case> {
    let mut flipped = workbook("xlsx");
    flipped[100] ^= 0xff;
    vec![
        case("file-cut-short", &JSON[..90]).replace_by(JSON),
        case("stp-section-open", &STP[..38]).replace_by(STP),
        case("orlib-cut-short", &ORLIB[..25]).replace_by(ORLIB),
        case("workbook-damaged", flipped).replace_by(workbook("xlsx")).gives(3, 3, 1992.6),
        damaged("expected-form", STP, "E 2 3 4", "E 2 3"),
        damaged("part-missing", GRAPHML, "<node id=\"c\"", "<node"),
        damaged("given-twice", STP, "Edges", "Nodes 3\nEdges"),
        case("count-disagrees", STP.replace("Edges 3", "Edges 5")),
        case("count-disagrees", TSPLIB.replace("DIMENSION: 3", "DIMENSION: 4")).replace_by(TSPLIB),
        damaged("not-a-count", STP, "Nodes 3", "Nodes three"),
        damaged("node-out-of-range", STP, "E 2 3", "E 2 9"),
        damaged("nodes-implausible", STP, "Nodes 3", "Nodes 200000"),
        damaged("orlib-extra", ORLIB, "2\n1 3", "2\n1 3 2"),
        damaged("tsplib-asymmetric", TSPLIB, "3 0 4", "7 0 4"),
        damaged("json-invalid", JSON, "\"cost\": 4", "\"cost\" 4"),
        damaged("status-unknown", JSON, "\"cost\": 4", "\"cost\": 4, \"status\": \"maybe\""),
        damaged("not-yes-or-no", JSON, "\"id\": \"b\"", "\"id\": \"b\", \"terminal\": \"maybe\""),
        damaged("degrees-out-of-range", JSON, "\"id\": \"b\"", "\"id\": \"b\", \"lat\": 120"),
        damaged("instance-repeated-id", JSON, "\"id\": \"b\"", "\"id\": \"a\""),
        damaged("node-without-id", JSON, "{\"id\": \"b\"}", "null"),
        damaged("paths-not-whole", JSON, "\"b\", 1]", "\"b\", 1.5]"),
        damaged("pair-conflict", JSON, "\"b\", 1]", "\"b\", 1], [\"b\", \"a\", 2]"),
        damaged("instance-requirement-to-itself", JSON, "\"b\", 1]", "\"a\", 1]"),
        damaged("xml-invalid", GRAPHML, "</edge>", "</node>"),
        damaged("xml-entities", GRAPHML, "<graphml>", "<!DOCTYPE x [<!ENTITY a \"b\">]><graphml>"),
        damaged("graphml-unknown-key", GRAPHML, "key=\"k\"", "key=\"j\""),
    ]
}

pub(super) fn of_limits() -> Vec<Case> {
    let ods = |cell: &str| {
        let sheet = format!(
            r#"<a><table:table><table:table-row table:number-rows-repeated="1000000">{cell}</table:table-row></table:table></a>"#
        );
        archive("content.xml", [sheet].into_iter())
    };
    let many_cells =
        ods(r#"<table:table-cell office:value-type="float" table:number-columns-repeated="90"/>"#);
    let long_cells = ods(&format!("<table:table-cell>{}</table:table-cell>", "a".repeat(300)));
    let labels: Vec<String> = (0..2001).map(|number| format!("n{number}")).collect();
    let wide_matrix = format!(",{}\nn0,0,3,5\nn1,3,0,4\nn2,5,4,0\n", labels.join(","));
    let with_note = |key, note: String| damaged(key, JSON, "\"cost\": 4", &format!("\"cost\": 4, {note}"));
    let line = |end: usize| {
        format!(r#"{{"geometry": {{"type": "LineString", "coordinates": [[-1, 0], [{end}, 0]]}}}}"#)
    };
    let piled_lines = format!(r#"{{"features": [{}]}}"#, (1..3200).map(line).collect::<Vec<_>>().join(","));
    vec![
        case("limit-bytes", vec![0; (256 << 20) + 1]).replace_by(TRIANGLE),
        case("limit-unpacked", long_cells).replace_by(TRIANGLE),
        case("limit-cells", many_cells).replace_by(TRIANGLE),
        case("limit-matrix", wide_matrix).replace_by(TRIANGLE),
        case("limit-touches", piled_lines).replace_by(MAP),
        damaged("limit-nodes", STP, "Nodes 3", "Nodes 300000"),
        damaged("limit-edges", STP, "Edges 3", "Edges 3000000"),
        damaged("limit-pairs", STP, "Terminals 2", "Terminals 3000000"),
        damaged("limit-attributes", TRIANGLE, "b,c,4", &"b,".repeat(10_001)),
        with_note("limit-nesting", format!("\"note\": {}{}", "[".repeat(101), "]".repeat(101))),
        with_note("limit-values", format!("\"note\": [{}0]", "0,".repeat(2_000_000))),
        with_note("limit-name", format!("\"{}\": 1", "a".repeat(1001))),
    ]
}
