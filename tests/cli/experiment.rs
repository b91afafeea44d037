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

#[test]
fn a_budget_of_evaluations_ends_with_the_iteration_that_reaches_it() {
    let run = |flags: &str| {
        let flags: Vec<_> = flags.split(' ').collect();
        let run = &hormiga(
            &[&["solve", "instances/trap.json", "--preset", "paper", "--json"], &flags[..]].concat(),
        )
        .json()["run"];
        [run["iterations"].as_u64().unwrap(), run["evaluated"].as_u64().unwrap()]
    };
    assert_eq!(run("--ants 7 --evaluations 21"), [3, 21]);
    assert_eq!(run("--ants 7 --evaluations 22"), [4, 28]);
    assert_eq!(run("--ants 1 --evaluations 600"), [600, 600], "alone, it lifts the limit of iterations");
    assert_eq!(run("--ants 1 --evaluations 600 --iterations 5"), [5, 5]);
    for bad in ["0", "-3", "1.5", "many", "99999999999999999999"] {
        let finished = hormiga(&["solve", "instances/trap.json", "--evaluations", bad]);
        assert!(finished.code == 2 && finished.stderr.contains("from 1 to 1"), "{}", finished.stderr);
    }
}

#[test]
fn rows_say_when_a_run_got_where_as_its_history_does_and_the_table_counts_them() {
    let folder = Folder::new();
    let (out, history) = (folder.path("runs.csv"), folder.path("history.csv"));
    let flags = [MAP, "--algorithm", "priced-ants", "--evaluations", "600"];
    let more = ["--runs", "7", "--prove-limit", "600", "--out", &out, "--json"];
    let table = hormiga(&[&["experiment"], &flags[..], &more].concat()).json();
    let optimum = table["rows"][0]["optimum"].as_f64().unwrap();
    let mut near = Vec::new();
    for row in rows(&out) {
        hormiga(&[&["solve"], &flags[..], &["--seed", &row["seed"], "--history", &history]].concat());
        let first_at_most = |cost: f64| {
            let mut iterations = rows(&history).into_iter();
            let found = iterations.find(|it| it["best_so_far"].parse::<f64>().unwrap() <= cost);
            found.map_or(String::new(), |it| it["evaluated"].clone())
        };
        assert_eq!([&row["evaluated"], &row["evaluation_limit"], &row["format"]], ["600", "600", "3"]);
        assert_eq!(row["evaluated_at_best"], first_at_most(row["cost"].parse().unwrap()));
        assert_eq!(row["evaluated_at_1_percent"], first_at_most(1.01 * optimum));
        assert!(row["seconds_at_best"].parse::<f64>().unwrap() <= row["seconds"].parse().unwrap());
        near.extend(row["evaluated_at_1_percent"].parse::<f64>());
    }
    near.sort_by(f64::total_cmp);
    let median = f64::midpoint(near[(near.len() - 1) / 2], near[near.len() / 2]);
    let within = &table["rows"][0]["within_1_percent"];
    assert_eq!((&within["runs"], &within["median_evaluated"]), (&near.len().into(), &median.into()));
    assert_eq!(hormiga(&["summarise", &out, "--json"]).json()["rows"][0]["within_1_percent"], *within);
}

#[test]
fn the_table_says_when_its_rows_did_unequal_work() {
    let warns = |limit: &str| {
        let flags = ["--ants", "2,8", "--runs", "2", "--preset", "paper", "--prove-limit", "0"];
        hormiga(&[&["experiment", MAP, limit, "8"], &flags[..]].concat()).stdout.contains("4.0 times as many")
    };
    assert_eq!([warns("--iterations"), warns("--evaluations")], [true, false]);
}

#[test]
fn two_problems_of_one_name_are_told_apart() {
    let folder = Folder::new();
    let out = folder.path("runs.csv");
    let bowtie = fs::read_to_string("instances/bowtie.json").unwrap();
    let namesake = folder.write("namesake.json", &bowtie.replace("bowtie", "trap"));
    let run = |more: &[&str]| {
        hormiga(&[&["experiment", "--runs", "1", "--iterations", "1", "--out", &out], more].concat())
    };
    run(&["instances/trap.json", &namesake]);
    let table = hormiga(&["summarise", &out]).stdout;
    assert!(table.contains("trap (instances/trap.json)") && table.contains("namesake.json)"), "{table}");
    run(&["instances/trap.json", "--require", "1"]);
    let table = hormiga(&["summarise", &out]).stdout;
    let rows = rows(&out);
    assert!(table.contains(&format!("trap ({})", rows[2]["fingerprint"])), "{table}");
}

#[test]
fn every_saved_format_gains_runs_and_keeps_its_own() {
    for format in 1..=3 {
        let folder = Folder::new();
        let sample = format!("tests/data/saved/experiment-{format}.csv");
        let out = folder.write("old.csv", fs::read_to_string(&sample).unwrap().trim_end());
        assert_eq!(experiment(&out, &["--runs", "1"]).code, 0);
        let (before, after) = (rows(&sample), rows(&out));
        assert_eq!(after.len(), before.len() + 1);
        for (before, after) in before.iter().zip(&after) {
            assert!(before.iter().all(|(column, cell)| after[column] == *cell));
        }
        assert_eq!(hormiga(&["summarise", &out]).code, 0);
    }
}
