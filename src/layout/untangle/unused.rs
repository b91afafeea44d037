//! Places the nodes that a design does not use, so that the design's untangled layout can also show the later
//! designs of a run.

use emath::{Pos2, Rect, Vec2};

use crate::graph::{EdgeSet, Graph, Network};
use crate::layout::geometry::distance_to;
use crate::layout::grid::Grid;
use crate::layout::{GOLDEN_ANGLE, among_neighbours};

/// Puts each node that is not `known` near its neighbours, in a gap between the other nodes and the
/// `edges`. The unit of length is about one edge of the design.
pub(super) fn in_gaps(graph: &Graph, edges: &EdgeSet, known: &[Option<Pos2>]) -> Vec<Pos2> {
    const SMOOTHING_ROUNDS: usize = 8;
    const MOST_TRIES: usize = 60;
    let mut points = among_neighbours(graph, known.to_vec());
    let unused: Vec<_> = graph.node_ids().filter(|node| known[node.index()].is_none()).collect();
    for &node in std::iter::repeat_n(&unused, SMOOTHING_ROUNDS).flatten() {
        // The node moves to a weighted mean of its neighbours' positions. Cheap edges weigh most, since they
        // are the ones that a search will try.
        let links = graph.links(node);
        let cheapest = links.iter().map(|link| graph.edge(link.edge).cost).fold(f64::INFINITY, f64::min);
        let mut sum = Vec2::ZERO;
        let mut total = 0.0;
        for link in links {
            let weight = ((cheapest + 1e-30) / (graph.edge(link.edge).cost + 1e-30)).powi(2) as f32;
            sum += weight * points[link.to.index()].to_vec2();
            total += weight;
        }
        if total > 0.0 {
            points[node.index()] = (sum / total).to_pos2();
        }
    }

    let ends = |id| [graph.edge(id).source, graph.edge(id).target].map(|end| points[end.index()]);
    let mut obstacles: Vec<[Pos2; 2]> = edges.iter().map(ends).collect();
    obstacles.extend(known.iter().flatten().map(|&point| [point; 2]));
    let bounds = Rect::from_points(obstacles.as_flattened()).union(Rect::from_pos(Pos2::ZERO));
    let bounds = Rect::from_center_size(bounds.center(), bounds.size().max(Vec2::splat(2.0)));
    let room = (0.55 * (bounds.area() / points.len() as f32).sqrt()).min(0.6);
    let mut grid = Grid::new(bounds, 3.0 * room);
    for (number, obstacle) in obstacles.iter().enumerate() {
        grid.insert(number, Rect::from_points(obstacle).expand(room));
    }
    for node in unused {
        let wish = bounds.clamp(points[node.index()]);
        let place = |step: usize| {
            let angle = GOLDEN_ANGLE * (step + node.index()) as f32;
            wish + room * 0.25 * step as f32 * Vec2::angled(angle)
        };
        let clearance = |point: Pos2| {
            let near = grid.near(Rect::from_pos(point));
            near.map(|number| distance_to(obstacles[number], point)).fold(room, f32::min)
        };
        let mut best = wish;
        let mut widest = -1.0;
        for point in (0..MOST_TRIES).map(|step| bounds.clamp(place(step))) {
            let clearance = clearance(point);
            if clearance > widest {
                best = point;
                widest = clearance;
            }
            if widest >= room {
                break;
            }
        }
        points[node.index()] = best;
        // A node that lands in an already crowded spot is not added as an obstacle. Otherwise, placing the
        // many leaves of one high-degree node would take quadratic time.
        if widest > 0.2 * room {
            grid.insert(obstacles.len(), Rect::from_pos(best).expand(room));
            obstacles.push([best; 2]);
        }
    }
    points
}
