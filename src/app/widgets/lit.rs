//! What a lesson's words point at on the graph.

use crate::app::model::lesson::OpenLesson;
use crate::app::model::state::State;
use crate::picture::{Drawing, Pen};

/// Lights what the page's words name. Where the plot compares runs, it also says which of them the graph shows.
pub(crate) fn draw_lit(state: &State, drawing: &mut Drawing<'_>) {
    let Some(scene) = state.stage().and_then(OpenLesson::scene) else { return };
    if !scene.beside.is_empty()
        && let Some(run) = state.stage().and_then(|open| open.known_run(state.session.player.schedule()))
        && drawing.has_room_for_title(run.label)
    {
        drawing.coloured_title(run.label, drawing.palette.series(run.colour));
    }
    let instance = drawing.instance;
    let colour = drawing.palette.text;
    // Dashes with no hue cannot be taken for an edge that is bought, or for pheromone.
    let dashes = Pen { dashes: Some([3.0, 5.0]), ..drawing.pen(16.0, drawing.palette.tint(colour, 0.55)) };
    for mark in &scene.lit {
        let edges = mark.edges(instance).unwrap_or_default();
        let name = match (mark.label.text(), mark.node(instance), &edges[..]) {
            ("", Some(node), _) => instance.label(node),
            ("", None, &[edge]) => instance.edge_label(edge),
            ("", None, _) => mark.nodes.join("–"),
            (label, _, _) => label.to_owned(),
        };
        match mark.node(instance) {
            Some(node) => drawing.rings([node], colour, name),
            None => drawing.underlay(edges, dashes, name),
        }
    }
}
