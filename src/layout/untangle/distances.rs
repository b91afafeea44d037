//! Computes how far apart the nodes of a graph should be drawn, and a first drawing that approximates those
//! distances.

use emath::{Pos2, Rect, Vec2};

use super::peeling::Peeling;
use crate::graph::{Graph, NodeId, distances_from};
use crate::layout::geometry::length;
use crate::platform::Stop;

/// The target distances in the drawing from every node to a sample of reference nodes, the pivots. In a small
/// graph every node is a pivot.
pub(super) struct Distances {
    /// The reference nodes that distances are measured to, in the order in which they are added to the
    /// drawing.
    pub(super) pivots: Vec<usize>,
    /// The distances, with a row for each node and a column for each pivot.
    table: Vec<f32>,
    /// Distances along the graph are raised to this power. A power below 1 curls up a long, thin graph, whose
    /// nodes would be tiny on the screen if it were drawn straight.
    power: f32,
}

impl Distances {
    pub(super) fn of(graph: &Graph, peeling: &Peeling, stop: &Stop) -> Option<Self> {
        let count = graph.node_count();
        let most_pivots = (400_000 / count).clamp(30, 400);
        let stride = peeling.kernel.len().div_ceil(most_pivots);
        let pivots: Vec<usize> = peeling.order().step_by(stride).take(most_pivots).collect();
        let mut table = vec![0.0; count * pivots.len()];
        for (column, &pivot) in pivots.iter().enumerate() {
            if stop.is_due() {
                return None;
            }
            let distances = distances_from(graph, NodeId::new(pivot), |edge| graph.edge(edge).cost);
            for (node, distance) in distances.into_iter().enumerate() {
                table[node * pivots.len() + column] = distance as f32;
            }
        }
        let diameter = table.iter().copied().fold(2.0, f32::max);
        // The power has a lower limit, because a low power would crumple rings and very long chains instead
        // of curling them.
        let is_tree = graph.edge_count() < count;
        let least_power = (count as f32 / 600.0).clamp(if is_tree { 0.68 } else { 0.88 }, 1.0);
        let wished_diameter = (1.3 * (count as f32).sqrt()).max(8.0);
        let power = (wished_diameter.ln() / diameter.ln()).clamp(least_power, 1.0);
        for distance in &mut table {
            *distance = distance.powf(power);
        }
        Some(Self { pivots, table, power })
    }

    /// The distance in the drawing that stands for `length` along the graph.
    pub(super) fn drawn(&self, length: f32) -> f32 {
        length.powf(self.power)
    }

    /// Yields each reference node (pivot) with its target distance from `node`. The distance is 0 if the
    /// pivot is `node` itself.
    pub(super) fn from(&self, node: usize) -> impl Iterator<Item = (usize, f32)> + '_ {
        self.pivots.iter().copied().zip(self.table[node * self.pivots.len()..].iter().copied())
    }

    /// Moves the `given` points by stress majorisation until their distances are near the target distances.
    /// Nothing is random, so similar graphs get similar drawings.
    ///
    /// The early rounds weigh far nodes as much as near ones, which unfolds the overall shape before the
    /// details.
    pub(super) fn guide(&self, given: &[Pos2], stop: &Stop) -> Option<Vec<Pos2>> {
        const ROUNDS: usize = 60;
        let bounds = Rect::from_points(given);
        let scale = self.table.iter().copied().fold(1.0, f32::max) / bounds.size().max_elem().max(1e-9);
        // Each point gets a small offset, because stress majorisation can never move collinear points off
        // their line.
        let start = |(node, &point): (usize, &Pos2)| {
            ((point - bounds.center()) * scale + 0.1 * Vec2::angled(node as f32)).to_pos2()
        };
        let mut points: Vec<Pos2> = given.iter().enumerate().map(start).collect();
        for round in 0..ROUNDS {
            if stop.is_due() {
                return None;
            }
            for node in 0..points.len() {
                let mut sum = Vec2::ZERO;
                let mut total = 0.0;
                for (pivot, wished) in self.from(node).filter(|&(pivot, _)| pivot != node) {
                    let weight = if round < ROUNDS / 2 { 1.0 } else { wished.powi(-2) };
                    let away = points[node] - points[pivot];
                    sum += weight * (points[pivot].to_vec2() + away * (wished / length(away).max(1e-6)));
                    total += weight;
                }
                points[node] = (sum / total).to_pos2();
            }
        }
        Some(points)
    }
}
