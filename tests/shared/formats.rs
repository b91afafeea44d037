//! Real files of every public format.

use std::collections::{BTreeSet, HashMap};
use std::process::Command;

use hormiga::{ImportOptions, Instance};
use serde_json::Value;

use crate::data::path;

fn load(file: &str) -> Instance {
    hormiga::load(&path(file), &ImportOptions::default()).unwrap_or_else(|error| panic!("{error}")).instance
}

fn run(command: &str, file: &str, flags: &[&str]) -> Value {
    let mut program = Command::new(env!("CARGO_BIN_EXE_hormiga"));
    let output = program.arg(command).arg(path(file)).arg("--json").args(flags).output().expect("it starts");
    assert!(output.status.success(), "{file}: {}", String::from_utf8_lossy(&output.stderr));
    serde_json::from_slice(&output.stdout).expect("it prints JSON")
}

fn names_in(folder: &str) -> Vec<String> {
    let entries = std::fs::read_dir(path(folder)).expect("the folder opens").flatten();
    entries.map(|entry| entry.file_name().to_string_lossy().into_owned()).collect()
}

fn zoo() -> Vec<HashMap<String, String>> {
    let mut reader = csv::Reader::from_path(path("topology-zoo/counts.csv")).expect("counts.csv opens");
    reader.deserialize().collect::<Result<_, _>>().expect("counts.csv is well formed")
}

/// Twins may list their edges in different orders.
fn assert_same_graph(one: &str, other: &str) {
    let describe = |file| {
        let instance = load(file);
        let nodes: Vec<_> = instance.nodes().iter().map(|node| (node.key.clone(), node.label())).collect();
        let edges = instance.edges().iter();
        let mut edges: Vec<_> = edges
            .map(|edge| (BTreeSet::from([edge.source, edge.target]), format!("{:.6}", edge.cost)))
            .collect();
        edges.sort();
        (nodes, edges, instance.coordinates())
    };
    assert!(describe(one) == describe(other), "{one} differs from {other}");
}

#[test]
#[ignore = "needs ../shared/data"]
fn every_instance_loads_and_survives_our_json() {
    let scratch = tempfile::tempdir().unwrap();
    let saved = scratch.path().join("saved.json");
    let mut count = 0;
    let has_own_test = |folder: &str| matches!(folder, "imports" | "wild" | "released");
    for folder in names_in("").iter().filter(|name| path(name).is_dir() && !has_own_test(name)) {
        for name in names_in(folder).iter().filter(|name| !name.contains("LICENSE") && !name.contains(".csv"))
        {
            let instance = load(&format!("{folder}/{name}"));
            hormiga::save(&instance, &saved).unwrap();
            assert!(hormiga::load(&saved, &ImportOptions::default()).unwrap().instance == instance, "{name}");
            count += 1;
        }
    }
    assert!(count > 100, "only {count} files");
}

#[test]
#[ignore = "needs ../shared/data"]
fn zoo_networks_have_their_counts_in_both_formats() {
    for row in zoo() {
        let [gml, graphml] =
            ["gml", "graphml"].map(|extension| format!("topology-zoo/{}.{extension}", row["network"]));
        assert_same_graph(&gml, &graphml);
        let info = run("info", &gml, &[]);
        for column in ["nodes", "edges", "parallel", "loops", "components", "bridges"] {
            let field = if column == "parallel" { "parallel_edges" } else { column };
            assert_eq!(info[field].to_string(), row[column], "{gml}: {column}");
        }
        let placed = format!("{} nodes have no coordinates", row["no_coords"]);
        let has_gaps = row["no_coords"] != "0" && row["no_coords"] != row["nodes"];
        assert_eq!(info["warnings"].to_string().contains(&placed), has_gaps, "{gml}");
    }
}

#[test]
#[ignore = "needs ../shared/data"]
fn best_effort_solves_each_zoo_network() {
    for row in zoo() {
        let file = format!("topology-zoo/{}.gml", row["network"]);
        let flags = ["--require", "2", "--best-effort", "--iterations", "1", "--ants", "1"];
        assert!(run("solve", &file, &flags)["cost"].as_f64().unwrap() > 0.0, "{file}");
    }
}

#[test]
#[ignore = "needs ../shared/data"]
fn sndlib_twins_agree_and_link_directions_merge() {
    for name in ["dfn-gwin", "germany50", "janos-us", "polska"] {
        assert_same_graph(&format!("sndlib/{name}.txt"), &format!("sndlib/{name}.xml"));
    }
    assert_eq!(load("sndlib/janos-us.txt").edges().len(), 84 / 2);
}

#[test]
#[ignore = "needs ../shared/data"]
fn steinlib_and_or_library_twins_agree() {
    for (stp, text) in [("b01", "b1"), ("b04", "b4"), ("b13", "b13"), ("c03", "c3")] {
        let (one, other) = (load(&format!("steinlib/{stp}.stp")), load(&format!("orlib/stein{text}.txt")));
        assert!(one.edges() == other.edges() && one.requirements() == other.requirements(), "{stp}");
    }
}

#[test]
#[ignore = "needs ../shared/data"]
fn tsplib_costs_give_the_published_optimal_tours() {
    for (name, optimum) in [("burma14", 3323.0), ("ulysses16", 6859.0), ("gr17", 2085.0)] {
        assert_eq!(shortest_tour(&load(&format!("tsplib/{name}.tsp"))), optimum, "{name}");
    }
}

/// By Held and Karp's recurrence, from the last node.
fn shortest_tour(instance: &Instance) -> f64 {
    let home = instance.nodes().len() - 1;
    let mut cost = vec![vec![0.0; home + 1]; home + 1];
    for edge in instance.edges() {
        cost[edge.source.index()][edge.target.index()] = edge.cost;
        cost[edge.target.index()][edge.source.index()] = edge.cost;
    }
    // The cheapest way home from a node, through a set of others.
    let mut best: Vec<Vec<f64>> = vec![cost[home].clone()];
    for set in 1..1_usize << home {
        let via = |from: usize| {
            let members = (0..home).filter(|next| set >> next & 1 == 1);
            members.map(|next| cost[from][next] + best[set ^ 1 << next][next]).fold(f64::INFINITY, f64::min)
        };
        best.push((0..=home).map(via).collect());
    }
    best[(1 << home) - 1][home]
}

#[test]
#[ignore = "needs ../shared/data"]
fn files_as_people_made_them_are_read_right() {
    assert!(crate::expected::check_expected(&path("wild")) >= 11);
}

#[test]
#[ignore = "needs ../shared/data"]
fn a_zoo_network_with_unplaced_nodes_can_be_strengthened() {
    let file = "topology-zoo/Geant2012.gml";
    let (as_it_is, proof) = (run("info", file, &["--require", "2"]), run("prove", file, &["--strengthen"]));
    assert_eq!(as_it_is["feasible"], false);
    let added = proof["edges"].as_array().unwrap().len() as u64 - as_it_is["edges"].as_u64().unwrap();
    assert!(
        proof["optimal"] == true && (1..=as_it_is["bridges"].as_u64().unwrap()).contains(&added),
        "{proof}"
    );
}

#[test]
#[ignore = "needs Python with networkx, pandas, scipy and openpyxl"]
fn what_networkx_and_pandas_write_reads_back_the_same() {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/shared/written_by_libraries.py");
    let output = Command::new("python3").args([script, env!("CARGO_BIN_EXE_hormiga")]).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&[output.stdout, output.stderr].concat()));
}
