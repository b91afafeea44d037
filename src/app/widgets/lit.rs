//! Highlights the nodes and edges that a lesson's page talks about.

use crate::app::model::lesson::OpenLesson;
use crate::app::model::state::State;
use crate::picture::{Drawing, Pen};

/// Highlights the nodes and edges that the current lesson page talks about. If the page plots several runs,
/// this also titles the graph with the name of the run that it shows.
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
    // Highlights are grey and dashed, so that they cannot be mistaken for a design's edges or for pheromone.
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
