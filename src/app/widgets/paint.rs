//! Paints a scene on the screen.

use egui::{Align, Align2, FontId, Painter, Pos2, Rect, Shape, Stroke, StrokeKind};

use super::style::bold_family;
use crate::picture::{Mark, Pen, Scene};

/// Paints `scene` with its top left corner at `origin`.
pub(crate) fn paint(painter: &Painter, origin: Pos2, scene: Scene) {
    let stroke = |pen: Pen| Stroke::new(pen.width, pen.colour);
    let frame = Rect::from_min_size(origin, scene.size);
    let mut shapes = Vec::with_capacity(scene.marks.len() + 1);
    shapes.push(Shape::rect_filled(frame, 0.0, scene.background));
    for mark in scene.marks {
        match mark.moved(origin.to_vec2()) {
            Mark::Line { points, pen: pen @ Pen { dashes: Some([dash, gap]), .. } } => {
                Shape::dashed_line_many(&shortened(points, frame), stroke(pen), dash, gap, &mut shapes);
            }
            Mark::Line { points, pen } => shapes.push(match points[..] {
                [from, to] => Shape::line_segment([from, to], stroke(pen)),
                _ => Shape::line(points, stroke(pen)),
            }),
            Mark::Area { outline, fill } => shapes.push(Shape::convex_polygon(outline, fill, Stroke::NONE)),
            Mark::Disc { centre, radius, fill, outline } => {
                // egui draws a circle's outline outside the radius, but a `Scene`, like SVG, centres the
                // outline on the radius.
                let radius = radius - outline.width / 2.0;
                shapes.push(
                    egui::epaint::CircleShape { center: centre, radius, fill, stroke: stroke(outline) }
                        .into(),
                );
            }
            Mark::Tile { rect, rounding, fill, outline } => {
                let tile =
                    egui::epaint::RectShape::new(rect, rounding, fill, stroke(outline), StrokeKind::Middle);
                shapes.push(tile.into());
            }
            Mark::Inset { at, scene } => {
                painter.extend(shapes.drain(..));
                paint(&painter.with_clip_rect(Rect::from_min_size(at, scene.size)), at, scene);
            }
            Mark::Text { at, align, text, size, colour, bold } => {
                // Sizes are rounded, since every new size would add its glyphs to the font atlas.
                let size = (size * 2.0).round() / 2.0;
                let font = if bold { FontId::new(size, bold_family()) } else { FontId::proportional(size) };
                let galley = painter.layout_no_wrap(text, font, colour);
                shapes.push(Shape::galley(
                    Align2([align, Align::Center]).anchor_size(at, galley.size()).min,
                    galley,
                    colour,
                ));
            }
        }
    }
    painter.extend(shapes);
}

/// Cuts a line down to the part near `frame`. At high zoom a line can be a million pixels long, and drawing
/// all its dashes would be slow.
fn shortened(mut points: Vec<Pos2>, frame: Rect) -> Vec<Pos2> {
    let reach = frame.size().length();
    if let [from, to] = &mut points[..] {
        let direction = (*to - *from).normalized();
        let nearest = (frame.center() - *from).dot(direction);
        let along = |distance: f32| *from + direction * distance.clamp(0.0, from.distance(*to));
        (*from, *to) = (along(nearest - reach), along(nearest + reach));
    } else {
        points.retain(|point| point.distance(frame.center()) < 10.0 * reach);
    }
    points
}
