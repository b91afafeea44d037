//! Where each node is drawn, and how each edge runs.

mod focus;
pub(crate) mod geometry;
pub(crate) mod grid;
mod legibility;
mod projection;
mod stress;
mod untangle;

use emath::{Pos2, Rect, Vec2, pos2};
use rustc_hash::FxHashMap;

use self::focus::Focus;
pub(crate) use self::focus::LayoutKind;
pub use self::legibility::Faults;
use self::projection::{MapScale, Projection};
use crate::graph::{EdgeId, Graph, Network, NodeId};
use crate::problem::{Instance, Node};

/// The positions of the nodes and the shapes of the edges. They are in the coordinates of the
/// "world", which is about one unit across and has y downwards.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Layout {
    positions: Vec<Pos2>,
    bows: Vec<f32>,
    /// The polyline, from source to target, of each edge that follows a route on the map instead of a
    /// straight line.
    courses: FxHashMap<EdgeId, Vec<Pos2>>,
    projection: Projection,
    /// The edges and nodes that an untangled layout was arranged for. It is `None` if the layout uses the
    /// instance's own positions.
    focus: Option<Focus>,
}

const GOLDEN_ANGLE: f32 = 2.399_963;

impl Layout {
    /// Makes the layout that uses the instance's own node positions. A node with no position is put among its
    /// neighbours. If no node has a position, all are placed so that distances follow the edge costs.
    pub(crate) fn of(instance: &Instance) -> Self {
        let mut given: Vec<_> = instance.nodes().iter().map(|node| node.pos).collect();
        let mut projection = Projection::of(instance);
        if !instance.has_positions() {
            let made_up = stress::positions(instance);
            projection = Projection::of_plane(&made_up);
            given = made_up.into_iter().map(Some).collect();
        }
        let known = given.into_iter().map(|pos| pos.map(|pos| projection.world(pos))).collect();
        Self::with_positions(instance, among_neighbours(instance.given_graph(), known), projection)
    }

    fn with_positions(instance: &Instance, mut positions: Vec<Pos2>, projection: Projection) -> Self {
        separate_coincident(&mut positions);
        let courses = if instance.has_positions() {
            courses(instance, &positions, projection)
        } else {
            FxHashMap::default()
        };
        Self { positions, bows: bows(instance.given_graph(), |_| false), courses, projection, focus: None }
    }

    pub(crate) fn positions(&self) -> &[Pos2] {
        &self.positions
    }

    /// The bounding box of all nodes and of all edges that are drawn as polylines.
    pub(crate) fn bounds(&self) -> Rect {
        self.courses.values().fold(Rect::from_points(&self.positions), |bounds, course| {
            bounds.union(Rect::from_points(course))
        })
    }

    pub(crate) fn has_courses(&self) -> bool {
        !self.courses.is_empty()
    }

    pub(crate) fn course(&self, edge: EdgeId) -> Option<&[Pos2]> {
        self.courses.get(&edge).map(Vec::as_slice)
    }

    /// The scale of the map, or `None` if the positions are not geographic or were rearranged for a design.
    pub(crate) fn map_scale(&self) -> Option<MapScale> {
        if self.is_untangled() { None } else { self.projection.map_scale() }
    }

    /// How far `edge` curves to the left, in units of the spacing between parallel edges. For a self-loop, it
    /// is the loop's index among the loops at its node.
    pub(crate) fn bow(&self, edge: EdgeId) -> f32 {
        self.bows[edge.index()]
    }

    /// Adapts this layout to an edited instance. A node that has no position in the instance keeps the
    /// position that its node id had in this layout.
    pub(crate) fn adapted_to(&self, instance: &Instance) -> Self {
        let place = |(index, node): (usize, &Node)| {
            node.pos
                .map(|pos| self.projection.world(pos))
                .or(self.positions.get(index).copied())
                .unwrap_or_default()
        };
        Self::with_positions(
            instance,
            instance.nodes().iter().enumerate().map(place).collect(),
            self.projection,
        )
    }

    pub(crate) fn move_node(&mut self, node: NodeId, to: Pos2) {
        self.positions[node.index()] = to;
    }

