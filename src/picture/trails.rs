//! Draws a value from 0 to 1 on each edge, such as its pheromone or the share of designs that use it.

use super::drawing::Drawing;
use super::legend::Swatch;
use super::scene::Pen;
use crate::graph::EdgeId;
use crate::problem::EdgeStatus;

impl Drawing<'_> {
    /// Draws each edge by its value in `levels`: a higher value is wider, more opaque, stronger in colour and
    /// on top. An `emphasis` below 1 fades the whole layer.
    pub(crate) fn edge_values(&mut self, levels: &[f64], emphasis: f32, name: String) {
        let level = |edge: &EdgeId| levels[edge.index()];
        let (strong, weak): (Vec<_>, Vec<_>) =
            self.visible_with(EdgeStatus::Candidate).into_iter().partition(|edge| level(edge) > 0.5);
        let mut edges = [self.sample(weak), strong].concat();
        edges.sort_by(|one, other| level(one).total_cmp(&level(other)));
        for alike in edges.chunk_by(|one, other| level(one) == level(other)) {
            let pen = self.pheromone_pen(level(&alike[0]));
            self.edges(alike.iter().copied(), Pen { colour: pen.colour.gamma_multiply(emphasis), ..pen });
        }
        let ramp = (0..=15).map(|step| self.pheromone_pen(f64::from(step) / 15.0)).collect();
        self.legend.entries.push((Swatch::Ramp(ramp), name));
        self.marked_edges();
    }

    /// Draws a band on each edge, wider the larger the share of ants that bought the edge. Call this before
    /// drawing the pheromone, which goes on top.
    pub(crate) fn edge_shares(&mut self, shares: &[f64], name: String) {
        let colour = self.palette.tint(self.palette.good, 0.62);
        let scale = self.stroke_scale();
        let pen = |share: f64| Pen::new(scale * (2.0 + 10.0 * share as f32), colour);
        for edge in self.visible_with(EdgeStatus::Candidate) {
            if shares[edge.index()] > 0.0 {
                self.edges([edge], pen(shares[edge.index()]));
            }
        }
        let ramp = (0..=15).map(|step| pen(f64::from(step) / 15.0)).collect();
        self.legend.entries.push((Swatch::Ramp(ramp), name));
    }

    /// Returns the pen for the paths that ants have walked. It is opaque, so that many overlapping paths look
    /// the same as one.
    pub(crate) fn footprint_pen(&self, strength: f32) -> Pen {
        self.pen(6.0, self.palette.tint(self.palette.text, 0.2 * strength))
    }

    fn pheromone_pen(&self, tau: f64) -> Pen {
        // In a cluttered picture the exponent is higher, so edges with little pheromone fade sooner.
        let strength = (tau as f32).powf(1.1 + 1.6 * self.clutter);
        let least_opacity = 0.5 - 0.38 * self.clutter;
        let opacity = least_opacity + (1.0 - least_opacity) * strength;
        // Where there is room, an edge with no pheromone left stays visible, in grey.
        let greyness = (1.0 - self.clutter).powi(2) * (1.0 - tau as f32).powi(8);
        let colour = self.palette.pheromone(tau).lerp_to_gamma(self.palette.idle, greyness);
        Pen::new(0.9 + 3.1 * self.stroke_scale() * strength, colour.gamma_multiply(opacity))
    }
}
