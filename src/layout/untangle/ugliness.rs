//! Computes a node's share of a drawing's "ugliness": a penalty score for crossings, crowding, sharp angles
//! and wrong distances, which the annealing minimises.

use emath::{Pos2, Rect, Vec2};

use crate::layout::geometry::{cross, length, nearest_on, turn};

/// Everything that affects the penalty of one node's position. It is gathered once and reused for several
/// trial positions.
#[derive(Default)]
pub(super) struct Surroundings {
    /// The usual length of an edge.
    pub(super) unit: f32,
    /// Whether a crossing gets so large a penalty that no other improvement can outweigh it.
    pub(super) forbids_crossings: bool,
    pub(super) aligns_edges: bool,
    pub(super) springs: Vec<Spring>,
    /// The positions of the other nodes near the node being placed. The node's neighbours come first.
    pub(super) nodes: Vec<Pos2>,
    pub(super) degree: usize,
    /// The other edges nearby, each with its ends as indices into `nodes`.
    pub(super) edges: Vec<[usize; 2]>,
    /// The other edges at each neighbour of the node being placed, which form angles with the node's own
    /// edges.
    pub(super) corners: Vec<Corner>,
    /// The signed offset of each of `nodes` from the line of the edge being checked. The sign tells the
    /// side.
    sides: Vec<f32>,
}

pub(super) struct Spring {
    pub(super) anchor: Pos2,
    pub(super) length: f32,
    /// The penalty when the spring is one unit longer or shorter than `length`.
    pub(super) stiffness: f32,
}

pub(super) struct Corner {
    pub(super) at: Pos2,
    /// The direction, as a unit vector, of another edge that leaves the neighbour at position `at`.
    pub(super) onwards: Vec2,
    pub(super) degree: usize,
}

/// Narrow angles are penalised only at nodes with at most this many edges. At other nodes, the penalty for a
/// node near an edge keeps the edges apart.
pub(super) const MOST_EDGES_WITH_ANGLES: usize = 8;

// Each constant below is the penalty for the worst case of one kind of flaw in a drawing.
const CROSSING: f32 = 3.0;
const FORBIDDEN_CROSSING: f32 = 1e4;
const SHALLOW_CROSSING: f32 = 0.5;
const TOUCHING_NODES: f32 = 2.0;
const NODE_NEAR_EDGE: f32 = 4.0;
/// The penalty for a node that lies right on an edge. It rises so steeply that no spring can pull a node onto
/// an edge.
const NODE_ON_EDGE: f32 = 30.0;
const FOLDED_CHAIN: f32 = 1.4;
const CLOSED_FORK: f32 = 0.8;
const SLANTED_EDGE: f32 = 0.06;

// Each weight below is the penalty for a spring that is off by its whole rest length. The spring of
// `GUIDE_WEIGHT` has a rest length of 0, so its weight is the penalty for being off by one edge length.
pub(super) const EDGE_WEIGHT: f32 = 0.2;
pub(super) const PIVOT_WEIGHT: f32 = 0.15;
pub(super) const PIVOT_WEIGHT_AMONG_CROSSINGS: f32 = 0.03;
pub(super) const GUIDE_WEIGHT: f32 = 0.06;

/// How far a node should keep from the edges of other nodes, as a multiple of the usual length of
/// an edge.
const CLEARANCE: f32 = 0.55;

impl Surroundings {
    /// Returns the position to which the springs alone would move a node that is at `from`.
    pub(super) fn pull(&self, from: Pos2) -> Pos2 {
        let mut sum = Vec2::ZERO;
        let mut total = 1e-12;
        for spring in &self.springs {
            let away = from - spring.anchor;
            sum += spring.stiffness * away * (spring.length / length(away).max(1e-6) - 1.0);
            total += spring.stiffness;
        }
        from + sum / total
    }

    /// Returns a box that contains all the node's edges, wherever in `area` the node is placed.
    pub(super) fn reach_of_edges(&self, area: Rect) -> Rect {
        area.union(Rect::from_points(&self.nodes[..self.degree]))
    }

