//! Built and excluded edges, told from the others by the form of their lines.

use emath::{Pos2, pos2};

use super::annotations::cross;
use super::drawing::Drawing;
use super::legend::Swatch;
use super::polyline::point_along;
use super::scene::{Mark, Pen};
use crate::graph::EdgeId;
use crate::problem::EdgeStatus;

impl Drawing<'_> {
    /// The edges in view that have `status`.
    pub(super) fn visible_with(&self, status: EdgeStatus) -> Vec<EdgeId> {
        self.visible_edges.iter().copied().filter(|&edge| self.instance.status(edge) == status).collect()
    }

    /// Draws each built edge as a double line, and each excluded edge dotted and crossed out.
    pub(super) fn marked_edges(&mut self) {
        if !self.instance.has_marks() {
            return;
        }
        for (status, meaning) in
            [(EdgeStatus::Built, t!("legend-built")), (EdgeStatus::Excluded, t!("legend-excluded"))]
        {
            for edge in self.sample(self.visible_with(status)) {
                let marks = self.marked_line(status, self.curve(edge), self.stroke_scale());
                self.under_nodes.extend(marks);
            }
            if self.instance.edges_with(status).next().is_some() {
                let swatch = self.marked_line(status, vec![pos2(-11.0, 0.0), pos2(11.0, 0.0)], 1.0);
                self.legend.entries.push((Swatch::Marks(swatch), meaning));
            }
        }
    }

    fn marked_line(&self, status: EdgeStatus, points: Vec<Pos2>, scale: f32) -> Vec<Mark> {
        let colour = self.palette.weak_text;
        if status == EdgeStatus::Built {
            // Built edges are drawn stronger as the rest of the graph fades out. They are most of a design,
            // and must be as visible as its new edges.
            let alone = 1.0 - self.layout.rest_opacity();
            let width = (4.0 * scale).max(3.0) + 1.5 * alone * self.scale.min(1.0);
            let outer = Pen::new(width, colour.lerp_to_gamma(self.palette.idle, 0.6 - 0.6 * alone));
            let inner = Pen::new(0.4 * width, self.palette.canvas);
            return vec![
                Mark::Line { points: points.clone(), pen: outer },
                Mark::Line { points, pen: inner },
            ];
        }
        // The cross keeps off the middle of the edge, where a small graph writes the cost.
        let crossed_at = point_along(&points, if self.is_roomy() { 0.3 } else { 0.5 }).0;
        let dotted = Pen { dashes: Some([2.0, 3.5]), ..Pen::new(1.5, colour) };
        let mut marks = vec![Mark::Line { points, pen: dotted }];
        marks.extend(cross(crossed_at, 4.0 * scale.max(0.8), Pen::new(1.8, self.palette.text)));
        marks
    }
}
