//! Built and excluded edges, the failure table, and results in other programs' formats.

use std::fs;
use std::process::Command;

use serde_json::{Value, json};

use crate::program::{Folder, hormiga};

/// Montevideo and Salto need two paths. Edge 0 is built, and edge 4, the direct one, is excluded.
const COAST: &str = "tests/data/saved/instance-2.json";
const COAST_DESIGN: &str = "tests/data/saved/design-2.json";

fn edited(folder: &Folder, edit: impl FnOnce(&mut Vec<Value>)) -> String {
    let mut instance: Value =
        serde_json::from_str(&fs::read_to_string(COAST).expect("it exists")).expect("it is JSON");
    edit(instance["edges"].as_array_mut().expect("it has edges"));
    folder.write("edited.json", &instance.to_string())
}

fn written_by(command: &str, name: &str) -> String {
    let folder = Folder::new();
    let finished = hormiga(&[command, COAST, "--time-limit", "0.2", "--out", &folder.path(name)]);
    assert_eq!(finished.code, 0, "{}", finished.stderr);
    fs::read_to_string(folder.path(name)).expect("it was written")
}

#[test]
fn a_design_lists_built_edges_and_costs_only_the_new() {
    let mut saved: Value = serde_json::from_str(&fs::read_to_string(COAST_DESIGN).unwrap()).unwrap();
    let proven = hormiga(&["prove", COAST, "--json"]).json();
    saved["run"] = proven["run"].clone();
    assert_eq!(proven, saved);
    assert_eq!((&proven["format"], &proven["cost"]), (&json!(2), &json!(118.0 + 335.25 + 501.0)));
    assert_eq!(hormiga(&["verify", COAST, COAST_DESIGN]).code, 0);
}

