//! Turns the drawing of each connected part to suit a screen, and sets the parts side by side.

use std::f32::consts::TAU;

use emath::{Pos2, Rect, Rot2, Vec2, vec2};

/// The width of a usual canvas over its height.
const ASPECT: f32 = 1.25;

/// Rotates and mirrors `points` to resemble the `given` ones, so that nodes move little in the animation and
/// similar drawings look alike. Another angle is used only if it fills a screen much better.
pub(super) fn turn_to_fit(points: &mut [Pos2], given: &[Pos2]) {
    const ANGLES: usize = 72;
    let own = centred(points);
    let given = centred(given);
    let norm = |all: &[Vec2]| all.iter().map(|point| point.length_sq()).sum::<f32>().sqrt().max(1e-12);
    let norms = norm(&own) * norm(&given);
    let turned = |way: usize| {
        let rotation = Rot2::from_angle(way as f32 * TAU / ANGLES as f32);
        let mirror = vec2(if way < ANGLES { 1.0 } else { -1.0 }, 1.0);
        own.iter().map(move |&point| (rotation * (point * mirror)).to_pos2())
    };
    let merit = |way: usize| {
        let likeness: f32 = turned(way).zip(&given).map(|(point, given)| point.to_vec2().dot(*given)).sum();
        let size = turned(way).map(Rect::from_pos).fold(Rect::NOTHING, Rect::union).size();
        0.7 * likeness / norms - (size.x / ASPECT).max(size.y).ln()
    };
    let merits: Vec<f32> = (0..2 * ANGLES).map(merit).collect();
    let best = (0..2 * ANGLES).max_by(|&one, &other| merits[one].total_cmp(&merits[other])).unwrap_or(0);
    for (point, place) in points.iter_mut().zip(turned(best)) {
        *point = place;
    }
}

/// Stretches a round drawing a little towards the shape of a screen.
pub(super) fn widen(points: &mut [Pos2]) {
    let size = Rect::from_points(points).size();
    let widening = (ASPECT * size.y / size.x.max(1e-6)).clamp(1.0, 1.2);
    for point in points {
        point.x *= widening;
    }
}

fn centred(points: &[Pos2]) -> Vec<Vec2> {
    let centre = points.iter().fold(Vec2::ZERO, |sum, point| sum + point.to_vec2()) / points.len() as f32;
    points.iter().map(|point| point.to_vec2() - centre).collect()
}

/// Packs boxes in rows, the tallest first, into about the shape of a screen. Returns the top left
/// corner of each.
pub(super) fn in_rows(sizes: &[Vec2]) -> Vec<Pos2> {
    const GAP: f32 = 1.5;
    let mut order: Vec<usize> = (0..sizes.len()).collect();
    order.sort_by(|&one, &other| sizes[other].y.total_cmp(&sizes[one].y));
    let arrange = |width: f32| {
        let mut corners = vec![Pos2::ZERO; sizes.len()];
        let mut next = Pos2::ZERO;
        let mut filled = Vec2::ZERO;
        for &part in &order {
            if next.x > 0.0 && next.x + sizes[part].x > width {
                next = Pos2::new(0.0, filled.y + GAP);
            }
            corners[part] = next;
            filled = filled.max(next.to_vec2() + sizes[part]);
            next.x += sizes[part].x + GAP;
        }
        ((filled.x / ASPECT).max(filled.y), corners)
    };
    let side = sizes.iter().map(|size| (size.x + GAP) * (size.y + GAP)).sum::<f32>().sqrt();
    let arrangements = (7..20).map(|tenths| arrange(side * tenths as f32 / 10.0));
    arrangements
        .min_by(|one, other| one.0.total_cmp(&other.0))
        .map(|(_, corners)| corners)
        .unwrap_or_default()
}
