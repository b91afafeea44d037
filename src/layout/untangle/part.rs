//! Draws one connected part of a design.

use emath::Pos2;

use super::distances::Distances;
use super::packing;
use super::peeling::{Peeling, Removal};
use super::sketch::{Heat, MOST_CROSSINGS_COUNTED, Sketch, Tools};
use crate::graph::Graph;
use crate::platform::Stop;

/// The budget that all attempts at a drawing share, counted in nodes and edges examined (see [`Heat::work`]).
const WORK: f32 = 3e7;
const ATTEMPTS: usize = 8;
/// Removed nodes are put back into an attempt at a drawing until it has about this many nodes. The rest are
/// added only to the best attempt. A graph that is larger even without its removed nodes gets one attempt.
const MOST_NODES_IN_AN_ATTEMPT: usize = 80;
/// Edges are aligned horizontally or vertically only in drawings of up to this many nodes. In a larger
/// drawing, edges are too short for their directions to be seen.
const MOST_NODES_ALIGNED: usize = 400;

/// Returns node positions for a connected, simple graph whose costs are the target lengths of its edges.
/// `given` holds the nodes' current positions, and `share` is this graph's fraction of the whole design's
/// nodes. Returns `None` if `stop` interrupts the work.
pub(super) fn draw(graph: &Graph, given: &[Pos2], share: f32, stop: &Stop) -> Option<Vec<Pos2>> {
    let count = graph.node_count();
    if count == 1 {
        return Some(vec![Pos2::ZERO]);
    }
    let peeling = Peeling::of(graph);
    let distances = Distances::of(graph, &peeling, stop)?;
    let guide = distances.guide(given, stop)?;
    let tools = &mut Tools::new(count, stop);
    let (early, late) = peeling.layers.split_at(peeling.layers_within(MOST_NODES_IN_AN_ATTEMPT));

    let kernel = Sketch::of_kernel(&peeling, &distances, &guide);
    let mut sketch = if kernel.node_count() > MOST_NODES_IN_AN_ATTEMPT {
        attempt(kernel, &[], 0, 2.0 * share * WORK, tools)?
    } else {
        best_attempt(&kernel, early, share * WORK, tools)?
    };

    sketch.loyalty = 0.0;
    let work = share * WORK * (count as f32 / 500.0).clamp(0.5, 1.8);
    grow(&mut sketch, late, 0.06, work, tools)?;
    sketch.anneal(Heat { temperature: 0.02, reach: 1.0, rounds: 150, work: 0.2 * work }, tools)?;
    packing::turn_to_fit(&mut sketch.points, &guide);
    sketch.aligns_edges = count <= MOST_NODES_ALIGNED;
    // A graph with many cycles (a mesh) gets crowded in the middle, so its nodes are spread to fill the
    // bounding box. Spreading would only crumple rings and trees.
    let is_mesh = 5 * graph.edge_count() >= 6 * count;
    if is_mesh {
        packing::widen(&mut sketch.points);
        sketch.spread_within_frame();
    }
    sketch.anneal(Heat { temperature: 0.01, reach: 0.6, rounds: 150, work: 0.3 * work }, tools)?;
    if !is_mesh {
        packing::widen(&mut sketch.points);
    }
    Some(sketch.points)
}

/// Makes several drawings and returns the best. A drawing without crossings beats any drawing with them;
/// otherwise the lowest weighted sum of crossings and penalty score wins.
fn best_attempt<'a>(
    kernel: &Sketch<'a>,
    layers: &[Vec<Removal>],
    work: f32,
    tools: &mut Tools<'_>,
) -> Option<Sketch<'a>> {
    let mut best: Option<((bool, f32), Sketch<'a>)> = None;
    for number in 0..ATTEMPTS {
        let mut sketch = attempt(kernel.clone(), layers, number, work / ATTEMPTS as f32, tools)?;
        sketch.loyalty = 1.0;
        let crossings = sketch.crossings();
        let score =
            (crossings > 0, crossings as f32 + 2.0 * sketch.ugliness(tools) / sketch.node_count() as f32);
        if best.as_ref().is_none_or(|(least, _)| score < *least) {
            best = Some((score, sketch));
        }
    }
    best.map(|(_, sketch)| sketch)
}

fn attempt<'a>(
    mut sketch: Sketch<'a>,
    mut layers: &[Vec<Removal>],
    number: usize,
    work: f32,
    tools: &mut Tools<'_>,
) -> Option<Sketch<'a>> {
    // Each later attempt is pulled less strongly towards the initial stress layout. All attempts are scored
    // with the full pull, so one that strays must be better in other ways to win.
    sketch.loyalty = 0.6_f32.powi(number as i32);
    // A long chain that must curve is drawn badly if it starts as one straight edge, so every second attempt
    // starts with some removed nodes already put back. The other attempts guarantee a drawing without
    // crossings for a graph that was reduced to a single node, such as a tree.
    while let [layer, later @ ..] = layers
        && number.is_multiple_of(2)
        && sketch.node_count() < 16 + 3 * number
    {
        sketch.restore_at_guide(layer);
        layers = later;
    }
    let rounds = 40 * sketch.node_count();
    sketch.anneal(Heat { temperature: 1.5, reach: 5.0, rounds, work: 0.5 * work }, tools)?;
    grow(&mut sketch, layers, 0.3, 0.5 * work, tools)?;
    Some(sketch)
}

/// Puts the removed nodes back into the drawing, one of `layers` at a time, and anneals after each layer. A
/// drawing without crossings never gets one.
fn grow(
    sketch: &mut Sketch<'_>,
    layers: &[Vec<Removal>],
    temperature: f32,
    work: f32,
    tools: &mut Tools<'_>,
) -> Option<()> {
    let crossings = sketch.crossings();
    sketch.forbids_crossings = crossings == 0;
    // If there are no crossings to undo, a high temperature would only leave kinks in the drawing.
    let temperature = if crossings == 0 { temperature / 3.0 } else { temperature };
    for layer in layers {
        if crossings < MOST_CROSSINGS_COUNTED {
            sketch.restore(layer, tools)?;
        } else {
            sketch.restore_at_guide(layer);
        }
        sketch
            .anneal(Heat { temperature, reach: 2.0, rounds: 80, work: work / layers.len() as f32 }, tools)?;
    }
    Some(())
}
