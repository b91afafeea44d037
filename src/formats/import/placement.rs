//! Puts nodes that have no coordinates among their neighbours.

use std::collections::VecDeque;

use crate::formats::median;
use crate::graph::{Graph, Network, NodeId};
use crate::problem::{Coordinates, Draft};

/// A position in three dimensions. Geographic positions are averaged in this form, since averaging longitudes
/// fails across the date line.
type Point = [f64; 3];

const SMOOTHING_ROUNDS: usize = 20;
pub(super) const GOLDEN_ANGLE: f64 = 2.399_963_229_728_653;

/// Whether there are three or more known `positions` and all are equal. Programs that know no positions put
/// every node at (0, 0).
pub(super) fn are_all_at_one_place(positions: impl Iterator<Item = Option<[f64; 2]>>) -> bool {
    let known: Vec<[f64; 2]> = positions.flatten().collect();
    known.len() > 2 && known.iter().all(|position| *position == known[0])
}

/// Gives each node that lacks a position one near its neighbours, in linear time. At least one node must have
/// a position already.
pub(super) fn place_missing(draft: &mut Draft) {
    debug_assert!(draft.nodes.iter().any(|node| node.pos.is_some()));
    let kind = draft.coordinates;
    let graph = Graph::new(draft.nodes.len(), draft.edges.clone());
    let mut points: Vec<_> = draft.nodes.iter().map(|node| node.pos.map(|pos| lift(pos, kind))).collect();
    let centre = mean(points.iter().flatten().copied()).unwrap_or_default();
    let order = outwards_from_placed(&graph, &points);
    for &node in std::iter::repeat_n(&order, SMOOTHING_ROUNDS).flatten() {
        points[node.index()] = mean(graph.links(node).iter().filter_map(|link| points[link.to.index()]));
    }
    // Each guessed position is nudged aside. Otherwise a leaf would lie exactly on its neighbour, invisible
    // and with an edge of length 0.
    let step = typical_length(draft) / 4.0;
    for (index, node) in draft.nodes.iter_mut().enumerate().filter(|(_, node)| node.pos.is_none()) {
        let [x, y] = lower(points[index].unwrap_or(centre), kind);
        let (sin, cos) = (index as f64 * GOLDEN_ANGLE).sin_cos();
        let x = x + step * cos;
        let y = y + step * sin;
        node.guess_position([x, if kind == Coordinates::Geographic { y.clamp(-90.0, 90.0) } else { y }]);
    }
}

/// The nodes with no position that can be reached from one with a position, nearest first.
fn outwards_from_placed(graph: &Graph, points: &[Option<Point>]) -> Vec<NodeId> {
    let mut is_reached: Vec<bool> = points.iter().map(Option::is_some).collect();
    let mut queue: VecDeque<NodeId> = graph.node_ids().filter(|node| is_reached[node.index()]).collect();
    let mut order = Vec::new();
    while let Some(node) = queue.pop_front() {
        let mut found: Vec<NodeId> = graph.links(node).iter().map(|link| link.to).collect();
        found.retain(|next| !std::mem::replace(&mut is_reached[next.index()], true));
        // The result must not depend on the order in which a file lists its edges.
        found.sort_unstable();
        order.extend(&found);
        queue.extend(found);
    }
    order
}

/// The median length of the edges that can be measured, in the units of the coordinates.
fn typical_length(draft: &Draft) -> f64 {
    let pos = |node: NodeId| draft.nodes[node.index()].pos;
    let ends = draft.edges.iter().filter_map(|edge| pos(edge.source).zip(pos(edge.target)));
    let lengths: Vec<f64> =
        ends.map(|(from, to)| Coordinates::Plane.distance(from, to)).filter(|&length| length > 0.0).collect();
    median(lengths).unwrap_or(1.0)
}

fn mean(points: impl Iterator<Item = Point>) -> Option<Point> {
    let add = |(sum, count): (Point, f64), point: Point| {
        ([0, 1, 2].map(|axis| sum[axis] + point[axis]), count + 1.0)
    };
    let (sum, count) = points.fold(([0.0; 3], 0.0), add);
    (count > 0.0).then(|| sum.map(|total| total / count))
}

pub(super) fn lift([x, y]: [f64; 2], kind: Coordinates) -> Point {
    let longitude = x.to_radians();
    let latitude = y.to_radians();
    match kind {
        Coordinates::Plane => [x, y, 0.0],
        Coordinates::Geographic => {
            [latitude.cos() * longitude.cos(), latitude.cos() * longitude.sin(), latitude.sin()]
        }
    }
}

fn lower([x, y, z]: Point, kind: Coordinates) -> [f64; 2] {
    match kind {
        Coordinates::Plane => [x, y],
        Coordinates::Geographic => [y.atan2(x).to_degrees(), z.atan2(x.hypot(y)).to_degrees()],
    }
}
