//! `experiment` and `summarise`.

use std::collections::HashMap;
use std::fs;

use crate::program::{Finished, Folder, hormiga};

const MAP: &str = "instances/uruguay.json";

fn experiment(out: &str, more: &[&str]) -> Finished {
    hormiga(
        &[&["experiment", MAP, "--iterations", "2", "--ants", "2", "--prove-limit", "0", "--out", out], more]
            .concat(),
    )
}

fn rows(path: &str) -> Vec<HashMap<String, String>> {
    csv::Reader::from_path(path)
        .expect("it opens")
        .deserialize()
        .collect::<Result<_, _>>()
        .expect("it is CSV")
}

#[test]
fn lists_are_crossed_and_any_row_repeats_with_solve() {
    let folder = Folder::new();
    let out = folder.path("runs.csv");
    let table =
        experiment(&out, &["--runs", "3", "--preset", "paper,tuned", "--beta", "1,4", "--json"]).json();
    let rows = rows(&out);
    assert_eq!((rows.len(), table["rows"].as_array().unwrap().len()), (12, 4));
    for row in rows.iter().step_by(5) {
        let flags = ["preset", "alpha", "beta", "rho", "ants", "seed", "iterations"]
            .map(|name| format!("--{name}={}", row[name]));
        let design = hormiga(
            &[&["solve", &row["file"], "--json"], &flags.each_ref().map(String::as_str)[..]].concat(),
        )
        .json();
        assert_eq!(design["cost"].as_f64(), row["cost"].parse().ok());
    }
    let costs: Vec<f64> = rows
        .iter()
        .filter(|row| row["preset"] == "paper" && row["beta"] == "1.0")
        .map(|row| row["cost"].parse().unwrap())
        .collect();
    assert!((table["rows"][0]["mean"].as_f64().unwrap() - costs.iter().sum::<f64>() / 3.0).abs() < 1e-9);
}

#[test]
fn it_resumes_after_a_row_torn_anywhere() {
    let folder = Folder::new();
    let out = folder.path("runs.csv");
    experiment(&out, &["--runs", "3"]);
    let whole = fs::read_to_string(&out).unwrap();
    for (lost_bytes, kept) in [(1, 3), (2, 2), (30, 2), (110, 2)] {
        fs::write(&out, &whole[..whole.len() - lost_bytes]).unwrap();
        let finished = experiment(&out, &["--runs", "5"]);
        assert!(finished.stderr.contains(&format!("{kept} of 5 runs already done")), "{}", finished.stderr);
        let mut seeds: Vec<String> = rows(&out).iter().map(|row| row["seed"].clone()).collect();
        seeds.sort();
        assert_eq!(seeds, ["1", "2", "3", "4", "5"]);
    }
}

#[test]
fn split_seeds_summarise_as_one_experiment() {
    let folder = Folder::new();
    let [first, second, all] = ["first.csv", "second.csv", "all.csv"].map(|name| folder.path(name));
    experiment(&first, &["--seeds", "1-2"]);
    experiment(&second, &["--seeds", "2-4"]);
    let (together, split) = (
        experiment(&all, &["--runs", "4", "--json"]).json(),
        hormiga(&["summarise", &first, &second, "--json"]).json(),
    );
    for field in ["runs", "mean", "standard_deviation", "best"] {
        assert_eq!(split["rows"][0][field], together["rows"][0][field]);
    }
}

#[test]
fn another_file_is_never_touched_and_a_name_stays_text() {
    let folder = Folder::new();
    let notes = folder.write("notes.csv", "my,notes\n");
    assert_eq!(
        (experiment(&notes, &[]).code, fs::read_to_string(&notes).unwrap().as_str()),
        (2, "my,notes\n")
    );

    let instance = folder.write(
        "odd.json",
        &fs::read_to_string("instances/trap.json").unwrap().replace("\"trap\"", "\"=1+1\""),
    );
    let out = folder.path("runs.csv");
    let table = hormiga(&[
        "experiment",
        &instance,
        "--runs",
        "1",
        "--iterations",
        "1",
        "--prove-limit",
        "600",
        "--out",
        &out,
        "--json",
    ])
    .json();
    assert_eq!((rows(&out)[0]["instance"].as_str(), &table["rows"][0]["mean_gap"]), ("'=1+1", &0.0.into()));
    assert_eq!(hormiga(&["summarise", &out, "--json"]).json()["rows"][0]["instance"], "=1+1");
}

#[test]
fn format_1_is_summarised_and_resumed() {
    let folder = Folder::new();
    let old = folder.write("old.csv", &fs::read_to_string("tests/data/saved/experiment-1.csv").unwrap());
    assert_eq!(hormiga(&["summarise", &old, "--json"]).json()["rows"][1]["optimum"], 8.0);
    let finished = hormiga(&[
        "experiment",
        "instances/trap.json",
        "--runs",
        "2",
        "--alpha",
        "1,5",
        "--iterations",
        "3",
        "--out",
        &old,
    ]);
    assert!(finished.stderr.contains("4 of 4 runs already done"), "{}", finished.stderr);
}

#[test]
fn two_pairs_and_a_group_of_the_same_four_nodes_are_different_instances() {
    let folder = Folder::new();
    let arguments = [
        "experiment",
        "tests/data/cases/forest.json",
        "--runs",
        "1",
        "--iterations",
        "20",
        "--json",
        "--out",
        &folder.path("runs.csv"),
    ];
    assert_eq!(hormiga(&arguments).json()["rows"][0]["best"], 2.0);
    assert_eq!(hormiga(&[&arguments[..], &["--require", "1"]].concat()).json()["rows"][0]["best"], 9.0);
}

#[test]
fn accents_bring_a_byte_order_mark_and_the_file_resumes_with_or_without_it() {
    let folder = Folder::new();
    let (out, trap) = (folder.path("runs.csv"), "instances/trap.json");
    let bowtie = fs::read_to_string("instances/bowtie.json").unwrap();
    let accented = folder.write("accented.json", &bowtie.replace("bowtie", "Paysandú"));
    let run = |file, runs| {
        let finished = hormiga(&["experiment", file, "--runs", runs, "--iterations", "1", "--out", &out]);
        assert_eq!(finished.code, 0, "{}", finished.stderr);
        let text = fs::read_to_string(&out).unwrap();
        (text.match_indices('\u{feff}').map(|(at, _)| at).collect::<Vec<_>>(), text.lines().count() - 1)
    };
    assert_eq!(
        [run(trap, "1"), run(&accented, "2"), run(&accented, "3")],
        [(vec![], 1), (vec![0], 3), (vec![0], 4)]
    );

    let marked = fs::read_to_string(&out).unwrap();
    let joined = folder.write("joined.csv", &marked.repeat(2));
    let table = hormiga(&["summarise", &joined, "--json"]).json();
    assert_eq!((&table["rows"][1]["instance"], &table["rows"][1]["runs"]), (&"Paysandú".into(), &3.into()));
    fs::write(&out, marked.trim_start_matches('\u{feff}')).unwrap();
    assert_eq!(run(&accented, "4"), (vec![0], 5));
}
