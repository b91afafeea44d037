//! Costs far larger or smaller than the rest, such as 1e18 for "forbidden", do not mislead a search.

use std::fs;

use serde_json::{Value, json};

use crate::program::{Folder, hormiga};

const EXAMPLE: &str = "instances/like-50-15-a.json";

/// The indices that `command` buys once `change` has been made to the example.
fn bought(command: &[&str], change: impl FnOnce(&mut Value)) -> Vec<u64> {
    let mut instance = serde_json::from_slice(&fs::read(EXAMPLE).expect("it exists")).expect("it is JSON");
    change(&mut instance);
    let folder = Folder::new();
    let design =
        hormiga(&[command, &[&folder.write("instance.json", &instance.to_string()), "--json"]].concat())
            .json();
    let edges = design["edges"].as_array().expect("there is a design");
    edges.iter().filter_map(|edge| edge["index"].as_u64()).collect()
}

fn list(value: &mut Value) -> &mut Vec<Value> {
    value.as_array_mut().expect("it is a list")
}

/// Multiplies the costs by `factor`, and puts edges with `costs` in parallel to the first few.
fn forbid(factor: f64, costs: &[f64]) -> impl FnOnce(&mut Value) {
    move |instance| {
        let edges = list(&mut instance["edges"]);
        for edge in &mut *edges {
            edge["cost"] = json!(edge["cost"].as_f64().map(|cost| cost * factor));
        }
        for (place, cost) in costs.iter().enumerate() {
            edges.push(
                json!({"source": edges[place]["source"], "target": edges[place]["target"], "cost": cost}),
            );
        }
    }
}

/// Adds a terminal that only an edge of this cost reaches, or one that costs twice as much.
fn need(cost: f64) -> impl FnOnce(&mut Value) {
    move |instance| {
        let terminal = instance["graph"]["requirements"][0][0].clone();
        list(&mut instance["nodes"]).push(json!({"id": "far"}));
        list(&mut instance["graph"]["requirements"]).push(json!([terminal, "far", 1]));
        for cost in [cost, 2.0 * cost] {
            list(&mut instance["edges"])
                .insert(0, json!({"source": terminal, "target": "far", "cost": cost}));
        }
    }
}

const SEARCHES: [&[&str]; 2] = [&["solve", "--iterations", "3", "--ants", "3"], &["prove"]];

#[test]
fn forbidden_edges_change_no_result() {
    for search in SEARCHES {
        let ordinary = bought(search, |_| {});
        for (factor, costs) in [(1.0, &[1e18][..]), (1.0, &[1e15, 1e18, 2e18, 1e99]), (1e-18, &[1.0])] {
            assert_eq!(bought(search, forbid(factor, costs)), ordinary, "{search:?} {costs:?}");
        }
    }
}

#[test]
fn a_huge_edge_that_is_needed_hides_no_other_cost() {
    let optimal = bought(&["prove"], need(1.0));
    for cost in [1e15, 1e18, 1e99] {
        assert_eq!(bought(&["prove"], need(cost)), optimal, "{cost}");
    }
    assert_eq!(bought(SEARCHES[0], need(1e18)), bought(SEARCHES[0], need(1e7)));
}

#[test]
fn the_tuned_colony_comes_near_the_optimum_beside_huge_costs() {
    let example: Value = serde_json::from_slice(&fs::read(EXAMPLE).unwrap()).unwrap();
    let cost = |edges: &[u64], first: u64| -> f64 {
        edges.iter().map(|edge| example["edges"][(edge - first) as usize]["cost"].as_f64().unwrap()).sum()
    };
    let tuned = ["solve", "--preset", "tuned", "--iterations", "15"];
    let (forbidding, needing) = (bought(&tuned, forbid(1.0, &[1e99])), bought(&tuned, need(1e18)));
    let optimum = cost(&bought(&["prove"], |_| {}), 0);
    for found in [cost(&forbidding, 0), cost(&needing[1..], 2)] {
        assert!(found < 1.02 * optimum, "{found} against {optimum}");
    }
}
