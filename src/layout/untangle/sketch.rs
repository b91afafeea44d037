//! An unfinished drawing of a graph. Nodes are added to it gradually, and simulated annealing moves them one
//! at a time.

use std::f32::consts::TAU;

use emath::{Pos2, Rect, Vec2, vec2};
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use super::distances::Distances;
use super::peeling::{Peeling, Removal, Tie};
use super::ugliness::{
    Corner, EDGE_WEIGHT, GUIDE_WEIGHT, MOST_EDGES_WITH_ANGLES, PIVOT_WEIGHT, PIVOT_WEIGHT_AMONG_CROSSINGS,
    Spring, Surroundings,
};
use crate::layout::geometry::{cross, length};
use crate::layout::grid::Grid;
use crate::platform::Stop;

#[derive(Clone)]
pub(super) struct Sketch<'a> {
    pub(super) points: Vec<Pos2>,
    /// The nodes that are in the drawing so far.
    present: Vec<usize>,
    is_present: Vec<bool>,
    ties: Vec<Vec<Tie>>,
    distances: &'a Distances,
    guide: &'a [Pos2],
    /// The median length of an edge in the drawing. It shrinks as removed nodes are put back and subdivide
    /// the edges.
    unit: f32,
    pub(super) forbids_crossings: bool,
    /// How strongly each node is pulled towards its position in `guide`, the initial stress layout, from 0 to
    /// 1.
    pub(super) loyalty: f32,
    /// Whether edges that are nearly horizontal or vertical should be made exactly so.
    pub(super) aligns_edges: bool,
    /// The rectangle that no node may move out of.
    frame: Rect,
}

/// The schedule of one annealing pass: its temperature, the size of its moves and its duration.
#[derive(Clone, Copy)]
pub(super) struct Heat {
    /// The starting temperature, in the same unit as the drawing's penalty score (its "ugliness").
    pub(super) temperature: f32,
    /// The longest move at the start, as a multiple of the usual length of an edge.
    pub(super) reach: f32,
    pub(super) rounds: usize,
    /// The most nodes and edges that the annealing may examine; it cools faster to stay within this budget.
    /// Counting work rather than seconds gives the same drawing on any machine.
    pub(super) work: f32,
}

/// The random generator, the stop signal and the buffers that all attempts at drawing one connected part
/// share.
pub(super) struct Tools<'s> {
    rng: ChaCha8Rng,
    stop: &'s Stop,
    around: Surroundings,
    /// The node index of each position in `around.nodes`.
    gathered: Vec<usize>,
    /// For each node, its index in `gathered`, if it is there.
    index_of: Vec<Option<usize>>,
}

impl<'s> Tools<'s> {
    pub(super) fn new(node_count: usize, stop: &'s Stop) -> Self {
        Self {
            rng: ChaCha8Rng::seed_from_u64(0),
            stop,
            around: Surroundings::default(),
            gathered: Vec::new(),
            index_of: vec![None; node_count],
        }
    }
}

const TRIES_IN_A_VISIT: usize = 5;
const LAST_TEMPERATURE: f32 = 0.001;
/// Counting crossings stops at this number, since drawings with more are all equally unreadable.
pub(super) const MOST_CROSSINGS_COUNTED: usize = 1000;

impl<'a> Sketch<'a> {
    /// Starts a drawing with only the nodes that `peeling` did not remove, each at its position in `guide`.
    pub(super) fn of_kernel(peeling: &Peeling, distances: &'a Distances, guide: &'a [Pos2]) -> Self {
        let mut is_present = vec![false; guide.len()];
        for &node in &peeling.kernel {
            is_present[node] = true;
        }
        let mut sketch = Self {
            points: guide.to_vec(),
            present: peeling.kernel.clone(),
            is_present,
            ties: peeling.ties.clone(),
            distances,
            guide,
            unit: 1.0,
            forbids_crossings: false,
            loyalty: 1.0,
            aligns_edges: false,
            frame: Rect::EVERYTHING,
        };
        sketch.measure_unit();
        sketch
    }

    pub(super) fn node_count(&self) -> usize {
        self.present.len()
    }

    /// Puts each removed node of `layer` back into the drawing, at the best of several trial positions near
    /// its neighbours.
    pub(super) fn restore(&mut self, layer: &[Removal], tools: &mut Tools<'_>) -> Option<()> {
        let mut grid = self.grid(self.unit);
        for removal @ Removal { node, ties, left_an_edge } in layer {
            if tools.stop.is_due() {
                return None;
            }
            self.tie_in(removal);
            let [a, b] = [ties[0], ties[ties.len() - 1]];
            // Trial positions lie around `centre`, which is at the node's only neighbour or between its two
            // neighbours. If the drawing has no crossings, some position close enough to `centre` adds none.
            let centre = self.points[a.to].lerp(self.points[b.to], a.length / (a.length + b.length));
            let radius = self.distances.drawn(a.length.min(b.length));
            self.gather(*node, Rect::from_pos(centre).expand(radius), &grid, tools);
            tools.around.unit = self.unit.min(radius);
            tools.around.forbids_crossings = true;
            let first_angle = tools.rng.random_range(0.0..TAU);
            let ring = |share: f32| {
                (0..12).map(move |step| {
                    centre + share * radius * Vec2::angled(first_angle + step as f32 * TAU / 12.0)
                })
            };
            let places = [1.0, 0.6, 0.3, 0.1, 0.02, 0.002].into_iter().flat_map(ring);
            let mut least = f32::INFINITY;
            for place in left_an_edge.then_some(centre).into_iter().chain(places) {
                let ugliness = tools.around.ugliness(place, least);
                if ugliness < least {
                    least = ugliness;
                    self.points[*node] = place;
                }
            }
            for end in [*node, a.to, b.to] {
                grid.insert(end, self.star(*node));
            }
        }
        self.measure_unit();
        Some(())
    }

