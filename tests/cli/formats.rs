//! `info`, `convert` and the instance flags.

use serde_json::json;

use crate::program::{Folder, hormiga};

const EDGES: &str = "tests/data/formats/edges.csv";

#[test]
fn info_gives_sizes_and_warnings() {
    let info = hormiga(&["info", EDGES, "--json", "--terminals", "Salto,rivera", "--require", "2"]).json();
    let fields = ["nodes", "edges", "terminals", "requirement_sum", "total_cost", "feasible", "warnings"];
    assert_eq!(json!(fields.map(|field| &info[field])), json!([4, 5, 2, 2, 2828.75, true, []]));
    assert!(hormiga(&["info", EDGES]).stdout.contains("every node is one"));
}

#[test]
fn info_explains_an_infeasible_instance_and_best_effort_mends_it() {
    let infeasible = hormiga(&["info", EDGES, "--require", "3"]);
    assert!(
        infeasible.code == 0 && infeasible.stdout.contains("need 3 disjoint paths"),
        "{}",
        infeasible.stdout
    );
    let lowered = hormiga(&["info", EDGES, "--require", "3", "--best-effort", "--json"]).json();
    assert_eq!((&lowered["feasible"], &lowered["requirement_sum"]), (&json!(true), &json!(3 + 5 * 2)));
    assert!(lowered["warnings"].to_string().contains("involve Paysandú, Rivera"));
}

#[test]
fn convert_joins_three_tables_and_says_what_a_format_drops() {
    let folder = tempfile::tempdir().unwrap();
    let [json, stp] = ["net.json", "net.stp"].map(|name| folder.path().join(name).display().to_string());
    let (nodes, pairs) = ("tests/data/formats/nodes.csv", "tests/data/formats/matrix.csv");
    let joined = hormiga(&["convert", EDGES, &json, "--node-table", nodes, "--requirements", pairs]);
    assert_eq!((joined.code, joined.stdout.as_str(), joined.stderr.as_str()), (0, "", ""));
    assert_eq!(hormiga(&["info", &json, "--json"]).json()["requirement_sum"], 6);
    let lossy = hormiga(&["convert", &json, &stp]);
    assert!(lossy.code == 0 && lossy.stderr.contains("requirements above 1"), "{}", lossy.stderr);
}

#[test]
fn bad_usage_and_bad_input_exit_2_and_a_failed_write_exits_1() {
    let cases: [(&[&str], i32, &str); 5] = [
        (&["convert", EDGES, "net.xlsx"], 2, ".json, .graphml, .csv, .stp"),
        (&["convert", EDGES, "no-such-folder/net.json"], 1, "could not write"),
        (&["info", "no-such-file.stp"], 2, "no-such-file.stp: no such file"),
        (&["info", EDGES, "--terminals", "Salto,Melo"], 2, "there is no node “Melo”"),
        (&["info", EDGES, "--cost", "distance"], 2, "no node has coordinates"),
    ];
    for (arguments, code, cause) in cases {
        let finished = hormiga(arguments);
        assert!(finished.code == code && finished.stderr.contains(cause), "{}", finished.stderr);
    }
}

#[test]
fn files_with_the_faults_that_real_ones_have_are_read_right() {
    assert_eq!(crate::expected::check_expected("tests/data/imports".as_ref()), 47);
}

#[test]
fn maps_workbooks_and_odd_tables_are_read_right_or_refused_with_a_way_out() {
    assert_eq!(crate::expected::check_expected("tests/data/faults".as_ref()), 59);
}

#[test]
fn doubts_are_warnings_and_come_after_the_notes() {
    let folder = Folder::new();
    let file = folder.write("links.csv", "from,to,condition_weight,distance_km\na,b,3,10\nb,c,1,20\n");
    let said = hormiga(&["prove", &file]).stderr;
    let (notes, last) = said.trim_end().rsplit_once('\n').unwrap();
    assert!(notes.lines().all(|line| line.starts_with("note: ")) && notes.contains("--require 2"), "{said}");
    assert!(last.starts_with("warning: ") && last.ends_with("(use --cost distance_km)"), "{said}");
    assert_eq!(hormiga(&["info", &file, "--json"]).json()["doubts"].as_array().unwrap().len(), 1);
}

#[test]
fn a_design_is_held_to_the_requirements_that_it_records() {
    let folder = Folder::new();
    let file = folder.write("ring.csv", "from,to,cost\na,b,1\nb,c,2\nc,a,4\n");
    let mut design = hormiga(&["prove", &file, "--require", "2", "--json"]).json();
    assert_eq!(hormiga(&["verify", &file, &folder.write("whole.json", &design.to_string())]).code, 0);
    design["edges"].as_array_mut().unwrap().pop();
    design["cost"] = 3.into();
    let cut = folder.write("cut.json", &design.to_string());
    let verdict = hormiga(&["verify", &file, &cut]);
    assert!(verdict.code == 1 && verdict.stderr.contains("records: --require 2"), "{}", verdict.stderr);
    assert_eq!(hormiga(&["verify", &file, &cut, "--require", "1"]).code, 0);
}

#[test]
fn tables_go_out_with_a_decimal_comma_and_are_read_back() {
    let folder = Folder::new();
    let file = folder.write("net.csv", "from,to,cost\na,b,118.125\nb,c,1.250\n");
    let [copy, design, history, runs] =
        ["copy.csv", "design.csv", "history.csv", "runs.csv"].map(|name| folder.path(name));
    let with_comma = |arguments: &[&str]| hormiga(&[arguments, &["--out-decimal", "comma"]].concat());
    with_comma(&["convert", &file, &copy]);
    with_comma(&["solve", &file, "--iterations", "2", "--out", &design, "--history", &history]);
    let experiment = ["experiment", &file, "--iterations", "2", "--out", &runs, "--runs"];
    with_comma(&[&experiment[..], &["1"]].concat());
    assert!(hormiga(&[&experiment[..], &["2"]].concat()).stderr.contains("1 of 2 runs already done"));

    let text = |path: &str| std::fs::read_to_string(path).unwrap();
    assert_eq!(text(&copy), "source;target;cost\na;b;118,125\nb;c;1,25\n");
    assert!(text(&history).starts_with("iteration;") && text(&history).contains(";119,375;"));
    assert_eq!(text(&runs).lines().filter(|row| row.contains(";119,375;")).count(), 2);
    assert!(hormiga(&["summarise", &runs]).stdout.contains("119.375"));
    for table in [&copy, &design] {
        assert_eq!(hormiga(&["info", table, "--json"]).json()["total_cost"], 119.375);
    }
}

#[test]
fn info_names_the_ends_the_cost_its_rivals_and_the_flags_that_repeat_them() {
    let printed = hormiga(&["info", "tests/data/imports/wrong-cost-a.csv"]).stdout;
    for line in [
        "ends          from, to",
        "cost from     length_km (rivals: cost_per_km)",
        "read as       --cost length_km --format edges --ends from,to --separator , --header yes",
    ] {
        assert!(printed.contains(line), "{printed}");
    }
}
