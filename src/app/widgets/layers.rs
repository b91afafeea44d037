//! The colony between iterations: its pheromone and its best design.

use crate::app::model::files::Layers;
use crate::picture::Drawing;
use crate::problem::Design;

/// The best design is a wide band under the trails, so that both can be read at once.
pub(crate) fn draw_colony(
    drawing: &mut Drawing<'_>,
    layers: Layers,
    pheromone: &[f64],
    best: Option<&Design>,
) {
    if !layers.pheromone {
        drawing.available_edges();
    }
    if let Some(best) = best.filter(|_| layers.best) {
        let pen = if layers.pheromone {
            drawing.band(drawing.palette.design)
        } else {
            drawing.pen(4.0, drawing.palette.design)
        };
        drawing.design(best.edges(), pen, t!("legend-best"));
    }
    if layers.pheromone {
        drawing.pheromone(pheromone, 1.0);
    }
}
