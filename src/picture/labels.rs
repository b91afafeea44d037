//! Labels that never pile up: each takes a free place or is left out.

use emath::{Pos2, Rect, Vec2};
use rustc_hash::FxHashMap;

use crate::graph::EdgeId;
use crate::layout::grid::Grid;

/// What already stands in the picture, filed by grid cell.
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

    /// Takes the first free place of `size` among those centred on `centres`.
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

    fn is_free(&self, rect: Rect) -> bool {
        self.picture.contains_rect(rect)
            && cells(rect)
                .filter_map(|cell| self.taken.get(&cell))
                .flatten()
                .all(|other| !other.intersects(rect))
    }
}

/// The lines of some edges, filed by where they run.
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
        let touches = move |[from, to]: [Pos2; 2]| {
            let across = (to - from).rot90();
            rect.intersects(Rect::from_two_pos(from, to))
                && across.dot(rect.center() - from).abs() <= 0.5 * across.abs().dot(rect.size())
        };
        let near = self.grid.near(rect).map(|number| self.segments[number]);
        near.filter(move |&(_, segment)| touches(segment)).map(|(edge, _)| edge)
    }
}

/// Centres for a label around a node, those farthest from its `edges` (unit vectors) first.
pub(super) fn places_around(node: Pos2, radius: f32, size: Vec2, edges: &[Vec2]) -> [Pos2; 16] {
    // Above, below, right and left come first, then the corners, then what is between.
    let sixteenths: [u8; 16] = [12, 4, 0, 8, 14, 10, 2, 6, 13, 11, 3, 5, 15, 9, 1, 7];
    let mut sides = sixteenths.map(|sixteenths| {
        let direction = Vec2::angled(f32::from(sixteenths) / 16.0 * std::f32::consts::TAU);
        let to_corner = (1.45 * direction).clamp(Vec2::splat(-1.0), Vec2::splat(1.0));
        // Text does not fill the corners of its box, so at a corner the box can come closer.
        let tuck = 4.0 * (direction.x * direction.y).abs();
        direction / direction.abs().max_elem().sqrt() * (radius + 2.0 - tuck) + to_corner * size / 2.0
    });
    let crossings = |side: &Vec2| {
        let label = Rect::from_center_size(side.to_pos2(), size).expand(3.0);
        let crosses =
            |edge: &&Vec2| (1..12).any(|step| label.contains((**edge * 5.0 * step as f32).to_pos2()));
        edges.iter().filter(crosses).count()
    };
    sides.sort_by_cached_key(crossings);
    sides.map(|side| node + side)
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
        let (mut space, size) =
            (Space::new(Rect::from_min_size(Pos2::ZERO, vec2(400.0, 400.0))), vec2(60.0, 14.0));
        let places = places_around(Pos2::new(200.0, 200.0), 8.0, size, &[]);
        let placed: Vec<_> = std::iter::from_fn(|| space.take_first_free(size, places)).collect();
        assert!((2..=8).contains(&placed.len()));
        assert!((1..placed.len()).all(|at| placed[..at].iter().all(|other| !other.intersects(placed[at]))));
    }
}