#[test]
fn the_extension_chooses_the_format_and_rows_can_be_joined_to_the_users_file() {
    for command in ["solve", "prove"] {
        let table = written_by(command, "d.CSV");
        let rows: Vec<_> = table.lines().skip(1).take(2).collect();
        assert_eq!(
            rows,
            ["0,MVD,PAY,378.5,Montevideo,Paysandú,built,L-1", "1,PAY,SAL,118,Paysandú,Salto,new,2"]
        );
        let map: Value = serde_json::from_str(&written_by(command, "d.geojson")).unwrap();
        let built = &map["features"][0];
        assert_eq!(built["geometry"]["coordinates"][1], json!([-57.84, -34.46]));
        assert_eq!([&built["properties"]["status"], &built["properties"]["link_id"]], ["built", "L-1"]);
        assert!(written_by(command, "d.graphml").contains(r#"<data key="status">new</data>"#));
        assert!(written_by(command, "d.dot").contains(r#"status="built", link_id="L-1""#));
        assert!(written_by(command, "d.txt").starts_with('{'));
    }
}

#[test]
fn the_failure_table_puts_the_worst_first() {
    let folder = Folder::new();
    let path = folder.path("failures.csv");
    assert_eq!(hormiga(&["verify", COAST, COAST_DESIGN, "--failures", &path]).code, 0);
    let table = fs::read_to_string(path).unwrap();
    let rows: Vec<_> = table.trim_start_matches('\u{feff}').lines().collect();
    assert_eq!(rows.len(), 1 + 4 + 4);
    assert_eq!(
        rows[..4],
        [
            "kind,id,name,pairs_cut_off,pairs_degraded,own_pairs,link_id",
            "node,MVD,Montevideo,1,0,1,",
            "node,SAL,Salto,1,0,1,",
            "edge,0,Montevideo-Paysandú,0,1,0,L-1"
        ]
    );
}

#[test]
fn a_design_outlives_an_edit_or_names_the_edges_that_it_has_lost() {
    let folder = Folder::new();
    let verify =
        |edit: &dyn Fn(&mut Vec<Value>)| hormiga(&["verify", &edited(&folder, edit), COAST_DESIGN, "--json"]);
    let reordered = verify(&|edges| edges.reverse());
    assert_eq!((reordered.code, &reordered.json()["cost"]), (0, &json!(954.25)));
    let more_built = verify(&|edges| edges[1]["status"] = json!("built"));
    assert_eq!((more_built.code, &more_built.json()["cost"]), (0, &json!(836.25)));
    for (finished, reason) in [
        (verify(&|edges| drop(edges.remove(1))), "Paysandú-Salto (118)"),
        (verify(&|edges| edges[2]["cost"] = json!(1)), "Salto-Rivera (335.25)"),
        (verify(&|edges| edges[3]["status"] = json!("excluded")), "excluded edge Rivera-Montevideo"),
    ] {
        assert!(finished.code != 0 && finished.stderr.contains(reason), "{}", finished.stderr);
    }
}

#[test]
fn an_export_given_as_a_design_is_refused_with_the_way_out() {
    let folder = Folder::new();
    let export = folder.write("d.csv", "index,source,target,cost\n1,PAY,SAL,118\n");
    let finished = hormiga(&["verify", &edited(&folder, |_| {}), &export]);
    assert!(finished.code == 2 && finished.stderr.contains("ends in .json"), "{}", finished.stderr);
}

#[test]
fn a_link_that_was_once_read_twice_is_not_bought_twice() {
    let folder = Folder::new();
    let edges = [(1, "PAY", "SAL"), (2, "SAL", "PAY")].map(
        |(index, source, target)| json!({"index": index, "source": source, "target": target, "cost": 118}),
    );
    let design = folder.write("old.json", &json!({"format": 1, "cost": 236, "edges": edges}).to_string());
    let finished = hormiga(&["verify", COAST, &design]);
    assert!(finished.code == 2 && finished.stderr.contains("Salto-Paysandú (118)"), "{}", finished.stderr);
}

#[test]
fn infeasibility_names_the_excluded_edges_in_the_cut() {
    let folder = Folder::new();
    let finished = hormiga(&["prove", &edited(&folder, |edges| edges[2]["status"] = json!("excluded"))]);
    let names_both = finished.stderr.contains("Salto-Rivera, Montevideo-Salto");
    assert!(finished.code == 3 && names_both, "{}", finished.stderr);
}

#[test]
fn the_legend_names_each_kind_of_edge() {
    let folder = Folder::new();
    let spare = edited(&folder, |edges| edges.push(json!({"source": "PAY", "target": "RIV", "cost": 900})));
    assert_eq!(
        hormiga(&["render", &spare, "--design", COAST_DESIGN, "--out", &folder.path("a.svg")]).code,
        0
    );
    let svg = fs::read_to_string(folder.path("a.svg")).unwrap();
    for name in [">Built<", ">Excluded<", ">Unused<", ">Design: new<", " km<"] {
        assert!(svg.contains(name), "{name}");
    }
}

#[test]
#[ignore = "needs NetworkX, Graphviz and GDAL"]
fn other_programs_read_the_exports() {
    let folder = Folder::new();
    let awkward = fs::read_to_string(COAST).unwrap().replace("Paysandú", r#"<Pay & \"sandú\"> \\"#);
    let instance = folder.write("coast.json", &awkward.replace(r#","pos":[-55.551,-30.905]"#, ""));
    let read = |name: &str, program: &str, arguments: &[&str]| {
        assert_eq!(hormiga(&["prove", &instance, "--out", &folder.path(name)]).code, 0);
        let output = Command::new(program).args(arguments).arg(folder.path(name)).output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
        String::from_utf8(output.stdout).unwrap()
    };
    let script = "import sys, networkx; edges = networkx.read_graphml(sys.argv[1]).edges.values(); \
        print(sum(edge['cost'] for edge in edges if edge['status'] == 'new'), *sorted(edge['link_id'] for edge in edges))";
    assert_eq!(read("d.graphml", "python3", &["-c", script]).trim(), "954.25 2 L-1 L-3 L-4");
    assert_eq!(read("d.dot", "neato", &["-n", "-Tplain"]).matches("\nedge ").count(), 4);
    let layer = read("d.geojson", "ogrinfo", &["-al"]);
    for part in ["Feature Count: 4", r#"<Pay & "sandú"> \"#, "LINESTRING (-56.164 -34.901,-57.84 -34.46,"] {
        assert!(layer.contains(part), "{part} in {layer}");
    }
}

#[test]
fn the_manuals_example_gives_the_additions_that_it_names() {
    let proven = hormiga(&["prove", "instances/backbone.geojson", "--strengthen", "--json"]).json();
    let new = proven["edges"].as_array().unwrap().iter().filter(|edge| edge["status"] != "built");
    let ends: Vec<_> = new.map(|edge| [&edge["source"], &edge["target"]]).collect();
    assert_eq!(ends, [["Artigas", "Rivera"], ["Chuy", "Melo"]]);
}
