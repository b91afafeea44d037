//! A line as the places that it passes through.

use super::feature::Point;
use super::ground::{Foot, Ground};
use super::point_tree::{Entry, PointTree};
use crate::formats::error::Reading;
use crate::formats::limits::Limit;

/// Grazes only lead to a warning, so a very crowded map is spared the search for more than these.
const MOST_GRAZES: usize = 500_000;

/// The number of a spot on the map. Coordinates that count as the same have the same place.
pub(super) type Place = usize;

#[derive(Clone, Copy)]
pub(super) struct Vertex {
    pub(super) point: Point,
    pub(super) place: Place,
    /// Whether the line had no vertex here, and got one for a place that lies on it.
    pub(super) is_added: bool,
}

/// An unbroken part of a feature's line.
pub(super) struct Stroke {
    pub(super) feature: usize,
    /// A stroke has two vertices or more.
    pub(super) vertices: Vec<Vertex>,
}

/// Where a stroke comes nearest to a place that it does not pass through there.
#[derive(Clone, Copy)]
pub(super) struct Approach {
    /// Its label is the place.
    pub(super) entry: Entry,
    /// The segment starts at the vertex with this index.
    pub(super) segment: usize,
    pub(super) foot: Foot,
}

/// A place that is close beside a segment of some line, and not on it.
#[derive(Clone, Copy)]
pub(super) struct Graze {
    pub(super) place: Place,
    pub(super) feature: usize,
    pub(super) segment: [Point; 2],
}

/// Finds the approaches of many strokes to the places in one tree.
pub(super) struct Approaches<'t> {
    tree: &'t PointTree,
    ground: Ground,
    gap: f64,
    count: usize,
    /// A place beyond the gap and within this reach is a graze.
    reach: f64,
    pub(super) grazes: Vec<Graze>,
}

impl<'t> Approaches<'t> {
    pub(super) fn within(gap: f64, tree: &'t PointTree, ground: Ground) -> Self {
        Self { tree, ground, gap, count: 0, reach: gap, grazes: Vec::new() }
    }

    /// The same search then also finds the grazes, which saves a second one.
    pub(super) fn with_grazes_within(self, reach: f64) -> Self {
        Self { reach: reach.max(self.gap), ..self }
    }

    /// Returns one approach for each time that `stroke` comes within the gap of a place, in their order along
    /// it.
    pub(super) fn of(&mut self, stroke: &Stroke) -> Reading<Vec<Approach>> {
        let vertices = &stroke.vertices;
        let is_own =
            |near: &Approach| vertices[near.segment..][..2].iter().any(|end| end.place == near.entry.label);
        let mut all: Vec<Approach> = Vec::new();
        for (segment, ends) in vertices.windows(2).enumerate() {
            let first = all.len();
            let points = [ends[0].point, ends[1].point];
            self.tree.near_segment(points, self.reach, |entry, foot| {
                if foot.gap <= self.gap {
                    all.push(Approach { entry, segment, foot });
                } else {
                    self.grazes.push(Graze { place: entry.label, feature: stroke.feature, segment: points });
                }
            });
            if self.grazes.len() > MOST_GRAZES {
                self.reach = self.gap;
            }
            self.count += all[first..].iter().filter(|near| !is_own(near)).count();
            Limit::Touches.check(self.count, None)?;
        }
        all.sort_by_key(|near| (near.entry.label, near.segment));
        let stays_near = |one: &Approach, next: &Approach| {
            let is_joint_near =
                || self.ground.gap(next.entry.point, vertices[next.segment].point) <= self.gap;
            one.entry.label == next.entry.label
                && (one.segment == next.segment || one.segment + 1 == next.segment && is_joint_near())
        };
        let passes = all.chunk_by(stays_near).filter(|pass| !pass.iter().any(is_own));
        let mut nearest: Vec<Approach> = passes
            .filter_map(|pass| {
                pass.iter().copied().min_by(|one, other| one.foot.gap.total_cmp(&other.foot.gap))
            })
            .collect();
        nearest.sort_by(|one, other| {
            one.segment.cmp(&other.segment).then(one.foot.progress.total_cmp(&other.foot.progress))
        });
        Ok(nearest)
    }
}

impl Stroke {
    pub(super) fn tips(&self) -> [Vertex; 2] {
        [self.vertices[0], self.vertices[self.vertices.len() - 1]]
    }

    /// Adds a vertex at the foot of each of `approaches`, which are in their order along the stroke.
    pub(super) fn pass_through(&mut self, approaches: &[Approach]) {
        if approaches.is_empty() {
            return;
        }
        let mut pending = approaches.iter().peekable();
        for (segment, vertex) in std::mem::take(&mut self.vertices).into_iter().enumerate() {
            self.vertices.push(vertex);
            while let Some(near) = pending.next_if(|near| near.segment == segment) {
                self.vertices.push(Vertex {
                    point: near.foot.point,
                    place: near.entry.label,
                    is_added: true,
                });
            }
        }
    }

    /// Keeps one vertex wherever several in a row have one place. A stroke with no length keeps two.
    pub(super) fn drop_repeats(&mut self) {
        self.vertices.dedup_by_key(|vertex| vertex.place);
        if let [only] = self.vertices[..] {
            self.vertices.push(only);
        }
    }
}
