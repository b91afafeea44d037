//! `solve` on saved runs.

use std::fs;

use serde_json::{Value, json};

use crate::program::{Folder, hormiga};

const PAPER_LS: &str = "tests/data/saved/run-1-paper-ls.json";

#[test]
fn a_released_run_replays_with_its_changes_and_any_other_run_says_that_it_differs() {
    let finished = hormiga(&["solve", PAPER_LS, "--json"]);
    let design = finished.json();
    assert_eq!((&design["cost"], &design["run"]["iterations"]), (&json!(814.52), &json!(60)));
    assert_eq!((&design["run"]["replay"]["agrees"], finished.stderr.as_str()), (&json!(true), ""));

    let (folder, saved) = (Folder::new(), fs::read_to_string(PAPER_LS).unwrap());
    let mut unchanged: Value = serde_json::from_str(&saved).unwrap();
    unchanged["changes"] = json!([]);
    for altered in [saved.replace("\"seed\":7", "\"seed\":8"), unchanged.to_string()] {
        let finished = hormiga(&["solve", &folder.write("run.json", &altered), "--json"]);
        assert_eq!(finished.json()["run"]["replay"], json!({"saved_cost": 814.52, "agrees": false}));
        assert!(finished.stderr.contains("was saved at 814.52"), "{}", finished.stderr);
    }
}

#[test]
fn a_released_tuned_run_opens_and_says_what_it_recorded() {
    let finished = hormiga(&["solve", "tests/data/saved/run-1-tuned.json", "--json"]);
    let run = &finished.json()["run"];
    assert_eq!(run["preset"], "tuned");
    assert_eq!((&run["replay"]["saved_cost"], &run["replay"]["saved_by"]), (&json!(782.03), &json!("0.1.0")));
}

#[test]
fn any_algorithm_but_the_papers_is_excused_for_replaying_differently_in_another_version() {
    for (sample, is_excused) in [("run-1-tuned.json", true), ("run-2.json", true), ("run-1.json", false)] {
        let mut run: Value =
            serde_json::from_slice(&fs::read(format!("tests/data/saved/{sample}")).unwrap()).unwrap();
        run["best_cost"] = json!(1.25);
        let folder = Folder::new();
        let warning = hormiga(&["solve", &folder.write("run.json", &run.to_string())]).stderr;
        assert_eq!(
            warning.contains("Hormiga 0.1.0") && warning.contains("1.25 after"),
            is_excused,
            "{warning}"
        );
        assert_eq!(warning.contains("the file was changed"), !is_excused, "{warning}");
    }
}

#[test]
fn a_run_that_changed_its_algorithm_credits_the_one_that_found_the_best() {
    let folder = Folder::new();
    let mut run: Value = serde_json::from_slice(&fs::read(PAPER_LS).unwrap()).unwrap();
    let tuned =
        hormiga(&["solve", "instances/trap.json", "--algorithm=tuned", "--iterations=1", "--json"]).json();
    run["changes"] = json!([{"iteration": 1, "params": tuned["run"]}]);
    let path = folder.write("run.json", &run.to_string());
    let summary = hormiga(&["solve", &path, "--iterations=2"]).stdout;
    assert!(summary.contains("paper-ls, then tuned from iteration 2 (best found by tuned)"), "{summary}");
    assert_eq!(hormiga(&["solve", &path, "--iterations=2", "--json"]).json()["run"]["found_by"], "tuned");
}

#[test]
fn a_replay_takes_another_length_but_no_other_settings() {
    let run = &hormiga(&["solve", PAPER_LS, "--iterations", "2", "--json"]).json()["run"];
    assert_eq!((&run["iterations"], &run["replay"]), (&json!(2), &Value::Null));
    for flag in ["--alpha=1", "--seed=1", "--preset=paper", "--disjoint=node"] {
        let finished = hormiga(&["solve", PAPER_LS, flag]);
        assert!(finished.code == 2 && finished.stderr.contains("is a saved run"), "{}", finished.stderr);
    }
}

#[test]
fn a_run_in_format_2_replays_through_its_algorithms() {
    let run = &hormiga(&["solve", "tests/data/saved/run-2.json", "--json"]).json()["run"];
    assert_eq!((&run["preset"], &run["changes"][1]["params"]["preset"]), (&json!("chc"), &json!("sa")));
    assert_eq!((&run["iterations"], &run["replay"]["agrees"]), (&json!(6), &json!(true)));
}
