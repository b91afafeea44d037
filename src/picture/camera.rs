//! Pans and zooms the view of a graph.

use emath::{Pos2, Rect, RectTransform, Vec2, vec2};

use super::legend::Legend;
use crate::layout::Layout;

/// The rectangle, in the layout's coordinates, that is scaled to fit the picture, whatever the picture's
/// size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Camera {
    frame: Rect,
}

/// The margin round the graph leaves room for labels, and at the top for a title and buttons. It shrinks in a
/// small picture.
const MARGIN: Vec2 = vec2(52.0, 46.0);

impl Camera {
    pub(crate) fn fitting(layout: &Layout) -> Self {
        let bounds = layout.bounds();
        if layout.positions().len() < 2 {
            let centre = layout.positions().first().copied().unwrap_or_default();
            return Self { frame: Rect::from_center_size(centre, vec2(1.0, 0.6)) };
        }
        Self { frame: Rect::from_center_size(bounds.center(), bounds.size().max(Vec2::splat(1e-3))) }
    }

    pub(crate) fn screen_from_world(&self, size: Vec2) -> RectTransform {
        let margin = MARGIN * (size / 450.0).min_elem().clamp(0.45, 1.0);
        // This gap keeps the coloured patch behind the lowest node clear of the legend.
        let above_legend = (0.09 * size.y).clamp(16.0, 24.0);
        let room = Rect::from_min_max(
            margin.to_pos2(),
            (size - vec2(margin.x, Legend::most_height(size) + above_legend)).to_pos2(),
        );
        let scale = (room.size().max(Vec2::splat(20.0)) / self.frame.size()).min_elem();
        RectTransform::from_to(self.frame, Rect::from_center_size(room.center(), self.frame.size() * scale))
    }

    /// The view at `share` (0 to 1) of the way to `goal`.
    pub(crate) fn towards(self, goal: Self, share: f32) -> Self {
        Self { frame: self.frame.lerp_towards(&goal.frame, share) }
    }

    pub(crate) fn pan(&mut self, by: Vec2, size: Vec2) {
        self.frame = self.frame.translate(-by / self.screen_from_world(size).scale());
    }

    /// Brings `point`, in the layout's coordinates, into view. Also zooms in if the graph's `node_count` is
    /// too high for a clear picture.
    pub(crate) fn reveal(&mut self, point: Pos2, node_count: usize, size: Vec2) {
        const NODES_IN_A_CLEAR_PICTURE: f32 = 300.0;
        let clear_extent = (NODES_IN_A_CLEAR_PICTURE / node_count as f32).sqrt();
        let shrink = if clear_extent < 1.0 { clear_extent / self.frame.size().max_elem() } else { 1.0 };
        let in_view =
            Rect::from_min_size(Pos2::ZERO, size - vec2(0.0, Legend::most_height(size))).shrink(16.0);
        if shrink < 0.99 || !in_view.contains(self.screen_from_world(size) * point) {
            self.frame = Rect::from_center_size(point, self.frame.size() * shrink.min(1.0));
        }
    }

    /// Zooms in by `factor`, keeping what is under `pointer` there.
    pub(crate) fn zoom(&mut self, factor: f32, pointer: Pos2, size: Vec2) {
        let fixed = self.screen_from_world(size).inverse() * pointer;
        let extent = self.frame.size().max_elem();
        let shrink = (extent / factor).clamp(5e-4, 20.0) / extent;
        self.frame =
            Rect::from_min_size(fixed + (self.frame.min - fixed) * shrink, self.frame.size() * shrink);
    }
}
