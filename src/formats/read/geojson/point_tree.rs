//! Finds the points that are near a segment, with a k-d tree. Unlike a grid, it has no cell size to
//! choose, so a dense town and a long cable can share a map.
//!
//! Among n points, a short segment visits about log n branches, and one that crosses the whole map about √n.

use super::feature::Point;
use super::ground::{Foot, Ground};

/// Ruling out a point in a leaf is several times cheaper than visiting a branch, so leaves are large.
const LEAF_SIZE: usize = 32;

/// A point, and the caller's number for it.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub(super) point: Point,
    pub(super) label: usize,
}

pub(super) struct PointTree {
    ground: Ground,
    /// The points, ordered so that each tree node owns a contiguous range and gives half to each child.
    entries: Vec<Entry>,
    /// The rectangle around each branch's entries. The root is 1, and the children of k are 2k and 2k + 1.
    bounds: Vec<Span>,
}

/// A rectangle or a segment, given by its centre and the vector from there to a corner or an end.
#[derive(Clone, Copy, Default)]
struct Span {
    middle: Point,
    half: Point,
}

impl PointTree {
    pub(super) fn new(ground: Ground, entries: impl IntoIterator<Item = Entry>) -> Self {
        let wrapped = |entry: Entry| Entry { point: ground.offset([0.0; 2], entry.point), ..entry };
        let mut entries: Vec<Entry> = entries.into_iter().map(wrapped).collect();
        let mut bounds = vec![Span::default(); 2 * entries.len().div_ceil(LEAF_SIZE).next_power_of_two()];
        if !entries.is_empty() {
            arrange(&mut entries, 1, &mut bounds);
        }
        Self { ground, entries, bounds }
    }

    /// Calls `found` for each entry within `gap` of `segment`, with the segment's nearest spot.
    pub(super) fn near_segment(&self, segment: [Point; 2], gap: f64, mut found: impl FnMut(Entry, Foot)) {
        if self.entries.is_empty() {
            return;
        }
        let start = self.ground.offset([0.0; 2], segment[0]);
        let half = self.ground.offset(segment[0], segment[1]).map(|axis| axis / 2.0);
        let margins = self.ground.margins(segment, gap);
        let mut check = |entry: Entry| {
            let foot = self.ground.foot(entry.point, segment);
            if foot.gap <= gap {
                found(entry, foot);
            }
        };
        let mut search_at = |shift: f64| {
            let middle = [start[0] + half[0] + shift, start[1] + half[1]];
            self.search(&self.entries, 1, &Probe { segment: Span { middle, half }, margins }, &mut check);
        };
        search_at(0.0);
        if let Some(period) = self.ground.period() {
            search_at(-period.copysign(start[0] + half[0]));
        }
    }

    pub(super) fn near_point(&self, point: Point, gap: f64, mut found: impl FnMut(Entry, f64)) {
        self.near_segment([point; 2], gap, |entry, foot| found(entry, foot.gap));
    }

    /// Returns the label of the nearest entry within `gap` of `point`. Ties go to the lowest label.
    pub(super) fn nearest(&self, point: Point, gap: f64) -> Option<usize> {
        let mut best: Option<(f64, usize)> = None;
        self.near_point(point, gap, |entry, gap| {
            if best.is_none_or(|best| (gap, entry.label) < best) {
                best = Some((gap, entry.label));
            }
        });
        best.map(|(_, label)| label)
    }

    fn search(&self, entries: &[Entry], branch: usize, probe: &Probe, check: &mut impl FnMut(Entry)) {
        let bounds = self.bounds[branch];
        if !probe.is_level_with(bounds) || !probe.is_in_line_with(bounds) {
            return;
        }
        if entries.len() > LEAF_SIZE {
            let (low, high) = entries.split_at(entries.len() / 2);
            self.search(low, 2 * branch, probe, check);
            self.search(high, 2 * branch + 1, probe, check);
            return;
        }
        for &entry in entries {
            let point = Span { middle: entry.point, half: [0.0; 2] };
            if probe.is_in_line_with(point) && probe.is_level_with(point) {
                check(entry);
            }
        }
    }
}

/// A segment with a margin along each axis, used to query the tree. It touches a rectangle if their bounding
/// boxes overlap and its infinite line also meets the rectangle.
struct Probe {
    segment: Span,
    margins: [f64; 2],
}

impl Probe {
    /// Whether the bounding box of the widened segment overlaps `rectangle`.
    fn is_level_with(&self, rectangle: Span) -> bool {
        let overlaps = |axis: usize| {
            let reach = rectangle.half[axis] + self.margins[axis] + self.segment.half[axis].abs();
            (rectangle.middle[axis] - self.segment.middle[axis]).abs() <= reach
        };
        overlaps(0) && overlaps(1)
    }

    /// Whether the widened segment, extended to an infinite line, would meet `rectangle`.
    fn is_in_line_with(&self, rectangle: Span) -> bool {
        let Span { middle, half: [run, rise] } = self.segment;
        let x = rectangle.middle[0] - middle[0];
        let y = rectangle.middle[1] - middle[1];
        let width = rectangle.half[0] + self.margins[0];
        let height = rectangle.half[1] + self.margins[1];
        (run * y - rise * x).abs() <= run.abs() * height + rise.abs() * width
    }
}

fn arrange(entries: &mut [Entry], branch: usize, bounds: &mut [Span]) {
    let mut least = [f64::INFINITY; 2];
    let mut most = [f64::NEG_INFINITY; 2];
    for entry in entries.iter() {
        for axis in 0..2 {
            least[axis] = least[axis].min(entry.point[axis]);
            most[axis] = most[axis].max(entry.point[axis]);
        }
    }
    let half = [0, 1].map(|axis| most[axis] / 2.0 - least[axis] / 2.0);
    bounds[branch] = Span { middle: [0, 1].map(|axis| least[axis] + half[axis]), half };
    if entries.len() > LEAF_SIZE {
        let axis = usize::from(half[1] > half[0]);
        let middle = entries.len() / 2;
        entries.select_nth_unstable_by(middle, |one, other| one.point[axis].total_cmp(&other.point[axis]));
        let (low, high) = entries.split_at_mut(middle);
        arrange(low, 2 * branch, bounds);
        arrange(high, 2 * branch + 1, bounds);
    }
}
