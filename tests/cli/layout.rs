//! The untangled layout, and the marks of guesses.

use std::fs;

use serde_json::{Value, json};

use crate::program::{Folder, hormiga};

const URUGUAY: &str = "instances/uruguay.json";

/// The number after `before` on each line that has one.
fn numbers_after(text: &str, before: &str) -> Vec<f64> {
    let number = |line: &str| line.split_once(before)?.1.split(['"', ',']).next()?.parse().ok();
    text.lines().filter_map(number).collect()
}

#[test]
fn dot_has_the_positions_that_render_draws() {
    let folder = Folder::new();
    let [design, dot, given, svg] = ["d.json", "d.dot", "given.dot", "d.svg"].map(|name| folder.path(name));
    for arguments in [
        &["prove", URUGUAY, "--out", &design][..],
        &["prove", URUGUAY, "--out", &given],
        &["prove", URUGUAY, "--layout", "design", "--out", &dot],
        &["render", URUGUAY, "--design", &design, "--layout", "design", "--out", &svg],
    ] {
        assert_eq!(hormiga(arguments).code, 0, "{arguments:?}");
    }
    let [dot, given, svg] = [dot, given, svg].map(|path| fs::read_to_string(path).unwrap());
    assert_ne!(dot, given);

    // The design's edges are the first lines of the picture, and their ends are at its nodes.
    let lines = svg.lines().filter(|line| line.starts_with("<polyline")).take(dot.matches(" -- ").count());
    let ends = lines.flat_map(|line| line.split('"').nth(1).unwrap().split_whitespace());
    let drawn = ends.map(|point| point.split_once(',').unwrap().0.parse().unwrap()).collect();
    let [drawn, written] = [drawn, numbers_after(&dot, "pos=\"")].map(|mut all: Vec<f64>| {
        all.sort_by(f64::total_cmp);
        all.iter().map(|x| (x - all[0]) / (all[all.len() - 1] - all[0])).collect::<Vec<_>>()
    });
    assert!(drawn.iter().all(|x| written.iter().any(|other| (x - other).abs() < 5e-4)));
}

#[test]
fn render_keeps_the_places_that_were_saved_with_a_design() {
    let folder = Folder::new();
    let svg = folder.path("d.svg");
    let (instance, design) = ("tests/data/saved/instance-2.json", "tests/data/saved/design-2-placed.json");
    assert_eq!(
        hormiga(&["render", instance, "--design", design, "--layout", "design", "--out", &svg]).code,
        0
    );
    // The sample has its nodes on the corners of a square.
    let svg = fs::read_to_string(svg).unwrap();
    let mut lines = svg.lines().filter(|line| line.starts_with("<polyline")).take(3);
    assert!(lines.all(|line| {
        let numbers: Vec<&str> = line.split('"').nth(1).unwrap().trim().split([' ', ',']).collect();
        numbers[0] == numbers[2] || numbers[1] == numbers[3]
    }));
}

#[test]
fn a_layout_of_no_design_is_refused() {
    let finished = hormiga(&["render", URUGUAY, "--layout", "design", "--out", &Folder::new().path("d.svg")]);
    assert!(finished.code == 2 && finished.stderr.contains("--design"), "{}", finished.stderr);
}

#[test]
fn a_guess_is_marked_in_every_export_and_in_the_proof_even_after_saving() {
    let folder = Folder::new();
    let gml = "graph [ node [ id 0 Longitude -56 Latitude -35 ] node [ id 1 Longitude -58 Latitude -31 ]
        node [ id 2 Longitude -54 Latitude -32 ] node [ id 3 ]
        edge [ source 0 target 1 ] edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]";
    let mut file = folder.write("net.gml", gml);
    for saved in ["net.json", "net.graphml"].map(|name| folder.path(name)) {
        assert_eq!(hormiga(&["convert", &file, &saved]).code, 0);
        file = saved;
    }
    let written = |name: &str| {
        let finished = hormiga(&["prove", &file, "--out", &folder.path(name)]);
        assert!(finished.stderr.contains("rests on 1 guessed cost"), "{}", finished.stderr);
        fs::read_to_string(folder.path(name)).unwrap()
    };
    let map: Value = serde_json::from_str(&written("d.geojson")).unwrap();
    let features = map["features"].as_array().unwrap();
    assert_eq!(features.iter().map(|it| it["geometry"].is_null()).collect::<Vec<_>>(), [false, false, true]);
    assert_eq!(features[2]["properties"]["cost_guessed"], json!(true));
    let table = written("d.csv");
    assert_eq!(
        table.lines().map(|line| line.ends_with("true,true")).collect::<Vec<_>>(),
        [false, false, false, true]
    );
    assert_eq!(written("d.dot").matches("_guessed=true").count(), 2);
    assert_eq!(serde_json::from_str::<Value>(&written("d.json")).unwrap()["guessed_costs"], json!(1));

    let svg = folder.path("d.svg");
    assert_eq!(hormiga(&["render", &file, "--design", &folder.path("d.json"), "--out", &svg]).code, 0);
    let svg = fs::read_to_string(svg).unwrap();
    assert!(["Guessed position", "Guessed cost", "Cost in km"].iter().all(|text| svg.contains(text)));
}
