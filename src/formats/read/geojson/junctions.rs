//! Finds where lines meet, when nothing but their coordinates says so.

use rustc_hash::FxHashMap;

use super::feature::{Feature, Point};
use crate::problem::Coordinates;

pub(super) type Cell = [i64; 2];

/// Takes coordinates for the same if they differ only as rounding makes them.
#[derive(Clone, Copy)]
pub(super) struct Grid {
    step: f64,
}

impl Grid {
    pub(super) fn of(kind: Coordinates) -> Self {
        // A centimetre on Earth. The plane's units are unknown.
        Self { step: if kind == Coordinates::Geographic { 1e-7 } else { 1e-5 } }
    }

    pub(super) fn cell(self, point: Point) -> Cell {
        // Shifted, so that no round number lies on the border of two cells.
        point.map(|axis| (axis / self.step + 0.437_281).floor() as i64)
    }

    /// The first of `points` in each cell.
    pub(super) fn index(self, points: impl Iterator<Item = Point>) -> FxHashMap<Cell, usize> {
        let mut first = FxHashMap::default();
        for (index, point) in points.enumerate() {
            first.entry(self.cell(point)).or_insert(index);
        }
        first
    }
}

/// A stretch of a line between two junctions.
pub(super) struct Piece {
    pub(super) feature: usize,
    /// Two points or more.
    pub(super) course: Vec<Point>,
}

/// What the lines do at one place.
#[derive(Clone, Copy)]
enum Place {
    /// All that pass here come from and go to the same two places.
    Bend([Cell; 2]),
    Junction,
}

/// A junction is where a line ends, where lines part, or where one of `points` is. Lines that cross
/// without sharing a coordinate do not meet.
pub(super) fn split_at_junctions(
    lines: &[Feature<Vec<Vec<Point>>>],
    points: &FxHashMap<Cell, usize>,
    grid: Grid,
) -> Vec<Piece> {
    let mut strokes: Vec<Piece> = Vec::new();
    for (feature, part) in lines
        .iter()
        .enumerate()
        .flat_map(|(feature, line)| line.shape.iter().map(move |part| (feature, part)))
    {
        let continues = |last: &&mut Piece| {
            last.feature == feature
                && last.course.last().map(|&tip| grid.cell(tip)) == Some(grid.cell(part[0]))
        };
        match strokes.last_mut().filter(continues) {
            Some(last) => last.course.extend(part),
            None => strokes.push(Piece { feature, course: part.clone() }),
        }
    }
    let mut places: FxHashMap<Cell, Place> = points.keys().map(|&cell| (cell, Place::Junction)).collect();
    for Piece { course, .. } in &mut strokes {
        course.dedup_by_key(|point| grid.cell(*point));
        course.resize(course.len().max(2), course[0]);
        for tip in [course[0], course[course.len() - 1]] {
            places.insert(grid.cell(tip), Place::Junction);
        }
        for around in course.windows(3) {
            let [before, here, after] = [0, 1, 2].map(|place| grid.cell(around[place]));
            let neighbours = [before.min(after), before.max(after)];
            let place = places.entry(here).or_insert(Place::Bend(neighbours));
            if !matches!(place, Place::Bend(known) if *known == neighbours) {
                *place = Place::Junction;
            }
        }
    }
    let mut pieces = Vec::new();
    for Piece { feature, course } in strokes {
        let mut start = 0;
        for end in (1..course.len()).filter(|&end| matches!(places[&grid.cell(course[end])], Place::Junction))
        {
            pieces.push(Piece { feature, course: course[start..=end].to_vec() });
            start = end;
        }
    }
    pieces
}