    /// Puts each removed node of `layer` back at its position in the initial stress layout, even if that adds
    /// crossings.
    pub(super) fn restore_at_guide(&mut self, layer: &[Removal]) {
        for removal in layer {
            self.tie_in(removal);
        }
        self.measure_unit();
    }

    fn tie_in(&mut self, Removal { node, ties, left_an_edge }: &Removal) {
        if let (true, [a, b]) = (*left_an_edge, &ties[..]) {
            self.ties[a.to].retain(|tie| tie.to != b.to);
            self.ties[b.to].retain(|tie| tie.to != a.to);
        }
        for tie in ties {
            self.ties[tie.to].push(Tie { to: *node, length: tie.length });
        }
        self.ties[*node].clone_from(ties);
        self.present.push(*node);
        self.is_present[*node] = true;
    }

    pub(super) fn anneal(&mut self, heat: Heat, tools: &mut Tools<'_>) -> Option<()> {
        let mut work = 0.0;
        for round in 0..heat.rounds {
            let progress = (round as f32 / heat.rounds as f32).max(work / heat.work);
            let temperature = heat.temperature * (LAST_TEMPERATURE / heat.temperature).powf(progress.powi(3));
            let reach = self.unit * heat.reach * (0.15 / heat.reach).powf(progress.powi(2));
            let grid = self.grid(reach);
            for visit in 0..self.present.len() {
                if visit % 64 == 0 && tools.stop.is_due() {
                    return None;
                }
                if work > heat.work {
                    return Some(());
                }
                let node = self.present[visit];
                let area = Rect::from_pos(self.points[node]).expand(reach).intersect(self.frame);
                self.gather(node, area, &grid, tools);
                self.points[node] = better_place(self.points[node], area, reach, temperature, tools);
                let around = &tools.around;
                work += (40
                    + around.springs.len()
                    + (around.degree + 1) * (around.nodes.len() + around.edges.len()))
                    as f32;
            }
        }
        Some(())
    }

    /// Returns the penalty score of the whole drawing; lower is better. The score is a sum over the nodes, so
    /// a crossing counts once for each of the four ends of its two edges.
    pub(super) fn ugliness(&self, tools: &mut Tools<'_>) -> f32 {
        let grid = self.grid(0.0);
        let of_node = |&node: &usize| {
            self.gather(node, Rect::from_pos(self.points[node]), &grid, tools);
            tools.around.ugliness(self.points[node], f32::INFINITY)
        };
        self.present.iter().map(of_node).sum()
    }

    /// Counts the crossings, but stops once there are [`MOST_CROSSINGS_COUNTED`] or more.
    pub(super) fn crossings(&self) -> usize {
        let grid = self.grid(0.0);
        let edges_at =
            |node: usize| self.ties[node].iter().map(move |tie| [node, tie.to]).filter(|[a, b]| a < b);
        let segment = |ends: [usize; 2]| ends.map(|end| self.points[end]);
        let mut count = 0;
        for edge in self.present.iter().flat_map(|&node| edges_at(node)) {
            let mut near: Vec<usize> = grid.near(Rect::from_points(&segment(edge))).collect();
            near.sort_unstable();
            near.dedup();
            let others = near.into_iter().flat_map(edges_at);
            count += others.filter(|&other| other < edge && cross(segment(edge), segment(other))).count();
            if count >= MOST_CROSSINGS_COUNTED {
                break;
            }
        }
        count
    }

    /// Confines later moves to the nodes' current bounding box, and raises the target spacing between nodes
    /// so that they fill the box.
    pub(super) fn spread_within_frame(&mut self) {
        self.frame = Rect::from_points(&self.points);
        self.unit = self.unit.max(1.05 * (self.frame.area() / self.points.len() as f32).sqrt());
    }

    fn measure_unit(&mut self) {
        let ties = self.present.iter().flat_map(|&node| &self.ties[node]);
        let mut lengths: Vec<f32> = ties.map(|tie| tie.length).collect();
        lengths.sort_by(f32::total_cmp);
        self.unit = self.distances.drawn(lengths.get(lengths.len() / 2).copied().unwrap_or(1.0));
    }

