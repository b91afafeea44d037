//! Builds an instance in code, runs the colony on it, and checks the result against the optimum:
//! `cargo run --example ring --no-default-features`.

use std::sync::Arc;

use hormiga::{Colony, Draft, Edge, Instance, Limits, Node, NodeId, NodeKey, Params, Preset, Stop, prove};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut draft = Draft::default();
    draft.nodes =
        ["north", "east", "south", "west", "hub"].map(|name| Node::new(NodeKey::Text(name.into()))).into();
    let [north, east, south, west, hub] = [0, 1, 2, 3, 4].map(NodeId::new);
    let links = [
        (north, east, 5.0),
        (east, south, 9.0),
        (south, west, 5.0),
        (west, north, 6.0),
        (east, hub, 3.0),
        (south, hub, 3.0),
        (west, hub, 4.0),
    ];
    draft.edges = links.map(|(source, target, cost)| Edge { source, target, cost }).into();
    draft.requirements.require_among([north, east, south, west], 2);
    let instance = Arc::new(Instance::new(draft)?);

    let mut colony = Colony::new(Arc::clone(&instance), Params::of(Preset::PaperLs))?;
    colony.run(Limits { iterations: Some(20), time: None }, &Stop::new(), |_, _| {});
    let best = colony.best().ok_or("no iteration ran")?;
    for edge in best.edges().map(|id| instance.edges()[id.index()]) {
        let [from, to] = [edge.source, edge.target].map(|end| instance.nodes()[end.index()].label());
        println!("{from} - {to}: {}", edge.cost);
    }

    let proof = prove(&instance, &Stop::new(), |_| {})?;
    println!("best found {}, lower bound {}", best.cost(), proof.lower_bound);
    Ok(())
}
