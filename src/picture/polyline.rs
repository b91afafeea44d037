//! Measures and cuts polylines. A break in a polyline, marked by a [`GAP`](crate::layout::geometry::GAP), has
//! no length.

use emath::{Pos2, Vec2};

use super::scene::Mark;
use crate::layout::geometry::length;

fn step_length(ends: &[Pos2]) -> f32 {
    // A segment next to a break in the line has the length NaN, which `max` turns into 0.
    length(ends[1] - ends[0]).max(0.0)
}

pub(super) fn length_of(line: &[Pos2]) -> f32 {
    line.windows(2).map(step_length).sum()
}

/// The point at `share` of a line's length, and the direction there.
pub(super) fn point_along(line: &[Pos2], share: f32) -> (Pos2, Vec2) {
    point_at(line, share * length_of(line))
}

/// The point at a distance along a line, and the direction there.
pub(super) fn point_at(line: &[Pos2], distance: f32) -> (Pos2, Vec2) {
    let mut left = distance.max(0.0);
    let mut direction = Vec2::X;
    for ends in line.windows(2).filter(|ends| step_length(ends) > 0.0) {
        let step = step_length(ends);
        direction = (ends[1] - ends[0]) / step;
        if left < step {
            return (ends[0] + direction * left, direction);
        }
        left -= step;
    }
    (line.last().copied().unwrap_or_default(), direction)
}

/// The first `share` of a line's length.
pub(super) fn first_part(line: &[Pos2], share: f32) -> Vec<Pos2> {
    let mut left = share * length_of(line);
    for (place, ends) in line.windows(2).enumerate() {
        let step = step_length(ends);
        if left < step {
            return [&line[..=place], &[ends[0].lerp(ends[1], left / step)]].concat();
        }
        left -= step;
    }
    line.to_vec()
}

/// Splits each line that has gaps into several lines, and keeps the other marks.
pub(super) fn split_at_gaps(marks: Vec<Mark>) -> Vec<Mark> {
    let mut split = Vec::with_capacity(marks.len());
    for mark in marks {
        match mark {
            Mark::Line { points, pen } if points.iter().any(|point| point.any_nan()) => {
                let parts = points.split(|point| point.any_nan()).filter(|part| part.len() > 1);
                split.extend(parts.map(|part| Mark::Line { points: part.to_vec(), pen }));
            }
            other => split.push(other),
        }
    }
    split
}