    /// Converts a position in the instance's coordinates to a point in the layout's coordinates.
    pub(crate) fn point_at(&self, position: [f64; 2]) -> Pos2 {
        self.projection.world(position)
    }

    /// Converts a point in the layout's coordinates to the instance's coordinates, rounded to much less than
    /// a pixel.
    pub(crate) fn coordinates_of(&self, point: Pos2) -> [f64; 2] {
        self.projection.coordinates_of(point)
    }
}

/// Places each node that has no position beside its neighbours, working outwards from the `known` nodes.
/// Components with no known node are lined up below the drawing.
fn among_neighbours(graph: &Graph, mut known: Vec<Option<Pos2>>) -> Vec<Pos2> {
    let bottom = known.iter().flatten().map(|pos| pos.y).fold(0.0, f32::max);
    let mut queue: std::collections::VecDeque<_> =
        graph.node_ids().filter(|node| known[node.index()].is_some()).collect();
    let mut unattached_parts = 0;
    for start in graph.node_ids() {
        while let Some(placed) = queue.pop_front() {
            for node in graph.links(placed).iter().map(|link| link.to) {
                if known[node.index()].is_none() {
                    known[node.index()] = Some(beside_neighbours(graph, &known, node));
                    queue.push_back(node);
                }
            }
        }
        if known[start.index()].is_none() {
            known[start.index()] = Some(pos2(
                -0.5 + 0.1 * (unattached_parts % 11) as f32,
                bottom + 0.1 * (1 + unattached_parts / 11) as f32,
            ));
            queue.push_back(start);
            unattached_parts += 1;
        }
    }
    known.into_iter().flatten().collect()
}

fn beside_neighbours(graph: &Graph, known: &[Option<Pos2>], node: NodeId) -> Pos2 {
    let placed = graph.links(node).iter().filter_map(|link| known[link.to.index()]);
    let (sum, count) = placed.fold((Vec2::ZERO, 0.0), |(sum, count), pos| (sum + pos.to_vec2(), count + 1.0));
    (sum / count + 0.05 / count * Vec2::angled(GOLDEN_ANGLE * node.index() as f32)).to_pos2()
}

/// Spreads nodes that are at the same point into a spiral, so that each can be seen and picked.
fn separate_coincident(positions: &mut [Pos2]) {
    let mut seen: FxHashMap<[u32; 2], f32> = FxHashMap::default();
    for pos in positions {
        let earlier = seen.entry([pos.x.to_bits(), pos.y.to_bits()]).or_default();
        *pos += 0.012 * earlier.sqrt() * Vec2::angled(GOLDEN_ANGLE * *earlier);
        *earlier += 1.0;
    }
}

/// Returns the polyline of each edge that has a route on the map or that crosses the map's border. A line of
/// only two points is left out, so that it can be curved like any other straight edge that has parallels.
fn courses(instance: &Instance, positions: &[Pos2], projection: Projection) -> FxHashMap<EdgeId, Vec<Pos2>> {
    let course_of = |id: EdgeId| {
        let edge = instance.edge(id);
        let mut points = match &instance.detail(id).course {
            Some(course) => projection.line(course),
            None if projection.has_seam() => {
                projection.line(&[instance.node(edge.source).pos?, instance.node(edge.target).pos?])
            }
            None => return None,
        };
        let [from, to] = [edge.source, edge.target].map(|end| positions[end.index()]);
        let (first, last) = (points[0], points[points.len() - 1]);
        if from.distance(last) + to.distance(first) < from.distance(first) + to.distance(last) {
            points.reverse();
        }
        let is_drawable = points.iter().all(|point| point.is_finite() || point.any_nan());
        (is_drawable && points.len() > 2).then_some((id, points))
    };
    instance.graph().edge_ids().filter_map(course_of).collect()
}

