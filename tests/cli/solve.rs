use std::fs;

use serde_json::Value;

use crate::program::{Folder, hormiga};

const LIKE: &str = "instances/like-50-15-a.json";

fn number(value: &Value) -> f64 {
    value.as_f64().expect("a number")
}

#[test]
fn every_case_gives_its_optimum_or_the_infeasibility_message() {
    let mut expected = csv::Reader::from_path("tests/data/cases/expected.csv").unwrap();
    for row in expected.records().map(Result::unwrap) {
        for (disjoint, optimum) in [("edge", &row[1]), ("node", &row[2])] {
            let finished = hormiga(&[
                "solve",
                &format!("tests/data/cases/{}", &row[0]),
                "--disjoint",
                disjoint,
                "--iterations",
                "30",
                "--json",
            ]);
            if let Ok(optimum) = optimum.parse::<f64>() {
                assert!(
                    (number(&finished.json()["cost"]) - optimum).abs() < 1e-15 * optimum,
                    "{row:?} {disjoint}"
                );
            } else {
                assert_eq!((finished.code, finished.stdout.as_str()), (3, ""));
                assert!(
                    finished.stderr.contains("s and t need 2 disjoint paths but have only 1"),
                    "{}",
                    finished.stderr
                );
            }
        }
    }
}

#[test]
fn threads_and_tracing_do_not_change_a_seeds_design_and_its_run_repeats_it() {
    let folder = Folder::new();
    let solve = |more: &[&str]| hormiga(&[&["solve", LIKE, "--json"], more].concat()).json();
    let timed = solve(&["--seed", "7", "--alpha", "2", "--time-limit", "0.2", "--ants", "1"]);
    let flags: Vec<String> =
        ["seed", "alpha", "ants", "iterations"].map(|name| format!("--{name}={}", timed["run"][name])).into();
    assert!(
        solve(&flags.iter().map(String::as_str).collect::<Vec<_>>())["edges"] == timed["edges"]
            || timed["run"]["cut_short"] == true
    );

    let plain = solve(&["--iterations", "3", "--threads", "1"]);
    assert_eq!(
        solve(&["--iterations", "3", "--threads", "3", "--trace", &folder.path("trace.jsonl")])["edges"],
        plain["edges"]
    );
    assert_eq!(
        (&plain["optimal"], &plain["lower_bound"], &plain["format"]),
        (&false.into(), &Value::Null, &1.into())
    );
}

#[test]
fn traced_probabilities_are_equation_1_and_the_draws_follow_them() {
    let folder = Folder::new();
    let (trace, history) = (folder.path("trace.jsonl"), folder.path("history.csv"));
    let design = hormiga(&[
        "solve",
        LIKE,
        "--alpha",
        "3",
        "--beta",
        "2",
        "--rho",
        "0.5",
        "--iterations",
        "6",
        "--trace",
        &trace,
        "--history",
        &history,
        "--json",
    ])
    .json();
    let events: Vec<Value> =
        fs::read_to_string(trace).unwrap().lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let (mut firsts, mut expected, mut variance) = (0.0, 0.0, 0.0);
    for choice in events.iter().filter(|event| event["event"] == "choice") {
        let candidates = choice["candidates"].as_array().unwrap();
        let any_free = candidates.iter().any(|path| path["added_cost"] == 0.0);
        let weight = |path: &Value| {
            if any_free {
                f64::from(path["added_cost"] == 0.0)
            } else {
                number(&path["pheromone"]).powi(3) / number(&path["added_cost"]).powi(2)
            }
        };
        let total: f64 = candidates.iter().map(weight).sum();
        assert!(
            candidates.iter().all(|path| (number(&path["probability"]) - weight(path) / total).abs() < 1e-12)
        );
        let first = number(&candidates[0]["probability"]);
        (firsts, expected, variance) =
            (firsts + f64::from(choice["chosen"] == 0), expected + first, variance + first * (1.0 - first));
    }
    assert!(
        variance > 100.0 && (firsts - expected).abs() < 4.0 * f64::sqrt(variance),
        "{firsts} against {expected}"
    );

    let rows: Vec<std::collections::HashMap<String, f64>> =
        csv::Reader::from_path(history).unwrap().deserialize().map(Result::unwrap).collect();
    let last_costs: Vec<f64> = events
        .iter()
        .filter(|event| event["event"] == "design" && event["iteration"] == 5)
        .map(|event| number(&event["cost"]))
        .collect();
    assert_eq!((rows.len(), rows[5]["iteration"], rows[5]["best_so_far"]), (6, 5.0, number(&design["cost"])));
    assert_eq!(
        (rows[5]["mean"], rows[5]["iteration_best"]),
        (last_costs.iter().sum::<f64>() / 10.0, last_costs.iter().copied().fold(f64::MAX, f64::min))
    );
}

#[test]
fn values_out_of_range_are_refused_by_name() {
    for (flag, value) in [
        ("alpha", "-1"),
        ("alpha", "NaN"),
        ("beta", "50.1"),
        ("rho", "1.5"),
        ("ants", "0"),
        ("paths", "0"),
        ("iterations", "0"),
        ("time-limit", "-3"),
        ("threads", "0"),
    ] {
        let finished = hormiga(&["solve", LIKE, &format!("--{flag}"), value]);
        assert!(finished.code == 2 && finished.stderr.contains(flag), "{flag} {value}: {}", finished.stderr);
    }
}

#[test]
fn an_output_that_cannot_be_written_is_refused_before_the_search_and_no_input_is_overwritten() {
    let folder = Folder::new();
    let finished = hormiga(&[
        "solve",
        "instances/trap.json",
        "--time-limit",
        "600",
        "--out",
        &folder.path("missing/design.json"),
    ]);
    assert!(finished.code == 1 && finished.stderr.contains("design.json"));
    let table = folder.write("needs.csv", "a,b,paths\ns,t,1\n");
    assert_eq!(
        hormiga(&["solve", "instances/trap.json", "--requirements", &table, "--history", &table]).code,
        2
    );
    let copy = folder.write("trap.json", &fs::read_to_string("instances/trap.json").unwrap());
    for command in ["solve", "prove"] {
        assert_eq!(hormiga(&[command, &copy, "--out", &copy]).code, 2);
    }
    assert_eq!(hormiga(&["info", &copy]).code, 0);
}

#[cfg(target_os = "linux")]
#[test]
fn with_no_display_the_program_points_to_solve() {
    let finished = hormiga(&["instances/trap.json", "--run"]);
    assert!(finished.code == 2 && finished.stderr.contains("hormiga solve"), "{}", finished.stderr);
}
