//! Keeps labels from overlapping: each takes a free rectangle of the picture, or is left out.

use emath::{Pos2, Rect, Vec2};
use rustc_hash::FxHashMap;

use crate::graph::EdgeId;
use crate::layout::grid::Grid;

/// The rectangles of the picture that are already occupied, indexed by grid cell.
pub(super) struct Space {
    picture: Rect,
    taken: FxHashMap<[i32; 2], Vec<Rect>>,
}

const CELL: f32 = 48.0;

impl Space {
    pub(super) fn new(picture: Rect) -> Self {
        Self { picture, taken: FxHashMap::default() }
    }

    pub(super) fn take(&mut self, rect: Rect) {
        for cell in cells(rect.intersect(self.picture)) {
            self.taken.entry(cell).or_default().push(rect);
        }
    }

    /// Tries a rectangle of `size` at each of `centres` in turn. Marks the first one that is free as
    /// occupied, and returns it.
    pub(super) fn take_first_free(
        &mut self,
        size: Vec2,
        centres: impl IntoIterator<Item = Pos2>,
    ) -> Option<Rect> {
        let rect = centres
            .into_iter()
            .map(|centre| Rect::from_center_size(centre, size))
            .find(|&rect| self.is_free(rect))?;
        self.take(rect);
        Some(rect)
    }

    pub(super) fn is_free(&self, rect: Rect) -> bool {
        self.picture.contains_rect(rect)
            && cells(rect)
                .filter_map(|cell| self.taken.get(&cell))
                .flatten()
                .all(|other| !other.intersects(rect))
    }
}

/// A spatial index of the segments of some edges' lines.
pub(super) struct Lines {
    grid: Grid,
    segments: Vec<(EdgeId, [Pos2; 2])>,
}

impl Lines {
    pub(super) fn new(picture: Rect) -> Self {
        Self { grid: Grid::new(picture, CELL), segments: Vec::new() }
    }

    pub(super) fn add(&mut self, edge: EdgeId, line: &[Pos2]) {
        for ends in line.windows(2).filter(|ends| !ends[0].any_nan() && !ends[1].any_nan()) {
            self.grid.insert(self.segments.len(), Rect::from_points(ends));
            self.segments.push((edge, [ends[0], ends[1]]));
        }
    }

    /// The edges that run through `rect`, some of them more than once.
    pub(super) fn through(&self, rect: Rect) -> impl Iterator<Item = EdgeId> + '_ {
        let near = self.grid.near(rect).map(|number| self.segments[number]);
        near.filter(move |&(_, segment)| runs_through(segment, rect)).map(|(edge, _)| edge)
    }
}

fn runs_through([from, to]: [Pos2; 2], rect: Rect) -> bool {
    let across = (to - from).rot90();
    rect.intersects(Rect::from_two_pos(from, to))
        && across.dot(rect.center() - from).abs() <= 0.5 * across.abs().dot(rect.size())
}

/// The 16 positions for a label round a node. Each has a vector from the node's centre to its rim, in radii,
/// and one from there to the label's centre, in half label sizes. The four sides come first, then the
/// corners.
const SIDES: [([f32; 2], [f32; 2]); 16] = [
    ([0.0, -1.0], [0.0, -1.0]),
    ([0.0, 1.0], [0.0, 1.0]),
    ([1.0, 0.0], [1.0, 0.0]),
    ([-1.0, 0.0], [-1.0, 0.0]),
    ([0.75, -0.75], [1.0, -1.0]),
    ([-0.75, -0.75], [-1.0, -1.0]),
    ([0.75, 0.75], [1.0, 1.0]),
    ([-0.75, 0.75], [-1.0, 1.0]),
    ([0.4, -0.9], [0.55, -1.0]),
    ([-0.4, -0.9], [-0.55, -1.0]),
    ([0.4, 0.9], [0.55, 1.0]),
    ([-0.4, 0.9], [-0.55, 1.0]),
    ([0.9, -0.4], [1.0, -0.55]),
    ([-0.9, -0.4], [-1.0, -0.55]),
    ([0.9, 0.4], [1.0, 0.55]),
    ([-0.9, 0.4], [-1.0, 0.55]),
];

/// Returns the possible centres for a label of `size` round a node. Those that the fewest of the node's
/// `edges`, given as unit vectors, run through come first.
pub(super) fn places_around(node: Pos2, radius: f32, size: Vec2, edges: &[Vec2]) -> [Pos2; 16] {
    let mut places = SIDES.map(|(to_rim, to_centre)| {
        let centre = node + Vec2::from(to_rim) * (radius + 2.0) + Vec2::from(to_centre) * size / 2.0;
        let label = Rect::from_center_size(centre, size).expand(3.0);
        (edges.iter().filter(|&&edge| runs_through([node, node + 55.0 * edge], label)).count(), centre)
    });
    places.sort_by_key(|&(crossings, _)| crossings);
    places.map(|(_, centre)| centre)
}

fn cells(rect: Rect) -> impl Iterator<Item = [i32; 2]> {
    let span = |low: f32, high: f32| (low / CELL) as i32..=(high / CELL) as i32;
    span(rect.min.x, rect.max.x).flat_map(move |x| span(rect.min.y, rect.max.y).map(move |y| [x, y]))
}

#[cfg(test)]
mod tests {
    use emath::vec2;

    use super::*;

    #[test]
    fn labels_around_one_point_never_overlap_and_run_out() {
        let mut space = Space::new(Rect::from_min_size(Pos2::ZERO, vec2(400.0, 400.0)));
        let size = vec2(60.0, 14.0);
        let places = places_around(Pos2::new(200.0, 200.0), 8.0, size, &[]);
        let placed: Vec<_> = std::iter::from_fn(|| space.take_first_free(size, places)).collect();
        assert!((2..=8).contains(&placed.len()));
        assert!((1..placed.len()).all(|at| placed[..at].iter().all(|other| !other.intersects(placed[at]))));
    }
}
