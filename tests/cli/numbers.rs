//! How the commands write sums and counts.

use std::fs;

use crate::program::{Folder, hormiga};

#[test]
fn no_sum_of_costs_shows_rounding_noise() {
    let folder = Folder::new();
    let links = "source,target,cost\na,b,0.1\nb,c,0.2\nc,d,0.3\nd,e,1310.13\na,c,0.35\n";
    let file = folder.write("links.csv", links);
    let [design, history, trace, runs] =
        ["d.json", "h.csv", "t.jsonl", "r.csv"].map(|name| folder.path(name));
    let commands: [&[&str]; 5] = [
        &[
            "solve",
            "--iterations",
            "3",
            "--beta",
            "0",
            "--out",
            &design,
            "--history",
            &history,
            "--trace",
            &trace,
        ],
        &["verify", &design],
        &["prove"],
        &["info"],
        &["experiment", "--runs", "7", "--iterations", "3", "--out", &runs],
    ];
    let flags = ["--terminals", "a,d", "--require", "1", "--json"];
    let printed = commands.map(|words| hormiga(&[&[words[0], &file], &words[1..], &flags].concat()).stdout);
    let written = [design, history, trace, runs].map(|path| fs::read_to_string(path).unwrap());
    for text in printed.iter().chain(&written) {
        assert!(text.contains("0.6") || text.contains("1311.08"), "{text}");
        for noisy in ["0.60000000", "0.30000000", "0.59999999", "0.64999999", "1311.0800", "1311.0799"] {
            assert!(!text.contains(noisy), "{noisy} in {text}");
        }
    }
    let wide = hormiga(&["prove", "tests/data/cases/wide-costs.json", "--json"]).json();
    assert_eq!([&wide["cost"], &wide["lower_bound"]], [2_000_000_000.000_002; 2]);
}

#[test]
fn one_of_a_thing_is_singular() {
    let folder = Folder::new();
    let (file, out) = (folder.write("link.csv", "source,target,cost\na,b,1\n"), folder.path("out.json"));
    let [none, stray] = [("none.json", ""), ("stray.json", r#"{"index": 1}"#)]
        .map(|(name, edges)| folder.write(name, &format!(r#"{{"cost": 0, "edges": [{edges}]}}"#)));
    let pair = ["--terminals", "all", "--require", "1"];
    let two_nodes = ["--out", &out, "--nodes", "2", "--terminals", "2", "--max-requirement", "1"];
    let cases: [(&[&str], &[&str], &str); 7] = [
        (&["solve", &file, "--iterations", "1"], &pair, "1 edge\npaper-ls, seed 1: 1 iteration in"),
        (&["prove", &file], &pair, "1 edge,"),
        (&["verify", &file, &none], &pair, "0 of 1 path\n"),
        (&["verify", &file, &stray], &pair, "has 1 edge,"),
        (&["generate", "--edges", "1"], &two_nodes, "2 nodes, 1 edge,"),
        (&["generate", "--edges", "2"], &two_nodes, "at most 1 edge,"),
        (&["generate", "--edges", "0"], &two_nodes, "1 path among 2 terminals takes at least 1 edge,"),
    ];
    for (command, flags, expected) in cases {
        let finished = hormiga(&[command, flags].concat());
        let text = finished.stdout + &finished.stderr;
        assert!(text.contains(expected), "{text}");
    }
}