    /// Returns the penalty that the node adds to the drawing if it is placed at `at`. Summing stops early
    /// once the total exceeds `limit`.
    pub(super) fn ugliness(&mut self, at: Pos2, limit: f32) -> f32 {
        let mut sum = self.angles(at);
        for spring in &self.springs {
            sum += spring.stiffness * (length(at - spring.anchor) - spring.length).powi(2);
        }
        for &node in &self.nodes {
            sum += TOUCHING_NODES * intrusion(node - at, self.unit);
        }
        for neighbour in 0..self.degree {
            if sum > limit {
                return sum;
            }
            sum += self.along_edge(at, neighbour);
        }
        if sum > limit {
            return sum;
        }
        for ends in &self.edges {
            let [from, to] = ends.map(|end| self.nodes[end]);
            // The distance to the edge's infinite line is quicker to compute than the distance to the
            // segment, and it rules out most edges.
            if turn(to - from, at - from).powi(2) < (CLEARANCE * self.unit).powi(2) * (to - from).length_sq()
            {
                sum += self.grazing([from, to], at);
            }
        }
        sum
    }

    /// Returns the penalty of the edge from `at` to `neighbour`. The edge is penalised for being slanted, for
    /// passing close to other nodes and for crossing other edges.
    fn along_edge(&mut self, at: Pos2, neighbour: usize) -> f32 {
        let segment = [at, self.nodes[neighbour]];
        let direction = (segment[1] - at) / length(segment[1] - at).max(1e-9);
        self.sides.clear();
        self.sides.extend(self.nodes.iter().map(|&node| turn(direction, node - at)));
        self.sides[neighbour] = 0.0;
        let mut sum = 0.0;
        if self.aligns_edges {
            sum += SLANTED_EDGE * (5.0 * (direction.x * direction.y).abs()).min(1.0).sqrt();
        }
        for (node, side) in self.sides.iter().enumerate() {
            if side.abs() < CLEARANCE * self.unit && node != neighbour {
                sum += self.grazing(segment, self.nodes[node]);
            }
        }
        for &[a, b] in &self.edges {
            let other = [self.nodes[a], self.nodes[b]];
            if self.sides[a] * self.sides[b] < 0.0 && cross(segment, other) {
                // A crossing at a shallow angle is harder to follow by eye, so it gets a larger penalty.
                let span = other[1] - other[0];
                let shallowness = direction.dot(span).powi(2) / span.length_sq();
                sum += if self.forbids_crossings {
                    FORBIDDEN_CROSSING
                } else {
                    CROSSING + SHALLOW_CROSSING * shallowness
                };
            }
        }
        sum
    }

    fn grazing(&self, segment: [Pos2; 2], node: Pos2) -> f32 {
        let depth = intrusion(nearest_on(segment, node) - node, CLEARANCE * self.unit);
        NODE_NEAR_EDGE * depth + NODE_ON_EDGE * depth.powi(4)
    }

    /// Returns the penalty for narrow angles at the node and at its neighbours. Two edges at a node should
    /// form a straight line, and three or more should spread apart.
    fn angles(&self, at: Pos2) -> f32 {
        let towards = |point: Pos2| (point - at) / length(point - at).max(1e-9);
        let narrowness = |cosine: f32, degree: usize| {
            let closed = 0.5 + 0.5 * cosine;
            if degree == 2 { FOLDED_CHAIN * closed } else { CLOSED_FORK * closed.powi(3) }
        };
        let mut sum = 0.0;
        for corner in &self.corners {
            sum += narrowness(-towards(corner.at).dot(corner.onwards), corner.degree);
        }
        if self.degree <= MOST_EDGES_WITH_ANGLES {
            for one in 1..self.degree {
                let direction = towards(self.nodes[one]);
                for &other in &self.nodes[..one] {
                    sum += narrowness(direction.dot(towards(other)), self.degree);
                }
            }
        }
        sum
    }
}

/// Measures how much shorter `gap` is than the wanted distance `room`. The result is 0 if the gap is at least
/// that long, and rises to 1 as the gap closes.
#[inline]
fn intrusion(gap: Vec2, room: f32) -> f32 {
    if gap.length_sq() < room * room { (1.0 - length(gap) / room).powi(2) } else { 0.0 }
}
