//! Exports a run as an animated GIF.

use std::sync::Arc;

use super::export::write_file;
use crate::app::model::files::Writer;
use crate::app::model::run::{EdgeValues, Player};
use crate::app::model::state::State;
use crate::app::widgets::{Canvas, draw_search};
use crate::picture::{Drawing, missing_letters, write_gif};
use crate::search::Search;
use crate::text::number;

const FRAMES: usize = 40;

/// Captures the whole run as an animation. Early iterations get more frames, since the pheromone changes most
/// then.
pub(super) fn animation(state: &State, player: &Player, canvas: &Canvas) -> Writer {
    let document = &state.document;
    let stored = player.history().states();
    let mut frames = vec![Search::unchecked(Arc::clone(&document.instance), &player.schedule().at(0))];
    let indices = (0..FRAMES).map(|frame| frame.max(stored.len() * frame.pow(3) / FRAMES.pow(3)));
    frames.extend(indices.filter_map(|index| stored.get(index)).chain(stored.last()).cloned());
    if stored.last().is_none_or(|last| last.iterations() < player.iterations()) {
        frames.push(player.search().clone());
    }
    frames.dedup_by_key(|frame| frame.iterations());

    let (camera, size) = canvas.viewpoint(document);
    let preferences = state.preferences.clone();
    let instance = Arc::clone(&document.instance);
    let layout = document.picture_for_a_run();
    Arc::new(move |path| {
        preferences.language().make_current();
        let scenes = frames.iter().enumerate().map(|(index, frame)| {
            let mut drawing = Drawing::new(&instance, &layout, camera, size, preferences.export_theme);
            drawing.labelled = preferences.layers.labels;
            draw_search(
                &mut drawing,
                preferences.layers,
                EdgeValues::of(frame, &frame.edge_values()),
                frame.best(),
            );
            let cost = frame.best().map_or("–".to_owned(), |best| number::cost(best.cost()));
            drawing.title(&t!("animation-title", iteration = frame.iterations(), cost = cost));
            (drawing.finish(), if index + 1 == frames.len() { 300 } else { 18 })
        });
        let mut warning = None;
        let scenes =
            scenes.inspect(|(scene, _)| warning = warning.take().or_else(|| missing_letters(scene.texts())));
        write_file(path, |out| write_gif(size, scenes, out))?;
        Ok(Vec::from_iter(warning))
    })
}