    /// The box around a node and its edges.
    fn star(&self, node: usize) -> Rect {
        let ends = self.ties[node].iter().map(|tie| Rect::from_pos(self.points[tie.to]));
        ends.fold(Rect::from_pos(self.points[node]), Rect::union)
    }

    /// Builds a spatial index of the nodes. Each node is stored in every cell that its edges can touch after
    /// all nodes have moved by up to `reach`.
    fn grid(&self, reach: f32) -> Grid {
        let bounds = self
            .present
            .iter()
            .map(|&node| Rect::from_pos(self.points[node]))
            .fold(Rect::NOTHING, Rect::union);
        let is_small = self.present.len() < 100;
        let mut grid = Grid::new(bounds, if is_small { f32::MAX } else { 4.0 * self.unit.max(reach) });
        for &node in &self.present {
            grid.insert(node, self.star(node).expand(reach));
        }
        grid
    }

    /// Fills `tools.around` with the nodes, edges and springs that affect the penalty of `node` at any
    /// position within `area`.
    fn gather(&self, node: usize, area: Rect, grid: &Grid, tools: &mut Tools<'_>) {
        let Tools { around, gathered, index_of, .. } = tools;
        around.unit = self.unit;
        around.forbids_crossings = self.forbids_crossings;
        around.aligns_edges = self.aligns_edges;
        around.degree = self.ties[node].len();
        self.gather_springs(node, around);

        for other in gathered.drain(..) {
            index_of[other] = None;
        }
        around.nodes.clear();
        let mut add = |other: usize, around: &mut Surroundings| {
            if other != node && index_of[other].is_none() {
                index_of[other] = Some(gathered.len());
                gathered.push(other);
                around.nodes.push(self.points[other]);
            }
        };
        for tie in &self.ties[node] {
            add(tie.to, around);
        }
        let scope = around.reach_of_edges(area).expand(self.unit);
        for other in grid.near(scope) {
            add(other, around);
        }
        around.edges.clear();
        for (first, &other) in gathered.iter().enumerate() {
            for tie in self.ties[other].iter().filter(|tie| tie.to > other) {
                if let Some(second) = index_of[tie.to]
                    && scope.intersects(Rect::from_two_pos(self.points[other], self.points[tie.to]))
                {
                    around.edges.push([first, second]);
                }
            }
        }
    }

    fn gather_springs(&self, node: usize, around: &mut Surroundings) {
        let spring = |other: usize, length: f32, weight: f32| Spring {
            anchor: self.points[other],
            length,
            stiffness: weight / length.powi(2),
        };
        around.springs.clear();
        let stiffness = self.loyalty * GUIDE_WEIGHT / self.unit.powi(2);
        around.springs.push(Spring { anchor: self.guide[node], length: 0.0, stiffness });
        let weight = if self.forbids_crossings { PIVOT_WEIGHT } else { PIVOT_WEIGHT_AMONG_CROSSINGS };
        for (pivot, distance) in self.distances.from(node).take(self.present.len()) {
            if pivot != node && self.is_present[pivot] {
                around.springs.push(spring(pivot, distance, weight));
            }
        }
        around.corners.clear();
        for tie in &self.ties[node] {
            around.springs.push(spring(tie.to, self.distances.drawn(tie.length), EDGE_WEIGHT));
            let at = self.points[tie.to];
            let degree = self.ties[tie.to].len();
            if degree <= MOST_EDGES_WITH_ANGLES {
                for onwards in self.ties[tie.to].iter().filter(|onwards| onwards.to != node) {
                    let span = self.points[onwards.to] - at;
                    around.corners.push(Corner { at, onwards: span / length(span).max(1e-9), degree });
                }
            }
        }
    }
}

/// Tries a few annealing moves of a node within `area`, and returns where the node ends up. The first move is
/// the way that the node's springs pull, and the others are random.
fn better_place(start: Pos2, area: Rect, reach: f32, temperature: f32, tools: &mut Tools<'_>) -> Pos2 {
    let Tools { rng, around, .. } = tools;
    let mut at = start;
    let mut ugliness = around.ugliness(at, f32::INFINITY);
    for attempt in 0..TRIES_IN_A_VISIT {
        let share: f32 = rng.random();
        let step = if attempt == 0 {
            (around.pull(at) - at) * 2.0 * share
        } else if around.aligns_edges && attempt <= 2 && around.degree > 0 {
            let neighbour = around.nodes[rng.random_range(0..around.degree)];
            let span = neighbour - at;
            if span.x.abs() < span.y.abs() { vec2(span.x, 0.0) } else { vec2(0.0, span.y) }
        } else if around.aligns_edges && attempt == 3 {
            reach * (share - 0.5) * if rng.random() { Vec2::X } else { Vec2::Y }
        } else {
            vec2(rng.random_range(-1.0..1.0), rng.random_range(-1.0..1.0))
                * reach
                * (0.1 + 0.9 * share * share)
        };
        let place = area.clamp(at + step);
        let limit = ugliness - temperature * rng.random::<f32>().max(1e-6).ln();
        let there = around.ugliness(place, limit);
        if there <= limit {
            at = place;
            ugliness = there;
        }
    }
    at
}
