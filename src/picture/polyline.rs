//! Places along a line of points.

use emath::{Pos2, Vec2};

/// The point at `share` of a line's length, and the direction there.
pub(super) fn point_along(line: &[Pos2], share: f32) -> (Pos2, Vec2) {
    let part = first_part(line, share);
    let place = part.len().saturating_sub(2);
    let direction = line.get(place + 1).map_or(Vec2::X, |&next| (next - line[place]).normalized());
    (part.last().copied().unwrap_or_default(), direction)
}

/// The first `share` of a line's length.
pub(super) fn first_part(line: &[Pos2], share: f32) -> Vec<Pos2> {
    let mut left = share * line.windows(2).map(|ends| ends[0].distance(ends[1])).sum::<f32>();
    for (place, ends) in line.windows(2).enumerate() {
        let length = ends[0].distance(ends[1]);
        if left < length {
            return [&line[..=place], &[ends[0].lerp(ends[1], left / length)]].concat();
        }
        left -= length;
    }
    line.to_vec()
}
