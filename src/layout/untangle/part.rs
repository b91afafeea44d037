//! Draws one connected part of a design.

use emath::Pos2;

use super::distances::Distances;
use super::packing;
use super::peeling::{Peeling, Removal};
use super::sketch::{Heat, MOST_CROSSINGS_COUNTED, Sketch, Tools};
use crate::graph::Graph;
use crate::platform::Stop;

/// The amount of work that all attempts share, in the unit of [`Heat::work`].
const WORK: f32 = 3e7;
const ATTEMPTS: usize = 8;
/// Each attempt at a drawing has at most about this many nodes. The other nodes are added only to
/// the best attempt.
const MOST_NODES_IN_AN_ATTEMPT: usize = 80;
/// Edges are made level or upright only up to this many nodes. In a larger drawing they are too
/// short for their directions to be seen.
const MOST_NODES_ALIGNED: usize = 400;

/// Draws a connected, simple graph whose costs are the wished lengths of its edges. `given` is where its
/// nodes are now, and `share` is its part of the whole design. Returns `None` if `stop` fell due.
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
    // A mesh is crowded in its middle. Rings and trees would only crumple if they had to fill a frame.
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

/// Makes several drawings and returns the best. One with no crossing beats any other, and beyond
/// that crossings are weighed against ugliness.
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
    // Later attempts may stray farther from the guide, but must then be better to be chosen.
    sketch.loyalty = 0.6_f32.powi(number as i32);
    // A long chain that must curve is badly drawn as one straight edge of the kernel, so every
    // second attempt starts with more nodes. The other attempts guarantee a drawing without
    // crossings for a graph that has no kernel.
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

/// Puts back `layers`, and anneals after each. A drawing that has no crossing never gets one.
fn grow(
    sketch: &mut Sketch<'_>,
    layers: &[Vec<Removal>],
    temperature: f32,
    work: f32,
    tools: &mut Tools<'_>,
) -> Option<()> {
    let crossings = sketch.crossings();
    sketch.forbids_crossings = crossings == 0;
    // With no crossings to escape from, heat would only leave kinks.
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
