//! Costs far larger or smaller than the rest, such as 1e18 for "forbidden", do not mislead a search.

use std::fs;

use serde_json::{Value, json};

use crate::program::{Folder, hormiga};

/// The indices that `command` buys on the default example, with these costs in parallel to its first edges.
fn bought(command: &[&str], factor: f64, parallel: &[f64]) -> Vec<u64> {
    let mut instance: Value =
        serde_json::from_str(&fs::read_to_string("instances/uruguay.json").expect("it exists"))
            .expect("it is JSON");
    let edges = instance["edges"].as_array_mut().expect("there are edges");
    for edge in &mut *edges {
        edge["cost"] = json!(edge["cost"].as_f64().map(|cost| cost * factor));
    }
    for (place, cost) in parallel.iter().enumerate() {
        edges.push(json!({"source": edges[place]["source"], "target": edges[place]["target"], "cost": cost}));
    }
    let folder = Folder::new();
    let design =
        hormiga(&[command, &[&folder.write("instance.json", &instance.to_string()), "--json"]].concat())
            .json();
    design["edges"].as_array().into_iter().flatten().filter_map(|edge| edge["index"].as_u64()).collect()
}

#[test]
fn forbidden_edges_change_no_run_of_the_papers_colony() {
    let solve = ["solve", "--iterations", "3"];
    let ordinary = bought(&solve, 1.0, &[]);
    for (factor, forbidden) in [(1.0, &[1e18][..]), (1.0, &[1e15, 1e18, 2e18, 1e99]), (1e-18, &[1.0])] {
        assert_eq!(bought(&solve, factor, forbidden), ordinary, "{forbidden:?}");
    }
}