/// Computes how far each edge curves sideways, so that parallel edges can be told apart. The `central` edges
/// take the middle of their bundle of parallel edges, so a lone central edge is straight.
fn bows(graph: &Graph, central: impl Fn(EdgeId) -> bool) -> Vec<f32> {
    let ends = |&id: &EdgeId| {
        let edge = graph.edge(id);
        (edge.source.min(edge.target), edge.source.max(edge.target))
    };
    let mut edges: Vec<EdgeId> = graph.edge_ids().collect();
    edges.sort_by_key(|edge| (ends(edge), !central(*edge)));
    let mut bows = vec![0.0; edges.len()];
    for parallel in edges.chunk_by(|one, other| ends(one) == ends(other)) {
        let central_count = parallel.iter().filter(|&&edge| central(edge)).count();
        let middle = (if central_count > 0 { central_count } else { parallel.len() } - 1) as f32 / 2.0;
        for (place, &id) in parallel.iter().enumerate() {
            let edge = graph.edge(id);
            let side = if edge.source < edge.target { 1.0 } else { -1.0 };
            // In a large bundle of parallel edges the spacing shrinks, so that the bundle does not grow too
            // wide.
            bows[id.index()] = if edge.is_loop() {
                place as f32
            } else {
                side * (place as f32 - middle) / (middle / 2.0).max(1.0)
            };
        }
    }
    bows
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::Coordinates;
    use crate::problem::testing::{instance_of, random_instance};

    #[test]
    fn a_dear_edge_is_drawn_longer_than_a_cheap_one() {
        let layout = Layout::of(&instance_of(&[(0, 1, 1.0), (1, 2, 10.0), (2, 3, 1.0)], &[]));
        let length = |a: usize, b: usize| layout.positions[a].distance(layout.positions[b]);
        assert!(length(1, 2) > 2.0 * length(0, 1));
    }

    #[test]
    fn any_multigraph_gets_the_same_finite_distinct_positions_every_time() {
        for seed in 0..100 {
            let instance = random_instance(seed, crate::Disjoint::Edge);
            let positions = Layout::of(&instance).positions;
            assert_eq!(positions, Layout::of(&instance).positions);
            assert!(positions.iter().all(|pos| pos.is_finite()), "seed {seed}");
            assert!((1..positions.len()).all(|at| !positions[..at].contains(&positions[at])), "seed {seed}");
        }
    }

    #[test]
    fn north_is_up_and_a_degree_of_longitude_is_half_as_long_at_sixty_degrees() {
        let mut draft = instance_of(&[(0, 1, 1.0), (0, 2, 1.0)], &[]).to_draft();
        draft.coordinates = Coordinates::Geographic;
        for (node, pos) in draft.nodes.iter_mut().zip([[10.0, 59.5], [11.0, 59.5], [10.0, 60.5]]) {
            node.pos = Some(pos);
        }
        let at = Layout::of(&Instance::new(draft).unwrap()).positions;
        assert!(((at[1].x - at[0].x) / (at[0].y - at[2].y) - 0.5).abs() < 1e-4);
    }

    #[test]
    fn a_course_runs_from_the_source_however_it_was_listed() {
        let mut draft = instance_of(&[(0, 1, 1.0)], &[]).to_draft();
        draft.nodes[0].pos = Some([0.0, 0.0]);
        draft.nodes[1].pos = Some([4.0, 0.0]);
        draft.detail_mut(EdgeId::new(0)).course = Some([[4.0, 0.0], [3.0, 2.0], [0.0, 0.0]].into());
        let layout = Layout::of(&Instance::new(draft).unwrap());
        assert_eq!(
            layout.course(EdgeId::new(0)).unwrap(),
            [pos2(-0.5, 0.0), pos2(0.25, -0.5), pos2(0.5, 0.0)]
        );
        assert_eq!(layout.bounds().height(), 0.5);
    }

    #[test]
    fn parallel_edges_bow_to_opposite_sides_whichever_way_they_are_listed() {
        assert_eq!(bows(instance_of(&[(0, 1, 1.0), (0, 1, 1.0)], &[]).graph(), |_| false), [-0.5, 0.5]);
        assert_eq!(bows(instance_of(&[(0, 1, 1.0), (1, 0, 1.0)], &[]).graph(), |_| false), [-0.5, -0.5]);
    }
}
