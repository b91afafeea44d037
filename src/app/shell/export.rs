//! Captures what is on show, to be written on another thread.

use std::path::Path;
use std::sync::Arc;

use serde_json::json;

use crate::app::model::action::Tab;
use crate::app::model::files::{Output, Saved, Writer};
use crate::app::model::state::State;
use crate::app::views::Views;
use crate::app::widgets::{cost_chart, draw_colony};
use crate::colony;
use crate::experiment::write_records;
use crate::formats::{export_design, write_atomically};
use crate::picture::{Drawing, ImageFormat, Palette, Scene, write_gif};
use crate::problem::{Design, gap};
use crate::results::{DesignFile, Progress, SavedRun, describe_run};
use crate::text::{Message, number};

const GIF_FRAMES: usize = 40;

/// Says why if there is nothing of that kind to save. The instance is the state's own to save.
pub(crate) fn writer(output: Output, state: &State, views: &Views) -> Option<Result<Writer, Message>> {
    let player = &state.session.player;
    Some(match output {
        Output::Instance => return None,
        Output::View => match views.scene(state, state.settings.export_theme) {
            Some(scene) => Ok(Box::new(move |path| write_picture(path, &scene))),
            None => Err(msg!("nothing-run")),
        },
        Output::Design => design(state, views.design(state)),
        Output::OwnDesign => design(state, views.inspect.inspection.own_design()),
        Output::Plot => plot(state, views),
        Output::Animation => animation(state, views),
        Output::Run => {
            let (instance, schedule) = (Arc::clone(&state.document.instance), player.schedule().clone());
            let run = SavedRun {
                instance,
                schedule,
                iterations: player.iterations(),
                best_cost: player.best().map(Design::cost),
            };
            Ok(Box::new(move |path| write(path, |out| run.write(out))))
        }
        Output::Study => match views.compare.records() {
            Some(records) => Ok(Box::new(move |path| write(path, |out| write_records(&records, out)))),
            None => Err(msg!("nothing-run")),
        },
    })
}

fn design(state: &State, design: Option<&Design>) -> Result<Writer, Message> {
    let (player, instance) = (&state.session.player, Arc::clone(&state.document.instance));
    let design = design.ok_or(msg!("nothing-designed"))?.clone();
    let mut run = if player.best() == Some(&design) {
        describe_run(player.schedule(), player.iterations(), player.seconds())
    } else {
        json!({})
    };
    if let Some((_, options)) = state.document.true_origin() {
        run["import"] = options.given();
    }
    let proof = state.proof().cloned();
    Ok(Box::new(move |path| {
        if !has_extension(path, "json") {
            return Ok(Saved {
                losses: export_design(&instance, &design, path).map_err(|error| error.0)?,
                whole_instance: None,
            });
        }
        let mut file = DesignFile::new(&instance, &design, run);
        file.lower_bound = proof.as_ref().map(|proof| proof.lower_bound);
        file.optimal = proof
            .is_some_and(|proof| proof.optimal && gap(design.cost(), proof.design.cost()) == Some(0.0))
            && instance.is_met_by(&design);
        write(path, |out| file.write(out))
    }))
}

fn plot(state: &State, views: &Views) -> Result<Writer, Message> {
    let palette = Palette::of(state.settings.export_theme);
    let (rows, is_comparing) = (state.session.player.history().rows().to_vec(), state.tab == Tab::Compare);
    let scene = if is_comparing {
        views.compare.plot(state, palette)
    } else {
        (!rows.is_empty()).then(|| cost_chart(state, palette).scene(palette))
    };
    let (scene, records) =
        (scene.ok_or(msg!("nothing-run"))?, views.compare.records().filter(|_| is_comparing));
    Ok(Box::new(move |path| {
        if !has_extension(path, "csv") {
            return write_picture(path, &scene);
        }
        if let Some(records) = records {
            return write(path, |out| write_records(&records, out));
        }
        let saved = write(path, |out| {
            Progress::write_header(out).and_then(|()| rows.iter().try_for_each(|row| row.write(out)))
        })?;
        let iterations = rows.last().map_or(0, |row| row.iteration + 1);
        let thinned = (iterations > rows.len() as u64)
            .then(|| msg!("plot-thinned", rows = rows.len(), iterations = iterations));
        Ok(Saved { losses: thinned.into_iter().collect(), ..saved })
    }))
}

/// The run so far, with more frames early on, where the trails change most.
fn animation(state: &State, views: &Views) -> Result<Writer, Message> {
    let (player, document) = (&state.session.player, &state.document);
    if player.iterations() == 0 {
        return Err(msg!("nothing-run"));
    }
    let stored: Vec<_> =
        player.history().states().iter().filter(|stored| stored.iterations < player.iterations()).collect();
    let mut places: Vec<usize> =
        (0..GIF_FRAMES).map(|frame| frame.max(stored.len() * frame.pow(3) / GIF_FRAMES.pow(3))).collect();
    places.dedup();
    let mut frames = vec![Arc::new(colony::State::start(&document.instance, &player.schedule().at(0)))];
    frames.extend(places.into_iter().filter_map(|place| stored.get(place).copied().cloned()));
    frames.push(Arc::new(player.state().clone()));

    let ((camera, size), settings) = (views.canvas.viewpoint(document), state.settings.clone());
    let (instance, layout) = (Arc::clone(&document.instance), Arc::clone(&document.layout));
    Ok(Box::new(move |path| {
        settings.language().make_current();
        let scenes = frames.iter().enumerate().map(|(place, frame)| {
            let mut drawing = Drawing::new(&instance, &layout, camera, size, settings.export_theme);
            drawing.labelled = settings.layers.labels;
            draw_colony(&mut drawing, settings.layers, frame.pheromone.levels(), frame.best.as_ref());
            let cost = frame.best.as_ref().map_or("–".to_owned(), |best| number::cost(best.cost()));
            drawing.title(&t!("animation-title", iteration = frame.iterations, cost = cost));
            (drawing.finish(), if place + 1 == frames.len() { 300 } else { 18 })
        });
        write(path, |out| write_gif(size, scenes, out))
    }))
}

fn write_picture(path: &Path, scene: &Scene) -> Result<Saved, Message> {
    let format = ImageFormat::of(path)?;
    write(path, |out| format.write(scene, out))
}

fn write(
    path: &Path,
    content: impl FnOnce(&mut dyn std::io::Write) -> std::io::Result<()>,
) -> Result<Saved, Message> {
    write_atomically(path, content).map(|()| Saved::default()).map_err(|error| error.0)
}

fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|found| found.eq_ignore_ascii_case(extension))
}
