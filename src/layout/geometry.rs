//! Points and straight segments.

use emath::{Pos2, Vec2};

/// A marker in a polyline, which means that the points before and after it are not joined. It is used where
/// an edge leaves a world map at one side and returns at the other.
pub(crate) const GAP: Pos2 = Pos2::new(f32::NAN, f32::NAN);

/// Returns the 2D cross product of two vectors, which is positive if `other` points clockwise from `one` on
/// the screen.
#[inline]
pub(crate) fn turn(one: Vec2, other: Vec2) -> f32 {
    one.x * other.y - one.y * other.x
}

/// The point of a segment that is nearest to `point`.
#[inline]
pub(crate) fn nearest_on([from, to]: [Pos2; 2], point: Pos2) -> Pos2 {
    let along = to - from;
    from + along * ((point - from).dot(along) / along.length_sq().max(1e-12)).clamp(0.0, 1.0)
}

/// The length of `vector`. Unlike `Vec2::length`, this does not guard against overflow, and so is
/// several times as fast.
#[inline]
pub(crate) fn length(vector: Vec2) -> f32 {
    vector.length_sq().sqrt()
}

#[inline]
pub(crate) fn distance_to(segment: [Pos2; 2], point: Pos2) -> f32 {
    length(nearest_on(segment, point) - point)
}

/// Whether two segments cross, that is, each has its ends on opposite sides of the other.
#[inline]
pub(crate) fn cross(one: [Pos2; 2], other: [Pos2; 2]) -> bool {
    let straddles = |[a, b]: [Pos2; 2], [c, d]: [Pos2; 2]| turn(b - a, c - a) * turn(b - a, d - a) < 0.0;
    // Rounding can make collinear segments seem to straddle each other even when they are far apart, so their
    // bounding boxes must overlap too.
    let overlap = |axis: usize| {
        one[0][axis].min(one[1][axis]) <= other[0][axis].max(other[1][axis])
            && other[0][axis].min(other[1][axis]) <= one[0][axis].max(one[1][axis])
    };
    straddles(one, other) && straddles(other, one) && overlap(0) && overlap(1)
}
