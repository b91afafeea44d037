//! A search between iterations: its value on each edge, and its best design.

use crate::app::model::files::Layers;
use crate::app::model::run::EdgeValues;
use crate::picture::Drawing;
use crate::problem::Design;

/// The best design is a wide band under the values, so that both can be read at once.
pub(crate) fn draw_search(
    drawing: &mut Drawing<'_>,
    layers: Layers,
    values: EdgeValues<'_>,
    best: Option<&Design>,
) {
    let shows_values = layers.pheromone && !values.is_blank();
    if !shows_values {
        drawing.available_edges();
    }
    if let Some(best) = best.filter(|_| layers.best) {
        let pen = if shows_values {
            drawing.band(drawing.palette.design)
        } else {
            drawing.pen(4.0, drawing.palette.design)
        };
        drawing.design(best.edges(), pen, t!("legend-best"));
    }
    if shows_values {
        drawing.edge_values(values.levels, 1.0, values.name());
    }
}
