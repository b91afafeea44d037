//! Finds where a map's lines meet, from their coordinates alone.
//!
//! Equal coordinates get one number, called a place. Each line then gets a vertex wherever another line's end
//! or a point feature lies on it, and at the vertices of lines that run along it. After that, two lines
//! overlap exactly where they pass through the same places in a row.

use rustc_hash::{FxHashMap, FxHashSet};

use super::feature::{Line, Point};
use super::ground::Ground;
use super::point_tree::{Entry, PointTree};
use super::stroke::{Approaches, Graze, Place, Stroke, Vertex};
use super::trenches::{self, Trench};
use crate::formats::crs::is_origin_far;
use crate::formats::error::Reading;
use crate::formats::limits::Limit;
use crate::problem::Coordinates;

/// The lines and point features of a map, with each distinct position numbered so that it is known where they
/// meet.
pub(super) struct Junctions {
    pub(super) ground: Ground,
    pub(super) strokes: Vec<Stroke>,
    /// The position of each distinct point of the map (a [`Place`]), in the file's coordinates.
    pub(super) positions: Vec<Point>,
    /// For each point feature, the index of its location in `positions`.
    pub(super) of_point: Vec<Place>,
    /// The pairs of lines that run side by side, as found before any line's end was snapped to another line.
    pub(super) trenches: Vec<Trench>,
}

/// The part of a line between two junctions.
pub(super) struct Piece {
    pub(super) feature: usize,
    pub(super) ends: [Place; 2],
    /// The piece's polyline, of two points or more, in the file's coordinates.
    pub(super) course: Vec<Point>,
    /// The index of the first piece that follows the same route as this piece, in either direction.
    pub(super) stretch: usize,
}

/// Whether a point of the map is on no line, is a mere bend, or is a junction of lines.
#[derive(Clone, Copy, PartialEq)]
enum Traffic {
    None,
    /// Every line through this point runs between the same two neighbouring points.
    Bend([Place; 2]),
    Junction,
}

impl Junctions {
    pub(super) fn find(lines: &[Line], points: &[Point], ground: Ground) -> Reading<Self> {
        let mut junctions = Self::with_equal_coordinates_joined(lines, points, ground);
        junctions.join_near_coordinates();
        let grazes = junctions.add_missing_vertices()?;
        junctions.trenches = trenches::find(&junctions.strokes, &grazes, ground);
        if ground.snap > ground.tolerance {
            junctions.snap()?;
        }
        Ok(junctions)
    }

    fn with_equal_coordinates_joined(lines: &[Line], points: &[Point], ground: Ground) -> Self {
        let mut positions = Vec::new();
        let mut places: FxHashMap<[u64; 2], Place> = FxHashMap::default();
        let mut place_at = |point: Point| {
            // The bytes are swapped because the low bits of round floats are all zero, which would cause hash
            // collisions.
            *places.entry(point.map(|axis| axis.to_bits().swap_bytes())).or_insert_with(|| {
                positions.push(point);
                positions.len() - 1
            })
        };
        let mut strokes: Vec<Stroke> = Vec::new();
        for (feature, line) in lines.iter().enumerate() {
            for part in &line.shape {
                let vertices =
                    part.iter().map(|&point| Vertex { point, place: place_at(point), is_added: false });
                match strokes.last_mut() {
                    Some(last)
                        if last.feature == feature
                            && ground.gap(last.tips()[1].point, part[0]) <= ground.tolerance =>
                    {
                        last.vertices.extend(vertices);
                    }
                    _ => strokes.push(Stroke { feature, vertices: vertices.collect() }),
                }
            }
        }
        let of_point = points.iter().map(|&point| place_at(point)).collect();
        Self { ground, strokes, positions, of_point, trenches: Vec::new() }
    }

    fn join_near_coordinates(&mut self) {
        let tree = self.tree_of(0..self.positions.len());
        let mut joined: Vec<Option<Place>> = vec![None; self.positions.len()];
        for (place, &position) in self.positions.iter().enumerate() {
            if joined[place].is_none() {
                tree.near_point(position, self.ground.tolerance, |near, _| {
                    joined[near.label].get_or_insert(place);
                });
            }
        }
        self.rename(|place| joined[place].unwrap_or(place));
    }

    /// Gives each line a vertex wherever another line's end, a point feature or an overlapping line's vertex
    /// lies on it. Lines that merely cross or touch stay unconnected. Returns the points that lie just beside
    /// a line.
    fn add_missing_vertices(&mut self) -> Reading<Vec<Graze>> {
        let mut is_stop = self.stops();
        let mut is_used = is_stop.clone();
        for vertex in self.strokes.iter().flat_map(|stroke| &stroke.vertices) {
            is_used[vertex.place] = true;
        }
        let tree = self.tree_of((0..is_used.len()).filter(|&place| is_used[place]));
        let mut approaches = Approaches::within(self.ground.tolerance, &tree, self.ground)
            .with_grazes_within(self.ground.widest_trench);
        let mut on_trial: FxHashSet<Place> = FxHashSet::default();
        for stroke in &mut self.strokes {
            let found = approaches.of(stroke)?;
            on_trial.extend(found.iter().map(|near| near.entry.label).filter(|&place| !is_stop[place]));
            stroke.pass_through(&found);
        }

        // A line keeps a vertex copied from another line's bend only if the two lines run together from
        // there.
        let mut own_steps: FxHashSet<[Place; 2]> = FxHashSet::default();
        for around in self.strokes.iter().flat_map(|stroke| stroke.vertices.windows(3)) {
            if !around[1].is_added && on_trial.contains(&around[1].place) {
                own_steps.extend([around[0], around[2]].map(|neighbour| [around[1].place, neighbour.place]));
                // A vertex at which a line turns straight back counts as an end of the line.
                is_stop[around[1].place] |= around[0].place == around[2].place;
            }
        }
        for stroke in &mut self.strokes {
            let all = std::mem::take(&mut stroke.vertices);
            for (index, &vertex) in all.iter().enumerate() {
                let leads_to = |neighbour: usize| own_steps.contains(&[vertex.place, all[neighbour].place]);
                if !vertex.is_added || is_stop[vertex.place] || leads_to(index - 1) || leads_to(index + 1) {
                    stroke.vertices.push(vertex);
                }
            }
            stroke.drop_repeats();
        }
        Ok(approaches.grazes)
    }

