//! Every algorithm through `algorithms`, `solve` and `experiment`.

use std::fs;

use serde_json::{Value, json};

use crate::program::{Folder, hormiga};

const MAP: &str = "instances/uruguay.json";
const NAMES: &str = "paper,paper-ls,priced-ants,tuned,edge-ants,ga,sa,ga-sa,chc,chc-ls,pso,greedy";

#[test]
fn each_listed_algorithm_takes_its_listed_defaults_and_gives_a_design_that_verifies() {
    let folder = Folder::new();
    let [design, history, trace] =
        ["design.json", "history.csv", "trace.jsonl"].map(|name| folder.path(name));
    let list = hormiga(&["algorithms", "--json"]).json();
    let list = list["algorithms"].as_array().unwrap();
    assert!(list.iter().map(|algorithm| algorithm["name"].as_str().unwrap()).eq(NAMES.split(',')));
    for (algorithm, name) in list.iter().zip(NAMES.split(',')) {
        let solve = ["solve", MAP, "--algorithm", name, "--iterations", "3", "--json"];
        let plain =
            hormiga(&[&solve[..], &["--out", &design, "--history", &history, "--trace", &trace]].concat())
                .json();
        assert_eq!(plain["run"]["preset"], name);
        assert_eq!(hormiga(&["verify", MAP, &design]).code, 0);
        assert!(
            fs::read_to_string(&history).unwrap().ends_with(&format!(",{}\n", plain["run"]["evaluated"]))
        );
        assert!(fs::read_to_string(&trace).unwrap().lines().count() > 3);

        let set = |it: &Value| format!("--set={}={}", it["name"], it["default"]).replace('"', "");
        let sets: Vec<_> = algorithm["parameters"].as_array().unwrap().iter().map(set).collect();
        let arguments: Vec<_> = solve.into_iter().chain(sets.iter().map(String::as_str)).collect();
        assert_eq!(hormiga(&arguments).json()["edges"], plain["edges"]);
    }
}

#[test]
fn an_unknown_name_parameter_or_value_is_refused_with_the_valid_ones() {
    for (flags, expected) in [
        ("--algorithm tabu", "chc-ls"),
        ("--algorithm ga --set ants=3", "population, tournament"),
        ("--algorithm ga --alpha 3", "population, tournament"),
        ("--algorithm ga --set population=2.5", "whole number"),
        ("--algorithm ga --set population=1", "from 2 to"),
        ("--algorithm ga --set population", "NAME=VALUE"),
        ("--deposit some", "all-ants, ranked"),
    ] {
        let finished = hormiga(&["solve", MAP].into_iter().chain(flags.split(' ')).collect::<Vec<_>>());
        assert!(finished.code == 2 && finished.stderr.contains(expected), "{flags}: {}", finished.stderr);
    }
}

#[test]
fn a_released_experiment_gains_the_columns_of_other_algorithms_and_still_resumes() {
    let folder = Folder::new();
    let old = folder.write("old.csv", &fs::read_to_string("tests/data/saved/experiment-1.csv").unwrap());
    let before = hormiga(&["summarise", &old, "--json"]).json();
    let experiment = |flags: &str| {
        let fixed = [
            "experiment",
            "instances/trap.json",
            "--runs",
            "2",
            "--iterations",
            "3",
            "--json",
            "--out",
            &old,
        ];
        hormiga(&fixed.into_iter().chain(flags.split(' ')).collect::<Vec<_>>())
    };
    let flags = "--algorithm paper-ls,ga,sa --alpha 1,5 --set population=4,8";
    let first = experiment(flags);
    assert!(first.stderr.contains("4 of 10 runs"), "{}", first.stderr);
    assert!(experiment(flags).stderr.contains("10 of 10 runs"));
    let after = hormiga(&["summarise", &old, "--json"]).json();
    assert_eq!((&after["rows"][1], &after["rows"][3]["population"]), (&before["rows"][1], &json!(8)));

    let parts = ["experiment-1.csv", "experiment-2.csv"]
        .map(|name| fs::read_to_string(format!("tests/data/saved/{name}")).unwrap());
    let joined = hormiga(&["summarise", &folder.write("joined.csv", &parts.concat()), "--json"]).json();
    assert_eq!((&joined["rows"][0], &joined["rows"][2]["preset"]), (&before["rows"][0], &json!("ga")));
}
