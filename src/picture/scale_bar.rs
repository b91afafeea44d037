//! The scale of a map.

use emath::{Align, Pos2, Rect, pos2, vec2};

use super::drawing::Drawing;
use super::scene::{Mark, Pen, text_width};
use crate::text::number;

const LONGEST: f32 = 110.0;
const TEXT_SIZE: f32 = 11.5;

impl Drawing<'_> {
    /// Draws the scale bar at the left, just above `bottom`, if positions are geographic.
    pub(super) fn scale_bar(&mut self, bottom: f32, marks: &mut Vec<Mark>) {
        let Some(scale) = self.layout.map_scale() else { return };
        let km_per_point = scale.km_per_unit / f64::from(self.screen_from_world.scale().x);
        let km = round_down(f64::from(LONGEST.min(self.picture.width() / 5.0)) * km_per_point);
        let length = (km / km_per_point) as f32;
        let left = pos2(14.0, bottom - 6.0);
        if !length.is_finite() {
            return;
        }
        let distance = if km < 1.0 {
            format!("{} m", number::cost(km * 1e3))
        } else {
            format!("{} km", number::cost(km))
        };
        let text = match scale.only_at_latitude.map(f64::round) {
            Some(south) if south < 0.0 => {
                t!("scale-south", distance = distance, degrees = number::cost(-south))
            }
            Some(north) => t!("scale-north", distance = distance, degrees = number::cost(north)),
            None => distance,
        };
        let right = left + vec2(length, 0.0);
        let tick = vec2(0.0, 5.0);
        let width = length.max(text_width(&text, TEXT_SIZE) + 6.0);
        self.space
            .take(Rect::from_min_max(left - vec2(2.0, 20.0), Pos2::new(left.x + width + 2.0, left.y + 2.0)));
        let colour = self.palette.weak_text;
        marks.push(Mark::Line {
            points: vec![left - tick, left, right, right - tick],
            pen: Pen::new(1.3, colour),
        });
        marks.push(Mark::text(left + vec2(4.0, -12.0), Align::Min, text, TEXT_SIZE, colour));
    }
}

/// Rounds `value` down to 1, 2 or 5 times a power of ten.
fn round_down(value: f64) -> f64 {
    let power = 10_f64.powf(value.log10().floor());
    [5.0, 2.0].into_iter().map(|digit| digit * power).find(|&round| round <= value).unwrap_or(power)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::NodeId;
    use crate::picture::{Camera, Layout, Theme};
    use crate::problem::testing::instance_of;
    use crate::problem::{Coordinates, Instance};

    #[test]
    fn the_bar_measures_what_it_says_and_is_only_on_maps() {
        let ends = [[10.0, 60.0], [12.0, 60.0]];
        for coordinates in [Coordinates::Geographic, Coordinates::Plane] {
            let mut draft = instance_of(&[(0, 1, 1.0)], &[]).to_draft();
            draft.coordinates = coordinates;
            draft.nodes.iter_mut().zip(ends).for_each(|(node, pos)| node.pos = Some(pos));
            let instance = Instance::new(draft).unwrap();
            let layout = Layout::of(&instance);
            let mut marks = Vec::new();
            let mut drawing =
                Drawing::new(&instance, &layout, Camera::fitting(&layout), vec2(900.0, 600.0), Theme::Light);
            drawing.scale_bar(500.0, &mut marks);
            assert_eq!(marks.is_empty(), coordinates == Coordinates::Plane);
            if let [Mark::Line { points, .. }, Mark::Text { text, .. }] = &marks[..] {
                let apart = drawing.position(NodeId::new(0)).distance(drawing.position(NodeId::new(1)));
                let km =
                    coordinates.distance(ends[0], ends[1]) * f64::from(points[1].distance(points[2]) / apart);
                assert!(text == "10 km" && (km - 10.0).abs() < 0.01, "{text} is {km} km");
            }
        }
    }
}
