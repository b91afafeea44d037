//! Draws the state of a search between iterations: each edge's value (such as pheromone) and the best design.

use crate::app::model::files::Layers;
use crate::app::model::run::EdgeValues;
use crate::picture::{Drawing, Pen};
use crate::problem::Design;

/// Draws the edges' values, such as pheromone, and under them the best design as a wide band, so that both
/// can be read at once.
pub(crate) fn draw_search(
    drawing: &mut Drawing<'_>,
    layers: Layers,
    values: EdgeValues<'_>,
    best: Option<&Design>,
) {
    draw_search_around(drawing, layers, values, best, None);
}

/// Draws like [`draw_search`], but calls `between` after drawing the best design and before drawing the
/// edges' values, such as pheromone.
pub(crate) fn draw_search_around(
    drawing: &mut Drawing<'_>,
    layers: Layers,
    values: EdgeValues<'_>,
    best: Option<&Design>,
    between: Option<&dyn Fn(&mut Drawing<'_>)>,
) {
    let shows_values = layers.pheromone && !values.is_blank();
    if !shows_values {
        drawing.available_edges();
    }
    if layers.best
        && let Some(best) = best
    {
        let band = drawing.band(drawing.palette.design);
        let pen = match between {
            // The best design's band is widened, so that it shows on both sides of what `between` draws on
            // it.
            Some(_) => Pen { width: 1.65 * band.width, ..band },
            None if shows_values => band,
            None => drawing.pen(4.0, drawing.palette.design),
        };
        drawing.design(best.edges(), pen, t!("legend-best"));
    }
    if let Some(draw) = between {
        draw(drawing);
    }
    if shows_values {
        drawing.edge_values(values.levels, 1.0, values.name());
    }
}
