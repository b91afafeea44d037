//! `hormiga prove`

use crate::program::hormiga;

const EXAMPLE: &str = "instances/like-50-15-a.json";

#[test]
fn proves_the_enumerated_optimum_of_every_awkward_case() {
    let mut cases = csv::Reader::from_path("tests/data/cases/expected.csv").expect("the table opens");
    for case in cases.records().map(|case| case.expect("the table is well formed")) {
        for (disjoint, expected) in [("edge", &case[1]), ("node", &case[2])] {
            let file = format!("tests/data/cases/{}", &case[0]);
            let run = hormiga(&["prove", &file, "--json", "--disjoint", disjoint]);
            let Ok(optimum) = expected.parse::<f64>() else {
                assert_eq!((run.code, run.stdout.as_str()), (3, ""), "{file}");
                assert!(run.stderr.contains("infeasible"), "{}", run.stderr);
                continue;
            };
            let design = run.json();
            let cost = design["cost"].as_f64().unwrap();
            assert!((cost - optimum).abs() <= 1e-15 * optimum, "{file}, {disjoint}: {cost}");
            assert!(design["optimal"] == true && design["lower_bound"] == cost, "{file}, {disjoint}");
        }
    }
}

#[test]
fn the_saved_design_passes_verification() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("design.json");
    let out = out.to_str().unwrap();
    let run = hormiga(&["prove", EXAMPLE, "--threads", "4", "--out", out]);
    assert_eq!((run.code, run.stdout.lines().next()), (0, Some("optimum: 1134.09 (proven)")));
    assert_eq!(hormiga(&["verify", EXAMPLE, out, "--json"]).json()["feasible"], true);
}

#[test]
fn with_no_time_it_claims_nothing() {
    let design = hormiga(&["prove", EXAMPLE, "--json", "--time-limit", "1e-9"]).json();
    assert_eq!(design["optimal"], false);
    assert!(design["lower_bound"].as_f64().unwrap() <= 1134.09);
    assert!(hormiga(&["prove", EXAMPLE, "--time-limit", "1e-9"]).stdout.starts_with("best found: "));
}

#[test]
fn a_file_that_cannot_be_written_fails_before_the_search() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("missing/design.json");
    let run = hormiga(&["prove", EXAMPLE, "--out", out.to_str().unwrap()]);
    assert_eq!(run.code, 1);
    assert!(run.stdout.is_empty() && run.stderr.contains("design.json"), "{}", run.stderr);
}

#[test]
fn the_instance_is_never_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    let copy = folder.path().join("instance.json");
    std::fs::copy(EXAMPLE, &copy).unwrap();
    let name = copy.to_str().unwrap();
    assert_eq!(hormiga(&["prove", name, "--out", name]).code, 2);
    assert_eq!(std::fs::read(&copy).unwrap(), std::fs::read(EXAMPLE).unwrap());
}