    /// Returns the point at (0, 0) if it seems to stand for "position unknown", so that lines ending there
    /// must not be joined. A single point feature at (0, 0) shows that the position is real.
    pub(super) fn unknown_place(&self) -> Option<Place> {
        let place = self.positions.iter().position(|&position| position == [0.0; 2])?;
        let has_one_point = self.of_point.iter().filter(|&&point| point == place).count() == 1;
        let kind = self.ground.kind();
        let positions = self.positions.iter().map(|&position| self.ground.position(position));
        // In a sketch, (0, 0) is an ordinary position. A sketch is told from a real map by its whole degrees
        // or its small plane coordinates.
        let mut axes = positions.clone().flatten();
        let is_sketch = match kind {
            Coordinates::Geographic => axes.all(|axis| axis.fract() == 0.0),
            Coordinates::Plane => axes.all(|axis| axis.abs() < 100_000.0),
        };
        if !has_one_point && !is_sketch && is_origin_far(positions, kind, 1) { Some(place) } else { None }
    }

    /// Tells, for each distinct point of the map, whether a line ends there or a point feature is there.
    pub(super) fn stops(&self) -> Vec<bool> {
        let mut is_stop = vec![false; self.positions.len()];
        for place in self.tips().chain(self.of_point.iter().copied()) {
            is_stop[place] = true;
        }
        is_stop
    }

    /// Lists the points at which the lines start and end, two for each unbroken part of a line.
    pub(super) fn tips(&self) -> impl Iterator<Item = Place> {
        self.strokes.iter().flat_map(Stroke::tips).map(|tip| tip.place)
    }

    pub(super) fn tree_of(&self, places: impl Iterator<Item = Place>) -> PointTree {
        PointTree::new(self.ground, places.map(|place| Entry { point: self.positions[place], label: place }))
    }

    pub(super) fn rename(&mut self, new_place: impl Fn(Place) -> Place) {
        for stroke in &mut self.strokes {
            for vertex in &mut stroke.vertices {
                vertex.place = new_place(vertex.place);
            }
            stroke.drop_repeats();
        }
        for place in &mut self.of_point {
            *place = new_place(*place);
        }
    }

    /// Cuts the lines into pieces at the junctions: wherever a line ends or turns back, lines diverge, or a
    /// point feature lies.
    pub(super) fn pieces(&self) -> Reading<Vec<Piece>> {
        let is_cut = self.cuts();
        let mut pieces = Vec::new();
        let mut stretches: FxHashMap<[Place; 2], usize> = FxHashMap::default();
        for Stroke { feature, vertices } in &self.strokes {
            let mut start = 0;
            for end in (1..vertices.len()).filter(|&end| is_cut[vertices[end].place]) {
                // Nothing branches off between two junctions, so a piece's first segment identifies its whole
                // route.
                let [forth, back] =
                    [[start, start + 1], [end, end - 1]].map(|step| step.map(|index| vertices[index].place));
                let stretch = *stretches.entry(forth.min(back)).or_insert(pieces.len());
                let course = self.course(&vertices[start..=end]);
                pieces.push(Piece { feature: *feature, ends: [forth[0], back[0]], course, stretch });
                start = end;
            }
            Limit::Edges.check(pieces.len(), None)?;
        }
        Ok(pieces)
    }

    /// Tells, for each distinct point of the map, whether it is a junction at which the lines are cut.
    pub(super) fn cuts(&self) -> Vec<bool> {
        self.traffic().into_iter().map(|traffic| traffic == Traffic::Junction).collect()
    }

    fn traffic(&self) -> Vec<Traffic> {
        let mut traffic: Vec<Traffic> = self
            .stops()
            .into_iter()
            .map(|is_stop| if is_stop { Traffic::Junction } else { Traffic::None })
            .collect();
        for around in self.strokes.iter().flat_map(|stroke| stroke.vertices.windows(3)) {
            let [before, here, after] = [0, 1, 2].map(|index| around[index].place);
            let bend = Traffic::Bend([before.min(after), before.max(after)]);
            let is_bend = before != after && (traffic[here] == Traffic::None || traffic[here] == bend);
            traffic[here] = if is_bend { bend } else { Traffic::Junction };
        }
        traffic
    }

    /// Returns the polyline through `vertices`. An end that was snapped to a junction is moved onto that
    /// junction.
    fn course(&self, vertices: &[Vertex]) -> Vec<Point> {
        let mut course: Vec<Point> = vertices.iter().map(|vertex| vertex.point).collect();
        for end in [0, vertices.len() - 1] {
            let junction = self.positions[vertices[end].place];
            if self.ground.gap(course[end], junction) > self.ground.tolerance {
                course[end] = junction;
            }
        }
        course
    }
}
