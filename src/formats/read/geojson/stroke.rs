//! A map line as a sequence of numbered points, and the search for other points near the line.

use super::feature::Point;
use super::ground::{Foot, Ground};
use super::point_tree::{Entry, PointTree};
use crate::formats::error::Reading;
use crate::formats::limits::Limit;

/// The search for points just beside a line stops after this many finds. They only lead to a warning, which
/// is not worth more time on a very crowded map.
const MOST_GRAZES: usize = 500_000;

/// The number of a spot on the map. Coordinates that count as the same have the same place.
pub(super) type Place = usize;

#[derive(Clone, Copy)]
pub(super) struct Vertex {
    pub(super) point: Point,
    pub(super) place: Place,
    /// Whether this vertex is not in the file, and was inserted because another feature's point lies on the
    /// line here.
    pub(super) is_added: bool,
}

/// An unbroken part of a feature's line.
pub(super) struct Stroke {
    pub(super) feature: usize,
    /// There are always two vertices or more.
    pub(super) vertices: Vec<Vertex>,
}

/// A spot where a line passes close to a point of the map without having that point as a vertex.
#[derive(Clone, Copy)]
pub(super) struct Approach {
    /// The point that the line approaches. The entry's label is the point's [`Place`] number.
    pub(super) entry: Entry,
    /// The nearest segment of the line starts at the vertex with this index.
    pub(super) segment: usize,
    pub(super) foot: Foot,
}

/// A point of the map that lies close beside a segment of some line, but not on the segment.
#[derive(Clone, Copy)]
pub(super) struct Graze {
    pub(super) place: Place,
    pub(super) feature: usize,
    pub(super) segment: [Point; 2],
}

/// Finds where lines pass close to the points stored in one k-d tree.
pub(super) struct Approaches<'t> {
    tree: &'t PointTree,
    ground: Ground,
    gap: f64,
    count: usize,
    /// A point further from a line than `gap` but within this distance is recorded in `grazes`.
    reach: f64,
    pub(super) grazes: Vec<Graze>,
}

impl<'t> Approaches<'t> {
    pub(super) fn within(gap: f64, tree: &'t PointTree, ground: Ground) -> Self {
        Self { tree, ground, gap, count: 0, reach: gap, grazes: Vec::new() }
    }

    /// Makes the search also record the points that miss a line by more than `gap` but at most `reach`. That
    /// saves a second search.
    pub(super) fn with_grazes_within(self, reach: f64) -> Self {
        Self { reach: reach.max(self.gap), ..self }
    }

    /// Finds each time that the line `stroke` passes within `gap` of a point in the tree. The results are in
    /// order along the line.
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

    /// Inserts a vertex at each spot where the line passes closest to a point in `approaches`. The approaches
    /// must be in order along the line.
    pub(super) fn pass_through(&mut self, approaches: &[Approach]) {
        debug_assert!(approaches.is_sorted_by_key(|approach| approach.segment));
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

    /// Removes consecutive vertices at the same point. A line of zero length keeps two vertices.
    pub(super) fn drop_repeats(&mut self) {
        self.vertices.dedup_by_key(|vertex| vertex.place);
        if let [only] = self.vertices[..] {
            self.vertices.push(only);
        }
    }
}
