//! Adds candidate edges between near places, priced by distance.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::{FxHashMap, FxHashSet};
use spade::{DelaunayTriangulation, HasPosition, Point2, Triangulation};

use super::placement::{GOLDEN_ANGLE, lift};
use crate::formats::error::Reading;
use crate::formats::limits::Limit;
use crate::formats::options::CandidateLinks;
use crate::graph::{Edge, NodeId};
use crate::problem::{Coordinates, Draft};
use crate::text::quote::excerpt;

type Point = [f64; 2];

/// Adds an edge between each pair of nodes that `links` selects, unless the pair already has one. Returns the
/// new edges.
pub(super) fn add(draft: &mut Draft, links: CandidateLinks) -> Reading<&mut [Edge]> {
    let position = |node: &crate::problem::Node| {
        node.pos.ok_or_else(|| {
            msg!("links-need-coordinates", id = excerpt(node.label())).with_flags("--node-table FILE.csv")
        })
    };
    let points: Vec<Point> = draft.nodes.iter().map(position).collect::<Result<_, _>>()?;
    let kind = draft.coordinates;
    let count = points.len();
    let mut pairs = match links {
        CandidateLinks::Delaunay => delaunay(&points, kind)?,
        CandidateLinks::Nearest(nearest) if (nearest as usize) < count.saturating_sub(1) => {
            Limit::Edges.check(count.saturating_mul(nearest as usize) / 2, None)?;
            nearest_pairs(&points, kind, nearest as usize)?
        }
        CandidateLinks::Complete | CandidateLinks::Nearest(_) => {
            Limit::Edges.check(count.saturating_mul(count.saturating_sub(1)) / 2, None)?;
            (0..count).flat_map(|a| (a + 1..count).map(move |b| [a, b])).collect()
        }
    };
    pairs.sort_unstable();
    pairs.dedup();
    let linked: FxHashSet<[usize; 2]> =
        draft.edges.iter().map(|edge| ordered(edge.source.index(), edge.target.index())).collect();
    pairs.retain(|pair| !linked.contains(pair));
    let first = draft.edges.len();
    Limit::Edges.check(first + pairs.len(), None)?;
    let edge = |[a, b]: [usize; 2]| Edge {
        source: NodeId::new(a),
        target: NodeId::new(b),
        cost: kind.distance(points[a], points[b]),
    };
    draft.edges.extend(pairs.into_iter().map(edge));
    Ok(&mut draft.edges[first..])
}

fn ordered(a: usize, b: usize) -> [usize; 2] {
    [a.min(b), a.max(b)]
}

struct Vertex {
    node: usize,
    position: Point2<f64>,
}

impl HasPosition for Vertex {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        self.position
    }
}

fn delaunay(points: &[Point], kind: Coordinates) -> Reading<Vec<[usize; 2]>> {
    let flat = if kind == Coordinates::Geographic { stereographic(points) } else { points.to_vec() };
    // The triangulation would merge points at the same position, so duplicates are moved a tiny distance
    // apart.
    let hair = 1e-9 * flat.as_flattened().iter().fold(1e-20, |most: f64, axis| most.max(axis.abs()));
    let mut met: FxHashMap<[u64; 2], f64> = FxHashMap::default();
    let vertex = |(node, &[x, y]): (usize, &Point)| {
        let earlier =
            *met.entry([x + 0.0, y + 0.0].map(f64::to_bits)).and_modify(|count| *count += 1.0).or_default();
        let ((sin, cos), radius) = ((earlier * GOLDEN_ANGLE).sin_cos(), hair * earlier.sqrt());
        Vertex { node, position: spade::mitigate_underflow(Point2::new(x + radius * cos, y + radius * sin)) }
    };
    let triangulation =
        DelaunayTriangulation::<Vertex>::bulk_load(flat.iter().enumerate().map(vertex).collect());
    let triangulation = triangulation.map_err(|_| msg!("instance-costs-too-large"))?;
    let ends = triangulation.undirected_edges().map(|edge| edge.vertices().map(|end| end.data().node));
    Ok(ends.map(|[a, b]| ordered(a, b)).collect())
}

/// Projects places on Earth from the point opposite their middle. Circles stay circles, so the
/// triangulation of the result is that of the sphere, and the date line is nothing special.
fn stereographic(points: &[Point]) -> Vec<Point> {
    let in_space = points.iter().map(|&point| lift(point, Coordinates::Geographic));
    let [x, y, z] = in_space.fold([0.0; 3], |sum, point| [0, 1, 2].map(|axis| sum[axis] + point[axis]));
    let (middle_longitude, (middle_sin, middle_cos)) = (y.atan2(x), z.atan2(x.hypot(y)).sin_cos());
    let project = |&[longitude, latitude]: &Point| {
        let ((east_sin, east_cos), (sin, cos)) =
            ((longitude.to_radians() - middle_longitude).sin_cos(), latitude.to_radians().sin_cos());
        let depth = (1.0 + middle_sin * sin + middle_cos * cos * east_cos).max(1e-9);
        [cos * east_sin / depth, (middle_cos * sin - middle_sin * cos * east_cos) / depth]
    };
    points.iter().map(project).collect()
}

/// Pairs each point with its `nearest` closest points. The next closest point is always a Delaunay neighbour
/// of a closer one, so a best-first search of the triangulation finds the points in order.
fn nearest_pairs(points: &[Point], kind: Coordinates, nearest: usize) -> Reading<Vec<[usize; 2]>> {
    let mut neighbours = vec![Vec::new(); points.len()];
    for [a, b] in delaunay(points, kind)? {
        neighbours[a].push(b);
        neighbours[b].push(a);
    }
    let mut pairs = Vec::new();
    let mut seen_from = vec![usize::MAX; points.len()];
    let mut queue = BinaryHeap::new();
    for from in 0..points.len() {
        let mut reached = from;
        seen_from[from] = from;
        queue.clear();
        for _ in 0..nearest {
            for &next in &neighbours[reached] {
                if seen_from[next] != from {
                    seen_from[next] = from;
                    // Distances are never negative, so their bit patterns sort in the same order as the
                    // numbers.
                    queue.push(Reverse((kind.distance(points[from], points[next]).to_bits(), next)));
                }
            }
            let Some(Reverse((_, next))) = queue.pop() else { break };
            pairs.push(ordered(from, next));
            reached = next;
        }
    }
    Ok(pairs)
}
