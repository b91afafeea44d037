//! A picture with nothing in it but the trails, the ants and the terminals, for a first look at a colony.

use super::drawing::{Detail, Drawing};
use super::legend::Swatch;
use super::scene::{Mark, Pen};

impl Drawing<'_> {
    /// Draws each edge as a broad trail, and leaves out the costs and the Steiner nodes.
    pub(crate) fn plain_trails(&mut self, levels: &[f64]) {
        self.detail = Detail::Plain;
        let palette = self.palette;
        let pen = |tau: f64, widest: f32| {
            let colour = palette.pheromone(tau).lerp_to_gamma(palette.idle, (1.0 - tau as f32).powi(8));
            Pen::new(1.5 + widest * (tau as f32).powf(1.5), colour)
        };
        for edge in self.instance.graph().edge_ids() {
            let pen = pen(levels[edge.index()], 26.0);
            self.edges([edge], pen);
            // Round ends close the notch where two broad edges meet at an angle.
            for end in [self.instance.edge(edge).source, self.instance.edge(edge).target] {
                let centre = self.position(end);
                self.under_nodes.push(Mark::Disc {
                    centre,
                    radius: pen.width / 2.0,
                    fill: pen.colour,
                    outline: Pen::NONE,
                });
            }
        }
        let ramp = (0..=15).map(|step| pen(f64::from(step) / 15.0, 8.0)).collect();
        self.legend.entries.push((Swatch::Ramp(ramp), t!("legend-pheromone")));
    }
}
